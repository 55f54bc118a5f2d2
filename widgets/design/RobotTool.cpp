#include "widgets/design/RobotTool.h"

#include "core/foundation/settings/Setting.h"
#include "core/output/preview/MachineMesh.h"
#include "core/plan/checks/Placing.h"
#include "widgets/controls/ChartView.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Key.h"
#include "widgets/document/Workpiece.h"

#include <QLabel>
#include <QPushButton>

namespace corbel::studio {

RobotTool::RobotTool(Workpiece& workpiece)
    : m_workpiece(workpiece), m_chart(new ChartView), m_answer(makeParagraph({}, TextStyle::Strong))
{
    m_chart->setObjectName("jointChart");
    m_chart->setFixedHeight(230);
    m_answer->hide();
    QPushButton* find = makeButton(tr("Find a place"));
    find->setObjectName("findPlace");
    setTip(find, tr("Moves and turns the part to where the robot's margins are greatest."));
    makeColumn(this, 0, 7,
               {m_chart,
                new Key(
                    Key::Shape::Patch, [] { return QColor(132, 204, 150); },
                    tr("Where the part's middle can lie")),
                find, m_answer});
    connect(find, &QPushButton::clicked, this, &RobotTool::findPlace);
    connect(&workpiece, &Workpiece::sceneChanged, this, &RobotTool::survey);
}

void RobotTool::hideEvent(QHideEvent*)
{
    m_surveying.cancel();
    emit placesFound({});
}

void RobotTool::survey()
{
    const std::shared_ptr<const Plan> plan = m_workpiece.scene().plan;
    m_answer->hide();
    if (!isVisible() || !plan || !plan->robot)
        return;
    m_surveying.start([this, plan](Task& task, const BackgroundTask::Deliver& deliver) {
        const Mesh tiles = placesMeshOf(*plan, task);
        deliver([this, chart = jointChart(*plan),
                 surface = tiles.empty() ? Surface() : surfaceOf(tiles)] {
            m_chart->setChart(chart);
            emit placesFound(surface);
        });
    });
}

void RobotTool::findPlace()
{
    const std::shared_ptr<const Plan> plan = m_workpiece.readyPlan();
    if (!plan)
        return;
    m_searching.start([this, plan](Task& task, const BackgroundTask::Deliver& deliver) {
        const Vec2 move{plan->settings.model.moveX, plan->settings.model.moveY};
        deliver([this, plan, place = corbel::findPlace(*plan, task),
                 stands = PlaceJudge(*plan).marginAt(move, 0) > 0] {
            m_answer->setText(stands ? tr("No place is better than this one.")
                                     : tr("The part can stand nowhere on this bed."));
            m_answer->setVisible(!place);
            if (!place || plan != m_workpiece.readyPlan())
                return;
            Settings settings = m_workpiece.settings();
            for (const QString& assignment : place->assignments)
                assignSetting(settings, assignment);
            m_workpiece.setSettings(settings);
        });
    });
}

} // namespace corbel::studio
