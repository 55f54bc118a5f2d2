#include "core/output/preview/Clip.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/foundation/geometry/Triangulation.h"
#include "core/model/import/repair/Welder.h"
#include "core/output/preview/Sweep.h"
#include "core/path/slicing/Contours.h"

namespace corbel {
namespace {

/// As seen from outside: X to the right, and Y up.
Region outlinesIn(const Mesh& solids, const ClipPlane& plane)
{
    // The slicer cuts level, so the triangles that the plane meets are laid on their backs.
    Mesh met;
    double lowest = 0;
    for (const Triangle& triangle : solids.triangles) {
        const auto isBeyond = [&](std::uint32_t i) { return plane.beyond(solids.vertices[i]) > 0; };
        if (std::ranges::count_if(triangle, isBeyond) % 3 == 0)
            continue;
        const auto first = static_cast<std::uint32_t>(met.vertices.size());
        met.triangles.push_back({first, first + 1, first + 2});
        for (const std::uint32_t i : triangle) {
            const Vec3 v = solids.vertices[i];
            // Half a nanometre keeps a vertex that lies in the plane on the side that is kept.
            met.vertices.push_back({dot(v.xy(), leftOf(plane.outward)), v.z,
                                    isBeyond(i) ? plane.beyond(v) : plane.beyond(v) - 5e-7});
            lowest = std::min(lowest, met.vertices.back().z);
        }
    }
    if (met.empty())
        return {};
    weld(met);
    for (Vec3& vertex : met.vertices)
        vertex.z -= lowest;
    return cutSolids(HeightIndex(met, boundsOf(met).max.z), -lowest);
}

/// Whether the bead that leads to point `i` may reach the plane.
bool nears(const Toolpath& toolpath, std::size_t i, const ClipPlane& plane)
{
    if (!toolpath.beadTo(i))
        return false;
    const PathPoint& to = toolpath.points[i];
    const double before = plane.beyond(toolpath.points[i - 1].position);
    const double after = plane.beyond(to.position);
    return std::min(before, after) < to.width && std::max(before, after) > -to.width;
}

/// Each is of one role, and short enough to take the colour of one of its points.
std::vector<PointRange> stretchesNear(const Toolpath& toolpath, const ClipPlane& plane)
{
    constexpr std::size_t mostPoints = 24;
    std::vector<PointRange> stretches;
    for (std::size_t i = 0; i < toolpath.points.size(); ++i) {
        if (!nears(toolpath, i, plane))
            continue;
        const PathPoint& point = toolpath.points[i];
        const PathPoint& last = toolpath.points[i - 1];
        if (stretches.empty() || stretches.back().last != i || point.role != last.role ||
            point.layer != last.layer || i - stretches.back().first == mostPoints)
            stretches.push_back({i, i});
        stretches.back().last = i + 1;
    }
    return stretches;
}

/// `proud` is how far the faces stand out of the plane, mm.
BeadMesh cutStretch(const Plan& plan, Outlet outlet, PointRange stretch, const ClipPlane& plane,
                    double proud)
{
    Task alone({}, 1);
    const SweepOptions closed{.outlet = outlet, .points = stretch, .skipHidden = false};
    const Mesh beads = meshOf(sweepBeads(plan, closed, alone));
    Mesh faces = cutFacesOf(beads, plane);
    // A plane that runs along a joint meets few beads, and hidden ones are not drawn. A second cut
    // just behind it shows them through the gaps.
    const double behind = plan.points()[stretch.first].width / 5;
    faces.append(cutFacesOf(beads, {plane.outward, plane.offset - behind}));
    std::size_t nearest = stretch.first;
    const auto away = [&](std::size_t i) {
        return std::abs(plane.beyond(plan.points()[i].position));
    };
    for (std::size_t i = stretch.first; i < stretch.last; ++i)
        nearest = away(i) < away(nearest) ? i : nearest;

    const PathPoint& point = plan.points()[nearest];
    const Vec2 left = leftOf(directionOf(point.yaw));
    const Vec2 across = leftOf(plane.outward) * dot(left, leftOf(plane.outward));
    BeadMesh mesh;
    for (const Vec3& vertex : faces.vertices) {
        const Vec3 off = vertex - point.position;
        const double aside = std::clamp(dot(off.xy(), left) / point.width, -0.5, 0.5);
        const Vec3 lean = atHeight(across * aside, off.z / point.height + 0.5);
        mesh.positions.push_back(BeadMesh::narrowed(vertex + atHeight(plane.outward * proud, 0)));
        const double toLight = plane.beyond(vertex) > -behind / 2 ? 0.5 : -0.1;
        mesh.normals.push_back(
            BeadMesh::narrowed(normalized(atHeight(plane.outward, toLight) + lean * 0.3)));
    }
    const std::size_t count = faces.vertices.size();
    mesh.points.assign(count, static_cast<std::uint32_t>(nearest));
    mesh.roles.assign(count, point.role);
    mesh.phases.assign(count, 0.5F);
    mesh.deviations.assign(count, point.faces == Faces::None ? BeadMesh::unseen
                                  : point.corner
                                      ? BeadMesh::corner
                                      : static_cast<float>(plan.deviation(nearest, outlet).rms));
    mesh.triangles = std::move(faces.triangles);
    return mesh;
}

} // namespace

Mesh cutFacesOf(const Mesh& solids, const ClipPlane& plane)
{
    constexpr double tolerance = 0.01; // mm
    Mesh faces;
    for (const Region& island : islandsOf(outlinesIn(solids, plane))) {
        std::vector<std::vector<std::uint32_t>> loops;
        for (const Polygon& polygon : island) {
            loops.emplace_back();
            for (const Vec2 point : simplified(polygon, tolerance, true)) {
                loops.back().push_back(static_cast<std::uint32_t>(faces.vertices.size()));
                faces.vertices.push_back(atHeight(
                    plane.outward * plane.offset + leftOf(plane.outward) * point.x, point.y));
            }
        }
        triangulate(faces, std::move(loops));
    }
    return faces;
}

BeadMesh cutFacesOf(const Plan& plan, Outlet outlet, const ClipPlane& plane, Task& task)
{
    const std::vector<PointRange> stretches = stretchesNear(*plan.toolpath, plane);
    std::vector<BeadMesh> pieces(stretches.size());
    task.forEach(pieces.size(), [&](std::size_t i) {
        // Neighbours overlap a little, and would flicker if they lay in one plane.
        const double proud = 0.02 * static_cast<double>(i % 7);
        pieces[i] = cutStretch(plan, outlet, stretches[i], plane, proud);
    });
    return joined(std::move(pieces));
}

} // namespace corbel
