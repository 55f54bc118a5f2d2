#include "core/foundation/base/Task.h"
#include "core/plan/job/Fingerprint.h"
#include "core/plan/job/LinuxCncMotion.h"
#include "core/plan/job/Route.h"
#include "tests/support/Dice.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

using namespace corbel;
using namespace corbel::test;

namespace {

/// Along X at 60 mm/s, on a machine of 400 mm/s².
std::vector<Passage> rowOf(int count, double length, double turn, const QString& blend = "0.5")
{
    std::vector<Block> blocks(count);
    for (int k = 0; k < count; ++k)
        blocks[k] = {{k * length, 0, 0}, {(k + 1) * length, 0, 0}, turn, 0, 60};
    return runOnLinuxCnc(blocks, settingsOf({"site-gantry", "program.blend=" + blend}));
}

Mesh fiveLobes()
{
    return revolved(
        [](double angle, double z) { return 140 + 20 * std::cos(radians(5 * angle + z)); }, 60, 240,
        4);
}

} // namespace

/// Against closed forms. LinuxCncTest holds the same against LinuxCNC itself.
class LinuxCncTimingTest : public QObject {
    Q_OBJECT

private slots:
    void aMoveThatTurnsMustBeAbleToStopAtHalfTheAcceleration()
    {
        VERIFY_NEAR(rowOf(1, 600, 1)[0].duration(), 600.0 / 60 + 60.0 / 200, 1e-9);
        VERIFY_NEAR(rowOf(9, 18, 1)[4].duration(), 18.0 / 60, 1e-9);
        VERIFY_NEAR(rowOf(9, 2, 1)[4].duration(), 2 / std::sqrt(200 * 2), 1e-9);
    }

    void movesThatDoNotTurnKeepTheirFeed()
    {
        VERIFY_NEAR(rowOf(41, 2, 0)[20].duration(), 2.0 / 60, 1e-9);
    }

    void withNoBlendingAMoveThatTurnsHalts()
    {
        VERIFY_NEAR(rowOf(9, 18, 1, "0")[4].duration(), 18.0 / 60 + 60.0 / 400, 1e-9);
    }

    void aRowThatIsRunAgainComesOutAsIfItWereNew()
    {
        const Settings settings = settingsOf({"site-gantry"});
        for (unsigned seed = 0; seed < 200; ++seed) {
            Dice dice(seed);
            const double turning = dice(-0.3, 1.3); // The share of the blocks that turn.
            const double longest = dice(1, 60);
            std::vector<Block> earlier;
            std::vector<Block> blocks;
            for (Vec3 at; earlier.size() < 200; at = earlier.back().to) {
                const Vec3 way = atHeight(directionOf(dice(-9, 9)) * dice(0.5, longest), 0);
                earlier.push_back({at, at + way, dice(0, 1) < turning ? 2.0 : 0.0, 0, 150});
                blocks.push_back(earlier.back());
                if (const double change = dice(0, 1); change < 0.01) {
                    blocks.back().feed = 5;
                } else if (change < 0.02) {
                    blocks.push_back(earlier.back());
                    blocks.back().from = blocks.end()[-2].to = at + way * 0.3;
                }
            }
            QVERIFY(rerunOnLinuxCnc(blocks, earlier, runOnLinuxCnc(earlier, settings), settings) ==
                    runOnLinuxCnc(blocks, settings));
        }
    }

    void aRingIsAFewArcsAtFullSpeed()
    {
        const auto plan =
            planOf(cone(400, 0, 15), {"site-gantry", "slicing.walls=1", "slicing.infill=none"});
        VERIFY_AT_MOST(plan->moves.size(), 8);
        const double speed = plan->settings.process.speed;
        VERIFY_NEAR(plan->duration(), plan->totals.pathLength / speed, 1);
    }

    void aShareOfTheSpeedLengthensItsLayerAsMuch()
    {
        const auto plan = planOf(fiveLobes(), {"site-gantry", "slicing.infill=none"});
        Task task;
        const Job slowed = makeJob({"",
                                    plan->settings,
                                    plan->nozzle,
                                    plan->plateControl,
                                    plan->toolpath,
                                    {},
                                    {},
                                    {1, 0.5, 0.25, 1}},
                                   task);
        const auto timeOf = [](const Job& job, int layer) {
            const auto [first, last] = job.toolpath->layers[layer];
            return job.timing[last - 1].time - job.timing[first].time;
        };
        VERIFY_NEAR(timeOf(slowed, 1) / timeOf(*plan, 1), 2, 0.1);
        VERIFY_NEAR(timeOf(slowed, 2) / timeOf(*plan, 2), 4, 0.2);
        VERIFY_NEAR(timeOf(slowed, 3) / timeOf(*plan, 3), 1, 0.02);
    }

    void theMovesDoNotDependOnTheThreads()
    {
        QCOMPARE(fingerprintOf(*planOf(fiveLobes(), {"site-gantry"}, 1)),
                 fingerprintOf(*planOf(fiveLobes(), {"site-gantry"}, 5)));
    }

    void timedPointByPointItIsAnyOtherDialectsJob()
    {
        const auto plan = planOf(fiveLobes(), {"site-gantry", "job.stops=3"});
        const Job early = timedPointByPoint(*plan);
        QCOMPARE(fingerprintOf(early),
                 fingerprintOf(*planOf(fiveLobes(),
                                       {"site-gantry", "job.stops=3", "machine.dialect=grblhal"})));
        const double time = early.duration() / 3;
        VERIFY_AT_MOST(distance(Route(*plan).positionAt(Route(early).timeIn(*plan, time)),
                                Route(early).positionAt(time)),
                       1e-6);
    }
};

CORBEL_TEST(LinuxCncTimingTest)
#include "LinuxCncTimingTest.moc"
