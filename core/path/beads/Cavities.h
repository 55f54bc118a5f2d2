#pragma once

#include "core/path/beads/Ribs.h"

namespace corbel {

/// Adds the strands of ribs and of the truss, if there is one, to the islands. No island gets an
/// open strand if it has one already, and none gets two. Gives what is left for ties and grout.
std::vector<Hollows> fillCavities(std::vector<Tier>& tiers, const PathRules& rules, Task& task);

} // namespace corbel
