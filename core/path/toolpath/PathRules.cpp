#include "core/path/toolpath/PathRules.h"

#include "core/foundation/geometry/Clipping.h"
#include "core/process/bead/Section.h"

namespace corbel {

PathRules::PathRules(const Settings& settings)
    : slicing(settings.slicing),
      width(settings.process.flowRatio * outletArea / slicing.layerHeight),
      leastWidth(outletArea / slicing.layerHeight),
      yawLimit(settings.machine.endlessYaw ? infinity : settings.machine.yawLimit)
{
    const MachineSettings& machine = settings.machine;
    const double speed = std::min(settings.process.speed * width / leastWidth, machine.maxSpeed);
    const double onCurve = speed * speed / machine.acceleration;
    const auto roundedUp = [](double value, double least) {
        return least * std::exp2(std::max(std::ceil(std::log2(value / least)), 0.0));
    };
    fullSpeedRadius = roundedUp(std::max(onCurve, speed / radians(machine.yawRate)), 25);
    ramp = roundedUp(onCurve / 2, 25);

    cellLength = settings.job.lintels ? settings.job.lintelBearing : 200;
    slicing.interlock = false;
    if (slicing.spiral) {
        slicing.walls = 1;
        slicing.infill = Infill::None;
    }
}

Region PathRules::within(const Region& cavity, Infill infill) const
{
    if (buildUps.empty())
        return slicing.infill == infill ? cavity : Region();
    Region area;
    for (const BuildUp& buildUp : buildUps) {
        if (buildUp.infill == infill)
            area = united(area, buildUp.area);
    }
    return thickPartsOf(intersection(cavity, area), width / 2);
}

} // namespace corbel
