#include "widgets/print/ResumeDialog.h"

#include "core/foundation/base/Numbers.h"
#include "core/plan/planner/Plan.h"
#include "widgets/controls/Banner.h"
#include "widgets/print/Printer.h"

#include <QFileInfo>
#include <QRadioButton>
#include <QSpinBox>

namespace corbel::studio {

ResumeDialog::ResumeDialog(const Printer& printer, QWidget* parent)
    : QDialog(parent), m_printer(printer),
      m_fromLayer(new QRadioButton(tr("At the start of layer"))), m_layer(new QSpinBox),
      m_place(makeParagraph({}, TextStyle::Strong)),
      m_start(makeLargeButton(tr("Resume printing"), "primary")), m_error(new Banner)
{
    setWindowTitle(tr("Resume an earlier print"));
    QLabel* story = makeParagraph(tr("Reading the journal…"));
    story->setMinimumWidth(460);
    auto* fromPoint = new QRadioButton(tr("At the last confirmed point"));
    fromPoint->setChecked(true);
    m_layer->setRange(printer.job()->points().front().layer + 1,
                      printer.job()->points().back().layer + 1);
    m_layer->setMinimumWidth(80);
    m_layer->setEnabled(false);
    QPushButton* cancel = makeLargeButton(tr("Cancel"));
    m_place->setObjectName("resumePlace");
    m_start->setObjectName("resumePrinting");
    cancel->setDefault(true); // Enter alone must not start a machine.

    QVBoxLayout* column = makeColumn(this, 18, 12, {story, fromPoint});
    column->addLayout(makeRow(nullptr, 0, 8, {m_fromLayer, m_layer, nullptr}));
    column->addWidget(m_place);
    column->addWidget(makeParagraph(
        tr("The nozzle approaches from above. Clear away loose mortar first."), TextStyle::Muted));
    column->addWidget(m_error);
    column->addLayout(makeRow(nullptr, 0, 8, {nullptr, cancel, m_start}));
    column->setSizeConstraint(QLayout::SetFixedSize);

    connect(m_fromLayer, &QRadioButton::toggled, m_layer, &QWidget::setEnabled);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(this, &QDialog::rejected, &m_preparing, &BackgroundTask::cancel);
    connect(m_fromLayer, &QRadioButton::toggled, this, &ResumeDialog::findPlace);
    connect(m_layer, &QSpinBox::valueChanged, this, &ResumeDialog::findPlace);
    connect(m_start, &QPushButton::clicked, this, &ResumeDialog::start);
    connect(&m_preparing, &BackgroundTask::failed, this, [this](const QString& message) {
        m_error->setMessage(Warning::Level::Problem, message);
    });

    findPlace();
    m_reading.start([this, story, journal = printer.journal(false)](
                        Task&, const BackgroundTask::Deliver& deliver) {
        const JournalRun run = readJournal(journal).back();
        const JournalEntry last = run.entries.empty() ? JournalEntry() : run.entries.back();
        deliver([this, story, last, started = run.started] {
            story->setText(tr("The print of %1 came as far as layer %2. Its last state: %3.")
                               .arg(QLocale().toString(started, QLocale::ShortFormat))
                               .arg(last.layer + 1)
                               .arg(stateLabel(last.state)));
            m_layer->setValue(last.layer + 1);
        });
    });
}

void ResumeDialog::findPlace()
{
    m_start->setEnabled(false);
    m_place->clear();
    m_error->setMessage(Warning::Level::Problem, {});
    const std::optional<int> layer =
        m_fromLayer->isChecked() ? std::optional(m_layer->value() - 1) : std::nullopt;
    m_preparing.start(
        [this, layer, plan = m_printer.job(), journal = m_printer.journal(false),
         simulated = m_printer.isVirtual()](Task&, const BackgroundTask::Deliver& deliver) {
            deliver([this, resume = resumeOf(*plan, journal, simulated, layer)] {
                m_resume = resume;
                const PrintStatus& status = m_printer.status();
                QStringList words{resume.words};
                if (std::abs(status.heightOffset - resume.heightOffset) > 0.05)
                    words << tr("By the measured top, it goes on %1 from the plan.")
                                 .arg(displayLength(status.heightOffset, 1));
                if (!status.hoseStanding)
                    words << tr("Corbel has not seen the hose primed.");
                m_place->setText(words.join(u' '));
                m_start->setEnabled(true);
            });
        });
}

void ResumeDialog::start()
{
    const bool isRobot = !m_printer.isVirtual() && !m_printer.status().streams;
    m_preparing.start([this, isRobot, resume = m_resume, lift = m_printer.status().heightOffset,
                       plan = m_printer.job(), folder = QFileInfo(m_printer.journal(false)).path()](
                          Task&, const BackgroundTask::Deliver& deliver) {
        const QString program =
            isRobot ? writeResumeProgram(*plan, resume.planTime, folder, lift) : QString();
        deliver([this, resume, program] {
            emit resumeWanted(resume, program);
            accept();
        });
    });
}

} // namespace corbel::studio
