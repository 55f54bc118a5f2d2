#pragma once

#include "core/nozzles/plates/TenPlates.h"
#include "core/printing/protocol/PrintStatus.h"

namespace corbel {

// What passes between the links and the print controller. Times are on the printer's clock, s.

/// How long a link may go without a good answer, unless its name says otherwise. It leaves time to
/// withdraw the permit within 500 ms at 9600 baud.
constexpr double defaultTimeout = 0.3;

struct NozzleReading {
    LinkStatus link;
    Plates plates = fixedOutlet;
    double at = -infinity; ///< When the plates stood there.
    double timeout = defaultTimeout;
    bool hasPlc = true; ///< A gantry with no plates may drive its pump alone.
};

struct NozzleCommand {
    Plates plates = fixedOutlet;
    bool platesEnabled = false;
    bool pumpPermitted = false;
};

/// When a command that is sent now reaches the PLC, and when the one after it will.
struct Delivery {
    double arrival = 0;
    double nextArrival = 0;
};

struct MotionReading {
    LinkStatus link;
    Vec3 position;
    double at = -infinity; ///< When the nozzle was there.
    double period = 0;     ///< The least time between two positions.
    double timeout = defaultTimeout;
    std::optional<double> override; ///< 1 is the programmed speed.

    bool canHold = false; ///< An order to hold would reach the machine.
    bool held = false;    ///< By such an order, or by an override of zero.
    bool halted = false;  ///< The controller says that its program is not running.

    /// Of the program that Corbel streams; None on a link that does not.
    enum class Stream { None, Idle, Running, Ended, Lost };
    Stream stream = Stream::None;

    /// The tool's three angles or the rotary axes, if the machine reports them. Only their change
    /// counts: it tells a turn on the spot from a frozen position.
    std::optional<Vec3> angles = {};

    // What a gantry that Corbel streams to adds.
    double sentUntil = 0;  ///< The plan time up to which it has been given its moves.
    bool starting = false; ///< The program is not begun, so any motion is left from an earlier one.
    std::optional<bool> pumps = {};
    std::optional<double> pumped = {}; ///< The sum of its own signal to the pump, litres.
    double pumpShare = 1; ///< Of the programmed rate, by an override at the controller.
    QString workOrigin = {};
    std::shared_ptr<const Mismatches> mismatches = {};
    QStringList figures = {}; ///< What the survey says of the machine, each as KEY=VALUE.
    std::shared_ptr<const Console> console = {};

    // Of a link that does an operator's work by hand.
    bool takesOrders = false;
    bool ready = false;     ///< It has no program, stands, and would begin with an order at once.
    int ordersLeft = 0;     ///< That it has not yet taken, or for the pump not yet finished.
    bool acting = false;    ///< From an order until the machine has been seen at rest after it.
    QString refusal = {};   ///< Why it dropped its orders; cleared by the next.
    bool liftsLive = false; ///< A change of height reaches a program that runs.
};

enum class MotionOrder {
    Start, ///< From the status's confirmed plan time, approaching from above.
    Hold,
    Release,
    PassStop, ///< The operator has done what the stop asks for.
    Abort,    ///< Hold, and give up the program.
};

} // namespace corbel
