#pragma once

#include "core/plan/job/Job.h"

#include <optional>

namespace corbel {

/// One straight move of the nozzle, or a pause.
struct Leg {
    enum class Kind {
        Bead,
        Travel,
        Descent, ///< The last of a travel, which comes down on a path's start.
        Pause,
        Exit, ///< Lifts off the last point.
    };

    Kind kind = Kind::Bead;
    std::size_t point = 0; ///< The point that it leads to; for the exit, the last.
    Vec3 from;
    Vec3 to;
    double start = 0; ///< Plan times.
    double end = 0;
    const Operation* operation = nullptr; ///< Null for a bead.
    std::size_t corner = 0;               ///< Of that operation's way, at which it ends.

    double shareAt(double planTime) const
    {
        return end > start ? std::clamp((planTime - start) / (end - start), 0.0, 1.0) : 1;
    }
    Vec3 positionAt(double planTime) const { return mix(from, to, shareAt(planTime)); }
};

/// Walks through a job, which must outlive it, leg by leg. How far the nozzle has come is told by
/// the plan time, which is the time on the machine's clock at which the plan has it there. Unlike a
/// length, that also moves on while the nozzle turns on the spot.
class Route {
public:
    explicit Route(const Job& job) : m_job(&job) {}

    const Job& job() const { return *m_job; }

    /// The plan time of the last point.
    double end() const { return m_job->duration(); }

    Leg legAt(double planTime) const;
    std::optional<Leg> after(const Leg& leg) const;

    Vec3 positionAt(double planTime) const { return legAt(planTime).positionAt(planTime); }
    double yawAt(double planTime) const;

    /// The last point at or before a plan time.
    std::size_t pointAt(double planTime) const;

    /// The plan time at which another timing of the same points has the nozzle at the same place.
    double timeIn(const Job& other, double planTime) const;

    /// The first plan time from this one on with something to lay; end() if there is none.
    double nextBead(double planTime) const;

    /// Where to take up a print that is known to be laid up to `confirmed`, and may be laid up to
    /// `mayReach`. That is `confirmed`, unless the nozzle would then run into what may lie higher.
    double resumeAt(double confirmed, double mayReach) const;

    /// The first stop for the operator that comes before a point not yet passed; null if none does.
    const Operation* nextStop(double planTime) const;

    /// The one after a stop.
    const Operation* stopAfter(const Operation& stop) const
    {
        return nextStop(std::nextafter(nextBead(stop.end), infinity));
    }

    /// What the job lays between two plan times, litres.
    double volumeBetween(double from, double to) const;

private:
    Leg firstLegTo(std::size_t point) const;

    const Job* m_job;
};

/// What is left of a job at a plan time before its end. It comes down on that place from above the
/// part and the nozzle. If a stop came just before it, it begins with that stop.
Job remainderOf(const Job& job, double planTime, const Arrival& arrival = {});

} // namespace corbel
