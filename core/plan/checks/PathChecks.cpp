#include "core/plan/checks/PathChecks.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/nozzles/common/Findings.h"
#include "core/path/toolpath/ByLayer.h"
#include "core/plan/checks/Bends.h"
#include "core/plan/checks/Reach.h"

namespace corbel {
namespace {

using Level = Warning::Level;

enum Fault {
    Outside,   ///< mm beyond the machine's reach.
    TightBend, ///< Curvature, 1/mm.
    Swollen,   ///< By how many times, under a constant pump.
    FaultCount,
};

using Findings = std::array<PathFinding, FaultCount>;

Findings examineLayer(const Job& job, std::size_t layer)
{
    const Settings& settings = job.settings;
    const MachineSettings& machine = settings.machine;
    const PathPoints& points = job.points();
    const double steadyFlow = job.nozzle->pump->steadyFlow();

    Findings found;
    const auto [first, last] = job.toolpath->layers[layer];
    for (std::size_t i = first; i < last; ++i) {
        const PathPoint& point = points[i];
        const Vec3 at = point.position;
        const double way = job.toolpath->laysTo(i) ? distance(points[i - 1].position, at) : 0;
        found[Outside].add(beyondReach(at, machine), i, way);
        if (point.faces == Faces::None || way == 0)
            continue;

        const PathPoint& before = points[i - 1];
        if (before.faces != Faces::None && before.position.z + way / 2 > at.z) {
            const double curvature = radians(std::abs(point.yaw - before.yaw)) / way;
            found[TightBend].add(isTight(curvature, point.width) ? curvature : 0, i, way);
        }

        if (machine.pump == Pump::Constant) {
            const double speed = (job.timing[i - 1].speed + job.timing[i].speed) / 2;
            const double swelling = steadyFlow / (speed * point.width * point.height);
            found[Swollen].add(swelling > 1.1 ? swelling : 0, i, way);
        }
    }
    return found;
}

QString adviceFor(AirSpan::Over over, bool solid)
{
    if (over == AirSpan::Over::Opening)
        return Tr::tr(
            "%2 m of bead spans openings with nothing under it; the longest stretch is %3 mm, "
            "in %1. Put a lintel or a support in each.");
    if (over == AirSpan::Over::Edge)
        return Tr::tr("%2 m of bead overhangs with nothing under it; the longest stretch is %3 mm, "
                      "in %1. Lessen the overhang, or support it.");
    if (solid)
        return Tr::tr("%2 m of bead lies over a gap between the beads below; the longest stretch "
                      "is %3 mm, in %1. Make the part a whole number of beads thick there.");
    return Tr::tr(
        "%2 m of bead lies over a hollow within the part; the longest stretch is %3 mm, in "
        "%1. Use more walls or solid infill, or lessen the slope.");
}

void reportAir(std::vector<AirSpan> spans, const Job& job, PathWarnings& report)
{
    const SlicingSettings& slicing = job.settings.slicing;
    const bool solid = slicing.infill == Infill::Solid && !slicing.spiral;
    std::ranges::stable_sort(spans, std::greater(), &AirSpan::length);
    for (const auto over : {AirSpan::Over::Opening, AirSpan::Over::Edge, AirSpan::Over::Cavity}) {
        PathFinding found;
        std::vector<Vec3> places;
        bool seen = false;
        for (const AirSpan& span : spans) {
            if (span.over != over)
                continue;
            found.add(span.length, span.point, span.length);
            places.push_back(span.middle);
            seen = seen || span.seen;
        }
        if (!found)
            continue;
        Warning warning{"on_air",
                        adviceFor(over, solid)
                            .arg(describePlace(places[0], job.points()[found.point].layer),
                                 found.metres(), displayNumber(found.worst)),
                        seen ? Level::Problem : Level::Caution};
        setPlaces(warning, places);
        if (over == AirSpan::Over::Opening && !job.settings.job.lintels)
            warning.remedy = {Tr::tr("Add lintels"), {"job.lintels=true"}};
        else if (over == AirSpan::Over::Cavity && slicing.spiral)
            warning.remedy = {Tr::tr("Fill the part"),
                              {"slicing.infill=solid", "slicing.spiral=false"}};
        else if (over == AirSpan::Over::Cavity && !solid)
            warning.remedy = {Tr::tr("Fill the part"), {"slicing.infill=solid"}};
        report.warnings.push_back(std::move(warning));
    }
}

void reportSwelling(const PathFinding& swollen, PathWarnings& report)
{
    report.add("constant_pump", Level::Caution, swollen,
               Tr::tr("The pump cannot follow the machine where it slows, so %2 m of seen bead "
                      "swells by more than a tenth, up to %3 times in %1. A lower speed or "
                      "a larger corner radius lessens it."),
               swollen.metres(), displayNumber(swollen.worst, 1));
}

/// Unless another warning already tells why.
void reportVolume(const Job& job, const Layers& layers, double litres, PathWarnings& report)
{
    constexpr double tolerance = 0.03;
    const SlicingSettings& slicing = job.settings.slicing;
    const auto explains = [](const Warning& warning) {
        return warning.code == "wall_widened" || warning.code == "too_small";
    };
    if (slicing.spiral || job.settings.nozzle.kind == NozzleKind::Iris ||
        std::ranges::any_of(job.toolpath->warnings, explains))
        return;
    double designed = 0;
    for (const Layer& layer : layers) {
        if (!layer.traces.empty()) // A surface has no volume.
            return;
        for (const Region& island : layer.islands)
            designed += areaOf(island) * (layer.top - layer.bottom) / 1e6;
    }
    const double excess = litres / designed - 1;
    const QString percent = displayNumber(100 * std::abs(excess), 1);
    if (excess > tolerance) {
        report.warnings.push_back(
            {"volume_off",
             Tr::tr("The beads hold %1% more mortar than the part, as links, corners and climbs "
                    "count for much in so small a one. The seams will bulge.")
                 .arg(percent),
             Level::Note});
    } else if (excess < -tolerance && slicing.infill == Infill::Solid) {
        report.warnings.push_back(
            {"volume_off",
             Tr::tr("The beads hold %1% less mortar than the solid part, as they cannot fill its "
                    "corners, its ends or the grooves between its layers.")
                 .arg(percent),
             Level::Note});
    }
}

} // namespace

std::vector<Warning> checkPath(const Job& job, const Layers& layers,
                               const std::vector<AirSpan>& onAir, const Totals& totals, Task& task)
{
    const auto byLayer = examineLayers(*job.toolpath, task,
                                       [&](std::size_t layer) { return examineLayer(job, layer); });
    Findings found;
    for (const Findings& layer : byLayer) {
        for (int fault = 0; fault < FaultCount; ++fault)
            found[fault].add(layer[fault]);
    }

    for (const Operation& operation : job.operations) {
        for (const Waypoint& corner : operation.way)
            found[Outside].add(beyondReach(corner.position, job.settings.machine),
                               std::min(operation.points.first, job.points().size() - 1), 0);
    }

    PathWarnings report{job};
    if (found[Outside])
        reportReach(found[Outside], job, report);
    reportAir(onAir, job, report);
    reportVolume(job, layers, totals.volume, report);
    for (const Warning& warning : job.nozzle->check(job, totals, task))
        report.warnings.push_back(warning);
    if (found[Swollen])
        reportSwelling(found[Swollen], report);
    if (found[TightBend])
        reportBends(found[TightBend], job, layers, report, task);
    report.warnings.push_back({"bead_model", job.predictor->evidence(), Level::Note});
    return report.warnings;
}

} // namespace corbel
