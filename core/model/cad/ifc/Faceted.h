#pragma once

#include "core/foundation/geometry/Mesh.h"
#include "core/model/cad/ifc/ExchangeFile.h"

namespace corbel::ifc {

/// Whether all of a shell's faces are flat, with straight edges.
bool isFaceted(const Entity& shell);

Mesh facetedShellOf(const Entity& shell);

/// Of a triangulated or a polygonal face set.
Mesh faceSetOf(const Entity& set);

} // namespace corbel::ifc
