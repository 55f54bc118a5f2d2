#pragma once

#include "core/foundation/geometry/Mesh.h"
#include "core/path/toolpath/Toolpath.h"

namespace corbel {

/// Beads as triangles to draw. Vertices and triangles stand in print order, so a range of layers
/// or a print half done is a range of triangles. Each array but `triangles` has an entry per
/// vertex.
struct BeadMesh {
    using Float3 = std::array<float, 3>;

    /// The deviation of a bead that has no side to be seen.
    static constexpr float unseen = -1;

    /// The deviation of a rounded corner. It stands off the design by intent, so the plan's totals
    /// count it apart.
    static constexpr float corner = -2;

    std::vector<Float3> positions;
    std::vector<Float3> normals;
    std::vector<std::uint32_t> points; ///< The path point whose section the vertex belongs to.
    std::vector<float> deviations;     ///< That point's rms deviation, mm, or one of the above.

    /// Where the vertex lies across its face, counted in beads: up a side, or over a top. The
    /// joints are at whole numbers, also where one face stands for many layers.
    std::vector<float> phases;

    std::vector<Role> roles;
    std::vector<Triangle> triangles; ///< Counter-clockwise as seen from outside.

    /// Some beads reach up through layers that repeat theirs, and so belong to later points too.
    bool stacked = false;

    static Float3 narrowed(Vec3 v) { return {float(v.x), float(v.y), float(v.z)}; }

    /// The number of triangles, from the first, that need no path point from `point` on.
    std::size_t trianglesBefore(std::size_t point) const;

    /// For each vertex, the value of its path point.
    std::vector<float> perVertex(const std::vector<float>& perPoint) const;

    void append(const BeadMesh& other);
};

/// The pieces as one mesh, in their order.
BeadMesh joined(std::vector<BeadMesh> pieces);

/// The bare triangles, as for an STL file.
Mesh meshOf(const BeadMesh& beads);

} // namespace corbel
