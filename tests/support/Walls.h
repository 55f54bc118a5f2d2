#pragma once

#include "core/foundation/geometry/Shapes.h"

namespace corbel::test {

/// In a wall, mm. A door has no sill.
struct Opening {
    double from = 0; ///< X or Y, whichever the wall runs along.
    double to = 0;
    double sill = 0;
    double head = 2100;
};

/// The straight wall from `min` to `max`, as boxes that touch. The openings must be in order.
inline Mesh wallWith(Vec3 min, Vec3 max, const std::vector<Opening>& openings = {})
{
    const bool alongX = max.x - min.x > max.y - min.y;
    Mesh mesh;
    const auto add = [&](double from, double to, double bottom, double top) {
        if (top > bottom)
            mesh.append(alongX ? cuboid({from, min.y, bottom}, {to, max.y, top})
                               : cuboid({min.x, from, bottom}, {max.x, to, top}));
    };
    double done = alongX ? min.x : min.y;
    for (const Opening& opening : openings) {
        add(done, opening.from, min.z, max.z);
        add(opening.from, opening.to, min.z, opening.sill);
        add(opening.from, opening.to, opening.head, max.z);
        done = opening.to;
    }
    add(done, alongX ? max.x : max.y, min.z, max.z);
    return mesh;
}

/// A wall of 3000 x 250 x 900 mm from the origin, with a door 1000 wide and 600 high in its middle.
inline Mesh doorway()
{
    return wallWith({}, {3000, 250, 900}, {{1000, 2000, 0, 600}});
}

/// A plain house of 11 x 9 x 2.7 m, with five rooms, six windows and five doors.
inline Mesh bungalow()
{
    constexpr double sill = 900;
    Mesh mesh;
    const auto add = [&](Vec2 min, Vec2 max, const std::vector<Opening>& openings) {
        mesh.append(wallWith(atHeight(min, 0), atHeight(max, 2700), openings));
    };
    add({0, 0}, {11'000, 300}, {{1200, 2700, sill}, {4600, 5500}, {7500, 9600, sill}});
    add({0, 8700}, {11'000, 9000}, {{1300, 2800, sill}, {8000, 9500, sill}});
    add({0, 300}, {300, 8700}, {{2000, 3500, sill}});
    add({10'700, 300}, {11'000, 8700}, {{6000, 7500, sill}});
    add({300, 4900}, {10'700, 5140}, {{2300, 3200}, {5000, 5900}, {8100, 9000}});
    add({4000, 300}, {4200, 4900}, {{3200, 4100}});
    add({3700, 5140}, {3900, 8700}, {});
    add({7000, 5140}, {7200, 8700}, {});
    return mesh;
}

} // namespace corbel::test
