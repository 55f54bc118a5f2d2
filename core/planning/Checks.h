#pragma once

#include "core/planning/Plan.h"

namespace corbel {

class Task;

/// What the machine, the plates or the mortar cannot do as a plan has it: one warning of each kind,
/// at the worst place. The plan has all but its warnings.
std::vector<Warning> checkPlan(const Plan& plan, Task& task);

} // namespace corbel
