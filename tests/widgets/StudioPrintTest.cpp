#include "core/foundation/base/Files.h"
#include "core/foundation/settings/Setting.h"
#include "core/nozzles/plates/TenPlates.h"
#include "core/plan/job/Route.h"
#include "tests/printing/Peers.h"
#include "tests/widgets/Studio.h"
#include "widgets/controls/Theme.h"
#include "widgets/design/DesignWorkspace.h"
#include "widgets/design/StopTools.h"
#include "widgets/print/PrintWorkspace.h"
#include "widgets/viewport/OutletDiagram.h"
#include "widgets/viewport/SectionDiagram.h"

#include <QComboBox>
#include <QDesktopServices>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSlider>
#include <QTabBar>
#include <QTcpServer>

using namespace corbel;
using namespace corbel::studio;
using namespace corbel::test;

namespace {

Printer& printerOf(Studio& studio)
{
    return studio.window().findChild<PrintWorkspace*>()->printer();
}

bool reaches(Studio& studio, PrintState state)
{
    return waitUntil([&] { return printerOf(studio).status().state == state; }, 400);
}

void goToPrint(Studio& studio)
{
    auto* tabs = studio.find<QTabBar>("workspaces");
    studio.clickAt(*tabs, tabs->tabRect(1).center());
}

/// Pauses a print once it has reached a layer.
bool pauseAt(Studio& studio, int layer)
{
    return waitUntil([&] { return printerOf(studio).status().layer >= layer; }) &&
           studio.click("pause") && reaches(studio, PrintState::Paused);
}

/// The share of the writes made while pumping whose plates lie within 0.3 mm of the plan's, for
/// where the nozzle was by the time that they took effect.
double shareOnPlan(const Plan& plan, const std::vector<ReceivedWrite>& writes)
{
    const Route route(plan);
    int pumping = 0;
    int onPlan = 0;
    for (const ReceivedWrite& write : writes) {
        if (!write.pumpPermitted)
            continue;
        const std::size_t point = route.pointAt(write.planTime + plan.settings.nozzle.plateDelay);
        const Plates& from = plan.plates[point];
        const Plates& to = plan.plates[std::min(point + 1, plan.plates.size() - 1)];
        bool within = true;
        for (int i = 0; i < plateCount; ++i) {
            within = within && write.plates[i] >= std::min(from[i], to[i]) - 3 &&
                     write.plates[i] <= std::max(from[i], to[i]) + 3;
        }
        ++pumping;
        onPlan += within;
    }
    return pumping > 1000 ? static_cast<double>(onPlan) / pumping : 0;
}

/// On the arch's inner face, where it steps back by 18 degrees, in the middle of layer 13.
Vec3 onArch(const Plan& plan)
{
    constexpr double height = 187.5;
    const double radius = 680 - std::sqrt(380 * 380 - std::pow(height - 75, 2));
    const Vec2 axis{plan.part->bounds.centre().x, plan.part->bounds.min.y};
    return atHeight(axis + directionOf(100) * radius, height);
}

} // namespace

class StudioPrintTest : public QObject {
    Q_OBJECT

