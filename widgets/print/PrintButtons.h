#pragma once

#include <QWidget>

namespace corbel::studio {

class Printer;

/// Pause and Stop, which never move, and above them whatever leads on.
class PrintButtons : public QWidget {
    Q_OBJECT

public:
    explicit PrintButtons(Printer& printer);

signals:
    void printWanted();
    void earlierWanted(); ///< To take up a print from its journal.
    void goOnWanted();    ///< With the print that is held.
};

} // namespace corbel::studio
