#include "core/export/report/Views.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/lab/roughness/Prediction.h"
#include "core/nozzles/common/Nozzle.h"
#include "core/output/preview/Colours.h"
#include "core/output/preview/SawCut.h"
#include "core/output/preview/Sweep.h"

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

/// With no more detail than the largest picture can show.
SweepOptions sweepFor(const Plan& plan, Outlet outlet)
{
    constexpr double fewestPixelsForRelief = 3;                         // Of a layer's height.
    const double pixel = length(plan.part->bounds.size()) / widePixels; // mm, at the least
    SweepOptions options{.outlet = outlet, .mostTriangles = mostTriangles};
    if (plan.settings.slicing.layerHeight < fewestPixelsForRelief * pixel) {
        options.flatSides = true;
        options.tolerance = pixel / 3;
    }
    return options;
}

} // namespace

Views viewsOf(const Plan& plan, std::size_t spot, Task& task, double until)
{
    const double tolerance = plan.settings.process.tolerance;
    const Camera close = sawCutCamera(plan, spot);
    Camera front = frontCamera(plan);
    Camera back = front;
    back.azimuth += 180;

    const bool compares = plan.nozzle->traits.shapes;
    Views views;
    for (const Outlet outlet : outletsOf(plan)) {
        const bool shaped = outlet == Outlet::Shaped;
        task.beginStage(Tr::tr("Drawing the report"),
                        mix(task.stageEnd(), until, shaped && compares ? 0.6 : 1));
        const QString name = !compares ? Tr::tr("Predicted")
                             : shaped  ? Tr::tr("Shaped")
                                       : Tr::tr("Fixed 30 × 15 mm outlet");
        const BeadMesh mesh = sweepBeads(plan, sweepFor(plan, outlet), task);
        if (shaped) {
            front = fitted(front, mesh);
            back = fitted(back, mesh);
            views.whole =
                figureOf(drawBeads(mesh, front, widePixels, task),
                         Tr::tr("The part as it will print, swept from the predicted beads"));
        }
        const std::vector<float> roughness = mesh.perVertex(roughnessMap(plan, outlet, task));
        const BeadMap deviation{mesh.deviations, tolerance};
        const std::vector<QImage> fronts = drawMaps(
            mesh, front, halfPixels,
            {deviation, {roughness, roughnessScaleStep(plan.settings.slicing.layerHeight)}}, task);
        views.frontMaps.push_back(figureOf(fronts[0], Tr::tr("%1, from the front").arg(name)));
        views.roughnessMaps.push_back(figureOf(fronts[1], name));
        views.backMaps.push_back(figureOf(drawMaps(mesh, back, halfPixels, {deviation}, task)[0],
                                          Tr::tr("%1, from behind").arg(name)));
        views.closeUps.push_back(figureOf(
            drawBeads(sawCutMesh(plan, spot, outlet, task), close, halfPixels, task), name));
    }
    return views;
}

} // namespace corbel
