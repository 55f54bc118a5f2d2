#include "core/foundation/geometry/Shadow.h"

#include "core/foundation/geometry/Clipping.h"

namespace corbel {

Region shadowOf(const Mesh& solid, Vec2 shift)
{
    Region faces;
    for (const auto& [a, b, c] : solid.triangles) {
        const Polygon face{solid.vertices[a].xy() + shift, solid.vertices[b].xy() + shift,
                           solid.vertices[c].xy() + shift};
        if (areaOf(face) > 0)
            faces.push_back(face);
    }
    return filled(faces, FillRule::NonZero);
}

} // namespace corbel
