#include "core/nozzles/common/Totals.h"

#include "core/path/toolpath/ByLayer.h"

#include <utility>

namespace corbel {
namespace {

struct DeviationSum {
    double squares = 0;
    double max = 0;

    void add(const Deviation& deviation, double weight)
    {
        add({deviation.rms * deviation.rms * weight, deviation.max});
    }
    void add(const DeviationSum& other)
    {
        squares += other.squares;
        max = std::max(max, other.max);
    }
    Deviation over(double weight) const
    {
        return {weight > 0 ? std::sqrt(squares / weight) : 0, max};
    }
};

struct Sums {
    double length = 0;
    double volume = 0; ///< mm3
    double seen = 0;   ///< The length of the sides that count.
    double within = 0;
    DeviationSum shaped;
    DeviationSum fixed;
    double cornerGap = 0;
    std::pair<double, std::size_t> worst{0, 0};

    void add(const Sums& other)
    {
        length += other.length;
        volume += other.volume;
        seen += other.seen;
        within += other.within;
        shaped.add(other.shaped);
        fixed.add(other.fixed);
        cornerGap = std::max(cornerGap, other.cornerGap);
        worst = std::max(worst, other.worst);
    }
};

Sums sumLayer(const ShapedPath& path, PointRange range, double tolerance)
{
    const PathPoints& points = path.points();
    const auto wayTo = [&](std::size_t i) {
        const bool laid = i < points.size() && path.toolpath->laysTo(i);
        return laid ? path.toolpath->stepTo(i) : 0;
    };

    Sums sums;
    Section fixed{};
    std::pair<float, float> fixedFor;
    double after = wayTo(range.first);
    for (std::size_t i = range.first; i < range.last; ++i) {
        // A point stands for half of the way to each of its neighbours.
        const PathPoint& point = points[i];
        const double before = std::exchange(after, wayTo(i + 1));
        const double way = (before + after) / 2;
        sums.length += way;
        sums.volume += way * point.width * point.height;
        if (point.faces == Faces::None)
            continue;

        const Deviation shaped = path.deviation(i);
        if (point.corner) {
            sums.cornerGap = std::max(sums.cornerGap, shaped.max);
            continue;
        }
        const double weight = point.faces == Faces::Both ? 2 * way : way;
        sums.seen += weight;
        sums.within += shaped.rms <= tolerance ? weight : 0;
        sums.shaped.add(shaped, weight);
        sums.worst = std::max(sums.worst, {shaped.rms, i});
        if (path.predictor->unshaped(path.plates[i]) == path.plates[i]) {
            sums.fixed.add(shaped, weight);
            continue;
        }
        if (const std::pair size(point.width, point.height); std::exchange(fixedFor, size) != size)
            fixed = path.bead(i, Outlet::Fixed);
        sums.fixed.add(deviationOf(fixed, path.toolpath->targets[i], point.faces), weight);
    }
    return sums;
}

} // namespace

Totals totalsOf(const ShapedPath& path, const Settings& settings, Task& task)
{
    const auto byLayer = examineLayers(*path.toolpath, task, [&](std::size_t layer) {
        return sumLayer(path, path.toolpath->layers[layer], settings.process.tolerance);
    });
    Sums sums;
    for (const Sums& layer : byLayer)
        sums.add(layer);

    return {.pathLength = sums.length,
            .pumpStarts = path.points().back().path + 1,
            .volume = sums.volume * 1e-6,
            .mass = sums.volume * 1e-9 * settings.material.density,
            .time = path.timing.back().time,
            .shaped = sums.shaped.over(sums.seen),
            .fixed = sums.fixed.over(sums.seen),
            .cornerGap = sums.cornerGap,
            .withinTolerance = sums.seen > 0 ? sums.within / sums.seen : 1,
            .worstPoint = sums.worst.second};
}

} // namespace corbel
