#pragma once

#include <QMenu>

class QTabBar;

namespace corbel::studio {

class ManualWindow;

/// The manual, and what else explains the studio.
class HelpMenu : public QMenu {
    Q_OBJECT

public:
    HelpMenu(const QTabBar& workspaces, QWidget* window);

    /// Opens the manual at the guide to a workspace, or after those, to buildings.
    void showGuide(int workspace);

private:
    void showKeys();
    void showAbout();

    ManualWindow* m_manual = nullptr;
};

} // namespace corbel::studio
