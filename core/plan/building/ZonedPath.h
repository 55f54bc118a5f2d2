#pragma once

#include "core/nozzles/common/Nozzle.h"
#include "core/plan/job/Fittings.h"

namespace corbel {

/// A toolpath, and what the crew builds into it.
struct FittedPath {
    std::shared_ptr<const Toolpath> toolpath;
    Fittings fittings;
};

/// How the settings would have the walls divided.
ZoneRules zoneRulesOf(const Settings& settings, const Nozzle& nozzle, const PathRules& rules);

/// How many layers a zone may rise over another. Throws InputError if zones do not go with the
/// other settings.
int liftOf(const Settings& settings);

/// Divides the walls, lays each zone, and has them take turns. The layers of the fittings are
/// counted in the order of laying.
FittedPath layInZones(const IndexedPart& part, const SeatedLayers& seated, const Nozzle& nozzle,
                      const PathRules& rules, const ZoneRules& dividing, int lift, Task& task);

} // namespace corbel
