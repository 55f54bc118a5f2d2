#pragma once

#include "core/output/preview/Clip.h"
#include "widgets/viewport/Markers.h"
#include "widgets/viewport/NozzleActor.h"
#include "widgets/viewport/OrbitView.h"
#include "widgets/viewport/Scene.h"

class QAction;

namespace corbel::studio {

/// The part on its bed: as designed, or as beads up to some point of the path.
class PartView : public OrbitView {
    Q_OBJECT

public:
    enum class Show { Model, Layers, OneLayer, Printed, Deviation, Roughness, Stability };

    PartView();
    ~PartView() override;

    /// Shows all of its plan. The camera stays where it is.
    void setScene(const Scene& scene);

    /// Until the scene has a plan, the model is shown whatever this says. OneLayer is seen from
    /// above, and the camera turns back afterwards.
    void setShow(Show show);

    /// Puts the fixed nozzle's beads beside the shaped ones.
    void setComparing(bool comparing);

    /// Shows the beads that lead to the points before `end`, and `share` of the next one.
    void showUpTo(std::size_t end, double share = 0);

    /// Chooses the layer for Show::OneLayer, from 0.
    void setLayer(int layer);

    /// Cuts the part open, and fills what is cut.
    void setClip(const std::optional<ClipPlane>& plane);

    /// A buckled shape, which takes the beads' place in Show::Stability. Null for none.
    void setBuckled(const Surface& shape);
    bool showsBuckled() const { return m_buckled && m_show == Show::Stability; }

    /// Bodies that stand out in orange. Null for none.
    void setHighlight(const Surface& bodies);

    void setNozzle(const std::optional<NozzlePose>& pose);
    /// Checked, it shows the machine at the nozzle, or else at the last point that shows.
    QAction* machineToggle() const { return m_machineToggle; }

    /// Shows the machine as a warning has it, until the path or the toggle is moved.
    void showPosture(const Warning& warning);

    /// Tiles on the bed. Null for none.
    void setPlaces(const Surface& tiles);

    void setMarker(std::optional<Vec3> place);
    void setPins(Pins pins);

    /// Shows the part out of its place, while it is dragged.
    void setShift(Vec2 shift);

    bool isSettled() const override;

protected:
    /// True for the part, and false for the bed.
    bool canGrab(Vec3 place) const override;

private:
    struct Actors;

    void prepareFrame() override;
    void showModel();
    void showMachine();
    void showTravels(bool shown);
    void showFittings(bool shown);
    void placeMarkers();
    void redrawSoon();

    Scene m_scene;
    Show m_show = Show::Printed;
    bool m_comparing = false;
    std::size_t m_end = 0;
    int m_layer = 0;
    double m_share = 0;
    std::optional<NozzlePose> m_nozzle;
    QAction* m_machineToggle;
    std::optional<Warning> m_posture;
    std::optional<Vec3> m_marker;
    Pins m_pins;
    Surface m_buckled;
    std::optional<ClipPlane> m_clip;
    Vec2 m_shift;
    std::unique_ptr<Actors> m_actors;
};

} // namespace corbel::studio
