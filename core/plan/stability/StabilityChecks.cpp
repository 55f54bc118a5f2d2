#include "core/plan/stability/StabilityChecks.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/settings/Setting.h"
#include "core/plan/stability/Advice.h"
#include "core/plan/stability/Freshness.h"
#include "core/plan/stability/Sag.h"
#include "core/plan/stability/SiteWork.h"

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

QString causeOf(const Stability& stability, const Stability::State& state)
{
    const Margins& margins = state.margins;
    const bool slopes = leans(*stability.structure, state.island);
    const int layer = stability.structure->islands[margins[margins.nearest()].island].layer + 1;
    switch (margins.nearest()) {
    case Failure::Buckling:
        return Tr::tr("It is too slender for the mortar's stiffness, and buckles.");
    case Failure::Toppling:
        return slopes ? Tr::tr("Its weight leans towards the edge of its footing, and topples it.")
                      : Tr::tr("Its weight lies beyond the edge of its footing, and topples it.");
    case Failure::Overload:
        return (slopes ? Tr::tr("Its leaning weight overloads one side of layer %1.")
                       : Tr::tr("Its weight lies off centre, and overloads one side of layer %1."))
            .arg(layer);
    case Failure::Collapse:
        break;
    }
    return Tr::tr("Its weight crushes layer %1.").arg(layer);
}

/// Empty where the mix's scatter changes nothing.
QString describeScatter(const Stability& stability, const Settings& settings)
{
    if (stability.firstFailingIfWeak == stability.firstFailingIfStrong)
        return {};
    const QString scatter = displayNumber(settings.material.scatter);
    const QString weak = QString::number(stability.firstFailingIfWeak.value() + 1);
    if (!stability.firstFailingIfStrong)
        return Tr::tr("With a batch %1% weaker it falls at layer %2, and with one as much stronger "
                      "it stands.")
            .arg(scatter, weak);
    return Tr::tr(
               "With a batch %1% weaker it falls at layer %2, and with one as much stronger at %3.")
        .arg(scatter, weak, QString::number(*stability.firstFailingIfStrong + 1));
}

QString whyNoCure(const Stability& stability, const Settings& settings)
{
    const Pacing& pacing = stability.offered.value();
    const QString advice = otherRemedy(stability, pacing, settings);
    if (pacing.obstacle == Failure::Toppling)
        return sentences(
            {Tr::tr("No slowing or waiting cures this: the part topples at any speed."), advice});
    const QString lifts =
        pacing.mostLayers < 2
            ? QString()
            : Tr::tr("Or print it in pieces of up to %1 mm.")
                  .arg(displayNumber(stability.structure->topOf(pacing.mostLayers) -
                                     settings.slicing.layerHeight));
    return sentences({Tr::tr("No slowing or waiting cures this within the cold-joint limit of %1.")
                          .arg(displayDuration(settings.material.longestLayerTime)),
                      advice, lifts});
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

/// The worst, and then wherever a stack of islands is first flagged.
std::vector<Vec3> placesAtRisk(const Job& job, const Stability& stability)
{
    const auto placeOf = [&](std::size_t island) {
        return job.points()[middleOf(stability, island)].position;
    };
    const std::vector<Island>& islands = stability.structure->islands;
    const std::size_t worst = stability.layers[criticalLayer(stability)].island;
    std::vector places{placeOf(worst)};
    std::vector<bool> listed(islands.size());
    const auto isFlagged = [&](std::size_t i) {
        return stability.islands[i].margins.least() < job.settings.stability.safetyFactor;
    };
    for (std::optional i = worst; i; i = islands[*i].stem)
        listed[*i] = isFlagged(*i);
    for (std::size_t i = 0; i < islands.size(); ++i) {
        const bool known = listed[i] || (islands[i].stem && listed[*islands[i].stem]);
        if (!known && isFlagged(i))
            places.push_back(placeOf(i));
        listed[i] = known || isFlagged(i);
    }
    return places;
}

Warning riskWarning(const Job& job, const Stability& stability)
{
    const bool curable = stability.offered && stability.offered->kind != Cure::None;
    Warning warning{
        stability.firstFailing ? "falls" : "low_margin",
        sentences(
            {stabilityFinding(stability, job.settings), stabilityCure(stability, job.settings),
             curable ? Tr::tr("Apply the cure under Stability (stability.cure=slow).") : QString(),
             stabilityGuess(stability)}),
        stability.firstFailing ? Warning::Level::Problem : Warning::Level::Caution};
    setPlaces(warning, placesAtRisk(job, stability));
    if (curable)
        warning.remedy = {Tr::tr("Apply the cure"), {"stability.cure=slow"}};
    return warning;
}

} // namespace

