#pragma once

#include "core/toolpath/Strand.h"

namespace corbel {

/// The angles of the nozzle's axis along a line of nodes.
struct Winding {
    std::vector<double> yaws;

    /// Nodes at which the pump stops while the axis unwinds, each with the angle that it goes on
    /// from.
    std::vector<std::pair<std::size_t, double>> stops;

    double idleTurn = 0; ///< Beyond following the path, with the pump running, degrees.

    bool betterThan(const Winding& other) const;
};

/// Follows the headings within `limit` to either side of +X. Where the range would run out, the
/// axis turns back on a link, where the heading does not matter; with no link it has to stop.
/// `from` is the axis's angle on arrival; with none, the turning is centred in the range.
Winding windAlong(std::span<const Node> nodes, std::optional<double> from, double limit);

} // namespace corbel
