#pragma once

#include "core/foundation/geometry/Grid.h"
#include "core/foundation/geometry/Polygon.h"

#include <optional>

namespace corbel {

/// What the middle of the nozzle must keep out of, seen from above.
struct Disc {
    Vec2 centre;
    double radius = 0;

    /// A way that only grazes it does not count.
    bool blocks(Vec2 from, Vec2 to) const
    {
        constexpr double grazing = 0.01; // mm
        return distance(mix(from, to, nearestShare(from, to, centre)), centre) < radius - grazing;
    }
};

/// Tells which discs are in a way without looking at them all.
class Discs {
public:
    Discs() = default;
    explicit Discs(std::vector<Disc> discs);

    const Disc& operator[](int k) const { return m_discs[k]; }

    /// Their numbers, in order.
    std::vector<int> blocking(Vec2 from, Vec2 to) const;

private:
    std::vector<Disc> m_discs;
    Grid m_centres;
    double m_widest = 0; ///< Of the radii.
};

/// A short way, with both its ends, that stays out of the discs and on a bed of that size. Nothing
/// if there is none, or it would have to thread a maze.
std::optional<Polyline> wayRound(const Discs& discs, Vec2 from, Vec2 to, Vec2 bedSize);

} // namespace corbel
