#pragma once

#include "core/printing/protocol/ByHand.h"

#include <QFrame>
#include <QTimer>

#include <functional>

class QButtonGroup;
class QPushButton;

// The controls that move the machine and run the pump outside a print. All suit gloves.

namespace corbel::studio {

class Printer;

/// Can be clicked while the machine is free, and its link can do such things.
QPushButton* makeHandButton(Printer& printer, const char* name, const QString& text,
                            const HandRequest& request);

/// Shown on a link that cannot do it: how it is done at the pendant.
QWidget* makePendantHint(const Printer& printer, HandRequest::Kind kind);

/// Keeps a request alive for as long as something is held.
class Holding : public QObject {
public:
    Holding(Printer& printer, QWidget* owner);

    /// It ends too if the owner is hidden, or the window loses the keyboard.
    void begin(const HandRequest& request, std::function<bool()> isHeld);
    void end();

private:
    Printer& m_printer;
    HandRequest m_request;
    std::function<bool()> m_isHeld;
    QTimer m_timer;
};

/// Runs the pump while its button is held, or for a volume.
class PumpPad : public QWidget {
    Q_OBJECT

public:
    explicit PumpPad(Printer& printer);
};

/// Jogs by its buttons, and by the arrow and page keys.
class JogPad : public QFrame {
    Q_OBJECT

public:
    explicit JogPad(Printer& printer);

    /// While the origin is being found.
    void setBeyondBed(bool beyond) { m_beyondBed = beyond; }

private:
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void go(Vec3 direction, std::function<bool()> isHeld);

    Printer& m_printer;
    Holding m_holding;
    QButtonGroup* m_steps; ///< By their lengths in 0.1 mm; 0 is for as long as it is held.
    bool m_beyondBed = false;
};

} // namespace corbel::studio
