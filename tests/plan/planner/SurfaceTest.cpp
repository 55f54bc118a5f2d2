#include "core/foundation/base/Task.h"
#include "core/plan/planner/Planner.h"
#include "tests/plan/planner/Soundness.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

namespace corbel::test {
namespace {

using Radius = std::function<double(double angle, double z)>;

/// The distance along a level line to the surface, by bisection.
double trueDistance(const Radius& radius, Vec3 from, Vec2 direction)
{
    const auto isInside = [&](double way) {
        const Vec2 point = from.xy() + direction * way;
        return length(point) < radius(degrees(std::atan2(point.y, point.x)), from.z);
    };
    double low = -30;
    double high = 60;
    for (int i = 0; i < 40; ++i)
        (isInside((low + high) / 2) == isInside(-30) ? low : high) = (low + high) / 2;
    return low;
}

struct Errors {
    double target = 0;
    double shaped = 0;
    double fixed = 0;
    int count = 0;
};

/// The rms against a surface in closed form, over the beads that show it on these sides. A surface
/// with no thickness lies half a bead from each side.
Errors errorsOf(const Plan& plan, const Radius& radius, Faces faces, int firstLayer = 0,
                int lastLayer = INT_MAX)
{
    Errors errors;
    for (std::size_t i = 0; i < plan.points().size(); ++i) {
        const PathPoint& point = plan.points()[i];
        if (point.faces != faces || point.layer < firstLayer || point.layer > lastLayer)
            continue;
        for (int k = 0; k < sectionPoints; ++k) {
            const Side side = k < pointsPerSide ? Side::Left : Side::Right;
            if (!shows(faces, side))
                continue;
            const Vec3 from = point.position - plan.part->offset -
                              Vec3{0, 0, point.height * (k % pointsPerSide) / 5.0};
            const double truth =
                trueDistance(radius, from,
                             directionOf(point.yaw + (side == Side::Left ? 90 : -90))) +
                (faces == Faces::Both ? point.width / 2 : 0);
            errors.target += std::pow(plan.toolpath->targets[i][k] - truth, 2);
            errors.shaped += std::pow(plan.bead(i)[k] - truth, 2);
            errors.fixed += std::pow(plan.bead(i, Outlet::Fixed)[k] - truth, 2);
            ++errors.count;
        }
    }
    for (double* sum : {&errors.target, &errors.shaped, &errors.fixed})
        *sum = std::sqrt(*sum / errors.count);
    return errors;
}

Radius coneRadius(double lean)
{
    return [=](double, double z) { return 300 + z * std::tan(radians(lean)); };
}

double vaseRadius(double angle, double z)
{
    return 250 + 25 * std::sin(z / 130) + 18 * std::cos(radians(6 * (angle - z / 12)));
}

} // namespace

class SurfaceTest : public QObject {
    Q_OBJECT

private slots:
    void beadsFollowCones_data()
    {
        QTest::addColumn<double>("lean");
        for (const int lean : {10, 5, 0, -5, -10, -15, -20})
            QTest::addRow("%d", lean) << double(lean);
    }

    // The robot's wrist makes the layers run anticlockwise and clockwise in turn.
    void beadsFollowCones()
    {
        QFETCH(double, lean);
        const auto plan = planOf(cone(300, lean, 150), {"slicing.infill=none"});
        VERIFY_SOUND(*plan);
        for (const Faces faces : {Faces::Left, Faces::Right}) {
            const Errors errors = errorsOf(*plan, coneRadius(lean), faces);
            qInfo("targets %.3f, shaped %.3f, fixed %.3f", errors.target, errors.shaped,
                  errors.fixed);
            QVERIFY(errors.count > 2000);
            VERIFY_AT_MOST(errors.target, 0.1);
            VERIFY_AT_MOST(errors.shaped, 0.2);
            VERIFY_NEAR(plan->totals.shaped.rms, errors.shaped, 0.02);
            VERIFY_NEAR(plan->totals.fixed.rms, errors.fixed, 0.02);
        }
        QVERIFY(!warningOf(*plan, "beyond_plates"));
        QVERIFY(!warningOf(*plan, "on_air"));
    }

