#pragma once

#include "core/nozzles/common/Findings.h"
#include "core/plan/job/Job.h"

namespace corbel {

/// How far a place lies outside the machine's box, mm; not above zero within it.
inline double beyondReach(Vec3 at, const MachineSettings& machine)
{
    return std::max(
        {-at.x, -at.y, at.x - machine.sizeX, at.y - machine.sizeY, at.z - machine.sizeZ});
}

/// Offers to move or turn the part on the bed only if it then fits.
void reportReach(const PathFinding& outside, const Job& job, PathWarnings& report);

} // namespace corbel
