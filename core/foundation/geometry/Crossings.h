#pragma once

#include "core/foundation/geometry/Polygon.h"

namespace corbel {

/// Whether two edges meet anywhere but where one follows the other in its polygon.
bool crossesItself(const Region& region);

} // namespace corbel
