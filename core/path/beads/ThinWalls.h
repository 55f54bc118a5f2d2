#pragma once

#include "core/foundation/geometry/CentreLines.h"
#include "core/path/toolpath/PathRules.h"

namespace corbel {

class Task;

/// A room, divided into the part that rings can go round and the lines that take one bead.
struct ThinWalls {
    /// `pairWidth` is that of the narrowest beads that are laid side by side.
    ThinWalls(const Region& room, bool seen, double pairWidth, const PathRules& rules,
              const Task& task);

    Region rings;                  ///< The middles of their beads.
    Region covered;                ///< By the rings and all within them.
    std::vector<CentreLine> lines; ///< An attached end reaches into what is covered.
    Polyline omitted;              ///< Places that are too thin or small for any bead.

    std::size_t openLines() const;
};

/// Without the ends that rings cover.
CentreLine uncovered(CentreLine line, const LineIndex& covered);

/// The area of one bead along the line, or of a wider one if it is under `leastRadius`. Its ends
/// reach on by `beyond`.
Region footprintOf(const CentreLine& line, double leastRadius, std::array<double, 2> beyond = {});

/// Pointing out of a line's first end (0) or its last (1).
Vec2 outwardsOf(const CentreLine& line, int end);

} // namespace corbel
