#include "core/foundation/base/Error.h"
#include "core/foundation/base/Task.h"
#include "core/plan/planner/Planner.h"
#include "tests/benchmarks/Benchmark.h"
#include "tests/support/Parts.h"

#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <map>

namespace corbel::test {
namespace {

/// How long planning takes to stop, by the stage in which it is cancelled.
///
/// To cancel a new plan at each moment would take the square of its time. So a timer forks the
/// process as it plans on one thread: the copy is cancelled, and its processor time is the delay.
class CancelProbe {
public:
    std::map<QString, double> run(const std::shared_ptr<const Model>& model,
                                  const Settings& settings)
    {
        s_running = this;
        std::signal(SIGPROF, [](int) { s_running->cancelACopy(); });
        try {
            Planner().plan(model, settings, m_task);
        } catch (const Cancelled&) {
            // Only a copy is, and it ends below.
        } catch (const Error&) {
            stop();
            throw;
        }
        stop();
        return m_delays;
    }

private:
    static constexpr double interval = 0.05; // s

    static double secondsOf(timeval time)
    {
        return static_cast<double>(time.tv_sec) + 1e-6 * static_cast<double>(time.tv_usec);
    }

    static void ringIn(double seconds)
    {
        const auto [whole, micros] = std::div(std::lround(1e6 * seconds), 1'000'000L);
        const itimerval timer{{}, {whole, micros}};
        setitimer(ITIMER_PROF, &timer, nullptr);
    }

    void begin(const QString& stage)
    {
        double* const delay = &m_delays[stage];
        if (m_delay.exchange(delay) != delay)
            ringIn(interval / 10);
    }

    void cancelACopy()
    {
        if (m_isCopy)
            return;
        const pid_t copy = _Fork(); // Unlike fork, it may be called from a signal's handler.
        if (copy == 0) {
            m_isCopy = true;
            m_task.cancel();
            return;
        }
        rusage usage{};
        if (copy < 0 || wait4(copy, nullptr, 0, &usage) != copy)
            std::abort();
        const double delay = secondsOf(usage.ru_utime) + secondsOf(usage.ru_stime);
        *m_delay = std::max(*m_delay, delay);
        ringIn(std::max(interval, delay / 2));
    }

    void stop()
    {
        std::signal(SIGPROF, SIG_IGN);
        if (m_isCopy)
            _exit(0);
    }

    static inline CancelProbe* s_running = nullptr;

    Task m_task{[this](const QString& stage, double) { begin(stage); }, 1};
    std::map<QString, double> m_delays;
    std::atomic<double*> m_delay = nullptr; ///< That of the present stage.
    std::atomic<bool> m_isCopy = false;
};

/// Walls 250 mm thick round four rooms, 11 x 9 m in all.
Mesh fourRooms(double height)
{
    Mesh walls;
    for (const double share : {0.0, 0.45, 1.0}) {
        walls.append(cuboid({10750 * share, 0, 0}, {10750 * share + 250, 9000, height}));
        walls.append(cuboid({10, 8730 * share + 10, 0}, {10990, 8730 * share + 260, height}));
    }
    return walls;
}

/// Two layers of 14 x 14 m, each one island with 1,600 holes.
Mesh grating()
{
    Mesh bars;
    for (int i = 0; i <= 40; ++i) {
        bars.append(cuboid({350.0 * i, 0, 0}, {350.0 * i + 180, 14200, 30}));
        bars.append(cuboid({10, 350.0 * i + 10, 0}, {14170, 350.0 * i + 190, 30}));
    }
    return bars;
}

/// Two layers of a round wall with ribs of 1 mm every 10 mm, whose outlines keep 30,000 points.
Mesh ribbedRing()
{
    return closedWall(
        [](double round, double up, int side) {
            const double rib = 0.5 * std::sin(radians(360 * 3750 * round));
            return atHeight(directionOf(360 * round) * (6000 + side * (125 + rib)), 30 * up);
        },
        15000, 1);
}

void cancelling()
{
    const auto measure = [](const QString& name, Mesh mesh, const QStringList& changes) {
        const auto model = std::make_shared<const Model>(modelOf(name, std::move(mesh)));
        std::pair<double, QString> longest;
        for (const auto& [stage, delay] :
             CancelProbe().run(model, settingsOf(QStringList{"site-gantry"} + changes))) {
            longest = std::max(longest, {delay, stage});
        }
        expectAtMost(QString("Longest time to stop, %1 (%2), s").arg(name, longest.second),
                     longest.first, 0.5);
    };
    const QStringList trussed{"slicing.walls=1", "slicing.infill=zigzag"};
    measure("1,000 columns", colonnade(1000, 300), {});
    measure("1,000 tapering columns", colonnade(1000, 150, -2), {});
    measure("1,000 trussed columns", colonnade(1000, 60, -2), trussed);
    measure("solid house of two storeys", fourRooms(5400), {});
    measure("million triangles", wavyHouse(1000, 250), {"slicing.infill=none"});
    measure("two layers of a million triangles", wavyHouse(250000, 1, 30), trussed);
    measure("ribbed ring", ribbedRing(), {});
    measure("slab of 14 x 14 m", cuboid({0, 0, 0}, {14000, 14000, 15}), {});
    measure("grating", grating(), {});
    measure("grating, trussed", grating(), trussed);
}

} // namespace

CORBEL_BENCHMARK("cancel", cancelling)

} // namespace corbel::test
