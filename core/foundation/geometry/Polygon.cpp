#include "core/foundation/geometry/Polygon.h"

namespace corbel {
namespace {

double squaredDistance(Vec2 a, Vec2 b)
{
    return dot(a - b, a - b);
}

/// Gives the square of a point's distance from the chord.
auto squareFromChord(Vec2 from, Vec2 to)
{
    const Vec2 chord = to - from;
    const double inverse = chord == Vec2{} ? 0 : 1 / dot(chord, chord);
    return [=](Vec2 point) {
        const double share = std::min(std::max(dot(point - from, chord) * inverse, 0.0), 1.0);
        return squaredDistance(point - from, chord * share);
    };
}

} // namespace

double areaOf(const Polygon& polygon)
{
    double twice = 0;
    for (std::size_t i = 2; i < polygon.size(); ++i)
        twice += cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
    return twice / 2;
}

double areaOf(const Region& region)
{
    double area = 0;
    for (const Polygon& polygon : region)
        area += areaOf(polygon);
    return area;
}

Box boundsOf(const Region& region)
{
    Box bounds;
    for (const Polygon& polygon : region) {
        for (const Vec2 point : polygon)
            bounds.add(atHeight(point, 0));
    }
    return bounds;
}

double lengthOf(const Polyline& line, bool closed)
{
    double sum = closed && !line.empty() ? distance(line.back(), line.front()) : 0;
    for (std::size_t i = 1; i < line.size(); ++i)
        sum += distance(line[i - 1], line[i]);
    return sum;
}

int windingOf(const Polygon& polygon, Vec2 point)
{
    int winding = 0;
    for (std::size_t i = 0, before = polygon.size() - 1; i < polygon.size(); before = i++)
        winding += windingOf(polygon[before], polygon[i], point);
    return winding;
}

bool holdsPoint(const Region& region, Vec2 point)
{
    int winding = 0;
    for (const Polygon& polygon : region)
        winding += windingOf(polygon, point);
    return winding > 0;
}

/// Andrew's monotone chain.
Polygon convexHullOf(std::vector<Vec2> points)
{
    std::ranges::sort(points, {}, [](Vec2 point) { return std::pair(point.x, point.y); });
    Polygon hull;
    for (int half = 0; half < 2; ++half) {
        const std::size_t start = hull.size();
        for (const Vec2 point : points) {
            while (hull.size() > start + 1 &&
                   cross(hull.back() - hull.rbegin()[1], point - hull.back()) <= 0)
                hull.pop_back();
            hull.push_back(point);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return hull.empty() ? points : hull;
}

bool crossesOutline(const Region& region, const Polyline& line, double clearance)
{
    const Box box = boundsOf({line});
    const auto isNear = [&](Vec2 a, Vec2 b, Vec2 point) {
        return distanceToSegment(a, b, point) < clearance;
    };
    const auto crosses = [&](Vec2 a, Vec2 b) {
        if (std::max(a.x, b.x) < box.min.x - clearance ||
            std::min(a.x, b.x) > box.max.x + clearance ||
            std::max(a.y, b.y) < box.min.y - clearance ||
            std::min(a.y, b.y) > box.max.y + clearance)
            return false;
        return std::ranges::adjacent_find(line, [&](Vec2 from, Vec2 to) {
                   return (cross(to - from, a - from) * cross(to - from, b - from) <= 0 &&
                           cross(b - a, from - a) * cross(b - a, to - a) < 0) ||
                          isNear(from, to, a) || isNear(a, b, from) || isNear(a, b, to);
               }) != line.end();
    };
    return std::ranges::any_of(region, [&](const Polygon& polygon) {
        return crosses(polygon.back(), polygon.front()) ||
               std::ranges::adjacent_find(polygon, crosses) != polygon.end();
    });
}

Vec2 nearestPoint(const Polygon& polygon, Vec2 point)
{
    Vec2 nearest = polygon.front();
    for (std::size_t i = 0, before = polygon.size() - 1; i < polygon.size(); before = i++) {
        const Vec2 a = polygon[before];
        const Vec2 foot = mix(a, polygon[i], nearestShare(a, polygon[i], point));
        if (squaredDistance(foot, point) < squaredDistance(nearest, point))
            nearest = foot;
    }
    return nearest;
}

Polyline simplified(const Polyline& line, double tolerance, bool closed)
{
    if (line.size() < 3)
        return line;
    Polyline points = line;
    if (closed) {
        // An extreme point is a real corner, wherever the polygon happens to start.
        const auto byPlace = [](Vec2 p) { return std::pair(p.x + p.y, p.x); };
        std::ranges::rotate(points, std::ranges::min_element(points, {}, byPlace));
        points.push_back(points.front());
    }

    Polyline kept = neededPoints(points, tolerance * tolerance, squareFromChord);
    if (closed)
        kept.pop_back();
    return kept;
}

Region simplified(const Region& region, double tolerance)
{
    Region result;
    for (const Polygon& polygon : region) {
        if (Polygon plain = simplified(polygon, tolerance, true); plain.size() >= 3)
            result.push_back(std::move(plain));
    }
    return result;
}

} // namespace corbel
