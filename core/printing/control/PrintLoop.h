#pragma once

#include "core/printing/control/PrintController.h"
#include "core/printing/links/NozzleLink.h"

#include <memory>

namespace corbel {

class JournalWriter;

/// Joins the controller to its two links and the journal. It too has no clock of its own.
class PrintLoop {
public:
    /// The longest time that should pass between two steps, s.
    static constexpr double tick = 0.002;

    /// `nozzle` is null for a gantry that drives its own pump and has no plates.
    PrintLoop(const Job& job, std::unique_ptr<NozzleLink> nozzle,
              std::unique_ptr<MotionLink> motion);

    /// Reads the links, decides, and writes to them.
    void step(double now);

    /// Takes another job for the same machine, and keeps the links. No print may be under way.
    void load(const Job& job);

    /// Records the print that has just begun, and what the operator does until the next.
    void keepJournal(std::shared_ptr<JournalWriter> journal);

    PrintController& controller() { return m_controller; }
    PrintStatus status() const { return m_controller.status(); }

    /// After the controller's close(): whether all that can be told of it has been.
    bool closed() const;

private:
    void command(double now);
    void pass(MotionOrder order);
    void record(double now);

    PrintController m_controller;
    std::unique_ptr<NozzleLink> m_nozzle;
    std::unique_ptr<MotionLink> m_motion;
    double m_positionUsed = -infinity;
    bool m_permitSent = false;

    std::shared_ptr<JournalWriter> m_journal;
    PrintStatus m_recorded;
    double m_recordedAt = -infinity;
};

} // namespace corbel
