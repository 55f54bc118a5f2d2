#pragma once

#include "core/path/toolpath/Timing.h"
#include "core/plan/stability/Margins.h"
#include "core/plan/stability/Structure.h"

namespace corbel {

/// Slowing and waiting that let each layer gain the strength that those above it need.
struct Pacing {
    Cure kind = Cure::None;     ///< Slow if any layer is slowed, else Wait; None if nothing helps.
    std::vector<double> speeds; ///< For each layer, as a share of the planned ones.
    std::vector<double> waits;  ///< Before each layer, whole seconds.
    double extraTime = 0;
    double longestLayer = 0; ///< Of those that take longer for it, s.

    /// If nothing helps: how many layers can be made to stand, and how the next one falls.
    int mostLayers = 0;
    Failure obstacle = Failure::Collapse;
};

/// The least of `kind` that gives every layer a margin of `aim`. Time is added as late as can be,
/// since it then ages the most layers. No layer's time is drawn out to more than 1.2 times its
/// neighbours', nor so far that a joint turns cold. A constant pump allows only waiting.
Pacing findPacing(const Structure& structure, const Toolpath& toolpath, const Timings& timing,
                  const Settings& settings, Cure kind, double aim, Task& task);

} // namespace corbel
