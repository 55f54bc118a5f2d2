#pragma once

#include "core/path/toolpath/Toolpath.h"

namespace corbel {

/// With the pump stopped before each of these layers, which are in order, and with all copies
/// written out.
Toolpath brokenBefore(const std::vector<int>& layers, const Toolpath& whole);

/// Makes one toolpath of several that stand side by side. The lowest rises until it is `lift`
/// layers over the next lowest, and then that has its turn. The warnings and the hollows are left
/// to the caller.
Toolpath takenInTurns(const std::vector<Toolpath>& zones, int lift, bool endlessYaw);

} // namespace corbel
