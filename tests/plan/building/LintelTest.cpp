#include "core/foundation/geometry/Shapes.h"
#include "core/foundation/geometry/Triangulation.h"
#include "core/plan/planner/Plan.h"
#include "core/plan/stability/Stability.h"
#include "tests/support/Houses.h"
#include "tests/support/Parts.h"
#include "tests/support/Walls.h"

using namespace corbel;
using namespace corbel::test;

namespace {

std::shared_ptr<const Plan> withLintels(const Mesh& mesh, const QStringList& changes = {})
{
    return planOf(mesh, onSite(changes) << "job.lintels=true");
}

std::vector<int> stopLayersOf(const Job& job)
{
    std::vector<int> layers;
    for (const Operation& operation : job.operations) {
        if (operation.kind == Operation::Kind::Stop)
            layers.push_back(operation.layer);
    }
    return layers;
}

} // namespace

class LintelTest : public QObject {
    Q_OBJECT

private slots:
    void aSeatThatReachesACrossWallLeavesNoBeadOverItsCavity()
    {
        // The door's jamb is 175 mm from the cross wall, and the bearing is 200 mm.
        const QString drawing = drawingOf(
            {{"Walls", {{1200, 0}, {4000, 0}, {4000, 3000}, {0, 3000}, {0, 0}, {300, 0}}}});
        const auto plan =
            planOfFile(drawing, onSite({"model.lines=walls", "model.wall_thickness=250",
                                        "model.thickness=2700", "model.door_head=2100",
                                        "job.lintels=true", "job.lintel_bearing=200"}));
        QCOMPARE(plan->fittings.lintels.size(), 1U);
        QCOMPARE(lengthOf(plan->onAir), 0);
    }

    void aLintelHasItsBearingAndAFreeSeat()
    {
        const auto plan = withLintels(wallWith({}, {4000, 300, 1400}, {{1500, 2500, 405, 993}}),
                                      {"job.lintel_bearing=200"});
        const Lintel& lintel = plan->fittings.lintels.at(0);
        VERIFY_NEAR(lintel.span, 1000, 0.1);
        VERIFY_NEAR(lintel.length, 1400, 0.1);
        VERIFY_NEAR(lintel.volume(), 1400 * 300 * 100, 1e4);
        VERIFY_NEAR(lintel.bottom - lintel.designedHead, 7, 1e-6);
        VERIFY_NEAR(lintel.sill - lintel.designedSill, -5, 1e-6);
        VERIFY_CONTAINS(warningOf(*plan, "lintels")->message, "by up to 7.0 mm");
        QCOMPARE(stopLayersOf(*plan), std::vector{55});
        QVERIFY(plan->onAir.empty());
        const double middle = plan->part->bounds.centre().x;
        for (const PathPoint& point : plan->points()) {
            if (point.layer >= 50 && point.layer < 55)
                VERIFY_AT_MOST(700, std::abs(point.position.x - middle) - point.width / 2);
        }
    }

    void theRemedyForBeadsOverAnOpeningIsLintels()
    {
        const Warning air = warningOf(*planOf(doorway(), onSite()), "on_air").value();
        QVERIFY(!warningOf(*planOf(doorway(), onSite(air.remedy.value().assignments)), "on_air"));
    }

    void theBungalowStopsOnceForItsElevenLintels_data()
    {
        QTest::addColumn<QStringList>("changes");
        QTest::addRow("cavity") << QStringList();
        QTest::addRow("turned") << QStringList{"model.rotate_z=27"};
        QTest::addRow("truss") << QStringList{"slicing.infill=zigzag"};
        QTest::addRow("solid") << QStringList{"slicing.infill=solid"};
        QTest::addRow("cells") << QStringList{"slicing.grout_cells=true"};
        QTest::addRow("plates in the joint") << QStringList{"job.lintel_depth=0"};
    }

    void theBungalowStopsOnceForItsElevenLintels()
    {
        QFETCH(QStringList, changes);
        const auto plan = withLintels(bungalow(), changes);
        double spans = 0;
        for (const Lintel& lintel : plan->fittings.lintels)
            spans += lintel.span;
        QCOMPARE(plan->fittings.lintels.size(), 11);
        VERIFY_NEAR(spans, 5 * 1500 + 2100 + 5 * 900, 5);
        QCOMPARE(stopLayersOf(*plan).size(), 1);
        QCOMPARE(lengthOf(plan->onAir), 0);
    }

    void aCrossWallAtTheSideOfAnOpeningIsNoJamb()
    {
        for (const double at : {1450.0, 1900.0}) {
            const auto plan =
                withLintels(together({wallWith({}, {4000, 300, 1000}, {{1500, 2500, 200, 600}}),
                                      cuboid({at, 300, 0}, {at + 150, 2000, 1000})}));
            const Lintel& lintel = plan->fittings.lintels.at(0);
            VERIFY_NEAR(lintel.length, 1300, 1);
            VERIFY_NEAR(lintel.width, 300, 1);
            QVERIFY(!lintel.bent);
        }
    }

