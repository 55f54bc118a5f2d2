#include "core/plan/stability/SiteWork.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Bands.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/foundation/geometry/LineIndex.h"
#include "core/process/material/Mortar.h"

namespace corbel {
namespace {

/// The beads of a layer that lie within an outline.
struct BeadsWithin {
    double area = 0;      ///< mm2
    std::size_t last = 0; ///< The last point that one of them leads to.
};

BeadsWithin beadsWithin(const Region& outline, int layer, const Toolpath& toolpath)
{
    const LineIndex index(outline);
    const Box bounds = boundsOf(outline);
    BeadsWithin found;
    for (std::size_t i = toolpath.layers[layer].first + 1; i < toolpath.layers[layer].last; ++i) {
        const Vec2 from = toolpath.points[i - 1].position.xy();
        const Vec2 to = toolpath.points[i].position.xy();
        if (std::max(from.x, to.x) < bounds.min.x || std::min(from.x, to.x) > bounds.max.x ||
            std::max(from.y, to.y) < bounds.min.y || std::min(from.y, to.y) > bounds.max.y ||
            !toolpath.beadTo(i))
            continue;
        for (const Polyline& stretch : stretchesWithin({from, to}, false, index)) {
            found.area += lengthOf(stretch, false) * toolpath.points[i].width;
            found.last = i;
        }
    }
    return found;
}

/// A tie cannot tilt, so it holds the slope of each leaf. Its end is a rod in an elastic bed, three
/// quarters of the leaf's thickness long: 0.75^3 of the leaf's bending stiffness for each radian.
void addTies(const Job& job, Structure& structure)
{
    constexpr double restraint = 0.75 * 0.75 * 0.75;
    const SlicingSettings& slicing = job.settings.slicing;
    const double wallForEach = slicing.tieSpacing * slicing.tieLayers * slicing.layerHeight;
    const double twist = restraint / wallForEach / (2 * (1 - job.settings.material.poisson));
    const int lowestTied = structure.order.of(job.fittings.tieCourses.front().layer - 1).level;
    for (Island& island : structure.islands) {
        for (Panel& panel : island.slender) {
            if (island.hollow && panel.leaves == 1 &&
                structure.order.of(island.layer).level > lowestTied)
                panel.mode.twist += twist;
        }
    }
}

} // namespace

void addSiteWork(const Job& job, Structure& structure)
{
    for (const Lintel& lintel : job.fittings.lintels) {
        const std::vector<Region> seats = islandsOf(lintel.seats);
        const double weight =
            lintel.volume() * job.settings.job.lintelDensity / job.settings.material.density;
        for (const Region& seat : seats) {
            if (const std::size_t point =
                    beadsWithin(seat, job.toolpath->order.of(lintel.seatLayer).under, *job.toolpath)
                        .last) {
                Island& island = structure.islands[structure.islandAt(point)];
                island.carriesFrom =
                    island.carried > 0 ? std::min(island.carriesFrom, lintel.layer) : lintel.layer;
                island.carried += weight / static_cast<double>(seats.size());
            }
        }
    }
    if (job.fittings.tiesAll && !job.fittings.tieCourses.empty())
        addTies(job, structure);
    for (const Operation& night : job.operations) {
        if (night.kind == Operation::Kind::DayEnd)
            structure.mornings.push_back(night.layer);
    }
    for (Island& island : structure.islands) {
        if (structure.order.takesUpZone(island.layer) ||
            std::ranges::binary_search(structure.mornings, island.layer))
            island.joint.reset();
    }
}

std::optional<Warning> checkSeats(const Job& job)
{
    constexpr double step = 300; // s
    const Settings& settings = job.settings;
    const std::vector<Lintel>& lintels = job.fittings.lintels;
    if (lintels.empty())
        return {};
    const Mortar mortar(settings.material);
    const Timings timing = job.mortarTiming();
    double least = settings.stability.safetyFactor;
    double wait = 0;
    QStringList marks;
    std::vector<Vec3> places;
    for (std::size_t k = 0; k < lintels.size(); ++k) {
        const Lintel& lintel = lintels[k];
        const BeadsWithin seats = beadsWithin(
            lintel.seats, job.toolpath->order.of(lintel.seatLayer).under, *job.toolpath);
        const PointRange above = job.toolpath->layers[lintel.layer];
        if (seats.area == 0 || above.empty())
            continue;
        // With the lintel itself and the layer on it, taken to be solid.
        const double height =
            lintel.depth() * settings.job.lintelDensity / settings.material.density +
            settings.slicing.layerHeight;
        const double stress = mortar.unitWeight() * areaOf(lintel.outline) * height / seats.area;
        const double age = timing[above.first].time - timing[seats.last].time;
        const auto marginAfter = [&](double more) {
            return age + more >= mortar.setTime ? infinity
                                                : mortar.compressiveStrength(age + more) / stress;
        };
        if (marginAfter(0) >= settings.stability.safetyFactor)
            continue;
        marks << lintelMark(k);
        places.push_back(atHeight(lintel.middle, lintel.bottom));
        least = std::min(least, marginAfter(0));
        while (marginAfter(wait) < settings.stability.safetyFactor)
            wait += step;
    }
    if (marks.isEmpty())
        return {};
    wait += settings.job.stopTime;
    Warning warning{
        "lintel_sinks",
        Tr::tr(
            "The mortar is too fresh to bear lintel %1: the margin is down to %2. Wait until the "
            "stop has lasted %3, prop the lintel, or choose a lighter one or a longer bearing.")
            .arg(displayFirstFew(marks), displayNumber(least, 2), displayDuration(wait)),
        least < 1 ? Warning::Level::Problem : Warning::Level::Caution};
    setPlaces(warning, places);
    warning.remedy = {Tr::tr("Wait %1 at each stop").arg(displayDuration(wait)),
                      {QString("job.stop_time=%1").arg(wait)}};
    return warning;
}

} // namespace corbel
