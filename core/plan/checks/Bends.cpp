#include "core/plan/checks/Bends.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/path/beads/Walls.h"

#include <set>

namespace corbel {
namespace {

bool hasTightBend(const Beads& beads)
{
    constexpr double margin = 1.04; // Points may yet move a little, to follow the surface.
    for (const Strand& strand : beads.strands) {
        for (std::size_t i = 0; i < strand.segmentCount(); ++i) {
            const Node& a = strand.nodes[i];
            const Node& b = strand.after(i);
            const double curvature =
                radians(std::abs(turnBetween(a.yaw, b.yaw))) / distance(a.at, b.at);
            if (a.isSeen() && b.isSeen() && isTight(margin * curvature, std::max(a.width, b.width)))
                return true;
        }
    }
    return false;
}

bool hasTightBend(const Layer& layer, const PathRules& rules, const Task& task)
{
    return std::ranges::any_of(
               layer.traces,
               [&](const Trace& trace) { return hasTightBend(layTrace(trace, rules)); }) ||
           std::ranges::any_of(layer.islands, [&](const Region& island) {
               const Region room = inset(island, rules.bulge);
               return !room.empty() && hasTightBend(layIsland(room, rules, task));
           });
}

/// That of the worst bend, and a few of the others that have one and differ from each other.
std::set<std::size_t> layersToTry(const PathFinding& bends, const Job& job, const Layers& layers)
{
    constexpr std::size_t most = 8;
    std::vector<std::size_t> all;
    const auto levelAt = [&](std::size_t point) -> std::size_t {
        return job.toolpath->order.of(job.points()[point].layer).level;
    };
    for (const PathFinding::Spot& spot : bends.spots) {
        const std::size_t layer = levelAt(spot.point);
        if (all.empty() || (layer != all.back() && !layers[layer].repeats))
            all.push_back(layer);
    }
    std::set<std::size_t> chosen{levelAt(bends.point)};
    for (std::size_t k = 0; k <= most; ++k)
        chosen.insert(all[k * (all.size() - 1) / most]);
    return chosen;
}

std::optional<double> evenRadiusOf(const PathFinding& bends, const Job& job, const Layers& layers,
                                   const Task& task)
{
    if (job.settings.nozzle.kind == NozzleKind::Iris || !job.bars.empty())
        return {};
    PathRules rules = job.nozzle->pathRules;
    if (rules.slicing.infill == Infill::Solid) { // What lies deeper has no bearing on the surface.
        rules.slicing.infill = Infill::None;
        rules.slicing.walls = 3;
    }
    float widest = 0;
    for (const PathFinding::Spot& spot : bends.spots)
        widest = std::max(widest, job.points()[spot.point].width);
    const std::set<std::size_t> tried = layersToTry(bends, job, layers);
    for (const double share : {0.5, 0.62}) {
        rules.slicing.cornerRadius = std::ceil(share * widest);
        if (rules.slicing.cornerRadius > job.settings.slicing.cornerRadius &&
            std::ranges::none_of(
                tried, [&](std::size_t i) { return hasTightBend(layers[i], rules, task); }))
            return rules.slicing.cornerRadius;
    }
    return {};
}

} // namespace

void reportBends(const PathFinding& bends, const Job& job, const Layers& layers,
                 PathWarnings& report, Task& task)
{
    // Corners rounded as the user asked are worth a note; a design that forces less, a caution.
    const double radius = 1 / bends.worst;
    const bool asked = radius > 0.7 * job.settings.slicing.cornerRadius;
    const std::optional<double> even = evenRadiusOf(bends, job, layers, task);
    const QString text =
        even ? Tr::tr("Bends as tight as a radius of %2 mm heap mortar on their inside, as in %1. "
                      "For an even bead, round the design or raise the corner radius to %3 mm.")
             : Tr::tr("Bends as tight as a radius of %2 mm heap mortar on their inside, as in %1. "
                      "For an even bead, round the design there so that the path can keep a radius "
                      "of %3 mm.");
    Warning& warning =
        report.add("tight_bend", asked ? Warning::Level::Note : Warning::Level::Caution, bends,
                   text, displayNumber(radius),
                   displayNumber(even.value_or(std::ceil(job.points()[bends.point].width / 2))));
    if (even) {
        warning.remedy = {Tr::tr("Round the corners to %1 mm").arg(displayNumber(*even)),
                          {QString("slicing.corner_radius=%1").arg(*even)}};
    }
}

} // namespace corbel
