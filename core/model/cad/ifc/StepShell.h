#pragma once

#include "core/model/cad/ifc/FileUnits.h"

namespace corbel::ifc {

/// A STEP file, in mm, that holds a shell of curved faces. IFC took its curves, surfaces and
/// topology from STEP, so the reader of STEP can mend and mesh them.
QByteArray stepTextOf(const Entity& shell, const FileUnits& units);

} // namespace corbel::ifc
