#pragma once

#include "core/plan/kinematics/Capsule.h"
#include "core/plan/kinematics/RobotCell.h"

#include <vector>

namespace corbel {

/// One of the simple shapes that a machine is taken to be made of.
struct MachinePiece {
    enum class Kind { Nozzle, Head, Beam, Base, UpperArm, Forearm, Wrist };

    Kind kind = Kind::Nozzle;
    Capsule shape;
};

/// With its article, to stand within a sentence.
QString labelOf(MachinePiece::Kind kind);

/// The moving parts of a robot or a gantry, as capsules. The links' thicknesses are assumed from
/// the arm's size.
class MachineShape {
public:
    /// `robot` is null for a gantry.
    MachineShape(MachineSettings machine, double nozzleRadius,
                 std::shared_ptr<const RobotCell> robot);

    /// Always the same pieces in the same order. Empty where the arm does not reach.
    std::vector<MachinePiece> at(Vec3 tip, double heading) const;

    /// Of a robot, with any joints.
    std::vector<MachinePiece> at(const Joints& joints, double carriage) const;

private:
    /// From the tip along a unit vector, as far as `top`.
    void addHead(Vec3 tip, Vec3 up, Vec3 top, std::vector<MachinePiece>& pieces) const;

    MachineSettings m_machine;
    double m_nozzleRadius;
    std::shared_ptr<const RobotCell> m_robot;
};

/// Reads the setting machine.obstacles. Throws InputError.
std::vector<Box> parseObstacles(const QString& text);

} // namespace corbel
