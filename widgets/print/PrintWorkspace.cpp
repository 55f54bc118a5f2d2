#include "widgets/print/PrintWorkspace.h"

#include "core/printing/journal/AsPrinted.h"
#include "core/printing/journal/Resume.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Question.h"
#include "widgets/document/ProjectNotices.h"
#include "widgets/document/Workpiece.h"
#include "widgets/print/Adjusters.h"
#include "widgets/print/Chime.h"
#include "widgets/print/ConnectionPanel.h"
#include "widgets/print/DayChooser.h"
#include "widgets/print/DaySteps.h"
#include "widgets/print/HeldPanel.h"
#include "widgets/print/PrintButtons.h"
#include "widgets/print/PrintView.h"
#include "widgets/print/ProgressStrip.h"
#include "widgets/print/ReadinessList.h"
#include "widgets/print/ResumeDialog.h"
#include "widgets/viewport/SectionDiagram.h"
#include "widgets/viewport/ViewControls.h"

#include <QApplication>
#include <QCheckBox>
#include <QDesktopServices>
#include <QDir>
#include <QInputDialog>
#include <QScrollArea>
#include <QScroller>
#include <QUrl>

namespace corbel::studio {

namespace {

/// The bead that the plan has where the nozzle is.
QWidget* makeBeadPanel(const Printer& printer)
{
    auto* section = new SectionDiagram;
    auto* panel = new QWidget;
    makeColumn(panel, 0, 4,
               {makeLabel(PrintWorkspace::tr("Planned bead here"), TextStyle::Heading), section,
                section->makeOwnLegend()});
    QObject::connect(&printer, &Printer::statusRead, panel,
                     [&printer, section, shown = std::optional<std::size_t>()]() mutable {
                         const std::size_t point = printer.status().point;
                         if (!section->isVisible() || !printer.plan())
                             shown.reset();
                         else if (std::exchange(shown, point) != point)
                             section->showPoint(*printer.plan(), printer.firstPoint() + point);
                     });
    return panel;
}

} // namespace

PrintWorkspace::PrintWorkspace(const Workpiece& workpiece, const ProjectKeeper& keeper)
    : m_workpiece(workpiece), m_keeper(keeper), m_view(new PrintView(m_printer)),
      m_held(new HeldPanel(m_printer)), m_evidence(new EvidenceLine)
{
    setStyleSheet("QMessageBox QPushButton { min-height: 36px }"); // For gloves.
    QFrame* sidebar = makeSidebar();
    auto* buttons = new PrintButtons(m_printer);
    QScrollArea* controls = makeScrolling(makeControls());
    QScroller::grabGesture(controls->viewport(), QScroller::TouchGesture);
    makeColumn(sidebar, 0, 0, {controls, makeFrame("rule"), buttons});
    connect(buttons, &PrintButtons::printWanted, this, &PrintWorkspace::printFromStart);
    connect(buttons, &PrintButtons::earlierWanted, this, &PrintWorkspace::resumeEarlier);
    connect(buttons, &PrintButtons::goOnWanted, m_held, &HeldPanel::goOn);
    connect(&m_printer, &Printer::alerted, this, [this] {
        if (!m_printer.isVirtual() || m_printer.speedup() <= 5)
            chime();
    });
    auto* page = new QWidget;
    QVBoxLayout* column =
        makeColumn(nullptr, 0, 0, {m_view, new ProgressStrip(m_printer), m_evidence});
    column->setStretchFactor(m_view, 1);
    makeRow(page, 0, 0, {sidebar})->insertLayout(0, column, 1);
    addWidget(makeEmptyPage());
    addWidget(page);

    const auto showError = [this](const QString& message) {
        m_view->showMessage(Warning::Level::Problem, message);
    };
    connect(&m_printer, &Printer::failed, this, showError);
    connect(&m_reporting, &BackgroundTask::failed, this, showError);
    connect(&workpiece, &Workpiece::stateChanged, this, [this] {
        if (isVisible())
            loadPlan();
    });
    connect(&m_printer, &Printer::changed, this, [this, showError] {
        if (!m_printer.isPrinting() || m_printer.status().state == PrintState::Waiting)
            showError({});
    });
}

PrintWorkspace::~PrintWorkspace()
{
    // The pages refer to the printer, so they go first.
    while (count() > 0)
        delete widget(0);
}

QWidget* PrintWorkspace::makeEmptyPage()
{
    auto* page = new QFrame;
    page->setObjectName("startPage");
    QLabel* reason = makeLabel({}, TextStyle::Muted);
    QPushButton* design = makeLargeButton({}, "primary");
    design->setMinimumWidth(220);
    connect(design, &QPushButton::clicked, this, [this] {
        if (m_workpiece.state() == Workpiece::State::Empty)
            emit openWanted();
        else
            emit designWanted();
    });
    const QWidgetList rows{new IconLabel(themedIcon("print", Tone::Faint), 56),
                           makeLabel(tr("Nothing to print yet"), TextStyle::Title), reason, design};
    QVBoxLayout* column =
        makeColumn(page, 20, 14, QWidgetList{nullptr} + rows + QWidgetList{nullptr});
    for (QWidget* row : rows)
        column->setAlignment(row, Qt::AlignHCenter);

    const auto refresh = [this, reason, design] {
        const bool empty = m_workpiece.state() == Workpiece::State::Empty;
        design->setText(empty ? tr("Open…") : tr("Go to Design"));
        reason->setText(m_workpiece.busy() ? tr("The plan is on its way, and will appear here.")
                        : m_workpiece.model()
                            ? tr("The part has no plan. Design says why.")
                            : tr("Open a project or a model, and its plan appears here."));
    };
    connect(&m_workpiece, &Workpiece::stateChanged, reason, refresh);
    refresh();
    return page;
}

QWidget* PrintWorkspace::makeSteps()
{
    auto* connection = new QWidget;
    makeColumn(connection, 0, 12,
               {new ConnectionPanel(m_printer), ProjectNotices::makeSummary(m_keeper),
                new ReadinessList(m_printer)});
    auto* steps = new DaySteps(m_printer, connection);
    connect(steps, &DaySteps::opened, m_view, &PrintView::offerJogging);
    auto* page = new QWidget;
    makeColumn(page, 0, 8, {new DayChooser(m_printer), steps});
    return page;
}

QWidget* PrintWorkspace::makeJournalButtons()
{
    QPushButton* batch = makeLargeButton(tr("New batch"));
    batch->setObjectName("newBatch");
    setTip(batch, tr("Starts the open time anew, for freshly mixed mortar."));
    QPushButton* note = makeLargeButton(tr("Note…"));
    note->setObjectName("addNote");
    setTip(note, tr("Adds a note to the journal and the as-printed report."));
    QPushButton* report = makeLargeButton(tr("Report"));
    report->setObjectName("asPrinted");
    setTip(report, tr("Opens the as-printed report of the last print of this part."));
    auto* row = new QWidget;
    makeRow(row, 0, 6, {batch, note, report});
    connect(batch, &QPushButton::clicked, this, [this] { m_printer.session()->newBatch(); });
    connect(note, &QPushButton::clicked, this, &PrintWorkspace::addNote);
    connect(report, &QPushButton::clicked, this, &PrintWorkspace::openReport);
    connect(&m_printer, &Printer::changed, row, [=, this] {
        batch->setEnabled(m_printer.session() != nullptr);
        note->setEnabled(m_printer.session() != nullptr);
        report->setVisible(!m_printer.isPrinting() &&
                           QFileInfo::exists(m_printer.journal(m_printer.isDryRun())));
    });
    return row;
}

QWidget* PrintWorkspace::makeControls()
{
    QWidget* steps = makeSteps();
    auto* adjusters = new FlowControls(m_printer);
    auto* speedup = new SpeedupBar(m_printer);
    auto* nozzle = new QWidget;
    makeColumn(nozzle, 0, 12, {new PlatesPanel(m_printer), makeBeadPanel(m_printer)});
    auto* controls = new QWidget;
    QVBoxLayout* column = makeColumn(
        controls, 12, 12, {makeJournalButtons(), steps, m_held, adjusters, speedup, nozzle});
    column->setStretchFactor(nozzle, 1);
    column->addStretch();
    connect(&m_printer, &Printer::changed, controls, [=, this] {
        const bool printing = m_printer.isPrinting();
        // Or the focus would pass from a button that hides to one that a space bar must not press.
        if (steps->isHidden() != printing)
            m_view->setFocus();
        steps->setVisible(!printing);
        nozzle->setVisible(printing);
        adjusters->setVisible(printing);
        speedup->setVisible(printing && m_printer.isVirtual());
    });
    return controls;
}

/// It leaves Pause and Stop within reach.
void PrintWorkspace::addNote()
{
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setObjectName("noteDialog");
    dialog->setWindowTitle(tr("A note for the report"));
    dialog->setLabelText(tr("What did you see or do?"));
    dialog->setStyleSheet(
        "QPushButton, QLineEdit { min-height: 36px } QLineEdit { min-width: 420px }");
    connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString& text) {
        if (m_printer.session() && !text.trimmed().isEmpty())
            m_printer.session()->note({"note", text.trimmed()});
    });
    dialog->show();
}

