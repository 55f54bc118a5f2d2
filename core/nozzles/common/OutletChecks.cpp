#include "core/nozzles/common/OutletChecks.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/path/route/LayToolpath.h"
#include "core/process/bead/BeadSample.h"

namespace corbel {
namespace {

constexpr double flowSlack = 0.005;

/// Of the seen beads. `badness` takes a point's number.
PathFinding findSeen(const ShapedPath& path, Task& task, const auto& badness)
{
    return findAlongPath(path, task, [&](std::size_t i) {
        return path.points()[i].faces == Faces::None ? 0 : badness(i);
    });
}

/// Whether a bead has the fault only because a spiral starts or ends there.
bool comesOfSpiral(const ShapedPath& path, const Settings& settings, Task& task,
                   const auto& badness)
{
    return settings.slicing.spiral && !findSeen(path, task, [&](std::size_t i) {
               return badness(path.flowRatio(i) * settings.slicing.layerHeight /
                              path.points()[i].height);
           });
}

void checkLowFlow(const Settings& settings, PathWarnings& report, Task& task)
{
    const ShapedPath& path = report.path;
    const auto lack = [](double ratio) { return 1 - flowSlack - ratio; };
    const PathFinding starved =
        findSeen(path, task, [&](std::size_t i) { return lack(path.flowRatio(i)); });
    if (!starved)
        return;
    const bool spiral = comesOfSpiral(path, settings, task, lack);
    Warning& warning = report.add(
        "low_flow", Warning::Level::Caution, starved,
        Tr::tr("%2 m of seen bead is laid at a flow ratio under 1, down to %3 in %1, and may tear. "
               "%4"),
        starved.metres(), displayNumber(path.flowRatio(starved.point), 2),
        spiral
            ? Tr::tr("A spiral ends so; trowel the rim, or turn the spiral off.")
            : Tr::tr(
                  "Make the wall there, or the fin that meets it, a whole number of beads thick."));
    if (spiral)
        warning.remedy = spiralOff();
}

void checkHighFlow(const Settings& settings, PathWarnings& report, Task& task)
{
    const ShapedPath& path = report.path;
    const auto excess = [](double ratio) { return ratio > mostShapedFlow + flowSlack ? ratio : 0; };
    const PathFinding overfed =
        findSeen(path, task, [&](std::size_t i) { return excess(path.flowRatio(i)); });
    if (!overfed)
        return;
    QString advice = Tr::tr("Make the wall a whole number of beads thick there.");
    std::optional<Warning::Remedy> remedy;
    if (excess(settings.process.flowRatio) > 0) {
        constexpr double usual = 1.11;
        advice = Tr::tr("Lower the flow ratio.");
        remedy = {Tr::tr("Lower the flow ratio to %1").arg(displayNumber(usual, 2)),
                  {QString("process.flow_ratio=%1").arg(usual)}};
    } else if (comesOfSpiral(path, settings, task, excess)) {
        advice = Tr::tr("A spiral starts so; allow for it at the foot of the part, or turn the "
                        "spiral off.");
        remedy = spiralOff();
    }
    Warning& warning = report.add(
        "high_flow", Warning::Level::Caution, overfed,
        Tr::tr("%2 m of seen bead is laid at a flow ratio over 1.4, up to %3 in %1, where "
               "the outlet no longer shapes it. %4"),
        overfed.metres(), displayNumber(overfed.worst, 2), advice);
    warning.remedy = remedy;
}

} // namespace

Warning::Remedy layersOf(double height)
{
    return {Tr::tr("Make the layers %1 mm high").arg(displayNumber(height, 2)),
            {QString("slicing.layer_height=%1").arg(height)}};
}

void checkShapedFlow(double length, double area, const Settings& settings, PathWarnings& report,
                     Task& task)
{
    checkLowFlow(settings, report, task);
    checkHighFlow(settings, report, task);
    if (const double height = settings.slicing.layerHeight; std::abs(height - length) > 0.05) {
        report.warnings.push_back(
            {"layer_height",
             Tr::tr("The outlet is made for layers of %1 mm. At %2 mm its bead is taken to keep "
                    "its area and be %3 mm wide; that is assumed, not measured.")
                 .arg(displayNumber(length), displayNumber(height, 1),
                      displayNumber(settings.process.flowRatio * area / height, 1))});
        constexpr double highestLayer = 50; // mm, as the setting allows.
        if (length <= highestLayer)
            report.warnings.back().remedy = layersOf(length);
    }
}

PathFinding findDeviations(const ShapedPath& path, const Totals& totals, double tolerance,
                           Task& task)
{
    // Predicting every bead of a large part again would take longer than the places are worth.
    constexpr std::size_t mostLooks = 50'000;
    const std::size_t stride = 1 + path.points().stored().size() / mostLooks;
    PathFinding found = findSeen(path, task, [&](std::size_t i) {
        return i % stride != 0 || path.points()[i].corner ? 0 : path.deviation(i).rms - tolerance;
    });
    found.point = totals.worstPoint;
    return found;
}

void checkTolerance(const Totals& totals, double tolerance, const QString& remedy,
                    PathWarnings& report, Task& task)
{
    const ShapedPath& path = report.path;
    if (totals.withinTolerance < 1) {
        report.add("beyond_outlet", Warning::Level::Caution,
                   findDeviations(path, totals, tolerance, task),
                   Tr::tr("On %2% of the surface the bead is more than %3 mm from the design, up "
                          "to %4 mm rms in %1. %5"),
                   displayNumber(std::max(100 * (1 - totals.withinTolerance), 0.1), 1),
                   displayNumber(tolerance, 2),
                   displayNumber(path.deviation(totals.worstPoint).rms, 2), remedy);
    }
}

void checkTrainedRange(const BeadModel& model, const std::function<Section(std::size_t)>& outletAt,
                       PathWarnings& report, Task& task)
{
    const ShapedPath& path = report.path;
    const SampleRange* range = model.range();
    if (!range)
        return;

    // Corners and climbs are left out: no test bead is cut there.
    const auto counts = [&](std::size_t i) {
        const PathPoint& point = path.points()[i];
        return point.faces != Faces::None && !point.corner && path.toolpath->beadTo(i);
    };
    const PathFinding shape = findAlongPath(path, task, [&](std::size_t i) {
        double worst = 0;
        for (const Side side : bothSides) {
            if (shows(path.points()[i].faces, side) && counts(i))
                worst = std::max(worst, range->beyond(outletAt(i), side));
        }
        return worst;
    });
    const PathFinding flow = findAlongPath(path, task, [&](std::size_t i) {
        return counts(i) ? range->beyond(path.flowRatio(i)) : 0;
    });

    if (shape) {
        report.add("untrained_shape", Warning::Level::Caution, shape,
                   Tr::tr("On %2 m of seen beads the outlet is unlike any that the bead model was "
                          "trained on, by up to %3 mm in %1. Those beads are a guess. Add samples "
                          "of such outlets in the Lab, or ease the slope."),
                   shape.metres(), displayNumber(shape.worst, 1));
    }
    if (flow) {
        report.add("untrained_flow", Warning::Level::Caution, flow,
                   Tr::tr("The bead model was trained on flow ratios of %2 to %3, and %4 m of seen "
                          "beads lie beyond them, the furthest at %5 in %1. Those beads are a "
                          "guess. Add samples at such flows in the Lab, or change the flow ratio "
                          "or the wall's thickness."),
                   displayNumber(range->leastFlow(), 2), displayNumber(range->mostFlow(), 2),
                   flow.metres(), displayNumber(path.flowRatio(flow.point), 2));
    }
}

} // namespace corbel
