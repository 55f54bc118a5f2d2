#pragma once

#include "core/plan/planner/Plan.h"

namespace corbel {

/// Lines in space.
using Ways = std::vector<std::vector<Vec3>>;

/// What to look out for along a stretch of the path, such as a layer.
struct LayerMarks {
    std::vector<Vec3> starts; ///< Of the pump, in order.
    Ways travels;             ///< With the pump off, each to one of the starts.
    std::vector<AirSpan> onAir;
};

LayerMarks marksOf(const Plan& plan, PointRange points);

/// The moves with the pump off that lead to the points.
Ways travelsTo(const Plan& plan, PointRange points);

/// Level strips that cover the spans' beads from above.
Mesh stripsOver(const Plan& plan, const std::vector<AirSpan>& spans);

} // namespace corbel
