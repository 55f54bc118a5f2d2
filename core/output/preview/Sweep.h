#pragma once

#include "core/output/preview/BeadMesh.h"
#include "core/plan/planner/Plan.h"

#include <limits>

namespace corbel {

class Task;

struct SweepOptions {
    Outlet outlet = Outlet::Shaped;

    /// The points to sweep. A bead is swept if it leads to one of them.
    PointRange points{0, std::numeric_limits<std::size_t>::max()};

    /// Leaves out the beads and sides that others hide. If not, every bead is a closed tube.
    bool skipHidden = true;

    /// Points are skipped where the surface stays this close without them, mm. Zero skips none.
    double tolerance = 0.1;

    /// Detail is given up until the mesh has about this many triangles at most: first the
    /// tolerance grows, then sides become flat and layers that are alike are swept as one, then one
    /// layer stands for several that differ.
    std::size_t mostTriangles = std::numeric_limits<std::size_t>::max();

    /// No more layers than this are swept as one for being alike.
    std::size_t mostStacked = std::numeric_limits<std::size_t>::max();

    /// Sides are flat from the start, for a picture that is too small to show their relief.
    bool flatSides = false;
};

/// Sweeps the predicted cross-sections along the path. The positions are the prediction and no
/// more. The normals at a bead's edges lean as if they were rounded, so that layers read as
/// layers: that is cosmetic, and no prediction of the groove between them. Throws Cancelled.
BeadMesh sweepBeads(const Plan& plan, const SweepOptions& options, Task& task);

/// The first `share` of the bead that leads to `point`: the one that the nozzle is laying.
BeadMesh sweepPartOfBead(const Plan& plan, std::size_t point, double share);

} // namespace corbel
