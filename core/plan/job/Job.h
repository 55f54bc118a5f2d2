#pragma once

#include "core/nozzles/common/Nozzle.h"
#include "core/path/toolpath/Bars.h"
#include "core/plan/job/BeadMove.h"
#include "core/plan/job/Fittings.h"
#include "core/plan/job/Operation.h"
#include "core/plan/kinematics/RobotCell.h"

#include <optional>

namespace corbel {

/// All that the machine does for one print, and so all that programs and the print worker need. It
/// has at least two points.
struct Job : ShapedPath {
    QString name;
    Settings settings;
    std::shared_ptr<const Nozzle> nozzle;
    std::vector<Bar> bars;
    Operations operations;

    /// How the controller lays the paths, in order. Empty if it is given a move for each point.
    BeadMoves moves = {};
    Fittings fittings = {};
    std::shared_ptr<const RobotCell> robot = {}; ///< Null if the printer has none.
    double printed = 0; ///< How high earlier days, or the start of a resumed print, stand, mm.

    /// On the machine's clock, s.
    double duration() const { return timing.back().time; }

    /// How long the pump runs before the path that starts at a point, s.
    double pumpLead(std::size_t point) const
    {
        return std::min(settings.program.pumpStartLead,
                        nozzle->pump->longestLead(*toolpath, point));
    }

    /// That which the machine is told for a path's: a nozzle that need not turn has one of its own.
    double headingAt(Vec3 tip, double yaw) const
    {
        return nozzle->traits.turns ? yaw : robot ? robot->calmHeading(tip) : 0;
    }

    /// Nothing with no robot, or where it does not reach.
    std::optional<Joints> jointsAt(Vec3 tip, double yaw) const
    {
        return robot ? robot->jointsAt(tip, headingAt(tip, yaw)) : std::nullopt;
    }

    /// Of the highest bead that is laid before a point, mm.
    double heightBefore(std::size_t point) const;

    /// The timing by which mortar ages: with the rests for which the machine's clock stands.
    Timings mortarTiming() const;
};

/// What is known of the machine as a job begins. With nothing, the nozzle comes from above the
/// whole part.
struct Arrival {
    double nozzleHeight = 0;             ///< The arrival rises above it.
    std::optional<double> standing = {}; ///< Nothing stands higher, so the arrival need not be.
};

/// What a job is made from.
struct JobRequest {
    QString name;
    Settings settings;
    std::shared_ptr<const Nozzle> nozzle;
    std::shared_ptr<const PlateControl> plateControl;
    std::shared_ptr<const Toolpath> toolpath;
    std::vector<Bar> bars = {};

    /// In any order, each before a layer that has beads. Only an operator's can come before the
    /// first.
    Operations pauses = {};

    /// For each layer, the share of the usual speed; empty for all of it.
    std::vector<double> speeds = {};
    Fittings fittings = {};
};

/// Stops the pump for the pauses, joins the paths by travels, times it all, and sets the plates.
/// With a shift in the settings, it adds the days' ends. Throws InputError and Cancelled.
Job makeJob(const JobRequest& request, Task& task);

/// The operations for a job whose points have been moved or dropped, with the pauses and the timing
/// that it has.
Operations rerouted(const Job& job, const Arrival& arrival = {});

/// With a move for each point, and timed as version 0.1.0 timed every dialect. That is the job as
/// that version made it, unless a cure or the sag has changed it.
Job timedPointByPoint(Job job);

} // namespace corbel
