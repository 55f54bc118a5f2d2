#include "core/foundation/base/Files.h"
#include "core/foundation/base/Task.h"
#include "core/output/preview/Cut.h"
#include "core/output/programs/PlateTable.h"
#include "core/output/programs/Program.h"
#include "core/plan/planner/Plan.h"
#include "core/printing/session/Readiness.h"
#include "core/printing/virtual/VirtualPrinter.h"
#include "tests/output/programs/ReadBack.h"
#include "tests/plan/planner/Soundness.h"
#include "tests/printing/Peers.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <numbers>

using namespace corbel;
using namespace corbel::test;

namespace {

/// Alhussain's worked example: a 25 mm nozzle, 15 mm high, at a speed ratio of 1.
const QStringList example{"round-gantry", "nozzle.diameter=25", "process.bead_width=34.4735"};
constexpr double exampleWidth = 34.47;
constexpr double exampleContact = 25.90;
constexpr double exampleNotch = (exampleWidth - exampleContact) / 2;
constexpr double exampleArea = std::numbers::pi / 4 * 25 * 25;

Mesh wall(double thickness, double height = 60)
{
    return cuboid({}, {800, thickness, height});
}

struct Crossing {
    double y = 0; ///< From the part's front.
    std::size_t point = 0;
};

/// Where a layer's beads cross the line `x` from the part's left end, from front to back.
std::vector<Crossing> crossings(const Plan& plan, int layer, double x)
{
    const Vec3 corner = plan.part->bounds.min;
    std::vector<Crossing> found;
    for (auto i = plan.toolpath->layers[layer].first; i < plan.toolpath->layers[layer].last; ++i) {
        if (!plan.toolpath->beadTo(i) || plan.points()[i].role == Role::Link)
            continue;
        const Vec3 from = plan.points()[i - 1].position - corner;
        const Vec3 to = plan.points()[i].position - corner;
        if ((from.x < x) != (to.x < x))
            found.push_back({mix(from.y, to.y, (x - from.x) / (to.x - from.x)), i});
    }
    std::ranges::sort(found, {}, &Crossing::y);
    return found;
}

double fullWidthAt(const Plan& plan, std::size_t point)
{
    const Polygon outline = cutThrough(plan, point, Outlet::Shaped, 1, 0).front().outline();
    const auto [least, most] = std::ranges::minmax(outline, {}, &Vec2::x);
    return most.x - least.x;
}

} // namespace

class NozzleKindsTest : public QObject {
    Q_OBJECT

private slots:
    void aRoundBeadHasThePublishedWidthsAndThePumpedArea()
    {
        const auto plan = planOf(wall(exampleWidth), example);
        VERIFY_SOUND(*plan);
        const auto beads = crossings(*plan, 1, 400);
        QCOMPARE(beads.size(), 1U);
        const std::size_t i = beads[0].point;
        VERIFY_NEAR(plan->points()[i].width * 15, exampleArea, 0.5);
        VERIFY_NEAR(2 * plan->bead(i)[0], exampleContact, 0.05);
        VERIFY_NEAR(fullWidthAt(*plan, i), exampleWidth, 0.05);

        // Each side is an arc of the circle through its two edges and its bulge.
        const double radius = (7.5 * 7.5 + exampleNotch * exampleNotch) / (2 * exampleNotch);
        const CutBead cut = cutThrough(*plan, i, Outlet::Shaped, 1, 0).front();
        QVERIFY(cut.flank(Side::Right).size() > 20);
        for (const Vec2 point : cut.flank(Side::Right))
            VERIFY_NEAR(distance(point, {exampleWidth / 2 - radius, -7.5}), radius, 0.03);
        QVERIFY(!warningOf(*plan, "over_filled") && !warningOf(*plan, "under_filled"));
    }

    void roundBeadsReachTheSurfaceWithTheirBulge()
    {
        const double mean = exampleArea / 15;
        const double thickness = exampleWidth + 3 * mean;
        const auto plan = planOf(wall(thickness), example);
        VERIFY_SOUND(*plan);
        const auto beads = crossings(*plan, 1, 400);
        QCOMPARE(beads.size(), 4U);
        for (int k = 0; k < 4; ++k)
            VERIFY_NEAR(beads[k].y, exampleWidth / 2 + k * mean, 0.1);
        VERIFY_NEAR(plan->deviation(beads[0].point).max, exampleNotch, 0.05);
    }

