#include "core/printing/session/PrintSession.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Tr.h"
#include "core/plan/job/Job.h"
#include "core/printing/journal/Journal.h"
#include "core/printing/journal/JournalWriter.h"
#include "core/printing/journal/Resume.h"
#include "core/printing/protocol/Ports.h"
#include "core/printing/session/MachineCheck.h"
#include "core/printing/session/Readiness.h"
#include "core/printing/virtual/Loopback.h"
#include "core/printing/virtual/VirtualPrinter.h"

#include <QEventLoop>
#include <QTimer>

#include <atomic>
#include <chrono>

#ifdef Q_OS_UNIX
#include <pthread.h>
#endif

namespace corbel {
namespace {

/// The longest that closing waits for a device to confirm, s.
constexpr double timeToClose = 3;

double wallClock()
{
    using namespace std::chrono;
    return duration<double>(steady_clock::now().time_since_epoch()).count();
}

/// Where the system allows it, no ordinary thread can then keep this one waiting.
void askForRealTime()
{
#ifdef Q_OS_UNIX
    sched_param lowest{};
    lowest.sched_priority = sched_get_priority_min(SCHED_FIFO);
    pthread_setschedparam(pthread_self(), SCHED_FIFO, &lowest);
#endif
}

} // namespace

class PrintSession::Worker {
public:
    using Request = std::function<void(PrintController&)>;

    Worker(std::shared_ptr<const Job> job, const Links& links);
    ~Worker();

    void print(const PrintOptions& options);
    bool load(std::shared_ptr<const Job> job);
    double simulatedVolume() const { return m_simulatedVolume; }

    void post(Request request)
    {
        const std::lock_guard lock(m_mutex);
        m_requests.emplace_back(
            [request = std::move(request)](PrintLoop& loop) { request(loop.controller()); });
    }

    void setSpeedup(double speedup) { m_speedup = speedup > 0 ? speedup : 1; }

    PrintStatus status() const
    {
        const std::lock_guard lock(m_mutex);
        PrintStatus status = m_status;
        status.journalFailure = m_journal ? m_journal->failure() : QString();
        return status;
    }

    std::vector<ReceivedWrite> received() const
    {
        const std::lock_guard lock(m_mutex);
        return m_received;
    }

private:
    void run() noexcept;
    void runVirtual(bool record);
    void runReal(const NamedLinks& links, QEventLoop& events);
    void serve(PrintLoop& loop, double now);
    bool mayEnd(const PrintLoop& loop, double now) const;

    std::shared_ptr<const Job> m_job;     ///< The caller's own.
    std::shared_ptr<const Job> m_loopJob; ///< The worker's own.
    std::atomic<double> m_simulatedVolume = 0;
    Links m_links;
    std::atomic<double> m_speedup = 1;
    std::optional<double> m_closedAt; ///< The worker's own.

    mutable std::mutex m_mutex;
    std::vector<std::function<void(PrintLoop&)>> m_requests;
    PrintStatus m_status;
    std::vector<ReceivedWrite> m_received;
    std::shared_ptr<JournalWriter> m_journal; ///< Held here so that the worker never waits for it.
    bool m_printAsked = false;                ///< The status shows what has yet to begin.
    bool m_closing = false;
    bool m_failed = false;

