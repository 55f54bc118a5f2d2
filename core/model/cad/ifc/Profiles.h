#pragma once

#include "core/model/cad/ifc/Tracks.h"

namespace corbel::ifc {

/// Closed from its last point to its first, counter-clockwise unless it is a hole.
using Outline = std::vector<Vec3>;

/// An area in the XY plane: its outline, then its holes.
using Profile = std::vector<Outline>;

/// From a reference to a closed curve.
Outline outlineOf(const Value& curve, const FileUnits& units);

/// From a reference to a profile definition. A composite one gives several.
std::vector<Profile> profilesOf(const Value& definition, const FileUnits& units);

} // namespace corbel::ifc
