#include "core/path/beads/Cavities.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/path/beads/Truss.h"

namespace corbel {
namespace {

/// Adds the lines that would leave an island with more than one open strand. False if there are
/// none.
bool addReturning(const Beads& walls, std::vector<Truss::OpenStretch> open,
                  std::set<std::size_t>& returning)
{
    std::erase_if(open, [&](const auto& stretch) { return returning.contains(stretch.line); });
    if (!open.empty() && std::ranges::all_of(walls.strands, &Strand::closed))
        open.erase(std::ranges::max_element(open, {}, &Truss::OpenStretch::length));
    for (const Truss::OpenStretch& stretch : open)
        returning.insert(stretch.line);
    return !open.empty();
}

/// A line is laid the same way in every layer, so that it stands on itself.
std::vector<std::vector<Truss>> trussesOf(const std::vector<Tier>& tiers,
                                          const std::vector<std::vector<TrussLine>>& lines,
                                          const PathRules& rules, Task& task)
{
    std::set<std::size_t> returning;
    std::vector<std::vector<Truss>> trusses(tiers.size());
    for (bool changed = true; changed;) {
        task.forEach(tiers.size(), [&](std::size_t i) {
            trusses[i].clear();
            for (const Beads& beads : tiers[i].islands) {
                task.throwIfCancelled();
                trusses[i].push_back(layTruss(lines[i], returning, beads.cavity, rules));
            }
        });
        changed = false;
        for (std::size_t i = 0; i < tiers.size(); ++i) {
            for (std::size_t k = 0; k < trusses[i].size(); ++k)
                changed |= addReturning(tiers[i].islands[k], trusses[i][k].open, returning);
        }
    }
    return trusses;
}

} // namespace

void fillCavities(std::vector<Tier>& tiers, const PathRules& rules, Task& task)
{
    if (rules.slicing.infill == Infill::Solid || rules.slicing.spiral)
        return;
    std::vector<std::vector<TrussLine>> lines;
    if (rules.slicing.infill == Infill::Zigzag) {
        std::vector<Region> cavities;
        cavities.reserve(tiers.size());
        for (const Tier& tier : tiers)
            cavities.push_back(tier.cavities());
        lines = trussLinesOf(cavities, rules, task);
    }

    const std::vector<Region> ribs = ribsOf(tiers, rules, task);
    task.forEach(tiers.size(), [&](std::size_t i) {
        for (Beads& beads : tiers[i].islands) {
            task.throwIfCancelled();
            const Region own = ribs[i].empty() ? Region() : intersection(ribs[i], beads.cavity);
            if (own.empty())
                continue;
            std::ranges::move(layFilling(own, rules, task), std::back_inserter(beads.strands));
            beads.cavity = difference(beads.cavity, inset(own, -0.05));
        }
    });

    if (lines.empty())
        return;
    std::vector<std::vector<Truss>> trusses = trussesOf(tiers, lines, rules, task);
    for (std::size_t i = 0; i < tiers.size(); ++i) {
        for (std::size_t k = 0; k < trusses[i].size(); ++k)
            std::ranges::move(trusses[i][k].strands,
                              std::back_inserter(tiers[i].islands[k].strands));
    }
}

} // namespace corbel
