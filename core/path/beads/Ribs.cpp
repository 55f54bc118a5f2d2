#include "core/path/beads/Ribs.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/geometry/Bands.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/path/beads/Seams.h"

namespace corbel {
namespace {

/// How far a rib reaches past the cavity. In a wall that leans it needs more, to span it further
/// down.
double ribReachOf(const Tier& tier, const PathRules& rules)
{
    return (tier.layer->upright ? 1 : 10) * rules.width;
}

/// A face that slopes back from layer to layer cannot be carried by a rib.
bool goesOnUp(const Polyline& stretch, int depth, std::span<const Tier> tiers, double mostShift)
{
    if (tiers.front().count > 1)
        return true;
    if (tiers.size() < 2)
        return false;
    const Vec2 middle = mix(stretch[(stretch.size() - 1) / 2], stretch[stretch.size() / 2], 0.5);
    for (const Beads& beads : tiers[1].islands) {
        for (const Strand& strand : beads.strands) {
            if (strand.depth == depth && nearestSpot(strand, middle).distance < mostShift)
                return true;
        }
    }
    return false;
}

/// Where a column forks, a rib would leave too little of a small cavity for a truss to stand in. So
/// those pieces of a cavity that have a bead over them are filled whole.
Region smallCavitiesUnder(const Tier& tier, const Region& below, const PathRules& rules)
{
    constexpr double largest = 80; // bead widths squared
    constexpr double longest = 22; // bead widths; beyond that it is a wall's
    Region filled;
    for (const Region& piece : islandsOf(below)) {
        if (areaOf(piece) > largest * rules.width * rules.width ||
            length(boundsOf(piece).size()) > longest * rules.width)
            continue;
        const LineIndex cavity(piece);
        const auto spans = [&](const Strand& strand) {
            return std::ranges::any_of(
                stretchesWithin(placesOf(strand.nodes), strand.closed, cavity),
                [&](const Polyline& line) { return lengthOf(line, false) > rules.width; });
        };
        if (std::ranges::any_of(tier.islands, [&](const Beads& beads) {
                return std::ranges::any_of(beads.strands, spans);
            }))
            filled.insert(filled.end(), piece.begin(), piece.end());
    }
    return filled;
}

/// What the walls of the second tier need under them in the first.
Region bandsUnder(std::span<const Tier> tiers, const PathRules& rules, const Task& task)
{
    const double width = rules.width;
    const Region below = tiers[0].cavities();
    const bool abrupt =
        tiers[1].count > 1 || std::abs(areaOf(tiers[1].cavities()) - areaOf(below)) > width * width;
    if (below.empty() || !abrupt)
        return {};
    const LineIndex cavity(below);
    const double reach = ribReachOf(tiers[0], rules);
    Region bands;
    if (rules.slicing.infill == Infill::Zigzag && !tiers[0].layer->upright &&
        !tiers[1].layer->upright)
        bands = smallCavitiesUnder(tiers[1], below, rules);
    for (const Beads& beads : tiers[1].islands) {
        for (const Strand& strand : beads.strands) {
            task.throwIfCancelled();
            // What fills a cavity as that narrows lies on the truss, which has narrowed with it.
            if (strand.depth >= rules.slicing.walls && !tiers[0].layer->upright)
                continue;
            // A rib is a loop, and so an even number of beads wide. The odd one lies outside.
            const double outwards = (strand.depth + 0.5 + rules.slicing.walls % 2) * width;
            for (Polyline line : stretchesWithin(placesOf(strand.nodes), strand.closed, cavity)) {
                if (lengthOf(line, false) < width ||
                    !goesOnUp(line, strand.depth, tiers.subspan(1), width / 2))
                    continue;
                const bool closed = line.front() == line.back();
                line = simplified(line, 2, false);
                if (closed) {
                    line.pop_back();
                } else {
                    line.front() = line.front() + normalized(line[0] - line[1]) * reach;
                    line.back() = line.back() + normalized(line.back() - line.rbegin()[1]) * reach;
                }
                std::ranges::copy(bandAlong(
                                      line, closed, [&](std::size_t) { return width / 2; },
                                      [&](std::size_t) { return -outwards; }),
                                  std::back_inserter(bands));
            }
        }
    }
    return bands;
}

} // namespace

Region Tier::cavities() const
{
    Region all;
    for (const Beads& beads : islands)
        all.insert(all.end(), beads.cavity.begin(), beads.cavity.end());
    return all;
}

std::vector<Region> ribsOf(const std::vector<Tier>& tiers, const PathRules& rules, Task& task)
{
    std::vector<Region> ribs(tiers.size());
    task.forEach(tiers.size() - 1, [&](std::size_t i) {
        ribs[i] = bandsUnder(std::span(tiers).subspan(i), rules, task);
    });
    Region bands;
    for (std::size_t i = tiers.size(); i-- > 0;) {
        task.throwIfCancelled();
        if (bands.empty() && ribs[i].empty())
            continue;
        bands = united(bands, ribs[i]);
        ribs[i] = thickPartsOf(intersection(bands, tiers[i].cavities()), rules.width / 2);
        // One that has found its footing ends.
        bands = intersection(bands, inset(ribs[i], -ribReachOf(tiers[i], rules)));
    }
    return ribs;
}

} // namespace corbel
