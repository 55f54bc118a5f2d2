#pragma once

#include "core/path/toolpath/Strand.h"

namespace corbel {

/// The middle of each stretch of an island's faces that its beads leave bare, as in the wedge
/// between a thin wall and a thick one. A rounded right angle is no notch.
Polyline notchesIn(const Region& island, const std::vector<Strand>& strands);

} // namespace corbel
