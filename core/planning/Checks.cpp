#include "core/planning/Checks.h"

#include "core/base/Task.h"
#include "core/base/Text.h"
#include "core/base/Tr.h"
#include "core/bead/BeadModel.h"
#include "core/planning/Support.h"

namespace corbel {
namespace {

using Level = Warning::Level;

/// The worst point of some kind of fault, and how much of the path has it.
struct Finding {
    double worst = 0;
    std::size_t point = 0;
    double length = 0;

    explicit operator bool() const { return worst > 0; }

    /// Nothing counts unless `badness` is above zero.
    void add(double badness, std::size_t at, double way)
    {
        if (badness <= 0)
            return;
        length += way;
        if (badness > worst)
            std::tie(worst, point) = std::pair(badness, at);
    }
};

enum Fault {
    Outside,   ///< mm beyond the machine's reach.
    SeenOnAir, ///< The length of a span, mm.
    HiddenOnAir,
    TightBend, ///< Curvature, 1/mm.
    Starved,   ///< The flow ratio's lack of 1.
    Overfed,   ///< The flow ratio.
    Swollen,   ///< By how many times, under a constant pump.
    FaultCount,
};

using Findings = std::array<Finding, FaultCount>;

constexpr double mostShapedFlow = 1.4; // Lao: the outlet's shape has no effect beyond it

Findings examineLayer(const Plan& plan, std::size_t layer)
{
    const Settings& settings = plan.settings;
    const MachineSettings& machine = settings.machine;
    const std::vector<PathPoint>& points = plan.points();
    const double pumpRate = settings.process.speed * settings.process.flowRatio;

    Findings found;
    const auto [first, last] = plan.toolpath->layers[layer];
    for (std::size_t i = first; i < last; ++i) {
        const PathPoint& point = points[i];
        const Vec3 at = point.position;
        const double way = plan.toolpath->laysTo(i) ? distance(points[i - 1].position, at) : 0;
        found[Outside].add(std::max({-at.x, -at.y, at.x - machine.sizeX, at.y - machine.sizeY,
                                     at.z - machine.sizeZ}),
                           i, way);
        if (point.faces == Faces::None || way == 0)
            continue;

        const double flowRatio = plan.flowRatio(i);
        found[Starved].add(0.995 - flowRatio, i, way);
        found[Overfed].add(flowRatio > mostShapedFlow + 0.005 ? flowRatio : 0, i, way);

        // On a radius of less than half its width, the inner edge of a bead runs backwards.
        const double curvature = radians(std::abs(point.yaw - points[i - 1].yaw)) / way;
        if (points[i - 1].faces != Faces::None && points[i - 1].position.z + way / 2 > at.z)
            found[TightBend].add(curvature * point.width > 2.05 ? curvature : 0, i, way);

        if (machine.pump == Pump::Constant) {
            const double speed = (plan.timing[i - 1].speed + plan.timing[i].speed) / 2;
            const double swelling = pumpRate / (speed * flowRatio);
            found[Swollen].add(swelling > 1.1 ? swelling : 0, i, way);
        }
    }
    for (const AirSpan& span : spansOnAir(*plan.toolpath, layer))
        found[span.seen ? SeenOnAir : HiddenOnAir].add(span.length + 1, span.point, span.length);
    return found;
}

/// Collects warnings. In each text %1 is the place.
struct Reporter {
    const Plan& plan;
    std::vector<Warning> warnings = {};

