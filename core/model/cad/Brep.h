#pragma once

#include "core/model/import/Model.h"

namespace corbel {

class Task;

/// Reads the solids and surfaces of a STEP file with Open CASCADE, as the readers of
/// readers/Readers.h do theirs.
Model readStep(const QString& path, Task& task);

/// The faces of a STEP file that Corbel wrote in mm, times `scale`; nothing unless all can be
/// meshed.
std::optional<Mesh> meshOfStep(const QByteArray& text, double scale);

} // namespace corbel
