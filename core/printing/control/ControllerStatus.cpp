// What a PrintController shows of itself. Nothing here decides anything.

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/plan/job/Job.h"
#include "core/plan/job/Stops.h"
#include "core/printing/control/PrintController.h"

namespace corbel {

/// Zero until the nozzle is seen to stand.
double PrintController::waitLeft() const
{
    const bool waits = state() == PrintState::Printing && standing() > m_motion.timeout;
    return waits ? std::max(0.0, m_watch.plannedWait(m_tracker) - standing()) : 0;
}

PumpState PrintController::pumpState() const
{
    if (m_nozzle.hasPlc && m_nozzle.link.answers)
        return pumpPermitted() ? PumpState::Permitted : PumpState::NotPermitted;
    if (m_nozzle.hasPlc || !m_motion.link.answers || !m_motion.pumps)
        return PumpState::Unknown;
    return *m_motion.pumps ? PumpState::Running : PumpState::Off;
}

QString PrintController::notice() const
{
    if (state() == PrintState::Waiting) {
        if (!m_nozzle.link.answers || !m_motion.link.answers)
            return Tr::tr("Waiting for the nozzle and the machine to answer.");
        if (!m_released)
            return Tr::tr("Setting the plates.");
        if (m_motion.override == 0.0)
            return Tr::tr("The machine's override is at zero. Raise it to go on.");
        if (m_motion.halted && m_motion.stream == MotionReading::Stream::None)
            return Tr::tr("Start the program on the robot.");
        return m_tracker.onPath() ? Tr::tr("Waiting for the nozzle to move.")
                                  : Tr::tr("Waiting for the nozzle to reach the path.");
    }
    if (m_status.parked)
        return m_hand.busy() || m_atStop ? QString()
                                         : Tr::tr("Parked. Purge, rinse or jog, and then return.");
    if (m_started && !m_released && !m_motion.canHold)
        return Tr::tr("Corbel cannot hold the machine now. Stop it at its own controls.");
    if (state() == PrintState::Printing && !m_status.dryRun &&
        m_now - *m_batchAt > m_route.job().settings.material.openTime)
        return Tr::tr("The batch is past its open time. Feed a fresh one, or stop and rinse.");
    if (state() == PrintState::Printing && !m_motion.liftsLive && m_lift != m_status.heightOffset)
        return Tr::tr("This controller takes a new height only at a start. Park, and return.");
    if (waitLeft() > 0)
        return Tr::tr("Waiting for the layers to gain strength: %1 more.")
            .arg(displayDuration(waitLeft()));
    return {};
}

PrintStatus PrintController::status() const
{
    const Job& job = m_route.job();
    PrintStatus status = m_status;
    status.notice = notice();
    if (m_atStop && state() == PrintState::Paused)
        status.instruction = describeStop(*m_stop);
    status.nozzleLink = m_nozzle.link;
    if (m_driver.fault())
        status.nozzleLink.fault = m_driver.fault();
    status.motionLink = m_motion.link;
    status.mismatches = m_motion.mismatches;
    status.streams = m_motion.stream != MotionReading::Stream::None;
    status.hasNozzleLink = m_nozzle.hasPlc;
    status.pump = pumpState();
    status.adjusts = m_motion.takesOrders;
    status.hand = m_hand.status();
    status.console = m_motion.console;
    status.now = m_now;
    if (m_pumpedAt)
        status.hoseStanding = m_now - *m_pumpedAt;

    const bool ended = m_tracker.activity() == Tracker::Activity::End;
    status.planTime = ended ? m_route.end() : m_tracker.planTime();
    status.point = m_route.pointAt(status.planTime);
    status.layer = job.points()[status.point].layer;
    status.done = ended ? 1 : status.planTime / m_route.end();
    status.position = m_motion.position;
    status.yaw = m_route.yawAt(status.planTime);
    status.offPath = m_tracker.offPath();
    const double from = waitLeft() > 0 ? m_route.nextBead(status.planTime) : status.planTime;
    status.timeLeft = waitLeft() + (m_route.end() - from) / std::max(status.pace, 0.01);
    status.openTimeLeft = job.settings.material.openTime - (m_now - m_batchAt.value_or(m_now));
    status.pumpPermitted = pumpPermitted();
    status.commanded = m_driver.commanded();
    status.actual = m_driver.actual();
    return status;
}

} // namespace corbel
