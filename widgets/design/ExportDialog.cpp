#include "widgets/design/ExportDialog.h"

#include "core/model/import/Model.h"
#include "core/plan/building/Preset.h"
#include "widgets/controls/Banner.h"
#include "widgets/document/Workpiece.h"

#include <QCheckBox>
#include <QDesktopServices>
#include <QFileDialog>
#include <QLineEdit>
#include <QProgressBar>
#include <QStandardPaths>

namespace corbel::studio {
namespace {

/// Named after the model, beside it; among the user's documents for a sample.
QString suggestedFolder(const QString& model)
{
    const QFileInfo file(model);
    const QDir parent(model.startsWith(u':')
                          ? QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)
                          : file.absolutePath());
    return QDir::toNativeSeparators(parent.filePath(file.completeBaseName() + "-plan"));
}

} // namespace

ExportDialog::ExportDialog(const Workpiece& workpiece, QWidget* parent)
    : QDialog(parent),
      m_plan(workpiece.readyPlan()), m_profiles{workpiece.profile(Profile::Kind::Printer),
                                                workpiece.profile(Profile::Kind::Material)},
      m_flatModel(workpiece.model()->flat),
      m_folder(new QLineEdit(suggestedFolder(workpiece.path()))), m_progress(new QProgressBar),
      m_result(new Banner), m_close(makeButton(tr("Close"))),
      m_export(makeButton(tr("Export"), "primary"))
{
    setWindowTitle(tr("Export"));
    m_progress->setTextVisible(false);
    m_export->setObjectName("startExport");
    m_export->setDefault(true);
    m_showFolder = m_result->addButton(tr("Open the folder"), [this] {
        QDesktopServices::openUrl(QUrl::fromLocalFile(QDir(m_folder->text()).absolutePath()));
    });
    m_choices = makeChoices();
    QVBoxLayout* column = makeColumn(this, 18, 12, {m_choices, m_progress, m_result});
    column->addLayout(makeRow(nullptr, 0, 8, {nullptr, m_close, m_export}));
    column->setSizeConstraint(QLayout::SetFixedSize);

    connect(m_export, &QPushButton::clicked, this, &ExportDialog::start);
    connect(m_close, &QPushButton::clicked, this, &ExportDialog::reject);
    connect(&m_exporting, &BackgroundTask::ended, this, &ExportDialog::showBusy);
    connect(&m_exporting, &BackgroundTask::progressed, this,
            [this](const QString&, double done) { m_progress->setValue(qRound(100 * done)); });
    connect(&m_exporting, &BackgroundTask::failed, this, [this](const QString& message) {
        m_showFolder->hide();
        m_result->setMessage(Warning::Level::Problem, message);
    });
    showBusy();
}

QWidget* ExportDialog::makeChoices()
{
    auto* choices = new QWidget;
    choices->setMinimumWidth(560);
    QVBoxLayout* column = makeColumn(choices, 0, 7, {makeLabel(tr("Files"), TextStyle::Heading)});
    const auto add = [&](Output output, const QString& text, const QString& note) {
        auto* box = m_outputs[output] = new QCheckBox(text);
        box->setChecked(ExportRequest().outputs.contains(output));
        column->addLayout(
            makeRow(nullptr, 0, 10, {box, makeLabel(note, TextStyle::Muted), nullptr}));
    };
    const QString printer = m_plan->settings.machine.name;
    add(Output::Program, tr("Machine program"),
        m_plan->days.empty() ? tr("for %1").arg(printer)
                             : tr("for %1, whole and for each day").arg(printer));
    if (plansBuilding(m_plan->settings)) {
        add(Output::Site, tr("Site papers"),
            tr("plan, days, lintels and quantities, as PDF and workbook"));
        m_outputs[Output::Site]->setChecked(true);
    }
    add(Output::Html, tr("Report"), tr("one page for a browser, with pictures"));
    add(Output::Pdf, tr("Report as PDF"), tr("the same, for paper"));
    add(Output::Csv, tr("Path table"), tr("every point with its plates and bead, as CSV"));
    add(Output::Operations, tr("Operations"),
        tr("every lay, travel, wait and stop with its times, as CSV"));
    add(Output::Mesh, tr("As-printed mesh"),
        tr("the predicted beads as they stand on the bed, as STL"));

    QPushButton* browse = makeButton(tr("Choose…"));
    connect(browse, &QPushButton::clicked, this, [this] {
        const QString folder = QFileDialog::getExistingDirectory(
            this, tr("Export into"), QFileInfo(m_folder->text()).absolutePath());
        if (!folder.isEmpty())
            m_folder->setText(QDir::toNativeSeparators(folder));
    });
    m_folder->setObjectName("folder");
    m_folder->setAccessibleName(tr("Folder"));
    connect(m_folder, &QLineEdit::textChanged, this, &ExportDialog::showBusy);
    column->addSpacing(8);
    column->addWidget(makeLabel(tr("Folder"), TextStyle::Heading));
    column->addLayout(makeRow(nullptr, 0, 8, {m_folder, browse}));
    column->addWidget(makeParagraph(
        tr("It is made if need be. An earlier export in it is replaced."), TextStyle::Small));
    return choices;
}

void ExportDialog::start()
{
    ExportRequest request{m_folder->text().trimmed(), {}, m_profiles, m_flatModel};
    for (const auto& [output, box] : m_outputs)
        if (box->isChecked())
            request.outputs.insert(output);
    m_result->setMessage(Warning::Level::Note, {});
    m_progress->setValue(0);
    m_exporting.start(
        [this, request, plan = m_plan](Task& task, const BackgroundTask::Deliver& deliver) {
            deliver([this, exported = exportPlan(*plan, request, task)] { showResult(exported); });
        });
    showBusy();
}

void ExportDialog::showResult(const Exported& exported)
{
    const auto names = [](QStringList paths) {
        for (QString& path : paths)
            path = QFileInfo(path).fileName();
        return paths.join(", ");
    };
    QStringList lines{tr("Written: %1.").arg(names(exported.written))};
    if (!exported.removed.isEmpty())
        lines << tr("Removed, as they were of another plan: %1.").arg(names(exported.removed));

    // The plan's own warnings are in the window already.
    Warning::Level level = Warning::Level::Note;
    for (const Warning& warning : exported.warnings) {
        if (std::ranges::count(m_plan->warnings, warning.message, &Warning::message) == 0) {
            lines << warning.message;
            level = std::max(level, warning.level);
        }
    }
    m_showFolder->show();
    m_result->setMessage(level, lines.join("\n\n"));
}

void ExportDialog::showBusy()
{
    m_choices->setEnabled(!m_exporting.busy());
    m_export->setEnabled(!m_exporting.busy() && !m_folder->text().trimmed().isEmpty());
    m_progress->setVisible(m_exporting.busy());
    m_close->setText(m_exporting.busy() ? tr("Cancel") : tr("Close"));
}

void ExportDialog::reject()
{
    if (!m_exporting.busy()) {
        QDialog::reject();
        return;
    }
    m_exporting.cancel();
    showBusy();
}

} // namespace corbel::studio
