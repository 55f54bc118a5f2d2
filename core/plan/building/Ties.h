#pragma once

#include "core/path/toolpath/PathRules.h"
#include "core/path/toolpath/Toolpath.h"
#include "core/plan/job/Fittings.h"

namespace corbel {

/// Places the ties in the cavities, and adds up the room for grout and insulation.
Fittings fittingsOf(const std::vector<Hollows>& hollows, const PathRules& rules);

} // namespace corbel
