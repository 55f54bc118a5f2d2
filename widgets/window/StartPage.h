#pragma once

#include <QFrame>

namespace corbel::studio {

class Workpiece;

/// What the window shows until a model is open: how to open one, and the samples.
class StartPage : public QFrame {
    Q_OBJECT

public:
    explicit StartPage(Workpiece& workpiece);

signals:
    void openWanted();
};

} // namespace corbel::studio
