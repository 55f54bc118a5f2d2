#pragma once

#include "widgets/controls/BackgroundTask.h"
#include "widgets/viewport/Surface.h"

#include <QWidget>

class QLabel;

namespace corbel::studio {

class ChartView;
class Workpiece;

/// A robot's joints over the print, and where the part can stand.
class RobotTool : public QWidget {
    Q_OBJECT

public:
    explicit RobotTool(Workpiece& workpiece);

signals:
    /// Null once the tool is put down.
    void placesFound(const Surface& tiles);

private:
    void showEvent(QShowEvent*) override { survey(); }
    void hideEvent(QHideEvent*) override;
    void survey();
    void findPlace();

    Workpiece& m_workpiece;
    ChartView* m_chart;
    QLabel* m_answer;
    BackgroundTask m_surveying;
    BackgroundTask m_searching;
};

} // namespace corbel::studio
