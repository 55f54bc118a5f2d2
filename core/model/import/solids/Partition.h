#pragma once

#include "core/model/import/solids/ConvexCells.h"
#include "core/model/import/solids/Shape.h"

namespace corbel {

class Task;

/// Cuts a box into cells until no face of the shape's meshes runs through any. A face within `snap`
/// of a cut is served by that cut. Nothing if that takes too many cells.
std::optional<ConvexCells> partitionBy(const Shape& shape, const Box& box, double snap, Task& task);

} // namespace corbel
