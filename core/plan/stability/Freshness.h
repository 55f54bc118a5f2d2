#pragma once

#include "core/plan/job/Job.h"
#include "core/plan/stability/Stability.h"

namespace corbel {

/// Warns of mortar that waits too long: for the next bead, or to be pumped.
std::vector<Warning> checkFreshness(const Job& job, const Stability& stability, Task& task);

} // namespace corbel
