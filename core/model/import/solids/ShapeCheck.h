#pragma once

#include "core/model/import/solids/Shape.h"

namespace corbel {

/// Whether a closed mesh holds the same points as a shape of closed meshes. They are sampled all
/// through it, and on both sides of the faces of each. Those within `margin` of the shape's surface
/// may differ.
bool matchesShape(const Mesh& mesh, const Shape& shape, double margin);

} // namespace corbel
