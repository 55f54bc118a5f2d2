#pragma once

#include "widgets/controls/BackgroundTask.h"
#include "widgets/print/Printer.h"

#include <QStackedWidget>

namespace corbel::studio {

class EvidenceLine;
class HeldPanel;
class PrintView;
class ProjectKeeper;
class Workpiece;

/// Where a plan is printed. A print keeps the plan that it began with, whatever Design does.
class PrintWorkspace : public QStackedWidget {
    Q_OBJECT

public:
    PrintWorkspace(const Workpiece& workpiece, const ProjectKeeper& keeper);
    ~PrintWorkspace() override;

    Printer& printer() { return m_printer; }

    /// Takes up the workpiece's plan, unless a print is under way.
    void loadPlan();

    /// Asks first if a print is under way, and stops it if the user agrees.
    bool agreesToClose();

signals:
    void designWanted();
    void openWanted();

private:
    void showEvent(QShowEvent* event) override;

    QWidget* makeEmptyPage();
    QWidget* makeControls();
    QWidget* makeSteps();
    QWidget* makeJournalButtons();
    void printFromStart();
    void resumeEarlier();
    void addNote();
    void openReport();

    const Workpiece& m_workpiece;
    const ProjectKeeper& m_keeper;
    Printer m_printer;
    PrintView* m_view;
    HeldPanel* m_held;
    EvidenceLine* m_evidence;
    BackgroundTask m_reporting;
};

} // namespace corbel::studio
