#include "core/path/slicing/Gaps.h"

#include "core/foundation/geometry/Bands.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/foundation/geometry/LineIndex.h"

namespace corbel {
namespace {

constexpr double jambSliver = 1; // mm

Vec2 furthestFrom(Vec2 from, const Polygon& polygon)
{
    return std::ranges::max(polygon, {}, [&](Vec2 point) { return distance(point, from); });
}

/// From the sliver of a support that lies along a gap.
Gap::Jamb jambAlong(const Polygon& sliver, const LineIndex& gap)
{
    const auto onGap = [&](Vec2 point) {
        const auto hit = gap.nearest(point, 3 * jambSliver);
        return hit ? hit->point() : point;
    };
    const Vec2 end = furthestFrom(sliver.front(), sliver);
    Gap::Jamb jamb{onGap(end), onGap(furthestFrom(end, sliver))};
    if (gap.contains(jamb.middle() + jamb.inwards() * (5 * jambSliver)) ||
        gap.cast(jamb.middle() + jamb.inwards() * jambSliver, jamb.inwards(),
                 distance(jamb.from, jamb.to) / 2))
        std::swap(jamb.from, jamb.to);
    return jamb;
}

} // namespace

Region footprintOf(const Layer& layer, double beadWidth)
{
    Region all;
    for (const Region& island : layer.islands)
        all.insert(all.end(), island.begin(), island.end());
    for (const Trace& trace : layer.traces) {
        all =
            united(all, bandAlong(
                            trace.points, trace.closed, [&](std::size_t) { return beadWidth / 2; },
                            [&](std::size_t) { return -beadWidth / 2; }));
    }
    return all;
}

std::vector<Gap> gapsUnder(const Region& upper, const Region& lower, double beadWidth)
{
    constexpr double widestWall = 1000;
    const double leastWidth = 0.6 * beadWidth; // What a leaning face adds is thinner.
    std::vector<Gap> gaps;
    for (Region& piece : islandsOf(thickPartsOf(difference(upper, lower), leastWidth))) {
        const LineIndex edge(piece);
        Gap gap;
        const Region touching = intersection(intersection(inset(piece, -jambSliver), lower), upper);
        for (const Region& sliver : islandsOf(touching)) {
            const Gap::Jamb jamb = jambAlong(sliver.front(), edge);
            if (distance(jamb.from, jamb.to) < leastWidth)
                continue;
            gap.jambs.push_back(jamb);
            gap.width += distance(jamb.from, jamb.to);
        }
        if (gap.jambs.size() < 2)
            continue;
        gap.width /= static_cast<double>(gap.jambs.size());
        gap.inside = gap.jambs.front().middle() - gap.jambs.front().inwards() * (leastWidth / 2);
        gap.area = std::move(piece);
        if (gap.width <= widestWall)
            gaps.push_back(std::move(gap));
    }
    return gaps;
}

} // namespace corbel
