#include "widgets/viewport/ViewControls.h"

#include "core/plan/planner/Plan.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Quantities.h"
#include "widgets/viewport/BedActor.h"
#include "widgets/viewport/OrbitView.h"

#include <QEvent>
#include <QMenu>

namespace corbel::studio {

CameraBar::CameraBar(OrbitView& view)
{
    setFloating(this, "card");
    auto* fit = new QAction(themedIcon("fit"), tr("Fit the part into the view"), this);
    fit->setObjectName("fit");
    fit->setShortcut(Qt::Key_F);
    connect(fit, &QAction::triggered, &view, &OrbitView::fit);
    addAction(fit);

    using enum OrbitView::Viewpoint;
    auto* menu = new QMenu(tr("Look from a standard side"), this);
    menu->setIcon(themedIcon("eye"));
    for (const auto& [viewpoint, text] : {std::pair{Corner, tr("From a corner")},
                                          {Top, tr("From above")},
                                          {Front, tr("From the front")},
                                          {Side, tr("From the right")},
                                          {Back, tr("From behind")},
                                          {Left, tr("From the left")}}) {
        QAction* action =
            menu->addAction(text, &view, [&view, from = viewpoint] { view.lookFrom(from); });
        action->setShortcut(Qt::Key_0 + static_cast<int>(viewpoint));
    }
    addAction(menu->menuAction());
    connect(&view, &OrbitView::flatChanged, menu, &QMenu::setDisabled);
    makeColumn(this, 3, 2, {makeToolButton(fit), makeToolButton(menu->menuAction())});
}

void CameraBar::addTool(QAction* action)
{
    addAction(action);
    layout()->addWidget(makeToolButton(action));
}

ChoiceBar::ChoiceBar(QWidget& view) : m_view(view)
{
    setFloating(this, "card");
    makeRow(this, 3, 2);
    view.installEventFilter(this);
}

void ChoiceBar::addChoice(QAction* action)
{
    action->setIconText(" " + action->text());
    action->setToolTip(tr("%1: %2").arg(action->text(), action->toolTip()));
    layout()->addWidget(makeToolButton(action, Qt::ToolButtonTextBesideIcon));
    connect(action, &QAction::toggled, this, &ChoiceBar::fitToView);
}

bool ChoiceBar::eventFilter(QObject*, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        fitToView();
    return false;
}

/// Words go from the right, and never from a choice of several that is made.
void ChoiceBar::fitToView()
{
    constexpr int edges = 150; // for what floats at the view's sides
    const QList<QToolButton*> buttons = findChildren<QToolButton*>();
    for (QToolButton* button : buttons)
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    for (auto i = buttons.size();
         i-- > 0 && layout()->sizeHint().width() > m_view.width() - edges;) {
        if (!buttons[i]->isChecked() || !buttons[i]->defaultAction()->actionGroup())
            buttons[i]->setToolButtonStyle(Qt::ToolButtonIconOnly);
    }
}

EvidenceLine::EvidenceLine() : m_text(makeParagraph({}, TextStyle::Small))
{
    setObjectName("footer");
    QHBoxLayout* row =
        makeRow(this, 0, 8, {new IconLabel(themedIcon("note", Tone::Muted), 15), m_text});
    row->setContentsMargins(12, 0, 12, 0);
    setFixedHeight(2 * m_text->fontMetrics().height() + 12);
    setPlan(nullptr);
}

void EvidenceLine::setPlan(const Plan* plan)
{
    const QString mouse = tr("Drag to turn the view, drag with the right button to pan, and scroll "
                             "to zoom.");
    if (!plan) {
        m_text->setText(mouse);
        return;
    }
    m_text->setText(tr("%1 The grain and the soft edges are cosmetic. Grid: %2.")
                        .arg(plan->predictor->evidence(),
                             displayLength(BedActor::gridStep(plan->settings.machine), 0)));
    setTip(this, m_text->text() + "\n" + mouse);
}

} // namespace corbel::studio
