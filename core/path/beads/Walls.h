#pragma once

#include "core/path/slicing/Layer.h"
#include "core/path/toolpath/PathRules.h"
#include "core/path/toolpath/Strand.h"

namespace corbel {

class Task;

/// The beads of one island or trace, smoothed but not yet joined.
struct Beads {
    /// A place where a thin wall is laid out and back, and so is thicker than designed.
    struct Proud {
        Vec2 at;
        double by = 0; ///< On each side, mm.
    };

    std::vector<Strand> strands; ///< From the surface inwards.
    Polyline omitted = {};       ///< Places where the part is too thin or small for any bead.
    Region cavity = {};          ///< What is left empty, or for a truss.
    std::vector<Proud> proud = {};
    double area = 0; ///< That the beads of a solid island are to fill.

    /// The allowance for fins with which there would be at most one open strand, if there are more.
    double wantedAllowance = 0;

    bool runsThrough = false; ///< Not all that lies at depth 0 lies along the surface.
    Polyline notches = {};    ///< In its faces, found once the strands are joined.
};

/// Lays rings from the surface inwards for as long as two beads fit side by side, and a centre line
/// where only one does. What is left between the rings goes to widen them. At most one strand is
/// open, unless several walls are too thin to be laid out and back.
Beads layIsland(const Region& island, const PathRules& rules, const Task& task);

/// Fills a room within the walls with hidden strands, all closed.
std::vector<Strand> layFilling(const Region& room, const PathRules& rules, const Task& task);

/// One bead, centred on a surface.
Beads layTrace(const Trace& trace, const PathRules& rules);

} // namespace corbel
