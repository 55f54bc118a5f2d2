#pragma once

#include "core/foundation/base/Vector.h"
#include "core/foundation/base/Warning.h"
#include "core/nozzles/plates/TenPlates.h"
#include "core/printing/protocol/ByHand.h"

#include <QString>
#include <QStringList>

#include <memory>
#include <optional>

namespace corbel {

enum class PrintState {
    Idle,     ///< Nothing has been printed yet. The plates can be jogged and rinsed.
    Rinsing,  ///< The plates sweep their stroke, with the pump not permitted.
    Waiting,  ///< For the links, the plates, and then the nozzle to move along the path.
    Printing, ///< The nozzle follows the path.
    Paused,   ///< Held, until resumed or stopped.
    Faulted,  ///< The same, by a fault.
    Stopped,
    Finished,
};

/// Whether a print has begun and not ended.
constexpr bool isUnderWay(PrintState state)
{
    return state >= PrintState::Waiting && state <= PrintState::Faulted;
}

/// For people to read.
QString stateLabel(PrintState state);

/// Fixed, for scripts: "printing" and so on.
const char* stateKey(PrintState state);

/// What withdrew the pump permit.
struct Fault {
    enum class Kind {
        Disconnected, ///< A port vanished or a connection closed.
        Silent,
        Slow,
        BadChecksum,
        Refused, ///< A Modbus exception, or a line that the controller would not take.
        NozzleAlarm,
        StuckPlate,
        StalePosition,
        OffPath,
        MachineAlarm,
        Overrun,  ///< This computer stood still for too long, or its memory ran out.
        Unsuited, ///< The controller is set up in a way that bars printing.
    };

    Kind kind = Kind::Silent;
    QString message; ///< Translated: what happened and what to do.
};

/// Fixed, for scripts: "stuck_plate" and so on.
const char* faultKey(Fault::Kind kind);

constexpr double leastFlowTrim = 0.8;
constexpr double mostFlowTrim = 1.25;

/// As far as Corbel knows.
enum class PumpState {
    Unknown,
    NotPermitted, ///< By the PLC, which stands between the pump and the program.
    Permitted,
    Off, ///< By the word of a gantry that drives it with no PLC.
    Running,
};

/// For people to read.
QString pumpLabel(PumpState state);

/// Where a controller's set-up differs from the printer's profile, each with what to type. One that
/// is a Problem bars printing.
using Mismatches = std::vector<Warning>;

struct LinkStatus {
    bool answers = false;
    std::optional<Fault> fault; ///< What is wrong now. With neither, it is still connecting.
};

/// Something that the operator has done, for the journal.
struct PrintEvent {
    /// Fixed, for scripts: speed, pump, flow, height, park, return, jump, batch, pumped, primed,
    /// washed or note.
    QString key;
    QString text; ///< Translated, or the operator's own.
};

/// The last lines to and from a controller, without its status reports and the program.
struct Console {
    QStringList lines;
    qint64 count = 0; ///< Of all that there have been.
};

/// One moment of a print. Times are on the printer's clock, which a speed-up makes run faster.
struct PrintStatus {
    PrintState state = PrintState::Idle;
    std::optional<Fault> fault; ///< Set while Faulted, and kept if the print is then stopped.
    QString notice;             ///< What the operator should know or do now. Often empty.
    std::optional<QString> instruction; ///< Set while Paused at one of the job's stops.
    LinkStatus nozzleLink;
    LinkStatus motionLink;
    std::shared_ptr<const Mismatches> mismatches; ///< Null until the controller has been read.
    bool streams = false;   ///< Corbel sends the program, and so can scale the pump.
    QString workOrigin;     ///< The controller's coordinate system, such as "G55", if it says.
    QString journalFailure; ///< Why the journal could not be written, from the first time on.

    double planTime = 0; ///< How far the nozzle has come, as a time of the plan, s.
    double confirmed =
        0; ///< The plan time up to which it has printed, and so the one to resume at.
    double mayReach =
        0; ///< Up to which it may print, if Corbel ends or has held it at this moment.
    std::size_t point = 0; ///< The last point of the plan that it has passed.
    int layer = 0;         ///< From 0.
    double done = 0;       ///< The share of the plan's time that lies behind it.
    Vec3 position;         ///< As the machine reports it.
    double yaw = 0;        ///< The plan's heading there.
    double offPath = 0;    ///< mm
    double pace = 1;       ///< The real speed over the planned one.

    double elapsed = 0;      ///< Since Print, s.
    double timeLeft = 0;     ///< At the present pace, s.
    double openTimeLeft = 0; ///< Until the batch is too old to pump, s. Negative once it is.
    double volume = 0;       ///< Laid so far, from the plan and the trim, litres.

    double flowTrim = 1;   ///< The real flow over the planned one, as the bead model is told.
    double pumpFactor = 1; ///< What the program's pump rates are multiplied by.
    double speedFactor = 1;
    double heightOffset = 0; ///< Of the nozzle over its planned path, mm.
    bool adjusts = false;    ///< The link can change those two and the pump's rate.
    bool parked = false;     ///< It is held, and the machine has left its program to the operator.
    HandStatus hand;
    std::shared_ptr<const Console> console; ///< Null before the first line.
    std::optional<PrintEvent> event;        ///< Only on its way to the journal.
    double now = 0;                         ///< Since connecting, s.
    double pumped = 0; ///< All that the pump was told to give, priming and purging too, litres.
    double batchPumped = 0;             ///< Of that, since the batch was begun.
    std::optional<double> hoseStanding; ///< Since the pump last ran, s. Nothing for an empty hose.
    bool dryRun = false;
    bool pumpPermitted = false;
    PumpState pump = PumpState::Unknown;
    Plates commanded = fixedOutlet;
    Plates actual = fixedOutlet; ///< As the PLC reports them.
    double plateError = 0;       ///< The worst plate against what was wanted where it was read, mm.
    bool hasNozzleLink = true;   ///< A gantry with no plates needs none.
};

} // namespace corbel
