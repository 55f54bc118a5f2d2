#pragma once

#include <QWidget>

namespace corbel::studio {

class ListStepper;
class Printer;

/// What can be done while a print is held: purging, if it is parked, and going on at another place.
class HeldPanel : public QWidget {
    Q_OBJECT

public:
    explicit HeldPanel(Printer& printer);

    /// Lets the print go on, as far back as is chosen here.
    void goOn();

private:
    Printer& m_printer;
    ListStepper* m_backUp;
};

} // namespace corbel::studio
