#pragma once

#include "core/path/toolpath/PathRules.h"
#include "core/path/toolpath/Strand.h"

namespace corbel {

/// No segment of a thinned strand is longer, mm.
constexpr double longestSegment = 1000;

/// Drops the nodes within straight, even stretches, but for those that the speed needs near a tight
/// bend or an end. Seen beads keep theirs unless the faces are `upright`, since the plates are set
/// at each.
void thinStraights(Strand& strand, bool upright, const PathRules& rules);

} // namespace corbel
