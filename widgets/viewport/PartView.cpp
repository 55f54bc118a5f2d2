#include "widgets/viewport/PartView.h"

#include "core/output/preview/FittingsMesh.h"
#include "widgets/controls/Theme.h"
#include "widgets/viewport/BeadActors.h"
#include "widgets/viewport/BedActor.h"
#include "widgets/viewport/LayerActors.h"
#include "widgets/viewport/MachineActor.h"

#include <QAction>

#include <vtkActor.h>

namespace corbel::studio {
namespace {

constexpr Colour modelColour{150, 182, 214};
constexpr Colour highlightColour{250, 170, 60};
constexpr Colour steelColour{150, 78, 48};
constexpr Colour lintelColour{196, 128, 84};
constexpr Colour baredColour{92, 132, 178};

bool looksAlike(const Scene& a, const Scene& b, bool comparing)
{
    return a.machine == b.machine && a.part == b.part && a.shaped.fine == b.shaped.fine &&
           (!comparing || a.fixed.fine == b.fixed.fine);
}

} // namespace

struct PartView::Actors {
    explicit Actors(PartView& view)
        : model{MeshActor(view.pane(0)), MeshActor(view.pane(0))}, bared(view.pane(0)),
          cutFaces([&] { view.redrawSoon(); }),
          shaped(view.pane(0), Outlet::Shaped, [&] { view.redrawSoon(); }),
          fixed(view.pane(1), Outlet::Fixed, [&] { view.redrawSoon(); }),
          layer(view.pane(0), [&] { view.redrawSoon(); }), nozzle(view.pane(0)), bars(view.pane(0)),
          lintels(view.pane(0)), ties(view.pane(0)), buckled(view.pane(0)),
          highlight(view.pane(0)), beds{BedActor(view.pane(0)), BedActor(view.pane(1))},
          markers(new Markers(view)), travels(view.pane(0), travelColour), machine(view.pane(0)),
          places(view.pane(0))
    {
    }

    Detailed<MeshActor> model;
    MeshActor bared; ///< Of the model, by the clipping plane.
    CutFaces<Surface> cutFaces;
    BeadActors shaped;
    BeadActors fixed;
    LayerActors layer;
    NozzleActor nozzle;
    MeshActor bars;
    MeshActor lintels;
    MeshActor ties;
    MeshActor buckled;
    MeshActor highlight;
    std::array<BedActor, 2> beds;
    Markers* markers;
    LineActor travels;
    MachineActor machine;
    MeshActor places;
    std::optional<std::size_t> travelsEnd; ///< How far `travels` goes.
    std::optional<std::size_t> shadeEnd;
    std::optional<std::size_t> fittings; ///< How many `lintels` and `ties` show.
};

PartView::PartView()
    : m_machineToggle(new QAction(themedIcon("robot"), tr("Show the machine"), this)),
      m_actors(std::make_unique<Actors>(*this))
{
    m_machineToggle->setObjectName("showMachine");
    m_machineToggle->setCheckable(true);
    connect(m_machineToggle, &QAction::toggled, this, [this] {
        m_posture.reset();
        showMachine();
        fit();
    });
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
        m_layer = 0;
        m_actors->layer.setPlan(scene.plan);
        m_actors->travelsEnd.reset();
        m_actors->shadeEnd.reset();
        m_actors->fittings.reset();
        m_actors->bars.clear();
        m_actors->machine.showObstacles(scene.plan.get());
        m_posture.reset();
        if (scene.plan) {
            m_actors->nozzle.setNozzle(scene.plan->nozzle);
            if (const std::vector<Bar> bars = scene.plan->bars; !bars.empty())
                m_actors->bars.show(surfaceOf(meshOf(bars)), steelColour);
        }
    }
    m_actors->shaped.setPlan(scene.plan, scene.shaped);
    m_actors->fixed.setPlan(scene.plan, scene.fixed);
    m_machineToggle->setEnabled(scene.plan && (scene.plan->robot || scene.machine.headRadius > 0));
    showMachine();
    setComparing(m_comparing);
    // A fine picture of a house is slow without a graphics card, so none is drawn for nothing.
    if (!looksAlike(scene, old, m_comparing) || m_show == Show::OneLayer)
        redraw();
}

void PartView::setShow(Show show)
{
    if (std::exchange(m_show, show) == show)
        return;
    setFlat(show == Show::OneLayer);
    setComparing(m_comparing);
    redraw();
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
    m_posture.reset();
    showMachine();
    redrawDraft();
}

void PartView::setLayer(int layer)
{
    if (std::exchange(m_layer, layer) != layer && m_show == Show::OneLayer)
        redrawDraft();
}

void PartView::setClip(const std::optional<ClipPlane>& plane)
{
    if (std::exchange(m_clip, plane) == plane)
        return;
    redrawMoving();
}

void PartView::setBuckled(const Surface& shape)
{
    if (std::exchange(m_buckled, shape) != shape)
        redraw();
}

