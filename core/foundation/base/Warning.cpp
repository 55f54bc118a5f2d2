#include "core/foundation/base/Warning.h"

#include <set>

namespace corbel {

void setPlaces(Warning& warning, const std::vector<Vec3>& spots)
{
    constexpr double cell = 150; // mm. A spot in a cell beside one that is taken adds nothing.
    std::set<std::pair<long, long>> taken;
    warning.otherPlaces.clear();
    for (const Vec3& spot : spots) {
        const long x = std::lround(spot.x / cell);
        const long y = std::lround(spot.y / cell);
        if (taken.contains({x, y}))
            continue;
        for (int i = 0; i < 9; ++i)
            taken.emplace(x + i % 3 - 1, y + i / 3 - 1);
        if (&spot == spots.data())
            warning.place = spot;
        else
            warning.otherPlaces.push_back(spot);
    }
}

} // namespace corbel
