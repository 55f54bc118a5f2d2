#pragma once

#include "core/planning/Plan.h"

namespace corbel {

/// A bead in a cut, seen from behind the nozzle: X is the distance to the right of the point that
/// was cut at, and Y the height above its tip. Each outline runs down the left and up the right.
struct CutBead {
    Polygon predicted;
    Polygon target;
    Faces faces = Faces::None; ///< Left and right as in the cut.
};

/// The beads in the vertical plane square to travel at `point`, up to `reach` mm to either side and
/// `layers` layers above and below. The point's own bead comes first.
std::vector<CutBead> cutThrough(const Plan& plan, std::size_t point, Outlet outlet, double reach,
                                int layers);

} // namespace corbel
