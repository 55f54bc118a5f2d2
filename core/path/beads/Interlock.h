#pragma once

#include "core/path/toolpath/PathRules.h"
#include "core/path/toolpath/Strand.h"

namespace corbel {

/// An island's strands in two passes. The second is laid half a layer higher.
struct Passes {
    std::vector<Strand> level;
    std::vector<Strand> raised;
};

/// Raises every other bead across a wall (Alhussain, Duarte and Brown, figure 15). A ring that lies
/// against itself is cut into its two sides. Infill stays level, and so does a bead that the next
/// layer, `above`, does not cover.
Passes interlock(const std::vector<Strand>& strands, const Region& above, const PathRules& rules);

/// Makes each bead as high as the gap under it: half a layer, one, or one and a half.
void fitHeights(Toolpath& toolpath, double layerHeight);

} // namespace corbel
