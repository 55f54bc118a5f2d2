#pragma once

#include "core/path/beads/Draft.h"
#include "core/path/toolpath/PathWriter.h"

namespace corbel {

/// Whether a spiral can rise from one layer into the next: each is one closed strand, and they are
/// near each other all round.
bool spiralJoins(const std::vector<Strand>& lower, const std::vector<Strand>& upper,
                 const PathRules& rules);

/// Lays the layers from `first` up to but not including `last`, at least two, as one rising bead
/// that glides from each outline to the next.
///
/// A ramp that started on a flat layer would start with no height, and crush it. So the first turn
/// is itself the ramp, from one layer high to two; and the last runs level until it has thinned to
/// half a layer.
void laySpiral(const Layers& layers, const Draft& draft, int first, int last,
               const PathRules& rules, PathWriter& writer);

} // namespace corbel
