#pragma once

#include <QFrame>

namespace corbel::studio {

class Printer;

/// The state of a print and its figures, large enough to be read from the machine.
class ProgressStrip : public QFrame {
    Q_OBJECT

public:
    explicit ProgressStrip(const Printer& printer);
};

} // namespace corbel::studio
