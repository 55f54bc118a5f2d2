#include "core/plan/kinematics/MachineShape.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/settings/Entries.h"

#include <algorithm>

namespace corbel {

QString labelOf(MachinePiece::Kind kind)
{
    const std::array labels{Tr::tr("the nozzle"),        Tr::tr("the head"),
                            Tr::tr("the gantry's beam"), Tr::tr("the robot's base"),
                            Tr::tr("the upper arm"),     Tr::tr("the forearm"),
                            Tr::tr("the wrist")};
    return labels.at(static_cast<std::size_t>(kind));
}

MachineShape::MachineShape(MachineSettings machine, double nozzleRadius,
                           std::shared_ptr<const RobotCell> robot)
    : m_machine(std::move(machine)), m_nozzleRadius(nozzleRadius), m_robot(std::move(robot))
{
}

void MachineShape::addHead(Vec3 tip, Vec3 up, Vec3 top, std::vector<MachinePiece>& pieces) const
{
    const double free =
        m_robot ? std::min(m_machine.freeHeight, m_machine.toolLength) : m_machine.freeHeight;
    pieces.push_back(
        {MachinePiece::Kind::Nozzle,
         {tip + up * m_nozzleRadius, tip + up * std::max(free, m_nozzleRadius), m_nozzleRadius}});
    if (const double radius = m_machine.headRadius; radius > 0)
        pieces.push_back({MachinePiece::Kind::Head, {tip + up * (free + radius), top, radius}});
}

std::vector<MachinePiece> MachineShape::at(Vec3 tip, double heading) const
{
    if (m_robot) {
        const std::optional<Joints> joints = m_robot->jointsAt(tip, heading);
        return joints ? at(*joints, m_robot->carriageFor(tip)) : std::vector<MachinePiece>();
    }
    std::vector<MachinePiece> pieces;
    const double radius = m_machine.headRadius;
    const double beam = tip.z + std::max(m_machine.beamHeight, m_machine.freeHeight) + radius;
    addHead(tip, {0, 0, 1}, atHeight(tip.xy(), beam), pieces);
    if (m_machine.beamHeight > 0)
        pieces.push_back(
            {MachinePiece::Kind::Beam, {{0, tip.y, beam}, {m_machine.sizeX, tip.y, beam}, radius}});
    return pieces;
}

std::vector<MachinePiece> MachineShape::at(const Joints& joints, double carriage) const
{
    using enum MachinePiece::Kind;
    const Arm& arm = m_robot->arm();
    const Transform base = m_robot->baseAt(carriage);
    std::array corners = arm.skeletonAt(joints);
    std::ranges::transform(corners, corners.begin(), base);
    const bool universal = arm.kind == Arm::Kind::Universal;
    const std::array kinds = universal ? std::array{Base, UpperArm, Forearm, Wrist, Wrist, Wrist}
                                       : std::array{Base, Base, UpperArm, Forearm, Forearm, Wrist};
    std::vector<MachinePiece> pieces;
    pieces.reserve(kinds.size() + 2);
    for (std::size_t k = 0; k < kinds.size(); ++k) {
        const double share = kinds[k] == Base       ? 0.09
                             : kinds[k] == UpperArm ? 0.06
                             : kinds[k] == Forearm  ? 0.045
                                                    : 0.035;
        pieces.push_back({kinds[k], {corners[k], corners[k + 1], share * arm.span()}});
    }
    const Transform flange = base * arm.flangeAt(joints);
    addHead(flange(m_robot->tool()), -flange.z, flange.origin, pieces);
    return pieces;
}

std::vector<Box> parseObstacles(const QString& text)
{
    constexpr std::size_t most = 200;
    std::vector<Box> boxes;
    for (const QString& entry : entriesOf(text)) {
        const auto n = parseNumbers(entry);
        if (!n || n->size() != 6 || boxes.size() == most) {
            throw InputError(Tr::tr("machine.obstacles cannot have \"%1\". Give up to %2 boxes, "
                                    "each as X, Y and Z of "
                                    "two opposite corners, in mm. A semicolon starts the next.")
                                 .arg(entry.left(80), QString::number(most)));
        }
        Box& box = boxes.emplace_back();
        box.add(Vec3{(*n)[0], (*n)[1], (*n)[2]});
        box.add(Vec3{(*n)[3], (*n)[4], (*n)[5]});
    }
    return boxes;
}

} // namespace corbel
