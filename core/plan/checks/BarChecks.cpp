#include "core/plan/checks/BarChecks.h"

#include "core/foundation/base/Tr.h"
#include "core/nozzles/common/Findings.h"

namespace corbel {
namespace {

/// How far the nozzle reaches into any bar on a move in or towards a layer, mm; zero for a graze.
double depthInBars(const Job& job, double nozzleRadius, Vec3 from, Vec3 to, int layer)
{
    constexpr double grazing = 0.01;
    const double reach = distance(from, to) + nozzleRadius;
    double deepest = 0;
    for (const Bar& bar : job.bars) {
        const bool isFar = to.x + reach + bar.diameter < std::min(bar.from.x, bar.to.x) ||
                           to.x - reach - bar.diameter > std::max(bar.from.x, bar.to.x);
        if (layer >= bar.layer && !isFar && std::min(from.z, to.z) < bar.top())
            deepest = std::max(deepest, nozzleRadius + bar.diameter / 2 -
                                            bar.distanceTo(from.xy(), to.xy()));
    }
    return deepest > grazing ? deepest : 0;
}

} // namespace

std::vector<Warning> checkBars(const Job& job, Task& task)
{
    if (job.bars.empty())
        return {};
    const PathPoints& points = job.points();
    const double radius = job.nozzle->radius(job.settings.nozzle);
    const PathFinding laying = findAlongPath(job, task, [&](std::size_t i) {
        return depthInBars(job, radius, points[i - 1].position, points[i].position,
                           points[i].layer);
    });

    PathFinding travelling;
    int layer = 0; // The last whose bars are in.
    for (const Operation& operation : job.operations) {
        const std::vector<Waypoint>& way = operation.way;
        if (operation.kind != Operation::Kind::Travel)
            layer = operation.layer;
        for (std::size_t k = 1; k < way.size(); ++k)
            travelling.add(depthInBars(job, radius, way[k - 1].position, way[k].position, layer),
                           std::min(operation.points.first, points.size() - 1), 0);
    }

    PathWarnings report{job};
    if (laying) {
        report.add(
            "bar_collision", Warning::Level::Problem, laying.point,
            Tr::tr("The nozzle hits a bar as it lays %1. Move the bar, or widen the gap to bars."));
    }
    if (travelling) {
        report.add("bar_collision", Warning::Level::Problem, travelling.point,
                   Tr::tr("The nozzle hits a bar on its way to %1, and finds no way round or over "
                          "it. Shorten the bars, or set them further apart."));
    }
    return report.warnings;
}

} // namespace corbel
