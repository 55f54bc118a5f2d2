#pragma once

#include "core/path/beads/Ribs.h"

namespace corbel {

/// In plan, a cell in each sharp corner that the walls' cavities have at any height: the building's
/// corners, and its jambs. Each runs through all layers, so that it can be grouted as a column.
Region groutCellsOf(const std::vector<Tier>& tiers, const PathRules& rules);

} // namespace corbel
