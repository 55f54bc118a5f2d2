#pragma once

#include "core/foundation/geometry/LineIndex.h"
#include "core/path/toolpath/PathRules.h"

#include <array>

namespace corbel {

class Task;

/// The nodes of a truss along one wall. They are placed once, and then move only with the faces.
/// Where an opening cuts the wall they are kept, so that the truss goes on above it as it was.
struct TrussLine {
    /// Where the truss turns.
    struct Station {
        /// From the middle to where a bead lies against the face.
        struct Arm {
            Vec2 direction;
            double length = 0;
        };

        Vec2 middle;
        std::array<Arm, 2> arms; ///< To the left and to the right.
        bool corner = false;
        bool inCavity = true;

        Vec2 towards(int side, double way) const { return middle + arms[side].direction * way; }
    };

    std::vector<Station> stations;
    bool closed = false;
    int side = 0;                   ///< To which a plain zigzag turns at the main stations.
    std::array<bool, 2> butts = {}; ///< For its two ends: it stops against another line.
    bool mustReturn = false;        ///< A plain zigzag would not brace it.
    std::size_t number = 0;         ///< The same in every layer.

    /// Every second one is. All corners and junctions are, and no ends.
    bool isMain(std::size_t station) const { return (station % 2 == 0) == closed; }
};

/// For each of a stack of cavities, from the bottom up. The lines are placed in the largest, and
/// followed from there. A cavity that they do not reach gets more.
std::vector<std::vector<TrussLine>> trussLinesOf(const std::vector<Region>& cavities,
                                                 const PathRules& rules, Task& task);

} // namespace corbel
