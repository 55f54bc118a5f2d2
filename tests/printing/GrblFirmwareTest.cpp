#include "tests/printing/GrblFirmware.h"

#include "core/foundation/geometry/StlWriter.h"
#include "core/plan/job/Route.h"
#include "core/printing/session/PrintSession.h"
#include "tests/printing/Plans.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

#include <QRegularExpression>

using namespace corbel;
using namespace corbel::test;

namespace {

CommandResult check(const GrblFirmware& grbl, const QString& printer)
{
    return runBeside({"machine", "check", "--motion", grbl.link(), "--printer", printer});
}

/// Types what the check says to, as an operator would.
void setUp(GrblFirmware& grbl)
{
    static const QRegularExpression setting(R"(\$\d+=\d+(\.\d+)?)");
    for (const QRegularExpressionMatch& match : setting.globalMatch(check(grbl, "lab-gantry").out))
        grbl.type({match.captured().toLatin1()});
    grbl.settle();
    grbl.restart();
}

const QStringList ringSettings{"round-gantry",          "machine.dialect=grblhal",
                               "machine.max_speed=150", "machine.travel_speed=120",
                               "machine.size_x=400",    "machine.size_y=400"};

Mesh ring()
{
    return cone(60, 0, 45, Closure::Tube);
}

} // namespace

class GrblFirmwareTest : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
        if (GrblFirmware::program().isEmpty())
            QSKIP("Needs the path of grblHAL's simulator in CORBEL_GRBLHAL.");
    }

    void theCheckSaysWhatToType()
    {
        GrblFirmware grbl;
        QCOMPARE(grbl.type({"$13=1"}), "ok");
        const CommandResult factory = check(grbl, "lab-gantry");
        QCOMPARE(factory.status, 1);
        for (const char* remedy :
             {"$32=1", "$13=0", "$110=9000", "$113=14400", "$120=400", "$11=1"})
            VERIFY_CONTAINS(factory.out, remedy);
        grbl.type({"$32=1"});
        VERIFY_CONTAINS(check(grbl, "lab-gantry").out, "not in effect");
        setUp(grbl);
        const CommandResult after = check(grbl, "lab-gantry");
        QVERIFY2(after.status == 0, qPrintable(after.out + after.err));
    }

    void twoLayersGetTheirMortar_data()
    {
        QTest::addColumn<QString>("sample");
        QTest::addColumn<int>("percent");
        for (const char* sample : {"arch", "twisted-column"}) {
            for (const int percent : {100, 50})
                QTest::addRow("%s at %d", sample, percent) << sample << percent;
        }
    }

    void twoLayersGetTheirMortar()
    {
        QFETCH(QString, sample);
        QFETCH(int, percent);
        const auto plan = samplePlan(sample, {"job.stops=3"}, "lab-gantry");
        const Route route(*plan);
        const std::size_t last = route.nextStop(0)->points.first - 1;
        const double time = plan->timing[last].time;
        GrblFirmware grbl;
        setUp(grbl);
        for (int now = 100; now > percent; now -= 10) {
            grbl.press("\x92");
            grbl.settle();
        }
        const LibmodbusSlave plc;
        PrintSession session(
            plan, NamedLinks{QString("modbus-tcp:127.0.0.1:%1?timeout=10").arg(plc.tcpPort()),
                             grbl.link()});
        session.print();
        for (int tries = 0; tries < 20 && session.status().state < PrintState::Paused; ++tries)
            eventually([&] { return session.status().state >= PrintState::Paused; });
        const PrintStatus status = session.status();
        QVERIFY2(status.instruction,
                 qPrintable(status.fault ? status.fault->message : status.notice));

        const double took =
            grbl.timeFrom(plan->points().front().position, plan->points()[last].position.z + 0.1);
        const double litres =
            grbl.meanSpindle() / 1000 * took * plan->settings.program.pumpFullRate / 60;
        qInfo("%.3f L for %.3f L, in %.1f s for %.1f s", litres, route.volumeBetween(0, time), took,
              time * 100 / percent);
        VERIFY_NEAR(litres / route.volumeBetween(0, time), 1, 0.03);
        VERIFY_NEAR(took / time * percent / 100, 1, 0.05);
    }

    void aPauseStopsThePumpAndAStopKeepsTheOrigin()
    {
        GrblFirmware grbl;
        setUp(grbl);
        QVERIFY(grbl.type({"G10 L2 P2 X300 Y0 Z0", "G55", "G999"}).startsWith("error"));
        const auto plan = planOf(ring(), ringSettings);
        PrintSession session(plan, NamedLinks{{}, grbl.link()});
        session.print();
        QVERIFY(
            eventually([&] { return session.status().layer == 1 && session.status().done > 0.5; }));
        session.pause();
        QVERIFY(eventually([&] { return grbl.reports.back().state == "Hold:0"; }));
        QVERIFY(eventually([&] { return session.status().pump == PumpState::Off; }));
        QCOMPARE(grbl.reports.back().spindle, 0);
        session.stop();
        QVERIFY(eventually([&] { return grbl.reports.back().state == "Idle"; }));

        const Vec3 stopped = grbl.reports.back().position;
        grbl.reports.erase(grbl.reports.begin(), grbl.reports.end() - 1);
        session.print();
        QVERIFY(eventually([&] { return session.status().state == PrintState::Printing; }));
        const auto across = std::ranges::find_if(grbl.reports, [&](const auto& report) {
            return distance(report.position.xy(), stopped.xy()) > 0.5;
        });
        QVERIFY(across != grbl.reports.end() && across->position.z > 45 + 29);
        VERIFY_NEAR(grbl.reports.back().position.x, 300 + 200, 61);
    }

    void thePumpStandsAfterAKillAndThePrintIsResumed()
    {
        GrblFirmware grbl;
        setUp(grbl);
        const QString model = scratchPath("ring.stl");
        writeStl(ring(), model);
        QStringList words{
            "print",    model,  "--motion",  grbl.link(),         "--out", scratchPath("out"),
            "--export", "none", "--printer", ringSettings.front()};
        for (const QString& setting : ringSettings.mid(1))
            words << "--set" << setting;
        const auto inLayerTwo = [&] {
            return grbl.reports.back().spindle > 0 && grbl.reports.back().position.z > 29;
        };
        QCOMPARE(runBeside(words, inLayerTwo).status, -1);
        QVERIFY(eventually([&] { return grbl.reports.back().state == "Idle"; }));
        grbl.settle();
        QCOMPARE(grbl.reports.back().spindle, 0);

        VERIFY_CONTAINS(runBeside(words).err, "--start-over");
        const CommandResult resumed = runBeside(words << "--resume");
        QVERIFY2(resumed.status == 0, qPrintable(resumed.err));
        VERIFY_CONTAINS(resumed.out, "resumes in layer 2");
    }
};

CORBEL_TEST(GrblFirmwareTest)
#include "GrblFirmwareTest.moc"
