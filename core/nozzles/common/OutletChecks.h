#pragma once

#include "core/nozzles/common/Findings.h"
#include "core/nozzles/common/Totals.h"
#include "core/process/bead/BeadModel.h"

namespace corbel {

/// Lao: the outlet's shape has no effect beyond this flow ratio.
constexpr double mostShapedFlow = 1.4;

Warning::Remedy layersOf(double height);

/// For an outlet whose bead takes its shape: warns of flow ratios at which it does not, and of
/// layers that are not as high as the outlet is long. `area` is the outlet's, mm2.
void checkShapedFlow(double length, double area, const Settings& settings, PathWarnings& report,
                     Task& task);

/// Where seen beads miss the design by more than `tolerance`. On a large part it looks at only some
/// of the points, so its length is not to be shown.
PathFinding findDeviations(const ShapedPath& path, const Totals& totals, double tolerance,
                           Task& task);

/// For an outlet that cannot change its shape: warns of beads that miss the design.
void checkTolerance(const Totals& totals, double tolerance, const QString& remedy,
                    PathWarnings& report, Task& task);

/// Warns where seen beads have outlets or flow ratios beyond those that the model was trained on.
void checkTrainedRange(const BeadModel& model,
                       const std::function<Section(std::size_t point)>& outletAt,
                       PathWarnings& report, Task& task);

} // namespace corbel
