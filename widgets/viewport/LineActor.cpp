#include "widgets/viewport/LineActor.h"

#include <vtkActor.h>
#include <vtkCellArray.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>

namespace corbel::studio {

LineActor::LineActor(vtkRenderer* renderer, Colour colour)
    : m_actor(vtkSmartPointer<vtkActor>::New())
{
    m_actor->SetMapper(vtkNew<vtkPolyDataMapper>());
    m_actor->GetProperty()->LightingOff();
    m_actor->GetProperty()->SetColor(colour[0] / 255.0, colour[1] / 255.0, colour[2] / 255.0);
    setWays({});
    hide();
    renderer->AddActor(m_actor);
}

LineActor::~LineActor() = default;

void LineActor::setWays(const Ways& ways)
{
    vtkNew<vtkPoints> points;
    vtkNew<vtkCellArray> cells;
    for (const std::vector<Vec3>& way : ways) {
        cells->InsertNextCell(static_cast<int>(way.size()));
        for (const Vec3 corner : way)
            cells->InsertCellPoint(points->InsertNextPoint(corner.x, corner.y, corner.z));
    }
    vtkNew<vtkPolyData> lines;
    lines->SetPoints(points);
    lines->SetLines(cells);
    m_actor->GetMapper()->SetInputDataObject(lines);
}

void LineActor::show(double width)
{
    m_actor->GetProperty()->SetLineWidth(static_cast<float>(width));
    m_actor->VisibilityOn();
}

void LineActor::hide()
{
    m_actor->VisibilityOff();
}

} // namespace corbel::studio
