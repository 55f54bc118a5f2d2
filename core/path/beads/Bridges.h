#pragma once

#include "core/path/toolpath/PathRules.h"
#include "core/path/toolpath/Strand.h"

namespace corbel {

class Task;

/// Joins an island's strands into as few as its shape allows: one, or one for each that is open.
/// Each bridge cuts a gap in two neighbours and links the ends across; in a seen ring that is the
/// seam. Across a cavity the pair of links is a tie between the faces. No link leaves the island.
std::vector<Strand> joinStrands(std::vector<Strand> strands, const Region& island,
                                const PathRules& rules, int layer, const Task& task);

} // namespace corbel
