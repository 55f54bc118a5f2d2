#include "core/plan/stability/StableJob.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/plan/stability/Sag.h"
#include "core/plan/stability/SiteWork.h"

namespace corbel {
namespace {

/// A cure is found on times that are estimated, so it aims a little over the safety factor: the
/// first of these that the cured job bears out.
constexpr std::array allowances{1.005, 1.02, 1.08};

/// Waiting keeps joints fresher than slowing where the path turns back, so it may help where
/// slowing does not.
Pacing pacingFor(const Job& job, const Stability& stability, Cure kind, double allowance,
                 Task& task)
{
    const Timings timing = job.mortarTiming();
    const auto find = [&](Cure by) {
        return findPacing(*stability.structure, *job.toolpath, timing, job.settings, by,
                          allowance * job.settings.stability.safetyFactor, task);
    };
    const Pacing pacing = find(kind);
    const bool worthWaiting =
        pacing.kind == Cure::None && kind == Cure::Slow && pacing.obstacle != Failure::Toppling;
    return worthWaiting ? find(Cure::Wait) : pacing;
}

/// A cure moves the days' ends, so it must not count on the nights if it can do without.
Pacing pacingWithoutNights(JobRequest request, const Job& job, const Stability& stability,
                           Cure kind, double allowance, Task& task)
{
    if (!stability.structure->mornings.empty()) {
        request.settings.job.shiftLength = 0;
        const Job unbroken = makeJob(request, task);
        if (Pacing pacing = pacingFor(unbroken, stabilityOf(unbroken, task), kind, allowance, task);
            pacing.kind != Cure::None)
            return pacing;
    }
    return pacingFor(job, stability, kind, allowance, task);
}

JobRequest pacedBy(const Pacing& pacing, JobRequest request)
{
    request.speeds = pacing.speeds;
    for (int layer = 0; layer < std::ssize(pacing.waits); ++layer) {
        if (pacing.waits[layer] > 0)
            request.pauses.push_back({Operation::Kind::Wait, layer, 0, pacing.waits[layer]});
    }
    return request;
}

/// Leaves the job as it is if no cure makes it stand.
void cure(const JobRequest& request, Job& job, Stability& stability, Task& task)
{
    for (const double allowance : allowances) {
        const Pacing pacing = pacingWithoutNights(request, job, stability,
                                                  job.settings.stability.cure, allowance, task);
        stability.offered = pacing;
        if (pacing.kind == Cure::None)
            return;
        Job paced = makeJob(pacedBy(pacing, request), task);
        Stability cured = stabilityOf(paced, task);
        if (!cured.firstFlagged) {
            cured.applied = pacing;
            cured.applied->extraTime = paced.duration() - job.duration();
            job = std::move(paced);
            stability = std::move(cured);
            return;
        }
        stability.offered = {Cure::None, {}, {}, 0, 0, *cured.firstFlagged, *cured.failure()};
    }
}

} // namespace

Stability stabilityOf(const Job& job, Task& task)
{
    const auto contactWidth = [&](std::size_t i) {
        const Section bead = job.bead(i);
        const double width = job.points()[i].width;
        const double contact =
            std::min(bead.front() + bead[pointsPerSide], bead[pointsPerSide - 1] + bead.back());
        return std::clamp(contact, 0.05 * width, width);
    };
    const SlicingSettings& slicing = job.settings.slicing;
    const bool solid =
        slicing.infill == Infill::Solid && !slicing.spiral && slicing.buildUps.trimmed().isEmpty();
    Structure structure = measureStructure(
        *job.toolpath, {slicing.layerHeight, solid, contactWidth, slicing.spiral}, task);
    addSiteWork(job, structure);
    return assessStability(std::make_shared<const Structure>(std::move(structure)),
                           job.mortarTiming(), job.settings, task);
}

std::pair<Job, Stability> makeStableJob(const JobRequest& request, Task& task)
{
    task.beginStage(Tr::tr("Setting the plates"), 0.9);
    Job job = makeJob(request, task);

    task.beginStage(Tr::tr("Checking whether it stands"), 0.93);
    const StabilitySettings& settings = job.settings.stability;
    Stability stability = stabilityOf(job, task);
    if (stability.firstFlagged && settings.cure == Cure::None)
        stability.offered =
            pacingWithoutNights(request, job, stability, Cure::Slow, allowances.front(), task);
    else if (stability.firstFlagged)
        cure(request, job, stability, task);
    if (settings.correctHeight || settings.makeUpSag) {
        job.toolpath = std::make_shared<const Toolpath>(
            loweredBySag(*job.toolpath, stability, job.settings.slicing.layerHeight));
        job.operations = rerouted(job);
    }
    return {std::move(job), std::move(stability)};
}

} // namespace corbel