void PrintWorkspace::loadPlan()
{
    const std::shared_ptr<const Plan> plan = m_workpiece.readyPlan();
    if (m_printer.isPrinting() || plan == m_printer.plan())
        return;
    m_view->setScene(plan ? m_workpiece.scene() : Scene());
    m_view->fit();
    m_evidence->setPlan(plan.get());
    m_printer.load(plan, QFileInfo(m_workpiece.path()).fileName());
    setCurrentIndex(plan ? 1 : 0);
}

void PrintWorkspace::showEvent(QShowEvent* event)
{
    loadPlan();
    QStackedWidget::showEvent(event);
}

void PrintWorkspace::printFromStart()
{
    // A robot cannot be lifted over its link, so a measured height needs a program of its own.
    if (!m_printer.status().adjusts && m_printer.status().heightOffset != 0 &&
        m_printer.firstPoint() > 0) {
        m_view->showMessage(Warning::Level::Problem,
                            tr("A robot's day program cannot follow a measured height. Enter the "
                               "planned one, and shift the base's Z at the pendant."));
        return;
    }
    if (!m_printer.isVirtual() && m_printer.nextDay() != m_printer.day() &&
        askUser(this, tr("This day is not the next"),
                tr("By the journals, the part does not stand ready for day %1. The nozzle will "
                   "come down to layer %2, so nothing higher may stand.")
                    .arg(m_printer.day() + 1)
                    .arg(m_printer.job()->points().front().layer + 1),
                {{"printAnyway", tr("I have checked: print"), QMessageBox::DestructiveRole}})
            .isEmpty())
        return;
    const PrintStatus& status = m_printer.status();
    if (status.state == PrintState::Finished && !status.dryRun &&
        askUser(this, tr("This has just been printed"),
                tr("Printing it again takes the nozzle down to where it began, so what was laid "
                   "must be cleared away first."),
                {{"startOver", tr("It is cleared: print again"), QMessageBox::DestructiveRole}})
            .isEmpty())
        return;
    const std::optional<int> layer =
        m_printer.isVirtual() ? std::nullopt : unfinishedLayer(m_printer.journal(false));
    if (!layer) {
        m_printer.print();
        return;
    }
    const QString answer = askUser(
        this, tr("The last print is unfinished"),
        tr("The last print ended in layer %1. Starting over takes the nozzle down to the bed, "
           "so that part must be cleared away first.")
            .arg(*layer + 1),
        {{"startOver", tr("The bed is clear: start over"), QMessageBox::DestructiveRole},
         {"resumeInstead", tr("Resume…"), QMessageBox::ActionRole}});
    if (answer == "startOver")
        m_printer.print();
    else if (!answer.isEmpty())
        resumeEarlier();
}