    QUrl m_opened;

public slots:
    void noteOpened(const QUrl& url) { m_opened = url; }

private slots:
    void theArchIsOpenedPickedAndPrinted()
    {
        Studio studio;
        QVERIFY(studio.open(":/samples/arch.stl"));
        const Plan& plan = studio.plan();
        QVERIFY(shareOf(studio.picture(studio.view()), isConcrete) > 0.15);

        studio.clickAt(studio.view(), studio.view().project(onArch(plan)).value());
        QVERIFY(studio.settle());
        const std::size_t point = studio.find<DesignWorkspace>()->pathCursor().point().value();
        QCOMPARE(plan.points()[point].layer, 12);
        QCOMPARE(plan.points()[point].role, Role::Outer);
        VERIFY_AT_MOST(distance(plan.points()[point].position, onArch(plan)), 35);
        VERIFY_CONTAINS(studio.textOf(), "Layer 13");
        const QImage section = studio.picture(*studio.find<SectionDiagram>());
        QVERIFY(shareOf(section, isConcrete) > 0.1);
        QVERIFY(shareOf(section, isBlue) > 0.003);
        QVERIFY(shareOf(section, isWarm) > 0.001);
        QCOMPARE(studio.find<OutletDiagram>()->plates(), plan.plates[point]);
        QVERIFY(stepsBetween(plan.plates[point], fixedOutlet) >= 5);
        studio.screenshot("studio");

        Printer& printer = printerOf(studio);
        printer.setRecording(true);
        QVERIFY(studio.click("designPrint") && pauseAt(studio, 1) && studio.settle());
        VERIFY_CONTAINS(studio.textOf("simulated"), "Simulated");
        PartView& view = studio.view();
        const double begun = shareOf(studio.picture(view), isConcrete);
        QVERIFY(begun > 0.05);
        QVERIFY(view.surfaceAt(*view.project(onArch(plan))).value().z < 150);

        QVERIFY(studio.click("speedup1000") && studio.click("resume"));
        QVERIFY(reaches(studio, PrintState::Finished) && studio.settle());
        QVERIFY(shareOf(studio.picture(view), isConcrete) > 1.3 * begun);
        VERIFY_AT_MOST(distance(view.surfaceAt(*view.project(onArch(plan))).value(), onArch(plan)),
                       8);
        VERIFY_CONTAINS(studio.textOf("layer"), "15 of 15");
        studio.screenshot("finished");

        const std::vector<ReceivedWrite> writes = printer.session()->received();
        QVERIFY(shareOnPlan(plan, writes) > 0.98);
        const auto there = std::ranges::lower_bound(
            writes, plan.timing[point].time - plan.settings.nozzle.plateDelay, {},
            &ReceivedWrite::planTime);
        QVERIFY(there != writes.end() && there->pumpPermitted);
        VERIFY_AT_MOST(stepsBetween(there->plates, plan.plates[point]), 2);
        QVERIFY(!writes.back().pumpPermitted);
    }

    void aStopIsAddedAtTheSliderAndWaitedFor()
    {
        Studio studio;
        QVERIFY(studio.open(":/samples/arch.stl"));
        auto* slider = studio.find<QSlider>("layerSlider");
        slider->setValue(2);
        QTimer::singleShot(0, [] {
            QTest::keyClicks(QApplication::activeModalWidget()->findChild<QLineEdit*>(),
                             "Place the conduit");
        });
        const Answers adds({"keepStop"});
        studio.find<QToolButton>("editStop")->click();
        QCOMPARE(studio.workpiece().settings().job.stops, "3: Place the conduit");
        QVERIFY(studio.settle());

        auto* marks = studio.find<StopMarks>();
        const QImage strip = studio.picture(*marks);
        const auto isMarked = [&](int layer) {
            return strip.pixelColor(marks->placeOf(layer).toPoint()) == colourOf(Tone::Caution);
        };
        QVERIFY(isMarked(2) && !isMarked(3));
        slider->setValue(9);
        studio.clickAt(*marks, marks->placeOf(2));
        QCOMPARE(slider->value(), 2);
        QVERIFY(studio.settle());
        studio.screenshot("stop-design");

        goToPrint(studio);
        QVERIFY(studio.settle());
        printerOf(studio).setSpeedup(1000);
        QVERIFY(studio.click("print") && reaches(studio, PrintState::Paused));
        VERIFY_CONTAINS(studio.textOf("instruction"), "Stop before layer 3: Place the conduit");
        QCOMPARE(studio.find<QPushButton>("resume")->text().trimmed(), "Continue");
        QVERIFY(studio.settle() && !printerOf(studio).status().pumpPermitted);
        studio.screenshot("stop-print");
        QVERIFY(studio.click("resume") && reaches(studio, PrintState::Finished));
        QVERIFY(!studio.find("instruction"));
        VERIFY_NEAR(printerOf(studio).status().volume, studio.plan().totals.volume,
                    0.02 * studio.plan().totals.volume);

        auto* tabs = studio.find<QTabBar>("workspaces");
        studio.clickAt(*tabs, tabs->tabRect(0).center());
        const Answers removes({"removeStop"});
        QVERIFY(studio.click("editStop") && studio.settle());
        QCOMPARE(studio.workpiece().settings().job.stops, "");
    }

    void otherKindsOfNozzleGoThroughTheStudio_data()
    {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("evidence");
        QTest::newRow("round") << "round"
                               << "Alhussain";
        QTest::newRow("fixed") << "fixed"
                               << "starter model";
    }

