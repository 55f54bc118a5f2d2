#pragma once

#include "core/path/toolpath/PathRules.h"
#include "core/path/toolpath/Strand.h"

namespace corbel {

/// The segments of a strand that may be chosen.
enum class Among { Beads, HiddenBeads };

struct Nearest {
    double spot = 0;
    double distance = infinity; ///< Stays infinite if no segment may be chosen.
};

Nearest nearestSpot(const Strand& strand, Vec2 point, Among among = Among::Beads);

/// The spot on the +X side that is level with `centre`, or as near to that as the strand comes. The
/// nozzle heads along Y there, from where a whole turn fits a wrist that stops short of 360 degrees
/// on either side of +X.
double alignedSeam(const Strand& strand, Vec2 centre);

/// Where the settings put the seam of a strand in this layer.
double seamOf(const Strand& strand, const PathRules& rules, int layer);

} // namespace corbel
