#pragma once

#include "core/base/Vector.h"
#include "core/settings/Settings.h"

namespace corbel {

/// All that a toolpath depends on, besides the part.
struct PathRules {
    PathRules(const Settings& settings, Vec2 partCentre);

    SlicingSettings slicing; ///< With one wall and no infill if it is a spiral.
    double width;            ///< Of a bead at the planned flow ratio.
    double leastWidth;       ///< At a flow ratio of 1, below which a bead tears.
    double yawLimit;         ///< Infinite for an endless axis.
    Vec2 centre;

    bool operator==(const PathRules&) const = default;
};

} // namespace corbel
