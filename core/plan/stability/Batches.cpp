#include "core/plan/stability/Batches.h"

#include "core/plan/stability/Structure.h"

namespace corbel {
namespace {

/// Litres laid (y) over time (x).
std::vector<Vec2> volumeCurve(const Structure& structure, const Timings& timing, double volume)
{
    std::vector<Vec2> curve{{}};
    for (const auto [first, last] : structure.layers) {
        if (first == last)
            continue;
        Vec2 end = curve.back();
        curve.push_back({timing[structure.islands[first].firstPoint - 1].time, end.y});
        for (std::size_t i = first; i < last; ++i) {
            const Island& island = structure.islands[i];
            end = {std::max(end.x, timing[island.lastPoint].time), end.y + island.volume};
        }
        curve.push_back(end);
    }
    const double scale = curve.back().y > 0 ? volume / curve.back().y : 0;
    for (Vec2& point : curve)
        point.y *= scale;
    curve.push_back({timing.back().time, volume});
    return curve;
}

} // namespace

std::vector<Batch> batchesOf(const Structure& structure, const Timings& timing, double volume,
                             double size, double openTime)
{
    const std::vector<Vec2> curve = volumeCurve(structure, timing, volume);
    const double duration = timing.back().time;
    const bool sized = size > 0;
    size = std::max(size, 1.0);
    const int count =
        std::max(1, static_cast<int>(std::ceil(sized ? volume / size : duration / openTime)));

    std::vector<Batch> batches;
    Vec2 start;
    for (int k = 1; k <= count; ++k) {
        Vec2 end = curve.back();
        const double time = duration * k / count;
        if (k < count && sized)
            end = {interpolate(curve, &Vec2::y, &Vec2::x, k * size), k * size};
        else if (k < count)
            end = {time, interpolate(curve, &Vec2::x, &Vec2::y, time)};
        if (end.y > start.y)
            batches.push_back({end.y - start.y, start.x, end.x});
        start = end;
    }
    return batches;
}

} // namespace corbel
