#pragma once

#include "core/foundation/geometry/Mesh.h"

namespace corbel {

/// Drops the faces of a welded mesh that have enclosed space on both sides, as the walls between
/// the pieces of a solid do. Tells whether there were any.
bool dropInnerFaces(Mesh& mesh);

} // namespace corbel
