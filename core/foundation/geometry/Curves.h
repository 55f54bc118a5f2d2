#pragma once

#include "core/foundation/geometry/Polygon.h"

namespace corbel {

using Curve = std::vector<Vec3>;

/// A point of the cubic Bezier curve from `a` to `d`.
template <Vector V>
V bezier(V a, V b, V c, V d, double t)
{
    const V middle = mix(b, c, t);
    return mix(mix(mix(a, b, t), middle, t), mix(middle, mix(c, d, t), t), t);
}

constexpr double fullTurn = 2 * std::numbers::pi;

/// Counter-clockwise from one angle to the other, in radians. Equal angles make a full turn.
double sweepBetween(double start, double end);

/// centre + major x cos(t) + minor x sin(t), for t from `start` through `sweep`, in radians.
Curve ellipticArc(Vec3 centre, Vec3 major, Vec3 minor, double start, double sweep);

/// In a level plane. The bulge is the tangent of a quarter of the arc's angle, and above zero if it
/// runs counter-clockwise.
Curve bulgedArc(Vec3 from, Vec3 to, double bulge);

/// A rational B-spline; with no weights, a plain one.
struct Spline {
    int degree = 0;
    Curve controls;
    std::vector<double> knots;
    std::vector<double> weights;

    /// Whether the figures make a curve.
    bool isSound() const;

    /// `t` lies between the knot number `span` and the next, which differ.
    Vec3 pointAt(int span, double t) const;
};

/// Empty if it is not sound.
Curve nurbs(const Spline& spline);

/// The cubic spline through the points, by their chords' lengths. A tangent of zero leaves that end
/// free.
Curve splineThrough(Curve points, bool closed, Vec3 startTangent, Vec3 endTangent);

/// What a line covers that has a width at each point, with square ends and mitred corners. The
/// polygons overlap, and all run counter-clockwise.
Region ribbonAlong(const Polyline& line, const std::vector<double>& widths);

} // namespace corbel
