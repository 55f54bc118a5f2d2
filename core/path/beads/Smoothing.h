#pragma once

#include "core/path/toolpath/Strand.h"

namespace corbel {

/// The least radii of a strand's bends, by the side to which they turn, mm.
struct BendRadii {
    double left = 0;
    double right = 0;
};

/// Makes a strand fit for the machine: rounds its corners to these radii where there is room, and
/// else as far as there is; spaces its nodes; and gives each its heading. A strand that is too
/// short to lay is left with no nodes.
void smoothStrand(Strand& strand, BendRadii radii);

/// The nodes of a rounded link along these points, but for its two ends.
std::vector<Node> linkAlong(const Polyline& points, double width, double radius);

} // namespace corbel
