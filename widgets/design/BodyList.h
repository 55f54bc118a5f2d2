#pragma once

#include <QWidget>

class QListWidget;

namespace corbel::studio {

class Workpiece;

/// A model's bodies or IFC elements, each with a tick if it is to be printed.
class BodyList : public QWidget {
    Q_OBJECT

public:
    explicit BodyList(Workpiece& workpiece);

private:
    void fill();
    void showChoice();
    void choose(const QString& bodies);
    void chooseTicked();

    Workpiece& m_workpiece;
    QListWidget* m_list;
};

} // namespace corbel::studio
