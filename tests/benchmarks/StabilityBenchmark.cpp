#include "core/foundation/base/Task.h"
#include "core/model/import/Import.h"
#include "core/plan/planner/Planner.h"
#include "core/plan/stability/StabilityChecks.h"
#include "core/plan/stability/StableJob.h"
#include "tests/benchmarks/Benchmark.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

#include <cstdio>

namespace corbel::test {
namespace {

/// What the check adds to planning from a mesh in memory, per cent.
double addedByCheck(Model source, const Settings& settings)
{
    const auto model = std::make_shared<const Model>(std::move(source));
    Task task;
    std::shared_ptr<const Plan> plan;
    const int runs = model->bodies[0].mesh.triangles.size() > 100'000 ? 5 : 50;
    const double whole = bestTime(runs, [&] {
        plan.reset();
        plan = Planner().plan(model, settings, task);
    });
    const double check = bestTime(runs, [&] {
        const Stability found = stabilityOf(*plan, task);
        batchesOf(*found.structure, plan->mortarTiming(), plan->totals.volume, 0,
                  settings.material.openTime);
        checkStability(*plan, found, plan->part->bounds.max.z, task);
    });
    std::printf("Planning took %.3f s, and the check %.4f s of that. %s\n", whole, check,
                qPrintable(stabilityFinding(*plan->stability, plan->settings)));
    return 100 * check / (whole - check);
}

/// The houses of the slicers' benchmark, and a sample.
void stability()
{
    Task task;
    expectAtMost("What the check adds to planning the wavy house, %",
                 addedByCheck(modelOf("house", wavyHouse(1000, 250)),
                              settingsOf({"site-gantry", "slicing.infill=none"})),
                 10);
    expectAtMost("And to the sample column, %",
                 addedByCheck(importModel(":/samples/twisted-column.stl", task),
                              settingsOf({"site-gantry"})),
                 10);

    const QString bungalow = sharedPath("data/bungalow.stl");
    if (!QFileInfo::exists(bungalow))
        return;
    expectAtMost(
        "And to the bungalow, %",
        addedByCheck(importModel(bungalow, task),
                     settingsOf({"site-gantry", "slicing.walls=1", "slicing.infill=zigzag"})),
        10);
}

/// Ten times the columns may take ten times as long, and a little more for the larger memory.
void columns()
{
    const Settings settings = settingsOf({"site-gantry"});
    const auto timeFor = [&](int count) {
        const auto model = std::make_shared<const Model>(modelOf("columns", colonnade(count, 300)));
        Task task;
        const double time = bestTime(3, [&] { Planner().plan(model, settings, task); });
        std::printf("%d columns took %.3f s.\n", count, time);
        return time;
    };
    const double few = timeFor(100);
    const double many = timeFor(1000);
    expectAtMost("1,000 columns, s", many, 3);
    expectAtMost("1,000 columns over 100", many / few, 13);
}

} // namespace

CORBEL_BENCHMARK("columns", columns)
CORBEL_BENCHMARK("stability", stability)

} // namespace corbel::test
