#pragma once

#include "core/nozzle/Plates.h"
#include "widgets/view/MeshActor.h"

namespace corbel::studio {

struct NozzlePose {
    Vec3 tip;
    double yaw = 0;
    Plates plates = fixedOutlet;

    bool operator==(const NozzlePose&) const = default;
};

/// Draws the nozzle. The outlet and the plates' strokes are to scale; the body is only a token.
class NozzleActor {
public:
    explicit NozzleActor(vtkRenderer* renderer);

    void show(const NozzlePose& pose);
    void hide();

private:
    Surface m_bodySurface;
    MeshActor m_body;
    MeshActor m_plates;
};

} // namespace corbel::studio
