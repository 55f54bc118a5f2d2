#pragma once

#include "core/path/beads/Walls.h"

namespace corbel {

/// A layer, and those above it that are the same.
struct Tier {
    const Layer* layer = nullptr;
    std::size_t first = 0; ///< The layer's number.
    std::size_t count = 1;
    std::vector<Beads> islands = {};
    std::vector<Beads> traces = {};

    Region cavities() const;
};

/// Where a wall begins above a cavity, as the one that closes a window's jamb does, a rib has to
/// carry it from the bottom of that cavity. Gives for each tier the part of its cavities that ribs
/// fill.
std::vector<Region> ribsOf(const std::vector<Tier>& tiers, const PathRules& rules, Task& task);

} // namespace corbel
