#include "widgets/viewport/BedActor.h"

#include "core/plan/planner/Plan.h"
#include "widgets/controls/Theme.h"
#include "widgets/viewport/MeshActor.h"

#include <QPainter>

#include <vtkActor.h>
#include <vtkImageData.h>
#include <vtkImageGaussianSmooth.h>
#include <vtkOpenGLPolyDataMapper.h>
#include <vtkOpenGLVertexBufferObject.h>
#include <vtkPlaneSource.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkShaderProperty.h>
#include <vtkTexture.h>
#include <vtkUniforms.h>

namespace corbel::studio {
namespace {

constexpr int shadePixels = 192;

/// The first layer's beads from above, in grey on black.
QImage footprintOf(const Plan& plan, std::size_t end, const QRectF& area)
{
    constexpr int darkness = 120;
    QImage image(shadePixels, shadePixels, QImage::Format_Grayscale8);
    image.fill(Qt::black);
    QPainter painter(&image);
    painter.scale(shadePixels / area.width(), shadePixels / area.height());
    painter.translate(-area.topLeft());
    const PathPoints& points = plan.points();
    const double width = points[0].width + 2 * area.width() / shadePixels;
    painter.setPen(QPen(QColor(darkness, darkness, darkness), width, Qt::SolidLine, Qt::RoundCap));
    for (std::size_t i = 1; i < end; ++i) {
        if (plan.toolpath->beadTo(i)) {
            painter.drawLine(QPointF(points[i - 1].position.x, points[i - 1].position.y),
                             QPointF(points[i].position.x, points[i].position.y));
        }
    }
    return image;
}

vtkUniforms& uniformsOf(vtkActor& actor)
{
    return *actor.GetShaderProperty()->GetFragmentCustomUniforms();
}

} // namespace

double BedActor::gridStep(const MachineSettings& machine)
{
    return std::max(machine.sizeX, machine.sizeY) > 6000 ? 1000 : 100;
}

BedActor::BedActor(vtkRenderer* renderer) : m_actor(vtkSmartPointer<vtkActor>::New())
{
    vtkNew<vtkOpenGLPolyDataMapper> mapper;
    mapper->SetVBOShiftScaleMethod(vtkOpenGLVertexBufferObject::DISABLE_SHIFT_SCALE);
    m_actor->SetMapper(mapper);
    m_actor->ForceOpaqueOn();
    m_actor->GetProperty()->LightingOff();
    m_actor->GetProperty()->BackfaceCullingOn(); // to see overhangs from below
    m_actor->GetShaderProperty()->SetVertexShaderCode(shaderSource("surface.vert").c_str());
    m_actor->GetShaderProperty()->SetFragmentShaderCode(shaderSource("bed.frag").c_str());

    vtkNew<vtkTexture> shade;
    shade->InterpolateOn();
    shade->SetWrap(vtkTexture::ClampToEdge);
    m_actor->GetProperty()->SetTexture("shade", shade);
    setMachine({});
    setShade(nullptr);
    setClip({});
    renderer->AddActor(m_actor);
}

BedActor::~BedActor() = default;

void BedActor::setMachine(const MachineSettings& machine)
{
    constexpr double level = -0.2; // just under the part's own bottom
    vtkNew<vtkPlaneSource> plane;
    plane->SetOrigin(0, 0, level);
    plane->SetPoint1(machine.sizeX, 0, level);
    plane->SetPoint2(0, machine.sizeY, level);
    m_actor->GetMapper()->SetInputConnection(plane->GetOutputPort());

    const std::array size{static_cast<float>(machine.sizeX), static_cast<float>(machine.sizeY)};
    uniformsOf(*m_actor).SetUniform2f("bedSize", size.data());
    uniformsOf(*m_actor).SetUniformf("gridStep", static_cast<float>(gridStep(machine)));
}

void BedActor::setShade(const Plan* plan)
{
    setShade(plan, plan ? plan->toolpath->layers[0].last : 0);
}

void BedActor::setShade(const Plan* plan, std::size_t end)
{
    vtkNew<vtkImageData> image;
    image->SetDimensions(shadePixels, shadePixels, 1);
    image->AllocateScalars(VTK_UNSIGNED_CHAR, 1);
    auto* pixels = static_cast<uchar*>(image->GetScalarPointer());
    constexpr int pixelCount = shadePixels * shadePixels;
    QRectF area(0, 0, 1, 1);
    if (plan) {
        const Box& bounds = plan->part->bounds;
        const double side = 1.3 * std::max(bounds.size().x, bounds.size().y) + 100;
        area = {bounds.centre().x - side / 2, bounds.centre().y - side / 2, side, side};
        std::copy_n(footprintOf(*plan, end, area).constBits(), pixelCount, pixels);
    } else {
        std::fill_n(pixels, pixelCount, 0);
    }
    vtkNew<vtkImageGaussianSmooth> blur;
    blur->SetInputData(image);
    blur->SetDimensionality(2);
    blur->SetStandardDeviation(4);
    blur->SetRadiusFactor(3);
    blur->SetNumberOfThreads(1);
    blur->Update();
    m_actor->GetProperty()->GetTexture("shade")->SetInputData(blur->GetOutput());

    const std::array corner{float(area.x()), float(area.y()), float(area.width()),
                            float(area.height())};
    uniformsOf(*m_actor).SetUniform4f("shadeArea", corner.data());
}

void BedActor::setClip(const std::optional<ClipPlane>& plane)
{
    const auto [outward, offset] = plane.value_or(ClipPlane{{}, 1000});
    const std::array values{float(outward.x), float(outward.y), float(offset)};
    uniformsOf(*m_actor).SetUniform3f("clipPlane", values.data());
}

void BedActor::followTheme()
{
    for (const auto& [name, tone] :
         {std::pair{"bedColour", Tone::Bed}, {"lineColour", Tone::Grid}}) {
        const QColor colour = colourOf(tone);
        const std::array rgb{colour.redF(), colour.greenF(), colour.blueF()};
        uniformsOf(*m_actor).SetUniform3f(name, rgb.data());
    }
}

} // namespace corbel::studio
