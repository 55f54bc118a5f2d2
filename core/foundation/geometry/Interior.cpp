#include "core/foundation/geometry/Interior.h"

namespace corbel {
namespace {

/// Whether the edge passes `p` on the side of greater y, in plan. Both triangles on an edge get the
/// same answer, so a ray through an edge or a vertex is counted once.
bool passesBeyond(Vec2 a, Vec2 b, Vec2 p)
{
    if (a.x > b.x)
        std::swap(a, b);
    return a.x <= p.x && p.x < b.x && cross(b - a, p - a) < 0;
}

std::vector<Grid::Shape> planViewOf(const Mesh& mesh)
{
    std::vector<Grid::Shape> shapes;
    shapes.reserve(mesh.triangles.size());
    for (const auto& [a, b, c] : mesh.triangles)
        shapes.push_back({mesh.vertices[a].xy(), mesh.vertices[b].xy(), mesh.vertices[c].xy()});
    return shapes;
}

} // namespace

Interior::Interior(const Mesh& mesh)
    : m_mesh(&mesh), m_bounds(boundsOf(mesh)), m_grid(planViewOf(mesh), 1e-9)
{
}

bool Interior::contains(Vec3 point) const
{
    if (!m_bounds.overlaps({point, point}))
        return false;
    // A ray upwards leaves the solid once more than it enters.
    const Vec2 p = point.xy();
    int exits = 0;
    m_grid.forEachNear(p, p, [&](std::uint32_t i) {
        const Triangle& triangle = m_mesh->triangles[i];
        const Vec3 a = m_mesh->vertices[triangle[0]];
        const Vec3 b = m_mesh->vertices[triangle[1]];
        const Vec3 c = m_mesh->vertices[triangle[2]];
        if (passesBeyond(a.xy(), b.xy(), p) ^ passesBeyond(b.xy(), c.xy(), p) ^
            passesBeyond(c.xy(), a.xy(), p)) {
            const Vec3 normal = cross(b - a, c - a);
            if (dot(normal, a - point) * normal.z > 0)
                exits += normal.z > 0 ? 1 : -1;
        }
    });
    return exits != 0;
}

} // namespace corbel
