#pragma once

#include "core/path/slicing/Layer.h"
#include "core/path/toolpath/PathRules.h"

namespace corbel {

/// On a part that twists, an aligned seam would jump from one ridge to the next. Gives for each
/// layer and island a place on its outline that follows one groove or corner instead. Empty for a
/// part that does not need it.
std::vector<Polyline> groovesOf(const Layers& layers, const PathRules& rules);

} // namespace corbel
