#include "widgets/viewport/PartView.h"

#include "widgets/viewport/BeadActors.h"
#include "widgets/viewport/BedActor.h"

#include <vtkActor.h>
#include <vtkCellArray.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>

namespace corbel::studio {
namespace {

constexpr Colour modelColour{150, 182, 214};
constexpr Colour steelColour{150, 78, 48};
constexpr Colour baredColour{92, 132, 178};

/// The moves with the pump off that lead to the points before `end`.
Surface travelsOf(const Plan& plan, std::size_t end)
{
    vtkNew<vtkPoints> points;
    vtkNew<vtkCellArray> lines;
    for (const Operation& operation : plan.operations) {
        if (operation.kind != Operation::Kind::Travel || operation.points.first >= end)
            continue;
        lines->InsertNextCell(static_cast<int>(operation.way.size()));
        for (const auto& [corner, yaw, time] : operation.way)
            lines->InsertCellPoint(points->InsertNextPoint(corner.x, corner.y, corner.z));
    }
    Surface travels = Surface::New();
    travels->SetPoints(points);
    travels->SetLines(lines);
    return travels;
}

} // namespace

struct PartView::Actors {
    explicit Actors(PartView& view)
        : model{MeshActor(view.pane(0)), MeshActor(view.pane(0))}, bared(view.pane(0)),
          cutFaces([&] { view.redrawSoon(); }),
          shaped(view.pane(0), Outlet::Shaped, [&] { view.redrawSoon(); }),
          fixed(view.pane(1), Outlet::Fixed, [&] { view.redrawSoon(); }), nozzle(view.pane(0)),
          bars(view.pane(0)), beds{BedActor(view.pane(0)), BedActor(view.pane(1))},
          markers(new Markers(view))
    {
        travels->SetMapper(vtkNew<vtkPolyDataMapper>());
        travels->GetProperty()->LightingOff();
        travels->GetProperty()->SetColor(travelColour[0] / 255.0, travelColour[1] / 255.0,
                                         travelColour[2] / 255.0);
        view.pane(0)->AddActor(travels);
    }

