#pragma once

#include "core/foundation/base/Vector.h"

#include <QString>

#include <algorithm>
#include <cmath>
#include <optional>

namespace corbel {

/// What an operator has the machine do outside a print, or while that is parked.
struct HandRequest {
    enum class Kind {
        Home,
        Unlock,
        Origin,   ///< Where the nozzle is becomes zero of the axes in `text`, such as "XY".
        Step,     ///< By `way`, along one axis.
        Jog,      ///< At `way` mm/s along one axis, while it is held.
        Trace,    ///< Round the job's outline.
        ToPurge,  ///< To the parking place, and down.
        Pump,     ///< So many `litres`.
        HoldPump, ///< While it is held.
        Type,     ///< A line for the controller, in `text`.
        Release,  ///< Ends what was held.
    };

    /// What is held ends by itself unless it is asked for again within this time, s.
    static constexpr double holdTime = 0.4;

    Kind kind = Kind::Release;
    Vec3 way = {};
    double litres = 0;
    QString text = {};
    bool beyondBed = false; ///< For finding the origin: only the controller's own limits hold.

    bool pumps() const { return kind == Kind::Pump || kind == Kind::HoldPump; }
    bool isHeld() const { return kind == Kind::Jog || kind == Kind::HoldPump; }
};

struct HandStatus {
    bool possible = false; ///< The link can do such things. A robot's cannot.
    std::optional<HandRequest::Kind> doing;
    std::optional<HandRequest::Kind> done; ///< The last that came to its end without a failure.
    int count = 0;                         ///< Of all that have ended, in any way.
    QString failure;                       ///< Of the last.
    bool atPurge = false;
    double standing = 0; ///< The height of what is known to be printed, mm.
};

/// How it is done on a machine whose link cannot do it.
QString atPendant(HandRequest::Kind kind);

/// One plain thing for a link to do. It does them in the order given.
struct HandOrder {
    enum class Kind {
        Home, ///< Without going down, if `text` is "XY".
        Unlock,
        Origin, ///< Of the axes in `text`.
        Step,   ///< By `place`.
        GoTo,   ///< Straight to `place`.
        Pump,   ///< For `seconds`, and no longer whatever becomes of Corbel.
        Line,   ///< In `text`.
        Halt,   ///< Drops all others at once.
    };

    Kind kind = Kind::Halt;
    Vec3 place = {};
    double rate = 0; ///< mm/s, or mL/s.
    double seconds = 0;
    QByteArray text = {};
};

/// The pump is ordered in pieces this long, and at most two are ever waiting, s.
constexpr double pumpPiece = 0.25;

/// How many of those are unfinished, with this much time left to pump.
inline int piecesOfPumping(double seconds)
{
    return static_cast<int>(std::ceil(std::max(seconds, 0.0) / pumpPiece));
}

/// What the operator changes while the print runs.
struct Adjustments {
    double speed = 1;  ///< Of the planned one.
    double pump = 1;   ///< What the pump's rate is multiplied by, besides.
    double height = 0; ///< Of the nozzle over its planned path, mm.
};

constexpr double mostHeightOffset = 200; // mm, up or down

} // namespace corbel
