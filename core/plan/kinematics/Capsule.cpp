#include "core/plan/kinematics/Capsule.h"

#include "core/foundation/geometry/Polygon.h"

#include <algorithm>

namespace corbel {

namespace {

/// Of a convex function on the way from 0 to 1, by golden section, to a billionth of the way.
double leastOf(const auto& convex)
{
    constexpr double golden = 0.6180339887498949;
    double low = 0;
    double high = 1;
    double left = 1 - golden;
    double right = golden;
    double atLeft = convex(left);
    double atRight = convex(right);
    while (high - low > 1e-9) {
        if (atLeft < atRight) {
            high = std::exchange(right, left);
            left = high - golden * (high - low);
            atRight = std::exchange(atLeft, convex(left));
        } else {
            low = std::exchange(left, right);
            right = low + golden * (high - low);
            atLeft = std::exchange(atRight, convex(right));
        }
    }
    return std::min(atLeft, atRight);
}

} // namespace

Box Capsule::bounds() const
{
    Box box;
    for (const Vec3 end : {from, to}) {
        box.add(end - Vec3{radius, radius, radius});
        box.add(end + Vec3{radius, radius, radius});
    }
    return box;
}

double gapBetween(const Box& a, const Box& b)
{
    const auto apart = [&](double Vec3::*axis) {
        return std::max({a.min.*axis - b.max.*axis, b.min.*axis - a.max.*axis, 0.0});
    };
    return length(Vec3{apart(&Vec3::x), apart(&Vec3::y), apart(&Vec3::z)});
}

double gapBetween(const Capsule& a, const Capsule& b)
{
    return leastOf([&](double share) {
               return distanceToSegment(b.from, b.to, mix(a.from, a.to, share));
           }) -
           a.radius - b.radius;
}

double gapBetween(const Capsule& capsule, const Box& box)
{
    return leastOf([&](double share) {
               const Vec3 point = mix(capsule.from, capsule.to, share);
               return gapBetween(Box{point, point}, box);
           }) -
           capsule.radius;
}

} // namespace corbel
