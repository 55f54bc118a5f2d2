#include "core/path/beads/Cavities.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/path/beads/GroutCells.h"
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
                trusses[i].push_back(layTruss(lines[i], returning,
                                              rules.within(beads.cavity, Infill::Zigzag), rules));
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

/// Lays beads in the part of each tier's cavities that `roomOf(tier)` gives.
void fillRooms(std::vector<Tier>& tiers, const PathRules& rules, Task& task, const auto& roomOf)
{
    task.forEach(tiers.size(), [&](std::size_t i) {
        const Region room = roomOf(i);
        for (Beads& beads : tiers[i].islands) {
            task.throwIfCancelled();
            const Region own = room.empty() ? Region() : intersection(room, beads.cavity);
            if (own.empty())
                continue;
            std::ranges::move(layFilling(own, rules, task), std::back_inserter(beads.strands));
            beads.cavity = difference(beads.cavity, inset(own, -0.05));
        }
    });
}

std::vector<Hollows> hollowsOf(const std::vector<Tier>& tiers, const Region& cells,
                               const PathRules& rules)
{
    std::vector<Hollows> hollows;
    if (cells.empty() && !rules.uses(Infill::Ties))
        return hollows;
    for (const Tier& tier : tiers) {
        const Region cavities = tier.cavities();
        hollows.push_back({tier.first, tier.count,
                           difference(rules.within(cavities, Infill::Ties), cells),
                           intersection(cavities, cells)});
    }
    return hollows;
}

void addTrusses(std::vector<Tier>& tiers, const std::vector<std::vector<TrussLine>>& lines,
                const PathRules& rules, Task& task)
{
    std::vector<std::vector<Truss>> trusses = trussesOf(tiers, lines, rules, task);
    for (std::size_t i = 0; i < tiers.size(); ++i) {
        for (std::size_t k = 0; k < trusses[i].size(); ++k)
            std::ranges::move(trusses[i][k].strands,
                              std::back_inserter(tiers[i].islands[k].strands));
    }
}

} // namespace

std::vector<Hollows> fillCavities(std::vector<Tier>& tiers, const PathRules& rules, Task& task)
{
    if (rules.slicing.infill == Infill::Solid || rules.slicing.spiral)
        return {};
    const Region cells = rules.slicing.groutCells ? groutCellsOf(tiers, rules) : Region();
    if (!cells.empty() || rules.uses(Infill::Solid)) {
        const Region cellWalls = difference(inset(cells, -2 * rules.width), cells);
        fillRooms(tiers, rules, task, [&](std::size_t i) {
            const Region cavities = tiers[i].cavities();
            const Region solid = difference(rules.within(cavities, Infill::Solid), cells);
            return thickPartsOf(united(solid, intersection(cellWalls, cavities)), rules.width / 2);
        });
    }

    std::vector<std::vector<TrussLine>> lines;
    if (rules.uses(Infill::Zigzag)) {
        std::vector<Region> cavities;
        cavities.reserve(tiers.size());
        for (const Tier& tier : tiers)
            cavities.push_back(rules.within(tier.cavities(), Infill::Zigzag));
        lines = trussLinesOf(cavities, rules, task);
    }
    const std::vector<Region> ribs = ribsOf(tiers, rules, task);
    fillRooms(tiers, rules, task, [&](std::size_t i) { return ribs[i]; });

    std::vector<Hollows> hollows = hollowsOf(tiers, cells, rules);
    if (lines.empty())
        return hollows;
    for (std::size_t i = 0; i < tiers.size() && !cells.empty(); ++i) {
        for (Beads& beads : tiers[i].islands)
            beads.cavity = difference(beads.cavity, inset(cells, -1));
    }
    addTrusses(tiers, lines, rules, task);
    return hollows;
}

} // namespace corbel
