#pragma once

#include <QFrame>

namespace corbel::studio {

class Printer;

/// The state of a print and its figures, large enough to be read from the machine.
class ProgressStrip : public QFrame {
    Q_OBJECT

public:
    explicit ProgressStrip(const Printer& printer);

private:
    QLayout* makeClocks();

    const Printer& m_printer;
};

} // namespace corbel::studio
