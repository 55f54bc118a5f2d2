#include "core/plan/job/Job.h"

#include "core/path/toolpath/Turns.h"
#include "core/plan/job/Days.h"
#include "core/plan/job/LinuxCncTiming.h"
#include "core/plan/job/Shortening.h"
#include "core/plan/job/Travel.h"

namespace corbel {
namespace {

TravelRules travelRulesOf(const Job& job, const Arrival& arrival = {})
{
    return {job.settings,
            job.bars,
            job.nozzle->radius(job.settings.nozzle),
            job.nozzle->traits.turns,
            std::max(job.printed, arrival.standing.value_or(0)),
            arrival.nozzleHeight,
            arrival.standing.has_value()};
}

/// Makes each point later by what `delay` gives for the pauses before it.
void addPauses(Timings& timing, const Operations& operations, const auto& delay)
{
    double sum = 0;
    for (const Operation& operation : operations) {
        sum += operation.isPause() ? std::invoke(delay, operation) : 0;
        for (std::size_t i = operation.points.first; sum > 0 && i < operation.points.last; ++i)
            timing.edit()[i].time += sum;
    }
}

/// For each point, its speed or as much of that as the robot's joints allow. Empty if they allow
/// all.
std::vector<double> speedsWithinJoints(const Job& job, const Timings& timing, Task& task)
{
    constexpr double slack = 1.01;
    if (!job.robot)
        return {};
    const Toolpath& toolpath = *job.toolpath;
    std::vector<double> limits(toolpath.points.size() + 1, infinity); // On the way to each point.
    task.forEach(toolpath.layers.size(), [&](std::size_t layer) {
        const auto [first, last] = toolpath.layers[layer];
        std::optional<Joints> before;
        for (std::size_t i = first > 0 ? first - 1 : 0; i < last; ++i) {
            const auto joints = job.jointsAt(toolpath.points[i].position, toolpath.points[i].yaw);
            double least = 0; // The time that the slowest joint needs.
            for (std::size_t k = 0; before && joints && toolpath.laysTo(i) && k < joints->size();
                 ++k)
                least = std::max(least,
                                 std::abs((*joints)[k] - (*before)[k]) / job.robot->arm().speed[k]);
            if (least > 0 && least > slack * (timing[i].time - timing[i - 1].time))
                limits[i] = toolpath.stepTo(i) / least;
            before = joints;
        }
    });
    if (std::ranges::min(limits) == infinity)
        return {};
    for (std::size_t i = 0; i + 1 < limits.size(); ++i)
        limits[i] = std::min({timing[i].speed, limits[i], limits[i + 1]});
    return limits;
}

/// For a controller that looks ahead, with the pauses. `speeds` is as a request has it.
Timings fastestTiming(const Job& job, const Operations& operations,
                      const std::vector<double>& speeds, Task& task)
{
    const Toolpath& toolpath = *job.toolpath;
    const auto timeWithin = [&](const std::function<double(std::size_t)>& topSpeed) {
        return timePath(
            toolpath, job.settings.machine, job.nozzle->traits.turns, topSpeed,
            [&](std::size_t i) { return travelTimeTo(operations, i); }, task);
    };
    Timings timing =
        timeWithin([&](std::size_t i) { return job.nozzle->pump->topSpeed(toolpath, i); });
    if (const std::vector<double> tops = speedsWithinJoints(job, timing, task); !tops.empty())
        timing = timeWithin([&](std::size_t i) { return tops[i]; });
    if (!speeds.empty()) {
        timing = timeWithin(
            [&](std::size_t i) { return timing[i].speed * speeds[toolpath.points[i].layer]; });
    }
    addPauses(timing, operations, &Operation::duration);
    return timing;
}

/// Not yet on the clock.
Operations routeOf(const Job& job, const Arrival& arrival = {})
{
    Operations pauses;
    std::ranges::copy_if(job.operations, std::back_inserter(pauses), &Operation::isPause);
    return operationsOf(*job.toolpath, pauses, travelRulesOf(job, arrival));
}

/// With only the pauses that the request has.
Job undividedJob(const JobRequest& request, Task& task)
{
    const bool hasCopies = !request.toolpath->points.copies().empty();
    // A robot's joints differ from layer to layer.
    const std::shared_ptr<const RobotCell> robot = RobotCell::of(request.settings);
    if (hasCopies && request.pauses.empty() && request.speeds.empty() && !robot) {
        JobRequest lower = request;
        lower.toolpath = std::make_shared<const Toolpath>(withoutCopies(*request.toolpath));
        return withCopies(undividedJob(lower, task), request.toolpath);
    }

    Operations pauses = request.pauses;
    std::ranges::stable_sort(pauses, {}, [](const Operation& p) {
        return std::tuple(p.layer, p.kind != Operation::Kind::DayEnd, p.kind);
    });
    std::vector<int> paused;
    std::ranges::transform(pauses, std::back_inserter(paused), &Operation::layer);
    const auto toolpath =
        pauses.empty() && !hasCopies
            ? request.toolpath
            : std::make_shared<const Toolpath>(brokenBefore(paused, *request.toolpath));
    const Nozzle& nozzle = *request.nozzle;
    Job job{{toolpath, {}, {}, nozzle.predictor, request.plateControl},
            request.name,
            request.settings,
            request.nozzle,
            request.bars,
            {}};

    job.fittings = request.fittings;
    job.robot = robot;
    Operations operations = operationsOf(*toolpath, pauses, travelRulesOf(job));
    job.timing = fastestTiming(job, operations, request.speeds, task);
    job.plates = job.plateControl->schedule(*toolpath, job.timing.stored(),
                                            plannedStepsPerSecond(job.settings.nozzle), task);
    if (job.settings.machine.dialect == Dialect::LinuxCnc) {
        // Its speeds depend on how long its moves are, and those on the plates.
        timeForLinuxCnc(job, operations, request.speeds, task);
        addPauses(job.timing, operations, &Operation::duration);
    }
    job.operations = clocked(std::move(operations), job.timing);
    return job;
}

} // namespace

double Job::heightBefore(std::size_t point) const
{
    double height = printed;
    for (std::size_t i = 0; i < point; ++i)
        height = std::max(height, points()[i].position.z);
    return height;
}

Timings Job::mortarTiming() const
{
    Timings aged = timing;
    addPauses(aged, operations, [](const Operation& pause) {
        return pause.points.first > 0 ? pause.rest
                                      : 0; // Before the first point there is no mortar.
    });
    return aged;
}

Job makeJob(const JobRequest& request, Task& task)
{
    if (request.settings.job.shiftLength == 0)
        return undividedJob(request, task);
    JobRequest divided = request;
    divided.pauses.clear();
    const Job unbroken = undividedJob(divided, task);
    divided.pauses = withDayEnds(unbroken, request.pauses);
    return divided.pauses.empty() ? unbroken : undividedJob(divided, task);
}

Operations rerouted(const Job& job, const Arrival& arrival)
{
    return clocked(routeOf(job, arrival), job.timing);
}

Job timedPointByPoint(Job job)
{
    if (job.moves.empty())
        return job;
    Operations operations = routeOf(job);
    job.moves = {};
    Task task;
    job.timing = fastestTiming(job, operations, {}, task);
    job.operations = clocked(std::move(operations), job.timing);
    return job;
}

} // namespace corbel
