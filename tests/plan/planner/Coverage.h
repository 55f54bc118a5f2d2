#pragma once

#include "core/plan/planner/Plan.h"

namespace corbel::test {

/// How well a plan's beads cover its layers, found without the planner's own checks.
struct Coverage {
    int islands = 0;      ///< Summed over the layers.
    int runs = 0;         ///< Unbroken stretches of path, counted in each layer.
    double litres = 0;    ///< That the layers hold.
    double bare = 0;      ///< The longest stretch of a face with no bead within 15 mm.
    double onAir = 0;     ///< All stretches of bead, longer than it is wide, on no bead, mm.
    double overSolid = 0; ///< The longest of them that has the design under all of it.
};

Coverage coverageOf(const Plan& plan);

} // namespace corbel::test
