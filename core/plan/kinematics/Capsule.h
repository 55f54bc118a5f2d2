#pragma once

#include "core/foundation/base/Vector.h"

namespace corbel {

/// All within `radius` of a straight line.
struct Capsule {
    Vec3 from;
    Vec3 to;
    double radius = 0;

    Box bounds() const;
};

// The least distances between two shapes, mm. They are not above zero if those touch.
double gapBetween(const Capsule& a, const Capsule& b);
double gapBetween(const Capsule& capsule, const Box& box);
double gapBetween(const Box& a, const Box& b);

} // namespace corbel
