#pragma once

#include "core/toolpath/PathRules.h"
#include "core/toolpath/Strand.h"

#include <functional>

namespace corbel {

/// What a ring sees when it looks inwards.
struct Neighbour {
    enum Kind {
        Deeper,   ///< The next ring.
        Opposite, ///< A ring of its own depth, which takes half of any gap.
        Line,     ///< A centre line, which keeps its width.
    };

    Kind kind = Deeper;
    double width = 0; ///< Of a centre line.
};

/// Narrows a ring where it would overlap its neighbour and, if `fillGaps`, widens it where it would
/// leave a gap too narrow for more beads. Its outer edge stays where it is.
void fitWidth(Strand& ring, const LineIndex& beads,
              const std::function<Neighbour(const LineIndex::Hit&)>& neighbourAt,
              const PathRules& rules, bool fillGaps);

} // namespace corbel
