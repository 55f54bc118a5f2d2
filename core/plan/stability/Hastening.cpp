#include "core/plan/stability/Hastening.h"

#include "core/foundation/base/Task.h"
#include "core/plan/job/LinuxCncTiming.h"

namespace corbel {
namespace {

/// On a straight between two speeds, with as much of it at the top speed as can be, s.
double timeOnStraight(double way, double from, double to, double top, double acceleration)
{
    const double ends = (from * from + to * to) / 2;
    const double peak = std::max({std::min(top, std::sqrt(acceleration * way + ends)), from, to});
    return (2 * peak - from - to) / acceleration +
           (way - (peak * peak - ends) / acceleration) / peak;
}

/// For a controller that looks ahead, without the travels, s.
double timeLookingAhead(const Job& job, Task& task)
{
    const MachineSettings& machine = job.settings.machine;
    const Toolpath& way = *job.toolpath;
    const auto topSpeed = [&](std::size_t i) {
        return std::min(job.nozzle->pump->topSpeed(way, i), machine.maxSpeed);
    };
    const std::vector<Timing> timing = timePath(
        way, machine, job.nozzle->traits.turns, topSpeed, [](std::size_t) { return 0.0; }, task);
    double time = 0;
    for (std::size_t i = 1; i < timing.size(); ++i) {
        // A plan for a higher speed would have points where the longer ramps end.
        const bool isLong = way.laysTo(i) && way.stepTo(i) > 2 * hiddenSpacing;
        time += isLong ? timeOnStraight(way.stepTo(i), timing[i - 1].speed, timing[i].speed,
                                        topSpeed(i), machine.acceleration)
                       : timing[i].time - timing[i - 1].time;
    }
    return time;
}

/// Less than a joint can take with the planned speed multiplied by `haste`, found quickly: only
/// what the pump holds back gains, and that at once.
double leastTimeOf(const Joint& joint, const Job& job, double haste)
{
    constexpr double heldByPump = 0.8; // Of its top speed.
    const auto last = static_cast<std::size_t>(joint.upper);
    double time = 0;
    for (auto i = static_cast<std::size_t>(std::ceil(joint.lower)) + 1; i <= last; ++i) {
        const double taken = job.timing[i].time - job.timing[i - 1].time;
        const double top = job.nozzle->pump->topSpeed(*job.toolpath, i);
        time += job.toolpath->stepTo(i) > heldByPump * top * taken ? taken / haste : taken;
    }
    return time;
}

/// The way that the nozzle goes between a joint's two places, to be timed at other speeds.
class JointWay {
public:
    JointWay(const Job& job, const Stability& stability, std::size_t island, Task& task)
    {
        const Joint joint = stability.structure->islands[island].joint.value();
        const std::ptrdiff_t first = std::lround(joint.lower);
        const std::ptrdiff_t last = std::lround(joint.upper) + 1;
        Toolpath way;
        way.points =
            std::vector<PathPoint>(job.points().begin() + first, job.points().begin() + last);
        way.layers = {{0, way.points.size()}};
        m_way.toolpath = std::make_shared<const Toolpath>(std::move(way));
        m_way.plates = std::vector<Plates>(job.plates.begin() + first, job.plates.begin() + last);
        m_way.settings = job.settings;
        m_way.nozzle = job.nozzle;
        m_unhurried = stability.islands[island].jointTime - layingTime(1, task);
    }

    /// With the planned speed multiplied by `haste`, s.
    double timeAt(double haste, Task& task) const { return m_unhurried + layingTime(haste, task); }

private:
    double layingTime(double haste, Task& task) const
    {
        Job job = m_way;
        Nozzle nozzle = *job.nozzle;
        nozzle.pump = std::make_shared<PumpControl>(haste * nozzle.pump->steadyFlow());
        job.nozzle = std::make_shared<const Nozzle>(std::move(nozzle));
        task.throwIfCancelled();
        if (job.settings.machine.dialect != Dialect::LinuxCnc)
            return timeLookingAhead(job, task);
        job.timing = std::vector<Timing>(job.points().size());
        timeForLinuxCnc(job, {}, {}, task);
        return job.duration();
    }

    Job m_way;
    double m_unhurried = 0; ///< What no speed shortens, s.
};

/// The islands with the longest cold joint: of all, of each quarter of them, and of each
/// layer before which the operator is waited for.
std::vector<std::size_t> decisiveIslands(const Job& job, const Stability& stability)
{
    constexpr std::size_t bands = 4;
    const std::vector<PointRange>& layers = stability.structure->layers;
    std::vector<std::size_t> islands;
    const auto addLongest = [&](std::size_t first, std::size_t last) {
        const auto some = std::span(stability.islands).subspan(first, last - first);
        const auto longest = std::ranges::max_element(some, {}, &Stability::State::jointTime);
        if (longest != some.end() && longest->jointTime > job.settings.material.longestLayerTime &&
            std::ranges::find(islands, longest->island) == islands.end())
            islands.push_back(longest->island);
    };
    const std::size_t count = stability.islands.size();
    addLongest(0, count);
    for (std::size_t k = 0; k < bands; ++k)
        addLongest(k * count / bands, (k + 1) * count / bands);
    for (const Operation& operation : job.operations) {
        if (operation.rest > 0)
            addLongest(layers[operation.layer].first, layers[operation.layer].last);
    }
    return islands;
}

} // namespace

std::optional<double> speedForFreshJoints(const Job& job, const Stability& stability, Task& task)
{
    constexpr double aim = 0.92; // Of the limit: other layers may gain less from the speed.
    constexpr double step = 1.1;
    constexpr double fastest = 1000;           // mm/s, as the setting allows.
    constexpr double litresAMinute = 1e6 / 60; // mm3/s
    const Settings& settings = job.settings;
    if (settings.nozzle.kind == NozzleKind::Iris) // Its tables say how fast it may go.
        return {};
    const double planned = settings.process.speed;
    const double pumped =
        planned * settings.program.pumpFullRate * litresAMinute / job.nozzle->pump->steadyFlow();
    const double most = std::floor(std::min({settings.machine.maxSpeed, pumped, fastest}));
    const double allowed = aim * settings.material.longestLayerTime;
    double speed = std::ceil(planned * stability.longestJoint() / allowed);
    if (speed > most)
        return {};
    for (const std::size_t island : decisiveIslands(job, stability)) {
        const Joint joint = stability.structure->islands[island].joint.value();
        if (!stability.applied && leastTimeOf(joint, job, most / planned) > allowed)
            return {};
        const JointWay way(job, stability, island, task);
        const auto isFreshAt = [&](double tried) {
            return way.timeAt(tried / planned, task) <= allowed;
        };
        if (!isFreshAt(most))
            return {};
        while (speed < most && !isFreshAt(speed))
            speed = std::min(std::ceil(step * speed), most);
    }
    return speed;
}

} // namespace corbel
