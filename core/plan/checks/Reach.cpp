#include "core/plan/checks/Reach.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"

namespace corbel {
namespace {

/// Round all that the nozzle passes.
Box sweptBy(const Job& job)
{
    Box box;
    for (const PathPoint& point : job.points().stored())
        box.add(point.position);
    for (const Operation& operation : job.operations) {
        for (const Waypoint& corner : operation.way)
            box.add(corner.position);
    }
    return box;
}

std::optional<Warning::Remedy> placingWithinReach(const Job& job)
{
    const MachineSettings& machine = job.settings.machine;
    const ModelSettings& model = job.settings.model;
    const Box box = sweptBy(job);
    // The path may lie off the middle of the part, which is what is placed.
    const Vec2 middle{machine.sizeX / 2 + model.moveX, machine.sizeY / 2 + model.moveY};
    const double length = 2 * std::max(box.max.x - middle.x, middle.x - box.min.x);
    const double breadth = 2 * std::max(box.max.y - middle.y, middle.y - box.min.y);
    if (box.max.z > machine.sizeZ)
        return {};
    QStringList centred{"model.move_x=0", "model.move_y=0"};
    if (length <= machine.sizeX && breadth <= machine.sizeY)
        return Warning::Remedy{Tr::tr("Move it to the middle of the bed"), centred};
    // Bars would not turn with the part.
    if (breadth <= machine.sizeX && length <= machine.sizeY && job.bars.empty()) {
        centred << QString("model.rotate_z=%1").arg(model.rotateZ + (model.rotateZ > 0 ? -90 : 90));
        return Warning::Remedy{Tr::tr("Turn it by 90° in the middle of the bed"), centred};
    }
    return {};
}

} // namespace

void reportReach(const PathFinding& outside, const Job& job, PathWarnings& report)
{
    const MachineSettings& machine = job.settings.machine;
    const std::optional<Warning::Remedy> remedy = placingWithinReach(job);
    Warning& warning = report.add(
        "outside_machine", Warning::Level::Problem, outside,
        Tr::tr("The path runs up to %2 mm outside the machine's reach of %3 × %4 × %5 mm, in %1. "
               "%6"),
        displayNumber(std::ceil(outside.worst)), displayNumber(machine.sizeX),
        displayNumber(machine.sizeY), displayNumber(machine.sizeZ),
        remedy ? remedy->label + u'.'
               : Tr::tr("Divide the part or scale it down, or choose a larger printer."));
    warning.remedy = remedy;
}

} // namespace corbel