    void beadsFollowATwistedVase()
    {
        const auto plan = planOf(revolved(vaseRadius, 450, 360, 150), {"slicing.infill=none"});
        VERIFY_SOUND(*plan);
        for (const Faces faces : {Faces::Left, Faces::Right}) {
            const Errors errors = errorsOf(*plan, vaseRadius, faces);
            qInfo("targets %.3f, shaped %.3f, fixed %.3f", errors.target, errors.shaped,
                  errors.fixed);
            QVERIFY(errors.count > 5000);
            VERIFY_AT_MOST(errors.target, 0.1);
            VERIFY_AT_MOST(errors.shaped, 0.3);
        }
    }

    void aSurfaceIsShapedOnBothSides()
    {
        const auto plan = planOf(cone(300, 8, 150, Closure::Tube));
        VERIFY_SOUND(*plan);
        const Errors errors = errorsOf(*plan, coneRadius(8), Faces::Both);
        QVERIFY(errors.count > 10000);
        VERIFY_AT_MOST(errors.target, 0.1);
        VERIFY_AT_MOST(errors.shaped, 0.2);
    }

    void aSpiralFollowsASlopeWithNoJump()
    {
        const auto plan = planOf(cone(300, -20, 150), {"site-gantry", "slicing.spiral=true"});
        VERIFY_SOUND(*plan);
        QCOMPARE(plan->totals.pumpStarts, 1);
        const Errors errors = errorsOf(*plan, coneRadius(-20), Faces::Right, 1, 8);
        VERIFY_AT_MOST(errors.target, 0.1);
        VERIFY_AT_MOST(errors.shaped, 0.2);

        // A helix: the height follows the heading, and the radius follows the height.
        const PathPoints& points = plan->points();
        for (const PathPoint& point : points) {
            const double turns = (point.yaw - points.front().yaw) / 360;
            VERIFY_NEAR(point.position.z, std::min(15 + 15 * turns, 150.0), 0.1);
            const double below = turns < 1 ? 0 : 15 * turns;
            if (std::abs(turns - 1) > 0.01)
                VERIFY_NEAR(point.position.z - point.height, below, 0.1);
            if (turns > 1 && turns < 9) {
                VERIFY_NEAR(length((point.position - plan->part->offset).xy()),
                            coneRadius(-20)(0, point.position.z - 7.5) - 50.0 / 3, 0.15);
            }
        }
        QCOMPARE(points.back().position.z, 150.0);
    }

    void everyTargetHasTheBeadsArea()
    {
        // The ribs bulge within a layer, so the cut halfway up does not place the path alone.
        const auto ribbed = [](double, double z) { return 300 + 1.5 * std::cos(radians(24 * z)); };
        const auto plan =
            planOf(revolved(ribbed, 60, 180, 60),
                   {"process.flow_ratio=1.2", "slicing.walls=1", "slicing.infill=none"});
        for (std::size_t i = 0; i < plan->points().size(); ++i) {
            const PathPoint& point = plan->points()[i];
            VERIFY_NEAR(areaOf(plan->toolpath->targets[i]), 540,
                        point.role == Role::Outer ? 7 : 0.01);
            if (point.role == Role::Outer && std::abs(point.position.y - plan->part->offset.y) > 60)
                VERIFY_NEAR(length((point.position - plan->part->offset).xy()), 300 - 18, 0.1);
        }
    }

    void whatThePlatesCannotReachIsReported()
    {
        const auto plan = planOf(cone(300, 35, 90), {"slicing.infill=none"});
        VERIFY_SOUND(*plan);
        const auto warning = warningOf(*plan, "beyond_plates");
        QVERIFY(warning && warning->place);
        VERIFY_CONTAINS(warning->message, "overhangs by 35°");
        const Errors errors = errorsOf(*plan, coneRadius(35), Faces::Right);
        VERIFY_NEAR(plan->totals.shaped.rms, errors.shaped, 0.02);
        QVERIFY(errors.shaped > 0.5 && errors.shaped < errors.fixed / 2);
    }

