#pragma once

#include "core/plan/job/Job.h"

namespace corbel {

/// One or two layers that a program writes once, and runs again and again.
struct Loop {
    PointRange points; ///< Of the first pass.
    int passes = 0;
    Climb climb;

    /// The first point after the last pass.
    std::size_t end() const { return points.first + (points.last - points.first) * passes; }
};

/// In order. None unless the dialect and the settings allow them.
std::vector<Loop> loopsOf(const Job& job);

} // namespace corbel
