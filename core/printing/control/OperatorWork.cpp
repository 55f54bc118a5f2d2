// What a PrintController does for the operator, beside running the print.

#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Tr.h"
#include "core/printing/control/PrintController.h"

#include <algorithm>

namespace corbel {

void PrintController::note(const PrintEvent& event)
{
    constexpr std::size_t mostWaiting = 1000;
    if (event.key == "washed")
        m_pumpedAt.reset();
    if (m_events.size() < mostWaiting)
        m_events.push_back(event);
}

void PrintController::newBatch()
{
    m_batchAt = m_now;
    m_status.batchPumped = 0;
    note({"batch", Tr::tr("A new batch is begun.")});
}

void PrintController::succeed(const PrintController& earlier)
{
    m_now = earlier.m_now;
    m_batchAt = earlier.m_batchAt;
    m_pumpedAt = earlier.m_pumpedAt;
    m_status.batchPumped = earlier.m_status.batchPumped;
    if (!earlier.m_journalled) {
        m_status.pumped = earlier.m_status.pumped;
        m_events = earlier.m_events;
    }
}

void PrintController::adjust(double PrintStatus::*figure, double value, const PrintEvent& event)
{
    if (std::isfinite(value) && std::abs(std::exchange(m_status.*figure, value) - value) > 1e-9)
        note(event);
}

void PrintController::setFlowTrim(double trim)
{
    trim = std::clamp(trim, leastFlowTrim, mostFlowTrim);
    adjust(&PrintStatus::flowTrim, trim,
           {"flow", Tr::tr("Real flow: %1%.").arg(displayNumber(100 * trim))});
}

void PrintController::setPumpFactor(double factor)
{
    factor = std::clamp(factor, leastFlowTrim, mostFlowTrim);
    adjust(&PrintStatus::pumpFactor, factor,
           {"pump", Tr::tr("Pump rate: %1%.").arg(displayNumber(100 * factor))});
    setSpeedFactor(m_status.speedFactor);
}

/// No faster than the machine and the pump can go. Under a constant pump, the plates must be able
/// to take up the change of flow.
void PrintController::setSpeedFactor(double factor)
{
    constexpr double slowest = 0.3;
    constexpr double fastest = 1.5;
    const Job& job = m_route.job();
    const Settings& settings = job.settings;
    const bool follows = settings.machine.pump == Pump::Following;
    const double byPump = follows ? settings.program.pumpFullRate * litrePerMinute /
                                        (m_status.pumpFactor * job.nozzle->pump->steadyFlow())
                                  : 1 / leastFlowTrim;
    const double most =
        std::min({fastest, settings.machine.maxSpeed / settings.process.speed, byPump});
    factor = std::clamp(factor, follows ? slowest : 1 / mostFlowTrim,
                        std::max(std::floor(100 * most) / 100, 1.0));
    adjust(&PrintStatus::speedFactor, factor,
           {"speed", Tr::tr("Speed: %1%.").arg(displayNumber(100 * factor))});
}

double PrintController::pumpedForSpeed() const
{
    const bool constant = m_route.job().settings.machine.pump == Pump::Constant;
    return constant && m_motion.takesOrders ? 1 / m_status.speedFactor : 1;
}

void PrintController::setHeightOffset(double offset)
{
    offset = std::clamp(offset, -mostHeightOffset, mostHeightOffset);
    adjust(&PrintStatus::heightOffset, offset,
           {"height", Tr::tr("Nozzle height: %1 mm from the plan.").arg(displayNumber(offset, 1))});
}

/// A machine that runs is given a change gently, so that the nozzle is never lost from its path.
void PrintController::followHeight(double interval)
{
    constexpr double rate = 1.5; // mm/s
    if (isFree() || !m_started)
        m_lift = m_status.heightOffset;
    else if (state() == PrintState::Printing && m_motion.liftsLive)
        m_lift += std::clamp(m_status.heightOffset - m_lift, -rate * interval, rate * interval);
}

void PrintController::addPumped(double litres)
{
    if (litres <= 0)
        return;
    m_status.pumped += litres;
    m_status.batchPumped += litres;
    m_pumpedAt = m_now;
}

void PrintController::raiseStanding(double planTime)
{
    const Job& job = m_route.job();
    if (planTime <= 0 || m_status.dryRun)
        return;
    const Leg leg = m_route.legAt(std::min(planTime, m_route.end()));
    const double top = job.heightBefore(
        leg.kind == Leg::Kind::Bead || leg.kind == Leg::Kind::Exit ? leg.point + 1 : leg.point);
    m_hand.site.standing = std::max(m_hand.site.standing, top + std::max(m_lift, 0.0));
}

void PrintController::assumeLaid(double planTime)
{
    if (!isUnderWay(state())) {
        m_status.dryRun = false;
        m_hand.site.standing = m_route.job().printed;
        raiseStanding(planTime);
    }
}

void PrintController::giveUpProgram()
{
    if (!isHeld())
        hold(PrintState::Paused);
    m_orders.push_back(MotionOrder::Abort);
    m_knowsStanding = m_knowsStanding || m_status.volume > 0;
    m_started = m_released = false;
}

void PrintController::park()
{
    if (!isUnderWay(state()) || !m_motion.takesOrders)
        return;
    if (!m_status.parked) {
        giveUpProgram();
        m_status.parked = true;
        note({"park", Tr::tr("Parked.")});
    }
    m_hand.request({HandRequest::Kind::ToPurge});
}

void PrintController::jump(const Jump& jump)
{
    if (!isHeld() || m_hand.busy() || !m_motion.takesOrders)
        return;
    if (const Fault* fault = presentFault()) {
        raise(*fault);
        return;
    }
    if (!m_status.parked)
        giveUpProgram();
    note({"jump", describe(jump)});
    // Going back starts from what is surely laid, so that it leaves no gap.
    goOnFrom(planTimeAfter(jump, m_route, m_status.confirmed));
}

void PrintController::byHand(const HandRequest& request)
{
    if (isFree() || request.kind == HandRequest::Kind::Release)
        m_hand.request(request);
}

void PrintController::watchHandWork()
{
    m_hand.observe(m_now, m_motion, m_nozzle.link);
    const double litres = m_hand.takePumped();
    if (!m_motion.pumped)
        addPumped(litres);
    m_handPumped += litres;
    if (m_hand.permitsPump()) {
        m_pumpedAt = m_now;
        m_batchAt = m_batchAt.value_or(m_now);
    } else if (m_handPumped > 0) {
        note({"pumped", Tr::tr("Pumped by hand: %1 L.")
                            .arg(displayNumber(std::exchange(m_handPumped, 0), 2))});
    }
}

void PrintController::jog(const Plates& plates)
{
    if (!isFree() || m_strokesLeft > 0 || !m_nozzle.link.answers)
        return;
    m_jogGoal = m_driver.withinStroke(plates);
    m_platesEnabled = true;
}

void PrintController::rinse()
{
    constexpr int strokes = 11; // Open, shut, and so on; an odd number ends open.
    if (!isFree() || !m_nozzle.link.answers)
        return;
    jog({});
    m_strokesLeft = strokes;
    if (!m_status.parked) {
        m_status.state = PrintState::Rinsing;
        m_status.fault.reset();
    }
}

void PrintController::whileRinsing()
{
    if (!m_jogGoal || m_driver.fault()) {
        m_jogGoal.reset();
        m_strokesLeft = 0;
    } else if (m_driver.standsAt(*m_jogGoal)) {
        --m_strokesLeft;
        m_jogGoal->fill(m_strokesLeft > 0 && m_strokesLeft % 2 == 0 ? UINT8_MAX : 0);
        m_jogGoal = m_driver.withinStroke(*m_jogGoal);
    }
    if (m_strokesLeft == 0 && state() == PrintState::Rinsing)
        m_status.state = PrintState::Idle;
}

} // namespace corbel
