#pragma once

#include "core/foundation/geometry/Polygon.h"

namespace corbel {

/// Where a plane cuts a surface that has no thickness.
struct Trace {
    Polyline points;
    bool closed = false;

    bool operator==(const Trace&) const = default;
};

/// The part, cut halfway up one layer.
struct Layer {
    double bottom = 0;
    double top = 0;
    std::vector<Region> islands; ///< Each an outline, then its holes.
    std::vector<Trace> traces;
    bool upright = false;  ///< Every face runs straight up from its bottom to its top.
    bool repeats = false;  ///< It has the outlines and traces of the layer below.
    bool hasSeats = false; ///< Room for lintels is cut out of it.
    Region lintels = {};   ///< The outlines of those that it lies on.
};

using Layers = std::vector<Layer>;

} // namespace corbel
