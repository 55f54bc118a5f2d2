#include "widgets/design/Toolbox.h"

#include "core/model/import/Model.h"
#include "core/model/placement/FloorPlan.h"
#include "widgets/controls/Controls.h"
#include "widgets/design/BarTool.h"
#include "widgets/design/BodyList.h"
#include "widgets/design/OpeningTool.h"
#include "widgets/design/RobotTool.h"
#include "widgets/design/SettingsForm.h"
#include "widgets/document/Workpiece.h"

#include <QActionGroup>

namespace corbel::studio {

Toolbox::Toolbox(Workpiece& workpiece, QObject* parent)
    : QObject(parent), m_workpiece(workpiece), m_tools(new QActionGroup(this)),
      m_bar(makeFrame("card")), m_card(makeFrame("card")), m_bars(new BarTool(workpiece)),
      m_bodies(new BodyList(workpiece)), m_openings(new OpeningTool(workpiece)),
      m_robot(new RobotTool(workpiece))
{
    m_tools->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    makeColumn(m_bar, 3, 2);
    makeColumn(m_card, 12, 0);
    m_card->setFixedWidth(24 * m_card->fontInfo().pixelSize());
    m_card->hide();

    addTool(Tool::Move, "move", tr("Move"), tr("Drag the part along the bed, or type how far."),
            {makeForm({"model.move_x", "model.move_y"})});
    addTool(Tool::Turn, "turn", tr("Turn and lay flat"), {},
            {makeForm({"model.rotate_x", "model.rotate_y", "model.rotate_z"}), makeQuarterTurns(),
             makeForm({"model.lay_flat", "model.up"})});
    addTool(Tool::Scale, "scale", tr("Scale"), {}, {makeForm({"model.scale", "model.units"})});
    QAction* bodies = addTool(Tool::Bodies, "bodies", tr("Bodies to print"), {},
                              {m_bodies, makeForm({"model.wall_layers", "model.from_z",
                                                   "model.to_z", "model.anchor", "model.kind"})});
    addTool(Tool::Seam, "seam", tr("Seam"), tr("Click the part where the seam should run."),
            {makeForm({"slicing.seam"})});
    addTool(Tool::Bars, "bars", tr("Reinforcing bars"), {}, {m_bars});
    QAction* openings =
        addTool(Tool::Openings, "door", tr("Doors and windows"),
                tr("Click a wall where the middle of one should be."), {m_openings});
    QWidget* openingsButton = m_bar->layout()->itemAt(m_bar->layout()->count() - 1)->widget();
    openingsButton->hide();
    connect(&workpiece, &Workpiece::sceneChanged, this, [this, openings, openingsButton] {
        openingsButton->setVisible(m_workpiece.isBuilding());
        openings->setChecked(openings->isChecked() && m_workpiece.isBuilding());
    });
    QAction* robot = addTool(Tool::Robot, "joints", tr("The robot's reach"), {},
                             {m_robot, makeForm({"machine.obstacles"})});
    QWidget* robotButton = m_bar->layout()->itemAt(m_bar->layout()->count() - 1)->widget();
    robotButton->hide();
    connect(&workpiece, &Workpiece::sceneChanged, this, [this, robot, robotButton] {
        if (const auto& plan = m_workpiece.scene().plan) {
            robotButton->setVisible(plan->robot != nullptr);
            robot->setChecked(robot->isChecked() && plan->robot);
        }
    });
    // A floor plan's walls are chosen by the drawing's layers.
    connect(&workpiece, &Workpiece::settingsChanged, this, [this] {
        const auto& model = m_workpiece.model();
        m_bodies->setVisible(model && !model->bodies.empty() &&
                             !readsWalls(*model, m_workpiece.settings().model));
    });

    connect(&workpiece, &Workpiece::opened, this, [this, bodies] {
        putDown();
        const auto count = static_cast<int>(m_workpiece.model()->bodies.size());
        bodies->setToolTip(count > 1 ? tr("Bodies to print: the model has %1").arg(count)
                                     : bodies->text());
    });
}

Toolbox::Tool Toolbox::tool() const
{
    for (const QAction* action : m_tools->actions())
        if (action->isChecked())
            return static_cast<Tool>(action->data().toInt());
    return Tool::None;
}

void Toolbox::putDown()
{
    if (QAction* action = m_tools->checkedAction())
        action->setChecked(false);
}

QAction* Toolbox::addTool(Tool tool, const char* icon, const QString& title, const QString& hint,
                          const QList<QWidget*>& contents)
{
    QAction* action = m_tools->addAction(themedIcon(icon), title);
    action->setObjectName(QString(icon) + "Tool");
    action->setCheckable(true);
    action->setData(static_cast<int>(tool));
    action->setShortcut(tool == Tool::Move    ? QKeySequence(Qt::Key_M)
                        : tool == Tool::Turn  ? QKeySequence(Qt::Key_R)
                        : tool == Tool::Scale ? QKeySequence(Qt::Key_S)
                                              : QKeySequence());
    m_bar->layout()->addWidget(makeToolButton(action));

    auto* page = new QWidget;
    QWidgetList rows{makeLabel(title, TextStyle::Strong)};
    if (!hint.isEmpty())
        rows << makeParagraph(hint, TextStyle::Muted);
    makeColumn(page, 0, 7, rows + contents);
    page->hide();
    m_card->layout()->addWidget(page);
    connect(action, &QAction::toggled, this, [this, page](bool checked) {
        page->setVisible(checked);
        m_card->setVisible(this->tool() != Tool::None);
        emit toolChanged();
    });
    return action;
}

QWidget* Toolbox::makeForm(const QStringList& keys)
{
    std::vector<Setting> settings;
    std::ranges::transform(keys, std::back_inserter(settings), findSetting);
    return new SettingsForm(m_workpiece, settings);
}

QWidget* Toolbox::makeQuarterTurns()
{
    auto* row = new QWidget;
    QHBoxLayout* layout = makeRow(row, 0, 5);
    for (const auto& [text, member] : {std::pair{tr("X +90°"), &ModelSettings::rotateX},
                                       {tr("Y +90°"), &ModelSettings::rotateY},
                                       {tr("Z +90°"), &ModelSettings::rotateZ}}) {
        QPushButton* button = makeButton(text);
        connect(button, &QPushButton::clicked, this, [this, angle = member] {
            Settings settings = m_workpiece.settings();
            settings.model.*angle = std::fmod(settings.model.*angle + 90, 360);
            m_workpiece.setSettings(settings);
        });
        layout->addWidget(button);
    }
    return row;
}

} // namespace corbel::studio