    template <typename... Texts>
    void add(const char* code, Level level, std::size_t point, const QString& text, Texts... more)
    {
        const PathPoint& at = plan.points()[point];
        warnings.push_back(
            {code, text.arg(describePlace(at.position, at.layer), more...), level, at.position});
    }
};

QString metres(const Finding& finding)
{
    return displayNumber(std::max(finding.length / 1000, 0.01), finding.length < 10000 ? 2 : 0);
}

void reportReach(const Finding& outside, Reporter& report)
{
    const MachineSettings& machine = report.plan.settings.machine;
    report.add(
        "outside_machine", Level::Problem, outside.point,
        Tr::tr("The path runs up to %2 mm outside the machine's reach of %3 × %4 × %5 mm, in "
               "%1. Move, turn or scale the part, or choose a larger printer."),
        displayNumber(std::ceil(outside.worst)), displayNumber(machine.sizeX),
        displayNumber(machine.sizeY), displayNumber(machine.sizeZ));
}

void reportAir(const Findings& found, Reporter& report)
{
    if (const Finding& seen = found[SeenOnAir]) {
        report.add(
            "on_air", Level::Problem, seen.point,
            Tr::tr("%2 m of bead has nothing under it; the longest stretch is %3 mm, in %1. "
                   "Put a lintel or a support there, lessen the overhang, or turn the part."),
            metres(seen), displayNumber(seen.worst - 1));
    } else if (const Finding& hidden = found[HiddenOnAir]) {
        report.add("on_air", Level::Caution, hidden.point,
                   Tr::tr("%2 m of hidden bead has nothing under it; the longest stretch is %3 mm, "
                          "in %1. Use more walls or solid infill, or lessen the slope."),
                   metres(hidden), displayNumber(hidden.worst - 1));
    }
}

void reportBends(const Finding& bend, Reporter& report)
{
    // Corners rounded as the user asked are worth a note; a design that forces less, a caution.
    const double radius = 1 / bend.worst;
    const bool asked = radius > 0.7 * report.plan.settings.slicing.cornerRadius;
    const double even = report.plan.points()[bend.point].width / 2;
    report.add("tight_bend", asked ? Level::Note : Level::Caution, bend.point,
               Tr::tr("Bends as tight as a radius of %2 mm heap mortar on their inside, as in %1. "
                      "For an even bead, round the design or raise the corner radius to %3 mm."),
               displayNumber(radius), displayNumber(std::ceil(even)));
}

void reportFlow(const Findings& found, Reporter& report)
{
    const Plan& plan = report.plan;
    const bool spiral = plan.settings.slicing.spiral;
    if (const Finding& starved = found[Starved]) {
        report.add("low_flow", Level::Caution, starved.point,
                   Tr::tr("%2 m of bead is laid at a flow ratio under 1, down to %3 in %1, and may "
                          "tear. %4"),
                   metres(starved), displayNumber(plan.flowRatio(starved.point), 2),
                   spiral ? Tr::tr("A spiral ends so; trowel the rim, or turn the spiral off.")
                          : Tr::tr("Make the wall thicker there."));
    }
    if (const Finding& overfed = found[Overfed]) {
        report.add(
            "high_flow", Level::Caution, overfed.point,
            Tr::tr("%2 m of seen bead is laid at a flow ratio over 1.4, up to %3 in %1, where "
                   "the outlet no longer shapes it. %4"),
            metres(overfed), displayNumber(overfed.worst, 2),
            spiral ? Tr::tr("A spiral starts so; allow for it at the foot of the part.")
                   : Tr::tr("Make the wall a whole number of beads thick there."));
    }
    if (const Finding& swollen = found[Swollen]) {
        report.add("constant_pump", Level::Caution, swollen.point,
                   Tr::tr("The pump cannot follow the machine where it slows, so %2 m of seen bead "
                          "swells by more than a tenth, up to %3 times in %1. Lower the speed or "
                          "raise the corner radius."),
                   metres(swollen), displayNumber(swollen.worst, 1));
    }
}

void reportDeviation(Reporter& report)
{
    const Plan& plan = report.plan;
    const std::size_t i = plan.totals.worstPoint;
    const PathPoint& point = plan.points()[i];
    const Side side = point.faces == Faces::Left ? Side::Left : Side::Right;
    const auto target = sideOf(plan.toolpath->targets[i], side);
    const double lean = degrees(std::atan2(target.front() - target.back(), point.height));

    const Section unhurried = plan.bead(i, plan.solvePlates(i, 1), 1);
    const double tolerance = plan.settings.process.tolerance;
    QString cause;
    if (deviationOf(unhurried, plan.toolpath->targets[i], point.faces).rms <= tolerance) {
        cause = Tr::tr("The plates cannot move fast enough there: lower the speed.");
    } else if (plan.flowRatio(i) > mostShapedFlow) {
        cause = Tr::tr("The flow ratio is too high there for the plates to shape the bead.");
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
        "beyond_plates", Level::Caution, i,
        Tr::tr("On %2% of the surface the best bead is more than %3 mm from the design, up to "
               "%4 mm rms in %1. %5"),
        displayNumber(std::max(100 * (1 - plan.totals.withinTolerance), 0.1), 1),
        displayNumber(tolerance, 2), displayNumber(plan.deviation(i).rms, 2), cause);
}

} // namespace

std::vector<Warning> checkPlan(const Plan& plan, Task& task)
{
    std::vector<Findings> byLayer(plan.toolpath->layers.size());
    task.forEach(byLayer.size(), [&](std::size_t i) { byLayer[i] = examineLayer(plan, i); });
    Findings found;
    for (const Findings& layer : byLayer) {
        for (int fault = 0; fault < FaultCount; ++fault)
            found[fault].add(layer[fault].worst, layer[fault].point, layer[fault].length);
    }

    Reporter report{plan};
    if (found[Outside])
        reportReach(found[Outside], report);
    reportAir(found, report);
    if (plan.totals.withinTolerance < 1)
        reportDeviation(report);
    reportFlow(found, report);
    if (found[TightBend])
        reportBends(found[TightBend], report);

    const double height = plan.settings.slicing.layerHeight;
    if (std::abs(height - nominalHeight) > 0.05) {
        report.warnings.push_back(
            {"layer_height",
             Tr::tr(
                 "The outlet is made for layers of 15 mm. At %1 mm its bead is taken to keep its "
                 "area and be %2 mm wide; that is assumed, not measured.")
                 .arg(displayNumber(height, 1),
                      displayNumber(plan.settings.process.flowRatio * outletArea / height, 1)),
             Level::Caution});
    }
    report.warnings.push_back({"bead_model", plan.solver->model().evidence(), Level::Note});
    return report.warnings;
}

} // namespace corbel
