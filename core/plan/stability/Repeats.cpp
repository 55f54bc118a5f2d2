#include "core/plan/stability/Repeats.h"

#include "core/path/toolpath/Toolpath.h"

#include <ranges>

namespace corbel {
namespace {

/// The point after the last of the path that `point` is on, or `end` if that comes first.
std::size_t endOfPath(const Toolpath& toolpath, std::size_t point, std::size_t end)
{
    const int path = toolpath.points[point].path;
    const auto points = std::views::iota(point, end);
    const auto isOnPath = [&](std::size_t i) { return toolpath.points[i].path == path; };
    return point + static_cast<std::size_t>(std::ranges::partition_point(points, isOnPath) -
                                            points.begin());
}

/// Of two layers with the same beads, whose paths may yet differ in their order, their starts and
/// their directions. A few points of each path tell that.
bool isLaidAlike(const Toolpath& toolpath, std::size_t lowerLayer, std::size_t upperLayer)
{
    const PointRange lower = toolpath.layers[lowerLayer];
    const PointRange upper = toolpath.layers[upperLayer];
    const std::size_t shift = upper.first - lower.first;
    if (lower.last + shift != upper.last ||
        (!upper.empty() && toolpath.beadTo(lower.first) != toolpath.beadTo(upper.first)))
        return false;
    const auto meets = [&](std::size_t i) {
        constexpr double slack = 0.1; // mm. Each layer's points are fitted to the surface anew.
        return distance(toolpath.points[i].position.xy(),
                        toolpath.points[i + shift].position.xy()) < slack;
    };
    for (std::size_t first = lower.first, last = 0; first < lower.last; first = last) {
        last = endOfPath(toolpath, first, lower.last);
        if (endOfPath(toolpath, first + shift, upper.last) != last + shift ||
            !std::ranges::all_of(std::array{first, first + (last - first) / 3, last - 1}, meets))
            return false;
    }
    return true;
}

} // namespace

std::vector<std::size_t> originalsOf(const Toolpath& toolpath)
{
    std::vector<std::size_t> originals;
    std::size_t repeats = 0; // How many layers right below have the same beads.
    for (std::size_t layer = 0; layer < toolpath.layers.size(); ++layer) {
        repeats = toolpath.repeatsBelow(layer) ? repeats + 1 : 0;
        originals.push_back(layer);
        // Layers that run to and fro are the same as the last but one.
        for (const std::size_t down : {1, 2}) {
            if (repeats > down && isLaidAlike(toolpath, layer - down, layer) &&
                isLaidAlike(toolpath, layer - down - 1, layer - 1)) {
                originals.back() = originals[layer - down];
                break;
            }
        }
    }
    return originals;
}

} // namespace corbel
