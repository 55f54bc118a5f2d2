#pragma once

#include "widgets/viewport/PartView.h"

class QAction;
class QActionGroup;
class QGridLayout;
class QLabel;

namespace corbel::studio {

class ClipSlider;
class Legend;
class Notices;
class PathCursor;
class ProjectKeeper;
class Toolbox;
class Workpiece;

/// The Design workspace's view of the part, with the controls that float over it.
class DesignView : public PartView {
    Q_OBJECT

public:
    DesignView(Workpiece& workpiece, ProjectKeeper& keeper, PathCursor& cursor);

    /// What to show, and whether to compare: for a menu.
    QList<QAction*> showActions() const;

    Notices& notices() const { return *m_notices; }

    /// Marks a warning's places, and flies to the one at `index`. With none it shows the whole
    /// part.
    void showPlaces(const std::vector<Vec3>& places, std::optional<std::size_t> index);

    void showStability();

    /// In the place of the margins' colours. Null goes back to those.
    void showBuckled(const Surface& shape);

signals:
    void stabilityShown(bool shown);

    /// The user has chosen a point of the path.
    void pointChosen();

private:
    QWidget* makeShowBar();
    QWidget* makeCaption(int pane, const QString& title);
    void layOut();
    void addShortcuts();
    void followScene();
    void followShow();
    void followCursor();
    void followTool();
    void followSelection();
    void reveal(Vec3 place);
    void visit(Vec3 place);
    void click(Vec3 place);
    void drag(Vec2 by, bool finished);
    Show chosenShow() const;

    Workpiece& m_workpiece;
    PathCursor& m_cursor;
    QActionGroup* m_shows;
    QAction* m_compare;
    Toolbox* m_toolbox;
    Notices* m_notices;
    Legend* m_legend;
    ClipSlider* m_clipping = nullptr;
    QWidget* m_timeline = nullptr;
    QGridLayout* m_edges = nullptr; ///< Its first row is left to what is centred at the top.
    QWidgetList m_sliders;
    QWidgetList m_captions;
    std::array<QLabel*, 2> m_deviations{};
    bool m_highlights = false;
    Box m_fitted; ///< The part's bounds when the camera last followed it.
};

} // namespace corbel::studio
