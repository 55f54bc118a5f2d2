#pragma once

#include "core/foundation/base/Warning.h"
#include "widgets/viewport/MeshActor.h"

namespace corbel {
struct Job;
}

namespace corbel::studio {

/// Draws the robot or the gantry's head and beam, as they are checked, and the obstacles.
class MachineActor {
public:
    explicit MachineActor(vtkRenderer* renderer);

    /// `culprit` is the kind of piece to mark, if any is of it. Gives the room that it takes.
    Box show(const Job& job, Vec3 tip, double heading, int culprit, bool withNozzle);
    void hide();

    /// These show whether the machine does or not. Null for none.
    void showObstacles(const Job* job);

private:
    MeshActor m_links;
    MeshActor m_stand;
    MeshActor m_culprit;
    MeshActor m_obstacles;
};

} // namespace corbel::studio
