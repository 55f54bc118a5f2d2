#pragma once

#include "core/foundation/geometry/Part.h"
#include "core/plan/checks/Support.h"
#include "core/plan/job/Days.h"
#include "core/plan/job/Job.h"

namespace corbel {

struct Stability;

/// A job with the part that it prints, and with what is predicted of it. Only the Planner makes
/// one, and only whole. It never changes, so threads share it by pointer.
struct Plan : Job {
    std::shared_ptr<const Part> part;
    std::shared_ptr<const Layers> layers; ///< From the bed up, with all zones in each.
    Totals totals;
    std::shared_ptr<const Stability> stability;
    std::vector<Warning> warnings; ///< Of all stages, the gravest first.
    std::vector<AirSpan> onAir = {};
    std::vector<Day> days = {}; ///< Empty with no shift.

    /// The slice that a layer of the toolpath lies in.
    const Layer& sliceOf(std::size_t layer) const
    {
        return (*layers)[toolpath->order.of(layer).level];
    }
};

} // namespace corbel