    std::thread m_thread;
};

PrintSession::Worker::Worker(std::shared_ptr<const Job> job, const Links& links)
    : m_job(std::move(job)), m_loopJob(m_job), m_links(links)
{
    checkLinks(links, m_job->settings);
    if (const auto* simulated = std::get_if<VirtualLinks>(&links))
        setSpeedup(simulated->speedup);
    m_status = PrintController(*m_job).status();
    m_thread = std::thread([this] { run(); });
}

PrintSession::Worker::~Worker()
{
    {
        const std::lock_guard lock(m_mutex);
        m_closing = true;
    }
    m_thread.join();
}

void PrintSession::Worker::print(const PrintOptions& options)
{
    if (isUnderWay(status().state))
        return;
    const Route route(*m_job);
    if (!(options.from >= 0 && route.nextBead(options.from) < route.end()))
        throw InputError(Tr::tr("There is nothing to print from that place on."));

    std::shared_ptr<JournalWriter> journal;
    if (!options.journal.isEmpty()) {
        JournalRun heading = headingFor(*m_job);
        heading.from = options.from;
        heading.dryRun = options.dryRun;
        heading.simulated = std::holds_alternative<VirtualLinks>(m_links);
        journal = std::make_shared<JournalWriter>(options.journal, heading, *m_job);
    }
    const std::lock_guard lock(m_mutex);
    if (m_failed)
        return;
    m_requests.emplace_back([options, journal](PrintLoop& loop) {
        loop.controller().print(options.from, options.dryRun, options.workOrigin);
        loop.keepJournal(journal);
    });
    m_journal.swap(journal);
    m_printAsked = true;
    m_status.state = PrintState::Waiting;
    m_status.fault.reset();
}

bool PrintSession::Worker::load(std::shared_ptr<const Job> job)
{
    const PrintStatus now = status();
    if (std::holds_alternative<VirtualLinks>(m_links) || isUnderWay(now.state) || now.hand.doing)
        return false;
    try {
        checkLinks(m_links, job->settings);
    } catch (const InputError&) {
        return false;
    }
    m_job = job;
    const PrintStatus fresh = PrintController(*job).status();
    const std::lock_guard lock(m_mutex);
    m_requests.emplace_back([this, job = std::move(job)](PrintLoop& loop) {
        loop.load(*job);
        m_loopJob = job;
    });
    m_printAsked = true;
    m_status = fresh;
    return true;
}

void PrintSession::Worker::run() noexcept
{
    try {
        QEventLoop events; // Ports need their thread to have one.
        if (const auto* simulated = std::get_if<VirtualLinks>(&m_links))
            runVirtual(simulated->record);
        else
            runReal(std::get<NamedLinks>(m_links), events);
    } catch (const std::exception& error) {
        const std::lock_guard lock(m_mutex);
        m_failed = true;
        m_status.state = PrintState::Stopped;
        m_status.pumpPermitted = false;
        m_status.fault = Fault{Fault::Kind::Overrun,
                               Tr::tr("Corbel had to give up the links (%1), so the PLC's watchdog "
                                      "stops the pump. Stop the machine at its own controls.")
                                   .arg(QString::fromUtf8(error.what()))};
    }
}

/// Shows the status and takes the requests. Any other thread that holds the lock just now is not
/// waited for.
void PrintSession::Worker::serve(PrintLoop& loop, double now)
{
    const std::unique_lock lock(m_mutex, std::try_to_lock);
    if (!lock)
        return;
    // Whoever sees that a print has ended may read its journal.
    if (!std::exchange(m_printAsked, false) &&
        (isUnderWay(loop.controller().state()) || !m_journal || m_journal->drained()))
        m_status = loop.status();
    for (const auto& request : std::exchange(m_requests, {}))
        request(loop);
    if (m_closing && !m_closedAt) {
        loop.controller().close();
        m_closedAt = now;
    }
}

bool PrintSession::Worker::mayEnd(const PrintLoop& loop, double now) const
{
    return m_closedAt && (loop.closed() || now - *m_closedAt > timeToClose);
}

void PrintSession::Worker::runVirtual(bool record)
{
    std::unique_ptr<Loopback> loopback = makeSerialLoopback();
    if (!loopback)
        loopback = makeTcpLoopback();
    VirtualPrinter printer(*m_loopJob, loopback.get());
    if (record) {
        printer.nozzle.onWrite = [&](const NozzleCommand& command) {
            const std::lock_guard lock(m_mutex);
            m_received.push_back({printer.robot.planTime(), command.plates, command.platesEnabled,
                                  command.pumpPermitted});
        };
    }

    // The printer's clock never runs ahead of the speed-up, and never hurries to make up for lost
    // time: nothing in the simulation depends on the wall clock.
    constexpr int stepsAtOnce = 5;
    constexpr double mostBehind = 0.05; // s on the wall clock
    for (double due = wallClock(); !mayEnd(printer.loop, printer.now());) {
        serve(printer.loop, printer.now());
        const PrintState state = printer.loop.controller().state();
        const bool works = state == PrintState::Waiting || state == PrintState::Printing ||
                           state == PrintState::Rinsing || printer.loop.controller().worksUnheld();
        for (int step = 0; step < stepsAtOnce; ++step)
            printer.step();
        m_simulatedVolume = printer.pumped();
        const double now = wallClock();
        const double pause = stepsAtOnce * PrintLoop::tick / (works ? m_speedup.load() : 1);
        due = std::max(due + std::min(pause, 1.0), now - mostBehind);
        if (!m_closedAt && due - now > PrintLoop::tick)
            std::this_thread::sleep_for(std::chrono::duration<double>(due - now));
    }
}

void PrintSession::Worker::runReal(const NamedLinks& links, QEventLoop& events)
{
    askForRealTime();
    const LinkName motionName = parseMotionLink(links.motion);
    std::unique_ptr<Channel> nozzle;
    std::unique_ptr<NozzleLink> nozzleLink;
    if (!links.nozzle.isEmpty()) {
        const LinkName name = parseNozzleLink(links.nozzle);
        nozzle = makeChannel(name);
        nozzleLink = std::make_unique<NozzleLink>(*nozzle, name);
    }
    const std::unique_ptr<Channel> motion = makeChannel(motionName);
    PrintLoop loop(*m_loopJob, std::move(nozzleLink),
                   makeMotionLink(*motion, motionName, m_loopJob->settings));

    // The thread wakes for this, and whenever a port has news.
    QTimer tick;
    tick.setTimerType(Qt::PreciseTimer);
    tick.start(static_cast<int>(PrintLoop::tick * 1000));
    const double epoch = wallClock();
    for (double now = 0;; now = wallClock() - epoch) {
        loop.step(now);
        if (mayEnd(loop, now))
            return;
        serve(loop, now);
        events.processEvents(QEventLoop::WaitForMoreEvents);
    }
}

PrintSession::PrintSession(std::shared_ptr<const Job> job, const Links& links)
    : m_worker(std::make_unique<Worker>(std::move(job), links))
{
}

PrintSession::~PrintSession() = default;

void PrintSession::print(const PrintOptions& options)
{
    m_worker->print(options);
}

void PrintSession::pause()
{
    m_worker->post(&PrintController::pause);
}

void PrintSession::resume()
{
    m_worker->post(&PrintController::resume);
}

void PrintSession::stop()
{
    m_worker->post(&PrintController::stop);
}

void PrintSession::setFlowTrim(double trim)
{
    m_worker->post([trim](PrintController& controller) { controller.setFlowTrim(trim); });
}

void PrintSession::setPumpFactor(double factor)
{
    m_worker->post([factor](PrintController& controller) { controller.setPumpFactor(factor); });
}

void PrintSession::setSpeedFactor(double factor)
{
    m_worker->post([factor](PrintController& controller) { controller.setSpeedFactor(factor); });
}

void PrintSession::setHeightOffset(double offset)
{
    m_worker->post([offset](PrintController& controller) { controller.setHeightOffset(offset); });
}

void PrintSession::jump(const Jump& jump)
{
    m_worker->post([jump](PrintController& controller) { controller.jump(jump); });
}

void PrintSession::byHand(const HandRequest& request)
{
    m_worker->post([request](PrintController& controller) { controller.byHand(request); });
}

void PrintSession::assumeLaid(double planTime)
{
    m_worker->post([planTime](PrintController& controller) { controller.assumeLaid(planTime); });
}

void PrintSession::note(const PrintEvent& event)
{
    m_worker->post([event](PrintController& controller) { controller.note(event); });
}

void PrintSession::takeUp(const Resume& earlier)
{
    setFlowTrim(earlier.flowTrim);
    setPumpFactor(earlier.pumpFactor);
    setSpeedFactor(earlier.speedFactor);
    setHeightOffset(earlier.heightOffset);
}

void PrintSession::park()
{
    m_worker->post(&PrintController::park);
}

bool PrintSession::load(std::shared_ptr<const Job> job)
{
    return m_worker->load(std::move(job));
}

double PrintSession::simulatedVolume() const
{
    return m_worker->simulatedVolume();
}

void PrintSession::setSpeedup(double speedup)
{
    m_worker->setSpeedup(speedup);
}

void PrintSession::jog(const Plates& plates)
{
    m_worker->post([plates](PrintController& controller) { controller.jog(plates); });
}

void PrintSession::rinse()
{
    m_worker->post(&PrintController::rinse);
}

void PrintSession::newBatch()
{
    m_worker->post(&PrintController::newBatch);
}

PrintStatus PrintSession::status() const
{
    return m_worker->status();
}

std::vector<ReceivedWrite> PrintSession::received() const
{
    return m_worker->received();
}

} // namespace corbel
