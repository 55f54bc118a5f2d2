#include "core/printing/control/PrintLoop.h"

#include "core/printing/journal/JournalWriter.h"

namespace corbel {

PrintLoop::PrintLoop(const Job& job, std::unique_ptr<NozzleLink> nozzle,
                     std::unique_ptr<MotionLink> motion)
    : m_controller(job), m_nozzle(std::move(nozzle)), m_motion(std::move(motion))
{
}

void PrintLoop::step(double now)
{
    m_motion->poll(now);
    if (m_nozzle)
        m_nozzle->poll(now);
    m_controller.observe(
        now,
        m_nozzle ? m_nozzle->reading()
                 : NozzleReading{.link = {true, {}}, .plates = {}, .at = 0, .hasPlc = false},
        m_motion->reading());
    if (m_nozzle)
        command(now);
    for (const MotionOrder order : m_controller.takeOrders())
        pass(order);
    for (const HandOrder& order : m_controller.takeHandOrders())
        m_motion->act(order);
    m_motion->follow(m_controller.planTime(), m_controller.adjustments());
    if (m_journal)
        record(now);
}

void PrintLoop::command(double now)
{
    if (m_controller.pumpPermitted() != m_permitSent)
        m_nozzle->hurry();
    const double positionAt = m_motion->reading().at;
    if (const auto delivery = m_nozzle->writeDue(now, positionAt != m_positionUsed)) {
        const NozzleCommand command = m_controller.command(*delivery);
        m_nozzle->write(now, command);
        m_positionUsed = positionAt;
        m_permitSent = command.pumpPermitted;
    }
}

void PrintLoop::pass(MotionOrder order)
{
    switch (order) {
    case MotionOrder::Start:
        m_motion->start(m_controller.startOrder());
        break;
    case MotionOrder::Hold:
        m_motion->hold();
        break;
    case MotionOrder::Release:
        m_motion->release();
        break;
    case MotionOrder::PassStop:
        m_motion->passStop();
        break;
    case MotionOrder::Abort:
        m_motion->abort();
        break;
    }
}

void PrintLoop::load(const Job& job)
{
    PrintController next(job);
    next.succeed(m_controller);
    m_controller = std::move(next);
    m_motion->adopt(job.settings);
    m_journal.reset();
}

void PrintLoop::keepJournal(std::shared_ptr<JournalWriter> journal)
{
    m_journal = std::move(journal);
    m_recorded = {};
}

void PrintLoop::record(double now)
{
    constexpr double period = 0.2; // s: the most that a resumed print lays twice
    const bool ended = m_recorded.state >= PrintState::Stopped;
    const PrintState state = m_controller.state();
    const bool due = (state == PrintState::Printing || m_controller.pumpPermitted()) &&
                     now - m_recordedAt >= period;
    if (!ended && (due || state != m_recorded.state ||
                   m_controller.pumpPermitted() != m_recorded.pumpPermitted)) {
        m_recorded = m_controller.status();
        m_recordedAt = now;
        m_journal->record(m_recorded);
    }
    // The priming waits for the print that has mortar.
    if (m_recorded.dryRun)
        return;
    for (PrintEvent& event : m_controller.takeEvents()) {
        PrintStatus status = m_controller.status();
        if (ended) { // The washing and the notes follow the end, which stays the end.
            status.state = m_recorded.state;
            status.elapsed = m_recorded.elapsed + now - m_recordedAt;
        }
        status.event = std::move(event);
        m_journal->record(status);
    }
}

bool PrintLoop::closed() const
{
    const auto gone = [](const LinkStatus& link) {
        return link.fault && link.fault->kind == Fault::Kind::Disconnected;
    };
    return (!m_nozzle || m_nozzle->atRest() || gone(m_nozzle->reading().link)) &&
           (!m_motion->busy() || gone(m_motion->reading().link));
}

} // namespace corbel
