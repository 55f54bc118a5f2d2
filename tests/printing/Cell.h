#pragma once

#include "core/printing/virtual/VirtualPrinter.h"
#include "tests/printing/Plans.h"

namespace corbel::test {

/// The virtual printer with its cables in memory, on a clock that only the test moves.
struct Cell : VirtualPrinter {
    explicit Cell(const Job& job, unsigned seed = 1) : VirtualPrinter(job, nullptr, seed) {}

    PrintController& corbel() { return loop.controller(); }

    template <typename Condition>
    bool runUntil(Condition done, double limit)
    {
        for (const double end = now() + limit; !done() && now() < end;)
            step();
        return done();
    }
    bool runUntil(PrintState state, double limit = 1e5)
    {
        runUntil(
            [&] { return corbel().state() == state || corbel().state() == PrintState::Faulted; },
            limit);
        return corbel().state() == state;
    }
    void run(double time)
    {
        runUntil([] { return false; }, time);
    }

    QByteArray why() const
    {
        const PrintStatus status = loop.status();
        return (stateLabel(status.state) + " at " + QString::number(status.planTime) + ": " +
                (status.fault ? status.fault->message : status.notice))
            .toUtf8();
    }
};

inline Plan longWall()
{
    return planThrough({{{0, 0, 15}, {1000, 0, 15}}});
}

/// Out, up, a half turn on the spot in one second, and back.
inline Plan turningPlan()
{
    Plan plan = planThrough({{{0, 0, 15}, {99, 0, 15}, {99, 0, 30}, {99, 0, 30}, {0, 0, 30}}});
    auto toolpath = std::make_shared<Toolpath>(*plan.toolpath);
    std::vector<PathPoint>& points = toolpath->points.edit();
    const auto turn = std::ranges::adjacent_find(points, {}, &PathPoint::position);
    std::for_each(turn + 1, points.end(), [](PathPoint& point) { point.yaw = 180; });
    plan.toolpath = toolpath;
    plan.operations = rerouted(plan);
    return plan;
}

} // namespace corbel::test
