#pragma once

#include "core/plan/job/Job.h"
#include "core/plan/stability/Stability.h"

namespace corbel {

/// A speed, in whole mm/s, at which no joint is cold. Nothing if the machine or the pump cannot
/// reach it, or if travels, bends and stops alone take too long.
std::optional<double> speedForFreshJoints(const Job& job, const Stability& stability, Task& task);

} // namespace corbel
