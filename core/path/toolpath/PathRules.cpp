#include "core/path/toolpath/PathRules.h"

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

    slicing.interlock = false;
    if (slicing.spiral) {
        slicing.walls = 1;
        slicing.infill = Infill::None;
    }
}

} // namespace corbel
