#include "widgets/design/DesignView.h"

#include "core/nozzles/common/Nozzle.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Quantities.h"
#include "widgets/design/BarTool.h"
#include "widgets/design/BodyList.h"
#include "widgets/design/Legend.h"
#include "widgets/design/Notices.h"
#include "widgets/design/OpeningTool.h"
#include "widgets/design/PathCursor.h"
#include "widgets/design/RobotTool.h"
#include "widgets/design/Sliders.h"
#include "widgets/design/Timeline.h"
#include "widgets/design/Toolbox.h"
#include "widgets/document/Workpiece.h"
#include "widgets/viewport/ViewControls.h"

#include <QActionGroup>

namespace corbel::studio {
namespace {

constexpr Colour warningPinColour{190, 40, 46};

/// From the centre line to the side that is seen, or to the left if both are.
Vec2 outwardAt(const PathPoint& point)
{
    return leftOf(directionOf(point.yaw)) * (point.faces == Faces::Right ? -1 : 1);
}

/// On the face of a bead that has one side to be seen, or else on its top.
Vec3 markerPlace(const PathPoint& point)
{
    if (point.faces == Faces::None || point.faces == Faces::Both)
        return point.position;
    return point.position + atHeight(outwardAt(point) * (point.width / 2), -point.height / 2);
}

/// Where to look at a bead from, if it has one side to be seen: askew, as a face seen square on
/// shows no relief, and from lower down the more it overhangs.
std::optional<Vec3> towardsEye(const Plan& plan, std::size_t i)
{
    const PathPoint& point = plan.points()[i];
    if (point.faces == Faces::None || point.faces == Faces::Both)
        return {};
    const auto side =
        sideOf(plan.toolpath->targets[i], point.faces == Faces::Left ? Side::Left : Side::Right);
    const double overhang = (side.front() - side.back()) / point.height;
    const Vec2 out = outwardAt(point);
    return atHeight(out + leftOf(out) * 0.5, std::clamp(0.45 - overhang, 0.0, 1.0));
}

} // namespace

DesignView::DesignView(Workpiece& workpiece, ProjectKeeper& keeper, PathCursor& cursor)
    : m_workpiece(workpiece), m_cursor(cursor), m_shows(new QActionGroup(this)),
      m_compare(new QAction(themedIcon("compare"), tr("Beside a fixed nozzle"), this)),
      m_toolbox(new Toolbox(workpiece, this)), m_notices(new Notices(workpiece, keeper)),
      m_legend(new Legend)
{
    layOut();
    addShortcuts();
    connect(&workpiece, &Workpiece::sceneChanged, this, &DesignView::followScene);
    connect(&workpiece, &Workpiece::sceneChanged, this, &DesignView::followSelection);
    connect(&m_toolbox->bodies(), &BodyList::selectionChanged, this, &DesignView::followSelection);
    connect(m_toolbox, &Toolbox::toolChanged, this, &DesignView::followSelection);
    connect(&workpiece, &Workpiece::opened, this, [this] {
        lookFrom(Viewpoint::Corner);
        m_clipping->toggle()->setChecked(false);
        setFocus();
    });
    connect(&cursor, &PathCursor::changed, this, &DesignView::followCursor);
    connect(m_toolbox, &Toolbox::toolChanged, this, &DesignView::followTool);
    connect(&m_toolbox->robot(), &RobotTool::placesFound, this, &PartView::setPlaces);
    connect(m_toolbox, &Toolbox::toolChanged, this, [this] {
        if (m_toolbox->tool() == Toolbox::Tool::Robot)
            machineToggle()->setChecked(true);
    });
    connect(this, &OrbitView::clicked, this, &DesignView::click);
    connect(this, &OrbitView::dragged, this, &DesignView::drag);
    followScene();
}

QList<QAction*> DesignView::showActions() const
{
    return m_shows->actions() << m_compare;
}

PartView::Show DesignView::chosenShow() const
{
    return static_cast<Show>(m_shows->actions().indexOf(m_shows->checkedAction()));
}

QWidget* DesignView::makeShowBar()
{
    const auto add = [this](const char* icon, Qt::Key key, const QString& text,
                            const QString& tip) {
        QAction* action = m_shows->addAction(themedIcon(icon), text);
        action->setObjectName(QString(icon) + "Show");
        action->setToolTip(tip);
        action->setShortcut(key);
    };
    // In the order of Show.
    add("model", Qt::Key_F5, tr("Model"), tr("The model as it was designed"));
    add("layers", Qt::Key_F6, tr("Layers"),
        tr("The path of each layer, coloured by what it is for"));
    add("plan", Qt::Key_F2, tr("One layer"),
        tr("From above, with its pump starts, travels and beads on air"));
    add("beads", Qt::Key_F7, tr("As printed"), tr("The predicted beads"));
    add("deviation", Qt::Key_F8, tr("Deviation"),
        tr("How far the predicted beads lie from the design"));
    add("grooves", Qt::Key_F4, tr("Roughness"),
        tr("The Rt to expect, with the groove between layers"));
    add("stability", Qt::Key_F3, tr("Stability"),
        tr("The margin against falling, as each layer is laid"));
    m_compare->setObjectName("compare");
    m_compare->setToolTip(
        tr("Shows the same path laid by a fixed 30 × 15 mm outlet.\nPrinted faces differ far less "
           "than their deviations do: by 10 to 39% in Rt."));
    m_compare->setShortcut(Qt::Key_F9);

    auto* bar = new ChoiceBar(*this);
    for (QAction* action : showActions()) {
        if (action == m_compare)
            bar->layout()->addWidget(makeFrame("divider"));
        action->setCheckable(true);
        action->setChecked(action->objectName() == "beadsShow");
        bar->addChoice(action);
        connect(action, &QAction::triggered, this, &DesignView::followShow);
    }
    return bar;
}

QWidget* DesignView::makeCaption(int pane, const QString& title)
{
    m_deviations[pane] = makeLabel({}, TextStyle::Small);
    QLabel* heading = makeLabel(title, TextStyle::Strong);
    QFrame* card = makeFrame("card");
    makeColumn(card, 0, 1, {heading, m_deviations[pane]})->setContentsMargins(12, 6, 12, 6);
    for (QLabel* label : {heading, m_deviations[pane]})
        label->setAlignment(Qt::AlignCenter);
    card->setObjectName("caption");
    m_captions << card;
    return card;
}

void DesignView::layOut()
{
    auto* layerSlider = new LayerSlider(m_workpiece, m_cursor);
    auto* pathSlider = new PathSlider(m_cursor);
    m_sliders = {layerSlider, pathSlider};
    m_timeline = new Timeline(m_cursor);
    connect(pathSlider, &PathSlider::scrubbed, this, [this](std::size_t point) {
        m_cursor.scrubTo(point, chosenShow() == Show::Layers || chosenShow() == Show::OneLayer);
        emit pointChosen();
    });

    // These are centred on the whole view, so they lie in a cell with the rest.
    QVBoxLayout* centred = makeColumn(nullptr, 0, 8);
    centred->addWidget(makeShowBar(), 0, Qt::AlignHCenter);
    QHBoxLayout* captions = makeRow(nullptr, 0, 0);
    captions->addWidget(makeCaption(0, tr("Shaped nozzle")), 1, Qt::AlignHCenter);
    captions->addWidget(makeCaption(1, tr("Fixed nozzle")), 1, Qt::AlignHCenter);
    centred->addLayout(captions);
    centred->addStretch();

    m_clipping = new ClipSlider(*this);
    auto* camera = new CameraBar(*this);
    camera->addTool(m_clipping->toggle());
    camera->addTool(machineToggle());

    QHBoxLayout* cards = makeRow(nullptr, 0, 8);
    cards->addWidget(m_toolbox->card(), 0, Qt::AlignTop);
    cards->addWidget(m_notices, 1, Qt::AlignHCenter | Qt::AlignTop);
    m_edges = new QGridLayout;
    m_edges->setSpacing(8);
    m_edges->addLayout(makeColumn(nullptr, 0, 8, {m_toolbox->bar(), camera, nullptr}), 0, 0, 2, 1);
    m_edges->addLayout(cards, 1, 1);
    m_edges->addWidget(m_legend, 2, 0, 1, 2, Qt::AlignLeft | Qt::AlignBottom);
    m_edges->addLayout(makeColumn(nullptr, 0, 6, {m_clipping, pathSlider, m_timeline}), 3, 0, 1, 3);
    m_edges->addWidget(layerSlider, 0, 2, 3, 1);
    m_edges->setRowStretch(1, 1);
    m_edges->setColumnStretch(1, 1);

    auto* cell = new QGridLayout(this);
    cell->setContentsMargins(10, 10, 10, 10);
    cell->addLayout(centred, 0, 0);
    cell->addLayout(m_edges, 0, 0);
}

void DesignView::addShortcuts()
{
    const auto add = [this](Qt::Key key, const std::function<void()>& act) {
        connect(addAction(QString(), QKeySequence(key)), &QAction::triggered, this, act);
    };
    add(Qt::Key_PageUp, [this] { m_cursor.setTopLayer(m_cursor.topLayer() + 1); });
    add(Qt::Key_PageDown, [this] { m_cursor.setTopLayer(m_cursor.topLayer() - 1); });
    add(Qt::Key_Escape, [this] {
        m_toolbox->putDown();
        m_cursor.clearPoint();
        setPins({});
    });
}

void DesignView::followScene()
{
    const Scene& scene = m_workpiece.scene();
    if (scene.plan.get() != m_cursor.plan())
        setPins({});
    setScene(scene);
    m_cursor.setPlan(scene.plan);
    if (scene.part) {
        const Box& bounds = scene.part->bounds;
        const bool moved = bounds.min != m_fitted.min || bounds.max != m_fitted.max;
        const bool resized = distance(bounds.size(), m_fitted.size()) > 1;
        if (resized || (moved && m_toolbox->tool() != Toolbox::Tool::Move))
            fit();
        m_fitted = bounds;
        m_clipping->setBounds(bounds);
    }
    if (scene.plan) {
        const Totals& totals = scene.plan->totals;
        for (const int pane : {0, 1}) {
            const Deviation& deviation = pane == 0 ? totals.shaped : totals.fixed;
            m_deviations[pane]->setText(
                tr("Geometry: %1 rms, %2 at most, corners aside")
                    .arg(displayLength(deviation.rms, 2), displayLength(deviation.max, 1)));
        }
    }
    followShow();
}

void DesignView::followShow()
{
    const Plan* plan = m_cursor.plan();
    const Show show = chosenShow();
    const bool comparable =
        (show == Show::Printed || show == Show::Deviation || show == Show::Roughness) &&
        (!plan || plan->nozzle->traits.shapes);
    const bool comparing = plan && comparable && m_compare->isChecked();
    m_compare->setEnabled(comparable);
    setShow(show);
    setComparing(comparing);
    if (showsBuckled())
        m_legend->describeBuckled();
    else
        m_legend->describe(show, plan, m_cursor.topLayer());
    if (show == Show::OneLayer)
        m_clipping->toggle()->setChecked(false);
    m_clipping->toggle()->setEnabled(show != Show::OneLayer);
    for (QWidget* caption : m_captions)
        caption->setVisible(comparing);
    constexpr int underShowBar = 38;
    m_edges->setRowMinimumHeight(0, underShowBar +
                                        (comparing ? m_captions[0]->sizeHint().height() + 8 : 0));
    for (QWidget* slider : m_sliders)
        slider->setVisible(plan && show != Show::Model && !showsBuckled());
    m_timeline->setVisible(plan && !m_sliders.front()->isHidden() && Timeline::suits(*plan));
    emit stabilityShown(show == Show::Stability);
}

void DesignView::showStability()
{
    m_shows->actions()[static_cast<int>(Show::Stability)]->trigger();
}

void DesignView::showBuckled(const Surface& shape)
{
    setBuckled(shape);
    followShow();
}

void DesignView::followCursor()
{
    showUpTo(m_cursor.end());
    setLayer(m_cursor.topLayer());
    if (chosenShow() == Show::OneLayer)
        m_legend->describe(Show::OneLayer, m_cursor.plan(), m_cursor.topLayer());
    const std::optional<std::size_t> point = m_cursor.point();
    setMarker(point ? std::optional(markerPlace(m_cursor.plan()->points()[*point])) : std::nullopt);
}

void DesignView::followTool()
{
    const Toolbox::Tool tool = m_toolbox->tool();
    setDragging(tool == Toolbox::Tool::Move);
    setCursor(tool == Toolbox::Tool::Move ? Qt::SizeAllCursor
              : tool == Toolbox::Tool::Seam || tool == Toolbox::Tool::Bars ||
                      tool == Toolbox::Tool::Openings
                  ? Qt::CrossCursor
                  : Qt::ArrowCursor);
}

void DesignView::followSelection()
{
    const Mesh bodies =
        m_toolbox->tool() == Toolbox::Tool::Bodies ? m_toolbox->bodies().selection() : Mesh();
    if (std::exchange(m_highlights, !bodies.empty()) || m_highlights)
        setHighlight(m_highlights ? surfaceOf(bodies) : Surface());
}

void DesignView::click(Vec3 place)
{
    if (!canGrab(place)) {
        m_cursor.clearPoint();
    } else if (m_toolbox->tool() == Toolbox::Tool::Seam) {
        const Vec3 fromMiddle = place - m_workpiece.scene().part->bounds.centre();
        Settings settings = m_workpiece.settings();
        settings.slicing.seam = Seam::Placed;
        settings.slicing.seamX = std::round(fromMiddle.x);
        settings.slicing.seamY = std::round(fromMiddle.y);
        m_workpiece.setSettings(settings);
        m_cursor.pick(place);
    } else if (m_toolbox->tool() == Toolbox::Tool::Bodies) {
        m_toolbox->bodies().selectAt(place);
    } else if (m_toolbox->tool() == Toolbox::Tool::Openings) {
        m_toolbox->openings().addAt(place);
    } else if (m_toolbox->tool() == Toolbox::Tool::Bars) {
        m_cursor.pick(place);
        if (const std::optional<std::size_t> point = m_cursor.point())
            m_toolbox->bars().placeAt(*point, place);
    } else if (m_cursor.pick(place)) {
        emit pointChosen();
    }
}

void DesignView::drag(Vec2 by, bool finished)
{
    const Vec2 shift{std::round(by.x), std::round(by.y)};
    setShift(shift);
    if (!finished)
        return;
    Settings settings = m_workpiece.settings();
    settings.model.moveX += shift.x;
    settings.model.moveY += shift.y;
    m_workpiece.setSettings(settings);
}

void DesignView::showPlaces(const std::vector<Vec3>& places, std::optional<std::size_t> index)
{
    for (const Warning& warning : m_workpiece.warnings()) {
        if (warning.posture && index && warning.place == places[*index]) {
            setPins({places, warningPinColour});
            showPosture(warning);
            return;
        }
    }
    setPins(places.size() > 1 ? Pins{places, warningPinColour} : Pins());
    if (index) {
        visit(places[*index]);
    } else {
        if (chosenShow() == Show::OneLayer)
            reveal(places.front());
        m_cursor.clearPoint();
        fit();
    }
}

void DesignView::reveal(Vec3 place)
{
    m_clipping->reveal(place);
    m_cursor.reveal(place);
    if (const auto point = m_cursor.point(); point && chosenShow() == Show::OneLayer)
        m_cursor.setTopLayer(m_cursor.plan()->points()[*point].layer);
}

void DesignView::visit(Vec3 place)
{
    // A house needs more of the surroundings than a vase, to tell one opening from the next.
    const double radius = std::clamp(length(m_fitted.size()) / 12, 220.0, 1200.0);
    reveal(place);
    const std::optional<std::size_t> point = m_cursor.point();
    setMarker(place);
    flyTo(place, radius, point ? towardsEye(*m_cursor.plan(), *point) : std::nullopt);
}

} // namespace corbel::studio
