#pragma once

#include <QObject>

class QAction;
class QActionGroup;
class QFrame;

namespace corbel::studio {

class BarTool;
class BodyList;
class OpeningTool;
class RobotTool;
class Workpiece;

/// The tools that place the part, its seam and its reinforcement: a bar of buttons, and a card for
/// the tool in hand.
class Toolbox : public QObject {
    Q_OBJECT

public:
    enum class Tool { None, Move, Turn, Scale, Bodies, Seam, Bars, Openings, Robot };

    /// The caller puts `bar` and `card` into a layout, which then owns them.
    Toolbox(Workpiece& workpiece, QObject* parent);

    QFrame* bar() const { return m_bar; }
    QFrame* card() const { return m_card; }

    BarTool& bars() const { return *m_bars; }
    BodyList& bodies() const { return *m_bodies; }
    OpeningTool& openings() const { return *m_openings; }

    RobotTool& robot() const { return *m_robot; }
    Tool tool() const;
    void putDown();

signals:
    void toolChanged();

private:
    QAction* addTool(Tool tool, const char* icon, const QString& title, const QString& hint,
                     const QList<QWidget*>& contents);
    QWidget* makeForm(const QStringList& keys);
    QWidget* makeQuarterTurns();

    Workpiece& m_workpiece;
    QActionGroup* m_tools;
    QFrame* m_bar;
    QFrame* m_card;
    BarTool* m_bars;
    BodyList* m_bodies;
    OpeningTool* m_openings;
    RobotTool* m_robot;
};

} // namespace corbel::studio
