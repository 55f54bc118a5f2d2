#pragma once

#include "core/foundation/geometry/Polygon.h"

namespace corbel {

/// A straight piece of a wall's centre line, mm.
struct WallLine {
    Vec2 from;
    Vec2 to;
    double thickness = 0;
    std::size_t kind = 0; ///< The caller's number.
};

/// For one kind of wall, in plan.
struct WallAreas {
    Region walls;
    Region doors; ///< The gaps in them.
};

/// Gives the lines their thickness. Ends that meet get a mitred corner, which goes to the lower
/// number of the two kinds. An end that stops at or just short of another wall is joined to it. A
/// gap is a door if it is up to 3 m between two ends in line, or up to 1.2 m before another wall.
std::vector<WallAreas> wallAreasOf(std::vector<WallLine> lines, std::size_t kinds);

} // namespace corbel
