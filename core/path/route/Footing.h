#pragma once

#include "core/path/toolpath/Strand.h"

namespace corbel {

/// When the mortar under a strand was laid.
struct Footing {
    double oldest = infinity; ///< Counts the points of the layer below. Infinite if there is none.

    /// Of an open strand: whether the mortar under its last node is the older.
    std::optional<bool> backwards = {};
};

/// For each strand. `below` is the layer below, and `width` that of a bead.
std::vector<Footing> footingsOf(const std::vector<Strand>& strands,
                                std::span<const PathPoint> below, double width);

} // namespace corbel
