#pragma once

#include "core/geometry/Mesh.h"

#include <QString>

namespace corbel {

/// Writes a binary STL file. Throws Error.
void writeStl(const Mesh& mesh, const QString& path);

} // namespace corbel
