#pragma once

#include "core/model/cad/ifc/FileUnits.h"
#include "core/model/import/Transform.h"

namespace corbel::ifc {

using Points = std::vector<Vec3>;

/// The part of an ellipse from one angle over `sweep`, with both its ends.
Points arcOf(const Transform& frame, Vec2 radii, double from, double sweep, const FileUnits& units);

/// The arc of this radius that takes the place of the corner `b`.
Points filletOf(Vec3 a, Vec3 b, Vec3 c, double radius, const FileUnits& units);

/// The line `offset` to the left of a line in the XY plane, with mitred corners.
Points besideLine(const Points& line, double offset);

Points withoutRepeats(const Points& points, const FileUnits& units);

} // namespace corbel::ifc
