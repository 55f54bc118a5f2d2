#pragma once

#include "core/model/import/Model.h"

namespace corbel {

class Task;

/// The faces of a STEP file in mm, times `scale`; nothing unless all can be meshed.
using StepMesher = std::optional<Mesh> (*)(const QByteArray& text, double scale);

/// Reads IFC2X3, IFC4 and IFC4X3, also in a ZIP archive, as the readers of readers/Readers.h do
/// theirs: a body for each element, with its openings cut. Elements whose shape cannot be read are
/// named in a warning.
Model readIfc(QByteArray bytes, StepMesher meshStep, Task& task);

} // namespace corbel
