#pragma once

#include "core/model/import/Model.h"
#include "core/plan/planner/Plan.h"

namespace corbel {

class Task;

/// Runs the pipeline from model to plan. It keeps each stage's last result, so a changed setting
/// reruns only the stages after it. For one thread at a time.
class Planner {
public:
    /// Nozzle databases are kept in `cacheFolder`; empty means the user's cache.
    explicit Planner(QString cacheFolder = {});
    ~Planner();

    /// The first stage alone, to show while the rest runs or if it fails. Throws InputError.
    std::shared_ptr<const Part> place(const std::shared_ptr<const Model>& model,
                                      const Settings& settings);

    /// Throws InputError if the part has nothing to print or passes a limit, and Cancelled.
    std::shared_ptr<const Plan> plan(const std::shared_ptr<const Model>& model,
                                     const Settings& settings, Task& task);

private:
    struct Stages;

    /// Lays `part`, which is the design unless that has been raised for its sag.
    std::shared_ptr<Plan> planShape(const Model& model, const std::shared_ptr<const Part>& design,
                                    const std::shared_ptr<const Part>& part,
                                    const Settings& settings, Task& task);

    QString m_cacheFolder;
    std::unique_ptr<Stages> m_stages;
};

} // namespace corbel
