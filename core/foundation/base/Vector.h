#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace corbel {

constexpr double infinity = std::numeric_limits<double>::infinity();

constexpr double radians(double angle)
{
    return angle * std::numbers::pi / 180;
}
constexpr double degrees(double angle)
{
    return angle * 180 / std::numbers::pi;
}

/// A point or direction in plan view, mm.
struct Vec2 {
    double x = 0;
    double y = 0;

    bool operator==(const Vec2&) const = default;
    friend constexpr Vec2 operator+(Vec2 a, Vec2 b) { return {a.x + b.x, a.y + b.y}; }
    friend constexpr Vec2 operator-(Vec2 a, Vec2 b) { return {a.x - b.x, a.y - b.y}; }
    friend constexpr Vec2 operator-(Vec2 a) { return {-a.x, -a.y}; }
    friend constexpr Vec2 operator*(Vec2 a, double s) { return {a.x * s, a.y * s}; }
    friend constexpr double dot(Vec2 a, Vec2 b) { return a.x * b.x + a.y * b.y; }
    friend constexpr double cross(Vec2 a, Vec2 b) { return a.x * b.y - a.y * b.x; }
};

/// A point or direction in space, mm, with Z up.
struct Vec3 {
    double x = 0;
    double y = 0;
    double z = 0;

    constexpr Vec2 xy() const { return {x, y}; }

    bool operator==(const Vec3&) const = default;
    friend constexpr Vec3 operator+(Vec3 a, Vec3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
    friend constexpr Vec3 operator-(Vec3 a, Vec3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
    friend constexpr Vec3 operator-(Vec3 a) { return {-a.x, -a.y, -a.z}; }
    friend constexpr Vec3 operator*(Vec3 a, double s) { return {a.x * s, a.y * s, a.z * s}; }
    friend constexpr double dot(Vec3 a, Vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
    friend constexpr Vec3 cross(Vec3 a, Vec3 b)
    {
        return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
    }
};

template <typename V>
concept Vector = std::same_as<V, Vec2> || std::same_as<V, Vec3>;

template <Vector V>
double length(V v)
{
    return std::sqrt(dot(v, v));
}
template <Vector V>
double distance(V a, V b)
{
    return length(a - b);
}
template <typename V>
constexpr V mix(V a, V b, double t)
{
    return static_cast<V>(a + (b - a) * t);
}

/// The value of `to` where `from`, which must not fall, first reaches `at`: straight between the
/// entries, and level beyond them.
template <typename Entries, typename Entry>
double interpolate(const Entries& entries, double Entry::*from, double Entry::*to, double at)
{
    const auto next = std::ranges::lower_bound(entries, at, {}, from);
    if (next == entries.end())
        return entries.back().*to;
    if (next == entries.begin() || (*next).*from == at)
        return (*next).*to;
    const Entry& last = next[-1];
    return mix(last.*to, (*next).*to, (at - last.*from) / ((*next).*from - last.*from));
}

/// The zero vector stays zero.
template <Vector V>
V normalized(V v)
{
    const double size = length(v);
    return size > 0 ? v * (1 / size) : v;
}

constexpr Vec3 atHeight(Vec2 v, double z)
{
    return {v.x, v.y, z};
}

/// A quarter turn counter-clockwise: to the left of travel.
constexpr Vec2 leftOf(Vec2 v)
{
    return {-v.y, v.x};
}

/// The unit vector of a heading, in degrees counter-clockwise from +X.
inline Vec2 directionOf(double yaw)
{
    return {std::cos(radians(yaw)), std::sin(radians(yaw))};
}

/// Bounds along the axes; empty until a point is added.
struct Box {
    Vec3 min{infinity, infinity, infinity};
    Vec3 max{-infinity, -infinity, -infinity};

    bool empty() const { return min.x > max.x; }
    Vec3 size() const { return empty() ? Vec3{} : max - min; }
    Vec3 centre() const { return mix(min, max, 0.5); }
    void add(Vec3 p)
    {
        min = {std::min(min.x, p.x), std::min(min.y, p.y), std::min(min.z, p.z)};
        max = {std::max(max.x, p.x), std::max(max.y, p.y), std::max(max.z, p.z)};
    }

    /// Boxes that only touch do not.
    bool overlaps(const Box& other) const
    {
        return min.x < other.max.x && other.min.x < max.x && min.y < other.max.y &&
               other.min.y < max.y && min.z < other.max.z && other.min.z < max.z;
    }
};

} // namespace corbel
