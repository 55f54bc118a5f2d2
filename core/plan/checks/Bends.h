#pragma once

#include "core/nozzles/common/Findings.h"
#include "core/plan/job/Job.h"

namespace corbel {

/// On a radius of less than half its width, the inner edge of a bead runs backwards.
constexpr bool isTight(double curvature, double width)
{
    return curvature * width > 2.2;
}

/// Offers a larger corner radius only if laying the layers again with it leaves no tight bend.
void reportBends(const PathFinding& bends, const Job& job, const Layers& layers,
                 PathWarnings& report, Task& task);

} // namespace corbel
