#pragma once

#include "core/output/preview/Tiers.h"

namespace corbel {

class Task;

/// For each point of `tiers`, the sides of the bead that leads to it which no other bead of those
/// tiers hides. A bead whose top or bottom lies open counts as open on both sides. The tiers
/// are taken to lie directly on each other; the result is indexed from the first one's first point.
std::vector<Faces> findOpenSides(const Toolpath& toolpath, const std::vector<DrawnTier>& tiers,
                                 Task& task);

} // namespace corbel
