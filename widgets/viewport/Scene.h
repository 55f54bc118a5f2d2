#pragma once

#include "core/plan/planner/Plan.h"
#include "widgets/viewport/Surface.h"

#include <vtkPolyData.h>

namespace corbel::studio {

/// What there is to show of a workpiece. Its parts become ready in this order, and are null until
/// then. While the beads of a new plan on the same path are swept, those of the last stand in.
struct Scene {
    MachineSettings machine;
    std::shared_ptr<const Part> part = {};
    PartPreview model = {};
    std::shared_ptr<const Plan> plan = {};
    BeadPreview shaped = {};
    BeadPreview fixed = {};
};

} // namespace corbel::studio
