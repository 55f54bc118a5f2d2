#pragma once

#include "core/plan/job/Job.h"
#include "core/plan/stability/Structure.h"

namespace corbel {

/// Adds what the beads alone do not tell: the lintels' weight, what the ties add to the stiffness
/// of the leaves, and the nights and the zones' turns, whose joints are planned and so no cold
/// ones.
void addSiteWork(const Job& job, Structure& structure);

/// Warns if the mortar under a lintel's ends is still too soft when it is set.
std::optional<Warning> checkSeats(const Job& job);

} // namespace corbel