void PrintWorkspace::resumeEarlier()
{
    auto* dialog = new ResumeDialog(m_printer, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ResumeDialog::resumeWanted, this,
            [this](const Resume& resume, const QString& program) {
                m_printer.print(resume);
                if (m_printer.isPrinting() && !program.isEmpty()) {
                    m_view->showMessage(Warning::Level::Caution,
                                        tr("A robot must run this program, not the first one: %1")
                                            .arg(QDir::toNativeSeparators(program)));
                }
            });
    dialog->open();
}

void PrintWorkspace::openReport()
{
    const QString journal = m_printer.journal(m_printer.isDryRun());
    m_reporting.start([this, journal](Task&, const BackgroundTask::Deliver& deliver) {
        const QString page = journal.chopped(QFileInfo(journal).suffix().size()) + "html";
        writeAsPrinted(journal, page);
        deliver([this, page] {
            m_view->showMessage(
                Warning::Level::Note,
                tr("The as-printed report is %1").arg(QDir::toNativeSeparators(page)));
            QDesktopServices::openUrl(QUrl::fromLocalFile(page));
        });
    });
}

bool PrintWorkspace::agreesToClose()
{
    if (!m_printer.isPrinting())
        return true;
    if (askUser(this, tr("A print is under way"),
                tr("Closing the window stops the print. It can be resumed later from its journal."),
                {{"stopAndClose", tr("Stop and close"), QMessageBox::DestructiveRole},
                 {"keepPrinting", tr("Keep printing"), QMessageBox::RejectRole}})
            .isEmpty())
        return false;
    if (m_printer.session())
        m_printer.session()->stop();
    return true;
}

} // namespace corbel::studio
