#include "widgets/print/PrintView.h"

#include "core/plan/job/Route.h"
#include "core/plan/job/Stops.h"
#include "widgets/controls/Banner.h"
#include "widgets/print/ConsolePanel.h"
#include "widgets/print/HandControls.h"
#include "widgets/print/Printer.h"
#include "widgets/viewport/ViewControls.h"

#include <QAction>
#include <QPushButton>

namespace corbel::studio {

PrintView::PrintView(Printer& printer)
    : m_printer(printer), m_jogPad(new JogPad(printer)),
      m_jogging(makeLargeButton(tr("Jog"), "", themedIcon("move"))), m_earlier(new Banner),
      m_alarm(new Banner), m_simulated(new Banner), m_fault(new Banner), m_instruction(new Banner),
      m_notice(new Banner), m_message(new Banner),
      m_follow(new QAction(themedIcon("follow"), tr("Follow the nozzle"), this))
{
    m_simulated->setObjectName("simulated");
    m_fault->setObjectName("fault");
    m_instruction->setObjectName("instruction");
    m_instruction->enlarge();
    m_message->setObjectName("message");
    m_message->makeClosable();
    m_follow->setObjectName("follow");
    m_follow->setCheckable(true);
    auto* camera = new CameraBar(*this);
    camera->addTool(m_follow);
    camera->addTool(machineToggle());

    QVBoxLayout* banners = makeColumn(nullptr, 0, 8);
    for (Banner* banner :
         {m_simulated, m_earlier, m_alarm, m_fault, m_instruction, m_notice, m_message})
        banners->addWidget(banner, 0, Qt::AlignHCenter);
    banners->addStretch();
    m_earlier->setObjectName("earlier");
    QPushButton* cleared =
        m_earlier->addButton(tr("The bed is clear"), [&printer] { printer.forgetEarlier(); });
    m_alarm->setObjectName("alarm");
    QPushButton* unlock = m_alarm->addButton(
        tr("Unlock"), [&printer] { printer.byHand({HandRequest::Kind::Unlock}); });
    for (QPushButton* button : {cleared, unlock})
        button->setMinimumHeight(44);
    connect(&printer, &Printer::statusRead, this, [&printer, cleared, unlock] {
        const std::optional<Fault>& fault = printer.status().motionLink.fault;
        cleared->setVisible(printer.isUnfinished() && printer.firstPoint() == 0);
        unlock->setVisible(fault && fault->kind == Fault::Kind::MachineAlarm &&
                           printer.status().hand.possible);
    });
    QHBoxLayout* row = makeRow(nullptr, 0, 8);
    QVBoxLayout* column = makeColumn(this, 10, 8);
    column->addLayout(row, 1);
    column->addLayout(makeHandPanels());
    row->addWidget(camera, 0, Qt::AlignTop);
    row->addLayout(banners, 1);
    row->addSpacing(camera->sizeHint().width());

    connect(m_follow, &QAction::toggled, this, [this](bool following) {
        constexpr double closeUp = 190;
        if (following && m_printer.isPrinting())
            flyTo(m_printer.status().position, closeUp);
        else if (!following)
            fit();
    });
    connect(&printer, &Printer::statusRead, this, &PrintView::followStatus);
    connect(&printer, &Printer::changed, this, [this] {
        m_sinceFrame.invalidate();
        m_follow->setEnabled(m_printer.isPrinting());
        if (!m_printer.isPrinting())
            m_follow->setChecked(false);
    });
}

QLayout* PrintView::makeHandPanels()
{
    auto* console = new ConsolePanel(m_printer);
    QPushButton* talking = makeLargeButton(tr("Console"));
    m_jogging->setObjectName("showJog");
    talking->setObjectName("showConsole");
    QHBoxLayout* panels = makeRow(nullptr, 0, 8);
    for (const auto& [button, panel] :
         {std::pair<QPushButton*, QWidget*>{m_jogging, m_jogPad}, {talking, console}}) {
        button->setCheckable(true);
        button->setAttribute(Qt::WA_NoMousePropagation);
        panel->hide();
        panels->addWidget(panel, panel == console ? 3 : 0, Qt::AlignBottom);
        connect(button, &QPushButton::toggled, panel, [shown = panel](bool on) {
            shown->setVisible(on);
            if (on)
                shown->setFocus();
        });
    }
    panels->addStretch(1);
    connect(&m_printer, &Printer::changed, this, [this] {
        const bool free = !m_printer.isPrinting() || m_printer.status().parked;
        m_jogging->setEnabled(free);
        if (!free)
            offerJogging(false, false);
    });
    QVBoxLayout* column = makeColumn(nullptr, 0, 8);
    column->addLayout(panels);
    column->addLayout(makeRow(nullptr, 0, 8, {m_jogging, talking, nullptr}));
    return column;
}

void PrintView::offerJogging(bool shown, bool beyondBed)
{
    m_jogging->setChecked(shown);
    m_jogPad->setBeyondBed(beyondBed);
}

QString PrintView::clockWarnings() const
{
    QStringList lines{m_printer.status().notice};
    if (const PrintClocks* clocks = m_printer.clocks())
        lines << clocks->hose.warning << clocks->below.warning << clocks->batch.warning
              << clocks->stop.warning;
    if (m_printer.marginHasFallen())
        lines << tr("At this pace the part is predicted to come nearer to falling than the safety "
                    "factor allows. Slow down, or pause.");
    lines.removeAll(QString());
    lines.removeDuplicates();
    return lines.join(u'\n');
}

void PrintView::showMessage(Warning::Level level, const QString& message)
{
    m_message->setMessage(level, {});
    m_message->setMessage(level, message);
}

void PrintView::followStatus()
{
    const PrintStatus& status = m_printer.status();
    QStringList mode;
    if (m_printer.isVirtual())
        mode << tr("Simulated: the printer is virtual, and no machine moves.");
    if (m_printer.isPrinting() ? status.dryRun : m_printer.isDryRun())
        mode << tr("Dry run: the pump stays off.");
    m_simulated->setMessage(Warning::Level::Note, mode.join(u' '));
    m_fault->setMessage(
        Warning::Level::Problem,
        ((status.fault ? status.fault->message : QString()) + u'\n' + status.journalFailure)
            .trimmed());
    const bool lays = m_printer.isPrinting() && !status.dryRun;
    m_instruction->setMessage(
        Warning::Level::Caution,
        status.instruction.value_or(lays ? tiesDue(*m_printer.job(), status.layer) : QString()));
    QString notice = clockWarnings();
    if (status.instruction)
        notice = notice.remove(*status.instruction).trimmed();
    m_notice->setMessage(Warning::Level::Caution,
                         status.instruction && notice.isEmpty()
                             ? tr("Click Continue when everyone is clear of the machine.")
                             : notice);
    const std::optional<Fault>& alarm = status.motionLink.fault;
    const bool locked = alarm && alarm->kind == Fault::Kind::MachineAlarm && m_printer.isFree();
    m_alarm->setMessage(Warning::Level::Problem, locked ? alarm->message : status.hand.failure);
    const bool offers = !m_printer.isPrinting() && status.state != PrintState::Finished;
    m_earlier->setMessage(
        Warning::Level::Caution,
        !offers ? QString()
                : ((m_printer.isUnfinished() ? tr("The last print is unfinished.") : QString()) +
                   u' ' + m_printer.earlier().words)
                      .trimmed());

    // Drawing takes at most half of the GUI thread, so that Pause and Stop answer at once.
    if (!m_sinceFrame.isValid() || m_sinceFrame.elapsed() >= qRound(2000 * frameTime())) {
        m_sinceFrame.start();
        showProgress();
    }
}

void PrintView::showProgress()
{
    const Plan* plan = m_printer.plan().get();
    const PrintStatus& status = m_printer.status();
    if (!plan)
        return;
    const std::size_t first = m_printer.firstPoint();
    const bool partly = m_printer.isPrinting() || status.state == PrintState::Stopped;
    if (!partly && m_printer.isUnfinished()) {
        showUpTo(first + Route(*m_printer.job()).pointAt(m_printer.earlier().planTime));
    } else if (!partly) {
        showUpTo(first + m_printer.job()->points().size());
    } else if (status.dryRun) {
        showUpTo(first);
    } else {
        const Leg leg = Route(*m_printer.job()).legAt(status.planTime);
        const bool laying = leg.kind == Leg::Kind::Bead;
        showUpTo(first + (leg.kind == Leg::Kind::Exit ? leg.point + 1 : leg.point),
                 laying ? leg.shareAt(status.planTime) : 0);
    }
    const bool located = status.motionLink.answers && (partly || !m_printer.isVirtual() ||
                                                       status.hand.count > 0 || status.hand.doing);
    setNozzle(located ? std::optional(NozzlePose{status.position, status.yaw, status.actual})
                      : std::nullopt);
    if (located && m_follow->isChecked())
        centreOn(status.position);
}

} // namespace corbel::studio
