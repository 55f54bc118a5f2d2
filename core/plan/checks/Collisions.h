#pragma once

#include "core/plan/checks/MachineMoves.h"
#include "core/plan/kinematics/MachineShape.h"

namespace corbel {

struct Collision {
    Pose pose;
    MachinePiece::Kind piece = MachinePiece::Kind::Nozzle;
    QString obstacle; ///< With its article, to stand within a sentence.
};

MachineShape shapeOfMachine(const Job& job);

/// Of the machine with the bed, the obstacles, the bars and what is printed by then, at the poses
/// and between them. What comes within 2 mm may count as one. The nozzle is held only against the
/// obstacles: bars and zones have their own checks of it.
std::optional<Collision> firstCollision(const Job& job, const std::vector<Pose>& poses, Task& task);

} // namespace corbel
