#pragma once

#include "core/output/preview/Colours.h"
#include "core/output/preview/LayerMarks.h"

#include <vtkSmartPointer.h>

class vtkActor;
class vtkRenderer;

namespace corbel::studio {

/// Draws lines of one colour that keep their width on the screen.
class LineActor {
public:
    LineActor(vtkRenderer* renderer, Colour colour);
    ~LineActor();
    LineActor(const LineActor&) = delete;
    LineActor& operator=(const LineActor&) = delete;

    void setWays(const Ways& ways);

    /// `width` is in the pixels of the picture that is drawn.
    void show(double width);
    void hide();

    vtkActor& actor() const { return *m_actor; }

private:
    vtkSmartPointer<vtkActor> m_actor;
};

} // namespace corbel::studio
