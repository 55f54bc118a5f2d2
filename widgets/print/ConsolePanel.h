#pragma once

#include <QFrame>

namespace corbel::studio {

class Printer;

/// The controller's messages, and a line to type in, which is locked while a print needs the
/// machine.
class ConsolePanel : public QFrame {
    Q_OBJECT

public:
    explicit ConsolePanel(Printer& printer);
};

} // namespace corbel::studio
