#pragma once

#include "core/plan/checks/Support.h"
#include "core/plan/job/Job.h"

namespace corbel {

/// What the machine, the plates or the mortar cannot do as a job has it: one warning of each kind,
/// with all its places.
std::vector<Warning> checkPath(const Job& job, const Layers& layers,
                               const std::vector<AirSpan>& onAir, const Totals& totals, Task& task);

} // namespace corbel
