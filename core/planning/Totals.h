#pragma once

#include "core/planning/Plan.h"

namespace corbel {

class Task;

/// Of a plan that has all but its totals and warnings.
Totals totalsOf(const Plan& plan, Task& task);

} // namespace corbel