    void aCornerWindowGetsABentOne()
    {
        const auto plan = withLintels(together(
            {cuboid({}, {1000, 300, 600}), cuboid({1700, 1000, 0}, {2000, 2000, 600}),
             cuboid({0, 0, 600}, {2000, 300, 1000}), cuboid({1700, 1, 600}, {2000, 2000, 1000})}));
        const Lintel& lintel = plan->fittings.lintels.at(0);
        QVERIFY(lintel.bent && warningOf(*plan, "lintel_bent"));
        VERIFY_NEAR(lintel.span, 850 + 850, 1);
    }

    void twoLintelsShareAMullion()
    {
        const auto plan = withLintels(
            wallWith({}, {4000, 300, 1000}, {{800, 1900, 200, 600}, {2100, 3200, 200, 600}}));
        for (const Lintel& lintel : plan->fittings.lintels)
            VERIFY_NEAR(lintel.length, 1100 + 150 + 100, 1);
        QCOMPARE(plan->fittings.lintels.size(), 2);
        QVERIFY(warningOf(*plan, "lintel_bearing") && plan->onAir.empty());
    }

    void aLintelIsNoDeeperThanTheWallOverIt()
    {
        const auto plan = withLintels(wallWith({}, {3000, 300, 660}, {{1000, 2000, 0, 600}}));
        QCOMPARE(plan->fittings.lintels.at(0).depth(), 40);
        QVERIFY(warningOf(*plan, "lintel_shallow") && plan->onAir.empty());
    }

    void aRoundWindowGetsOneThatIsShapedToItsCrown()
    {
        Polygon hole;
        for (int angle = 360; angle > 0; angle -= 4)
            hole.push_back(Vec2{1500, 700} + directionOf(angle) * 500);
        const auto plan =
            withLintels(extruded({{{0, 0}, {3000, 0}, {3000, 1600}, {0, 1600}}, hole}, 300),
                        {"model.up=y", "slicing.infill=solid"});
        const Lintel& lintel = plan->fittings.lintels.at(0);
        QVERIFY(lintel.arched && plan->fittings.lintels.size() == 1);
        VERIFY_NEAR(lintel.bottom, 700 + 500 * std::sin(radians(40)), 30);
        QVERIFY(lintel.top >= 1200);
        QCOMPARE(lengthOf(plan->onAir), 0);
    }

    void aCurvedWallAndASurfaceGetOneToo()
    {
        Mesh curved = closedWall(
            [](double round, double up, int side) {
                return atHeight(directionOf(360 * round) * (2000 + 150 * side), 1000 * up);
            },
            120, 1);
        const auto tower = withLintels(curved, {"model.openings=door 2000 0 900 600"});
        VERIFY_NEAR(tower->fittings.lintels.at(0).span, 900, 10);
        QCOMPARE(lengthOf(tower->onAir), 0);

        Mesh sheet = loft(
            [](double along, double up) {
                return Vec3{3000 * along, 0, 900 * up};
            },
            3, 3, Closure::Sheet);
        std::erase_if(sheet.triangles, [&](const Triangle& triangle) {
            const Vec3 sum = sheet.vertices[triangle[0]] + sheet.vertices[triangle[1]] +
                             sheet.vertices[triangle[2]];
            return std::abs(sum.x / 3 - 1500) < 500 && sum.z / 3 < 600;
        });
        const auto screen = withLintels(sheet);
        VERIFY_NEAR(screen->fittings.lintels.at(0).length, 1300, 1);
        QCOMPARE(lengthOf(screen->onAir), 0);
    }

    void aLedgeGetsNone()
    {
        const auto plan = withLintels(
            together({cuboid({}, {1000, 300, 400}), cuboid({0, 0, 400}, {1600, 300, 600})}));
        QVERIFY(plan->fittings.lintels.empty() && warningOf(*plan, "on_air"));
    }

    // 1.3 x 0.25 x 0.1 m at 2400 kg/m3 is 78 kg. With a layer on it, that presses on two solid
    // seats of 150 x 250 mm with 11.7 kPa; the mortar bears the root of 3 times its yield stress.
    void theWallBearsItsWeight()
    {
        const auto planWith = [](int yield, const QStringList& more = {}) {
            return withLintels(doorway(),
                               QStringList{"slicing.infill=solid", "material.structuration=0",
                                           "stability.safety_factor=1",
                                           QString("material.static_yield=%1").arg(yield)} +
                                   more);
        };
        QVERIFY(warningOf(*planWith(6200), "lintel_sinks"));
        const auto plan = planWith(7600);
        QVERIFY(!warningOf(*plan, "lintel_sinks"));
        VERIFY_NEAR(plan->stability->structure->islandsIn(29).front().carried * 1800 / 1e9,
                    78 / 2.0, 0.1);
        QVERIFY(plan->stability->leastMargin() >
                1.1 * planWith(7600, {"job.lintel_density=8000"})->stability->leastMargin());

        const QStringList fresh{"material.structuration=2"};
        const Warning sinks = warningOf(*planWith(2000, fresh), "lintel_sinks").value();
        QVERIFY(!warningOf(*planWith(2000, fresh + sinks.remedy->assignments), "lintel_sinks"));
    }
};

CORBEL_TEST(LintelTest)

#include "LintelTest.moc"
