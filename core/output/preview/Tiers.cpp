#include "core/output/preview/Tiers.h"

#include <utility>

namespace corbel {
namespace {

/// A tier for each layer that has some of the points.
std::vector<DrawnTier> singleTiers(const ShapedPath& path, PointRange points)
{
    const std::vector<PointRange>& layers = path.toolpath->layers;
    std::vector<DrawnTier> tiers;
    const auto add = [&](std::size_t layer, std::size_t run, bool back) {
        const PointRange range{std::max(layers[layer].first, points.first),
                               std::min(layers[layer].last, points.last)};
        if (range.first < range.last)
            tiers.push_back({.points = range, .run = run, .back = back});
    };
    // A piece of the path is swept often, and is too small to gain from runs.
    if (points.first > 0 || points.last < path.points().size()) {
        for (std::size_t layer = 0; layer < layers.size(); ++layer)
            add(layer, layer, false);
        return tiers;
    }
    for (const LayerRun& run : layerRunsOf(path)) {
        for (std::size_t k = 0; k < run.count; ++k)
            add(run.first + k, run.first, k % run.period == 1);
    }
    return tiers;
}

/// With `keepsEnds`, a run's lowest and highest layers stay apart: they meet other layers, which
/// lay other sides of them open and make them rougher.
std::vector<DrawnTier> stackedTiers(const std::vector<DrawnTier>& singles, std::size_t most,
                                    bool keepsEnds)
{
    const auto isInside = [&](std::size_t i) {
        return i > 0 && i + 1 < singles.size() && singles[i - 1].run == singles[i + 1].run;
    };
    std::vector<DrawnTier> tiers;
    for (std::size_t i = 0; i < singles.size(); ++i) {
        const bool joins = i > 0 && singles[i].run == singles[i - 1].run &&
                           std::cmp_less(tiers.back().above + 1, most) &&
                           (!keepsEnds || (isInside(i) && isInside(i - 1)));
        if (joins)
            ++tiers.back().above;
        else
            tiers.push_back(singles[i]);
    }
    return tiers;
}

/// Counted from the top, which then stays where it is. A tier that is high enough stays as it is.
std::vector<DrawnTier> steppedTiers(const std::vector<DrawnTier>& stacks, int step)
{
    std::vector<DrawnTier> tiers;
    for (std::size_t i = stacks.size(); i-- > 0;) {
        const int layers = stacks[i].above + 1;
        if (!tiers.empty() && tiers.back().above + 1 + tiers.back().below + layers <= step)
            tiers.back().below += layers;
        else
            tiers.push_back(stacks[i]);
    }
    std::ranges::reverse(tiers);
    return tiers;
}

} // namespace

std::vector<DrawnTier> tiersOf(const ShapedPath& path, PointRange points, std::size_t mostStacked,
                               std::size_t layerStep)
{
    return steppedTiers(stackedTiers(singleTiers(path, points), mostStacked, layerStep == 1),
                        static_cast<int>(layerStep));
}

} // namespace corbel
