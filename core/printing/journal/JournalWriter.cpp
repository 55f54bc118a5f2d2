#include "core/printing/journal/JournalWriter.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Tr.h"
#include "core/plan/job/Fingerprint.h"
#include "core/plan/job/Route.h"
#include "core/printing/journal/Journal.h"

#include <QDir>

#include <chrono>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace corbel {
namespace {

std::optional<JournalRun> firstHeading(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? parseHeading(file.readLine(1 << 24)) : std::nullopt;
}

/// As a crash may leave it.
bool endsInMidLine(const QString& path)
{
    QFile file(path);
    return !file.open(QIODevice::ReadOnly) || !file.seek(file.size() - 1) || file.read(1) != "\n";
}

void setAside(const QString& path)
{
    if (!QFile::rename(path, keptJournal(path, keptJournalCount(path) + 1))) {
        throw Error(Tr::tr("%1 cannot be renamed to make room for the new journal. Choose another "
                           "folder.")
                        .arg(path));
    }
}

/// Against a power cut. A killed program loses nothing without it.
void forceToDisk([[maybe_unused]] QFile& file)
{
#ifdef Q_OS_UNIX
    fsync(file.handle());
#endif
}

} // namespace

JournalWriter::JournalWriter(const QString& path, const JournalRun& heading, const Job& job)
    : m_file(path)
{
    const QFileInfo info(path);
    std::optional<Lock> earlier;
    if (info.isFile())
        earlier.emplace(path);
    const std::optional<JournalRun> old = info.isFile() ? firstHeading(path) : std::nullopt;
    const bool resumes = old && heading.from > 0 && old->simulated == heading.simulated;
    bool continues = resumes && old->fingerprint == heading.fingerprint;
    JournalRun written = heading;
    if (resumes && !continues) {
        const Job early = timedPointByPoint(job);
        continues = old->fingerprint == earlyFingerprintOf(early);
        if (continues && !job.moves.empty()) {
            m_onJournalsClock = [job, early](double time) {
                return Route(job).timeIn(early, time);
            };
            written.fingerprint = fingerprintOf(early);
            written.from = m_onJournalsClock(heading.from);
        }
    }
    if (!continues && info.isFile() && !(old && (old->simulated || old->dryRun)))
        setAside(path);

    QDir().mkpath(info.absolutePath());
    const QByteArray line = (continues && endsInMidLine(path) ? "\n" : "") + journalLine(written);
    if (!m_file.open(QIODevice::ReadWrite | QIODevice::Unbuffered))
        throw Error(failureMessage());
    earlier.reset();
    m_lock.emplace(path);
    const bool ready = !info.isFile() || continues ? m_file.seek(m_file.size()) : m_file.resize(0);
    if (!ready || m_file.write(line) != line.size())
        throw Error(failureMessage());
    m_headingEnd = m_file.pos();
    m_thread = std::thread([this] { run(); });
}

JournalWriter::~JournalWriter()
{
    {
        const std::lock_guard lock(m_mutex);
        m_closing = true;
    }
    m_wake.notify_one();
    m_thread.join();
}

void JournalWriter::record(const PrintStatus& status)
{
    {
        const std::lock_guard lock(m_mutex);
        m_queue.push_back(status);
    }
    m_wake.notify_one();
}

bool JournalWriter::drained() const
{
    const std::lock_guard lock(m_mutex);
    return m_queue.empty() && !m_writing;
}

QString JournalWriter::failure() const
{
    const std::lock_guard lock(m_mutex);
    return m_failure;
}

QString JournalWriter::failureMessage() const
{
    return Tr::tr(
               "The journal %1 cannot be written: %2. Free some space, or choose another folder.")
        .arg(m_file.fileName(),
             m_file.error() == QFile::NoError ? qt_error_string(errno) : m_file.errorString());
}

/// If not even that can be written, the journal is moved out of a resume's way.
void JournalWriter::markBehind(bool behind)
{
    const std::string_view end = behind ? behindHeadingEnd : headingEnd;
    const qint64 size = std::ssize(end);
    const bool marked = m_file.seek(m_headingEnd - size) && m_file.write(end.data(), size) == size;
    m_file.seek(m_file.size());
    if (behind && !marked && QFileInfo(m_file).isFile())
        QFile::rename(m_file.fileName(), m_file.fileName() + ".behind");
}

void JournalWriter::run()
{
    using Clock = std::chrono::steady_clock;
    Clock::time_point forcedAt;
    std::vector<PrintStatus> batch;
    for (bool failed = false;; batch.clear()) {
        {
            std::unique_lock lock(m_mutex);
            m_writing = false;
            m_wake.wait(lock, [this] { return m_closing || !m_queue.empty(); });
            if (m_queue.empty())
                return;
            batch.swap(m_queue);
            m_writing = true;
        }
        if (!m_lock) // Another print may have added to it since this one ended.
            m_file.seek(m_file.size());
        QByteArray lines = failed ? "\n" : "";
        for (PrintStatus& status : batch) {
            status.planTime = m_onJournalsClock(status.planTime);
            status.confirmed = m_onJournalsClock(status.confirmed);
            status.mayReach = m_onJournalsClock(status.mayReach);
            lines += journalLine(status);
        }
        if (const bool fails = m_file.write(lines) != lines.size(); fails != failed) {
            failed = fails;
            const QString cause = failureMessage();
            markBehind(failed);
            const std::lock_guard lock(m_mutex);
            m_failure = failed ? cause : m_failure;
        }
        if (batch.back().state != PrintState::Printing ||
            Clock::now() - forcedAt > std::chrono::seconds(1)) {
            forceToDisk(m_file);
            forcedAt = Clock::now();
        }
        if (!isUnderWay(batch.back().state))
            m_lock.reset();
    }
}

} // namespace corbel
