#include "core/report/Views.h"

#include "core/base/Error.h"
#include "core/base/Task.h"
#include "core/base/Tr.h"
#include "core/preview/Sweep.h"
#include "core/report/Picture.h"

#include <QBuffer>
#include <QImage>

namespace corbel {
namespace {

constexpr int widePixels = 1560;
constexpr int halfPixels = 840;
constexpr std::size_t mostTriangles = 900'000;

Document::Figure figureOf(const QImage& image, const QString& caption)
{
    constexpr int quality = 91; // From 91 on Qt keeps colour at full resolution.
    QBuffer buffer;
    if (!image.save(&buffer, "JPEG", quality))
        throw Error(Tr::tr("The report's pictures cannot be encoded. Install Qt's JPEG plugin."));
    return {Document::Figure::Format::Jpeg, buffer.data(), image.size(), caption, caption};
}

/// Obliquely onto the part's longer side.
Camera frontCamera(const Plan& plan)
{
    const Vec3 size = plan.part->bounds.size();
    return {.azimuth = size.y > 1.5 * size.x ? 28.0 : -62.0, .elevation = 24};
}

Camera closeCamera(const Plan& plan, std::size_t spot)
{
    const PathPoint& point = plan.points()[spot];
    const double outward = point.yaw + (shows(point.faces, Side::Right) ? -90 : 90);
    const double height = 8 * plan.settings.slicing.layerHeight;
    const Vec3 face =
        point.position + atHeight(directionOf(outward) * (point.width / 2), -point.height / 2);
    return {.azimuth = outward + 38,
            .elevation = 14,
            .centre = face,
            .width = 1.6 * height,
            .height = height};
}

/// The beads around the camera's centre in full detail, without the walls that stand before them.
BeadMesh closeMesh(const Plan& plan, std::size_t spot, const Camera& camera, Outlet outlet,
                   Task& task)
{
    constexpr int layersAround = 10;
    const int layer = plan.points()[spot].layer;
    const auto firstOf = [&](int wanted) {
        return static_cast<std::size_t>(
            std::ranges::lower_bound(plan.points(), wanted, {}, &PathPoint::layer) -
            plan.points().begin());
    };
    BeadMesh mesh =
        sweepBeads(plan,
                   {.outlet = outlet,
                    .points = {firstOf(layer - layersAround), firstOf(layer + layersAround + 1)},
                    .tolerance = 0.03},
                   task);
    const Vec2 toEye = directionOf(camera.azimuth);
    std::erase_if(mesh.triangles, [&](const Triangle& triangle) {
        return std::ranges::all_of(triangle, [&](std::uint32_t corner) {
            const Vec2 offset =
                Vec2{mesh.positions[corner][0], mesh.positions[corner][1]} - camera.centre.xy();
            return dot(offset, toEye) > camera.width;
        });
    });
    return mesh;
}

} // namespace

Views viewsOf(const Plan& plan, std::size_t spot, Task& task, double until)
{
    const double tolerance = plan.settings.process.tolerance;
    const Camera close = closeCamera(plan, spot);
    Camera front = frontCamera(plan);
    Camera back = front;
    back.azimuth += 180;

    Views views;
    for (const Outlet outlet : {Outlet::Shaped, Outlet::Fixed}) {
        const bool shaped = outlet == Outlet::Shaped;
        task.beginStage(Tr::tr("Drawing the report"),
                        mix(task.stageEnd(), until, shaped ? 0.6 : 1));
        const QString name = shaped ? Tr::tr("Shaped") : Tr::tr("Fixed 30 × 15 mm outlet");
        const BeadMesh mesh =
            sweepBeads(plan, {.outlet = outlet, .mostTriangles = mostTriangles}, task);
        if (shaped) {
            front = fitted(front, mesh);
            back = fitted(back, mesh);
            views.whole =
                figureOf(drawBeads(mesh, front, widePixels, {}, task),
                         Tr::tr("The part as it will print, swept from the predicted beads"));
        }
        views.frontMaps.push_back(figureOf(drawBeads(mesh, front, halfPixels, tolerance, task),
                                           Tr::tr("%1, from the front").arg(name)));
        views.backMaps.push_back(figureOf(drawBeads(mesh, back, halfPixels, tolerance, task),
                                          Tr::tr("%1, from behind").arg(name)));
        views.closeUps.push_back(figureOf(
            drawBeads(closeMesh(plan, spot, close, outlet, task), close, halfPixels, {}, task),
            name));
    }
    return views;
}

} // namespace corbel
