#pragma once

#include "core/foundation/document/Chart.h"
#include "core/foundation/geometry/Mesh.h"
#include "core/plan/checks/Collisions.h"

namespace corbel {

/// Just the shapes that are checked. Where an arm does not reach, it is shown as near as it comes.
std::vector<MachinePiece> piecesToShow(const Job& job, Vec3 tip, double heading);

Mesh meshOf(const Capsule& capsule);

/// What does not move: a robot's pedestal and track, or a gantry's posts at the beam's ends.
Mesh standMeshOf(const Job& job, const std::vector<MachinePiece>& pieces);

/// Tiles on the bed, where the part's middle can lie as it is turned now.
Mesh placesMeshOf(const Job& job, Task& task);

/// Each joint of a robot over the print's time, as a share of its range.
Chart jointChart(const Job& job);

} // namespace corbel
