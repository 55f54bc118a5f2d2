#include "core/plan/building/ZonedPath.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Tr.h"
#include "core/path/toolpath/Turns.h"
#include "core/plan/building/Ties.h"

#include <algorithm>

namespace corbel {

ZoneRules zoneRulesOf(const Settings& settings, const Nozzle& nozzle, const PathRules& rules)
{
    constexpr double slack = 5; // mm
    const double overhang = nozzle.radius(settings.nozzle) - rules.thinnest() / 2;
    return {settings.job.zones, std::max(std::ceil(overhang), slack) + slack,
            rules.uses(Infill::Solid)};
}

int liftOf(const Settings& settings)
{
    if (settings.slicing.spiral || !settings.reinforcement.bars.trimmed().isEmpty()) {
        throw InputError(Tr::tr("Zones do not go with a spiral, or with bars. Set job.zones to 1, "
                                "or do without those."));
    }
    const MachineSettings& machine = settings.machine;
    const auto lift =
        static_cast<int>((machine.freeHeight - machine.clearance) / settings.slicing.layerHeight);
    if (lift < 2) {
        throw InputError(
            Tr::tr("Zones cannot rise in turn under a head that is only %1 mm above "
                   "the nozzle's tip. Check machine.free_height, or set job.zones to 1.")
                .arg(displayNumber(machine.freeHeight)));
    }
    return lift;
}

FittedPath layInZones(const IndexedPart& part, const SeatedLayers& seated, const Nozzle& nozzle,
                      const PathRules& rules, const ZoneRules& dividing, int lift, Task& task)
{
    Fittings all;
    all.zones = divideIntoZones(seated.layers, seated.lintels, dividing, task);
    std::vector<Toolpath> paths;
    for (int zone = 0; zone < dividing.count; ++zone)
        paths.push_back(
            nozzle.lay(part, layersOfZone(seated.layers, all.zones, zone, task), rules, task));
    Toolpath toolpath = takenInTurns(paths, lift, std::isinf(rules.yawLimit));

    std::vector<std::vector<int>> layersOf(paths.size()); // By zone and level.
    for (int layer = 0; layer < std::ssize(toolpath.layers); ++layer)
        layersOf[toolpath.order.of(layer).zone].push_back(layer);
    for (std::size_t zone = 0; zone < paths.size(); ++zone) {
        for (Warning warning : paths[zone].warnings) {
            warning.message = Tr::tr("In zone %1, counting its layers from the bed: %2")
                                  .arg(QString::number(zone + 1), warning.message);
            toolpath.warnings.push_back(std::move(warning));
        }
        Fittings own = fittingsOf(paths[zone].hollows, rules);
        // Ties go into the fresh layer, and do not wait for their zone's next turn.
        for (TieCourse& course : own.tieCourses)
            all.tieCourses.push_back(
                {layersOf[zone][course.layer - 1] + 1, std::move(course.ties)});
        all.tiesAll = own.tiesAll;
        all.grout += own.grout;
        all.insulation += own.insulation;
    }
    for (Lintel lintel : seated.lintels) {
        const std::vector<int>& own = layersOf[all.zones.zoneOf(lintel.outline)];
        lintel.seatLayer = own[std::min<std::size_t>(lintel.seatLayer, own.size() - 1)];
        lintel.layer = own[std::min<std::size_t>(lintel.layer, own.size() - 1)];
        all.lintels.push_back(std::move(lintel));
    }
    std::ranges::stable_sort(all.tieCourses, {}, &TieCourse::layer);
    std::ranges::stable_sort(all.lintels, {}, &Lintel::layer);
    return {std::make_shared<const Toolpath>(std::move(toolpath)), std::move(all)};
}

} // namespace corbel
