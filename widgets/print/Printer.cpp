#include "widgets/print/Printer.h"

#include "core/foundation/base/Error.h"
#include "core/printing/journal/NextDay.h"

#include <QDir>
#include <QStandardPaths>

namespace corbel::studio {

Printer::Printer()
{
    m_poll.setInterval(50);
    connect(&m_poll, &QTimer::timeout, this, &Printer::readStatus);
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
    reconnect();
}

void Printer::setVirtual(bool isVirtual)
{
    if (isPrinting() || isVirtual == m_virtual)
        return;
    m_virtual = isVirtual;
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
        emit changed();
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
    emit changed();
    readStatus();
}

void Printer::print(double from, const QString& workOrigin)
{
    if (!canPrint())
        return;
    try {
        m_session->print({.dryRun = m_dryRun,
                          .from = from,
                          .workOrigin = workOrigin,
                          .journal = journal(m_dryRun)});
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
    return m_session && !isPrinting() && m_status.state != PrintState::Rinsing &&
           (m_virtual || isReady(checks()));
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

void Printer::readStatus()
{
    const PrintStatus before = std::exchange(m_status, m_session->status());
    if (m_status.state != before.state || m_status.instruction != before.instruction ||
        m_status.streams != before.streams)
        emit changed();
    emit statusRead();
}

} // namespace corbel::studio