    void otherKindsOfNozzleGoThroughTheStudio()
    {
        QFETCH(QString, kind);
        QFETCH(QString, evidence);
        Studio studio;
        Workpiece& workpiece = studio.workpiece();
        if (kind == "round") {
            workpiece.setProfile(loadProfile(Profile::Kind::Printer, "round-gantry"));
            workpiece.set(findSetting("slicing.interlock"), true);
        } else {
            workpiece.set(findSetting("nozzle.kind"), kind);
        }
        QVERIFY(studio.open(wall));
        const Box& bounds = studio.plan().part->bounds;
        const Vec3 onFace{bounds.centre().x, bounds.min.y, bounds.centre().z};
        studio.clickAt(studio.view(), studio.view().project(onFace).value());
        QVERIFY(studio.settle());
        VERIFY_CONTAINS(studio.textOf(), evidence);
        QVERIFY(!studio.textOf().contains("Fixed nozzle"));
        QCOMPARE(studio.textOf().contains("Notch"), kind == "round");
        QVERIFY(shareOf(studio.picture(*studio.find<SectionDiagram>()), isConcrete) > 0.1);
        studio.screenshot(kind);

        QVERIFY(studio.click("designPrint") && pauseAt(studio, 2));
        QVERIFY(studio.click("follow") && studio.settle() && !studio.find<OutletDiagram>());
        studio.screenshot(kind + "-printing");
        QVERIFY(studio.click("speedup1000") && studio.click("resume"));
        QVERIFY(reaches(studio, PrintState::Finished) && studio.settle());
        VERIFY_NEAR(printerOf(studio).status().volume / studio.plan().totals.volume, 1, 0.01);
        QVERIFY(shareOf(studio.picture(studio.view()), isConcrete) > 0.05);

        // What only one printer asked for goes with it.
        workpiece.setProfile(loadProfile(Profile::Kind::Printer, "robot-cell"));
        QCOMPARE(workpiece.settings().process.tolerance, 0.5);
    }

    void aColumnFromAnotherProgramIsShownAndPrintedToTheEnd()
    {
        SKIP_WITHOUT_SHARED();
        Studio studio;
        studio.window().open(sharedPath("data/meshes/column_v_closed.stl"));
        QVERIFY(studio.settle() && studio.type("model.scale", "5") && studio.settle());
        QVERIFY(studio.workpiece().readyPlan());
        QVERIFY(shareOf(studio.picture(studio.view()), isConcrete) > 0.05);
        studio.screenshot("column");

        printerOf(studio).setRecording(true);
        QVERIFY(studio.click("designPrint") && studio.click("speedup1000"));
        QVERIFY(reaches(studio, PrintState::Finished) && studio.settle());
        VERIFY_NEAR(printerOf(studio).status().volume / studio.plan().totals.volume, 1, 0.01);
        QVERIFY(shareOnPlan(studio.plan(), printerOf(studio).session()->received()) > 0.98);
        QVERIFY(shareOf(studio.picture(studio.view()), isConcrete) > 0.04);
    }

    void aPrintIsTrimmedStoppedAndResumedFromItsJournal()
    {
        Studio studio;
        Printer& printer = printerOf(studio);
        QVERIFY(studio.open(wall) && studio.click("designPrint"));
        QVERIFY(waitUntil([&] { return printer.status().layer >= 2; }));
        QVERIFY(studio.click("speedup1") && studio.click("trimUp") && studio.click("trimUp"));
        QVERIFY(waitUntil([&] { return studio.textOf().contains("102%"); }));
        QCOMPARE(printer.status().flowTrim, 1.02);
        studio.screenshot("printing");
        QVERIFY(studio.click("follow") && pauseAt(studio, 2) && studio.settle());
        VERIFY_AT_MOST(distance(studio.view().camera().focus, printer.status().position), 1);
        applyTheme(Theme::Dark);
        QVERIFY(studio.settle());
        studio.screenshot("paused-dark");
        applyTheme(Theme::Light);

        QVERIFY(studio.click("stop") && reaches(studio, PrintState::Stopped));
        const double stoppedAt = printer.status().planTime;
        QVERIFY(!printer.status().pumpPermitted);
        QVERIFY(waitUntil([&] { return studio.find("resumeEarlier"); }) &&
                studio.click("resumeEarlier"));
        QVERIFY(waitUntil([&] { return studio.textOf().contains("resumes in layer"); }));
        studio.screenshot("resume");
        QVERIFY(studio.click("resumePrinting") && reaches(studio, PrintState::Printing));
        VERIFY_NEAR(printer.status().planTime, stoppedAt, 10);
        QVERIFY(studio.click("speedup1000") && reaches(studio, PrintState::Finished));

        QDesktopServices::setUrlHandler("file", this, "noteOpened");
        QVERIFY(studio.click("asPrinted") && waitUntil([&] { return m_opened.isValid(); }));
        QDesktopServices::unsetUrlHandler("file");
        const QString page = QString::fromUtf8(readFile(m_opened.toLocalFile(), 1 << 24));
        VERIFY_CONTAINS(page, "upright-wall");
        VERIFY_CONTAINS(page, "Stopped");
    }

