#pragma once

#include "core/foundation/geometry/Part.h"
#include "core/path/slicing/Layer.h"

namespace corbel {

class Task;

/// A beam over an opening. It takes the place of some layers of the wall. Lengths are mm.
struct Lintel {
    int seatLayer = 0; ///< From 0: the first that it takes the place of.
    int layer = 0;     ///< The first that lies on it. It is set before that.
    Region outline;
    Region seats; ///< The parts of that which rest on the wall.
    Vec2 middle;
    double span = 0;
    double length = 0;
    double width = 0;
    double bearing = 0; ///< The least of its ends.
    double bottom = 0;
    double top = 0;
    bool arched = false; ///< Its underside follows a head that is not level.
    bool bent = false;   ///< It is not straight, as seen from above.
    double designedHead = 0;
    double sill = 0; ///< As it is printed; zero for a door.
    double designedSill = 0;
    double depth() const { return top - bottom; }
    /// As a block, mm3.
    double volume() const { return areaOf(outline) * depth(); }
};

struct LintelRules {
    double bearing = 0;
    double depth = 0;
    double beadWidth = 0;
    bool operator==(const LintelRules&) const = default;
};

struct SeatedLayers {
    Layers layers;
    std::vector<Lintel> lintels = {}; ///< By the layers before which they are set.
};

/// Finds where a wall goes on over nothing between two supports, and takes a lintel out of it
/// there. A pier that would be left with less than two beads is taken whole.
SeatedLayers seatLintels(const Layers& layers, const Part& part, const LintelRules& rules,
                         Task& task);

} // namespace corbel
