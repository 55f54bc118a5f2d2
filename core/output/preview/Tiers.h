#pragma once

#include "core/output/preview/LayerRuns.h"

namespace corbel {

/// One layer's beads, drawn so high that they stand for some of the layers next to it too.
struct DrawnTier {
    PointRange points;
    int above = 0;       ///< So many layers lie on it that are just like it.
    int below = 0;       ///< So many under it are left out, though they differ.
    std::size_t run = 0; ///< Tiers with the same number have the same beads.
    bool back = false;   ///< They are laid in the other of two orders that take turns.
};

/// The tiers that cover the layers of `points`, from the bottom up. One stands for up to
/// `mostStacked` layers that are alike, or else for `layerStep` layers of any kind.
std::vector<DrawnTier> tiersOf(const ShapedPath& path, PointRange points, std::size_t mostStacked,
                               std::size_t layerStep);

} // namespace corbel