std::vector<Warning> checkStability(const Job& job, const Stability& stability,
                                    double designedHeight, Task& task)
{
    const Settings& settings = job.settings;
    std::vector<Warning> warnings;
    if (stability.firstFlagged) {
        warnings.push_back(riskWarning(job, stability));
    } else if (stability.applied) {
        warnings.push_back(
            {"cured", sentences({stabilityCure(stability, settings), stabilityGuess(stability)}),
             Warning::Level::Note});
    }
    if (const std::optional<Warning> sinking = checkSeats(job))
        warnings.push_back(*sinking);
    std::ranges::move(checkFreshness(job, stability, task), std::back_inserter(warnings));
    if (const std::optional<Warning> sag = sagWarning(job, stability, designedHeight))
        warnings.push_back(*sag);
    return warnings;
}

QString stabilityVerdict(const Stability& stability)
{
    QString verdict = Tr::tr("Expected to stand");
    if (stability.firstFailing) {
        const int first = stability.firstFailingIfWeak.value() + 1;
        if (!stability.firstFailingIfStrong)
            verdict = Tr::tr("Falls from layer %1 on").arg(first);
        else if (const int last = *stability.firstFailingIfStrong + 1; last > first)
            verdict = Tr::tr("Falls at layer %1 to %2").arg(first).arg(last);
        else
            verdict = Tr::tr("Falls at layer %1").arg(first);
    } else if (stability.firstFlagged) {
        verdict = Tr::tr("At risk from layer %1").arg(*stability.firstFlagged + 1);
    }
    return stability.guessed.isEmpty() ? verdict : Tr::tr("%1 (a guess)").arg(verdict);
}

QString stabilityGuess(const Stability& stability)
{
    QStringList labels;
    for (const QString& key : stability.guessed)
        labels << findSetting(key).label;
    if (labels.isEmpty())
        return {};
    return Tr::tr("This is a guess. Assumed, not measured: %1. The checklist under Mix in the Lab, "
                  "or \"corbel mix check\", names the tests that would settle it.")
        .arg(labels.join(", "));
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
    const QString cause = causeOf(stability, stability.layers[layer]);
    if (stability.firstFailing) {
        return sentences(
            {Tr::tr("The part is predicted to fall as layer %1 is laid, at a height of %2 mm.")
                 .arg(layer + 1)
                 .arg(displayNumber(stability.structure->topOf(layer))),
             cause, describeScatter(stability, settings)});
    }
    return sentences(
        {Tr::tr("From layer %1 on, the part's margin is below the safety factor of %2, and down "
                "to %3. The risk: %4.")
             .arg(layer + 1)
             .arg(factor, least, failureLabel(*stability.failure())),
         describeScatter(stability, settings)});
}

QString stabilityCure(const Stability& stability, const Settings& settings)
{
    if (stability.applied)
        return sentences({Tr::tr("A cure is applied."), describePacing(*stability.applied)});
    if (!stability.offered)
        return {};
    if (stability.offered->kind == Cure::None)
        return whyNoCure(stability, settings);
    return describePacing(*stability.offered);
}

QString stabilityCaveat()
{
    return Tr::tr("A prediction, never a guarantee: published test walls fell as much as a tenth "
                  "below their predicted height.");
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
