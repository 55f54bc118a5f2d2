#pragma once

#include <QWidget>

// The controls of the Print workspace that act on the printer at once. All suit gloves.

namespace corbel::studio {

class Printer;

/// The plates as they stand and as they are commanded; between prints, jog and rinse.
class PlatesPanel : public QWidget {
    Q_OBJECT

public:
    explicit PlatesPanel(Printer& printer);
};

/// Tells the worker how the real flow differs from the planned one.
class FlowTrim : public QWidget {
    Q_OBJECT

public:
    explicit FlowTrim(Printer& printer);
};

/// How much faster than life the virtual printer runs.
class SpeedupBar : public QWidget {
    Q_OBJECT

public:
    explicit SpeedupBar(Printer& printer);
};

} // namespace corbel::studio
