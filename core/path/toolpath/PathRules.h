#pragma once

#include "core/foundation/base/Vector.h"
#include "core/foundation/geometry/Polygon.h"
#include "core/foundation/settings/Settings.h"

namespace corbel {

/// Where walls have an infill of their own.
struct BuildUp {
    Region area;
    Infill infill = Infill::None;
    bool operator==(const BuildUp&) const = default;
};

/// All that a toolpath depends on, besides the part.
struct PathRules {
    /// For an outlet of the usual area. A nozzle changes what differs.
    explicit PathRules(const Settings& settings);

    SlicingSettings slicing; ///< With one wall and no infill if it is a spiral.
    double width;            ///< Of a bead at the planned flow ratio.
    double leastWidth;       ///< At a flow ratio of 1, below which a bead tears.
    double yawLimit;         ///< Infinite for an endless axis.
    Vec2 centre;             ///< Of the part.

    bool turns = true;      ///< The nozzle turns with the path.
    bool reversible = true; ///< A loop may be laid backwards, with its face on the other side.

    /// How far a seen side stands out from the bead's mean width. The path keeps that much further
    /// from the surface.
    double bulge = 0;

    /// Of `leastWidth`: a one-bead wall is laid down to this, rather than left out.
    double thinnestShare = 0.93;

    /// Of `leastWidth`: how far the outlet closes for the two beads of a thin wall that is laid out
    /// and back. 1 for an outlet that cannot.
    double closedShare = 1;

    /// Of `leastWidth`: a seen bead is widened up to about this, rather than have one laid behind
    /// it.
    double widestShare = 1.5;

    /// No bend of this radius slows the nozzle, and a straight this long brings it to full speed.
    /// Both are rounded up, so that most changes of the speed leave the toolpath as it is.
    double fullSpeedRadius;
    double ramp;

    /// Straight beads keep all their points, as for being led round bars.
    bool staysDense = false;

    /// Empty if all walls have the same infill. Else they cover the part without overlap, and
    /// `slicing.infill` is a hollow one.
    std::vector<BuildUp> buildUps = {};
    double cellLength = 0; ///< From a jamb to the middle of the rib that closes its cell for grout.

    bool uses(Infill infill) const
    {
        return buildUps.empty() ? slicing.infill == infill
                                : std::ranges::count(buildUps, infill, &BuildUp::infill) > 0;
    }
    /// The part of a cavity that gets this infill.
    Region within(const Region& cavity, Infill infill) const;

    double thinnest() const { return thinnestShare * leastWidth; }
    double thinnestOfPair() const { return closedShare * thinnest(); }
    double widest() const { return widestShare * leastWidth + 1; }

    bool operator==(const PathRules&) const = default;
};

} // namespace corbel
