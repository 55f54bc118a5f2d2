#pragma once

#include <QString>

#include <atomic>
#include <functional>

namespace corbel {

/// The caller's hold on long work: it hears of progress, may cancel, and sets the thread count.
class Task {
public:
    /// Called on the working thread, with the share of the whole task that is done.
    using Listener = std::function<void(const QString& stage, double done)>;

    /// Zero threads means one for each core.
    explicit Task(Listener listener = {}, unsigned threads = 0);

    /// May be called from any thread. The work ends by throwing Cancelled.
    void cancel() { m_cancelled = true; }
    void throwIfCancelled() const;

    unsigned threads() const { return m_threads; }

    /// Names the work that takes the task from where it stands to the share `until`.
    void beginStage(const QString& name, double until);

    /// The share that is done once the present stage is.
    double stageEnd() const { return m_stageEnd; }

    /// Reports the share of the present stage that is done, and throws if cancelled.
    void report(double share);

    /// Calls `work(i)` for each i below `count` on all threads, and reports progress. If several
    /// calls throw, the lowest i wins, so that the thread count never changes the outcome.
    void forEach(std::size_t count, const std::function<void(std::size_t)>& work);

private:
    Listener m_listener;
    unsigned m_threads;
    std::atomic<bool> m_cancelled = false;
    QString m_stage;
    double m_stageStart = 0;
    double m_stageEnd = 0;
    double m_reported = 0;
};

} // namespace corbel
