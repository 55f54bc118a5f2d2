#include "widgets/viewport/BeadActors.h"

#include "core/foundation/base/Task.h"
#include "core/lab/roughness/Prediction.h"
#include "core/output/preview/Sweep.h"

namespace corbel::studio {
namespace {

/// The height at which to cut off the beads that reach up through the layer of point `end`.
std::optional<double> ceilingOf(const BeadSurface& beads, const Plan& plan, std::size_t end)
{
    if (!beads.mesh().stacked || end >= plan.points().size())
        return {};
    const PathPoint& next = plan.points()[end];
    if (!plan.toolpath->repeatsBelow(next.layer))
        return {};
    constexpr double slack = 0.05; // mm, so that a top at just this height stays.
    return next.position.z - next.height + slack;
}

} // namespace

BeadActors::BeadActors(vtkRenderer* renderer, Outlet outlet, std::function<void()> ready)
    : m_outlet(outlet), m_ready(std::move(ready)), m_body{MeshActor(renderer), MeshActor(renderer)},
      m_top(renderer), m_tip(renderer), m_bared(renderer), m_cutFaces(m_ready)
{
}

void BeadActors::setPlan(std::shared_ptr<const Plan> plan, BeadPreview preview)
{
    if (preview.fine == m_given.fine)
        return;
    m_sweeping.cancel();
    m_mapping.cancel();
    m_roughness = std::make_shared<const std::vector<float>>();
    m_plan = std::move(plan);
    m_whole = m_given = std::move(preview);
    m_cut = {};
    m_cutFaces.clear();
    for (MeshActor* actor : {&m_body.fine, &m_body.coarse, &m_top, &m_tip, &m_bared})
        actor->clear();
}

void BeadActors::setClip(const std::optional<ClipPlane>& plane)
{
    m_clip = plane;
    for (MeshActor* actor : {&m_body.fine, &m_body.coarse, &m_top, &m_tip})
        actor->clip(plane);
}

void BeadActors::hide()
{
    for (MeshActor* actor : {&m_body.fine, &m_body.coarse, &m_top, &m_tip, &m_bared})
        actor->hide();
}

void BeadActors::place(Vec3 offset)
{
    m_offset = offset;
    for (MeshActor* actor : {&m_body.fine, &m_body.coarse, &m_top, &m_tip})
        actor->place(offset);
}

void BeadActors::show(Paint paint, bool coarse, std::size_t end, double share)
{
    hide();
    if (!m_whole.fine || end == 0)
        return;
    if (paint == Paint::Roughness && m_roughness->empty()) {
        if (!m_mapping.busy())
            mapRoughness();
        paint = Paint::Concrete;
    }
    std::size_t bodyEnd = end;
    if (end < m_plan->points().size()) {
        const int layer = m_plan->points()[end - 1].layer;
        if (layer != m_cut.layer && !m_sweeping.busy())
            sweepCut(layer);
        // Until the right cut is ready, the last one stands in for it.
        if (m_cut.beads) {
            const std::size_t cutEnd = layer == m_cut.layer ? end : m_cut.points.last;
            bodyEnd = m_cut.points.first;
            m_top.show(m_cut.beads, paint, cutEnd);
            if (layer == m_cut.layer)
                showTip(paint, end, share);
        }
    } else {
        m_cut = {};
    }
    if (m_clip)
        showCutFaces(paint, end);
    if (coarse && m_whole.coarse != m_whole.fine)
        m_body.coarse.show(m_whole.coarse, paint, bodyEnd,
                           ceilingOf(*m_whole.coarse, *m_plan, bodyEnd));
    else
        m_body.fine.show(m_whole.fine, paint, bodyEnd, ceilingOf(*m_whole.fine, *m_plan, bodyEnd));
}

void BeadActors::mapRoughness()
{
    m_mapping.start([this, plan = m_plan, given = m_given,
                     outlet = m_outlet](Task& task, const BackgroundTask::Deliver& deliver) {
        const auto map =
            std::make_shared<const std::vector<float>>(roughnessMap(*plan, outlet, task));
        const auto painted = [&](const BeadSurface& beads) {
            return std::make_shared<const BeadSurface>(beads.mesh(), *plan, *map);
        };
        const auto fine = painted(*given.fine);
        const BeadPreview whole{fine, given.coarse == given.fine ? fine : painted(*given.coarse)};
        deliver([this, map, whole] {
            m_roughness = map;
            m_whole = whole;
            m_sweeping.cancel();
            m_cut = {};
            m_cutFaces.clear();
            m_ready();
        });
    });
}

void BeadActors::sweepCut(int layer)
{
    const std::vector<PointRange>& layers = m_plan->toolpath->layers;
    const PointRange points{layers[std::max(layer - 1, 0)].first, layers[layer].last};
    m_sweeping.start([this, layer, points, plan = m_plan, roughness = m_roughness,
                      outlet = m_outlet](Task& task, const BackgroundTask::Deliver& deliver) {
        const SweepOptions options{
            .outlet = outlet, .points = points, .skipHidden = false, .mostTriangles = 60'000};
        const Cut cut{layer, points,
                      std::make_shared<const BeadSurface>(sweepBeads(*plan, options, task), *plan,
                                                          *roughness)};
        deliver([this, cut] {
            m_cut = cut;
            m_sweeping.cancel(); // it is over, and the next may start with the next picture
            m_ready();
        });
    });
}

void BeadActors::showCutFaces(Paint paint, std::size_t end)
{
    const auto faces = m_cutFaces.at(*m_clip, [plan = m_plan, roughness = m_roughness,
                                               outlet = m_outlet, plane = *m_clip](Task& task) {
        return std::make_shared<const BeadSurface>(cutFacesOf(*plan, outlet, plane, task), *plan,
                                                   *roughness);
    });
    if (!faces)
        return;
    m_bared.place(m_offset + m_cutFaces.shiftTo(*m_clip));
    m_bared.show(faces, paint, end);
}

/// The cut skips points, so it ends short of the nozzle. The tip makes up the rest.
void BeadActors::showTip(Paint paint, std::size_t end, double share)
{
    const BeadMesh& cut = m_cut.beads->mesh();
    const std::size_t drawn = cut.trianglesBefore(end);
    const std::size_t first =
        drawn > 0 ? cut.points[std::ranges::max(cut.triangles[drawn - 1])] + 1 : m_cut.points.first;
    Task task({}, 1);
    BeadMesh tip = sweepBeads(
        *m_plan, {.outlet = m_outlet, .points = {first, end}, .skipHidden = false}, task);
    if (share > 0)
        tip.append(sweepPartOfBead(*m_plan, end, share));
    m_tip.show(std::make_shared<const BeadSurface>(std::move(tip), *m_plan, *m_roughness), paint,
               end + 1);
}

} // namespace corbel::studio
