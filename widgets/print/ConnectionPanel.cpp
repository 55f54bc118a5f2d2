#include "widgets/print/ConnectionPanel.h"

#include "core/plan/planner/Plan.h"
#include "core/printing/protocol/Ports.h"
#include "widgets/controls/Controls.h"
#include "widgets/print/Printer.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSettings>

namespace corbel::studio {

ConnectionPanel::ConnectionPanel(Printer& printer)
    : m_printer(printer), m_kind(makeComboBox()), m_machine(new QWidget),
      m_nozzle(
          makeLinkBox("nozzleLink", tr("The nozzle's PLC: modbus-rtu:PORT?baud=19200&parity=none, "
                                       "or modbus-tcp:HOST:PORT."))),
      m_motion(makeLinkBox("motionLink", tr("The robot or gantry: kvp:HOST:PORT, rsi:ADDRESS:PORT, "
                                            "grbl:PORT, marlin:PORT or linuxcnc:."))),
      m_connect(makeLargeButton({})), m_search(makeLargeButton(tr("Find ports")))
{
    m_kind->setObjectName("printerKind");
    m_kind->setAccessibleName(tr("Print on"));
    m_kind->addItems({tr("Virtual printer (simulated)"), tr("Real machine")});
    m_kind->setStyleSheet("QComboBox { min-height: 36px }");
    m_connect->setObjectName("connect");
    setTip(m_search, tr("Lists this computer's serial ports anew."));

    auto* grid = new QGridLayout(m_machine);
    grid->setContentsMargins({});
    grid->setSpacing(6);
    grid->addWidget(makeLabel(tr("Nozzle")), 0, 0);
    grid->addWidget(m_nozzle, 0, 1);
    grid->addWidget(makeLabel(tr("Machine")), 1, 0);
    grid->addWidget(m_motion, 1, 1);
    grid->addLayout(makeRow(nullptr, 0, 6, {m_search, m_connect}), 2, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    makeColumn(this, 0, 6, {makeLabel(tr("Print on"), TextStyle::Heading), m_kind, m_machine});

    connect(m_kind, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_printer.setVirtual(index == 0);
        if (!m_printer.isVirtual())
            listLinks();
    });
    connect(m_search, &QPushButton::clicked, this, &ConnectionPanel::listLinks);
    connect(m_connect, &QPushButton::clicked, this, &ConnectionPanel::toggleConnection);
    connect(&printer, &Printer::changed, this, &ConnectionPanel::refresh);
    refresh();
}

QComboBox* ConnectionPanel::makeLinkBox(const QString& name, const QString& tip)
{
    QComboBox* box = makeComboBox();
    box->setObjectName(name);
    box->setEditable(true);
    box->setStyleSheet("QComboBox { min-height: 36px }");
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setCompleter(nullptr);
    box->lineEdit()->setPlaceholderText(tr("Choose or type a link"));
    box->setEditText(QSettings().value("links/" + name).toString());
    setTip(box, tip);
    return box;
}

/// Offers the links, and chooses none: a guess could reach the wrong device.
void ConnectionPanel::listLinks()
{
    const QString nozzle = m_nozzle->currentText();
    const QString motion = m_motion->currentText();
    m_nozzle->clear();
    m_motion->clear();

    const bool marlin =
        m_printer.plan() && m_printer.plan()->settings.machine.dialect == Dialect::Marlin;
    const auto offer = [](QComboBox* box, const QString& link, const QString& tip) {
        box->addItem(link);
        box->setItemData(box->count() - 1, tip, Qt::ToolTipRole);
    };
    for (const SerialPort& port : serialPorts()) {
        offer(m_nozzle, "modbus-rtu:" + port.path, port.description);
        offer(m_motion, (marlin ? "marlin:" : "grbl:") + port.path, port.description);
    }
    offer(m_motion, "linuxcnc:", tr("LinuxCNC on this computer."));
    const QString network = tr("Put the device's own address in.");
    offer(m_nozzle, "modbus-tcp:127.0.0.1:502", network);
    offer(m_motion, "kvp:127.0.0.1:7000", network);
    offer(m_motion, "rsi:127.0.0.1:49152", network);

    for (const auto& [box, text] : {std::pair{m_nozzle, nozzle}, {m_motion, motion}}) {
        box->setCurrentIndex(box->findText(text));
        box->setEditText(text);
    }
}

void ConnectionPanel::toggleConnection()
{
    if (m_printer.session()) {
        m_printer.disconnectMachine();
        return;
    }
    m_printer.connectTo({m_nozzle->currentText().trimmed(), m_motion->currentText().trimmed()});
    if (m_printer.session())
        for (const QComboBox* box : {m_nozzle, m_motion})
            QSettings().setValue("links/" + box->objectName(), box->currentText().trimmed());
}

void ConnectionPanel::refresh()
{
    const bool connected = m_printer.session() != nullptr;
    m_machine->setVisible(!m_printer.isVirtual());
    const bool plateless = m_printer.plan() && m_printer.plan()->nozzle->traits.plates == 0;
    m_nozzle->lineEdit()->setPlaceholderText(plateless ? tr("None on a gantry")
                                                       : tr("Choose or type a link"));
    for (QWidget* editor : QWidgetList{m_nozzle, m_motion, m_search})
        editor->setEnabled(!connected);
    m_connect->setText(connected ? tr("Disconnect") : tr("Connect"));
    setLook(m_connect, connected ? "" : "primary");
}

} // namespace corbel::studio
