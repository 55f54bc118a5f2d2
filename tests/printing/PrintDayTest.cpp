#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Task.h"
#include "core/plan/stability/Stability.h"
#include "core/printing/journal/Resume.h"
#include "core/printing/session/PrintClocks.h"
#include "tests/printing/Mishaps.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

#include <random>

using namespace corbel;
using namespace corbel::test;

namespace {

/// Side by side, four layers high, with a stop before the third.
std::shared_ptr<const Plan> twoRings(const QStringList& changes = {})
{
    Mesh other = cone(70, 0, 60, Closure::Tube);
    for (Vec3& vertex : other.vertices)
        vertex.x += 400;
    return planOf(together({cone(70, 0, 60, Closure::Tube), other}),
                  QStringList{"lab-gantry", "slicing.layer_height=15", "job.stops=3"} + changes);
}

/// Keeps its own map of the mortar, from where the robot truly was while the pump truly ran.
struct WatchedCell : Cell {
    using Cell::Cell;

    void watch(double time)
    {
        for (const double end = now() + time; now() < end && harm.isEmpty();) {
            const Vec3 before = robot.position();
            const double given = pumped();
            const bool byHand = !robot.orders().empty();
            step();
            const Vec3 at = robot.position();
            const std::pair cell(std::lround(at.x / 10), std::lround(at.y / 10));
            if (pumped() > given && !byHand)
                tops[cell] = std::max(tops[cell], at.z);
            // A bead's end meets its start, and what the operator has lowered the nozzle by.
            if (const auto top = tops.find(cell);
                top != tops.end() && at.xy() != before.xy() && top->second > at.z + 7)
                harm = QString("The nozzle is at %1 in mortar of %2").arg(at.z).arg(top->second);
            const bool mayPump = corbel().state() == PrintState::Printing ||
                                 corbel().state() == PrintState::Waiting || now() < askedUntil;
            unwanted = nozzle.pumpPermitted() && !mayPump ? unwanted + PrintLoop::tick : 0;
            if (unwanted > deadline)
                harm = "The pump is left on";
        }
    }

    QString actAtRandom(std::mt19937& random)
    {
        using Wish = HandRequest::Kind;
        const auto signedWay = [&](double size) { return random() % 2 ? size : -size; };
        const auto pump = [&](const HandRequest& request, double time) {
            corbel().byHand(request);
            askedUntil = std::max(askedUntil, now() + time);
        };
        const std::vector<std::pair<const char*, std::function<void()>>> actions{
            {"pause", [&] { corbel().pause(); }},
            {"park", [&] { corbel().park(); }},
            {"park", [&] { corbel().park(); }},
            {"resume", [&] { corbel().resume(); }},
            {"resume", [&] { corbel().resume(); }},
            {"resume", [&] { corbel().resume(); }},
            {"resume", [&] { corbel().resume(); }},
            {"speed", [&] { corbel().setSpeedFactor(1 + signedWay(0.4)); }},
            {"height", [&] { corbel().setHeightOffset(signedWay(1.5)); }},
            {"back up",
             [&] {
                 corbel().jump({Jump::Kind::BackUp, 300});
             }},
            {"redo", [&] { corbel().jump({Jump::Kind::RedoLayer}); }},
            {"skip",
             [&] {
                 corbel().jump({random() % 2 ? Jump::Kind::SkipBead : Jump::Kind::SkipIsland});
             }},
            {"rinse", [&] { corbel().rinse(); }},
            {"trace", [&] { corbel().byHand({Wish::Trace}); }},
            {"to purge", [&] { corbel().byHand({Wish::ToPurge}); }},
            {"step x",
             [&] {
                 corbel().byHand({Wish::Step, {signedWay(300), 0, 0}});
             }},
            {"step y",
             [&] {
                 corbel().byHand({Wish::Step, {0, signedWay(400), 0}});
             }},
            {"step down",
             [&] {
                 corbel().byHand({Wish::Step, {0, 0, -290}});
             }},
            {"pump", [&] { pump({.kind = Wish::Pump, .litres = 0.1}, 6); }},
            {"hold", [&] { pump({Wish::HoldPump}, 1.2); }}};
        const auto& [name, act] = actions[random() % actions.size()];
        act();
        story += QString(" %1,").arg(name);
        return name;
    }

