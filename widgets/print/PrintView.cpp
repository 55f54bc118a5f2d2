#include "widgets/print/PrintView.h"

#include "core/plan/job/Route.h"
#include "core/plan/job/Stops.h"
#include "widgets/controls/Banner.h"
#include "widgets/print/Printer.h"
#include "widgets/viewport/ViewControls.h"

#include <QAction>

namespace corbel::studio {

PrintView::PrintView(const Printer& printer)
    : m_printer(printer), m_simulated(new Banner), m_fault(new Banner), m_instruction(new Banner),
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

    QVBoxLayout* banners = makeColumn(nullptr, 0, 8);
    for (Banner* banner : {m_simulated, m_fault, m_instruction, m_notice, m_message})
        banners->addWidget(banner, 0, Qt::AlignHCenter);
    banners->addStretch();
    QHBoxLayout* row = makeRow(this, 10, 8);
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
    m_notice->setMessage(Warning::Level::Caution,
                         status.instruction && status.notice.isEmpty()
                             ? tr("Click Continue when everyone is clear of the machine.")
                             : status.notice);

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
    if (!partly) {
        showUpTo(first + m_printer.job()->points().size());
    } else if (status.dryRun) {
        showUpTo(first);
    } else {
        const Leg leg = Route(*m_printer.job()).legAt(status.planTime);
        const bool laying = leg.kind == Leg::Kind::Bead;
        showUpTo(first + (leg.kind == Leg::Kind::Exit ? leg.point + 1 : leg.point),
                 laying ? leg.shareAt(status.planTime) : 0);
    }
    const bool located = partly && status.motionLink.answers;
    setNozzle(located ? std::optional(NozzlePose{status.position, status.yaw, status.actual})
                      : std::nullopt);
    if (located && m_follow->isChecked())
        centreOn(status.position);
}

} // namespace corbel::studio
