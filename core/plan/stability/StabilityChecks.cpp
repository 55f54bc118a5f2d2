#include "core/plan/stability/StabilityChecks.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/nozzles/common/Findings.h"

namespace corbel {
namespace {

QString sentences(QStringList parts)
{
    parts.removeAll({});
    return parts.join(u' ');
}

int criticalLayer(const Stability& stability)
{
    return stability.firstFailing.value_or(stability.firstFlagged.value_or(stability.weakestLayer));
}

std::size_t middleOf(const Stability& stability, std::size_t island)
{
    const Island& found = stability.structure->islands[island];
    const std::size_t middle = (found.firstPoint + found.lastPoint) / 2;
    return stability.structure->islandAt(middle) == island ? middle : found.firstPoint;
}

QString causeOf(const Stability& stability, const Margins& margins)
{
    const int layer = stability.structure->islands[margins[margins.nearest()].island].layer + 1;
    switch (margins.nearest()) {
    case Failure::Buckling:
        return Tr::tr("It is too slender for the mortar's stiffness, and buckles.");
    case Failure::Toppling:
        return Tr::tr("Its weight leans towards the edge of its footing, and topples it.");
    case Failure::Overload:
        return Tr::tr("Its leaning weight overloads one side of layer %1.").arg(layer);
    case Failure::Collapse:
        break;
    }
    return Tr::tr("The weight and the nozzle's pressure crush layer %1.").arg(layer);
}

QString otherRemedy(Failure obstacle)
{
    switch (obstacle) {
    case Failure::Buckling:
        return Tr::tr(
            "Make the walls thicker, curved or trussed, or use a mix that stiffens faster.");
    case Failure::Toppling:
        return Tr::tr("Lessen the lean, widen the foot, prop the part, or turn it.");
    case Failure::Overload:
        return Tr::tr("Lessen the lean, thicken the wall, prop it, or use a stronger mix.");
    case Failure::Collapse:
        break;
    }
    return Tr::tr("Use lower layers, or a mix that gains strength faster.");
}

QString whyNoCure(const Settings& settings, const Pacing& pacing)
{
    if (pacing.obstacle == Failure::Toppling)
        return sentences(
            {Tr::tr("No slowing or waiting cures this: the part topples at any speed."),
             otherRemedy(pacing.obstacle)});
    const QString lifts =
        pacing.mostLayers < 2
            ? QString()
            : Tr::tr("Or print it in pieces of up to %1 mm.")
                  .arg(displayNumber(pacing.mostLayers * settings.slicing.layerHeight));
    return sentences({Tr::tr("No slowing or waiting cures this within the cold-joint limit of %1.")
                          .arg(displayDuration(settings.material.longestLayerTime)),
                      otherRemedy(pacing.obstacle), lifts});
}

QString describePacing(const Pacing& pacing)
{
    const QString speed = displayNumber(100 * std::ranges::min(pacing.speeds));
    const double wait = std::ranges::max(pacing.waits);
    const QString extra = displayDuration(pacing.extraTime);
    if (wait == 0)
        return Tr::tr("Slowing to as little as %1% of the speed makes it stand, and adds %2.")
            .arg(speed, extra);
    if (pacing.kind == Cure::Wait)
        return Tr::tr("Waiting up to %1 between layers makes it stand, and adds %2.")
            .arg(displayDuration(wait), extra);
    return Tr::tr("Slowing to %1% of the speed and waiting up to %2 between layers makes it stand, "
                  "and adds %3.")
        .arg(speed, displayDuration(wait), extra);
}

void checkJoints(const Stability& stability, const Settings& settings, PathWarnings& report)
{
    const double limit = settings.material.longestLayerTime;
    const auto cold = std::ranges::count_if(
        stability.layers, [&](const auto& layer) { return layer.jointTime > limit; });
    if (cold == 0)
        return;
    const auto& worst = std::ranges::max(stability.islands, {}, &Stability::State::jointTime);
    report.add(
        "cold_joint", Warning::Level::Caution,
        std::lround(stability.structure->islands[worst.island].joint.value().upper),
        Tr::tr("%n layer(s) risk a cold joint: mortar waits up to %2 for the next bead, in "
               "%1, where the limit is %3. Print faster, lay fewer walls, or divide the part.",
               nullptr, static_cast<int>(cold)),
        displayDuration(worst.jointTime), displayDuration(limit));
}

void checkBatches(const Stability& stability, const Settings& settings, PathWarnings& report)
{
    const double openTime = settings.material.openTime;
    const auto lasts = [](const Batch& batch) { return batch.end - batch.start; };
    const auto isStale = [&](const Batch& batch) { return lasts(batch) > openTime + 1e-6; };
    if (const auto stale = std::ranges::count_if(stability.batches, isStale)) {
        const Batch longest = std::ranges::max(stability.batches, {}, lasts);
        report.warnings.push_back(
            {"open_time",
             Tr::tr("%n batch(es) outlast the mix's open time of %1; the longest is pumped for %2. "
                    "Mix about %3 L at a time, or print faster.",
                    nullptr, static_cast<int>(stale))
                 .arg(displayDuration(openTime), displayDuration(lasts(longest)),
                      displayNumber(
                          std::max(1.0, std::floor(longest.volume * openTime / lasts(longest)))))});
    } else if (settings.stability.batch == 0 && stability.batches.size() > 1) {
        report.warnings.push_back(
            {"open_time",
             Tr::tr("The print outlasts the mix's open time of %1, so it needs fresh batches: %2.")
                 .arg(displayDuration(openTime), displayBatches(stability)),
             Warning::Level::Note});
    }
}

void checkSag(const Stability& stability, const Settings& settings, PathWarnings& report)
{
    const double sag = stability.sag().value_or(0);
    if (sag < settings.slicing.layerHeight / 4)
        return;
    const QString text =
        settings.stability.correctHeight
            ? Tr::tr("The part is expected to sag by %1 mm. The nozzle follows it down, so the "
                     "part ends that much lower than designed.")
            : Tr::tr("The part is expected to sag by %1 mm, and the gap under the nozzle to grow "
                     "as much. Turn on \"Follow the sag\", or use a stiffer mix.");
    report.warnings.push_back({"sag", text.arg(displayNumber(sag, 1)), Warning::Level::Note});
}

} // namespace

std::vector<Warning> checkStability(const Job& job, const Stability& stability)
{
    const Settings& settings = job.settings;
    PathWarnings report{job};
    if (stability.firstFlagged) {
        const std::size_t point =
            middleOf(stability, stability.layers[criticalLayer(stability)].island);
        const bool curable = stability.offered && stability.offered->kind != Cure::None;
        report.warnings.push_back(
            {stability.firstFailing ? "falls" : "low_margin",
             sentences({stabilityFinding(stability, settings), stabilityCure(stability, settings),
                        curable ? Tr::tr("Apply the cure under Stability (stability.cure=slow).")
                                : QString(),
                        stability.assumptions}),
             stability.firstFailing ? Warning::Level::Problem : Warning::Level::Caution,
             job.points()[point].position});
    } else if (stability.applied) {
        report.warnings.push_back(
            {"cured", sentences({stabilityCure(stability, settings), stability.assumptions}),
             Warning::Level::Note});
    }
    checkJoints(stability, settings, report);
    checkBatches(stability, settings, report);
    checkSag(stability, settings, report);
    return report.warnings;
}

QString stabilityVerdict(const Stability& stability)
{
    if (stability.firstFailing)
        return Tr::tr("Falls at layer %1").arg(*stability.firstFailing + 1);
    if (stability.firstFlagged)
        return Tr::tr("At risk from layer %1").arg(*stability.firstFlagged + 1);
    return Tr::tr("Expected to stand");
}

QString stabilityFinding(const Stability& stability, const Settings& settings)
{
    const QString least = displayMargin(stability.leastMargin());
    const QString factor = displayMargin(settings.stability.safetyFactor);
    if (!stability.firstFlagged)
        return Tr::
            tr("The part is expected to stand. Its least margin is %1, and the safety factor %2.")
                .arg(least, factor);
    const int layer = criticalLayer(stability);
    const QString cause = causeOf(stability, stability.layers[layer].margins);
    if (stability.firstFailing) {
        return sentences(
            {Tr::tr("The part is predicted to fall as layer %1 is laid, at a height of %2 mm.")
                 .arg(layer + 1)
                 .arg(displayNumber((layer + 1) * settings.slicing.layerHeight)),
             cause});
    }
    return Tr::tr("From layer %1 on, the part's margin is below the safety factor of %2, and down "
                  "to %3. The risk: %4.")
        .arg(layer + 1)
        .arg(factor, least, failureLabel(*stability.failure()));
}

QString stabilityCure(const Stability& stability, const Settings& settings)
{
    if (stability.applied)
        return sentences({Tr::tr("A cure is applied."), describePacing(*stability.applied)});
    if (!stability.offered)
        return {};
    if (stability.offered->kind == Cure::None)
        return whyNoCure(settings, *stability.offered);
    return describePacing(*stability.offered);
}

QString stabilityCaveat(const Stability& stability)
{
    return sentences({Tr::tr("A prediction, never a guarantee: real test cylinders fell at about "
                             "three quarters of their predicted height."),
                      stability.assumptions});
}

QString displayBatches(const Stability& stability)
{
    const std::vector<Batch>& batches = stability.batches;
    const double most = batches.empty() ? 0 : std::ranges::max(batches, {}, &Batch::volume).volume;
    const QString volume = displayNumber(most, most < 10 ? 1 : 0);
    return batches.size() == 1 ? Tr::tr("1 of %1 L").arg(volume)
                               : Tr::tr("%1 of up to %2 L").arg(batches.size()).arg(volume);
}

QString displayMargin(double margin)
{
    constexpr double most = 100;
    return margin >= most ? Tr::tr("over %1").arg(displayNumber(most))
                          : displayNumber(std::floor(100 * margin + 1e-9) / 100, 2);
}

} // namespace corbel
