#include "core/output/preview/SawCut.h"

#include "core/output/preview/Cut.h"
#include "core/output/preview/Raster.h"
#include "core/output/preview/Sweep.h"

namespace corbel {
namespace {

constexpr int layersShown = 6;
constexpr int layersSwept = 10; ///< Above and below.
constexpr double aspect = 1.5;

/// Into the piece that is kept, such that the face is on the left.
double viewYaw(const PathPoint& point)
{
    return point.yaw + (shows(point.faces, Side::Left) ? 0 : 180);
}

struct Corner {
    Vec3 position;
    Vec3 normal;
};

/// A convex face. The mesh gets only what a picture of concrete needs.
void addFace(BeadMesh& mesh, const std::vector<Corner>& corners)
{
    const auto first = static_cast<std::uint32_t>(mesh.positions.size());
    for (const Corner& corner : corners) {
        mesh.positions.push_back(BeadMesh::narrowed(corner.position));
        mesh.normals.push_back(BeadMesh::narrowed(corner.normal));
    }
    for (std::uint32_t k = 2; k < corners.size(); ++k)
        mesh.triangles.push_back({first, first + k - 1, first + k});
}

void addBehind(BeadMesh& mesh, const BeadMesh& beads, Vec2 origin, Vec2 inward)
{
    std::vector<Corner> kept;
    for (const Triangle& triangle : beads.triangles) {
        kept.clear();
        for (int k = 0; k < 3; ++k) {
            const auto cornerAt = [&](std::uint32_t i) {
                return Corner{vectorOf(beads.positions[i]), vectorOf(beads.normals[i])};
            };
            const Corner from = cornerAt(triangle[k]);
            const Corner to = cornerAt(triangle[(k + 1) % 3]);
            const double before = dot(from.position.xy() - origin, inward);
            const double after = dot(to.position.xy() - origin, inward);
            if (before > 0)
                kept.push_back(from);
            if ((before > 0) != (after > 0)) {
                const double share = before / (before - after);
                kept.push_back(
                    {mix(from.position, to.position, share), mix(from.normal, to.normal, share)});
            }
        }
        addFace(mesh, kept);
    }
}

/// The stretches of path that pass within `reach` of the point, in the layers around it.
std::vector<PointRange> stretchesNear(const Plan& plan, const PathPoint& own, double reach)
{
    const PathPoints& points = plan.points();
    const Vec2 centre = own.position.xy();
    std::vector<PointRange> stretches;
    for (const std::size_t layer : plan.toolpath->layersAround(own.layer, layersSwept)) {
        for (std::size_t i = plan.toolpath->layers[layer].first;
             i < plan.toolpath->layers[layer].last; ++i) {
            if (!plan.toolpath->laysTo(i))
                continue;
            const Vec2 from = points[i - 1].position.xy();
            const Vec2 to = points[i].position.xy();
            if (distance(mix(from, to, nearestShare(from, to, centre)), centre) > reach)
                continue;
            if (stretches.empty() || stretches.back().last != i)
                stretches.push_back({i, i});
            stretches.back().last = i + 1;
        }
    }
    return stretches;
}

} // namespace

Camera sawCutCamera(const Plan& plan, std::size_t spot)
{
    const PathPoint& point = plan.points()[spot];
    const double height =
        std::max(layersShown * plan.settings.slicing.layerHeight, 1.5 * point.width);
    const Vec2 face = point.position.xy() + directionOf(viewYaw(point) + 90) * (point.width / 2);
    // The frame stays on the part, where the part is high enough.
    const double z = std::max(
        0.35 * height, std::min(point.position.z, plan.points().back().position.z - 0.3 * height));
    return {.azimuth = viewYaw(point) + 180 - 36,
            .elevation = 10,
            .centre = atHeight(face, z),
            .width = aspect * height,
            .height = height,
            .sunAside = 18,
            .sunElevation = 42};
}

BeadMesh sawCutMesh(const Plan& plan, std::size_t spot, Outlet outlet, Task& task)
{
    const PathPoint& point = plan.points()[spot];
    const Vec2 inward = directionOf(viewYaw(point));
    const double reach = 1.5 * sawCutCamera(plan, spot).width;
    BeadMesh mesh;
    for (const PointRange stretch : stretchesNear(plan, point, reach)) {
        const SweepOptions whole{
            .outlet = outlet, .points = stretch, .skipHidden = false, .tolerance = 0};
        addBehind(mesh, sweepBeads(plan, whole, task), point.position.xy(), inward);
    }

    const Vec2 right = -leftOf(directionOf(point.yaw));
    const bool fromBehind = shows(point.faces, Side::Left);
    for (const CutBead& bead : cutThrough(plan, spot, outlet, reach, layersSwept)) {
        // The normals lean a little from the middle of each end, so that beads stand apart.
        const Vec2 middle = mix(bead.predicted[2], bead.predicted[8], 0.5);
        const auto cornerAt = [&](Vec2 p) {
            const Vec3 lean =
                atHeight(right * ((p.x - middle.x) / point.width), (p.y - middle.y) / point.height);
            return Corner{point.position + atHeight(right * p.x, p.y),
                          atHeight(-inward, 0) + lean * 0.12};
        };
        for (int k = 0; k < sectionPoints; ++k) {
            const Vec2 a = bead.predicted[k];
            const Vec2 b = bead.predicted[(k + 1) % sectionPoints];
            addFace(mesh,
                    {cornerAt(middle), cornerAt(fromBehind ? a : b), cornerAt(fromBehind ? b : a)});
        }
    }
    return mesh;
}

} // namespace corbel
