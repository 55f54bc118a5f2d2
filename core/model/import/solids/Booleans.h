#pragma once

#include "core/model/import/solids/Shape.h"

#include <QString>

namespace corbel {

class Task;

/// Why a shape cannot be worked out, as a noun phrase.
struct Unsolvable {
    QString cause;
};

/// The surface of a shape whose unit is `unit` mm. Meshes that nothing cuts come as they are, and
/// may overlap. Throws Unsolvable, also if the result does not match the definition.
///
/// Space is cut into convex cells along every face, and each cell is kept or dropped whole. No two
/// faces are ever intersected, so those that lie on each other are no special case.
Mesh surfaceOf(Shape shape, double unit, Task& task);

} // namespace corbel
