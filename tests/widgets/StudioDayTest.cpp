#include "core/foundation/base/Files.h"
#include "core/foundation/geometry/StlWriter.h"
#include "core/foundation/settings/Setting.h"
#include "core/printing/journal/AsPrinted.h"
#include "tests/printing/GrblFirmware.h"
#include "tests/printing/LinuxCnc.h"
#include "tests/support/Parts.h"
#include "tests/widgets/Studio.h"
#include "widgets/print/PrintWorkspace.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QInputDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSignalSpy>
#include <QTabBar>
#include <QWindow>

using namespace corbel;
using namespace corbel::studio;
using namespace corbel::test;

namespace {

const QStringList smallBed{"machine.size_x=700", "machine.size_y=700", "machine.size_z=500",
                           "job.purge_height=150"};

struct Machine {
    QString printer;
    QStringList changes = {};
    QString link = {}; ///< Empty for the virtual printer.
    bool startsLocked = false;
    std::function<double(Printer&)> pumped = {}; ///< By its own account, litres.
    std::function<void(Printer&)> night = [](Printer&) {};
};

Printer& enterPrint(Studio& studio)
{
    auto* tabs = studio.find<QTabBar>("workspaces");
    studio.clickAt(*tabs, tabs->tabRect(1).center());
    return studio.window().findChild<PrintWorkspace*>()->printer();
}

bool holdUntil(Studio& studio, const QString& name, const std::function<bool()>& done)
{
    if (!waitUntil([&] { return studio.find(name) && studio.find(name)->isEnabled(); }))
        return false;
    QTest::mousePress(studio.find(name), Qt::LeftButton);
    const bool held = waitUntil(done, 30);
    QTest::mouseRelease(studio.find(name), Qt::LeftButton);
    return held;
}

/// Works the window at 1280 x 800, as a technician does.
class Technician {
public:
    explicit Technician(const Machine& machine) : m_machine(machine)
    {
        studio.window().resize(1280, 800);
    }

    void arrive(const QString& model)
    {
        studio.workpiece().setProfile(loadProfile(Profile::Kind::Printer, m_machine.printer));
        QVERIFY(studio.open(model));
        Settings settings = studio.workpiece().settings();
        for (const QString& change :
             m_machine.changes + smallBed +
                 QStringList{"job.stops=4: Place the conduit", "slicing.layer_height=15"})
            assignSetting(settings, change);
        studio.workpiece().setSettings(settings);
        QVERIFY(studio.settle());
        printer = &enterPrint(studio);
        printer->setSpeedup(5);
        if (!m_machine.link.isEmpty()) {
            studio.find<QComboBox>("printerKind")->setCurrentIndex(1);
            QVERIFY(studio.type("motionLink", m_machine.link) && studio.click("connect"));
        }
        QVERIFY2(waitUntil([&] { return status().motionLink.answers && printer->isFree(); }),
                 why());
    }

    const PrintStatus& status() const { return printer->status(); }
    QByteArray why() { return studio.textOf().toUtf8(); }

    bool press(const QString& name)
    {
        return waitUntil([&] { return studio.find(name) && studio.find(name)->isEnabled(); }, 20) &&
               studio.click(name);
    }

    /// Clicks, and waits until the machine has done that.
    bool have(const QString& name)
    {
        const int before = status().hand.count;
        return press(name) &&
               waitUntil([&] { return status().hand.count > before && !status().hand.doing; }) &&
               status().hand.failure.isEmpty();
    }

    bool pumpALittle()
    {
        return press("pumpVolumeDown") && press("pumpVolumeDown") && have("pumpStated");
    }

    bool reaches(const std::function<bool()>& done)
    {
        return waitUntil([&] { return done() || status().fault; }, 200) && !status().fault;
    }

