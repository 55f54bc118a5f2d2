#pragma once

#include "core/foundation/geometry/Mesh.h"
#include "core/foundation/geometry/Polygon.h"

namespace corbel {

/// What a solid covers, seen from above, once it is shifted.
Region shadowOf(const Mesh& solid, Vec2 shift);

} // namespace corbel
