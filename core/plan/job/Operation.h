#pragma once

#include "core/path/toolpath/Toolpath.h"

#include <span>

namespace corbel {

/// A corner of the nozzle's way with the pump off.
struct Waypoint {
    Vec3 position;
    double yaw = 0;
    double time = 0; ///< On the machine's clock. Negative on the way down to the first point.
};

/// One thing that the machine does. A job is a list of them, in order and with no gap in time.
struct Operation {
    /// Pauses before the same layer are made in this order, but for a day's end, which is first.
    enum class Kind {
        Lay,
        Travel,
        Wait,   ///< For the layers to gain strength, with the pump off.
        Stop,   ///< Until the operator has done what the note says.
        DayEnd, ///< Until the operator starts the next day.
        Purge,  ///< Pumps at the parking place.
    };

    Kind kind = Kind::Lay;
    int layer = 0; ///< From 0: the one that it lays, or that the next lay does.

    /// On the machine's clock, s. That runs from the job's first point to its last, and stands
    /// while the machine waits for the operator.
    double start = 0;
    double end = 0;

    QString note = {};
    double rest = 0;   ///< How long the mortar ages while the clock stands, s.
    double volume = 0; ///< Of a purge, litres.
    int part = 0;      ///< Of a lay, from 0.

    /// Those that a lay reaches. For any other kind it is empty, and at the point to come.
    PointRange points = {};

    /// Every corner of a travel from its start to its end, or the one place of a pause.
    std::vector<Waypoint> way = {};

    double duration() const { return end - start; }
    bool isPause() const { return kind != Kind::Lay && kind != Kind::Travel; }
    bool awaitsOperator() const { return kind == Kind::Stop || kind == Kind::DayEnd; }
};

using Operations = std::vector<Operation>;

/// All that comes between the point before and `point`: nothing if a bead joins them. Before the
/// first point lies the arrival, and before the one past the last the departure.
inline std::span<const Operation> operationsBefore(const Operations& operations, std::size_t point)
{
    const auto first = std::ranges::lower_bound(
        operations, point, {}, [](const Operation& operation) { return operation.points.first; });
    return {first, std::find_if(first, operations.end(), [&](const Operation& operation) {
                return operation.points.last != point;
            })};
}

} // namespace corbel
