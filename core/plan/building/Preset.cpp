#include "core/plan/building/Preset.h"

#include "core/foundation/base/Numbers.h"
#include "core/model/placement/FloorPlan.h"
#include "core/nozzles/kinds/NozzleKinds.h"

namespace corbel {
namespace {

/// As fast as a site prints, but within the machine's speed and with some of the pump to spare,
/// mm/s.
double siteSpeed(const Settings& settings)
{
    constexpr double usual = 250;
    constexpr double pumpShare = 0.65; // Beads are widened in places.
    const double area = makeNozzle(settings)->pathRules.width * settings.slicing.layerHeight;
    const double pumped = pumpShare * settings.program.pumpFullRate * litrePerMinute / area;
    return std::max(std::floor(std::min({usual, settings.machine.maxSpeed, pumped})), 1.0);
}

} // namespace

QStringList housePreset(const Settings& settings, const Model* model)
{
    constexpr double tiePitch = 400; // mm
    QStringList preset{
        "slicing.walls=1",
        "slicing.infill=ties",
        QString("slicing.tie_layers=%1").arg(std::floor(tiePitch / settings.slicing.layerHeight)),
        QString("process.speed=%1").arg(siteSpeed(settings)),
        "stability.cure=slow",
        "stability.follow_sag=true",
        "job.lintels=true",
        "job.lintel_bearing=200",
        "job.stop_time=300",
        "job.shift_length=28800",
        "job.prime_time=1200",
        "job.prime_volume=40",
        "job.wash_time=1800"};
    if (model && model->flat) {
        preset << "model.thickness=2700"
               << "model.door_head=2100";
        if (hasCentreLines(*model))
            preset << "model.lines=walls";
    }
    return preset;
}

bool plansBuilding(const Settings& settings)
{
    return settings.job.lintels || settings.job.shiftLength > 0 || settings.job.zones > 1 ||
           settings.slicing.groutCells || settings.slicing.infill == Infill::Ties ||
           settings.model.lines == LineUse::Walls || !settings.slicing.buildUps.isEmpty() ||
           !settings.model.openings.isEmpty();
}

bool looksLikeBuilding(const Model& model, const Part* part)
{
    constexpr double leastLength = 2500; // mm
    constexpr double leastHeight = 1500;
    if (std::ranges::any_of(model.bodies, &Body::isWall))
        return true;
    if (!model.noOutline.isEmpty())
        return !model.unit || *model.unit * length(wallLineBounds(model, {}).size()) >= leastLength;
    const Vec3 size = part ? part->bounds.size() : Vec3();
    return std::max(size.x, size.y) >= leastLength && (model.flat || size.z >= leastHeight);
}

} // namespace corbel
