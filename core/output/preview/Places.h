#pragma once

#include "core/foundation/base/Warning.h"

namespace corbel {

/// Every place of a warning, the worst first.
inline std::vector<Vec3> placesOf(const Warning& warning)
{
    std::vector<Vec3> places = warning.otherPlaces;
    if (warning.place)
        places.insert(places.begin(), *warning.place);
    return places;
}

} // namespace corbel
