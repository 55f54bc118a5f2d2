#include "core/plan/building/BuildingChecks.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/LineIndex.h"
#include "core/model/placement/BodyChoice.h"

namespace corbel {
namespace {

void reportLintels(const Job& job, std::vector<Warning>& warnings)
{
    const std::vector<Lintel>& lintels = job.fittings.lintels;
    if (lintels.empty())
        return;
    QStringList layers;
    double snapped = 0;
    std::vector<Vec3> places;
    for (const Lintel& lintel : lintels) {
        layers << QString::number(lintel.layer + 1);
        snapped = std::max({snapped, std::abs(lintel.bottom - lintel.designedHead),
                            std::abs(lintel.sill - lintel.designedSill)});
        places.push_back(atHeight(lintel.middle, lintel.top));
    }
    layers.removeDuplicates();
    warnings.push_back(
        {"lintels",
         Tr::tr("Lintels: %1. The print stops for them before layer %2. An engineer has to size "
                "them for the finished building.")
                 .arg(QString::number(lintels.size()), layers.join(", ")) +
             (snapped < 0.05
                  ? QString()
                  : u' ' + Tr::tr("Heads and sills are snapped to layers, by up to %1 mm.")
                               .arg(displayNumber(snapped, 1))),
         Warning::Level::Note});
    setPlaces(warnings.back(), places);

    const auto warnOf = [&](const char* code, const QString& text, const auto& isMeant) {
        QStringList marks;
        std::vector<Vec3> found;
        for (std::size_t k = 0; k < lintels.size(); ++k) {
            if (isMeant(lintels[k])) {
                marks << lintelMark(k);
                found.push_back(places[k]);
            }
        }
        if (!marks.isEmpty())
            setPlaces(warnings.emplace_back(Warning{code, text.arg(displayFirstFew(marks))}),
                      found);
    };
    const JobSettings& asked = job.settings.job;
    warnOf("lintel_bearing",
           Tr::tr("The wall beside lintel %1 is too narrow for the whole bearing. Widen the pier, "
                  "or let one lintel span both openings."),
           [&](const Lintel& lintel) { return lintel.bearing < asked.lintelBearing - 1; });
    warnOf("lintel_shallow",
           Tr::tr("The wall has no room for the whole depth of lintel %1. The schedule gives what "
                  "fits. Lower the head, or choose a shallower lintel."),
           [&](const Lintel& lintel) {
               return lintel.depth() < asked.lintelDepth - 0.51 * job.settings.slicing.layerHeight;
           });
    warnOf(
        "lintel_arched",
        Tr::tr("The head under lintel %1 is not level. That lintel has to be made to its shape."),
        [](const Lintel& lintel) { return lintel.arched; });
    warnOf("lintel_bent",
           Tr::tr("The wall bends over the opening under lintel %1. That lintel has to be made to "
                  "its shape, and held against tipping."),
           [](const Lintel& lintel) { return lintel.bent; });
}

void reportTies(const Job& job, std::vector<Warning>& warnings)
{
    const std::vector<TieCourse>& courses = job.fittings.tieCourses;
    if (courses.empty())
        return;
    std::size_t count = 0;
    for (const TieCourse& course : courses)
        count += course.ties.size();
    const QString text =
        job.settings.job.tieStops
            ? Tr::tr("Steel ties: %1, after every %2 layers. The print stops for them.")
            : Tr::tr("Steel ties: %1, after every %2 layers. They are laid while the print runs, "
                     "unless it is told to stop for them (job.tie_stops).");
    warnings.push_back(
        {"ties", text.arg(count).arg(job.settings.slicing.tieLayers), Warning::Level::Note});
}

void reportZones(const Job& job, std::vector<Warning>& warnings)
{
    const Zones& zones = job.fittings.zones;
    const Toolpath& toolpath = *job.toolpath;
    if (zones.areas.empty())
        return;
    QStringList rested;
    for (std::size_t layer = 0; layer < toolpath.layers.size(); ++layer) {
        if (toolpath.order.takesUpZone(layer))
            rested << QString::number(toolpath.order.of(layer).under + 1);
    }
    std::vector<Vec3> places;
    for (const ZoneJoint& joint : zones.joints)
        places.push_back(atHeight(joint.middle(), job.heightBefore(job.points().size()) / 2));
    warnings.push_back(
        {"zones",
         Tr::tr("%1 zones rise in turn, and their layers are counted as they are laid. Upright "
                "joints: %2, each %3 mm wide, to be tied and filled as an engineer says.")
                 .arg(QString::number(zones.areas.size()), QString::number(places.size()),
                      displayNumber(zones.gap)) +
             (rested.isEmpty() ? QString()
                               : u' ' + Tr::tr("A zone rests on a planned joint after layer %1.")
                                            .arg(displayFirstFew(rested))),
         Warning::Level::Note});
    if (!places.empty())
        setPlaces(warnings.back(), places);
}

/// The joints are wide enough, but two zones' walls may also stand close side by side.
void checkZonesApart(const Job& job, std::vector<Warning>& warnings)
{
    const Toolpath& toolpath = *job.toolpath;
    const std::vector<LineIndex> faces(job.fittings.zones.areas.begin(),
                                       job.fittings.zones.areas.end());
    const double radius = job.nozzle->radius(job.settings.nozzle);
    std::vector<double> tops(faces.size());
    for (std::size_t i = 0; !faces.empty() && i < job.points().size(); ++i) {
        const PathPoint& point = job.points()[i];
        tops[toolpath.order.of(point.layer).zone] = point.position.z;
        for (std::size_t other = 0; other < faces.size(); ++other) {
            if (tops[other] <= point.position.z + 1 ||
                !faces[other].nearest(point.position.xy(), radius))
                continue;
            warnings.push_back(
                {"collision",
                 Tr::tr("The nozzle would run into zone %1, which stands higher, in %2. Choose "
                        "another number of zones, or move these walls apart.")
                     .arg(QString::number(other + 1), describePlace(point.position, point.layer)),
                 Warning::Level::Problem, point.position});
            return;
        }
    }
}

void reportDays(const Job& job, const std::vector<Day>& days, std::vector<Warning>& warnings)
{
    QStringList joints;
    double longest = 0;
    for (const Day& day : days) {
        if (const int under = job.toolpath->order.of(day.firstLayer).under; under >= 0)
            joints << QString::number(under + 1);
        longest = std::max(longest, day.shift(job.settings.job));
    }
    if (!joints.isEmpty()) {
        warnings.push_back(
            {"planned_joints",
             Tr::tr("The job takes %1 days. The mortar sets overnight, so there is a planned joint "
                    "on top of layer %2. Treat it as the mix's maker says before printing on.")
                 .arg(QString::number(days.size()),
                      joints.mid(0, 30).join(", ") +
                          (joints.size() > 30 ? QString(u'…') : QString())),
             Warning::Level::Note});
    }
    if (longest > job.settings.job.shiftLength) {
        warnings.push_back(
            {"shift_overrun",
             Tr::tr("A day ends on a whole layer, so the longest takes %1, and the shift is %2. "
                    "Lengthen job.shift_length, which is in seconds, or print faster.")
                 .arg(displayDuration(longest), displayDuration(job.settings.job.shiftLength))});
    }
}

} // namespace

std::vector<Warning> checkStoreys(const Model& model, const Settings& settings)
{
    const std::vector<StoreyBodies> storeys = storeysOf(model);
    if (!settings.job.lintels || storeys.size() < 2)
        return {};
    const std::vector<bool> chosen = chosenBodies(model, settings.model);
    std::vector<std::size_t> printed;
    for (std::size_t k = 0; k < storeys.size(); ++k) {
        if (std::ranges::any_of(storeys[k].bodies, [&](std::size_t i) { return chosen[i]; }))
            printed.push_back(k);
    }
    if (printed.size() < 2)
        return {};
    return {{"several_storeys",
             Tr::tr("The walls of %1 storeys are printed in one go, with no floor between them. "
                    "Print a storey at a time (model.storey).")
                 .arg(printed.size()),
             Warning::Level::Caution,
             {},
             Warning::Remedy{Tr::tr("Print the lowest"),
                             {QString("model.storey=%1").arg(printed.front() + 1)}}}};
}

std::vector<Warning> checkBuilding(const Job& job, const std::vector<Day>& days)
{
    std::vector<Warning> warnings;
    reportLintels(job, warnings);
    reportTies(job, warnings);
    reportZones(job, warnings);
    checkZonesApart(job, warnings);
    reportDays(job, days, warnings);
    return warnings;
}

} // namespace corbel
