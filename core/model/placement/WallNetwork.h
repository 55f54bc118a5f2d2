#pragma once

#include "core/foundation/geometry/Polygon.h"

namespace corbel {

// A gap in a wall is a door between these widths, mm.
constexpr double narrowestDoor = 300;
constexpr double widestDoor = 3000;           ///< Between two ends in line.
constexpr double widestDoorBeforeWall = 1200; ///< Between an end and a cross wall.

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
/// number of the two kinds. An end that stops at or just short of another wall is joined to it.
std::vector<WallAreas> wallAreasOf(std::vector<WallLine> lines, std::size_t kinds);

} // namespace corbel
