#include "widgets/print/Printer.h"

#include "core/foundation/base/Error.h"
#include "core/plan/stability/Stability.h"
#include "core/printing/journal/NextDay.h"

#include <QDir>
#include <QStandardPaths>

namespace corbel::studio {

Printer::Printer()
{
    m_poll.setInterval(50);
    connect(&m_poll, &QTimer::timeout, this, &Printer::readStatus);
    connect(&m_reading, &BackgroundTask::ended, this, &Printer::changed);
}

Printer::~Printer() = default;

void Printer::load(std::shared_ptr<const Plan> plan, const QString& name)
{
    if (isPrinting() || plan == m_plan)
        return;
    m_plan = std::move(plan);
    m_name = name;
    takeDay(nextDay());
}

std::optional<std::size_t> Printer::nextDay() const
{
    return m_plan
               ? nextDayOf(m_plan->days, [this](std::size_t day) { return journalOf(day, false); })
               : 0;
}

void Printer::setDay(std::size_t day)
{
    if (!isPrinting() && day != m_day)
        takeDay(day);
}

void Printer::takeDay(std::optional<std::size_t> day)
{
    m_day = day.value_or(0);
    m_job = m_plan;
    if (m_plan && !m_plan->days.empty())
        m_job = std::make_shared<const Job>(jobOf(m_plan->days.at(m_day), *m_plan));
    m_volumeBefore = 0;
    m_clocks.reset();
    if (m_plan)
        m_clocks.emplace(m_plan, m_job, firstPoint());
    if (m_session && !m_virtual && (!m_plan || m_session->load(m_job))) {
        readEarlier();
        readStatus();
    } else {
        reconnect();
    }
}

void Printer::readEarlier()
{
    m_earlier = {};
    m_unfinished = false;
    m_reading.cancel();
    if (m_plan) {
        m_reading.start([this, job = m_job, simulated = m_virtual, own = journal(false),
                         before = m_day > 0 ? journalOf(m_day - 1, false) : QString()](
                            Task&, const BackgroundTask::Deliver& deliver) {
            Resume earlier;
            const bool unfinished = unfinishedLayer(own, simulated).has_value();
            try {
                earlier = unfinished ? resumeOf(*job, own, simulated)
                                     : handedOverBy(before, simulated, job->settings.material);
            } catch (const InputError& error) {
                earlier = {.words = error.message(), .laidUntil = job->duration()};
            }
            deliver([this, earlier, unfinished] {
                m_earlier = earlier;
                m_unfinished = unfinished;
                if (m_session && !isPrinting()) {
                    m_session->assumeLaid(earlier.laidUntil);
                    m_session->setHeightOffset(earlier.heightOffset);
                }
            });
        });
    }
    emit changed();
}

void Printer::forgetEarlier()
{
    m_unfinished = false;
    m_earlier = {};
    if (m_session)
        m_session->assumeLaid(0);
    emit changed();
}

void Printer::byHand(const HandRequest& request)
{
    if (m_session && (isFree() || request.kind == HandRequest::Kind::Release))
        m_session->byHand(request);
}

void Printer::setVirtual(bool isVirtual)
{
    if (isPrinting() || isVirtual == m_virtual)
        return;
    m_virtual = isVirtual;
    m_session.reset();
    takeDay(nextDay());
}

void Printer::connectTo(const NamedLinks& links)
{
    if (m_plan && !m_virtual && !m_session)
        open(links);
}

void Printer::disconnectMachine()
{
    if (!isPrinting())
        reconnect();
}

void Printer::reconnect()
{
    m_poll.stop();
    m_session.reset();
    m_status = {};
    if (m_plan && m_virtual) {
        open(m_virtualLinks);
    } else {
        readEarlier();
        emit statusRead();
    }
}

void Printer::open(const Links& links)
{
    try {
        m_session = std::make_unique<PrintSession>(m_job, links);
    } catch (const Error& error) {
        emit failed(error.message());
        return;
    }
    m_poll.start();
    emit connected();
    readEarlier();
    readStatus();
}

void Printer::print(const std::optional<Resume>& resume)
{
    if (!canPrint())
        return;
    m_reading.cancel();
    if (resume) {
        Resume measured = *resume;
        measured.heightOffset = m_status.heightOffset;
        m_session->takeUp(measured);
    } else if (firstPoint() == 0) {
        m_session->setHeightOffset(0);
    }
    m_volumeBefore = resume ? resume->volume : 0;
    m_clocks->setTopAge(resume ? resume->topAge : m_earlier.topAge);
    try {
        m_session->print({.dryRun = m_dryRun,
                          .from = resume ? resume->planTime : 0,
                          .workOrigin = resume ? resume->workOrigin : QString(),
                          .journal = journal(m_dryRun)});
        m_unfinished = m_unfinished && m_dryRun;
    } catch (const Error& error) {
        emit failed(error.message());
    }
    readStatus();
}

void Printer::setDryRun(bool dryRun)
{
    m_dryRun = dryRun;
    emit changed();
}

void Printer::setSpeedup(double speedup)
{
    m_virtualLinks.speedup = speedup;
    if (m_session)
        m_session->setSpeedup(speedup);
    emit changed();
}

std::vector<ReadinessCheck> Printer::checks() const
{
    return m_plan ? readiness(*m_plan, m_status) : std::vector<ReadinessCheck>();
}

bool Printer::canPrint() const
{
    return m_session && m_plan && !isPrinting() && m_status.state != PrintState::Rinsing &&
           !m_status.hand.doing && (m_virtual || isReady(checks()));
}

QString Printer::journal(bool dryRun) const
{
    return journalOf(m_day, dryRun);
}

QString Printer::journalOf(std::size_t day, bool dryRun) const
{
    const QString name = m_plan && !m_plan->days.empty() ? m_name + u'-' + dayName(day) : m_name;
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation));
    return folder.filePath(QString("journals/%1/%2%3.jsonl")
                               .arg(m_virtual ? "virtual" : "machine", dryRun ? "dry/" : "", name));
}

