#pragma once

#include "core/path/beads/TrussLines.h"

namespace corbel {

/// New lines for a cavity. Each has a station at its ends, corners and junctions, and others evenly
/// between these, about half a pitch apart.
std::vector<TrussLine> placeTrussLines(const Region& cavity, const PathRules& rules,
                                       const Task& task);

/// How long an arm is that reaches a face within `reach`. Nothing if it meets none.
std::optional<double> armTo(const LineIndex& faces, Vec2 middle, Vec2 direction, double reach,
                            const PathRules& rules);

} // namespace corbel
