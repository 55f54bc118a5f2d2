#pragma once

#include <QWidget>

#include <functional>
#include <vector>

// The controls of the Print workspace that act on the printer at once. All suit gloves.

class QLabel;

namespace corbel::studio {

class Printer;

/// The plates as they stand and as they are commanded; between prints, jog and rinse.
class PlatesPanel : public QWidget {
    Q_OBJECT

public:
    explicit PlatesPanel(Printer& printer);
};

/// Chooses among a few values with two large buttons, which are named NAMEDown and NAMEUp.
class ListStepper : public QWidget {
    Q_OBJECT

public:
    ListStepper(const QString& name, std::vector<double> values, double first,
                const std::function<QString(double)>& display);

    double value() const { return m_values[m_chosen]; }

    /// To the lowest.
    void reset() { choose(0); }

private:
    void choose(std::ptrdiff_t index);

    std::function<QString(double)> m_display;
    QLabel* m_shown;
    std::vector<double> m_values;
    std::size_t m_chosen = 0;
};

/// Changes the speed, the pump and the nozzle's height, where Corbel can, and tells the bead model
/// what really flows.
class FlowControls : public QWidget {
    Q_OBJECT

public:
    explicit FlowControls(Printer& printer);
};

/// How much faster than life the virtual printer runs.
class SpeedupBar : public QWidget {
    Q_OBJECT

public:
    explicit SpeedupBar(Printer& printer);
};

} // namespace corbel::studio