bool Printer::marginHasFallen() const
{
    return m_margin && *m_margin < 0.97 * std::min(m_plan->settings.stability.safetyFactor,
                                                   m_plan->stability->leastMargin());
}

void Printer::reviseMargin()
{
    if (!isPrinting() || m_status.dryRun) {
        m_assessing.cancel();
        m_margin.reset();
        m_marginOf = {};
        return;
    }
    const std::pair present(m_clocks->revision(), m_status.layer);
    if (m_assessing.busy() || present.first == 0 || std::exchange(m_marginOf, present) == present)
        return;
    m_assessing.start([this, plan = m_plan, clocks = *m_clocks,
                       layer = m_status.layer](Task& task, const BackgroundTask::Deliver& deliver) {
        deliver([this, margin = marginFrom(layer, *plan, clocks.realTiming(), task)] {
            const bool had = marginHasFallen();
            m_margin = margin;
            if (marginHasFallen() && !had)
                emit alerted();
        });
    });
}

void Printer::readStatus()
{
    const PrintStatus before = std::exchange(m_status, m_session->status());
    const bool hasChanged = m_status.state != before.state;
    if (hasChanged && m_status.state == PrintState::Stopped && !m_status.dryRun)
        readEarlier();
    const bool isDue = m_clocks && !m_clocks->observe(m_status).isEmpty();
    if (isDue || (hasChanged && (m_status.state == PrintState::Faulted ||
                                 m_status.state == PrintState::Finished)))
        emit alerted();
    reviseMargin();
    if (m_status.hand.count > before.hand.count)
        emit handWorkEnded();
    if (hasChanged || m_status.instruction != before.instruction ||
        m_status.streams != before.streams || m_status.parked != before.parked ||
        m_status.adjusts != before.adjusts || m_status.hand.doing != before.hand.doing ||
        m_status.motionLink.answers != before.motionLink.answers)
        emit changed();
    emit statusRead();
}

} // namespace corbel::studio
