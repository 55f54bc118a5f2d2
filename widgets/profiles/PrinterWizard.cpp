#include "widgets/profiles/PrinterWizard.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/settings/Setting.h"
#include "core/nozzles/kinds/NozzleKinds.h"
#include "core/printing/session/MachineCheck.h"
#include "core/printing/session/NewPrinter.h"
#include "widgets/controls/Banner.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Fields.h"
#include "widgets/document/Workpiece.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace corbel::studio {

namespace {

constexpr std::array askedFigures{
    "machine.size_x",    "machine.size_y",       "machine.size_z",
    "machine.max_speed", "machine.travel_speed", "machine.acceleration",
    "machine.yaw_rate",  "nozzle.diameter",      "program.pump_full_rate"};

} // namespace

void PrinterWizard::openFor(Workpiece& workpiece, QWidget* parent)
{
    auto* wizard = new PrinterWizard(workpiece, parent->window());
    wizard->setAttribute(Qt::WA_DeleteOnClose);
    wizard->open();
}

PrinterWizard::PrinterWizard(Workpiece& workpiece, QWidget* parent)
    : QDialog(parent), m_workpiece(workpiece), m_first(new QWidget),
      m_name(new QLineEdit("my-printer")), m_kinds(new Fields), m_link(new QLineEdit),
      m_story(makeParagraph({}, TextStyle::Muted)), m_figures(new Fields), m_error(new Banner),
      m_back(makeButton(tr("Back"))), m_next(makeButton({}, "primary"))
{
    setObjectName("printerWizard");
    setWindowTitle(tr("A new printer"));
    m_name->setObjectName("printerName");
    m_link->setObjectName("wizardLink");
    m_link->setPlaceholderText(tr("grbl:PORT, marlin:PORT or linuxcnc:"));
    m_next->setObjectName("wizardNext");
    m_next->setDefault(true);
    m_story->setMinimumWidth(420);
    m_kinds->add(findSetting("machine.dialect"), "grblhal");
    const auto ofNozzle = [](const char* key) {
        Setting setting = findSetting(key);
        if (setting.group() == "nozzle")
            setting.label = groupLabel("nozzle") + ": " + setting.label;
        return setting;
    };
    m_kinds->add(ofNozzle("nozzle.kind"), "round");
    for (const char* key : askedFigures)
        m_figures->add(ofNozzle(key), findSetting(key).get({}));
    makeColumn(m_first, 0, 6,
               {makeLabel(tr("Name")), m_name, m_kinds,
                makeLabel(tr("Its link, to read the controller's settings")), m_link});
    QPushButton* cancel = makeButton(tr("Cancel"));
    QVBoxLayout* column = makeColumn(this, 18, 12, {m_story, m_first, m_figures, m_error});
    column->addLayout(makeRow(nullptr, 0, 8, {cancel, nullptr, m_back, m_next}));
    column->setSizeConstraint(QLayout::SetFixedSize);

    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_back, &QPushButton::clicked, this, [this] { showStep(false); });
    connect(m_next, &QPushButton::clicked, this, [this] { m_first->isHidden() ? save() : goOn(); });
    connect(m_figures, &Fields::edited, this, [this](const QString& key) {
        m_printer.set(key, m_figures->value(key), "Entered by the user");
    });
    connect(&m_reading, &BackgroundTask::failed, this, [this](const QString& message) {
        m_error->setMessage(Warning::Level::Problem, message);
    });
    connect(&m_reading, &BackgroundTask::ended, this, [this] { m_next->setEnabled(true); });
    showStep(false);
}

void PrinterWizard::showStep(bool second)
{
    m_first->setVisible(!second);
    m_figures->setVisible(second);
    m_back->setVisible(second);
    m_next->setText(second ? tr("Save and use") : tr("Next"));
    m_error->setMessage(Warning::Level::Problem, {});
    if (!second)
        m_story->setText(tr("Say what the machine is. With a link, Corbel reads its size and "
                            "speeds; nothing moves, and nothing is changed."));
}

void PrinterWizard::goOn()
{
    const QString link = m_link->text().trimmed();
    m_next->setEnabled(false);
    m_reading.start([this, link](Task&, const BackgroundTask::Deliver& deliver) {
        deliver([this, read = link.isEmpty() ? QStringList() : readMachineFigures(link)] {
            showFigures(read);
        });
    });
}

void PrinterWizard::showFigures(const QStringList& read)
{
    const QString dialect = read.isEmpty() ? m_kinds->value("machine.dialect").toString()
                                           : read.front().section(u'=', 1);
    m_printer =
        newPrinter(m_name->text().trimmed(), dialect, m_kinds->value("nozzle.kind").toString());
    const QStringList keys = takeFigures(read, m_printer);
    Settings settings;
    m_printer.applyTo(settings);
    QStringList labels;
    for (const char* key : askedFigures) {
        const Setting setting = findSetting(key);
        m_figures->setValue(key, setting.get(settings));
        m_figures->setShown(key, usesSetting(settings.nozzle.kind, setting));
        if (keys.contains(key) && usesSetting(settings.nozzle.kind, setting))
            labels << setting.label;
    }
    showStep(true);
    m_story->setText(
        labels.isEmpty()
            ? tr("These figures are assumed. Put your machine's in.")
            : tr("Read from the controller: %1. The others are assumed: put your machine's in.")
                  .arg(labels.join(", ")));
}

void PrinterWizard::save()
{
    try {
        m_workpiece.setProfile(saveUserProfile(m_printer));
        accept();
    } catch (const Error& error) {
        m_error->setMessage(Warning::Level::Problem, error.message());
    }
}

} // namespace corbel::studio
