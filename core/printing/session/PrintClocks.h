#pragma once

#include "core/plan/job/Route.h"
#include "core/plan/planner/Plan.h"
#include "core/printing/protocol/PrintStatus.h"

namespace corbel {

/// The times that an operator has to keep an eye on. They follow from the statuses of a print, as
/// someone polls them.
class PrintClocks {
public:
    enum class Urgency { Calm, Soon, Past };

    struct Clock {
        std::optional<double> seconds; ///< Nothing if it does not run.
        Urgency urgency = Urgency::Calm;
        QString warning = {}; ///< Empty while it is calm.
    };

    /// `job` is the plan or one day of it, which begins at the plan's point `firstPoint`.
    PrintClocks(std::shared_ptr<const Plan> plan, std::shared_ptr<const Job> job,
                std::size_t firstPoint);

    /// What stands as the next print begins was finished so long before, s.
    void setTopAge(double age) { m_topAge = age; }

    /// Returns the warnings that have just become due.
    QStringList observe(const PrintStatus& status);

    Clock hose;  ///< How long the mortar has stood in it.
    Clock below; ///< The age of the mortar that the nozzle is over, or comes back to.
    Clock batch; ///< Its open time that is left.
    Clock stop;  ///< Until the next one for the operator.
    std::optional<double> batchLitres; ///< That are left, if the batch is as large as planned.

    /// The plan's timing by which mortar ages: as it really went so far, and at the present pace
    /// from here on.
    Timings realTiming() const;

    /// Changes whenever the real times have moved away from those last asked for.
    int revision() const { return m_revision; }

private:
    void record(const PrintStatus& status);
    double realTimeOf(std::size_t point) const;
    void watchHose(const PrintStatus& status);
    void watchBelow(const PrintStatus& status);
    void watchBatch(const PrintStatus& status);
    void watchStop(const PrintStatus& status);

    std::shared_ptr<const Plan> m_plan;
    std::shared_ptr<const Job> m_job;
    std::size_t m_firstPoint;
    Timings m_aged;
    double m_topAge = 0;
    Polyline m_history; ///< The real time (y) at each time of `m_aged` (x).
    Vec2 m_present;
    double m_pace = 1;
    bool m_underWay = false;
    double m_lateBy = 0; ///< As of the last revision, s.
    double m_revisedPace = 1;
    int m_revision = 0;
    std::optional<std::pair<std::size_t, std::size_t>> m_under; ///< A point, and the one below it.
};

/// The least margin against falling from a layer on, with these times. Takes as long as the plan's
/// own check.
double marginFrom(int layer, const Plan& plan, const Timings& timing, Task& task);

} // namespace corbel
