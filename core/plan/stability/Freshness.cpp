#include "core/plan/stability/Freshness.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/nozzles/common/Findings.h"
#include "core/plan/stability/Hastening.h"
#include "core/plan/stability/StabilityChecks.h"

namespace corbel {
namespace {

void checkJoints(const Job& job, const Stability& stability, PathWarnings& report, Task& task)
{
    const double limit = job.settings.material.longestLayerTime;
    const auto isCold = [&](const Stability::State& state) { return state.jointTime > limit; };
    PathFinding cold;
    for (const Stability::State& state : stability.islands) {
        if (isCold(state)) {
            const Joint joint = stability.structure->islands[state.island].joint.value();
            cold.add(state.jointTime, std::lround(joint.upper), 0);
        }
    }
    if (!cold)
        return;
    const std::optional<double> speed = speedForFreshJoints(job, stability, task);
    const QString advice =
        speed ? Tr::tr("Print at %1 mm/s, or divide the part.").arg(displayNumber(*speed))
              : Tr::tr("No speed within the printer's limits is enough. Lay less in each layer, "
                       "shorten any stops, or use a mix that stays fresh longer.");
    Warning& warning = report.add(
        "cold_joint", Warning::Level::Caution, cold,
        Tr::tr("%n layer(s) risk a cold joint: mortar waits up to %2 for the next bead, in %1, "
               "where the limit is %3. %4",
               nullptr, static_cast<int>(std::ranges::count_if(stability.layers, isCold))),
        displayDuration(cold.worst), displayDuration(limit), advice);
    if (speed) {
        warning.remedy = {Tr::tr("Print at %1 mm/s").arg(displayNumber(*speed)),
                          {QString("process.speed=%1").arg(*speed)}};
    }
}

double durationOf(const Batch& batch)
{
    return batch.end - batch.start;
}

int countStale(const std::vector<Batch>& batches, double openTime)
{
    return static_cast<int>(std::ranges::count_if(
        batches, [&](const Batch& batch) { return durationOf(batch) > openTime + 1e-6; }));
}

/// In whole litres. Nothing if even one litre lasts too long, as over a long stop.
std::optional<double> freshBatchSize(const Job& job, const Stability& stability)
{
    const double openTime = job.settings.material.openTime;
    const Timings timing = job.mortarTiming();
    double volume = 0;
    for (const Batch& batch : stability.batches)
        volume += batch.volume;
    std::vector<Batch> batches = stability.batches;
    for (double size = job.settings.stability.batch;;) {
        const Batch longest = std::ranges::max(batches, {}, durationOf);
        size = std::floor(size * openTime / durationOf(longest));
        if (size < 1)
            return {};
        batches = batchesOf(*stability.structure, timing, volume, size, openTime);
        if (countStale(batches, openTime) == 0)
            return size;
    }
}

Warning staleWarning(int stale, const Job& job, const Stability& stability)
{
    const std::optional<double> size = freshBatchSize(job, stability);
    Warning warning{
        "open_time",
        Tr::tr("%n batch(es) outlast the mix's open time of %1; the longest is pumped for %2. %3",
               nullptr, stale)
            .arg(displayDuration(job.settings.material.openTime),
                 displayDuration(durationOf(std::ranges::max(stability.batches, {}, durationOf))),
                 size ? Tr::tr("Mix %1 L at a time, or print faster.").arg(displayNumber(*size))
                      : Tr::tr("Mix afresh after each long stop or wait."))};
    if (size) {
        warning.remedy = {Tr::tr("Mix %1 L at a time").arg(displayNumber(*size)),
                          {QString("stability.batch_size=%1").arg(*size)}};
    }
    return warning;
}

} // namespace

std::vector<Warning> checkFreshness(const Job& job, const Stability& stability, Task& task)
{
    PathWarnings report{job};
    checkJoints(job, stability, report, task);
    const double openTime = job.settings.material.openTime;
    if (const int stale = countStale(stability.batches, openTime)) {
        report.warnings.push_back(staleWarning(stale, job, stability));
    } else if (job.settings.stability.batch == 0 && stability.batches.size() > 1) {
        report.warnings.push_back(
            {"open_time",
             Tr::tr("The print outlasts the mix's open time of %1, so it needs fresh batches: %2.")
                 .arg(displayDuration(openTime), displayBatches(stability)),
             Warning::Level::Note});
    }
    return report.warnings;
}

} // namespace corbel
