#pragma once

#include "core/output/preview/Clip.h"
#include "widgets/viewport/Markers.h"
#include "widgets/viewport/NozzleActor.h"
#include "widgets/viewport/OrbitView.h"
#include "widgets/viewport/Scene.h"

namespace corbel::studio {

/// The part on its bed: as designed, or as beads up to some point of the path.
class PartView : public OrbitView {
    Q_OBJECT

public:
    enum class Show { Model, Layers, Printed, Deviation, Roughness, Stability };

    /// Of the travels that the layers are shown with.
    static constexpr Colour travelColour{222, 52, 120};

    PartView();
    ~PartView() override;

    /// Shows all of its plan. The camera stays where it is.
    void setScene(const Scene& scene);

    /// Until the scene has a plan, the model is shown whatever this says.
    void setShow(Show show);

    /// Puts the fixed nozzle's beads beside the shaped ones.
    void setComparing(bool comparing);

    /// Shows the beads that lead to the points before `end`, and `share` of the next one.
    void showUpTo(std::size_t end, double share = 0);

    /// Cuts the part open, and fills what is cut.
    void setClip(const std::optional<ClipPlane>& plane);

    void setNozzle(const std::optional<NozzlePose>& pose);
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
    void showTravels(bool shown);
    void placeMarkers();
    void redrawSoon();

    Scene m_scene;
    Show m_show = Show::Printed;
    bool m_comparing = false;
    std::size_t m_end = 0;
    double m_share = 0;
    std::optional<NozzlePose> m_nozzle;
    std::optional<Vec3> m_marker;
    Pins m_pins;
    std::optional<ClipPlane> m_clip;
    Vec2 m_shift;
    std::unique_ptr<Actors> m_actors;
};

} // namespace corbel::studio