    std::map<std::pair<long, long>, double> tops;
    double askedUntil = 0;
    double unwanted = 0;
    QString harm;
    QString story;
};

} // namespace

class PrintDayTest : public QObject {
    Q_OBJECT

private slots:
    /// Neither a fault nor the operator may leave the pump on, or take the nozzle through mortar.
    void seededDaysWithFaultsStaySafe()
    {
        const auto plan = twoRings();
        int parks = 0;
        int handPumps = 0;
        for (unsigned seed = 0; seed < 150; ++seed) {
            std::mt19937 random(seed);
            WatchedCell cell(*plan, seed);
            const Cell sound(*plan);
            cell.corbel().print(0, false);
            for (int turn = 0; turn < 30 && cell.harm.isEmpty(); ++turn) {
                const QString action = cell.actAtRandom(random);
                cell.watch(0.01 * static_cast<double>(random() % (random() % 2 ? 50 : 1200)));
                parks += cell.loop.status().parked;
                handPumps += cell.loop.status().hand.doing == HandRequest::Kind::Pump;
                if (random() % 6 == 0) {
                    const Mishap& mishap = mishaps.at(random() % 8); // Those of the nozzle's link.
                    mishap.strike(cell);
                    cell.watch(deadline + 0.1);
                    QVERIFY2(
                        !cell.nozzle.pumpPermitted() ||
                            cell.corbel().state() == PrintState::Waiting,
                        qPrintable(
                            QString("seed %1: %2 after %3").arg(seed).arg(mishap.name, action)));
                    cell.watch(1);
                    mend(cell, sound);
                    cell.watch(2.5);
                } else if (random() % 8 == 0) {
                    cell.robot.condition.alarm = true;
                    cell.watch(1.5);
                    QVERIFY(!cell.nozzle.pumpPermitted());
                    mend(cell, sound);
                    cell.watch(1);
                }
            }
            // Whatever has happened, the print can be brought to its end.
            for (int turn = 0; seed % 2 == 0 && turn < 100 && isUnderWay(cell.corbel().state());
                 ++turn) {
                cell.corbel().resume();
                cell.watch(5);
            }
            QVERIFY2(
                seed % 2 == 1 || cell.corbel().state() == PrintState::Finished,
                qPrintable(QString("seed %1: %2 after%3").arg(seed).arg(cell.why(), cell.story)));
            cell.corbel().stop();
            cell.watch(deadline);
            QVERIFY2(
                cell.harm.isEmpty() && !cell.nozzle.pumpPermitted(),
                qPrintable(QString("seed %1: %2 after%3").arg(seed).arg(cell.harm, cell.story)));
        }
        QVERIFY(parks > 300 && handPumps > 20);
    }

    void jumpsLandWhereTheySay()
    {
        const auto plan = twoRings();
        const Route route(*plan);
        const auto [first, last] = plan->toolpath->layers[1];
        const double start = route.nextBead(plan->timing[first].time);
        const Vec3 here = route.positionAt(start + 1);
        const auto placeAfter = [&](const Jump& jump) {
            return route.positionAt(route.nextBead(planTimeAfter(jump, route, start + 1)));
        };
        VERIFY_NEAR(distance(placeAfter({Jump::Kind::BackUp, 10}), here), 10, 0.2);
        QCOMPARE(placeAfter({Jump::Kind::BackUp, 1e4}), plan->points()[first].position);
        QCOMPARE(placeAfter({Jump::Kind::RedoLayer}), plan->points()[first].position);
        const Vec3 next = placeAfter({Jump::Kind::SkipIsland});
        QVERIFY(std::abs(next.x - here.x) > 150 && next.z == here.z);
        QCOMPARE(planTimeAfter({Jump::Kind::SkipBead}, route, route.end() - 1), route.end());
    }

