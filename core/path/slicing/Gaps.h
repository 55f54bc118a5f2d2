#pragma once

#include "core/path/slicing/Layer.h"

namespace corbel {

/// Where a wall goes on over nothing, between supports.
struct Gap {
    /// The edge of a support.
    struct Jamb {
        Vec2 from;
        Vec2 to; ///< The support lies on the left of the way here.
        Vec2 middle() const { return mix(from, to, 0.5); }
        Vec2 inwards() const { return leftOf(normalized(to - from)); }
    };

    Region area;
    std::vector<Jamb> jambs; ///< Two or more.
    Vec2 inside = {};        ///< A place on it.
    double width = 0;        ///< The wall's.
    bool bent = false;       ///< It follows a curve, or goes round a corner.
    double span() const
    {
        return std::max(areaOf(area) / width,
                        jambs.size() == 2 ? distance(jambs[0].middle(), jambs[1].middle()) : 0);
    }
};

/// The islands of a layer, and its traces as bands of one bead.
Region footprintOf(const Layer& layer, double beadWidth);

/// Those under the upper of two footprints. A floor that is over a metre wide is no wall.
std::vector<Gap> gapsUnder(const Region& upper, const Region& lower, double beadWidth);

} // namespace corbel