void PartView::setHighlight(const Surface& bodies)
{
    if (bodies)
        m_actors->highlight.show(bodies, highlightColour);
    else
        m_actors->highlight.clear();
    redraw();
}

void PartView::setNozzle(const std::optional<NozzlePose>& pose)
{
    if (std::exchange(m_nozzle, pose) == pose)
        return;
    if (pose)
        m_actors->nozzle.show(*pose);
    else
        m_actors->nozzle.hide();
    showMachine();
    redrawDraft();
}

void PartView::showPosture(const Warning& warning)
{
    m_machineToggle->setChecked(true);
    m_posture = warning;
    showMachine();
    fit();
}

void PartView::setPlaces(const Surface& tiles)
{
    if (tiles)
        m_actors->places.show(tiles, Colour{132, 204, 150});
    else
        m_actors->places.clear();
    redraw();
}

void PartView::showMachine()
{
    Box subject = m_scene.part ? m_scene.part->bounds
                               : Box{{}, {m_scene.machine.sizeX, m_scene.machine.sizeY, 0}};
    m_actors->machine.hide();
    if (const Plan* plan = m_scene.plan.get(); plan && m_machineToggle->isChecked()) {
        const PathPoint& last =
            plan->points()[std::clamp<std::size_t>(m_end, 1, plan->points().size()) - 1];
        const Vec3 tip = m_posture  ? m_posture->place.value()
                         : m_nozzle ? m_nozzle->tip
                                    : last.position;
        const Warning::Posture posture =
            m_posture
                ? m_posture->posture.value()
                : Warning::Posture{plan->headingAt(tip, m_nozzle ? m_nozzle->yaw : last.yaw), -1};
        const Box room =
            m_actors->machine.show(*plan, tip, posture.heading, posture.culprit, !m_nozzle);
        // A gantry is so much larger than its head that it would leave the part a speck.
        for (const Vec3 corner : {room.min, room.max})
            subject.add(plan->robot ? corner : atHeight(tip.xy(), corner.z));
    }
    setSubject(subject);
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
    for (MeshActor* actor : {&m_actors->bars, &m_actors->lintels, &m_actors->ties})
        actor->place(offset);
    m_actors->shaped.place(offset);
    m_actors->fixed.place(offset);
    m_actors->layer.place(offset);
    m_actors->travels.actor().SetPosition(shift.x, shift.y, 0);
    if (shift != Vec2())
        redrawDraft();
}

bool PartView::isSettled() const
{
    return OrbitView::isSettled() && !m_actors->shaped.busy() && !m_actors->fixed.busy() &&
           !m_actors->layer.busy() && !m_actors->cutFaces.busy();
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
    const std::size_t shadeEnd = show == Show::Model      ? footEnd
                                 : show == Show::OneLayer ? 0
                                                          : std::min(m_end, footEnd);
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
    actors.layer.hide();
    actors.bared.hide();
    actors.buckled.hide();
    actors.shaped.setClip(m_clip);
    actors.fixed.setClip(m_clip);
    clipActor(actors.travels.actor(), m_clip);
    if (show == Show::OneLayer) {
        actors.layer.show(m_layer, m_end, renderScale());
    } else if (show == Show::Stability && m_buckled) {
        actors.buckled.clip(m_clip);
        actors.buckled.show(m_buckled, Paint::Stability);
    } else if (show != Show::Model) {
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
    showFittings(show != Show::Model && show != Show::OneLayer && !showsBuckled());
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
    if (!shown) {
        m_actors->travels.hide();
        return;
    }
    if (std::exchange(m_actors->travelsEnd, m_end) != m_end)
        m_actors->travels.setWays(travelsTo(*m_scene.plan, {0, m_end}));
    m_actors->travels.show(1.5 * renderScale());
}

void PartView::showFittings(bool shown)
{
    Actors& actors = *m_actors;
    const std::size_t count = shown ? fittingsInPlace(*m_scene.plan, m_end) : 0;
    const auto draw = [&](MeshActor& actor, Mesh (*meshOf)(const Job&, std::size_t),
                          Colour colour) {
        actor.clear();
        if (const Mesh mesh = count > 0 ? meshOf(*m_scene.plan, m_end) : Mesh(); !mesh.empty())
            actor.show(surfaceOf(mesh), colour);
    };
    if (std::exchange(actors.fittings, count) != count) {
        draw(actors.lintels, lintelMeshOf, lintelColour);
        draw(actors.ties, tieMeshOf, steelColour);
    }
    actors.lintels.clip(m_clip);
    actors.ties.clip(m_clip);
}

void PartView::placeMarkers()
{
    std::vector<Pins> pins{m_pins};
    if (m_show == Show::OneLayer)
        pins.push_back({m_actors->layer.starts(), pumpStartColour});
    m_actors->markers->place(pins, m_marker);
}

} // namespace corbel::studio
