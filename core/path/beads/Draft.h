#pragma once

#include "core/foundation/geometry/Part.h"
#include "core/path/beads/Interlock.h"
#include "core/path/slicing/Layer.h"

#include <memory>

namespace corbel {

class Task;

constexpr std::size_t mostPathPoints = 10'000'000;

/// Throws InputError, for a path of more than `mostPathPoints`.
[[noreturn]] void refuseLongPath(const Part& part);

/// The joined strands of every layer, not yet in any order.
struct Draft {
    std::vector<std::shared_ptr<Passes>> layers; ///< Those that are the same share one.
    std::size_t nodes = 0;
    std::size_t distinctNodes = 0; ///< With those of a shared layer counted once.
    bool thinned = false;
    std::vector<Warning> warnings = {};
    std::vector<Hollows> hollows = {};

    const std::vector<Strand>& strandsOf(std::size_t layer) const { return layers[layer]->level; }
    bool repeatsBelow(std::size_t layer) const
    {
        return layer > 0 && layers[layer] == layers[layer - 1];
    }
};

/// Throws InputError if there would be too many points.
Draft draftLayers(const Part& part, const Layers& layers, const PathRules& rules, Task& task);

} // namespace corbel