    void aWallOfVaryingThicknessIsOneBeadAtVaryingSpeed()
    {
        const auto plan =
            planOf(prism({{0, -13}, {1200, -29}, {1200, 29}, {0, 13}}, {0, 0, 45}), example);
        VERIFY_SOUND(*plan);
        QCOMPARE(plan->totals.pumpStarts, 1);
        for (const double x : {150, 600, 1050}) {
            const auto beads = crossings(*plan, 1, x);
            QCOMPARE(beads.size(), 1U);
            const PathPoint& point = plan->points()[beads[0].point];
            const double thickness = 26 + 32 * (point.position.x - plan->part->bounds.min.x) / 1200;
            VERIFY_NEAR(fullWidthAt(*plan, beads[0].point), thickness, 0.04 * thickness);
            const double flow = plan->timing[beads[0].point].speed * point.width * point.height;
            VERIFY_NEAR(flow / (exampleArea * plan->settings.process.speed), 1, 0.01);
        }
    }

    void interlockedBeadsAlternateAndNest_data()
    {
        QTest::addColumn<int>("count");
        for (const int count : {2, 3, 4, 6})
            QTest::addRow("%d beads", count) << count;
    }

    void interlockedBeadsAlternateAndNest()
    {
        QFETCH(int, count);
        const double pitch = exampleWidth - exampleNotch;
        const auto plan =
            planOf(wall(exampleWidth + (count - 1) * pitch),
                   example + QStringList{"slicing.interlock=true", "slicing.walls=3"});
        VERIFY_SOUND(*plan);
        QVERIFY(!warningOf(*plan, "no_interlock") && !warningOf(*plan, "on_air"));
        const auto pointAt = [&](int layer, int k) {
            return plan->points()[crossings(*plan, layer, 400).at(k).point];
        };
        const int firstRaised = pointAt(0, 0).position.z > 15 ? 0 : 1;
        for (int layer = 0; layer < 4; ++layer) {
            const auto beads = crossings(*plan, layer, 400);
            QCOMPARE(std::ssize(beads), count);
            for (int k = 0; k < count; ++k) {
                const bool raised = k % 2 == firstRaised;
                const PathPoint point = pointAt(layer, k);
                VERIFY_NEAR(point.position.z, std::min(15 * layer + (raised ? 22.5 : 15), 60.0),
                            1e-6);
                VERIFY_NEAR(point.position.z - point.height,
                            layer == 0 ? 0 : pointAt(layer - 1, k).position.z, 1e-4);
                VERIFY_NEAR(beads[k].y, exampleWidth / 2 + k * pitch, 0.2);
                VERIFY_NEAR(fullWidthAt(*plan, beads[k].point), exampleWidth, 0.4);
            }
        }
        // The nozzle never comes back down to a bead beside one that stands higher.
        QVERIFY(std::ranges::is_sorted(plan->points(), {},
                                       [](const PathPoint& point) { return point.position.z; }));
    }

    void aTubeOfTwoBeadsInterlocksWithoutAStop()
    {
        const double thickness = 2 * exampleWidth - exampleNotch;
        const auto plan =
            planOf(closedWall(
                       [=](double round, double up, int side) {
                           return atHeight(directionOf(360 * round) * (300 + side * thickness / 2),
                                           75 * up);
                       },
                       180, 1),
                   example + QStringList{"slicing.interlock=true"});
        VERIFY_SOUND(*plan);
        QCOMPARE(plan->totals.pumpStarts, 1);
        for (const PathPoint& point : plan->points()) {
            const bool inner =
                distance(point.position.xy(), plan->part->bounds.centre().xy()) < 300;
            if (point.role != Role::Link && point.layer < 4)
                QCOMPARE(point.position.z, 15 * point.layer + (inner ? 22.5 : 15));
        }
        QVERIFY(
            warningOf(*planOf(wall(exampleWidth), example + QStringList{"slicing.interlock=true"}),
                      "no_interlock"));
    }

    void aRoundBeadOutsideTheModelGetsAMessage()
    {
        VERIFY_CONTAINS(inputErrorOf([] {
                            planOf(wall(60), {"round-gantry", "process.bead_width=12"});
                        }),
                        "narrowest");
        // Below 0.788 - 0.131 v - 0.502 v2, which is 0.55 at this speed ratio of 0.57.
        const auto squeezed =
            planOf(wall(75), {"round-gantry", "slicing.layer_height=10", "process.bead_width=75"});
        QVERIFY(warningOf(*squeezed, "over_filled").value().place);
    }

