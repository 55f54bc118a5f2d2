#pragma once

#include "core/export/report/Survey.h"
#include "core/foundation/document/Document.h"
#include "core/plan/planner/Plan.h"

namespace corbel {

/// The predicted bead at a point against the design, with the beads around it.
Document::Figure cutDiagram(const Plan& plan, std::size_t point, Outlet outlet);

/// The outlet from above, with each plate's insertion.
Document::Figure outletDiagram(const Nozzle& nozzle, const Plates& plates);

/// The part from above, with a pin at each place of the warnings, which must all have one. A pin
/// bears the number of its warning, from 1, and is larger at the worst place.
Document::Figure placeMap(const Plan& plan, const std::vector<Warning>& warnings);

Document::Figure layerChart(const Survey& survey, double tolerance);

/// The colours of the deviation maps.
Document::Figure deviationLegend(double tolerance);

Document::Figure roughnessLegend(double layerHeight);

} // namespace corbel
