#include "widgets/print/PrintWorkspace.h"

#include "core/printing/journal/AsPrinted.h"
#include "core/printing/journal/Resume.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Question.h"
#include "widgets/document/ProjectNotices.h"
#include "widgets/document/Workpiece.h"
#include "widgets/print/Adjusters.h"
#include "widgets/print/ConnectionPanel.h"
#include "widgets/print/DayChooser.h"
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
#include <QScrollArea>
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
      m_evidence(new EvidenceLine)
{
    QFrame* sidebar = makeSidebar();
    makeColumn(sidebar, 0, 0, {makeScrolling(makeControls()), makeFrame("rule"), makeButtons()});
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

QWidget* PrintWorkspace::makePreparation()
{
    auto* dryRun = new QCheckBox(tr("Dry run, with the pump off"));
    dryRun->setObjectName("dryRun");
    dryRun->setMinimumHeight(32);
    setTip(dryRun, tr("The machine and the plates move, but the pump is never permitted."));
    connect(dryRun, &QCheckBox::toggled, &m_printer, &Printer::setDryRun);

    auto* preparation = new QWidget;
    makeColumn(preparation, 0, 12,
               {new DayChooser(m_printer), new ConnectionPanel(m_printer),
                ProjectNotices::makeSummary(m_keeper), new ReadinessList(m_printer), dryRun});
    return preparation;
}

QWidget* PrintWorkspace::makeControls()
{
    QWidget* preparation = makePreparation();
    QWidget* bead = makeBeadPanel(m_printer);
    auto* trim = new FlowControls(m_printer);
    auto* speedup = new SpeedupBar(m_printer);
    QPushButton* batch = makeLargeButton(tr("New batch"));
    setTip(batch, tr("Starts the open time anew, for freshly mixed mortar."));
    QPushButton* report = makeLargeButton(tr("Report"));
    report->setObjectName("asPrinted");
    setTip(report, tr("Opens the as-printed report of the last print of this part."));

    auto* controls = new QWidget;
    QVBoxLayout* column = makeColumn(
        controls, 14, 14, {preparation, bead, new PlatesPanel(m_printer), trim, speedup});
    column->addLayout(makeRow(nullptr, 0, 6, {batch, report}));
    column->setStretchFactor(bead, 1);
    column->addStretch();

    connect(batch, &QPushButton::clicked, this, [this] { m_printer.session()->newBatch(); });
    connect(report, &QPushButton::clicked, this, &PrintWorkspace::openReport);
    connect(&m_printer, &Printer::changed, controls, [=, this] {
        const bool printing = m_printer.isPrinting();
        // Or the focus would pass from a button that hides to one that a space bar must not press.
        if (preparation->isHidden() != printing)
            m_view->setFocus();
        preparation->setVisible(!printing);
        bead->setVisible(printing);
        trim->setVisible(printing);
        speedup->setVisible(printing && m_printer.isVirtual());
        batch->setEnabled(m_printer.session() != nullptr);
        report->setVisible(!printing && QFileInfo::exists(m_printer.journal(m_printer.isDryRun())));
    });
    return controls;
}

QWidget* PrintWorkspace::makeButtons()
{
    const auto make = [](const char* name, const QString& text, const char* look,
                         const QIcon& icon) {
        QPushButton* button = makeLargeButton(text, look, icon);
        button->setObjectName(name);
        button->setMinimumHeight(60);
        button->setFont(scaledFont(1.25, true));
        return button;
    };
    QPushButton* print = make("print", {}, "primary", themedIcon("print", Tone::OnPrimary));
    QPushButton* pause = make("pause", tr("Pause"), "", themedIcon("pause"));
    QPushButton* resume =
        make("resume", tr("Resume"), "primary", themedIcon("play", Tone::OnPrimary));
    QPushButton* stop = make("stop", tr("Stop"), "danger", themedIcon("stop", Tone::OnPrimary));
    QPushButton* earlier = makeLargeButton(tr("Resume…"));
    earlier->setObjectName("resumeEarlier");
    setTip(earlier, tr("Takes up an earlier print of this part where it ended, or at a layer."));
    QLabel* caveat =
        makeParagraph(tr("Stop is no substitute for the cell's emergency stop."), TextStyle::Small);
    auto* buttons = new QWidget;
    makeColumn(buttons, 14, 6, {caveat, earlier})
        ->addLayout(makeRow(nullptr, 0, 8, {print, pause, resume, stop}));

    // Print and Resume appear where Stop and Pause were, so a double click's second half must miss.
    auto* settling = new QTimer(buttons);
    settling->setSingleShot(true);
    settling->setInterval(2 * QApplication::doubleClickInterval());
    const auto enableStarts = [this, print, resume, earlier, settling] {
        print->setEnabled(m_printer.canPrint() && !settling->isActive());
        earlier->setEnabled(print->isEnabled());
        resume->setEnabled(!settling->isActive());
    };
    for (QPushButton* button : {pause, stop}) {
        connect(button, &QPushButton::clicked, settling, [settling, enableStarts] {
            settling->start();
            enableStarts();
        });
    }
    connect(print, &QPushButton::clicked, this, &PrintWorkspace::printFromStart);
    connect(earlier, &QPushButton::clicked, this, &PrintWorkspace::resumeEarlier);
    connect(pause, &QPushButton::clicked, this, [this] { m_printer.session()->pause(); });
    connect(resume, &QPushButton::clicked, this, [this] { m_printer.session()->resume(); });
    connect(stop, &QPushButton::clicked, this, [this] { m_printer.session()->stop(); });
    connect(&m_printer, &Printer::statusRead, print, enableStarts);
    connect(&m_printer, &Printer::changed, buttons, [=, this] {
        const PrintState state = m_printer.status().state;
        earlier->setVisible(!m_printer.isPrinting() && state != PrintState::Finished &&
                            QFileInfo::exists(m_printer.journal(false)));
        const bool held = state == PrintState::Paused || state == PrintState::Faulted;
        const bool active = m_printer.isPrinting() || state == PrintState::Rinsing;
        print->setText(" " + (m_printer.isDryRun() ? tr("Start the dry run") : tr("Print")));
        print->setVisible(!active);
        pause->setVisible(m_printer.isPrinting() && !held);
        resume->setText(" " + (m_printer.status().instruction ? tr("Continue") : tr("Resume")));
        resume->setVisible(held);
        stop->setVisible(active);
        caveat->setVisible(!m_printer.isVirtual());
    });
    return buttons;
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
    if (!m_printer.isVirtual() && m_printer.nextDay() != m_printer.day() &&
        askUser(this, tr("This day is not the next"),
                tr("By the journals, the part does not stand ready for day %1. The nozzle will "
                   "come down to layer %2, so nothing higher may stand.")
                    .arg(m_printer.day() + 1)
                    .arg(m_printer.job()->points().front().layer + 1),
                {{"printAnyway", tr("I have checked: print"), QMessageBox::DestructiveRole}})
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
                m_printer.print(resume.planTime, resume.workOrigin);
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
