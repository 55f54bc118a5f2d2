#pragma once

#include "core/foundation/settings/Settings.h"
#include "core/path/toolpath/Bars.h"
#include "core/path/toolpath/Timing.h"
#include "core/plan/job/Operation.h"

namespace corbel {

// The one place that works out how the nozzle moves with the pump off.

struct TravelRules {
    const Settings& settings;
    const std::vector<Bar>& bars;
    double nozzleRadius = 0;
    bool turns = true;         ///< The nozzle turns with the path, which takes time.
    double printed = 0;        ///< The height of what was printed before the first point.
    double nozzleHeight = 0;   ///< Where it is known, before the job: the arrival rises above it.
    bool knowsPrinted = false; ///< No earlier try has left anything higher than `printed`.
};

/// Lists the lays, the pauses, and the travels that join them. A travel rises clear of all that
/// stands, crosses round or over the bars, and comes straight down. For any pause but a wait it
/// goes by the parking place. The pauses are in the order of their layers, each of which starts a
/// path. All times count from the start of their own operation. Throws InputError.
Operations operationsOf(const Toolpath& toolpath, const Operations& pauses,
                        const TravelRules& rules);

/// That which the settings name, or else the one beside the first point. Throws InputError.
Vec2 parkingPlaceOf(const Toolpath& toolpath, const TravelRules& rules);

/// Of the travels before a point, without the pauses among them, s.
double travelTimeTo(const Operations& operations, std::size_t point);

/// Puts such a list on the machine's clock. Travels fill the time between their points.
Operations clocked(Operations operations, const Timings& timing);

} // namespace corbel