    void slowPlatesAreNamedAsTheCause()
    {
        const auto plan = planOf(revolved(vaseRadius, 60, 180, 20),
                                 {"nozzle.plate_speed=0.5", "process.tolerance=0.3"});
        VERIFY_SOUND(*plan);
        QVERIFY(warningOf(*plan, "beyond_plates"));
        VERIFY_CONTAINS(warningOf(*plan, "beyond_plates")->message, "cannot move fast enough");
    }

    void aFlowTrimGoesToTheHiddenSide()
    {
        const auto plan = planOf(cone(300, -10, 30), {"slicing.infill=none"});
        for (std::size_t i = 0; i < plan->points().size(); ++i) {
            for (const double trim : {0.93, 1.0, 1.07}) {
                const Section bead = plan->bead(i, plan->solvePlates(i, trim), trim);
                VERIFY_NEAR(areaOf(bead), 500 * trim, 0.1);
                VERIFY_AT_MOST(
                    deviationOf(bead, plan->toolpath->targets[i], plan->points()[i].faces).rms,
                    0.2);
            }
        }
    }

    void threadsDoNotChangeThePlan()
    {
        const Mesh vase = revolved(vaseRadius, 300, 120, 30);
        const auto one = planOf(vase, {}, 1);
        const auto five = planOf(vase, {}, 5);
        QVERIFY(one->plates == five->plates && one->toolpath->targets == five->toolpath->targets);
        for (std::size_t i = 0; i < one->points().size(); ++i) {
            QVERIFY(one->points()[i].position == five->points()[i].position);
            QVERIFY(one->timing[i].time == five->timing[i].time);
        }
        QVERIFY(one->totals.volume == five->totals.volume);
        QVERIFY(one->totals.shaped.rms == five->totals.shaped.rms);
    }

    void aChangedSettingRerunsOnlyLaterStages()
    {
        const auto model = std::make_shared<const Model>(modelOf("cone", cone(200, 0, 60)));
        Planner planner;
        Task task;
        const auto first = planner.plan(model, settingsOf({}), task);
        const auto faster = planner.plan(model, settingsOf({"process.speed=100"}), task);
        QVERIFY(faster->toolpath == first->toolpath && faster->plateControl == first->plateControl);
        QVERIFY(faster->totals.time < 0.8 * first->totals.time);

        const auto hollow = planner.plan(model, settingsOf({"slicing.infill=none"}), task);
        QVERIFY(hollow->layers == first->layers && hollow->toolpath != first->toolpath);
        const auto lower = planner.plan(model, settingsOf({"slicing.layer_height=10"}), task);
        QVERIFY(lower->part == first->part && lower->layers->size() == 6);
        QCOMPARE(planner.plan(model, settingsOf({"model.scale=2"}), task)->layers->size(), 8U);
    }

    void planningCanBeCancelledAtAnyStageAndGoOn()
    {
        const auto model = std::make_shared<const Model>(modelOf("cone", cone(200, 5, 150)));
        const double volume = planOf(cone(200, 5, 150))->totals.volume;
        for (const double share : {0.1, 0.4, 0.6, 0.8}) {
            Planner planner;
            Task task(
                [&](const QString&, double done) {
                    if (done >= share)
                        task.cancel();
                },
                1);
            QVERIFY_THROWS_EXCEPTION(Cancelled, planner.plan(model, settingsOf({}), task));
            Task again;
            QCOMPARE(planner.plan(model, settingsOf({}), again)->totals.volume, volume);
        }
    }
};

CORBEL_TEST(SurfaceTest)

} // namespace corbel::test

#include "SurfaceTest.moc"
