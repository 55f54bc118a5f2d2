#pragma once

#include "core/nozzles/common/ShapedPath.h"

namespace corbel {

/// Layers on top of each other that have the same beads. What is worked out for one of them holds,
/// point by point, for the one that lies `period` layers higher.
struct LayerRun {
    std::size_t first = 0;
    std::size_t count = 1;
    std::size_t period = 1; ///< Two if they are laid to and fro.
};

/// Every layer is in one run. They go from the bottom up.
std::vector<LayerRun> layerRunsOf(const ShapedPath& path);

/// The point that lies straight above `point` and lays the bead at the height `z`, which must be
/// within the run of its layer. It is `point` itself unless `z` is higher. If the layer at `z` runs
/// the other way, the point is that of the layer under it.
std::size_t pointAbove(const Toolpath& toolpath, std::size_t point, double z);

} // namespace corbel
