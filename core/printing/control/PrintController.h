#pragma once

#include "core/printing/control/HandWork.h"
#include "core/printing/control/Jumps.h"
#include "core/printing/control/PlateDriver.h"
#include "core/printing/control/Standstill.h"
#include "core/printing/control/Tracker.h"
#include "core/printing/links/Link.h"

#include <utility>
#include <vector>

namespace corbel {

/// Every decision of a print, as a plain state machine: it has no clock, no thread and no port.
/// Readings go in with their time, and commands and orders come out.
class PrintController {
public:
    /// The job must outlive it.
    explicit PrintController(const Job& job);

    // The operator's requests, as PrintSession describes them.
    void print(double from, bool dryRun, const QString& workOrigin = {});
    void pause();
    void resume();
    void stop();
    void setFlowTrim(double trim);
    void setPumpFactor(double factor);
    void setSpeedFactor(double factor);
    void setHeightOffset(double offset);
    void park();
    void jump(const Jump& jump);
    void byHand(const HandRequest& request);
    void assumeLaid(double planTime);
    void note(const PrintEvent& event);
    void jog(const Plates& plates);
    void rinse();
    void newBatch();

    /// Takes over what outlasts a job from the controller of the one before.
    void succeed(const PrintController& earlier);

    /// Stops, and lets go of the plates.
    void close();

    /// Call every few milliseconds.
    void observe(double now, const NozzleReading& nozzle, const MotionReading& motion);

    /// What to send to the nozzle now.
    NozzleCommand command(const Delivery& delivery);

    /// What the machine is to be told since the last call, in order.
    std::vector<MotionOrder> takeOrders() { return std::exchange(m_orders, {}); }

    /// These come after those.
    std::vector<HandOrder> takeHandOrders() { return m_hand.takeOrders(); }

    std::vector<PrintEvent> takeEvents() { return std::exchange(m_events, {}); }

    PrintState state() const { return m_status.state; }
    Adjustments adjustments() const { return {m_status.speedFactor, m_status.pumpFactor, m_lift}; }

    /// By hand, at something that needs no button held.
    bool worksUnheld() const { return m_hand.busy() && !m_hand.isHeld(); }
    double planTime() const { return m_tracker.planTime(); }
    StartOrder startOrder() const;
    bool pumpPermitted() const;
    PrintStatus status() const;

private:
    /// What may earn the permit before the nozzle has been seen to move along the path.
    enum class Expected {
        Nothing,
        Arrival, ///< It comes down on the start, and waits there for the pump.
        Descent, ///< The same, and it has been seen on its way down.
        Motion,  ///< Corbel has released it in mid-path.
    };

    /// No print needs the machine.
    bool isFree() const { return !isUnderWay(state()) || m_status.parked; }
    bool isHeld() const { return state() == PrintState::Paused || state() == PrintState::Faulted; }

    /// The real flow over the planned one, for each millimetre of bead.
    double realFlow() const { return m_status.flowTrim * pumpedForSpeed(); }
    double pumpedForSpeed() const;

    void adjust(double PrintStatus::*figure, double value, const PrintEvent& event);
    void giveUpProgram();
    void raiseStanding(double planTime);
    void goOnFrom(double planTime);
    void watchHandWork();
    void followHeight(double interval);
    void addPumped(double litres);
    bool printPermitsPump() const;
    void begin(double planTime);
    void expectStop(const Operation* stop);
    void passStop();
    void wait();
    void hold(PrintState state);
    void raise(const Fault& fault);
    void raiseOffPath();
    void raiseStale();
    void release();
    const Fault* presentFault() const;

    bool risesToStart(Vec3 step) const;
    void track();
    void watchStop();
    void whileWaiting();
    void whilePrinting();
    void judgeStandstill();
    void finish();
    void whileRinsing();

    Plates goalFor(const Delivery& delivery);
    double standing() const { return m_watch.standing(m_now); }
    double waitLeft() const;
    double timeToStand() const { return m_watch.timeToStand(m_motion, m_tracker, m_status.pace); }
    double reachWithin(double seconds) const;
    PumpState pumpState() const;
    QString notice() const;

    Route m_route;
    Tracker m_tracker;
    StandstillWatch m_watch;
    PlateLookup m_lookup;
    PlateDriver m_driver;
    PrintStatus m_status; ///< The members that status() does not work out.
    NozzleReading m_nozzle;
    MotionReading m_motion;
    std::vector<MotionOrder> m_orders;

    double m_now = 0;
    double m_printAt = 0;
    std::optional<double> m_batchAt;
    double m_progressAtWait = 0;
    bool m_started = false;  ///< The machine has been given this print.
    bool m_released = false; ///< It has been told to move.
    Expected m_expected = Expected::Nothing;
    const Operation* m_stop = nullptr;       ///< The next for the operator, or the present one.
    const Operation* m_passedStop = nullptr; ///< The last.
    bool m_atStop = false;
    bool m_platesEnabled = false;
    std::optional<Plates> m_jogGoal;
    int m_strokesLeft = 0;

    HandWork m_hand;
    double m_handPumped = 0;      ///< By the present request, litres.
    bool m_knowsStanding = false; ///< This print has laid the highest bead that there is.
    double m_lift = 0;            ///< The height offset, as far as the machine has been given it.
    std::optional<double> m_pumpedAt;
    bool m_journalled = false; ///< A print with mortar has had all that was pumped so far.
    std::vector<PrintEvent> m_events;
};

} // namespace corbel
