#pragma once

#include "core/foundation/geometry/Polygon.h"

#include <optional>

namespace corbel {

// Booleans and offsets, exact to a micrometre within this distance of the origin, mm.
constexpr double clippingRange = 1e6;

/// What the polygons wind round counter-clockwise, in separate pieces: each an outline, then its
/// holes. Pieces that touch at a point are separate.
std::vector<Region> islandsOf(const Region& polygons);

/// The same for the outlines of several bodies. Those that butt on each other become one, also if
/// rounding has left up to `gap` between them.
std::vector<Region> islandsOfBodies(const Region& outlines, double gap);

Region intersection(const Region& a, const Region& b);
Region difference(const Region& a, const Region& b);
Region united(const Region& a, const Region& b);

enum class FillRule { NonZero, EvenOdd };

/// The area of polygons that may run either way and cross.
Region filled(const Region& polygons, FillRule rule);

/// The region less a band along its edge, or more for a negative width. Corners stay sharp down to
/// 60 degrees.
Region inset(const Region& region, double width);

/// The same, but only if each polygon keeps its shape: nothing splits, joins or vanishes, and no
/// corner is sharper than 60 degrees. Many times quicker, and proof that no part of the region is
/// thinner than twice the width.
std::optional<Region> plainInset(const Region& region, double width);

/// inset(), for a region that is known to have a plain inset by a greater width. That spares the
/// proof.
Region lesserInset(const Region& region, double width);

/// Without the parts that are thinner than `thickness`.
Region thickPartsOf(const Region& region, double thickness);

} // namespace corbel
