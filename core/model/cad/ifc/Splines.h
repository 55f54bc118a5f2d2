#pragma once

#include "core/model/cad/ifc/Tracks.h"

namespace corbel::ifc {

/// Whether it is a B-spline or a Bezier curve, rational or not.
bool isSpline(const Entity& curve);

Track splineTrackOf(const Entity& curve, const FileUnits& units);

} // namespace corbel::ifc
