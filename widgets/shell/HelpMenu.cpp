#include "widgets/shell/HelpMenu.h"

#include "core/foundation/base/Version.h"
#include "widgets/controls/Controls.h"
#include "widgets/shell/ManualWindow.h"

#include <QDialog>
#include <QMessageBox>
#include <QTabBar>

namespace corbel::studio {

HelpMenu::HelpMenu(const QTabBar& workspaces, QWidget* window) : QMenu(tr("&Help"), window)
{
    //: The manual is in English only: say so in the translation.
    addAction(tr("&Manual"), Qt::Key_F1, this,
              [this, &workspaces] { showGuide(workspaces.currentIndex()); });
    addAction(tr("Mouse and &keys"), Qt::SHIFT | Qt::Key_F1, this, &HelpMenu::showKeys);
    addSeparator();
    addAction(tr("&About Corbel"), this, &HelpMenu::showAbout);
}

void HelpMenu::showGuide(int workspace)
{
    if (!m_manual)
        m_manual = new ManualWindow(parentWidget());
    m_manual->show();
    m_manual->openPage("docs/guide/" +
                       QStringList{"design.md", "print.md", "lab.md", "building.md"}.at(workspace));
    m_manual->raise();
    m_manual->activateWindow();
}

void HelpMenu::showKeys()
{
    const auto named = [](const QKeySequence& first, const QKeySequence& second) {
        return first.toString(QKeySequence::NativeText) + ", " +
               second.toString(QKeySequence::NativeText);
    };
    const QList<std::pair<QString, QString>> rows{
        {tr("Drag"), tr("Turns the view")},
        {tr("Right or Shift drag"), tr("Pans")},
        {tr("Wheel"), tr("Zooms towards the pointer")},
        {tr("Click"), tr("Shows the bead there")},
        {named(Qt::Key_PageUp, Qt::Key_PageDown), tr("Shows one layer more or less")},
        {"F", tr("Fits the part into the view")},
        {"0", tr("Looks from a corner")},
        {"1, 2, 3, 4, 5", tr("Looks from above, the front, the right, behind or the left")},
        {"C", tr("Cuts the part open")},
        {"M, R, S", tr("Moves, turns or scales the part")},
        {tr("Esc"), tr("Puts the tool down, and lets the bead go")}};
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(24);
    grid->setVerticalSpacing(7);
    for (int i = 0; i < rows.size(); ++i) {
        grid->addWidget(makeLabel(rows[i].first, TextStyle::Strong), i, 0);
        grid->addWidget(makeLabel(rows[i].second), i, 1);
    }
    QDialog dialog(parentWidget());
    dialog.setWindowTitle(tr("Mouse and keys"));
    QPushButton* close = makeButton(tr("Close"));
    close->setObjectName("closeKeys");
    connect(close, &QPushButton::clicked, &dialog, &QDialog::accept);
    QVBoxLayout* column = makeColumn(&dialog, 20, 16);
    column->addLayout(grid);
    column->addLayout(makeRow(
        nullptr, 0, 8,
        {makeLabel(tr("The menus show the other keys."), TextStyle::Muted), nullptr, close}));
    column->setSizeConstraint(QLayout::SetFixedSize);
    dialog.exec();
}

void HelpMenu::showAbout()
{
    QMessageBox::about(parentWidget(), tr("About Corbel"),
                       tr("Corbel %1 plans and prints concrete with a nozzle that shapes the bead.")
                           .arg(version()));
}

} // namespace corbel::studio
