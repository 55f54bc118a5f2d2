#include "core/foundation/base/Memory.h"
#include "core/foundation/base/Task.h"
#include "core/nozzles/plates/NozzleDatabase.h"
#include "core/nozzles/plates/PlateSolver.h"
#include "core/nozzles/plates/TenPlateNozzle.h"
#include "core/process/bead/TrainedModel.h"

#include <map>
#include <numeric>

namespace corbel {
namespace {

/// Each point starts from the one before. The database is asked where there is none, or where the
/// target jumps.
void solveLayer(const PlateSolver& solver, const Toolpath& toolpath, PointRange range,
                std::vector<Plates>& plates)
{
    constexpr float same = sectionPoints * 0.01F * 0.01F; // mm2
    constexpr float jump = sectionPoints * 1.0F * 1.0F;
    std::optional<Section> solved;
    Plates last = fixedOutlet;
    std::map<std::pair<Section, double>, Plates> known; // Corner after corner asks for the same.
    const auto solve = [&](const Section& aim, double flowRatio) {
        const auto [entry, isNew] = known.try_emplace({aim, flowRatio});
        return isNew ? entry->second = solver.solve(aim, flowRatio) : entry->second;
    };
    for (std::size_t i = range.first; i < range.last; ++i) {
        if (toolpath.points[i].faces == Faces::None)
            continue;
        const Section aim = nominalTarget(toolpath, i);
        const float change = solved ? squaredDistance(aim, *solved) : HUGE_VALF;
        if (change > same) {
            const double flowRatio = toolpath.points[i].size().area() / outletArea;
            last = change > jump ? solve(aim, flowRatio) : solver.refine(aim, flowRatio, last);
            solved = aim;
        }
        plates[i] = last;
    }
}

void limitSpeed(const Toolpath& toolpath, const std::vector<Timing>& timing, double stepsPerSecond,
                std::vector<Plates>& plates)
{
    const auto stepsTo = [&](std::size_t i) {
        const double time = timing[i].time - timing[i - 1].time;
        return static_cast<int>(std::min(time * stepsPerSecond, 1.0 * mostSteps));
    };
    const auto matters = [&](std::size_t i) {
        return toolpath.points[i].faces != Faces::None && !toolpath.points[i].corner;
    };
    for (std::size_t i = plates.size(); i-- > 1;) {
        if (stepsBetween(plates[i], plates[i - 1]) > stepsTo(i) && (matters(i) || !matters(i - 1)))
            plates[i - 1] = moveTowards(plates[i], plates[i - 1], stepsTo(i));
    }
    for (std::size_t i = 1; i < plates.size(); ++i)
        plates[i] = moveTowards(plates[i - 1], plates[i], stepsTo(i));
}

template <typename Steps>
Plates roundedPlates(Steps stepsOf)
{
    Openings openings;
    for (int k = 0; k < plateCount; ++k)
        openings[k] = static_cast<float>(openHalfWidth - plateStep * stepsOf(k));
    return roundKeepingArea(openings);
}

class TenPlateControl final : public PlateControl {
public:
    explicit TenPlateControl(PlateSolver solver) : m_solver(std::move(solver)) {}

    std::vector<Plates> schedule(const Toolpath& toolpath, const std::vector<Timing>& timing,
                                 double stepsPerSecond, Task& task) const override
    {
        std::vector<Plates> plates = largeVector(toolpath.points.size(), fixedOutlet);
        task.forEach(toolpath.layers.size(), [&](std::size_t layer) {
            solveLayer(m_solver, toolpath, toolpath.layers[layer], plates);
        });
        limitSpeed(toolpath, timing, stepsPerSecond, plates);
        return plates;
    }

    Plates solve(const Toolpath& toolpath, std::size_t i, const Plates& planned,
                 double trim) const override
    {
        const PathPoint& point = toolpath.points[i];
        if (point.faces == Faces::None)
            return planned;
        return m_solver.solve(nominalTarget(toolpath, i, trim),
                              point.size().area() / outletArea * trim);
    }

    Plates follow(const Toolpath& toolpath, std::size_t i, const Plates& planned,
                  double trim) const override
    {
        const Plates found = solve(toolpath, i, planned, trim);
        const Plates untrimmed = trim == 1 ? found : solve(toolpath, i, planned, 1);
        const Plates eased =
            roundedPlates([&](int k) { return found[k] + planned[k] - untrimmed[k]; });
        return hasBluntAngles(eased) ? eased : found;
    }

    Plates between(const Plates& from, const Plates& to, double share) const override
    {
        const Plates plates =
            roundedPlates([&](int k) { return mix<double>(from[k], to[k], share); });
        if (hasBluntAngles(plates))
            return plates;
        return share < 0.5 ? from : to;
    }

private:
    PlateSolver m_solver;
};

} // namespace

std::shared_ptr<const PlateControl> openTenPlates(const Settings& settings, const QString& folder,
                                                  Task& task)
{
    const auto model = beadModelOf(settings.material);
    return std::make_shared<const TenPlateControl>(
        PlateSolver(model, std::make_shared<const NozzleDatabase>(
                               *model, settings.nozzle.databaseSize, folder, task)));
}

Plates driveTenPlates(const Plates& from, const Plates& goal, int steps)
{
    const auto hasArea = [](const Plates& plates) {
        return std::accumulate(plates.begin(), plates.end(), 0) == totalSteps;
    };
    return hasArea(from) && hasArea(goal) ? moveTowards(from, goal, steps)
                                          : moveEachTowards(from, goal, steps);
}

} // namespace corbel