    Detailed<MeshActor> model;
    MeshActor bared; ///< Of the model, by the clipping plane.
    CutFaces<Surface> cutFaces;
    BeadActors shaped;
    BeadActors fixed;
    NozzleActor nozzle;
    MeshActor bars;
    std::array<BedActor, 2> beds;
    Markers* markers;
    vtkNew<vtkActor> travels;
    std::optional<std::size_t> travelsEnd; ///< How far `travels` goes.
    std::optional<std::size_t> shadeEnd;
};

PartView::PartView() : m_actors(std::make_unique<Actors>(*this))
{
    setMinimumSize(480, 320);
}

PartView::~PartView()
{
    releaseGraphics();
}

void PartView::setScene(const Scene& scene)
{
    const Scene old = std::exchange(m_scene, scene);
    for (BedActor& bed : m_actors->beds)
        bed.setMachine(scene.machine);
    if (scene.part != old.part) {
        m_actors->model.fine.clear();
        m_actors->model.coarse.clear();
        m_actors->cutFaces.clear();
        setShift({});
    }
    if (scene.plan != old.plan) {
        m_end = scene.plan ? scene.plan->points().size() : 0;
        m_share = 0;
        m_actors->travelsEnd.reset();
        m_actors->shadeEnd.reset();
        m_actors->bars.clear();
        if (scene.plan) {
            m_actors->nozzle.setNozzle(scene.plan->nozzle);
            if (const std::vector<Bar> bars = scene.plan->bars; !bars.empty())
                m_actors->bars.show(surfaceOf(meshOf(bars)), steelColour);
        }
    }
    m_actors->shaped.setPlan(scene.plan, scene.shaped);
    m_actors->fixed.setPlan(scene.plan, scene.fixed);
    setSubject(scene.part ? scene.part->bounds
                          : Box{{}, {scene.machine.sizeX, scene.machine.sizeY, 0}});
    setComparing(m_comparing);
}

void PartView::setShow(Show show)
{
    m_show = show;
    setComparing(m_comparing);
}

void PartView::setComparing(bool comparing)
{
    m_comparing = comparing;
    setPaneCount(comparing && m_scene.plan && m_show != Show::Model ? 2 : 1);
}

void PartView::showUpTo(std::size_t end, double share)
{
    if (end == m_end && share == m_share)
        return;
    m_end = end;
    m_share = share;
    redrawDraft();
}

void PartView::setClip(const std::optional<ClipPlane>& plane)
{
    if (std::exchange(m_clip, plane) == plane)
        return;
    redrawMoving();
}

void PartView::setNozzle(const std::optional<NozzlePose>& pose)
{
    if (std::exchange(m_nozzle, pose) == pose)
        return;
    if (pose)
        m_actors->nozzle.show(*pose);
    else
        m_actors->nozzle.hide();
    redrawDraft();
}

void PartView::setMarker(std::optional<Vec3> place)
{
    m_marker = place;
    placeMarkers();
}

void PartView::setPins(Pins pins)
{
    m_pins = std::move(pins);
    placeMarkers();
}

void PartView::setShift(Vec2 shift)
{
    m_shift = shift;
    const Vec3 offset = atHeight(shift, 0);
    m_actors->model.fine.place(offset);
    m_actors->model.coarse.place(offset);
    m_actors->bars.place(offset);
    m_actors->shaped.place(offset);
    m_actors->fixed.place(offset);
    m_actors->travels->SetPosition(shift.x, shift.y, 0);
    if (shift != Vec2())
        redrawDraft();
}

bool PartView::isSettled() const
{
    return OrbitView::isSettled() && !m_actors->shaped.busy() && !m_actors->fixed.busy() &&
           !m_actors->cutFaces.busy();
}

bool PartView::canGrab(Vec3 place) const
{
    return m_scene.part && place.z > 0.5;
}

void PartView::redrawSoon()
{
    if (isDraft())
        redrawDraft();
    else
        redraw();
}

void PartView::prepareFrame()
{
    OrbitView::prepareFrame();
    Actors& actors = *m_actors;
    const Show show = m_scene.plan ? m_show : Show::Model;
    const std::size_t footEnd = m_scene.plan ? m_scene.plan->toolpath->layers[0].last : 0;
    const std::size_t shadeEnd = show == Show::Model ? footEnd : std::min(m_end, footEnd);
    const bool reshade = std::exchange(actors.shadeEnd, shadeEnd) != shadeEnd;
    for (BedActor& bed : actors.beds) {
        bed.followTheme();
        bed.setClip(m_clip);
        if (reshade)
            bed.setShade(m_scene.plan.get(), shadeEnd);
    }

    actors.model.fine.hide();
    actors.model.coarse.hide();
    actors.shaped.hide();
    actors.fixed.hide();
    actors.bared.hide();
    actors.shaped.setClip(m_clip);
    actors.fixed.setClip(m_clip);
    clipActor(*actors.travels, m_clip);
    if (show != Show::Model) {
        const Paint paint = show == Show::Layers      ? Paint::Roles
                            : show == Show::Deviation ? Paint::Deviation
                            : show == Show::Roughness ? Paint::Roughness
                            : show == Show::Stability ? Paint::Stability
                                                      : Paint::Concrete;
        actors.shaped.show(paint, isMoving(), m_end, m_share);
        if (m_comparing)
            actors.fixed.show(paint, isMoving(), m_end, m_share);
    } else if (m_scene.part) {
        showModel();
    }
    showTravels(show == Show::Layers);
    QMetaObject::invokeMethod(this, &PartView::placeMarkers, Qt::QueuedConnection);
}

void PartView::showModel()
{
    Actors& actors = *m_actors;
    const bool coarse = isMoving() && m_scene.model.coarse != m_scene.model.fine;
    MeshActor& actor = coarse ? actors.model.coarse : actors.model.fine;
    actor.clip(m_clip);
    actor.show(coarse ? m_scene.model.coarse : m_scene.model.fine, modelColour);
    if (!m_clip)
        return;
    const Surface faces =
        actors.cutFaces.at(*m_clip, [part = m_scene.part, plane = *m_clip](Task&) {
            return surfaceOf(cutFacesOf(part->solids, plane));
        });
    if (faces) {
        actors.bared.place(atHeight(m_shift, 0) + actors.cutFaces.shiftTo(*m_clip));
        actors.bared.show(faces, baredColour);
    }
}

void PartView::showTravels(bool shown)
{
    m_actors->travels->SetVisibility(shown);
    m_actors->travels->GetProperty()->SetLineWidth(static_cast<float>(1.5 * renderScale()));
    if (shown && std::exchange(m_actors->travelsEnd, m_end) != m_end)
        m_actors->travels->GetMapper()->SetInputDataObject(travelsOf(*m_scene.plan, m_end));
}

void PartView::placeMarkers()
{
    m_actors->markers->place({m_pins}, m_marker);
}

} // namespace corbel::studio
