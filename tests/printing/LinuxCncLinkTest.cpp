#include "core/foundation/geometry/StlWriter.h"
#include "core/foundation/settings/Profile.h"
#include "core/plan/planner/Plan.h"
#include "core/printing/session/PrintSession.h"
#include "tests/printing/LinuxCnc.h"
#include "tests/printing/Peers.h"
#include "tests/support/Parts.h"

using namespace corbel;
using namespace corbel::test;

namespace {

const QString liveLink = "linuxcnc:?timeout=10";

CommandResult machine(const QStringList& words)
{
    return runBeside(QStringList{"machine"} + words +
                     QStringList{"--motion", liveLink, "--printer", "site-round"});
}

} // namespace

class LinuxCncLinkTest : public QObject {
    Q_OBJECT

private slots:
    void withNoLinuxCncTheLinkSaysSo()
    {
        qputenv("CORBEL_LINUXCNC_PYTHON", QFile::encodeName(scratchPath("no-python")));
        const CommandResult result = machine({"position"});
        qunsetenv("CORBEL_LINUXCNC_PYTHON");
        QCOMPARE(result.status, 1);
        VERIFY_CONTAINS(result.err, "not installed");
    }

    void theCommandsWorkTheMachine()
    {
        SKIP_WITHOUT_LINUXCNC();
        const Settings settings = settingsOf({"site-round"});
        LinuxCnc real(settings, {}, LinuxCnc::Wiring::Live);
        VERIFY_CONTAINS(machine({"jog", "--x", "5"}).err, "unlock it");
        QCOMPARE(machine({"unlock"}).err, "");
        VERIFY_CONTAINS(machine({"check"}).out, "not homed");
        QCOMPARE(machine({"home"}).err, "");
        const CommandResult checked = machine({"check"});
        QVERIFY2(checked.status == 0, qPrintable(checked.out + checked.err));
        VERIFY_CONTAINS(machine({"check", "--set", "machine.acceleration=600"}).out,
                        "MAX_ACCELERATION comes to 400");
        VERIFY_CONTAINS(machine({"jog", "--x", "120"}).out, "X 120.00  Y 0.00  Z 0.00");
        VERIFY_CONTAINS(machine({"origin", "--axes", "xy"}).out, "X 0.00");
        VERIFY_CONTAINS(machine({"jog", "--x", "-1"}).err, "limit");
        VERIFY_CONTAINS(machine({"send", "G0 Y30"}).out, "Y 30.00");
        VERIFY_CONTAINS(machine({"send", "G987"}).err, "LinuxCNC reports");
        real.catchUp();
        VERIFY_AT_MOST(distance(real.samples().back().position, Vec3{120, 30, 0}), 0.01);

        QCOMPARE(machine({"pump", "--litres", "0.5"}).err, "");
        QVERIFY(real.waitUntil([](const auto&) { return true; }));
        VERIFY_NEAR(real.fullRateTime() * settings.program.pumpFullRate / 60, 0.5, 0.03);

        const QString profile = scratchPath("mine.json");
        QCOMPARE(runBeside({"machine", "profile", "--motion", liveLink, "--out", profile}).err, "");
        const Profile made = loadProfile(Profile::Kind::Printer, profile);
        QCOMPARE(made.values["machine.max_speed"].toDouble(), settings.machine.maxSpeed);
        QVERIFY(!made.isAssumed("machine.acceleration") &&
                made.isAssumed("program.pump_full_rate"));
    }

    void aKilledCorbelLeavesNeitherPumpNorMachineRunning()
    {
        SKIP_WITHOUT_LINUXCNC();
        const QStringList small{"site-round", "machine.size_x=800", "machine.size_y=800",
                                "job.lintels=false"};
        LinuxCnc real(settingsOf(small), {}, LinuxCnc::Wiring::Live);
        QCOMPARE(machine({"unlock"}).err, "");
        QCOMPARE(machine({"home"}).err, "");
        const auto pumpsAbove = [&](double height) {
            return [&real, height] {
                real.catchUp();
                return real.samples().back().pumps && real.samples().back().position.z >= height;
            };
        };
        const auto comesToRest = [&] {
            return real.waitUntil([](const auto& sample) { return sample.idle && !sample.pumps; },
                                  5) &&
                   !real.waitUntil([](const auto& sample) { return !sample.idle || sample.pumps; },
                                   2);
        };
        QCOMPARE(runBeside({"machine", "pump", "--litres", "100", "--motion", liveLink, "--printer",
                            "site-round"},
                           pumpsAbove(0))
                     .status,
                 -1);
        QVERIFY(comesToRest());

        const QString model = scratchPath("ring.stl");
        writeStl(cone(120, 0, 60, Closure::Tube), model);
        QStringList words{
            "print",    model,  "--motion",  liveLink,     "--out", scratchPath("out"),
            "--export", "none", "--printer", small.front()};
        for (const QString& setting : small.mid(1))
            words << "--set" << setting;
        QCOMPARE(runBeside(words, pumpsAbove(39)).status, -1);
        QVERIFY(comesToRest());
        QVERIFY(real.samples().back().position.z < 59);
        const CommandResult resumed = runBeside(words << "--resume");
        QVERIFY2(resumed.status == 0, qPrintable(resumed.err));
    }
};

CORBEL_TEST(LinuxCncLinkTest)

#include "LinuxCncLinkTest.moc"
