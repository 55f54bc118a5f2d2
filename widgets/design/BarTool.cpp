#include "widgets/design/BarTool.h"

#include "core/path/toolpath/Bars.h"
#include "widgets/controls/Controls.h"
#include "widgets/design/SettingsForm.h"
#include "widgets/document/Workpiece.h"

#include <QComboBox>
#include <QDoubleSpinBox>

namespace corbel::studio {

BarTool::BarTool(Workpiece& workpiece)
    : m_workpiece(workpiece), m_kind(makeComboBox()), m_diameter(new QDoubleSpinBox),
      m_hint(makeParagraph({}, TextStyle::Muted))
{
    m_kind->setObjectName("barKind");
    m_kind->addItems({tr("Upright"), tr("Horizontal")});
    setTip(m_kind, tr("An upright bar stands on the bed from the start. A horizontal one is laid "
                      "on the layer that you click."));
    m_diameter->setObjectName("barDiameter");
    m_diameter->setRange(1, 100);
    m_diameter->setDecimals(0);
    m_diameter->setValue(8);
    m_diameter->setPrefix("Ø ");
    m_diameter->setSuffix(" " + tr("mm"));
    setTip(m_diameter, tr("The diameter of the next bar."));

    QVBoxLayout* column = makeColumn(this, 0, 7, {m_hint});
    QHBoxLayout* row = makeRow(nullptr, 0, 6, {m_kind, m_diameter});
    row->setStretchFactor(m_kind, 1);
    column->addLayout(row);
    column->addWidget(new SettingsForm(workpiece, {findSetting("reinforcement.bars"),
                                                   findSetting("reinforcement.gap"),
                                                   findSetting("nozzle.wall")}));
    connect(m_kind, &QComboBox::currentIndexChanged, this, [this] { setStart({}); });
    setStart({});
}

void BarTool::hideEvent(QHideEvent*)
{
    setStart({});
}

void BarTool::setStart(std::optional<Vec3> start)
{
    m_start = start;
    m_hint->setText(
        m_kind->currentIndex() == 0 ? tr("Click the part where a bar should stand.")
        : m_start
            ? tr("Now click the bar's other end.")
            : tr("Show the layers up to the one that the bar should lie on, and click one end."));
}

void BarTool::placeAt(std::size_t point, Vec3 clicked)
{
    const Plan& plan = *m_workpiece.scene().plan;
    const PathPoint& bead = plan.points()[point];
    const Box& part = plan.part->bounds;

    // A bar belongs inside: a click on a face goes to the back of its bead.
    Vec2 place = clicked.xy();
    if (clicked.z < bead.position.z - 1 && bead.faces != Faces::None) {
        const Vec2 left = leftOf(directionOf(bead.yaw));
        const double aside =
            bead.faces == Faces::Both ? 0 : (bead.faces == Faces::Left ? -0.5 : 0.5) * bead.width;
        place = place + left * (aside - dot(place - bead.position.xy(), left));
    }
    const Vec2 offset = place - part.centre().xy();
    place = part.centre().xy() + Vec2{std::round(offset.x), std::round(offset.y)};

    Bar bar{atHeight(place, 0), atHeight(place, part.max.z), m_diameter->value()};
    if (m_kind->currentIndex() == 1) {
        if (!m_start || m_start->xy() == place) {
            setStart(atHeight(place, plan.sliceOf(bead.layer).top + bar.diameter / 2));
            return;
        }
        bar.from = *m_start;
        bar.to = atHeight(place, m_start->z);
        setStart({});
    }
    Settings settings = m_workpiece.settings();
    QString& bars = settings.reinforcement.bars;
    bars = (bars.trimmed() + u'\n' + lineOf(bar, part)).trimmed();
    m_workpiece.setSettings(settings);
}

} // namespace corbel::studio
