#pragma once

#include "core/foundation/geometry/Mesh.h"

namespace corbel {

/// The walls of a house of two rooms, 6 by 4 m, with two doors and three windows. One solid.
Mesh sampleHouse();

} // namespace corbel
