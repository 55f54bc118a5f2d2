#pragma once

#include "core/plan/job/Job.h"
#include "core/plan/kinematics/MachineShape.h"

namespace corbel {

/// Judges places for a part on the bed, quickly, from some poses round its outline at its bottom
/// and over its top. Only a plan at that place checks every move.
class PlaceJudge {
public:
    /// The job must outlive it.
    explicit PlaceJudge(const Job& job);

    /// With the part's middle so far from the bed's, and turned by so many quarter turns more. It
    /// is in degrees for the joints, and in centimetres for the obstacles. Negative if it cannot
    /// stand there.
    double marginAt(Vec2 move, int quarterTurns) const;

private:
    const Job& m_job;
    MachineShape m_shape;
    std::vector<Box> m_obstacles;
    Polyline m_outline; ///< From the part's middle.
    double m_top = 0;
};

/// Moves and turns the part to where the margin is greatest. Nothing if it can stand nowhere, or is
/// there already.
std::optional<Warning::Remedy> findPlace(const Job& job, Task& task);

} // namespace corbel
