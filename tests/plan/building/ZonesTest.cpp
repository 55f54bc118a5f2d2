#include "core/foundation/geometry/Clipping.h"
#include "core/foundation/geometry/Triangulation.h"
#include "core/model/import/Transform.h"
#include "core/plan/planner/Plan.h"
#include "core/plan/stability/Stability.h"
#include "tests/support/Houses.h"
#include "tests/support/Parts.h"
#include "tests/support/Walls.h"

using namespace corbel;
using namespace corbel::test;

namespace {

/// The highest middle of a bead in each square of 5 mm.
struct Standing {
    static constexpr double cell = 5;
    std::unordered_map<long, double> tops;
    double highest = 0;

    static long keyOf(Vec2 at)
    {
        return std::lround(at.x / cell) * 100000 + std::lround(at.y / cell);
    }

    void add(Vec3 from, Vec3 to)
    {
        const int steps = 1 + static_cast<int>(distance(from, to) / (4 * cell));
        for (int k = 1; k <= steps; ++k)
            tops[keyOf(mix(from, to, 1.0 * k / steps).xy())] = to.z;
        highest = std::max(highest, to.z);
    }

    double near(Vec2 at, double reach) const
    {
        double top = 0;
        const int cells = static_cast<int>(reach / cell);
        for (int x = -cells; x <= cells; ++x) {
            for (int y = -cells; y <= cells; ++y) {
                const auto found = tops.find(keyOf(at + Vec2{x * cell, y * cell}));
                if (found != tops.end() && x * x + y * y <= cells * cells)
                    top = std::max(top, found->second);
            }
        }
        return top;
    }
};

} // namespace

class ZonesTest : public QObject {
    Q_OBJECT

private slots:
    void aSlowLayerIsOfferedZonesThatCureIt()
    {
        const QStringList slow{"job.lintels=true", "material.cold_joint_time=420"};
        const auto whole = planOf(bungalow(), onSite(slow));
        const auto cold = warningOf(*whole, "cold_joint");
        QVERIFY(cold && cold->remedy);
        QVERIFY(cold->remedy->assignments.front().startsWith("job.zones="));

        const auto zoned = planOf(bungalow(), onSite(slow + cold->remedy->assignments));
        QVERIFY(!warningOf(*zoned, "cold_joint"));
        QVERIFY(!warningOf(*zoned, "collision"));
        VERIFY_AT_MOST(zoned->stability->longestJoint(), 420);
        VERIFY_AT_MOST(lengthOf(zoned->onAir), 1);
        QCOMPARE(zoned->fittings.lintels.size(), whole->fittings.lintels.size());
        VERIFY_NEAR(zoned->totals.volume / whole->totals.volume, 1.02, 0.04);
        for (const ZoneJoint& joint : zoned->fittings.zones.joints) {
            QVERIFY(joint.site != ZoneJoint::Site::Wall);
            for (const Lintel& lintel : zoned->fittings.lintels)
                VERIFY_AT_MOST(areaOf(intersection({joint.gap}, lintel.outline)), 50);
        }
        for (const Lintel& lintel : zoned->fittings.lintels)
            VERIFY_NEAR(zoned->sliceOf(lintel.layer).bottom, lintel.top, 1e-6);
    }

    void theHeadKeepsClearOfAllThatStands_data()
    {
        QTest::addColumn<QStringList>("changes");
        QTest::newRow("two") << QStringList{"job.zones=2"};
        QTest::newRow("five, in days") << QStringList{"job.zones=5", "job.shift_length=20000"};
        QTest::newRow("plates") << QStringList{"site-gantry", "job.zones=3"};
    }

