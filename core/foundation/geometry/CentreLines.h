#pragma once

#include "core/foundation/geometry/MedialAxis.h"

#include <array>
#include <optional>

namespace corbel {

struct CentreLine {
    std::vector<AxisPoint> points; ///< Evenly spaced.
    bool closed = false;
    double length = 0;

    /// For its first and its last point, the fork at which it stops against another line.
    std::array<std::optional<AxisPoint>, 2> forks = {};

    /// For each of the two, whether it stops at what is covered.
    std::array<bool, 2> attached = {};
};

AxisPoint between(const AxisPoint& a, const AxisPoint& b, double share);

/// At most `spacing` apart, and empty if the line has no length. A closed line is given with its
/// first point at its end again.
CentreLine resampled(const std::vector<AxisPoint>& points, bool closed, double spacing);

/// A stretch of a medial axis between two forks or tips, or a ring.
struct AxisBranch {
    std::vector<AxisPoint> points;
    std::array<std::uint32_t, 2> ends{}; ///< Their numbers in the axis.
};

/// Without the spokes into corners, and without what is under the least radius.
std::vector<AxisBranch> branchesOf(const MedialAxis& axis, double leastRadius);

struct CentreLines {
    struct Rules {
        double leastRadius = 0;
        double spacing = 0;
        double endGap = 0; ///< How far short of an end face a line stops.
    };

    std::vector<CentreLine> lines;
    double thinLength = 0; ///< Of what was left out for being under the least radius,
    Polyline thinPlaces;   ///< and places all along that.
};

/// The middles of a connected region's walls, outside `covered`. At a fork the straightest two
/// branches run through, and the others stop at their edge. A blob gets one stroke across.
CentreLines centreLinesOf(const Region& region, const Region& covered,
                          const CentreLines::Rules& rules);

} // namespace corbel
