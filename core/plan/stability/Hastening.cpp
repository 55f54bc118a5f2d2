#include "core/plan/stability/Hastening.h"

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

/// The way that the nozzle goes between a joint's two places, to be timed at other speeds.
class JointWay {
public:
    JointWay(const Job& job, const Stability& stability, std::size_t island) : m_job(job)
    {
        const Joint joint = stability.structure->islands[island].joint.value();
        const auto pointAt = [&](double place) {
            return job.points().begin() + std::lround(place);
        };
        m_way.points = std::vector<PathPoint>(pointAt(joint.lower), pointAt(joint.upper) + 1);
        m_unhurried = stability.islands[island].jointTime - layingTime(1);
    }

    /// With the planned speed multiplied by `haste`, s.
    double timeAt(double haste) const { return m_unhurried + layingTime(haste); }

private:
    double layingTime(double haste) const
    {
        const MachineSettings& machine = m_job.settings.machine;
        const auto topSpeed = [&](std::size_t i) {
            return std::min(haste * m_job.nozzle->pump->topSpeed(m_way, i), machine.maxSpeed);
        };
        const std::vector<Timing> timing = timePath(m_way, machine, m_job.nozzle->traits.turns,
                                                    topSpeed, [](std::size_t) { return 0.0; });
        double time = 0;
        for (std::size_t i = 1; i < timing.size(); ++i) {
            // A plan for a higher speed would have points where the longer ramps end.
            const bool isLong = m_way.laysTo(i) && m_way.stepTo(i) > 2 * hiddenSpacing;
            time += isLong ? timeOnStraight(m_way.stepTo(i), timing[i - 1].speed, timing[i].speed,
                                            topSpeed(i), machine.acceleration)
                           : timing[i].time - timing[i - 1].time;
        }
        return time;
    }

    const Job& m_job;
    Toolpath m_way;
    double m_unhurried = 0; ///< What no speed shortens, s.
};

/// The longest joint of all, and of each layer that the operator is waited for.
std::vector<JointWay> decisiveJoints(const Job& job, const Stability& stability)
{
    std::vector<JointWay> ways;
    const auto addLongest = [&](PointRange range) {
        const auto islands =
            std::span(stability.islands).subspan(range.first, range.last - range.first);
        const auto longest = std::ranges::max_element(islands, {}, &Stability::State::jointTime);
        if (longest != islands.end() && longest->jointTime > job.settings.material.longestLayerTime)
            ways.emplace_back(job, stability, longest->island);
    };
    addLongest({0, stability.islands.size()});
    for (const Operation& operation : job.operations) {
        if (operation.rest > 0)
            addLongest(stability.structure->layers[operation.layer]);
    }
    return ways;
}

} // namespace

std::optional<double> speedForFreshJoints(const Job& job, const Stability& stability)
{
    constexpr double aim = 0.92;     // Of the limit: other layers may gain less from the speed.
    constexpr double fastest = 1000; // mm/s, as the setting allows.
    constexpr double litresAMinute = 1e6 / 60; // mm3/s
    const Settings& settings = job.settings;
    if (settings.nozzle.kind == NozzleKind::Iris) // Its tables say how fast it may go.
        return {};
    const double planned = settings.process.speed;
    const double pumped =
        planned * settings.program.pumpFullRate * litresAMinute / job.nozzle->pump->steadyFlow();
    const double most = std::floor(std::min({settings.machine.maxSpeed, pumped, fastest}));
    const double allowed = aim * settings.material.longestLayerTime;
    const double least = planned * stability.longestJoint() / allowed;
    if (least > most)
        return {};

    const std::vector<JointWay> ways = decisiveJoints(job, stability);
    for (const double more : {1.05, 1.15, 1.3, 1.6, infinity}) {
        const double speed = std::min(std::ceil(more * least), most);
        if (std::ranges::all_of(
                ways, [&](const JointWay& way) { return way.timeAt(speed / planned) <= allowed; }))
            return speed;
        if (speed == most)
            break;
    }
    return {};
}

} // namespace corbel
