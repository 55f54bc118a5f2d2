#include "widgets/viewport/LayerActors.h"

#include "core/output/preview/Sweep.h"

#include <vtkActor.h>
#include <vtkPolyData.h>

namespace corbel::studio {

LayerActors::LayerActors(vtkRenderer* renderer, std::function<void()> ready)
    : m_ready(std::move(ready)), m_below(renderer), m_beads(renderer), m_onAir(renderer),
      m_onAirLines(renderer, onAirColour), m_travels(renderer, travelColour)
{
}

void LayerActors::setPlan(std::shared_ptr<const Plan> plan)
{
    if (plan == m_plan)
        return;
    m_sweeping.cancel();
    m_plan = std::move(plan);
    take({});
}

void LayerActors::show(int layer, std::size_t end, double pixel)
{
    if ((layer != m_drawn.layer || end != m_drawn.end) && !m_sweeping.busy())
        sweep(layer, end);
    if (!m_drawn.beads)
        return;
    m_below.show(m_drawn.below, layerBelowColour);
    m_beads.show(m_drawn.beads, layerColour);
    m_onAir.show(m_drawn.onAir, onAirColour);
    m_onAirLines.show(2 * pixel);
    m_travels.show(1.5 * pixel);
}

void LayerActors::hide()
{
    for (MeshActor* actor : {&m_below, &m_beads, &m_onAir})
        actor->hide();
    m_onAirLines.hide();
    m_travels.hide();
}

void LayerActors::place(Vec3 offset)
{
    for (MeshActor* actor : {&m_below, &m_beads, &m_onAir})
        actor->place(offset);
    for (const LineActor* lines : {&m_onAirLines, &m_travels})
        lines->actor().SetPosition(offset.x, offset.y, offset.z);
}

void LayerActors::sweep(int layer, std::size_t end)
{
    m_sweeping.start([this, layer, end, plan = m_plan](Task& task,
                                                       const BackgroundTask::Deliver& deliver) {
        const auto beadsTo = [&](PointRange points) {
            const SweepOptions options{.points = points, .skipHidden = false, .flatSides = true};
            return std::make_shared<const BeadSurface>(sweepBeads(*plan, options, task),
                                                       plan->settings.process.tolerance);
        };
        const std::vector<PointRange>& layers = plan->toolpath->layers;
        const auto [first, last] = layers[layer];
        const PointRange points{first, std::clamp(end, first, last)};
        Drawn drawn{layer, end, beadsTo(layer > 0 ? layers[layer - 1] : PointRange()),
                    beadsTo(points), marksOf(*plan, points)};
        drawn.onAir = surfaceOf(stripsOver(*plan, drawn.marks.onAir));
        deliver([this, drawn] {
            take(drawn);
            m_sweeping.cancel(); // it is over, and the next may start with the next picture
            m_ready();
        });
    });
}

void LayerActors::take(const Drawn& drawn)
{
    for (MeshActor* actor : {&m_below, &m_beads, &m_onAir})
        actor->clear();
    m_drawn = drawn;
    m_travels.setWays(drawn.marks.travels);
    Ways onAir;
    for (const AirSpan& span : drawn.marks.onAir)
        onAir.push_back(span.way);
    m_onAirLines.setWays(onAir);
}

} // namespace corbel::studio
