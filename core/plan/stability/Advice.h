#pragma once

#include "core/plan/stability/Stability.h"

namespace corbel {

/// Whether a wall slopes, in the island or under it. A ledge or a lintel is no slope.
bool leans(const Structure& structure, std::size_t island);

/// What to change in a part that no slowing or waiting makes stand. It names nothing that the part
/// or the settings have already.
QString otherRemedy(const Stability& stability, const Pacing& pacing, const Settings& settings);

} // namespace corbel
