#pragma once

#include "core/foundation/settings/Profile.h"
#include "widgets/controls/BackgroundTask.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QPushButton;

namespace corbel::studio {

class Banner;
class Fields;
class Workpiece;

/// Makes a profile for a new machine in two steps: what it is, and then its figures, which are read
/// from its controller where that can be done.
class PrinterWizard : public QDialog {
    Q_OBJECT

public:
    /// Opens one, and returns at once. The new printer is taken into use.
    static void openFor(Workpiece& workpiece, QWidget* parent);

private:
    PrinterWizard(Workpiece& workpiece, QWidget* parent);

    void goOn();
    void showFigures(const QStringList& read);
    void showStep(bool second);
    void save();

    Workpiece& m_workpiece;
    Profile m_printer;
    QWidget* m_first;
    QLineEdit* m_name;
    Fields* m_kinds;
    QLineEdit* m_link;
    QLabel* m_story;
    Fields* m_figures;
    Banner* m_error;
    QPushButton* m_back;
    QPushButton* m_next;
    BackgroundTask m_reading;
};

} // namespace corbel::studio
