#include "core/foundation/geometry/Shapes.h"
#include "core/plan/job/Stops.h"
#include "core/plan/planner/Plan.h"
#include "core/plan/stability/Stability.h"
#include "tests/output/programs/ReadBack.h"
#include "tests/support/Houses.h"
#include "tests/support/Parts.h"
#include "tests/support/Walls.h"

using namespace corbel;
using namespace corbel::test;

namespace {

/// Four walls of 300 mm, 4 by 3 m and 400 mm high.
Mesh room()
{
    return together({cuboid({}, {4000, 301, 400}), cuboid({0, 2699, 0}, {4000, 3000, 400}),
                     cuboid({0, 1, 0}, {300, 2999, 400}), cuboid({3700, 1, 0}, {4000, 2999, 400})});
}

/// Of the beads behind the faces that end within a box, as seen from above.
double hiddenLengthIn(const Plan& plan, const Box& box)
{
    double length = 0;
    for (std::size_t i = 0; i < plan.points().size(); ++i) {
        const Vec3 at = plan.points()[i].position;
        if (plan.toolpath->beadTo(i) && plan.points()[i].role == Role::Infill && at.x > box.min.x &&
            at.x < box.max.x && at.y > box.min.y && at.y < box.max.y)
            length += plan.toolpath->stepTo(i);
    }
    return length;
}

} // namespace

class CavityWallTest : public QObject {
    Q_OBJECT

private slots:
    void tiesCrossTheCavityAtTheirSpacing()
    {
        const auto plan = planOf(cuboid({}, {5000, 300, 1000}),
                                 onSite({"slicing.tie_spacing=500", "slicing.tie_layers=12"}));
        QCOMPARE(plan->fittings.tieCourses.size(), 4);
        const TieCourse& course = plan->fittings.tieCourses[2];
        QCOMPARE(course.layer, 36);
        std::vector places{plan->part->bounds.min.x, plan->part->bounds.max.x};
        for (const auto& [from, to] : course.ties) {
            VERIFY_NEAR(from.x, to.x, 1e-6);
            VERIFY_NEAR(std::abs(from.y - to.y), 300 - 2 * 50 * 0.25, 6);
            places.push_back(from.x);
        }
        std::ranges::sort(places);
        for (std::size_t k = 1; k < places.size(); ++k)
            VERIFY_AT_MOST(places[k] - places[k - 1], k + 1 < places.size() ? 500 : 700);
        VERIFY_NEAR(plan->fittings.insulation, 4.9 * 0.2 * 1000, 15);
        VERIFY_CONTAINS(tiesDue(*plan, 35), "Lay 10 ties");
        QCOMPARE(programOf(*plan).count("Lay 10 ties on this layer"), 4);
        QCOMPARE(std::ranges::count_if(plan->operations, &Operation::awaitsOperator), 0);
    }

    void tiesMayStopThePrint()
    {
        const auto plan = planOf(cuboid({}, {2000, 300, 1000}), onSite({"job.tie_stops=true"}));
        const Run run = readBack(programOf(*plan), plan->settings);
        QCOMPARE(run.halts.size(), 2);
        VERIFY_CONTAINS(run.halts[1].message, "Before layer 41: Lay 3 ties");
    }

    void noMortarBridgesAClosedCavity()
    {
        const auto plan = planOf(room(), onSite());
        QCOMPARE(hiddenLengthIn(*plan, plan->part->bounds), 0);
        QVERIFY(plan->onAir.empty() && !warningOf(*plan, "extra_starts"));
    }

    void closerTiesLetALeafStandHigher()
    {
        const auto marginWith = [](const QStringList& changes) {
            return planOf(cuboid({}, {8000, 300, 1200}), onSite(changes)
                                                             << "material.modulus=1000000")
                ->stability->leastMargin();
        };
        const double loose = marginWith({"slicing.infill=none"});
        const double tied = marginWith({});
        QVERIFY(tied > 1.05 * loose);
        QVERIFY(marginWith({"slicing.tie_spacing=300", "slicing.tie_layers=5"}) > 1.2 * tied);
    }

    void eachCornerGetsACellOfTheCavitysWidth()
    {
        const auto plan = planOf(room(), onSite({"slicing.grout_cells=true"}));
        VERIFY_NEAR(plan->fittings.grout, 4 * 2.03 * 2.03 * 4, 3);
        QCOMPARE(lengthOf(plan->onAir), 0);
        VERIFY_AT_MOST(plan->totals.pumpStarts, 20);
    }

    void outerWallsAndPartitionsDiffer_data()
    {
        QTest::addColumn<QStringList>("changes");
        QTest::addRow("by place") << QStringList{"slicing.build_ups=Partitions: zigzag"};
        QTest::addRow("the rest solid")
            << QStringList{"slicing.build_ups=outer: ties", "slicing.infill=solid"};
        QTest::addRow("by number") << QStringList{"slicing.build_ups=5: solid"};
    }

    void outerWallsAndPartitionsDiffer()
    {
        QFETCH(QStringList, changes);
        const auto plan = planOf(together({room(), cuboid({1900, 299, 0}, {2140, 2701, 400})}),
                                 onSite(changes) << "slicing.tie_layers=10");
        const Vec3 corner = plan->part->bounds.min;
        QVERIFY(hiddenLengthIn(*plan, {corner + Vec3{1900, 300, 0},
                                       corner + Vec3{2140, 2700, 400}}) > 20 * 2400);
        QCOMPARE(hiddenLengthIn(*plan, {corner, corner + Vec3{1700, 3000, 400}}), 0);
        for (const auto& [from, to] : plan->fittings.tieCourses.at(0).ties)
            VERIFY_NEAR(distance(from, to), 275, 6);
        QCOMPARE(lengthOf(plan->onAir), 0);
    }

    void aWrongBuildUpIsRefused()
    {
        const auto errorOf = [](const QString& text) {
            return inputErrorOf([&] { planOf(room(), onSite({"slicing.build_ups=" + text})); });
        };
        VERIFY_CONTAINS(errorOf("garage: solid"), "no such wall");
        VERIFY_CONTAINS(errorOf("outer: straw"), "none, solid, zigzag or ties");
    }
};

CORBEL_TEST(CavityWallTest)

#include "CavityWallTest.moc"