    void look(const QString& name)
    {
        QTest::qWait(150);
        if (m_machine.link.isEmpty() || qEnvironmentVariableIsSet("CORBEL_SCREENSHOTS"))
            studio.screenshot(m_machine.link.isEmpty() ? name
                                                       : name + u'-' + m_machine.link.left(4));
        const auto placeOf = [&](const char* button) {
            return QRect(studio.find(button)->mapTo(&studio.window(), QPoint()),
                         studio.find(button)->size());
        };
        const std::pair places(placeOf("pause"), placeOf("stop"));
        m_places = m_places.value_or(places);
        QVERIFY(places == m_places && QRect(0, 0, 1280, 800).contains(places.second) &&
                places.second.height() >= 48);
    }

    void getReady()
    {
        look("day-connect");
        QVERIFY(press("stepHome"));
        if (m_machine.startsLocked)
            QVERIFY2(have("unlock"), why());
        QVERIFY2(have("home"), why());
        const Vec3 home = status().position;
        QVERIFY2(have("jogXUp") && press("jogStep0"), why());
        QVERIFY2(holdUntil(studio, "jogYUp", [&] { return status().position.y > home.y + 30; }),
                 why());
        QVERIFY(waitUntil([&] { return !status().hand.doing; }) && press("jogStep10"));
        QTest::keyClick(studio.find("jogPad"), Qt::Key_Right);
        QVERIFY2(waitUntil(
                     [&] {
                         return std::abs(status().position.x - home.x - 11) < 0.05 &&
                                !status().hand.doing;
                     },
                     20),
                 why());
        look("day-origin");
        QVERIFY2(have("originXy") && press("originDone"), why());
        QVERIFY(waitUntil([&] { return length(status().position.xy()) < 0.01; }));
        QVERIFY2(have("trace"), why());
        VERIFY_NEAR(status().position.z, 30, 0.05);
        QCOMPARE(m_machine.pumped(*printer), 0);
        prime();
    }

    void prime()
    {
        QVERIFY2(have("toPurge") && status().hand.atPurge, why());
        const double before = status().pumped;
        QVERIFY2(holdUntil(studio, "holdPump", [&] { return status().pumped > before + 0.05; }),
                 why());
        QVERIFY2(waitUntil([&] { return !status().hand.doing; }) && pumpALittle(), why());
        look("day-prime");
        QVERIFY(press("primed") && press("newBatch"));
    }

    void printUntilStopped()
    {
        QVERIFY2(press("print") && reaches([&] { return status().confirmed > 2; }), why());
        QVERIFY(press("speedDown") && press("speedDown") && press("heightUp") &&
                press("heightUp") && press("pumpUp"));
        QVERIFY2(reaches([&] {
                     return status().layer == 1 && std::abs(status().position.z - 31) < 0.06;
                 }),
                 why());
        VERIFY_NEAR(status().speedFactor, 0.9, 1e-9);
        QVERIFY(press("addNote"));
        auto* dialog = studio.find<QInputDialog>("noteDialog");
        dialog->setTextValue("Mix <b>a little</b> dry");
        dialog->accept();
        QVERIFY(press("showConsole") && !studio.find("consoleLine")->isEnabled());
        look("day-printing");
        QVERIFY(press("showConsole"));

        QVERIFY2(have("park") && status().hand.atPurge && pumpALittle() && press("backUpUp"),
                 why());
        look("day-parked");
        QVERIFY2(press("resume") && reaches([&] { return status().instruction.has_value(); }),
                 why());
        look("day-stop");
        QVERIFY2(press("resume") && reaches([&] {
                     return status().state == PrintState::Printing && status().layer == 4;
                 }),
                 why());
        QVERIFY(press("stop") && waitUntil([&] { return status().state == PrintState::Stopped; }));
        wash();
    }

    void wash()
    {
        QVERIFY2(have("toPurge") && pumpALittle(), why());
        look("day-wash");
        QVERIFY(press("washed") && waitUntil([&] { return !status().hoseStanding; }));
    }

