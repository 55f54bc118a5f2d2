#include "core/path/beads/BeadWarnings.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"

namespace corbel {
namespace {

void reportOmissions(const std::vector<Tier>& tiers, const PathRules& rules,
                     std::vector<Warning>& warnings)
{
    std::vector<Vec3> places;
    std::size_t layers = 0;
    std::size_t first = 0;
    for (const Tier& tier : tiers) {
        const std::size_t before = places.size();
        for (const std::vector<Beads>* all : {&tier.islands, &tier.traces}) {
            for (const Beads& beads : *all) {
                for (const Vec2 place : beads.omitted)
                    places.push_back(atHeight(place, tier.layer->top));
            }
        }
        first = before == 0 ? tier.first : first;
        layers += places.size() > before ? tier.count : 0;
    }
    if (places.empty())
        return;
    warnings.push_back(
        {"too_small",
         Tr::tr("Features too thin or small for a bead are left out of %n layer(s), first in %1. "
                "Make them at least %2 mm thick, or scale the part up.",
                nullptr, static_cast<int>(layers))
             .arg(describePlace(places.front(), static_cast<int>(first)),
                  displayNumber(std::ceil(rules.leastWidth)))});
    setPlaces(warnings.back(), places);
}

void reportNotches(const std::vector<Tier>& tiers, std::vector<Warning>& warnings)
{
    std::vector<Vec3> places;
    std::size_t first = 0;
    for (const Tier& tier : tiers) {
        first = places.empty() ? tier.first : first;
        for (const Beads& beads : tier.islands) {
            for (const Vec2 place : beads.notches)
                places.push_back(atHeight(place, tier.layer->top));
        }
    }
    if (places.empty())
        return;
    warnings.push_back(
        {"face_notched",
         Tr::tr(
             "No bead reaches into a sharp wedge, which leaves a notch in the face, first in %1. "
             "Blunt the wedge, or trowel it.")
             .arg(describePlace(places.front(), static_cast<int>(first)))});
    setPlaces(warnings.back(), places);
}

void reportProudWalls(const std::vector<Tier>& tiers, std::vector<Warning>& warnings)
{
    constexpr double unnoticed = 0.5; // mm
    std::vector<Vec3> places(1);
    std::pair<double, std::size_t> worst(0, 0);
    for (const Tier& tier : tiers) {
        for (const Beads& beads : tier.islands) {
            for (const auto [at, by] : beads.proud) {
                if (by <= unnoticed)
                    continue;
                places.push_back(atHeight(at, tier.layer->top));
                if (by > worst.first) {
                    worst = {by, tier.first};
                    places.front() = places.back();
                }
            }
        }
    }
    if (places.size() == 1)
        return;
    warnings.push_back(
        {"wall_widened",
         Tr::tr("To save stops of the pump, thin walls are laid out and back. They stand out by up "
                "to %2 mm on each side, as in %1, and take more mortar.")
             .arg(describePlace(places.front(), static_cast<int>(worst.second)),
                  displayNumber(worst.first, 1)),
         Warning::Level::Caution,
         {},
         Warning::Remedy{Tr::tr("Keep their thickness"), {"slicing.fin_allowance=0"}}});
    setPlaces(warnings.back(), places);
}

void reportExtraStarts(const std::vector<Tier>& tiers, const Draft& draft, const Layers& layers,
                       const PathRules& rules, std::vector<Warning>& warnings)
{
    constexpr double mostAllowance = 15; // mm
    std::vector<Vec3> places;
    std::size_t first = 0;
    double allowance = 0;
    for (const Tier& tier : tiers) {
        for (std::size_t layer = tier.first; layer < tier.first + tier.count; ++layer) {
            const std::vector<Strand>& strands = draft.strandsOf(layer);
            for (std::size_t i = 1; i < strands.size(); ++i) {
                const int island = strands[i].island;
                const bool isOtherLeaf =
                    rules.uses(Infill::Ties) && (strands[i].closed || strands[i - 1].closed);
                if (island == Strand::onSurface || island != strands[i - 1].island || isOtherLeaf)
                    continue;
                first = places.empty() ? layer : first;
                places.push_back(atHeight(strands[i].nodes.front().at, layers[layer].top));
                const double wanted = tier.islands[island].wantedAllowance;
                allowance =
                    wanted > rules.slicing.finAllowance ? std::max(allowance, wanted) : infinity;
            }
        }
    }
    if (places.empty())
        return;
    Warning warning{
        "extra_starts",
        Tr::tr("One path cannot lay all of an island, so the pump stops %n more time(s), "
               "first in %1. Fins and junctions are laid in one go if they are at least "
               "%2 mm thick.",
               nullptr, static_cast<int>(places.size()))
            .arg(describePlace(places.front(), static_cast<int>(first)),
                 displayNumber(std::ceil(2 * (rules.thinnestOfPair() + rules.bulge))))};
    if (allowance = std::ceil(allowance); allowance <= mostAllowance) {
        warning.remedy = {Tr::tr("Let them stand out by %1 mm").arg(displayNumber(allowance)),
                          {QString("slicing.fin_allowance=%1").arg(allowance)}};
    }
    setPlaces(warning, places);
    warnings.push_back(std::move(warning));
}

} // namespace

std::vector<Warning> warningsOf(const std::vector<Tier>& tiers, const Draft& draft,
                                const Layers& layers, const PathRules& rules)
{
    std::vector<Warning> warnings;
    reportOmissions(tiers, rules, warnings);
    reportNotches(tiers, warnings);
    reportProudWalls(tiers, warnings);
    if (!rules.slicing.interlock) {
        reportExtraStarts(tiers, draft, layers, rules, warnings);
    } else if (std::ranges::all_of(draft.layers, [](const auto& p) { return p->raised.empty(); })) {
        warnings.push_back(
            {"no_interlock",
             Tr::tr("Nothing is interlocked: that takes walls of two beads or more, "
                    "and two layers. Raise the number of walls, or thicken the part.")});
    }
    return warnings;
}

} // namespace corbel
