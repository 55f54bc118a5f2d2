#include "widgets/design/Notices.h"

#include "core/foundation/settings/Setting.h"
#include "widgets/controls/Banner.h"
#include "widgets/controls/ProgressCard.h"
#include "widgets/design/HouseOffer.h"
#include "widgets/document/ProjectKeeper.h"
#include "widgets/document/ProjectNotices.h"
#include "widgets/document/Workpiece.h"

#include <QDeadlineTimer>

namespace corbel::studio {

Notices::Notices(Workpiece& workpiece, ProjectKeeper& keeper)
    : m_workpiece(workpiece), m_error(new Banner)
{
    m_error->setObjectName("error");
    m_error->makeClosable();
    QVBoxLayout* column = makeColumn(this, 0, 8);
    for (QWidget* notice :
         QWidgetList{m_error, makeStateBanner(), makeUnitsBanner(), new HouseOffer(workpiece),
                     makeProgress(), new ProjectNotices(workpiece, keeper)})
        column->addWidget(notice, 0, Qt::AlignHCenter);

    connect(&workpiece, &Workpiece::refused, this, &Notices::showError);
    connect(&keeper, &ProjectKeeper::startedNew, this, &Notices::showError);
    connect(&workpiece, &Workpiece::opened, this, [this] { showError({}); });
}

void Notices::showError(const QString& message)
{
    m_error->setMessage(Warning::Level::Problem, {});
    m_error->setMessage(Warning::Level::Problem, message);
}

QWidget* Notices::makeProgress()
{
    auto* card = new ProgressCard;
    connect(card, &ProgressCard::cancelWanted, &m_workpiece, &Workpiece::cancel);
    connect(&m_workpiece, &Workpiece::stateChanged, card,
            [this, card] { card->setVisible(m_workpiece.busy()); });
    // Each step redraws the window, which without a graphics card takes as long as a quick plan.
    connect(&m_workpiece, &Workpiece::progressed, card,
            [card, quiet = QDeadlineTimer()](const QString& stage, double done) mutable {
                constexpr int quietTime = 300; // ms
                if (done > 0 && !quiet.hasExpired())
                    return;
                if (done == 0)
                    quiet.setRemainingTime(quietTime);
                card->setProgress(stage, done);
            });
    return card;
}

Banner* Notices::makeStateBanner()
{
    auto* banner = new Banner;
    banner->setObjectName("planFailure");
    QPushButton* again = banner->addButton(tr("Plan again"), [this] { m_workpiece.plan(); });
    again->setObjectName("planAgain");
    connect(&m_workpiece, &Workpiece::stateChanged, banner, [this, banner, again] {
        const Workpiece::State state = m_workpiece.state();
        again->setVisible(state == Workpiece::State::Cancelled);
        // A floor plan that has yet to be read as one is nothing to be alarmed at.
        const bool awaitsWalls = m_workpiece.isBuilding() &&
                                 !m_workpiece.model()->noOutline.isEmpty() &&
                                 m_workpiece.settings().model.lines != LineUse::Walls;
        if (state == Workpiece::State::Cancelled)
            banner->setMessage(Warning::Level::Note, tr("Planning was cancelled."));
        else
            banner->setMessage(awaitsWalls ? Warning::Level::Note : Warning::Level::Problem,
                               state == Workpiece::State::Failed ? m_workpiece.failure()
                                                                 : QString());
    });
    return banner;
}

Banner* Notices::makeUnitsBanner()
{
    auto* banner = new Banner;
    banner->setObjectName("unitsGuess");
    banner->makeClosable();
    const Setting units = findSetting("model.units");
    for (const Setting::Choice& choice : units.choices) {
        if (choice.key == "auto")
            continue;
        banner
            ->addButton(choice.label, [this, units, choice] { m_workpiece.set(units, choice.key); })
            ->setObjectName("units." + choice.key);
    }
    connect(&m_workpiece, &Workpiece::sceneChanged, banner, [this, banner] {
        const std::vector<Warning> warnings = m_workpiece.warnings();
        const auto guess = std::ranges::find(warnings, "units_guessed", &Warning::code);
        banner->setMessage(Warning::Level::Note,
                           guess == warnings.end() ? QString() : guess->message);
    });
    return banner;
}

} // namespace corbel::studio
