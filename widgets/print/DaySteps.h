#pragma once

#include <QWidget>

#include <vector>

class QPushButton;

namespace corbel::studio {

class Printer;

/// The work before and after a print, in its order. One step is open at a time, and the next opens
/// as it is done. None but the first can bar a print.
class DaySteps : public QWidget {
    Q_OBJECT

public:
    /// `connection` is what the first step shows.
    DaySteps(Printer& printer, QWidget* connection);

signals:
    /// A step has opened, which may need the nozzle to be jogged.
    void opened(bool jogs, bool beyondBed);

private:
    enum Step { Connect, Home, Origin, Height, Trace, Prime, Print, Wash, None };

    struct Row {
        QPushButton* head = nullptr;
        QWidget* body = nullptr;
        QString title;
        bool done = false;
        QString shown = {}; ///< Changes whenever the head has to.
    };

    void add(const char* name, const QString& title, const QString& advice,
             const QWidgetList& controls);
    QWidgetList makeHeightControls();
    QPushButton* makeDoneButton(const char* name, const QString& text, Step step);
    void open(Step step);
    void finish(Step step);
    void takeHandWork();
    void refresh();

    Printer& m_printer;
    std::vector<Row> m_rows;
    Step m_open = None;
    bool m_printed = false;
};

} // namespace corbel::studio
