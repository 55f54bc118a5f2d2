#pragma once

#include "core/path/beads/TrussLines.h"
#include "core/path/toolpath/Strand.h"

#include <set>

namespace corbel {

/// The truss in one island.
struct Truss {
    /// A zigzag that does not close.
    struct OpenStretch {
        std::size_t line = 0; ///< Its number.
        double length = 0;
    };

    std::vector<Strand> strands;
    std::vector<OpenStretch> open;
};

/// Lays what lies in the cavity of each line. A line is one zigzag from face to face, unless its
/// number is among the `returning`. It is then a loop of two, out along one face and back along the
/// other, which meet in the middle.
Truss layTruss(const std::vector<TrussLine>& lines, const std::set<std::size_t>& returning,
               const Region& cavity, const PathRules& rules);

} // namespace corbel
