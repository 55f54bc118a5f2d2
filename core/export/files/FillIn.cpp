#include "core/export/files/FillIn.h"

#include <numeric>

namespace corbel {

FilledPath filledIn(const ShapedPath& path, PointRange range)
{
    const Toolpath& thin = *path.toolpath;
    Toolpath dense;
    FilledPath filled{{{}, {}, {}, path.predictor, path.plateControl}, {}, {}};
    const auto add = [&](std::size_t i, double share) {
        PathPoint point = thin.points[i];
        Section target = thin.targets[i];
        Timing timing = path.timing[i];
        Plates plates = path.plates[i];
        if (share < 1) {
            const PathPoint& before = thin.points[i - 1];
            point.position = mix(before.position, point.position, share);
            point.yaw = mix(before.yaw, point.yaw, share);
            point.width = mix(before.width, point.width, share);
            point.height = mix(before.height, point.height, share);
            point.corner = point.corner && before.corner;
            target = sectionBetween(thin.targets[i - 1], target, share);
            timing = {mix(path.timing[i - 1].time, timing.time, share),
                      thin.stepTo(i) / (timing.time - path.timing[i - 1].time)};
            plates = path.plateControl->between(path.plates[i - 1], plates, share);
        }
        dense.points.append(point);
        dense.targets.append(target);
        filled.path.timing.append(timing);
        filled.path.plates.append(plates);
        filled.sources.push_back(i);
    };

    if (range.first > 0)
        add(range.first - 1, 1);
    filled.points.first = dense.points.size();
    for (std::size_t i = range.first; i < range.last; ++i) {
        const int pieces = thin.piecesTo(i);
        for (int k = 1; k <= pieces; ++k)
            add(i, 1.0 * k / pieces);
    }
    filled.points.last = dense.points.size();
    if (range.last < thin.points.size())
        add(range.last, 1.0 / thin.piecesTo(range.last));
    filled.path.toolpath = std::make_shared<const Toolpath>(std::move(dense));
    return filled;
}

std::size_t filledCount(const Toolpath& toolpath)
{
    if (!toolpath.thinned)
        return toolpath.points.size();
    std::vector<std::size_t> counts(toolpath.layers.size());
    for (std::size_t layer = 0; layer < counts.size(); ++layer) {
        if (const std::size_t model = toolpath.modelOf(layer); model != layer) {
            counts[layer] = counts[model];
            continue;
        }
        for (std::size_t i = toolpath.layers[layer].first; i < toolpath.layers[layer].last; ++i)
            counts[layer] += toolpath.piecesTo(i);
    }
    return std::accumulate(counts.begin(), counts.end(), std::size_t{0});
}

} // namespace corbel
