#pragma once

#include "core/path/slicing/Lintels.h"
#include "core/path/slicing/Zones.h"

namespace corbel {

/// The steel ties that are laid across the cavities before one layer.
struct TieCourse {
    int layer = 0;                         ///< From 0.
    std::vector<std::array<Vec2, 2>> ties; ///< Their ends, which lie within the two leaves.
};

/// What the crew builds into a job's walls.
struct Fittings {
    std::vector<Lintel> lintels = {}; ///< In the order in which they are set.
    std::vector<TieCourse> tieCourses = {};
    bool tiesAll = false;  ///< No hollow wall is without ties or a truss.
    double grout = 0;      ///< The volume of the cells, litres,
    double insulation = 0; ///< and of the cavities.
    Zones zones = {};      ///< The crew fills the joints between them.

    /// Null if no ties lie under it.
    const TieCourse* tiesBefore(int layer) const
    {
        const auto found = std::ranges::find(tieCourses, layer, &TieCourse::layer);
        return found == tieCourses.end() ? nullptr : &*found;
    }
};

/// "J3" for the third of the joints between zones.
inline QString jointMark(std::size_t index)
{
    return u'J' + QString::number(index + 1);
}

/// "L3" for the third.
inline QString lintelMark(std::size_t index)
{
    return u'L' + QString::number(index + 1);
}

} // namespace corbel
