#pragma once

#include "core/geometry/Part.h"
#include "core/import/Model.h"

namespace corbel {

/// Picks the bodies, brings them to mm, stands them up, turns them, and rests them on the bed with
/// the middle of their bounds over `bedCentre` plus the move. Throws InputError.
Part placeModel(const Model& model, const ModelSettings& settings, Vec2 bedCentre);

} // namespace corbel