    void aDoubleClickOnStopDoesNotPrint()
    {
        Studio studio;
        QVERIFY(studio.open(wall) && studio.click("designPrint") && pauseAt(studio, 1));
        QWidget* stop = studio.find("stop");
        const QPoint place = stop->mapTo(&studio.window(), stop->rect().center());
        QVERIFY(studio.click("stop") && reaches(studio, PrintState::Stopped));
        QVERIFY(waitUntil([&] { return studio.find("print") != nullptr; }));
        studio.clickAt(studio.window(), place);
        QVERIFY(!studio.find("print")->isEnabled());
        QCOMPARE(printerOf(studio).status().state, PrintState::Stopped);
        QVERIFY(waitUntil([&] { return studio.find("print")->isEnabled(); }));
        studio.screenshot("stopped");
    }

    void aPrintKeepsItsPlanAndClosingAsksFirst()
    {
        Studio studio;
        QVERIFY(studio.open(wall) && studio.click("designPrint") && studio.click("speedup1"));
        Printer& printer = printerOf(studio);
        const std::shared_ptr<const Plan> printed = printer.plan();
        QVERIFY(studio.open(":/samples/leaning-wall.stl") && studio.click("designPrint"));
        QCOMPARE(printer.plan(), printed);

        const auto closeAnswering = [&](const char* answer) {
            QTimer hand;
            hand.callOnTimeout([&] {
                if (auto* button = studio.find<QPushButton>(answer)) {
                    hand.stop();
                    studio.screenshot("closing");
                    button->click();
                }
            });
            hand.start(50);
            return studio.window().close();
        };
        QVERIFY(!closeAnswering("keepPrinting"));
        QVERIFY(studio.window().isVisible() && printer.isPrinting());
        QVERIFY(closeAnswering("stopAndClose"));
        QVERIFY(reaches(studio, PrintState::Stopped));
    }

    void platesAreJoggedAndRinsedAndADryRunNeverPumps()
    {
        Studio studio;
        Printer& printer = printerOf(studio);
        printer.setRecording(true);
        goToPrint(studio);
        VERIFY_CONTAINS(studio.textOf(), "Nothing to print yet");
        studio.screenshot("print-empty");

        QVERIFY(studio.open(wall));
        goToPrint(studio);
        QVERIFY(waitUntil([&] { return printer.status().nozzleLink.answers; }) && studio.settle());
        QVERIFY(!printer.isPrinting());
        studio.screenshot("ready");
        QVERIFY(studio.click("stepWash") && waitUntil([&] { return studio.find("jogIn"); }));
        Plates wanted = printer.status().commanded;
        wanted[2] += 5;
        studio.find<QComboBox>("jogPlate")->setCurrentIndex(3);
        QVERIFY(studio.click("jogIn"));
        QVERIFY(waitUntil([&] { return studio.find<OutletDiagram>()->plates() == wanted; }));

        printer.setSpeedup(1);
        QVERIFY(studio.click("rinse") && reaches(studio, PrintState::Rinsing));
        QVERIFY(!studio.find("print")->isEnabled());
        QVERIFY(studio.click("stop") && waitUntil([&] { return printer.canPrint(); }));

        QVERIFY(studio.click("stepPrint") && studio.click("dryRun") && studio.click("print") &&
                studio.click("speedup1000"));
        QVERIFY(reaches(studio, PrintState::Finished));
        const std::vector<ReceivedWrite> writes = printer.session()->received();
        QVERIFY(writes.size() > 1000);
        QVERIFY(std::ranges::none_of(writes, &ReceivedWrite::pumpPermitted));
    }

