#include "core/nozzles/plates/TenPlateNozzle.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/nozzles/common/OutletChecks.h"
#include "core/process/bead/TrainedModel.h"

namespace corbel {
namespace {

/// Most of the side's change from top to bottom comes in one step.
bool hasLedge(std::span<const float, pointsPerSide> side)
{
    constexpr double most = 0.8;
    double longest = 0;
    for (std::size_t k = 1; k < side.size(); ++k)
        longest = std::max<double>(longest, std::abs(side[k] - side[k - 1]));
    return longest > most * std::abs(side.front() - side.back());
}

void reportDeviation(const Totals& totals, double tolerance, PathWarnings& report, Task& task)
{
    constexpr double upright = 3; // degrees
    const ShapedPath& path = report.path;
    const std::size_t i = totals.worstPoint;
    const PathPoint& point = path.points()[i];
    const Side side = point.faces == Faces::Left ? Side::Left : Side::Right;
    const auto target = sideOf(path.toolpath->targets[i], side);
    const double lean = degrees(std::atan2(target.front() - target.back(), point.height));

    const Section unhurried = path.bead(i, path.solvePlates(i, 1), 1);
    QString cause;
    if (deviationOf(unhurried, path.toolpath->targets[i], point.faces).rms <= tolerance) {
        cause = Tr::tr("The plates cannot move fast enough there: lower the speed.");
    } else if (path.flowRatio(i) > mostShapedFlow) {
        cause = Tr::tr("The flow ratio is too high there for the plates to shape the bead.");
    } else if (std::abs(lean) < upright || hasLedge(target)) {
        cause = Tr::tr("The design has a ledge or a detail there that is finer than a bead: smooth "
                       "it, or let it end on a layer's top.");
    } else {
        cause =
            (lean > 0 || point.faces == Faces::Both
                 ? Tr::tr("The surface overhangs by %1° there, and the plates are at their limit: "
                          "make it steeper, or turn the part.")
                 : Tr::tr("The surface steps back by %1° there, and the plates are at their "
                          "limit: make it steeper, or turn the part."))
                .arg(displayNumber(std::abs(lean)));
    }
    report.add(
        "beyond_plates", Warning::Level::Caution, findDeviations(path, totals, tolerance, task),
        Tr::tr("On %2% of the surface the best bead is more than %3 mm from the design, up to "
               "%4 mm rms in %1. %5"),
        displayNumber(std::max(100 * (1 - totals.withinTolerance), 0.1), 1),
        displayNumber(tolerance, 2), displayNumber(path.deviation(i).rms, 2), cause);
}

void reportClosing(PathWarnings& report, Task& task)
{
    const ShapedPath& path = report.path;
    const PathFinding closed = findAlongPath(
        path, task, [&](std::size_t i) { return sumOf(path.plates[i]) - totalSteps; });
    if (closed) {
        report.add(
            "outlet_closed", Warning::Level::Note, closed,
            Tr::tr("On %2 m of thin walls, as in %1, the outlet narrows to lay two beads out "
                   "and back. No such bead has been measured: print a trial, and look for "
                   "tears. A wall that is two usual beads thick needs no narrowing."),
            closed.metres());
    }
}

class TenPlateBeads final : public BeadPredictor {
public:
    explicit TenPlateBeads(std::shared_ptr<const BeadModel> model) : m_model(std::move(model)) {}

    double flowRatio(BeadSize size, const Plates& plates) const override
    {
        return size.area() / areaOf(plates);
    }

    // A bead model knows one height. In a lower layer the same mortar spreads wider in proportion.
    Section bead(BeadSize size, const Plates& plates, double trim) const override
    {
        return scaled(m_model->predict(outletOf(plates), flowRatio(size, plates) * trim),
                      nominalHeight / size.height);
    }

    Plates unshaped(const Plates&) const override { return fixedOutlet; }
    QString evidence() const override { return m_model->evidence(); }

private:
    std::shared_ptr<const BeadModel> m_model;
};

OutletShape tenPlateOutlet(const Plates& plates)
{
    constexpr double breadth = nominalHeight / platesPerSide;
    constexpr Vec2 corner{openHalfWidth, nominalHeight / 2};
    OutletShape shape{{corner, {-corner.x, corner.y}, -corner, {corner.x, -corner.y}}};
    for (int k = 0; k < plateCount; ++k) {
        const double side = k < platesPerSide ? -1 : 1;
        const Vec2 edge{side * (openHalfWidth - plates[k] * plateStep),
                        breadth * (k % platesPerSide + 0.5) - corner.y};
        shape.plates.push_back({k, edge, {side, 0}, breadth});
    }
    return shape;
}

} // namespace

Nozzle makeTenPlateNozzle(const Settings& settings)
{
    const auto model = beadModelOf(settings.material);
    const auto check = [=](const ShapedPath& path, const Totals& totals, Task& task) {
        PathWarnings report{path};
        if (totals.withinTolerance < 1)
            reportDeviation(totals, settings.process.tolerance, report, task);
        checkShapedFlow(nominalHeight, outletArea, settings, report, task);
        reportClosing(report, task);
        const auto outletAt = [&](std::size_t i) { return outletOf(path.plates[i]); };
        checkTrainedRange(*model, outletAt, report, task);
        return report.warnings;
    };
    const ProcessSettings& process = settings.process;
    PathRules rules(settings);
    rules.closedShare = areaOf(closedOutlet) / outletArea;
    return {.traits = tenPlateTraits,
            .flowRatio = process.flowRatio,
            .outlet = tenPlateOutlet,
            .predictor = std::make_shared<TenPlateBeads>(model),
            .pump = std::make_shared<PumpControl>(process.speed * process.flowRatio * outletArea),
            .check = check,
            .pathRules = rules};
}

} // namespace corbel
