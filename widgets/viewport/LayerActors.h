#pragma once

#include "widgets/controls/BackgroundTask.h"
#include "widgets/viewport/LineActor.h"
#include "widgets/viewport/MeshActor.h"

namespace corbel::studio {

/// Draws one layer over the one below, to be seen from above, with its travels and its beads on
/// air. They are swept off the GUI thread, and the last layer stays on show until then.
class LayerActors {
public:
    /// `ready` is called when there is something new to draw.
    LayerActors(vtkRenderer* renderer, std::function<void()> ready);

    void setPlan(std::shared_ptr<const Plan> plan);

    /// Draws the layer's beads that lead to the points before `end`. `pixel` is the size of one of
    /// the screen's pixels in those of the picture.
    void show(int layer, std::size_t end, double pixel);

    void hide();
    void place(Vec3 offset);
    bool busy() const { return m_sweeping.busy(); }

    /// Where the pump starts in what is drawn.
    const std::vector<Vec3>& starts() const { return m_drawn.marks.starts; }

private:
    struct Drawn {
        int layer = -1;
        std::size_t end = 0;
        std::shared_ptr<const BeadSurface> below = {};
        std::shared_ptr<const BeadSurface> beads = {};
        LayerMarks marks = {};
        Surface onAir = {};
    };

    void sweep(int layer, std::size_t end);
    void take(const Drawn& drawn);

    std::function<void()> m_ready;
    std::shared_ptr<const Plan> m_plan;
    Drawn m_drawn;
    MeshActor m_below;
    MeshActor m_beads;
    MeshActor m_onAir;
    LineActor m_onAirLines; ///< For beads that are too thin on the screen to catch the eye.
    LineActor m_travels;
    BackgroundTask m_sweeping;
};

} // namespace corbel::studio
