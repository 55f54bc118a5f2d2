#pragma once

#include "core/foundation/geometry/Part.h"
#include "core/model/import/Model.h"
#include "core/model/import/Transform.h"

namespace corbel {

/// Picks the bodies, brings them to mm, stands them up, turns them, cuts them to the chosen
/// heights, and rests them on the bed: with the middle of their bounds, or of the whole model's,
/// over `bedCentre` plus the move, or as surveyed. Throws InputError.
Part placeModel(const Model& model, const ModelSettings& settings, Vec2 bedCentre);

/// What placeModel does before it adds the part's offset: a turn, and a scale to mm that is the
/// same along every axis. A drawing's thickness is not in it. Throws InputError.
Transform turnOf(const Model& model, const ModelSettings& settings);

/// All of the model's bodies, or a floor plan's walls, as turnOf leaves them. Throws InputError.
std::vector<Body> turnedBodies(const Model& model, const ModelSettings& settings);

/// From a place on the bed less the part's offset, to the upright model's X and Y in mm. Throws
/// InputError.
Vec2 placeInModel(const Model& model, const ModelSettings& settings, Vec3 turnedPlace);

} // namespace corbel
