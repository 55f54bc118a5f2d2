#include "core/printing/control/Jumps.h"

#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Tr.h"
#include "core/plan/stability/SimplifiedLayer.h"

namespace corbel {

namespace {

double backedUp(const Route& route, double planTime, double way, std::size_t layerStart)
{
    const Job& job = route.job();
    for (std::size_t i = route.pointAt(planTime) + 1; i > layerStart && way > 0; --i) {
        const double start = job.timing[i - 1].time;
        if (i < job.points().size() && job.toolpath->laysTo(i)) {
            const double laid = distance(job.points()[i - 1].position, route.positionAt(planTime));
            if (laid > way)
                return mix(planTime, start, way / laid);
            way -= laid;
        }
        planTime = start;
    }
    return planTime;
}

/// The first point of the layer that belongs to a later island than `point`, or the layer's end.
std::size_t endOfIsland(const Toolpath& toolpath, std::size_t point)
{
    const int layer = toolpath.points[point].layer;
    const SimplifiedLayer beads(toolpath, layer);
    std::optional<std::size_t> island;
    for (const SimplifiedLayer::Run& run : beads.runs()) {
        const std::size_t first = beads.strokes()[run.first].pointAt(0);
        if (first <= point || !island)
            island = run.island;
        else if (run.island != island)
            return first;
    }
    return toolpath.layers[layer].last;
}

} // namespace

double planTimeAfter(const Jump& jump, const Route& route, double planTime)
{
    const Job& job = route.job();
    const Toolpath& toolpath = *job.toolpath;
    if (jump.kind == Jump::Kind::BackUp || jump.kind == Jump::Kind::RedoLayer) {
        // Between two layers, it is the one that was laid last.
        const std::size_t first =
            toolpath.layers[job.points()[route.pointAt(planTime)].layer].first;
        return jump.kind == Jump::Kind::RedoLayer ? job.timing[first].time
                                                  : backedUp(route, planTime, jump.distance, first);
    }
    const std::size_t point = route.legAt(route.nextBead(planTime)).point;
    const std::size_t next = jump.kind == Jump::Kind::SkipIsland
                                 ? endOfIsland(toolpath, point)
                                 : std::min(pathAround(toolpath.points, point).last,
                                            toolpath.layers[job.points()[point].layer].last);
    return next < job.points().size() ? job.timing[next].time : route.end();
}

QString describe(const Jump& jump)
{
    const std::array words{Tr::tr("Backed up by %1 mm.").arg(displayNumber(jump.distance)),
                           Tr::tr("The layer is laid again."),
                           Tr::tr("The rest of the bead is skipped."),
                           Tr::tr("The rest of the island is skipped.")};
    return words.at(static_cast<std::size_t>(jump.kind));
}

} // namespace corbel
