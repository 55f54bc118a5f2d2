#pragma once

#include "core/foundation/base/Vector.h"

#include <vector>

namespace corbel {

using Polyline = std::vector<Vec2>;

/// Closed from its last point to its first. The inside is on the left.
using Polygon = std::vector<Vec2>;

/// An area: outlines run counter-clockwise and holes clockwise.
using Region = std::vector<Polygon>;

/// Negative for a hole.
double areaOf(const Polygon& polygon);
double areaOf(const Region& region);

Box boundsOf(const Region& region);

double lengthOf(const Polyline& line, bool closed);

/// For points whose place is `at`, the length of their line up to each.
std::vector<double> lengthsAlong(const auto& points)
{
    std::vector<double> lengths{0};
    for (std::size_t i = 1; i < points.size(); ++i)
        lengths.push_back(lengths.back() + distance(points[i - 1].at, points[i].at));
    return lengths;
}

/// The same points' places alone.
Polyline placesOf(const auto& points)
{
    Polyline places;
    places.reserve(points.size());
    for (const auto& point : points)
        places.push_back(point.at);
    return places;
}

/// What the edge from `a` to `b` adds to the number of times that its polygon winds round `point`.
inline int windingOf(Vec2 a, Vec2 b, Vec2 point)
{
    const bool up = a.y <= point.y;
    if (up == (b.y <= point.y) || up != (cross(b - a, point - a) > 0))
        return 0;
    return up ? 1 : -1;
}

int windingOf(const Polygon& polygon, Vec2 point);
bool holdsPoint(const Region& region, Vec2 point);

/// Whether a short line passes through an edge of the region, or nearer to one than `clearance`.
bool crossesOutline(const Region& region, const Polyline& line, double clearance = 0);

/// The share of the way from `a` to `b` at which the segment comes nearest to `point`.
template <Vector V>
[[gnu::always_inline]] inline double nearestShare(V a, V b, V point)
{
    const double squared = dot(b - a, b - a);
    return squared > 0 ? std::clamp(dot(point - a, b - a) / squared, 0.0, 1.0) : 0;
}

/// From `point` to the segment from `a` to `b`.
template <Vector V>
double distanceToSegment(V a, V b, V point)
{
    return distance(mix(a, b, nearestShare(a, b, point)), point);
}

/// Counter-clockwise. There must be a point.
Polygon convexHullOf(std::vector<Vec2> points);

Vec2 nearestPoint(const Polygon& polygon, Vec2 point);

/// Douglas and Peucker's method: the ends, and the points that keep all others within `limit` of a
/// chord. `gaugeOf(a, b)` gives a function that says how far a point lies from that chord.
template <typename Point>
std::vector<Point> neededPoints(const std::vector<Point>& points, double limit, auto gaugeOf)
{
    std::vector<Point> kept{points.front()};
    std::vector<std::size_t> ends{points.size() - 1}; // Of the chords still to be tried.
    for (std::size_t first = 0; !ends.empty();) {
        const auto gauge = gaugeOf(points[first], points[ends.back()]);
        std::size_t furthest = first;
        double most = limit;
        const auto search = [&](std::size_t from, std::size_t to, std::size_t step) {
            for (std::size_t i = from; i < to; i += step) {
                const double off = gauge(points[i]);
                furthest = off > most ? i : furthest;
                most = std::max(most, off);
            }
        };
        // A long stretch is split at any peak past the limit, which a few of its points show.
        constexpr std::size_t samples = 32;
        const std::size_t stride = (ends.back() - first) / samples;
        if (stride > 2)
            search(first + stride, ends.back(), stride);
        if (furthest != first)
            search(furthest - stride + 1, std::min(furthest + stride, ends.back()), 1);
        else
            search(first + 1, ends.back(), 1);
        if (furthest != first) {
            ends.push_back(furthest);
            continue;
        }
        first = ends.back();
        ends.pop_back();
        kept.push_back(points[first]);
    }
    return kept;
}

/// Drops the points that the line can do without and stay within `tolerance`.
Polyline simplified(const Polyline& line, double tolerance, bool closed);
Region simplified(const Region& region, double tolerance);

} // namespace corbel
