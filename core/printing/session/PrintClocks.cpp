#include "core/printing/session/PrintClocks.h"

#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/plan/job/Stops.h"
#include "core/plan/stability/Stability.h"

#include <algorithm>
#include <ranges>

namespace corbel {

namespace {

using Urgency = PrintClocks::Urgency;

/// A warning comes two minutes ahead, or a fifth of a shorter limit.
Urgency urgencyOf(double left, double limit)
{
    return left <= 0                           ? Urgency::Past
           : left < std::min(120.0, limit / 5) ? Urgency::Soon
                                               : Urgency::Calm;
}

PrintClocks::Clock clockOf(double seconds, Urgency urgency, const QString& soon,
                           const QString& past)
{
    return {seconds, urgency,
            urgency == Urgency::Past   ? past
            : urgency == Urgency::Soon ? soon
                                       : QString()};
}

} // namespace

PrintClocks::PrintClocks(std::shared_ptr<const Plan> plan, std::shared_ptr<const Job> job,
                         std::size_t firstPoint)
    : m_plan(std::move(plan)), m_job(std::move(job)), m_firstPoint(firstPoint),
      m_aged(m_plan->mortarTiming())
{
}

QStringList PrintClocks::observe(const PrintStatus& status)
{
    const std::array clocks{&hose, &below, &batch, &stop};
    const std::array before{hose.urgency, below.urgency, batch.urgency, stop.urgency};
    record(status);
    watchHose(status);
    watchBelow(status);
    watchBatch(status);
    watchStop(status);
    QStringList due;
    for (std::size_t k = 0; k < clocks.size(); ++k) {
        if (clocks[k]->urgency > before[k])
            due << clocks[k]->warning;
    }
    return due;
}

void PrintClocks::record(const PrintStatus& status)
{
    // A status that only announces a print has no time yet.
    const bool begun = isUnderWay(status.state) && !status.dryRun &&
                       (m_underWay || status.state != PrintState::Waiting);
    const bool begins = !std::exchange(m_underWay, begun);
    if (!begun)
        return;
    const std::size_t point = Route(*m_job).pointAt(status.confirmed);
    m_present = {m_aged[m_firstPoint + point].time + status.confirmed - m_job->timing[point].time,
                 status.now};
    m_pace =
        std::clamp(status.state == PrintState::Printing && status.elapsed > 15 ? status.pace
                                                                               : status.speedFactor,
                   0.1, 10.0);
    if (begins) {
        // Whatever stands is taken to have been laid as planned. A day's plan has its night in it.
        const double rest = point == 0 && m_firstPoint > 0 && m_topAge > 0
                                ? m_topAge - (m_present.x - m_aged[m_firstPoint - 1].time)
                                : m_topAge;
        m_history = {{0, m_present.y - rest - m_present.x}, {m_present.x, m_present.y - rest}};
        m_lateBy = infinity;
    }
    while (m_history.size() > 1 && m_history.back().x > m_present.x) // It has gone back.
        m_history.pop_back();
    // Of a standstill, the first moment and the last are enough.
    if (m_history.size() > 2 && m_history.rbegin()[1].x == m_present.x)
        m_history.back() = m_present;
    else if (m_present.y - m_history.back().y >= 1)
        m_history.push_back(m_present);

    const double late = m_present.y - m_present.x;
    if (std::abs(late - m_lateBy) > 20 || std::abs(m_pace / m_revisedPace - 1) > 0.04) {
        m_lateBy = late;
        m_revisedPace = m_pace;
        ++m_revision;
    }
}

double PrintClocks::realTimeOf(std::size_t point) const
{
    const double planned = m_aged[point].time;
    if (planned >= m_present.x)
        return m_present.y + (planned - m_present.x) / m_pace;
    const auto next = std::ranges::upper_bound(m_history, planned, {}, &Vec2::x);
    const Vec2 from = next == m_history.begin() ? *next : *std::prev(next);
    const Vec2 to = next == m_history.end() ? m_present : *next;
    return to.x > from.x ? mix(from.y, to.y, (planned - from.x) / (to.x - from.x)) : from.y;
}

Timings PrintClocks::realTiming() const
{
    Timings timing = m_aged;
    std::vector<Timing>& all = timing.edit();
    for (std::size_t i = 0; i < all.size() && !m_history.empty(); ++i)
        all[i].time = realTimeOf(i) - m_history.front().y;
    return timing;
}

void PrintClocks::watchHose(const PrintStatus& status)
{
    const double limit = m_plan->settings.material.hoseTime;
    hose =
        !status.hoseStanding
            ? Clock()
            : clockOf(*status.hoseStanding, urgencyOf(limit - *status.hoseStanding, limit),
                      Tr::tr("The mortar will soon have stood too long in the hose. Print on, or "
                             "purge it."),
                      Tr::tr("The mortar has stood too long in the hose. Purge it, or wash out."));
}

void PrintClocks::watchBelow(const PrintStatus& status)
{
    const Urgency before = std::exchange(below, {}).urgency;
    if (!m_underWay)
        return;
    const Route route(*m_job);
    const std::size_t point = m_firstPoint + route.pointAt(route.nextBead(status.confirmed));
    const Toolpath& toolpath = *m_plan->toolpath;
    const int layer = toolpath.points[point].layer;
    const int under = toolpath.order.of(layer).under;
    if (under < 0 || toolpath.layers[under].empty())
        return;
    if (!m_under || m_under->first != point) {
        const Vec2 place = toolpath.points[point].position.xy();
        m_under = {
            point,
            std::ranges::min(
                std::views::iota(toolpath.layers[under].first, toolpath.layers[under].last), {},
                [&](std::size_t i) { return distance(toolpath.points[i].position.xy(), place); })};
    }
    const double age = status.now - realTimeOf(m_under->second);
    const double limit = m_plan->settings.material.longestLayerTime;
    const bool isPlanned = toolpath.order.takesUpZone(layer) ||
                           std::ranges::count(m_plan->stability->structure->mornings, layer) > 0;
    // Within a layer the age goes up and down, which must not ring again and again.
    const Urgency urgency =
        std::max(urgencyOf(limit - age, limit), age > 0.7 * limit ? before : Urgency::Calm);
    below = clockOf(
        age, isPlanned ? Urgency::Calm : urgency,
        Tr::tr("The layer below is near its cold-joint limit of %1.").arg(displayDuration(limit)),
        Tr::tr("The layer below is past its cold-joint limit of %1, so the joint is cold.")
            .arg(displayDuration(limit)));
}

void PrintClocks::watchBatch(const PrintStatus& status)
{
    batch = {};
    batchLitres.reset();
    if (!status.hoseStanding && !m_underWay)
        return;
    const double openTime = m_plan->settings.material.openTime;
    batch =
        clockOf(status.openTimeLeft, urgencyOf(status.openTimeLeft, openTime),
                Tr::tr("The batch is near the end of its open time. Mix the next."),
                Tr::tr("The batch is past its open time. Feed a fresh one, or stop and rinse."));
    const std::vector<Batch>& batches = m_plan->stability->batches;
    const auto present = std::ranges::lower_bound(batches, m_present.x, {}, &Batch::end);
    double size = m_plan->settings.stability.batch;
    if (size == 0 && batches.size() > 1 && present != batches.end())
        size = present->volume;
    if (size == 0)
        return;
    batchLitres = std::max(size - status.batchPumped, 0.0);
    const double flow = m_job->nozzle->pump->steadyFlow() / 1e6;
    const bool lastsOut = *batchLitres >= flow * status.timeLeft;
    if (const Urgency urgency = urgencyOf(*batchLitres / flow, size / flow);
        m_underWay && !lastsOut && urgency > batch.urgency) {
        batch = clockOf(
            status.openTimeLeft, urgency, Tr::tr("The batch is running low. Mix the next."),
            Tr::tr("By the plan, the batch is used up. Feed the next, and click New batch."));
    }
}

void PrintClocks::watchStop(const PrintStatus& status)
{
    stop = {};
    const Operation* next = m_underWay ? Route(*m_job).nextStop(status.confirmed) : nullptr;
    if (!next || (next->start < status.confirmed && !status.instruction))
        return;
    constexpr double ahead = 120; // s
    const double left = std::max(next->start - status.confirmed, 0.0) / m_pace;
    stop = clockOf(left,
                   status.instruction ? Urgency::Past
                   : left < ahead     ? Urgency::Soon
                                      : Urgency::Calm,
                   Tr::tr("Coming up: %1").arg(describeStop(*next)), describeStop(*next));
}

double marginFrom(int layer, const Plan& plan, const Timings& timing, Task& task)
{
    const Stability stability =
        assessStability(plan.stability->structure, timing, plan.settings, task);
    double least = infinity;
    for (const Stability::State& state : std::span(stability.layers).subspan(layer))
        least = std::min(least, state.margins.least());
    return least;
}

} // namespace corbel
