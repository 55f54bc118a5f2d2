#pragma once

#include <QWidget>

namespace corbel::studio {

class Printer;

/// Chooses the day to print. Hidden for a plan that has no days.
class DayChooser : public QWidget {
    Q_OBJECT

public:
    explicit DayChooser(Printer& printer);
};

} // namespace corbel::studio