    void aConstantPumpHasThePlatesTakeUpTheSpeed()
    {
        const auto plan = planOf(cone(200, 15, 45, Closure::Tube), {"machine.pump=constant"});
        Cell slowed(*plan);
        Cell trimmed(*plan);
        slowed.run(0.5);
        slowed.corbel().setSpeedFactor(0.1);
        QCOMPARE(slowed.loop.status().speedFactor, 0.8);
        trimmed.corbel().setFlowTrim(1.25);
        Cell plain(*plan);
        for (Cell* cell : {&slowed, &trimmed, &plain}) {
            cell->corbel().print(5, false);
            QVERIFY(cell->runUntil([&] { return cell->robot.pace() > 0; }, 5));
        }
        QCOMPARE(slowed.loop.status().commanded, trimmed.loop.status().commanded);
        QVERIFY(slowed.loop.status().commanded != plain.loop.status().commanded);
    }

    void theClocksRunOnRealTimeAndWarnAhead()
    {
        const auto plan = twoRings(
            {"material.cold_joint_time=300", "material.hose_time=200", "stability.batch_size=50"});
        Cell cell(*plan);
        PrintClocks clocks(plan, plan, 0);
        std::map<QString, double> warned;
        const auto run = [&](const std::function<bool()>& done) {
            while (!done() && cell.now() < 2000) {
                cell.run(0.25);
                for (const QString& warning : clocks.observe(cell.loop.status()))
                    warned.emplace(warning, cell.now());
            }
        };
        const auto when = [&](const char* words) {
            const auto found = std::ranges::find_if(
                warned, [&](const auto& warning) { return warning.first.contains(words); });
            return found == warned.end() ? notANumber : found->second;
        };
        const double layerTime = plan->timing[plan->toolpath->layers[1].first].time;
        cell.corbel().print(0, false);
        run([&] { return cell.loop.status().confirmed > 1.2 * layerTime; });
        VERIFY_NEAR(clocks.below.seconds.value(), layerTime, 3);
        VERIFY_NEAR(clocks.stop.seconds.value(),
                    Route(*plan).nextStop(0)->start - cell.loop.status().confirmed, 2);
        VERIFY_NEAR(clocks.batchLitres.value(), 50 - cell.pumped(), 0.05);
        QVERIFY(when("Coming up") > 0);
        cell.corbel().pause();
        const double paused = cell.now();
        run([&] { return cell.now() > paused + 400; });
        VERIFY_NEAR(when("will soon have stood") - paused, 160, 1);
        VERIFY_NEAR(when("has stood too long") - paused, 200, 1);
        VERIFY_NEAR(when("near its cold") - paused, 240 - layerTime, 4);
        VERIFY_NEAR(when("joint is cold") - paused, 300 - layerTime, 4);
    }

    /// Printing faster than planned gives the margin of a plan for that speed.
    void theMarginFollowsTheRealTimes()
    {
        const Mesh tube = cone(200, 0, 300, Closure::Tube);
        const QStringList mix{"material.structuration=20", "material.stiffening=1000"};
        const auto plan = planOf(tube, mix + QStringList{"process.speed=40"});
        const auto faster = planOf(tube, mix + QStringList{"process.speed=60"});
        Cell cell(*plan);
        PrintClocks clocks(plan, plan, 0);
        cell.corbel().setSpeedFactor(1.5);
        cell.corbel().print(0, false);
        for (; cell.loop.status().layer < 10 && cell.now() < 1000; cell.run(0.5))
            clocks.observe(cell.loop.status());
        Task task;
        const double margin = marginFrom(10, *plan, clocks.realTiming(), task);
        VERIFY_NEAR(margin / faster->stability->leastMargin(), 1, 0.03);
        QVERIFY(margin < 0.85 * plan->stability->leastMargin());
    }

    void aMeasuredTopGivesTheOffset()
    {
        const auto plan = twoRings();
        const double third = plan->timing[plan->toolpath->layers[2].first].time;
        VERIFY_NEAR(heightOffsetFor(27, *plan, third), 27 - 30, 1e-6);
        VERIFY_NEAR(heightOffsetFor(41, *plan, third + 2), 41 - 45, 1e-6);
        VERIFY_CONTAINS(inputErrorOf([&] { heightOffsetFor(2.7, *plan, third); }), "about 30 mm");
        VERIFY_CONTAINS(inputErrorOf([&] { heightOffsetFor(5, *plan, 0); }), "Nothing stands");
    }
};

CORBEL_TEST(PrintDayTest)

#include "PrintDayTest.moc"
