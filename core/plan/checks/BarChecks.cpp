#include "core/plan/checks/BarChecks.h"

#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Grid.h"
#include "core/nozzles/common/Findings.h"

namespace corbel {
namespace {

class BarGauge {
public:
    explicit BarGauge(const Job& job)
        : m_bars(job.bars), m_nozzleRadius(job.nozzle->radius(job.settings.nozzle)),
          m_reach(m_nozzleRadius + std::ranges::max(m_bars, {}, &Bar::diameter).diameter / 2)
    {
        std::vector<Grid::Shape> axes;
        for (const Bar& bar : m_bars)
            axes.push_back({bar.from.xy(), bar.to.xy(), bar.to.xy()});
        m_grid = Grid(axes);
    }

    /// How far the nozzle reaches into any bar on a move in or towards a layer, mm; zero for a
    /// graze.
    double depthOf(Vec3 from, Vec3 to, int layer) const
    {
        constexpr double grazing = 0.01;
        const Vec2 grown{std::copysign(m_reach, to.x - from.x),
                         std::copysign(m_reach, to.y - from.y)};
        double deepest = 0;
        m_grid.forEachNear(from.xy() - grown, to.xy() + grown, [&](std::size_t k) {
            if (const Bar& bar = m_bars[k];
                layer >= bar.layer && std::min(from.z, to.z) < bar.top())
                deepest = std::max(deepest, m_nozzleRadius + bar.diameter / 2 -
                                                bar.distanceTo(from.xy(), to.xy()));
        });
        return deepest > grazing ? deepest : 0;
    }

private:
    const std::vector<Bar>& m_bars;
    double m_nozzleRadius;
    double m_reach; ///< From the nozzle's axis to that of the thickest bar that touches it.
    Grid m_grid;
};

} // namespace

std::vector<Warning> checkBars(const Job& job, Task& task)
{
    if (job.bars.empty())
        return {};
    const PathPoints& points = job.points();
    const BarGauge gauge(job);
    const PathFinding laying = findAlongPath(job, task, [&](std::size_t i) {
        return gauge.depthOf(points[i - 1].position, points[i].position, points[i].layer);
    });

    PathFinding travelling;
    int layer = 0; // The last whose bars are in.
    for (const Operation& operation : job.operations) {
        const std::vector<Waypoint>& way = operation.way;
        if (operation.kind != Operation::Kind::Travel)
            layer = operation.layer;
        for (std::size_t k = 1; k < way.size(); ++k)
            travelling.add(gauge.depthOf(way[k - 1].position, way[k].position, layer),
                           std::min(operation.points.first, points.size() - 1), 0);
    }

    PathWarnings report{job};
    if (laying) {
        report.add(
            "bar_collision", Warning::Level::Problem, laying,
            Tr::tr("The nozzle hits a bar as it lays %1. Move the bar, or widen the gap to bars."));
    }
    if (travelling) {
        report.add("bar_collision", Warning::Level::Problem, travelling,
                   Tr::tr("The nozzle hits a bar on its way to %1, and finds no way round or over "
                          "it. Shorten the bars, or set them further apart."));
    }
    return report.warnings;
}

} // namespace corbel
