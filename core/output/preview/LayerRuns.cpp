#include "core/output/preview/LayerRuns.h"

namespace corbel {
namespace {

constexpr double runSlack = 1e-3; // mm

/// The same beads may yet be laid from another seam, or with other plates.
bool liesStraightOver(const ShapedPath& path, std::size_t upper, std::size_t lower)
{
    const PathPoint& a = path.points()[upper];
    const PathPoint& b = path.points()[lower];
    if (a.faces == Faces::None || a.faces != b.faces)
        return a.faces == b.faces;
    const Vec3 rise{0, 0, double{a.height} * (a.layer - b.layer)};
    const Vec3 off = a.position - b.position - rise;
    const auto& targets = path.toolpath->targets;
    return dot(off, off) < runSlack * runSlack && a.corner == b.corner &&
           path.plates[upper] == path.plates[lower] &&
           squaredDistance(targets[upper], targets[lower]) < runSlack * runSlack;
}

/// Whether the layer has the beads of the one below, and as many points.
bool hasBeadsOfBelow(const Toolpath& toolpath, std::size_t layer)
{
    if (!toolpath.repeatsBelow(layer))
        return false;
    const PointRange own = toolpath.layers[layer];
    const PointRange below = toolpath.layers[layer - 1];
    return !own.empty() && own.last - own.first == below.last - below.first;
}

/// The two must have as many points.
bool isLaidLike(const ShapedPath& path, std::size_t layer, std::size_t lower)
{
    const Toolpath& toolpath = *path.toolpath;
    if (toolpath.modelOf(layer) == toolpath.modelOf(lower))
        return true;
    const auto [first, last] = toolpath.layers[layer];
    for (std::size_t k = 0; k < last - first; ++k) {
        if (!liesStraightOver(path, first + k, toolpath.layers[lower].first + k))
            return false;
    }
    return true;
}

LayerRun runFrom(const ShapedPath& path, std::size_t first)
{
    for (const std::size_t period : {1U, 2U}) {
        std::size_t end = first + 1;
        while (hasBeadsOfBelow(*path.toolpath, end) &&
               (end < first + period || isLaidLike(path, end, end - period)))
            ++end;
        if (end > first + period)
            return {first, end - first, period};
    }
    return {first};
}

} // namespace

std::vector<LayerRun> layerRunsOf(const ShapedPath& path)
{
    std::vector<LayerRun> runs;
    for (std::size_t layer = 0; layer < path.toolpath->layers.size(); layer += runs.back().count)
        runs.push_back(runFrom(path, layer));
    return runs;
}

std::size_t pointAbove(const Toolpath& toolpath, std::size_t point, double z)
{
    const PathPoint& own = toolpath.points[point];
    const PointRange layer = toolpath.layers[own.layer];
    const std::size_t size = layer.last - layer.first;
    const auto up =
        static_cast<std::size_t>(std::max(0.0, (z - own.position.z) / own.height + 0.5));
    const std::size_t above = std::min(point + up * size, toolpath.points.size() - 1);
    const bool runsBack =
        up % 2 == 1 && distance(toolpath.points[above].position.xy(), own.position.xy()) > runSlack;
    return runsBack ? above - size : above;
}

} // namespace corbel
