#include "core/printing/journal/LastEntry.h"

#include "core/foundation/geometry/Polygon.h"
#include "core/plan/job/Fingerprint.h"
#include "core/plan/job/Route.h"

namespace corbel {
namespace {

/// Whether the run laid as much as this job does over the same stretches.
bool laidAsMuch(const JournalRun& run, const Job& job)
{
    double recorded = 0;
    double planned = 0;
    for (std::size_t k = 1; k < run.entries.size(); ++k) {
        const JournalEntry& from = run.entries[k - 1];
        const JournalEntry& to = run.entries[k];
        if (from.state == PrintState::Printing && from.flowTrim == to.flowTrim) {
            recorded += to.volume - from.volume;
            planned += from.flowTrim * Route(job).volumeBetween(from.confirmed, to.confirmed);
        }
    }
    constexpr double rounding = 0.002; // litres
    return std::abs(recorded - planned) <= 0.01 * planned + rounding;
}

bool isRunOf(const JournalRun& run, const Job& job)
{
    return run.fingerprint == fingerprintOf(job) ||
           (run.fingerprint == earlyFingerprintOf(job) && laidAsMuch(run, job));
}

/// Whether version 0.1.0 gave this job waits, heights or stops that cannot be worked out from it.
bool wasPlannedOtherwise(const Job& job)
{
    const StabilitySettings& stability = job.settings.stability;
    const bool restsOnTimes = stability.cure != Cure::None || stability.correctHeight;
    return (!job.moves.empty() && restsOnTimes) || !job.bars.empty();
}

/// The first plan time from `from` on at which the job lays a bead where the entry was made.
std::optional<double> timeOfEntry(const JournalEntry& entry, const Job& job, double from)
{
    const Route route(job);
    double nearest = job.settings.machine.pathTolerance;
    std::optional<double> time;
    for (std::optional<Leg> leg = route.legAt(from);
         leg && job.points()[leg->point].layer <= entry.layer + 1; leg = route.after(*leg)) {
        const double share = nearestShare(leg->from, leg->to, entry.position);
        const double away = distance(mix(leg->from, leg->to, share), entry.position);
        if (leg->kind == Leg::Kind::Bead && away <= nearest) {
            nearest = away;
            time = std::max(from, mix(leg->start, leg->end, share));
        } else if (time && away > nearest) {
            break;
        }
    }
    return time;
}

/// The run in the job's plan times, if it laid the job's beads in the job's order.
std::optional<JournalRun> retimedByPositions(JournalRun run, const Job& job)
{
    std::erase_if(run.entries, [](const JournalEntry& entry) {
        return entry.state != PrintState::Printing || !entry.pumpPermitted;
    });
    std::vector<JournalEntry> laid;
    for (JournalEntry entry : run.entries) {
        const double from = laid.empty() ? 0 : laid.back().confirmed;
        if (const std::optional<double> time = timeOfEntry(entry, job, from)) {
            entry.confirmed = entry.mayReach = *time;
            laid.push_back(entry);
        }
    }
    // The pump is also permitted on the way down to a bead.
    constexpr double leastShare = 0.7;
    if (laid.size() < 2 ||
        static_cast<double>(laid.size()) < leastShare * static_cast<double>(run.entries.size()) ||
        laid.back().volume < run.entries.back().volume)
        return {};
    run.entries = std::move(laid);
    return run;
}

} // namespace

std::optional<JournalEntry> lastEntryIn(const JournalRun& run, const Job& job)
{
    JournalEntry last =
        run.entries.empty() ? JournalEntry{.confirmed = run.from, .fault = {}} : run.entries.back();
    if (isRunOf(run, job))
        return last;
    if (const Job early = timedPointByPoint(job); isRunOf(run, early)) {
        last.confirmed = Route(early).timeIn(job, last.confirmed);
        last.mayReach = Route(early).timeIn(job, last.mayReach);
        return last;
    }
    if (!run.version.isEmpty() || run.part != job.name || !wasPlannedOtherwise(job))
        return {};
    const std::optional<JournalRun> retimed = retimedByPositions(run, job);
    if (!retimed || !laidAsMuch(*retimed, job))
        return {};
    last.confirmed = last.mayReach =
        last.state == PrintState::Finished ? job.duration() : retimed->entries.back().confirmed;
    return last;
}

} // namespace corbel
