#include "core/path/beads/Draft.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/path/beads/BeadWarnings.h"
#include "core/path/beads/Bridges.h"
#include "core/path/beads/Cavities.h"
#include "core/path/beads/Grooves.h"
#include "core/path/beads/Notches.h"
#include "core/path/beads/Seams.h"
#include "core/path/beads/Thinning.h"
#include "core/path/beads/Widths.h"

namespace corbel {
namespace {

/// Fewer than there will be at any time, found without laying anything.
double fewestPoints(const Layers& layers, const PathRules& rules)
{
    double laidOnce = 0;
    double thinned = 0;
    for (const Layer& layer : layers) {
        double length = 0;
        for (const Trace& trace : layer.traces)
            length += lengthOf(trace.points, trace.closed);
        for (const Region& island : layer.islands) {
            const double filled = areaOf(island) / rules.width;
            const double walled = lengthOf(island.front(), true) * rules.slicing.walls / 2;
            length += rules.slicing.infill == Infill::Solid ? filled : std::min(filled, walled);
        }
        laidOnce += layer.repeats ? 0 : length / (2 * hiddenSpacing);
        thinned += length / longestSegment;
    }
    return std::max(laidOnce, thinned);
}

std::size_t nodesIn(const std::vector<Strand>& strands)
{
    std::size_t count = 0;
    for (const Strand& strand : strands)
        count += strand.nodes.size();
    return count;
}

/// What the beads' mean widths are to fill, for their bulges to reach the surface.
Region roomIn(const Region& island, const PathRules& rules)
{
    return rules.bulge == 0 ? island : inset(island, rules.bulge);
}

std::vector<Tier> layTiers(const Part& part, const Layers& layers, const PathRules& rules,
                           Task& task)
{
    std::vector<Tier> tiers;
    for (std::size_t i = 0; i < layers.size(); ++i) {
        if (layers[i].repeats)
            ++tiers.back().count;
        else
            tiers.push_back({&layers[i], i});
    }
    std::atomic<std::size_t> nodes = 0;
    task.forEach(tiers.size(), [&](std::size_t i) {
        Tier& tier = tiers[i];
        for (const Region& island : tier.layer->islands) {
            task.throwIfCancelled();
            const Region room = roomIn(island, rules);
            tier.islands.push_back(room.empty() ? Beads{{}, {island.front().front()}}
                                                : layIsland(room, rules, task));
            if ((nodes += nodesIn(tier.islands.back().strands)) > mostPathPoints)
                refuseLongPath(part);
        }
        for (const Trace& trace : tier.layer->traces) {
            task.throwIfCancelled();
            tier.traces.push_back(layTrace(trace, rules));
        }
    });
    return tiers;
}

/// Empty above the last layer.
Region regionAbove(const Layers& layers, std::size_t layer)
{
    Region above;
    if (layer + 1 < layers.size()) {
        for (const Region& island : layers[layer + 1].islands)
            above.insert(above.end(), island.begin(), island.end());
    }
    return above;
}

Passes interlocked(const std::vector<Strand>& strands, const Region& island, const Region& above,
                   int layer, const PathRules& rules, const Task& task)
{
    Passes passes = interlock(strands, above, rules);

    // A bridge between walls would cut the raised bead between them.
    const auto infill = std::ranges::stable_partition(
        passes.level, [&](const Strand& strand) { return strand.depth < rules.slicing.walls; });
    std::vector<Strand> bridged =
        joinStrands({infill.begin(), infill.end()}, island, rules, layer, task);
    passes.level.erase(infill.begin(), infill.end());
    std::ranges::move(bridged, std::back_inserter(passes.level));
    return passes;
}

void markGroove(std::vector<Strand>& strands, Vec2 groove, const PathRules& rules)
{
    for (Strand& strand : strands) {
        if (strand.depth == 0 && nearestSpot(strand, groove).distance < 1.5 * rules.width)
            strand.groove = groove;
    }
}

/// Takes the tier's strands, unless it is to `keep` them for another layer.
Passes joinTier(Tier& tier, bool keep, const Layers& layers, std::size_t layer,
                const Polyline& grooves, const PathRules& rules, Task& task)
{
    Passes all;
    const auto add = [](std::vector<Strand> strands, int island, std::vector<Strand>& pass) {
        for (Strand& strand : strands) {
            strand.island = island;
            pass.push_back(std::move(strand));
        }
    };
    const Region above = rules.slicing.interlock ? regionAbove(layers, layer) : Region();
    for (int i = 0; i < std::ssize(tier.islands); ++i) {
        task.throwIfCancelled();
        Beads& beads = tier.islands[i];
        const Region& island = tier.layer->islands[i];
        std::vector<Strand> strands = keep ? beads.strands : std::move(beads.strands);
        if (!grooves.empty())
            markGroove(strands, grooves[i], rules);
        if (rules.slicing.interlock) {
            Passes passes =
                interlocked(strands, island, above, static_cast<int>(layer), rules, task);
            add(std::move(passes.level), i, all.level);
            add(std::move(passes.raised), i, all.raised);
            continue;
        }
        strands = joinStrands(std::move(strands), island, rules, static_cast<int>(layer), task);
        // Round beads leave a notch in the face, and a little of that is made up for within.
        const bool solid = rules.slicing.infill == Infill::Solid && beads.omitted.empty();
        const double least = std::max(0.99 * beads.area, 0.985 * areaOf(island));
        balanceWidths(strands, beads.area, solid ? least : 0, rules);
        const auto isOneBead = [](const Strand& strand) {
            return std::ranges::count(strand.nodes, Faces::Both, &Node::faces) > 0;
        };
        if (beads.omitted.empty() && layer == tier.first &&
            (beads.runsThrough || std::ranges::any_of(strands, isOneBead)))
            beads.notches = notchesIn(island, strands);
        add(std::move(strands), i, all.level);
    }
    for (const Beads& beads : tier.traces)
        add(beads.strands, Strand::onSurface, all.level);
    return all;
}

} // namespace

void refuseLongPath(const Part& part)
{
    throw InputError(
        Tr::tr("The path for %1 would have more than the limit of %2 points. Check its "
               "units and scale, use fewer walls or less infill, or print it in pieces.")
            .arg(part.name, displayNumber(mostPathPoints)));
}

Draft draftLayers(const Part& part, const Layers& layers, const PathRules& rules, Task& task)
{
    if (fewestPoints(layers, rules) > mostPathPoints)
        refuseLongPath(part);
    task.beginStage(Tr::tr("Laying beads"), 0.4);
    std::vector<Tier> tiers = layTiers(part, layers, rules, task);
    task.beginStage(Tr::tr("Laying beads"), 0.43);
    std::vector<Hollows> hollows = fillCavities(tiers, rules, task);

    // A small job is left as it is: it is quick anyway.
    constexpr std::size_t fewNodes = 100'000;
    std::size_t dense = 0;
    for (const Tier& tier : tiers) {
        for (const std::vector<Beads>* all : {&tier.islands, &tier.traces}) {
            for (const Beads& beads : *all)
                dense += tier.count * nodesIn(beads.strands);
        }
    }
    const SlicingSettings& slicing = rules.slicing;
    Draft draft{std::vector<std::shared_ptr<Passes>>(layers.size())};
    draft.hollows = std::move(hollows);
    draft.thinned = dense > fewNodes && !rules.staysDense && !slicing.spiral && !slicing.interlock;

    task.beginStage(Tr::tr("Joining paths"), 0.47);
    const std::vector<Polyline> grooves = groovesOf(layers, rules);
    const bool eachLayerDiffers = slicing.seam == Seam::Scattered || slicing.interlock;
    std::atomic<std::size_t> nodes = 0;
    task.forEach(tiers.size(), [&](std::size_t number) {
        Tier& tier = tiers[number];
        for (std::size_t i = tier.first; i < tier.first + tier.count; ++i) {
            std::shared_ptr<Passes>& passes = draft.layers[i];
            if (i > tier.first && !eachLayerDiffers && layers[i].upright == layers[i - 1].upright) {
                passes = draft.layers[i - 1];
            } else {
                passes = std::make_shared<Passes>(
                    joinTier(tier, tier.count > 1, layers, i,
                             grooves.empty() ? Polyline() : grooves[i], rules, task));
                for (std::size_t k = 0; draft.thinned && k < passes->level.size(); ++k)
                    thinStraights(passes->level[k], layers[i].upright, rules);
            }
            if ((nodes += nodesIn(passes->level) + nodesIn(passes->raised)) > mostPathPoints)
                refuseLongPath(part);
        }
    });
    draft.nodes = nodes;
    for (std::size_t i = 0; i < layers.size(); ++i)
        draft.distinctNodes += draft.repeatsBelow(i) ? 0 : nodesIn(draft.strandsOf(i));
    draft.warnings = warningsOf(tiers, draft, layers, rules);
    return draft;
}

} // namespace corbel
