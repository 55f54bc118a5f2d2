#pragma once

#include <QWidget>

namespace corbel::studio {

class Workpiece;

/// What the plan adds up to. Greyed while a newer plan is on its way.
class TotalsPanel : public QWidget {
    Q_OBJECT

public:
    explicit TotalsPanel(const Workpiece& workpiece);
};

} // namespace corbel::studio