    void aFixedOutletKeepsItsShapeAndItsArea()
    {
        const auto plan = planOf(wall(88), {"nozzle.kind=fixed", "nozzle.outlet=40 X 20 mm",
                                            "slicing.layer_height=20", "process.flow_ratio=1.1"});
        VERIFY_SOUND(*plan);
        const auto beads = crossings(*plan, 1, 400);
        QCOMPARE(beads.size(), 2U);
        VERIFY_NEAR(beads[0].y, 22, 0.05);
        VERIFY_NEAR(areaOf(plan->bead(beads[0].point), 20), 1.1 * 40 * 20, 0.5);
        QVERIFY(!warningOf(*plan, "layer_height"));
        VERIFY_CONTAINS(plan->predictor->evidence(), "assumed");

        // The default is the outlet that the ten plates are compared with.
        const Mesh leaning = cone(200, 10, 60);
        VERIFY_NEAR(planOf(leaning, {"nozzle.kind=fixed"})->totals.shaped.rms,
                    planOf(leaning)->totals.fixed.rms, 1e-4);
        for (const QString outlet : {"40", "40x0", "a x b", "15 15 15"}) {
            VERIFY_CONTAINS(inputErrorOf([&] {
                                planOf(leaning, {"nozzle.kind=fixed", "nozzle.outlet=" + outlet});
                            }),
                            "nozzle.outlet");
        }
    }

    void aLopsidedOutletKeepsItsShapedSideOutwards()
    {
        const auto plan = planOf(cone(200, 10, 90),
                                 {"nozzle.kind=fixed", "slicing.walls=1", "slicing.infill=none",
                                  "nozzle.outlet=15,15,15,15,15,15,17.4,16.4,15.5,14.5,13.6,12.8"});
        VERIFY_SOUND(*plan);
        QVERIFY(std::ranges::none_of(
            plan->points(), [](const PathPoint& point) { return point.faces == Faces::Left; }));
        const auto upright = planOf(cone(200, 10, 90), {"nozzle.kind=fixed"});
        VERIFY_AT_MOST(plan->totals.shaped.rms, upright->totals.shaped.rms / 3);
    }

    void aRoundNozzlesProgramNeverTurnsAndPumpsThePlannedVolume_data()
    {
        QTest::addColumn<QString>("dialect");
        for (const char* dialect :
             {"krl", "rapid", "urscript", "linuxcnc", "grblhal", "marlin", "reprapfirmware"})
            QTest::newRow(dialect) << dialect;
    }

    void aRoundNozzlesProgramNeverTurnsAndPumpsThePlannedVolume()
    {
        QFETCH(QString, dialect);
        const auto plan =
            planOf(cone(150, 0, 30),
                   example + QStringList{"machine.dialect=" + dialect, "program.pump_stop_lead=0"});
        const QString program = programOf(*plan);
        QVERIFY(!needsPlateTable(plan->settings) &&
                !program.contains("plate", Qt::CaseInsensitive));
        QVERIFY(!program.contains(" A0") && !program.contains(" C0"));
        const Run run = readBack(program, plan->settings);
        QCOMPARE(run.strangeLines, QStringList());
        double volume = 0;
        auto move = plan->moves.begin(); // LinuxCNC takes longer over one than its feed says.
        for (const Step& step : run.steps) {
            VERIFY_NEAR(step.yaw, 0, 0.01);
            if (step.pumpRate > 0)
                volume += step.pumpRate *
                          (move == plan->moves.end() ? step.duration : (*move++).duration);
        }
        VERIFY_NEAR(volume / (plan->totals.pathLength * exampleArea / 1000), 1, 0.06);
        VERIFY_NEAR(volume / 1000, plan->totals.volume, 0.01 * plan->totals.volume);
    }

    void eachKindPrintsOnTheVirtualPrinter_data()
    {
        QTest::addColumn<QStringList>("settings");
        QTest::newRow("fixed") << QStringList{"nozzle.kind=fixed"};
        QTest::newRow("round") << QStringList{"round-gantry"};
        QTest::newRow("interlocked") << QStringList{"round-gantry", "slicing.interlock=true"};
    }

