#pragma once

#include "core/geometry/MedialAxis.h"

namespace corbel {

struct CentreLine {
    std::vector<AxisPoint> points; ///< Evenly spaced.
    bool closed = false;
    double length = 0;
};

struct CentreLines {
    struct Rules {
        double leastRadius = 0;
        double spacing = 0;
        double endGap = 0; ///< How far short of an end face a line stops.
    };

    std::vector<CentreLine> lines;
    double thinLength = 0; ///< Of what was left out for being under the least radius,
    Vec2 thinPlace;        ///< and a place there.
};

/// The middles of a connected region's walls, outside `covered`. At a fork the straightest two
/// branches run through, and the others stop at their edge. A blob gets one stroke across.
CentreLines centreLinesOf(const Region& region, const Region& covered,
                          const CentreLines::Rules& rules);

} // namespace corbel
