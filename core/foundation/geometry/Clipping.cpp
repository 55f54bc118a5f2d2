#include "core/foundation/geometry/Clipping.h"

#include "core/foundation/geometry/Crossings.h"
#include "core/foundation/geometry/LineIndex.h"

#include <clipper.hpp>

namespace corbel {
namespace {

constexpr double unitsPerMm = 1000;
constexpr double mitreLimit = 2;

ClipperLib::Paths toPaths(const Region& region)
{
    ClipperLib::Paths paths;
    for (const Polygon& polygon : region) {
        ClipperLib::Path& path = paths.emplace_back();
        path.reserve(polygon.size());
        for (const Vec2 point : polygon)
            path.emplace_back(std::llrint(point.x * unitsPerMm), std::llrint(point.y * unitsPerMm));
    }
    return paths;
}

Region toRegion(const ClipperLib::Paths& paths)
{
    Region region;
    for (const ClipperLib::Path& path : paths) {
        Polygon& polygon = region.emplace_back();
        polygon.reserve(path.size());
        for (const ClipperLib::IntPoint point : path)
            polygon.push_back(Vec2{double(point.X), double(point.Y)} * (1 / unitsPerMm));
    }
    // Rounding leaves slivers and points that are a micrometre out of line.
    return simplified(region, 3 / unitsPerMm);
}

/// A point just inside, beside the first edge.
Vec2 pointInside(const Polygon& polygon)
{
    return mix(polygon[0], polygon[1], 0.5) + leftOf(normalized(polygon[1] - polygon[0])) * 1e-6;
}

/// Whether the polygons already are the edge of an area: they neither meet nor cover it twice.
bool isSimple(const Region& region)
{
    constexpr std::size_t fewPolygons = 8;
    const std::optional<LineIndex> index =
        region.size() > fewPolygons ? std::optional(LineIndex(region)) : std::nullopt;
    const auto windingAt = [&](Vec2 point) {
        int winding = index ? index->winding(point) : 0;
        for (std::size_t i = 0; !index && i < region.size(); ++i)
            winding += windingOf(region[i], point);
        return winding;
    };
    return !crossesItself(region) && std::ranges::all_of(region, [&](const Polygon& polygon) {
        return windingAt(pointInside(polygon)) == 1;
    });
}

/// Whether two edges run against each other within `gap`. Corners that only touch do not count.
bool hasSlit(const Region& region, double gap)
{
    constexpr double shortest = 5; // mm
    const LineIndex index(region);
    for (const Polygon& polygon : region) {
        for (std::size_t i = 0; i < polygon.size(); ++i) {
            for (const std::size_t other : {i + 1, i + polygon.size() - 1}) {
                const Vec2 way = polygon[other % polygon.size()] - polygon[i];
                const Vec2 heading = normalized(way) * (other == i + 1 ? 1 : -1);
                const Vec2 point = polygon[i] + normalized(way) * shortest;
                const auto faces = [&](const LineIndex::Segment& edge) {
                    return dot(edge.to - edge.from, heading) < 0 &&
                           distanceToSegment(edge.from, edge.to, point) < gap;
                };
                if (length(way) > shortest && index.anyNear(point, gap, faces))
                    return true;
            }
        }
    }
    return false;
}

Region clipped(const Region& a, const Region& b, ClipperLib::ClipType operation,
               ClipperLib::PolyFillType rule, int options = 0)
{
    ClipperLib::Clipper clipper(options);
    clipper.AddPaths(toPaths(a), ClipperLib::ptSubject, true);
    clipper.AddPaths(toPaths(b), ClipperLib::ptClip, true);
    ClipperLib::Paths paths;
    clipper.Execute(operation, paths, rule, rule);
    return toRegion(paths);
}

/// An edge of a polygon, moved inwards.
struct Edge {
    Vec2 through;
    Vec2 direction;
    Vec2 start = {};     ///< Where it meets the edge before.
    bool mended = false; ///< The edge before it has vanished.
};

/// Sets where `edge` starts; false if the corner is too sharp or the two never meet.
bool meet(const Edge& before, Edge& edge)
{
    if (1 + dot(before.direction, edge.direction) < 2 / (mitreLimit * mitreLimit))
        return false;
    const double sine = cross(edge.direction, before.direction);
    const double gap = cross(before.through - edge.through, before.direction);
    edge.start = edge.through + edge.direction * (std::abs(sine) > 1e-9 ? gap / sine : 0);
    return std::abs(sine) > 1e-9 || std::abs(gap) < 1e-6;
}

/// Short edges at a corner vanish as it moves in. Each round drops those that run backwards by
/// more than their neighbours do.
bool dropReversedEdges(std::vector<Edge>& edges)
{
    constexpr int mostRounds = 32;
    std::vector<double> lengths;
    for (int round = 0; round < mostRounds && edges.size() >= 3; ++round) {
        const std::size_t count = edges.size();
        lengths.resize(count);
        for (std::size_t i = 0, before = count - 1; i < count; before = i++) {
            if (!meet(edges[before], edges[i]))
                return false;
        }
        for (std::size_t i = 0, before = count - 1; i < count; before = i++)
            lengths[before] = dot(edges[i].start - edges[before].start, edges[before].direction);
        if (std::ranges::min(lengths) > 0)
            return true;

        std::vector<Edge> kept;
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t after = (i + 1) % count;
            if (lengths[i] <= std::min(0.0, lengths[after]) &&
                lengths[i] < lengths[(i + count - 1) % count])
                edges[after].mended = true;
            else
                kept.push_back(edges[i]);
        }
        if (!kept.empty())
            kept.front().mended = true;
        edges = std::move(kept);
    }
    return false;
}

std::optional<Polygon> movedInwards(const Polygon& polygon, double width)
{
    std::vector<Edge> edges;
    edges.reserve(polygon.size());
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Vec2 direction = normalized(polygon[i + 1 < polygon.size() ? i + 1 : 0] - polygon[i]);
        edges.push_back({polygon[i] + leftOf(direction) * width, direction});
    }
    if (!dropReversedEdges(edges))
        return {};

