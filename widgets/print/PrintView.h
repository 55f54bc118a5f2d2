#pragma once

#include "widgets/viewport/PartView.h"

#include <QElapsedTimer>

class QAction;
class QPushButton;

namespace corbel::studio {

class Banner;
class JogPad;
class Printer;

/// The part as it grows, with the nozzle over it and whatever the operator should know.
class PrintView : public PartView {
    Q_OBJECT

public:
    explicit PrintView(Printer& printer);

    /// Shows or hides the jog pad, as a step of the work wants it.
    void offerJogging(bool shown, bool beyondBed);

    /// Stays until it is closed or replaced.
    void showMessage(Warning::Level level, const QString& message);

private:
    QLayout* makeHandPanels();
    QString clockWarnings() const;
    void followStatus();
    void showProgress();

    Printer& m_printer;
    JogPad* m_jogPad;
    QPushButton* m_jogging;
    Banner* m_earlier;
    Banner* m_alarm;
    Banner* m_simulated;
    Banner* m_fault;
    Banner* m_instruction;
    Banner* m_notice;
    Banner* m_message;
    QAction* m_follow;
    QElapsedTimer m_sinceFrame;
};

} // namespace corbel::studio
