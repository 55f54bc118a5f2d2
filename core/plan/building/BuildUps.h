#pragma once

#include "core/foundation/geometry/Part.h"
#include "core/model/import/Model.h"
#include "core/path/toolpath/PathRules.h"

namespace corbel {

/// Gives the rules the areas of the setting slicing.build_ups, if that has any. Throws InputError.
void addBuildUps(const Model& model, const ModelSettings& placing, const Part& part,
                 PathRules& rules);

} // namespace corbel
