#pragma once

#include "core/foundation/geometry/Grid.h"
#include "core/foundation/geometry/Mesh.h"

namespace corbel {

/// Tells which points a closed mesh encloses. Its shells may overlap, and may all be inside out.
class Interior {
public:
    /// The mesh must outlive it.
    explicit Interior(const Mesh& mesh);

    /// A point on the surface may fall on either side.
    bool contains(Vec3 point) const;

private:
    const Mesh* m_mesh;
    Box m_bounds;
    Grid m_grid;
};

} // namespace corbel