    // Where an edge has vanished, its neighbours may have come too near to it.
    constexpr double slack = 0.02;
    std::optional<LineIndex> original;
    Polygon moved;
    moved.reserve(edges.size());
    for (const Edge& edge : edges) {
        if (edge.mended && !original)
            original.emplace(Region{polygon});
        if (edge.mended && original->nearest(edge.start, std::abs(width) - slack))
            return {};
        moved.push_back(edge.start);
    }
    if (areaOf(moved) * areaOf(polygon) <= 0 || (areaOf(polygon) - areaOf(moved)) * width <= 0)
        return {};
    return moved;
}

/// The polygons may then cross. Nothing if one of them does not keep its shape.
std::optional<Region> allMovedInwards(const Region& region, double width)
{
    Region result;
    for (const Polygon& polygon : region) {
        std::optional<Polygon> moved = movedInwards(polygon, width);
        if (!moved)
            return {};
        result.push_back(std::move(*moved));
    }
    return result;
}

} // namespace

std::vector<Region> islandsOf(const Region& polygons)
{
    Region all = isSimple(polygons)
                     ? polygons
                     : clipped(polygons, {}, ClipperLib::ctUnion, ClipperLib::pftPositive,
                               ClipperLib::ioStrictlySimple);

    // Smallest first, so that a hole goes to the innermost outline round it.
    std::vector<std::pair<double, Polygon*>> byArea;
    for (Polygon& polygon : all)
        byArea.emplace_back(areaOf(polygon), &polygon);
    std::ranges::sort(byArea);

    std::vector<Region> islands;
    for (const auto& [area, polygon] : byArea) {
        if (area > 0)
            islands.emplace_back().push_back(std::move(*polygon));
    }
    for (const auto& [area, hole] : byArea) {
        if (area >= 0)
            break;
        const Vec2 inside = pointInside(*hole);
        const auto island = std::ranges::find_if(
            islands, [&](const Region& region) { return windingOf(region.front(), inside) > 0; });
        if (island != islands.end())
            island->push_back(std::move(*hole));
    }
    return islands;
}

std::vector<Region> islandsOfBodies(const Region& outlines, double gap)
{
    std::vector<Region> islands = islandsOf(outlines);
    if (std::ranges::count_if(outlines, [](const Polygon& p) { return areaOf(p) > 0; }) < 2)
        return islands;
    Region all;
    for (const Region& island : islands)
        all.insert(all.end(), island.begin(), island.end());
    // Clipper may leave a slit of no width too, where two edges lie on each other.
    return hasSlit(all, gap) ? islandsOf(inset(inset(all, -gap / 2), gap / 2)) : islands;
}

Region intersection(const Region& a, const Region& b)
{
    return clipped(a, b, ClipperLib::ctIntersection, ClipperLib::pftPositive);
}

Region difference(const Region& a, const Region& b)
{
    return clipped(a, b, ClipperLib::ctDifference, ClipperLib::pftPositive);
}

Region united(const Region& a, const Region& b)
{
    return clipped(a, b, ClipperLib::ctUnion, ClipperLib::pftPositive);
}

Region filled(const Region& polygons, FillRule rule)
{
    return clipped(polygons, {}, ClipperLib::ctUnion,
                   rule == FillRule::EvenOdd ? ClipperLib::pftEvenOdd : ClipperLib::pftNonZero);
}

Region lesserInset(const Region& region, double width)
{
    std::optional<Region> moved = allMovedInwards(region, width);
    return moved ? std::move(*moved) : inset(region, width);
}

std::optional<Region> plainInset(const Region& region, double width)
{
    std::optional<Region> moved = allMovedInwards(region, width);
    if (!moved || !isSimple(*moved))
        return {};
    return moved;
}

Region inset(const Region& region, double width)
{
    if (std::optional<Region> plain = plainInset(region, width))
        return std::move(*plain);
    ClipperLib::ClipperOffset offset(mitreLimit);
    offset.AddPaths(toPaths(region), ClipperLib::jtMiter, ClipperLib::etClosedPolygon);
    ClipperLib::Paths paths;
    offset.Execute(paths, -width * unitsPerMm);
    return toRegion(paths);
}

Region thickPartsOf(const Region& region, double thickness)
{
    if (plainInset(region, thickness / 2))
        return region;
    return intersection(region, inset(inset(region, thickness / 2), -thickness / 2));
}

} // namespace corbel
