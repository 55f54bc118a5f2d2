#include "core/plan/stability/Batches.h"

#include "core/foundation/geometry/Polygon.h"
#include "core/plan/stability/Structure.h"

namespace corbel {
namespace {

/// For each day, the litres laid (y) over time (x).
std::vector<Polyline> volumeCurves(const Structure& structure, const Timings& timing, double volume)
{
    std::vector<Polyline> curves{{{}}};
    double laid = 0;
    for (int layer = 0; layer < std::ssize(structure.layers); ++layer) {
        const std::span<const Island> islands = structure.islandsIn(layer);
        if (islands.empty())
            continue;
        double time = timing[islands.front().firstPoint - 1].time;
        if (std::ranges::binary_search(structure.mornings, layer))
            curves.emplace_back();
        curves.back().push_back({time, laid});
        for (const Island& island : islands) {
            time = std::max(time, timing[island.lastPoint].time);
            laid += island.volume;
        }
        curves.back().push_back({time, laid});
    }
    for (Polyline& curve : curves) {
        for (Vec2& point : curve)
            point.y *= laid > 0 ? volume / laid : 0;
    }
    curves.back().push_back({timing.back().time, volume});
    return curves;
}

void addBatches(const Polyline& curve, double size, double openTime, std::vector<Batch>& batches)
{
    const Vec2 whole = curve.back() - curve.front();
    const bool sized = size > 0;
    size = std::max(size, 1.0);
    const int count =
        std::max(1, static_cast<int>(std::ceil(sized ? whole.y / size : whole.x / openTime)));
    Vec2 start = curve.front();
    for (int k = 1; k <= count; ++k) {
        Vec2 end = curve.back();
        const Vec2 due = curve.front() + Vec2{whole.x * k / count, k * size};
        if (k < count && sized)
            end = {interpolate(curve, &Vec2::y, &Vec2::x, due.y), due.y};
        else if (k < count)
            end = {due.x, interpolate(curve, &Vec2::x, &Vec2::y, due.x)};
        if (end.y > start.y)
            batches.push_back({end.y - start.y, start.x, end.x});
        start = end;
    }
}

} // namespace

std::vector<Batch> batchesOf(const Structure& structure, const Timings& timing, double volume,
                             double size, double openTime)
{
    std::vector<Batch> batches;
    const std::vector<Polyline> curves = volumeCurves(structure, timing, volume);
    for (std::size_t day = 0; day < curves.size(); ++day) {
        const std::size_t first = batches.size();
        addBatches(curves[day], size, openTime, batches);
        for (Batch& batch : std::span(batches).subspan(first))
            batch.day = day;
    }
    return batches;
}

} // namespace corbel
