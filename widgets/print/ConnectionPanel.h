#pragma once

#include <QWidget>

class QComboBox;
class QPushButton;

namespace corbel::studio {

class Printer;

/// Chooses between the virtual printer and a real machine, and connects to the latter.
class ConnectionPanel : public QWidget {
    Q_OBJECT

public:
    explicit ConnectionPanel(Printer& printer);

private:
    QComboBox* makeLinkBox(const QString& name, const QString& tip);
    void listLinks();
    void toggleConnection();
    void refresh();

    Printer& m_printer;
    QComboBox* m_kind;
    QWidget* m_machine;
    QComboBox* m_nozzle;
    QComboBox* m_motion;
    QPushButton* m_connect;
    QPushButton* m_search;
};

} // namespace corbel::studio
