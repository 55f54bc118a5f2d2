#pragma once

#include "core/foundation/settings/Settings.h"
#include "core/path/toolpath/Repeating.h"

#include <functional>
#include <vector>

namespace corbel {

class Task;
struct Toolpath;

/// At which a path starts and ends, mm/s. A bead laid at no speed would have no flow ratio.
constexpr double creepSpeed = 10;

/// How the nozzle passes a point. Between two points of a path the speed changes evenly.
struct Timing {
    double time = 0;  ///< On the machine's clock, which starts at the first point, s.
    double speed = 0; ///< mm/s, above zero.

    bool operator==(const Timing&) const = default;

    void climb(const Climb& by, int times) { time += by.time * times; }
};

using Timings = Repeating<Timing>;

/// The fastest passage within each point's top speed and the machine's speed, acceleration and, if
/// the nozzle turns, turning rate. `travelTime` gives the seconds on the way to a path's first
/// point.
std::vector<Timing> timePath(const Toolpath& toolpath, MachineSettings machine, bool turns,
                             const std::function<double(std::size_t point)>& topSpeed,
                             const std::function<double(std::size_t point)>& travelTime,
                             Task& task);

} // namespace corbel
