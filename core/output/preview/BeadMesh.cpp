#include "core/output/preview/BeadMesh.h"

#include <algorithm>
#include <utility>

namespace corbel {

std::size_t BeadMesh::trianglesBefore(std::size_t point) const
{
    const auto end = std::ranges::partition_point(triangles, [&](const Triangle& triangle) {
        return points[std::ranges::max(triangle)] < point;
    });
    return static_cast<std::size_t>(end - triangles.begin());
}

std::vector<float> BeadMesh::perVertex(const std::vector<float>& perPoint) const
{
    std::vector<float> values(points.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        // A face may begin on the last point of a hidden bead, which has no value.
        const std::size_t point = points[i];
        const bool borrows = perPoint[point] < 0 && point + 1 < perPoint.size();
        values[i] = deviations[i] == unseen ? unseen : perPoint[borrows ? point + 1 : point];
    }
    return values;
}

void BeadMesh::append(const BeadMesh& other)
{
    const auto base = static_cast<std::uint32_t>(positions.size());
    const auto extend = [](auto& to, const auto& from) {
        to.insert(to.end(), from.begin(), from.end());
    };
    extend(positions, other.positions);
    extend(normals, other.normals);
    extend(points, other.points);
    extend(deviations, other.deviations);
    extend(phases, other.phases);
    extend(roles, other.roles);
    stacked = stacked || other.stacked;
    for (const auto& [a, b, c] : other.triangles)
        triangles.push_back({base + a, base + b, base + c});
}

BeadMesh joined(std::vector<BeadMesh> pieces)
{
    std::size_t vertices = 0;
    std::size_t triangles = 0;
    for (const BeadMesh& piece : pieces) {
        vertices += piece.positions.size();
        triangles += piece.triangles.size();
    }
    BeadMesh mesh;
    const auto reserve = [=](auto&... arrays) { (arrays.reserve(vertices), ...); };
    reserve(mesh.positions, mesh.normals, mesh.points, mesh.deviations, mesh.phases, mesh.roles);
    mesh.triangles.reserve(triangles);
    for (BeadMesh& piece : pieces)
        mesh.append(std::exchange(piece, {}));
    return mesh;
}

Mesh meshOf(const BeadMesh& beads)
{
    Mesh mesh{{}, beads.triangles};
    mesh.vertices.reserve(beads.positions.size());
    for (const auto& [x, y, z] : beads.positions)
        mesh.vertices.push_back({x, y, z});
    return mesh;
}

} // namespace corbel
