#include "core/printing/control/PrintController.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/plan/job/Job.h"

namespace corbel {
namespace {

using Activity = Tracker::Activity;
using Stream = MotionReading::Stream;

/// A controller that restarts when its port is opened needs about two of these seconds.
constexpr double timeToConnect = 5;

// How long the mortar may go on being laid after a position, s.
constexpr double timeToHold = 0.7;   ///< If the machine is told to hold.
constexpr double timeToWatchdog = 1; ///< If Corbel fails just before the journal's next entry.

} // namespace

PrintController::PrintController(const Job& job)
    : m_route(job), m_tracker(m_route), m_watch(m_route), m_lookup(m_route),
      m_driver(job.settings.nozzle),
      m_hand(job.settings, Worksite(job), job.nozzle->pump->steadyFlow() / 1000)
{
}

void PrintController::print(double from, bool dryRun, const QString& workOrigin)
{
    if (isUnderWay(state()))
        return;
    const PrintStatus before = std::exchange(m_status, {});
    m_status.flowTrim = before.flowTrim;
    m_status.pumpFactor = before.pumpFactor;
    m_status.speedFactor = before.speedFactor;
    m_status.heightOffset = before.heightOffset;
    m_status.batchPumped = before.batchPumped;
    m_status.pumped = std::exchange(m_journalled, !dryRun) ? 0 : before.pumped;
    m_hand.cancel();
    m_knowsStanding = false;
    if (from == 0 && !dryRun) // The operator has cleared the bed.
        m_hand.site.standing = m_route.job().printed;
    raiseStanding(from);
    m_status.workOrigin = workOrigin;
    m_status.dryRun = dryRun;
    m_printAt = m_now;
    m_jogGoal.reset();
    m_platesEnabled = true;
    if (!m_batchAt && !dryRun)
        m_batchAt = m_now;
    m_passedStop = nullptr;
    begin(from);
    wait();
}

void PrintController::begin(double planTime)
{
    m_status.confirmed = m_route.nextBead(std::max(planTime, 0.0));
    m_status.mayReach = m_status.confirmed;
    m_tracker = Tracker(m_route, m_status.confirmed);
    m_started = false;
    m_released = false;
    m_status.parked = false;
    // Going back to before a stop, the machine halts there again.
    if (m_passedStop && m_status.confirmed < m_passedStop->start)
        m_passedStop = nullptr;
    expectStop(m_route.nextStop(m_status.confirmed));
}

/// A stop just before the start is made before the machine is given the print.
void PrintController::expectStop(const Operation* stop)
{
    if (stop && stop == m_passedStop)
        stop = m_route.stopAfter(*stop);
    m_stop = stop;
    m_atStop = stop && !m_started && m_route.nextBead(stop->end) <= m_status.confirmed;
    m_tracker.keepBefore(stop && !m_atStop ? stop->start : infinity);
}

void PrintController::passStop()
{
    if (m_started)
        m_orders.push_back(MotionOrder::PassStop);
    m_released = false;
    m_passedStop = m_stop;
    expectStop(m_stop);
}

void PrintController::wait()
{
    m_status.state = PrintState::Waiting;
    m_jogGoal.reset();
    m_strokesLeft = 0;
    m_progressAtWait = m_tracker.progress();
    m_expected = Expected::Nothing;
}

void PrintController::hold(PrintState state)
{
    if (m_motion.canHold && m_released && m_tracker.onPath())
        m_status.mayReach = std::min(m_status.mayReach, reachWithin(timeToHold));
    m_status.state = state;
    m_released = false;
    raiseStanding(std::max(m_status.confirmed, m_status.mayReach));
    m_status.parked = m_status.parked && state != PrintState::Stopped;
    m_orders.push_back(state == PrintState::Stopped ? MotionOrder::Abort : MotionOrder::Hold);
}

void PrintController::raise(const Fault& fault)
{
    m_status.fault = fault;
    hold(PrintState::Faulted);
}

void PrintController::pause()
{
    m_hand.cancel();
    if (state() == PrintState::Waiting || state() == PrintState::Printing)
        hold(PrintState::Paused);
}

void PrintController::resume()
{
    if (!isHeld() || m_hand.busy())
        return;
    if (const Fault* fault = presentFault()) {
        raise(*fault);
        return;
    }
    if (m_atStop && state() == PrintState::Paused)
        passStop();
    if (m_status.parked)
        note({"return", Tr::tr("Returned from above.")});
    if (m_status.parked || m_motion.stream == Stream::Lost || m_motion.stream == Stream::Ended)
        begin(m_route.resumeAt(m_status.confirmed, m_status.mayReach));
    m_status.fault.reset();
    wait();
}

void PrintController::goOnFrom(double planTime)
{
    m_status.fault.reset();
    if (m_route.nextBead(planTime) >= m_route.end()) {
        m_status.confirmed = m_route.end();
        m_status.state = PrintState::Finished;
        m_status.parked = false;
        return;
    }
    begin(planTime);
    wait();
}

void PrintController::stop()
{
    m_hand.cancel();
    if (isUnderWay(state()))
        hold(PrintState::Stopped);
    else if (state() == PrintState::Rinsing)
        m_status.state = PrintState::Idle;
    m_jogGoal.reset();
    m_strokesLeft = 0;
}

void PrintController::close()
{
    stop();
    m_platesEnabled = false;
}

StartOrder PrintController::startOrder() const
{
    return {&m_route.job(),
            m_status.confirmed,
            m_status.dryRun,
            m_status.workOrigin,
            m_lift,
            m_knowsStanding ? std::optional(m_hand.site.standing - std::min(m_lift, 0.0))
                            : std::nullopt};
}

double PrintController::reachWithin(double seconds) const
{
    return m_tracker.planTime() +
           seconds * std::max({1.0, m_status.pace, m_motion.override.value_or(1)});
}

const Fault* PrintController::presentFault() const
{
    for (const auto* fault : {&m_nozzle.link.fault, &m_driver.fault(), &m_motion.link.fault}) {
        if (*fault)
            return &**fault;
    }
    return nullptr;
}

void PrintController::observe(double now, const NozzleReading& nozzle, const MotionReading& motion)
{
    const double absence = now - std::exchange(m_now, now);
    if (printPermitsPump() && absence > std::max(nozzle.timeout, motion.timeout)) {
        raise({Fault::Kind::Overrun,
               Tr::tr("This computer stood still for %1 s. Turn off its sleep mode and close "
                      "heavy programs, then resume.")
                   .arg(displayNumber(absence, 1))});
    }
    const bool newPlates = nozzle.at != m_nozzle.at;
    const bool newPosition = motion.at != m_motion.at;
    const Vec3 step = motion.position - m_motion.position;
    if (motion.pumped && m_motion.pumped && (!nozzle.hasPlc || pumpPermitted()))
        addPumped(*motion.pumped - *m_motion.pumped);
    m_nozzle = nozzle;
    m_motion = motion;
    m_driver.observe(nozzle);
    followHeight(absence);
    watchHandWork();
    if (!nozzle.link.answers)
        m_jogGoal.reset(); // Or the plates would move by themselves once the link is back.

    if (isUnderWay(state()))
        m_status.elapsed = now - m_printAt;
    if (!isFree()) {
        const bool begun = motion.stream == Stream::None || (m_started && !motion.starting);
        if (newPosition && begun && !risesToStart(step))
            track();
        watchStop();
    }
    if (newPlates && state() == PrintState::Printing && m_tracker.activity() == Activity::Bead) {
        const Plates wanted = m_lookup.at(m_tracker.planTimeAt(nozzle.at), realFlow());
        m_status.plateError = plateStep * stepsBetween(wanted, m_driver.actual());
    }
    if (state() == PrintState::Waiting)
        whileWaiting();
    else if (state() == PrintState::Printing)
        whilePrinting();
    else if (m_strokesLeft > 0)
        whileRinsing();

    const bool runsUnpermitted =
        !nozzle.hasPlc && m_released && isUnderWay(state()) && motion.sentUntil > planTime();
    if (printPermitsPump() || state() == PrintState::Printing || runsUnpermitted) {
        // With no PLC, a gantry pumps through all that it has been sent.
        const double sent = nozzle.hasPlc ? 0 : std::max(0.0, motion.sentUntil - planTime());
        m_status.mayReach = reachWithin(timeToWatchdog) + sent;
    }
    if (state() == PrintState::Printing)
        m_status.workOrigin = motion.workOrigin;
}

/// Every start first rises from where the nozzle stood, which may take it through the path ahead.
bool PrintController::risesToStart(Vec3 step) const
{
    return state() == PrintState::Waiting && m_expected != Expected::Descent &&
           m_tracker.progress() < Tracker::sureProgress && step.z > 10 * length(step.xy());
}

void PrintController::track()
{
    const double progress = m_tracker.progress();
    const double interval = m_now - m_watch.heardAt();
    m_tracker.update(m_motion.position - Vec3{0, 0, m_lift}, m_motion.at);
    const bool comesDown =
        m_watch.observe(m_now, m_motion, m_tracker, m_tracker.progress() > progress,
                        state() != PrintState::Waiting);
    if (m_expected == Expected::Arrival && comesDown)
        m_expected = Expected::Descent;
    if (state() != PrintState::Printing || !m_tracker.onPath())
        return;

    const double planTime = std::min(m_tracker.planTime(), m_route.end());
    if (!m_status.dryRun) {
        const double planned =
            m_motion.pumpShare * m_route.volumeBetween(m_status.confirmed, planTime);
        m_status.volume += realFlow() * planned;
        if (!m_motion.pumped)
            addPumped((m_motion.takesOrders ? m_status.pumpFactor : 1) * pumpedForSpeed() *
                      planned);
    }
    m_status.confirmed = planTime;
    constexpr double steadiness = 3; // s
    m_status.pace = mix(m_status.pace, m_tracker.pace(), std::min(1.0, interval / steadiness));
}

/// The program itself halts at a stop, so the machine is not held.
void PrintController::watchStop()
{
    if (!m_stop)
        return;
    const Job& job = m_route.job();
    const double away =
        distance(m_motion.position - Vec3{0, 0, m_lift}, m_stop->way.front().position);
    const double tolerance = job.settings.machine.pathTolerance;
    const bool tracked = m_started && m_tracker.onPath();
    if (!m_atStop && tracked && away <= tolerance &&
        m_tracker.planTime() > job.timing[m_stop->points.first - 1].time) {
        m_atStop = true;
        m_tracker.keepBefore(infinity);
        if (state() == PrintState::Printing)
            m_status.confirmed = m_stop->start;
    }
    if (!m_atStop)
        return;
    if (state() == PrintState::Waiting || state() == PrintState::Printing)
        m_status.state = PrintState::Paused;

    // Someone has started the robot at its pendant, and it will need the pump.
    if (state() == PrintState::Paused && m_released && m_motion.stream == Stream::None &&
        !m_motion.halted && tracked && m_tracker.planTime() > m_stop->end && away > 2 * tolerance)
        resume();
}

void PrintController::whileWaiting()
{
    if (const Fault* fault = presentFault()) {
        const bool absent =
            fault->kind == Fault::Kind::Silent || fault->kind == Fault::Kind::Disconnected;
        if (m_started || !absent || m_status.elapsed > timeToConnect)
            raise(*fault);
        return;
    }
    if (!m_nozzle.link.answers || !m_motion.link.answers)
        return;

    const bool moves = m_tracker.onPath() && !m_motion.held &&
                       m_tracker.progress() >= m_progressAtWait + Tracker::sureProgress;
    if (!m_released) {
        // A robot that is already running does not wait for the plates.
        if (moves || m_driver.standsAt(m_lookup.at(m_tracker.planTime(), realFlow())))
            release();
        return;
    }
    if (m_motion.held)
        m_watch.excuse(m_now);

    constexpr double braking = 1; // s of the plan that a pause may have let slip
    if (m_tracker.activity() == Activity::End && m_status.confirmed > m_route.end() - braking) {
        m_status.state = PrintState::Printing;
    } else if (m_tracker.activity() == Activity::End || m_motion.stream == Stream::Ended) {
        raise({Fault::Kind::OffPath,
               Tr::tr("The machine ran to the end of its program with the pump not permitted. "
                      "Check its work offset, then resume from the journal.")});
    } else if (moves) {
        m_status.state = PrintState::Printing;
        m_status.confirmed = std::min(m_tracker.planTime(), m_route.end());
        m_status.pace = m_motion.override.value_or(m_status.pace);
        m_tracker.assumePace(m_status.pace);
    } else if (m_expected == Expected::Motion) {
        if (!m_tracker.onPath())
            raiseOffPath();
        else if (m_tracker.activity() == Activity::Bead &&
                 standing() > StandstillWatch::timeToMove +
                                  m_watch.timeToTurn(m_motion, m_tracker, m_status.pace))
            raiseStale();
    } else if (!m_tracker.onPath() || (m_expected == Expected::Descent && m_motion.halted)) {
        m_expected = Expected::Arrival;
    } else if (m_expected == Expected::Descent && m_watch.seenStanding() > timeToStand()) {
        raiseStale();
    }
}

void PrintController::release()
{
    m_orders.push_back(m_started ? MotionOrder::Release : MotionOrder::Start);
    if (m_started && m_tracker.progress() >= Tracker::sureProgress) {
        if (m_motion.canHold && !m_motion.halted)
            m_expected = Expected::Motion;
    } else if (m_status.confirmed == 0 || m_motion.takesOrders) {
        // Whereas a robot that stands where it was cut off may have left its pump output on.
        m_expected = Expected::Arrival;
    }
    m_started = m_released = true;
    m_watch.release(m_now);
}

void PrintController::raiseOffPath()
{
    raise({Fault::Kind::OffPath,
           Tr::tr("The nozzle is %1 mm off its path in layer %2. Check that the machine runs this "
                  "plan's program with the right tool and base, and bring it back.")
               .arg(displayNumber(m_tracker.offPath(), 1))
               .arg(status().layer + 1)});
}

void PrintController::raiseStale()
{
    raise({Fault::Kind::StalePosition,
           Tr::tr("The machine's position has stopped changing in layer %1. Check whether it "
                  "still moves, and its position feed if it does.")
               .arg(status().layer + 1)});
}

void PrintController::whilePrinting()
{
    if (m_tracker.activity() == Activity::End) {
        finish();
    } else if (const Fault* fault = presentFault()) {
        raise(*fault);
    } else if (!m_tracker.onPath()) {
        raiseOffPath();
    } else if (m_motion.held) {
        wait();
    } else {
        judgeStandstill();
    }
}

void PrintController::judgeStandstill()
{
    const double seenStanding = m_watch.seenStanding();
    const Activity activity = m_tracker.activity();
    const bool underWay = activity == Activity::Bead || activity == Activity::Travel;
    if (m_motion.halted && seenStanding > m_motion.timeout / 2) {
        raise({Fault::Kind::MachineAlarm,
               Tr::tr("The machine's program has stopped. Read the message on its controller, "
                      "then resume here and start it there.")});
    } else if (underWay && m_now - m_watch.heardAt() > m_motion.timeout + m_motion.period / 2) {
        raise({Fault::Kind::Silent,
               Tr::tr("The machine's position has stopped coming. Check its cable, and that its "
                      "controller runs.")});
    } else if (seenStanding > timeToStand()) {
        // A layer script may wait between two paths for as long as it likes.
        if (!underWay && !m_route.job().settings.program.layerScript.isEmpty())
            wait();
        else
            raiseStale();
    }
}

void PrintController::finish()
{
    m_status.confirmed = m_route.end();
    raiseStanding(m_route.end());
    if (m_motion.stream != Stream::Running || m_motion.link.fault)
        m_status.state = PrintState::Finished;
}

bool PrintController::pumpPermitted() const
{
    return isFree() ? m_hand.permitsPump() : printPermitsPump();
}

bool PrintController::printPermitsPump() const
{
    if (m_status.dryRun || !m_nozzle.link.answers || !m_motion.link.answers || !m_tracker.onPath())
        return false;
    const Activity activity = m_tracker.activity();
    if (state() == PrintState::Printing) {
        if (activity != Activity::Halt && activity != Activity::Travel)
            return activity != Activity::End;
        // The permit must be there before the program starts the pump, however seldom the
        // position comes.
        const double ahead = m_route.nextBead(m_tracker.planTime()) - m_tracker.planTime();
        return ahead <= m_status.pace * m_motion.period;
    }
    if (state() != PrintState::Waiting || !m_released || m_motion.held)
        return false;
    if (m_expected == Expected::Descent)
        return activity == Activity::Start || activity == Activity::Bead;
    if (m_expected == Expected::Arrival) {
        const bool down = m_tracker.height() < Tracker::sureProgress;
        return activity == Activity::Start &&
               standing() < timeToStand() + (down ? StandstillWatch::timeToMove : 0);
    }
    return m_expected == Expected::Motion &&
           (activity == Activity::Start || activity == Activity::Bead) &&
           standing() < m_motion.timeout;
}

Plates PrintController::goalFor(const Delivery& delivery)
{
    if (state() == PrintState::Waiting)
        return m_lookup.at(m_tracker.planTime(), realFlow());
    if (state() != PrintState::Printing)
        return m_jogGoal.value_or(m_driver.commanded());

    // A command holds until the next. Slow changes are best served by the middle of that time, and
    // those at the plates' full speed by its end.
    const NozzleSettings& nozzle = m_route.job().settings.nozzle;
    const double interval = delivery.nextArrival - delivery.arrival;
    const auto wanted = [&](double share) {
        const double time = delivery.arrival + nozzle.plateDelay + share * interval;
        return m_lookup.at(m_tracker.planTimeAt(time), realFlow());
    };
    const double way = plateStep * stepsBetween(m_driver.commanded(), wanted(1));
    return wanted(0.5 + 0.5 * std::min(1.0, way / (nozzle.plateSpeed * interval)));
}

NozzleCommand PrintController::command(const Delivery& delivery)
{
    return {m_driver.driveTo(goalFor(delivery), delivery), m_platesEnabled, pumpPermitted()};
}

} // namespace corbel
