#pragma once

#include "core/path/beads/Draft.h"
#include "core/path/beads/Ribs.h"

namespace corbel {

/// What was left out, widened or not joined.
std::vector<Warning> warningsOf(const std::vector<Tier>& tiers, const Draft& draft,
                                const Layers& layers, const PathRules& rules);

} // namespace corbel
