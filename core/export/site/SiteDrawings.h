#pragma once

#include "core/foundation/document/Document.h"

namespace corbel {

struct Plan;
struct TieCourse;

/// The walls from above, with the bed's origin, chains of dimensions from it, and the lintels'
/// marks.
Document::Figure settingOutPlan(const Plan& plan);

/// The beads of the layer on which some ties lie, with those ties.
Document::Figure tiePlan(const Plan& plan, const TieCourse& course);

/// For a plan that has zones.
Document::Figure zonePlan(const Plan& plan);

} // namespace corbel
