#pragma once

#include <QWidget>

#include <vector>

class QLabel;

namespace corbel::studio {

class IconLabel;
class Printer;

/// What is checked before a print. A check that has not passed says why.
class ReadinessList : public QWidget {
    Q_OBJECT

public:
    explicit ReadinessList(const Printer& printer);

private:
    struct Row {
        IconLabel* icon;
        QLabel* label;
        QLabel* detail;
        QString shown; ///< Changes whenever the row has to.
    };

    Row makeCheckRow(const QString& key);
    void refresh();

    const Printer& m_printer;
    std::vector<Row> m_rows;
};

} // namespace corbel::studio
