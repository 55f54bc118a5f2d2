#pragma once

#include "core/foundation/geometry/Polygon.h"
#include "core/plan/job/Job.h"

namespace corbel {

/// What is on the bed, and the ways that an operator's moves take to keep clear of it. Each way is
/// a list of corners, without the place where it starts. Those that cannot be found throw
/// InputError.
class Worksite {
public:
    /// An empty bed, unless `standing` is raised: that then counts everywhere.
    explicit Worksite(const Settings& settings) : m_machine(settings.machine), m_job(settings.job)
    {
    }

    explicit Worksite(const Job& job);

    double standing = 0; ///< The height of what is printed, mm.

    /// Up, across, and down as far as the head keeps clear of what stands.
    std::vector<Vec3> wayToPurge(Vec3 from) const;

    /// Once round all that the job covers, just above what stands.
    std::vector<Vec3> wayRoundOutline(Vec3 from) const;

    /// As much of a move along one axis as keeps within the bed, unless it may go `beyondBed`, and
    /// out of what stands. Only a `fine` one goes on down there, to touch the top. Throws
    /// InputError if none of it is left.
    Vec3 allowedStep(Vec3 from, Vec3 step, bool beyondBed, bool fine) const;

    bool isOverPart(Vec2 place) const;

private:
    /// For crossing the bed.
    double heightOver(double lift) const;

    MachineSettings m_machine;
    JobSettings m_job;
    Polygon m_outline;
    Region m_keepOut; ///< Where the nozzle's body may meet the part.
    double m_barTop = 0;
    Vec2 m_purge;
};

} // namespace corbel
