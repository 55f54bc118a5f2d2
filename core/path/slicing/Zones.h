#pragma once

#include "core/path/slicing/Lintels.h"

namespace corbel {

/// An upright gap right through a wall, between two zones.
struct ZoneJoint {
    enum class Site { Corner, Opening, Wall };

    Polygon gap; ///< In plan.
    Site site = Site::Corner;

    Vec2 middle() const { return mix(gap[0], gap[2], 0.5); }
};

/// A plan in parts that are printed in turn.
struct Zones {
    std::vector<Region> areas = {}; ///< What each zone's walls cover. Empty for an undivided plan.
    std::vector<ZoneJoint> joints = {};
    double gap = 0; ///< The joints' width, mm.

    /// That which has the most of `region`.
    int zoneOf(const Region& region) const;
};

struct ZoneRules {
    int count = 1;
    double gap = 0;     ///< That lets the nozzle pass the zone beside it, mm.
    bool solid = false; ///< A wall's time goes with its area, and not with the length of its faces.

    bool operator==(const ZoneRules&) const = default;
};

/// Into zones of about equal work, with few joints. A joint lies at a corner or at a lintel's end,
/// unless a wall has none for too long, and never cuts a lintel. Throws InputError if the walls
/// cannot be divided into so many.
Zones divideIntoZones(const Layers& layers, const std::vector<Lintel>& lintels,
                      const ZoneRules& rules, Task& task);

/// With only what stands in one zone.
Layers layersOfZone(const Layers& layers, const Zones& zones, int zone, Task& task);

} // namespace corbel
