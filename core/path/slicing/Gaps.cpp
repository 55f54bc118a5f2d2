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

/// One jamb for each place where the gap touches a support, whatever its shape.
void findAllJambs(Gap& gap, const Region& touching, double leastWidth)
{
    const LineIndex edge(gap.area);
    for (const Region& sliver : islandsOf(touching)) {
        const Gap::Jamb jamb = jambAlong(sliver.front(), edge);
        if (distance(jamb.from, jamb.to) < leastWidth)
            continue;
        gap.jambs.push_back(jamb);
        gap.width += distance(jamb.from, jamb.to);
    }
    gap.width /= static_cast<double>(std::max<std::size_t>(gap.jambs.size(), 1));
}

/// The straight stretches of a gap's edge that a support lies along, and the wall's direction.
struct GapEdges {
    std::vector<Gap::Jamb> supported;
    Vec2 axis = {1, 0};
};

GapEdges edgesOf(const Polygon& outline, const Region& touching)
{
    const LineIndex supports(touching);
    GapEdges edges;
    double longestFace = 0;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Gap::Jamb edge{outline[(i + 1) % outline.size()], outline[i]};
        const Vec2 aside = edge.inwards() * (jambSliver / 2);
        double face = distance(edge.from, edge.to);
        for (const Polyline& stretch :
             stretchesWithin({edge.from + aside, edge.to + aside}, false, supports)) {
            edges.supported.push_back({stretch.front() - aside, stretch.back() - aside});
            face -= lengthOf(stretch, false);
        }
        if (face > longestFace) {
            longestFace = face;
            edges.axis = normalized(edge.to - edge.from);
        }
    }
    return edges;
}

double extentAlong(Vec2 way, const Polygon& polygon)
{
    const auto [least, most] =
        std::ranges::minmax(polygon, {}, [&](Vec2 p) { return dot(p, way); });
    return dot(most - least, way);
}

/// A straight gap has a jamb at each end. A cross wall that touches its side is none.
void findJambs(Gap& gap, const Region& touching, double leastWidth)
{
    constexpr double leastFill = 0.85; // Of the rectangle round a straight gap.
    const Polygon outline = simplified(gap.area, jambSliver / 10).front();
    const GapEdges edges = edgesOf(outline, touching);
    const double width = extentAlong(leftOf(edges.axis), outline);
    gap.bent = areaOf(gap.area) < leastFill * width * extentAlong(edges.axis, outline);
    for (const Vec2 end : {edges.axis, -edges.axis}) {
        const auto facing = [&](const Gap::Jamb& jamb) {
            return dot(jamb.inwards(), end) > 0.5 ? distance(jamb.from, jamb.to) : 0;
        };
        const auto longest = std::ranges::max_element(edges.supported, {}, facing);
        if (longest != edges.supported.end() && facing(*longest) >= std::max(leastWidth, width / 3))
            gap.jambs.push_back(*longest);
    }
    if (gap.jambs.size() == 2 && !gap.bent) {
        gap.width = width;
        return;
    }
    gap.jambs.clear();
    findAllJambs(gap, touching, leastWidth);
    if (gap.jambs.size() == 2 &&
        std::abs(dot(gap.jambs[0].inwards(), gap.jambs[1].inwards())) < 0.5)
        gap.bent = true; // It ends in a corner, and rests on the cross wall.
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
        const Region touching = intersection(intersection(inset(piece, -jambSliver), lower), upper);
        Gap gap{std::move(piece), {}};
        findJambs(gap, touching, leastWidth);
        if (gap.jambs.size() < 2)
            continue;
        gap.inside = gap.jambs.front().middle() - gap.jambs.front().inwards() * (leastWidth / 2);
        if (gap.width <= widestWall)
            gaps.push_back(std::move(gap));
    }
    return gaps;
}

} // namespace corbel