    /// Follows the nozzle over a map of the heights that stand.
    void theHeadKeepsClearOfAllThatStands()
    {
        QFETCH(QStringList, changes);
        const auto plan = planOf(bungalow(), onSite(changes << "job.lintels=true"
                                                            << "machine.free_height=300"));
        const double radius = plan->nozzle->radius(plan->settings.nozzle);
        Standing standing;
        double deepest = 0;
        for (const Operation& operation : plan->operations) {
            for (std::size_t k = 1; k < operation.way.size(); ++k) {
                const Vec3 from = operation.way[k - 1].position;
                const Vec3 to = operation.way[k].position;
                QVERIFY(from.xy() == to.xy() || std::min(from.z, to.z) > standing.highest);
            }
            for (std::size_t i = operation.points.first + 1; i < operation.points.last; ++i) {
                const PathPoint& point = plan->points()[i];
                deepest = std::max(deepest, standing.highest - point.position.z);
                VERIFY_AT_MOST(standing.near(point.position.xy(), radius + point.width / 2 - 8),
                               point.position.z + 1);
                standing.add(plan->points()[i - 1].position, point.position);
            }
        }
        VERIFY_AT_MOST(deepest, 300 - 30);
        QVERIFY(deepest > 200);
        VERIFY_NEAR(standing.highest, 2700, 1e-6);
    }

    void aZoneStandsAsItWouldAlone()
    {
        const Mesh one = cuboid({}, {2000, 60, 440});
        Mesh two = one;
        appendTransformed(two, one, Transform{.origin = {0, 1500, 0}});
        const QStringList soft{"site-round", "process.speed=100", "machine.free_height=5000"};
        const auto alone = planOf(one, soft);
        const auto inTurn = planOf(two, soft + QStringList{"job.zones=2"});
        const std::size_t count = alone->stability->layers.size();
        QCOMPARE(inTurn->stability->layers.size(), 2 * count);
        QVERIFY(inTurn->fittings.zones.joints.empty());
        for (const std::size_t layer : {count - 1, 2 * count - 1})
            VERIFY_NEAR(inTurn->stability->layers[layer].margins.least() /
                            alone->stability->layers.back().margins.least(),
                        1, 0.03);
    }

    void aZoneThatIsTakenUpLoadsItsOwnFreshLayers()
    {
        const Mesh one = cuboid({}, {2000, 60, 440});
        Mesh two = one;
        appendTransformed(two, one, Transform{.origin = {0, 1500, 0}});
        // Mortar that never gains strength falls at the same height, whatever the order.
        const QStringList dead{"site-round", "material.structuration=0", "material.stiffening=0",
                               "machine.free_height=100"};
        const auto alone = planOf(one, dead);
        const auto inTurn = planOf(two, dead + QStringList{"job.zones=2"});
        VERIFY_NEAR(inTurn->stability->leastMargin() / alone->stability->leastMargin(), 1, 0.02);
    }

    void aRoundWallIsCutWhereItHasTo()
    {
        Region ring(2);
        for (int angle = 0; angle < 360; angle += 2) {
            ring[0].push_back(directionOf(angle) * 3000);
            ring[1].push_back(directionOf(-angle) * 2700);
        }
        const auto plan = planOf(extruded(ring, 600), onSite({"job.zones=3"}));
        QCOMPARE(plan->fittings.zones.joints.size(), 3U);
        for (const Region& area : plan->fittings.zones.areas)
            VERIFY_NEAR(areaOf(area) / (std::numbers::pi * (3000 * 3000 - 2700 * 2700) / 3), 1,
                        0.12);
    }

    void whatCannotBeDividedIsRefused()
    {
        const Mesh block = cuboid({}, {1500, 1500, 100});
        VERIFY_CONTAINS(inputErrorOf([&] { planOf(block, onSite({"job.zones=2"})); }),
                        "cannot be divided");
        VERIFY_CONTAINS(inputErrorOf([&] {
                            planOf(bungalow(), onSite({"job.zones=2", "machine.free_height=40"}));
                        }),
                        "machine.free_height");
    }
};

CORBEL_TEST(ZonesTest)

#include "ZonesTest.moc"