    void carryOn()
    {
        QVERIFY(waitUntil([&] { return studio.textOf("earlier").contains("joint is cold"); }));
        QVERIFY(press("stepHeight"));
        look("day-morning");
        const double measured = plannedTopAt(*printer->job(), printer->earlier().planTime) - 3;
        studio.find<QDoubleSpinBox>("measuredHeight")->setValue(measured);
        QVERIFY(press("takeHeight") && press("stepPrime"));
        prime();
        QVERIFY2(press("resumeEarlier") && press("resumePrinting"), why());
        QVERIFY2(reaches([&] {
                     return status().layer == 5 && std::abs(status().position.z - 87) < 0.06;
                 }),
                 why());
        QVERIFY2(reaches([&] { return status().state == PrintState::Finished; }), why());
        wash();
    }

    Studio studio;
    Printer* printer = nullptr;

private:
    const Machine& m_machine;
    std::optional<std::pair<QRect, QRect>> m_places;
};

/// As if its print had been made the day before.
void age(const QString& journal)
{
    static const QRegularExpression started(R"re("started":"[^"]*")re");
    const QString yesterday = QDateTime::currentDateTimeUtc().addDays(-1).toString(Qt::ISODate);
    writeFile(journal, QString::fromUtf8(readFile(journal, 1 << 26))
                           .replace(started, "\"started\":\"" + yesterday + u'"')
                           .toUtf8());
}

void workADay(const Machine& machine)
{
    const QString model = scratchPath(machine.printer + "-ring.stl");
    writeStl(cone(110, 0, 90, Closure::Tube), model);
    QString journal;
    {
        Technician today(machine);
        for (const auto& work : std::vector<std::function<void()>>{
                 [&] { today.arrive(model); }, [&] { today.getReady(); },
                 [&] { today.printUntilStopped(); }}) {
            work();
            if (QTest::currentTestFailed())
                return;
        }
        journal = today.printer->journal(false);
        machine.night(*today.printer);
    }
    age(journal);
    Technician tomorrow(machine);
    tomorrow.arrive(model);
    if (!QTest::currentTestFailed())
        tomorrow.carryOn();
    if (QTest::currentTestFailed())
        return;

    const double pumped = machine.pumped(*tomorrow.printer);
    const AsPrinted print = asPrinted(readJournal(journal));
    qInfo("The pump gave %.3f L, and the journal says %.3f L, of which %.3f L were laid for %.3f L "
          "planned",
          pumped, print.pumped, print.volume, tomorrow.studio.plan().totals.volume);
    VERIFY_NEAR(pumped / print.pumped, 1, 0.03);
    QVERIFY(print.finished);
    writeAsPrinted(journal, journal + ".html");
    const QString page = QString::fromUtf8(readFile(journal + ".html", 1 << 24));
    for (const char* words :
         {"Mix &lt;b&gt;a little", "A new batch", "Speed: 90%", "Pump rate: 101%",
          "1.0 mm from the plan", "-3.0 mm from the plan", "Parked", "Backed up by 20 mm",
          "Place the conduit", "Primed", "Washed out"})
        VERIFY_CONTAINS(page, words);
}

} // namespace

class StudioDayTest : public QObject {
    Q_OBJECT

private slots:
    void aWholeDayOnTheVirtualPrinter()
    {
        double earlier = 0;
        Machine machine{"lab-gantry"};
        machine.night = [&](Printer& printer) { earlier = printer.session()->simulatedVolume(); };
        machine.pumped = [&](Printer& printer) {
            return earlier + printer.session()->simulatedVolume();
        };
        workADay(machine);
    }

    void aWholeDayOnLinuxCnc()
    {
        SKIP_WITHOUT_LINUXCNC();
        const Settings settings = settingsOf(QStringList{"site-round"} + smallBed);
        LinuxCnc real(settings, {}, LinuxCnc::Wiring::Live);
        workADay({"site-round", {}, "linuxcnc:?timeout=10", true, [&](Printer&) {
                      return real.fullRateTime() * settings.program.pumpFullRate / 60;
                  }});
    }

