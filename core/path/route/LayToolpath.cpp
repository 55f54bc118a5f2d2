#include "core/path/route/LayToolpath.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Memory.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/path/route/Routing.h"
#include "core/path/route/Spiral.h"
#include "core/path/route/Targets.h"

namespace corbel {
namespace {

void reportFlatLayers(const std::vector<std::pair<int, Vec3>>& flat, std::vector<Warning>& warnings)
{
    if (flat.empty())
        return;
    const auto& [layer, place] = flat.front();
    warnings.push_back(
        {"spiral_broken",
         Tr::tr(
             "%n layer(s) are laid flat, first %1: a spiral needs one closed outline in each "
             "layer, near the one below. Print separate bodies one at a time, or turn the spiral "
             "off.",
             nullptr, static_cast<int>(flat.size()))
             .arg(describePlace(place, layer)),
         Warning::Level::Caution, place, spiralOff()});
}

/// After a layer is laid, copies it or the last two for as long as the part stays the same. The
/// last of those layers is left to be laid, since it leads on to something else. Returns how many
/// layers were added.
int copyLayers(const Draft& draft, const Layers& layers, int laid, PathWriter& writer)
{
    const auto isSame = [&](int layer) {
        return layer > 0 && layer < std::ssize(layers) && draft.repeatsBelow(layer) &&
               layers[layer].upright && layers[layer - 1].upright;
    };
    int ahead = 0;
    while (isSame(laid + ahead + 1))
        ++ahead;
    for (const int period : {1, 2}) {
        if (!isSame(laid) || (period == 2 && !(isSame(laid - 1) && isSame(laid - 2))))
            break;
        if (const int times = (ahead - 1) / period; times > 0 && writer.repeatTop(period, times))
            return period * times;
    }
    return 0;
}

void routeLayers(const Draft& draft, const Layers& layers, const PathRules& rules,
                 Toolpath& toolpath, Task& task)
{
    const int count = static_cast<int>(layers.size());
    PathWriter writer(toolpath, rules);
    Router router(rules, writer);
    std::vector<std::pair<int, Vec3>> flat;
    for (int first = 0, last = 1; first < count; first = last++) {
        task.report(1.0 * first / count);
        while (rules.slicing.spiral && last < count &&
               spiralJoins(draft.strandsOf(last - 1), draft.strandsOf(last), rules))
            ++last;
        if (last - first > 1) {
            laySpiral(layers, draft, first, last, rules, writer);
        } else if (!draft.strandsOf(first).empty()) {
            router.lay(layers[first], first, draft.strandsOf(first));
            flat.emplace_back(first, *writer.position());
            last += draft.thinned ? copyLayers(draft, layers, first, writer) : 0;
        }
        if (!draft.layers[first]->raised.empty()) {
            Layer raised = layers[first];
            raised.bottom += rules.slicing.layerHeight / 2;
            raised.top += rules.slicing.layerHeight / 2;
            router.lay(raised, first, draft.layers[first]->raised);
        }
    }
    reportUnwinding(writer, rules,
                    rules.slicing.spiral
                        ? Tr::tr("Turn the spiral off, or use a machine with an endless axis.")
                        : Tr::tr("Turn the part on the bed, or move the seam."),
                    toolpath.warnings);
    if (rules.slicing.spiral)
        reportFlatLayers(flat, toolpath.warnings);
}

void widenAll(Toolpath& toolpath, double by)
{
    std::vector<PathPoint>& points = toolpath.points.stored();
    for (std::size_t i = 0; by != 0 && i < points.size(); ++i)
        points[i].width += static_cast<float>(by);
}

} // namespace

Warning::Remedy spiralOff()
{
    return {Tr::tr("Turn the spiral off"), {"slicing.spiral=false"}};
}

void reportUnwinding(const PathWriter& writer, const PathRules& rules, const QString& remedy,
                     std::vector<Warning>& warnings)
{
    if (writer.unwindings() == 0)
        return;
    const Vec3 place = writer.firstUnwinding();
    warnings.push_back(
        {"unwinding",
         Tr::tr("The nozzle turns only %1° to either side, so the pump stops %n time(s) while it "
                "unwinds, first in %2. %3",
                nullptr, writer.unwindings())
             .arg(
                 displayNumber(rules.yawLimit),
                 describePlace(place, static_cast<int>(place.z / rules.slicing.layerHeight - 0.99)),
                 remedy),
         Warning::Level::Caution, place});
    if (rules.slicing.spiral)
        warnings.back().remedy = spiralOff();
}

Toolpath layToolpath(const IndexedPart& part, const Layers& layers, const PathRules& rules,
                     Task& task)
{
    const Draft draft = draftLayers(part.part, layers, rules, task);
    if (draft.nodes == 0) {
        throw InputError(
            Tr::tr("No bead fits into %1: it is nowhere as thick as the narrowest bead, "
                   "%2 mm. Check its units, or scale it up. Narrow stripes need a printer with a "
                   "square iris.")
                .arg(part.part.name, displayNumber(rules.leastWidth)));
    }

    task.beginStage(Tr::tr("Joining paths"), 0.5);
    Toolpath toolpath;
    toolpath.warnings = draft.warnings;
    toolpath.thinned = draft.thinned;
    toolpath.hollows = draft.hollows;
    for (std::size_t i = 0; i < layers.size(); ++i)
        toolpath.repeats.push_back(draft.repeatsBelow(i) && !rules.slicing.spiral);
    // Room for the links too: growing the vector would need twice the memory.
    const std::size_t stored = draft.thinned ? draft.distinctNodes : draft.nodes;
    reserveLarge(toolpath.points.stored(), stored + stored / 2 + 16 * layers.size());
    routeLayers(draft, layers, rules, toolpath, task);
    toolpath.layers = layerRanges(toolpath.points, layers.size());

    task.beginStage(Tr::tr("Measuring cross-sections"), 0.75);
    if (rules.slicing.interlock)
        fitHeights(toolpath, rules.slicing.layerHeight);
    widenAll(toolpath, 2 * rules.bulge); // What meets the surface is the bulge.
    measureTargets(toolpath, part, task);
    widenAll(toolpath, -2 * rules.bulge);
    return toolpath;
}

} // namespace corbel
