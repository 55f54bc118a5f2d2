#pragma once

#include "core/plan/stability/Structure.h"

#include <span>

namespace corbel {

class SimplifiedLayer;

/// Finds how thick the walls of a layer are, how they lean and what holds them at their sides, and
/// gives each of its islands the weakest.
void surveyPanels(const Toolpath& toolpath, const SimplifiedLayer& layer, const BeadContact& beads,
                  std::span<Island> islands, const Task& task);

/// The square of the radius of gyration of a free wall that buckles as this one does at a height,
/// mm2. Held at its sides, a tall wall buckles as a plate, under a line load of 4 pi2 D / span2.
/// Half of that comes from twisting, which a low one has besides a free wall's own (Southwell).
inline double gyrationOf(const Panel& panel, double height)
{
    constexpr double freeWall = 7.837; // D / height2, after Greenhill.
    const double waves = std::numbers::pi * height / panel.span;
    const double plate = 4 * waves * waves / freeWall;
    return panel.inertia / panel.area * std::max(1 + plate / 2, plate);
}

/// How far up a wall that is held at its sides still bends as a cantilever, mm.
inline double cantileverHeight(const Panel& panel)
{
    return panel.span / std::numbers::pi;
}

} // namespace corbel
