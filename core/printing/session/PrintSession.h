#pragma once

#include "core/printing/control/Jumps.h"
#include "core/printing/protocol/PrintStatus.h"

#include <memory>
#include <variant>
#include <vector>

namespace corbel {

struct Job;
struct Resume;

/// The built-in printer. It prints the same at any speed-up, as fast as the computer allows.
struct VirtualLinks {
    double speedup = 1;
    bool record = false; ///< Keeps every write for PrintSession::received().
};

/// A real machine, as in "modbus-rtu:/dev/ttyUSB0?baud=19200" and "kvp:HOST:7000".
struct NamedLinks {
    QString nozzle; ///< May be empty for a nozzle with no plates on a gantry that drives its pump.
    QString motion;
};

using Links = std::variant<VirtualLinks, NamedLinks>;

struct PrintOptions {
    bool dryRun = false;     ///< Moves the machine and the plates, and never permits the pump.
    double from = 0;         ///< The plan time to start at, s.
    QString workOrigin = {}; ///< That a resumed print began in.
    QString journal = {};    ///< The file to keep the journal in; none if empty.
};

/// A write as the virtual printer's PLC took it off the serial link.
struct ReceivedWrite {
    double planTime = 0; ///< Where the virtual nozzle truly was, as a time of the plan, s.
    Plates plates{};
    bool platesEnabled = false;
    bool pumpPermitted = false;
};

/// A connection to a printer, for one plan. A thread of its own does all the work, so every call
/// returns at once and may come from any thread. Poll status() to follow it. A call that makes no
/// sense in the present state does nothing.
class PrintSession {
public:
    /// Starts to connect. Throws InputError if a link's name is wrong; a link that does not answer
    /// shows in the status.
    PrintSession(std::shared_ptr<const Job> job, const Links& links);

    /// Stops a print that is under way, and waits until the machine has been told.
    ~PrintSession();

    /// May follow the constructor at once: the print waits a few seconds for the links. The status
    /// is under way when this returns. Throws Error if the journal cannot be written, or another
    /// print keeps it.
    void print(const PrintOptions& options = {});

    void pause();

    /// Carries on after a pause or a stop for the operator, or after a fault whose cause has gone.
    void resume();

    /// Ends a print or a rinse.
    void stop();

    /// The real flow over the planned one. The plates are looked up anew for it.
    void setFlowTrim(double trim);

    /// Multiplies the pump's rate, on a link that streams the program.
    void setPumpFactor(double factor);

    /// Multiplies the speed, as far as the machine and the pump allow.
    void setSpeedFactor(double factor);

    /// Raises the nozzle over its planned path, mm.
    void setHeightOffset(double offset);

    /// Sets those two, the pump's factor and the flow as an earlier print left them.
    void takeUp(const Resume& earlier);

    /// Holds the print, lifts the nozzle and takes it to the parking place. resume() returns.
    void park();

    /// Has a held print go on from above, at another place.
    void jump(const Jump& jump);

    /// While no print is under way, or it is parked.
    void byHand(const HandRequest& request);

    /// Tells work by hand that an earlier print of the job has come so far.
    void assumeLaid(double planTime);

    /// For the journal: that of the print under way, or just ended, or else of the next.
    void note(const PrintEvent& event);

    /// Takes another job and keeps the links, unless the machine is busy, or the job needs other
    /// links. The virtual printer never can.
    bool load(std::shared_ptr<const Job> job);

    /// For the virtual printer.
    void setSpeedup(double speedup);

    /// Moves the plates while no print is under way, or it is parked.
    void jog(const Plates& plates);

    /// Sweeps the plates through their stroke while no print is under way, and leaves them open.
    void rinse();

    /// Starts the open time anew. The first print starts it if nothing has.
    void newBatch();

    PrintStatus status() const;

    /// What the virtual printer's pump has given, litres.
    double simulatedVolume() const;

    /// Empty unless VirtualLinks::record is set.
    std::vector<ReceivedWrite> received() const;

private:
    class Worker;

    std::unique_ptr<Worker> m_worker;
};

} // namespace corbel
