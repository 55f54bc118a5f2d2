#pragma once

#include "core/foundation/base/Task.h"

#include <future>

namespace corbel {

/// Runs beside a task's own work, and so fills the gaps in which that uses one core. It is
/// cancelled if its result is not taken.
template <typename Result>
class SideWork {
public:
    /// `work` is given a task of its own. For a task of one thread, it waits until it is asked for.
    SideWork(const Task& beside, std::function<Result(Task&)> work)
        : m_beside(beside), m_task({}, 1)
    {
        m_result = std::async(beside.threads() > 1 ? std::launch::async : std::launch::deferred,
                              std::move(work), std::ref(m_task));
    }
    ~SideWork() { m_task.cancel(); }

    /// Waits for it. Throws what the work did, and Cancelled.
    Result result()
    {
        while (m_result.wait_for(std::chrono::milliseconds(20)) == std::future_status::timeout)
            m_beside.throwIfCancelled();
        return m_result.get();
    }

private:
    const Task& m_beside;
    Task m_task;
    std::future<Result> m_result;
};

} // namespace corbel
