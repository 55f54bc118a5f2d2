#pragma once

#include <cstddef>
#include <vector>

namespace corbel {

/// Layers are numbered in the order in which they are laid. Usually each lies on the one before.
/// Where zones rise in turn, a layer is one zone's alone, and this tells where it lies.
struct LayerOrder {
    struct Place {
        int zone = 0;
        int level = 0;  ///< How many layers high it begins.
        int under = -1; ///< The layer that it lies on; -1 on the bed.
    };

    std::vector<Place> places = {}; ///< For each layer; empty with no zones.

    bool hasZones() const { return !places.empty(); }

    Place of(std::size_t layer) const
    {
        const auto number = static_cast<int>(layer);
        return hasZones() ? places[layer] : Place{0, number, number - 1};
    }

    /// Whether other zones have had their turn since the layer under it was laid.
    bool takesUpZone(std::size_t layer) const
    {
        const int under = of(layer).under;
        return under >= 0 && under + 1 < static_cast<int>(layer);
    }
};

} // namespace corbel
