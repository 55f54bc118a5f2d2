#pragma once

#include "core/plan/job/Job.h"
#include "core/plan/stability/Stability.h"

namespace corbel {

// What a job's stability means, in words.

/// Of collapse, cold joints, open time and sag.
std::vector<Warning> checkStability(const Job& job, const Stability& stability, Task& task);

/// In a few words: "Expected to stand", "Falls at layer 12".
QString stabilityVerdict(const Stability& stability);

/// When and how the part falls or comes near it, or else by what margin it stands.
QString stabilityFinding(const Stability& stability, const Settings& settings);

/// The cure that is offered or applied, or that there is none and what else to change. Empty if
/// none is needed.
QString stabilityCure(const Stability& stability, const Settings& settings);

/// That all this is predicted, and on which assumed figures.
QString stabilityCaveat(const Stability& stability);

/// "3 of up to 58 L".
QString displayBatches(const Stability& stability);

/// Two decimals, rounded down so that none seems to pass a limit that it misses.
QString displayMargin(double margin);

} // namespace corbel
