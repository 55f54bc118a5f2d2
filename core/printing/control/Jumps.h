#pragma once

#include "core/plan/job/Route.h"

namespace corbel {

/// Where a held print is to go on, if not just where it was held.
struct Jump {
    enum class Kind { BackUp, RedoLayer, SkipBead, SkipIsland };

    Kind kind = Kind::BackUp;
    double distance = 0; ///< To back up along the beads, mm.
};

/// From the plan time at which the print would go on. It never goes back into the layer below, or
/// forward past the start of the next. It is the route's end if nothing is left.
double planTimeAfter(const Jump& jump, const Route& route, double planTime);

/// For the journal.
QString describe(const Jump& jump);

} // namespace corbel
