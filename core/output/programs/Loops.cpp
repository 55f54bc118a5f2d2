#include "core/output/programs/Loops.h"

#include "core/output/programs/Dialects.h"

namespace corbel {
namespace {

/// Travels may differ from pass to pass, as they do near the top of the machine's reach.
bool travelsAlike(const Job& job, const Loop& loop)
{
    const auto from = [&](std::size_t point) {
        return std::ranges::lower_bound(job.operations, point, {}, [](const Operation& operation) {
            return operation.points.first;
        });
    };
    const std::span passes(from(loop.points.first), from(loop.end()));
    const auto each = static_cast<std::size_t>(from(loop.points.last) - from(loop.points.first));
    const auto climbsTo = [&](const Waypoint& a, const Waypoint& b) {
        return distance(a.position + Vec3{0, 0, loop.climb.z}, b.position) < 1e-6 &&
               std::abs(a.yaw + loop.climb.yaw - b.yaw) < 1e-6;
    };
    const auto isRepeatedBy = [&](const Operation& a, const Operation& b) {
        return !a.isPause() && a.kind == b.kind && std::ranges::equal(a.way, b.way, climbsTo);
    };
    return passes.size() == each * loop.passes &&
           std::ranges::equal(passes.first(passes.size() - each), passes.subspan(each),
                              isRepeatedBy);
}

} // namespace

std::vector<Loop> loopsOf(const Job& job)
{
    const ProgramSettings& program = job.settings.program;
    // A layer's script may hold its number, and a loop of its own. Ties are announced by layer.
    if (!program.loops || !traitsOf(job.settings.machine.dialect).loops ||
        !program.layerScript.isEmpty() || !job.fittings.tieCourses.empty())
        return {};
    std::vector<Loop> loops;
    std::size_t copied = 0;
    for (const Copies& copies : job.points().copies()) {
        const std::size_t end = copies.modelEnd + copied;
        if (const Loop loop{{end - copies.count, end}, copies.times + 1, copies.climb};
            travelsAlike(job, loop))
            loops.push_back(loop);
        copied += copies.size();
    }
    return loops;
}

} // namespace corbel