    void eachKindPrintsOnTheVirtualPrinter()
    {
        QFETCH(QStringList, settings);
        const auto plan = planOf(cuboid({}, {300, 76, 45}), settings);
        VirtualPrinter printer(*plan, nullptr);
        bool platesMove = false;
        printer.nozzle.onWrite = [&](const NozzleCommand& command) {
            platesMove = platesMove || command.plates != Plates{};
        };
        PrintController& corbel = printer.loop.controller();
        for (corbel.print(0, false); isUnderWay(corbel.state()); printer.step())
            QVERIFY2(corbel.state() != PrintState::Faulted,
                     qPrintable(corbel.status().fault.value_or(Fault()).message));
        QCOMPARE(corbel.state(), PrintState::Finished);
        QVERIFY(!platesMove);
        VERIFY_NEAR(corbel.status().volume / plan->totals.volume, 1, 0.02);
    }

    void aPositionFrozenAtAnIrisCornerIsAnsweredInTime()
    {
        const auto plan = planOf(
            prism({{0, 0}, {200, 0}, {200, 200}, {182, 200}, {182, 18}, {0, 18}}, {0, 0, 24}),
            {"ornament-gantry", "program.pump_start_lead=2"});
        QCOMPARE(plan->totals.pumpStarts, 2);
        const auto restart = std::ranges::find(plan->points(), 1, &PathPoint::path);
        VirtualPrinter printer(*plan, nullptr);
        PrintController& corbel = printer.loop.controller();
        corbel.print(0, false);
        while (printer.robot.planTime() < plan->timing[restart - plan->points().begin()].time) {
            printer.step();
            QVERIFY(corbel.state() != PrintState::Faulted);
        }
        // The flow restarts 0.1 s early; the long wait is only for a stripe's start.
        printer.robot.condition.frozen = true;
        for (const double end = printer.now() + 0.1 + 0.5; printer.now() < end;)
            printer.step();
        QVERIFY(corbel.state() == PrintState::Faulted && !printer.nozzle.pumpPermitted());
    }

    void aGantryWithNoPlatesPrintsWithNoNozzleLink()
    {
        const auto plan = planOf(cuboid({}, {120, 40, 15}), {"round-gantry"});
        const auto gantry = MotionPeer::make("marlin", *plan);
        PrintSession session(plan, NamedLinks{{}, gantry->link() + "?timeout=30"});
        session.print();
        QVERIFY(eventually(
            [&] { return !isUnderWay(session.status().state) || session.status().fault; }));
        QCOMPARE(session.status().state, PrintState::Finished);
        QVERIFY(std::ranges::none_of(readiness(*plan, session.status()),
                                     [](const ReadinessCheck& check) {
                                         return check.key == "nozzle_link" || check.key == "plates";
                                     }));

        VERIFY_CONTAINS(inputErrorOf([&] {
                            checkLinks(NamedLinks{{}, "kvp:127.0.0.1:7000"}, plan->settings);
                        }),
                        "PLC");
        VERIFY_CONTAINS(inputErrorOf([] {
                            checkLinks(NamedLinks{{}, "grbl:port"}, settingsOf({"lab-gantry"}));
                        }),
                        "plates need a link");
    }

    void aRoundPlanExportsWhatSuitsIt()
    {
        const QString folder = scratchPath("round");
        const CommandResult result =
            runCorbel({"plan", sourcePath("resources/samples/leaning-wall.stl"), "--printer",
                       "round-gantry", "--out", folder, "--export", "program,csv,html"});
        QVERIFY2(result.status == 0, qPrintable(result.err));
        QVERIFY(!QFileInfo::exists(folder + "/plates.csv"));
        VERIFY_CONTAINS(readFile(folder + "/path.csv", 1 << 26),
                        ",bead_width,contact_width,notch_depth,");
        const QString page = readFile(folder + "/report.html", 1 << 26);
        VERIFY_CONTAINS(page, "Alhussain");
        QVERIFY(!page.contains("Plate speed") && !page.contains("Fixed outlet"));
        // Eq. 4 solved for 40 mm from 24 mm at 15 mm high.
        const double h = 15.0 / 24;
        const QJsonObject summary =
            QJsonDocument::fromJson(readFile(folder + "/summary.json", 1 << 20)).object();
        VERIFY_NEAR(summary["flow_ratio"].toDouble(),
                    h * (40.0 / 24 - 0.0139 - 0.2784 * h) / 0.7188, 1e-5);
    }
};

CORBEL_TEST(NozzleKindsTest)
#include "NozzleKindsTest.moc"