    void aPrintOverRealLinksShowsAPulledCable()
    {
        Studio studio;
        QVERIFY(studio.open(wall));
        SocatPair cable;
        const LibmodbusSlave plc(cable.far);
        const auto robot = MotionPeer::make("kvp", studio.plan());

        // The robot answers from this thread, which also draws.
        const QString patient = "?timeout=30";
        goToPrint(studio);
        studio.find<QComboBox>("printerKind")->setCurrentIndex(1);
        QVERIFY(studio.type("nozzleLink", "modbus-rtu:" + cable.near + patient));
        QVERIFY(studio.type("motionLink", robot->link() + patient) && studio.click("connect"));
        QVERIFY(waitUntil([&] { return studio.find("print")->isEnabled(); }));
        studio.screenshot("connected");
        QVERIFY(studio.click("print") && reaches(studio, PrintState::Printing));
        QVERIFY(waitUntil([&] { return plc.writes().back().command.pumpPermitted; }));

        cable.unplug();
        QVERIFY(waitUntil([&] { return studio.find("fault") && !robot->moves(); }));
        VERIFY_CONTAINS(studio.textOf("fault"), cable.near);
        QVERIFY(studio.textOf("fault").contains(QRegularExpression("port has gone|no such port")));
        QVERIFY(!printerOf(studio).status().pumpPermitted);
        QVERIFY(studio.settle());
        studio.screenshot("fault");
        QVERIFY(studio.click("stop") && reaches(studio, PrintState::Stopped));
    }

    void startingOverOnAnUnfinishedPrintAsksFirst()
    {
        Studio studio;
        Printer& printer = printerOf(studio);
        QVERIFY(studio.open(wall));
        const LibmodbusSlave plc;
        const auto robot = MotionPeer::make("kvp", studio.plan());
        goToPrint(studio);
        studio.find<QComboBox>("printerKind")->setCurrentIndex(1);
        QVERIFY(studio.type("nozzleLink",
                            QString("modbus-tcp:127.0.0.1:%1?timeout=30").arg(plc.tcpPort())));
        QVERIFY(studio.type("motionLink", robot->link() + "?timeout=30") &&
                studio.click("connect"));
        QVERIFY(waitUntil([&] { return studio.find("print")->isEnabled(); }));
        QFile::remove(printer.journal(false));
        QVERIFY(studio.click("print") && waitUntil([&] { return printer.status().confirmed > 1; }));
        QVERIFY(studio.click("stop") && reaches(studio, PrintState::Stopped));

        const Answers answers({"resumeInstead"});
        QVERIFY(studio.click("print") &&
                waitUntil([&] { return studio.find("resumePrinting") != nullptr; }));
        QCOMPARE(printer.status().state, PrintState::Stopped);
    }

    void aMachineThatDoesNotAnswerCannotBePrintedOn()
    {
        Studio studio;
        QVERIFY(studio.open(wall));
        goToPrint(studio);
        studio.find<QComboBox>("printerKind")->setCurrentIndex(1);
        QVERIFY(!studio.find("simulated") && !studio.find("print")->isEnabled());
        QVERIFY(studio.type("nozzleLink", "nonsense") && studio.click("connect"));
        VERIFY_CONTAINS(studio.textOf("message"), "nonsense");

        QTcpServer silent;
        QVERIFY(silent.listen(QHostAddress::LocalHost));
        const QString address = QString(":127.0.0.1:%1").arg(silent.serverPort());
        QVERIFY(studio.type("nozzleLink", "modbus-tcp" + address));
        QVERIFY(studio.type("motionLink", "kvp" + address) && studio.click("connect"));
        QVERIFY(
            waitUntil([&] { return studio.find("nozzle_link") && studio.find("motion_link"); }));
        QVERIFY(!studio.find("print")->isEnabled());
        QVERIFY(studio.settle());
        studio.screenshot("machine");
    }
};

CORBEL_TEST(StudioPrintTest)
#include "StudioPrintTest.moc"