    void aWholeDayOnGrblHal()
    {
        if (GrblFirmware::program().isEmpty())
            QSKIP("Needs the path of grblHAL's simulator in CORBEL_GRBLHAL.");
        GrblFirmware real;
        // Its simulator has no switches, so it homes by hand, where it stands.
        real.type({"$32=1", "$11=1", "$110=9000", "$111=9000", "$112=9000", "$120=500", "$121=500",
                   "$122=500", "$22=37", "$44=0", "$45=0", "$46=0", "$47=0"});
        real.settle();
        real.restart();
        const QStringList changes{"machine.dialect=grblhal", "machine.max_speed=150",
                                  "machine.travel_speed=120"};
        const double fullRate = settingsOf({"round-gantry"}).program.pumpFullRate;
        workADay({"round-gantry", changes, real.link(), true,
                  [&](Printer&) { return real.fullRateTime() * fullRate / 60; }});
    }

    void aRobotIsToldWhatToDoAtItsPendantAndStaysConnected()
    {
        Studio studio;
        QVERIFY(studio.open(wall));
        const std::shared_ptr<const Plan> first = studio.workpiece().readyPlan();
        const LibmodbusSlave plc;
        const auto robot = MotionPeer::make("kvp", *first);
        Printer& printer = enterPrint(studio);
        studio.find<QComboBox>("printerKind")->setCurrentIndex(1);
        QVERIFY(studio.type("nozzleLink",
                            QString("modbus-tcp:127.0.0.1:%1?timeout=30").arg(plc.tcpPort())));
        QVERIFY(studio.type("motionLink", robot->link() + "?timeout=30") &&
                studio.click("connect"));
        QVERIFY(
            waitUntil([&] { return printer.canPrint() && printer.status().motionLink.answers; }));
        QVERIFY(studio.click("stepHome") && !studio.find("home"));
        VERIFY_CONTAINS(studio.textOf(), "At the pendant");
        QVERIFY(studio.click("stepPrime"));
        studio.screenshot("day-robot");
        QVERIFY(holdUntil(studio, "holdPump",
                          [&] { return plc.writes().back().command.pumpPermitted; }));
        QVERIFY(waitUntil([&] { return !plc.writes().back().command.pumpPermitted; }));

        const PrintSession* session = printer.session();
        const QSignalSpy connections(&printer, &Printer::connected);
        studio.workpiece().set(findSetting("process.speed"), 45);
        QVERIFY(waitUntil(
            [&] { return printer.plan() && printer.plan() != first && printer.canPrint(); }));
        QVERIFY(printer.session() == session && connections.isEmpty());
    }

    void theWizardMakesAPrinterFromItsController()
    {
        Studio studio;
        QVERIFY(studio.open(wall));
        const auto gantry = MotionPeer::make("grbl", studio.plan());
        auto* box = studio.find<QComboBox>("printer");
        emit box->activated(box->findText("New printer…"));
        QVERIFY(waitUntil([&] { return studio.find("wizardLink") != nullptr; }));
        studio.find<QLineEdit>("wizardLink")->setText(gantry->link() + "?timeout=30");
        studio.screenshot("wizard-1");
        QVERIFY(studio.click("wizardNext") &&
                waitUntil([&] { return studio.textOf().contains("Read from the controller"); }));
        studio.screenshot("wizard-2");
        QVERIFY(studio.click("wizardNext") &&
                waitUntil([&] { return !studio.find("printerWizard"); }));
        const Settings& settings = studio.workpiece().settings();
        QCOMPARE(settings.machine.name, "my-printer");
        QCOMPARE(settings.machine.dialect, Dialect::GrblHal);
        QCOMPARE(settings.machine.maxSpeed, 60000 / 60);
    }
};

CORBEL_TEST(StudioDayTest)

#include "StudioDayTest.moc"
