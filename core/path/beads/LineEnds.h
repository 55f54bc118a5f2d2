#pragma once

#include "core/path/toolpath/PathRules.h"
#include "core/path/toolpath/Strand.h"

namespace corbel {

/// Carries each open strand on until it touches a bead that lies just ahead of it, within the
/// island's outline.
void extendEnds(std::vector<Strand>& strands, const LineIndex& outline, const PathRules& rules);

/// Has each open strand run on into a closed one that its end touches, round it, and stop where it
/// came in. The end that is nearer to `seam` goes first. An end touches across up to
/// `widestGap`.
void attachLoops(std::vector<Strand>& strands, Vec2 seam, double widestGap, const PathRules& rules);

} // namespace corbel
