#pragma once

#include "core/foundation/base/Vector.h"
#include "widgets/viewport/VtkWidget.h"

#include <QVariantAnimation>

#include <array>
#include <optional>

namespace corbel::studio {

/// A 3D view with Z up, in one pane or two side by side under one camera. The left button turns
/// it, the others pan, and the wheel zooms towards the pointer.
class OrbitView : public VtkWidget {
    Q_OBJECT

public:
    enum class Viewpoint { Corner, Top, Front, Side, Back, Left };

    struct Camera {
        Vec3 focus;
        double distance = 3000;
        double azimuth = -62; ///< Of the eye from the focus, counter-clockwise from +X.
        double elevation = 27;
        bool parallel = false; ///< With no perspective, and all as large as at the focus.
    };

    ~OrbitView() override;

    const Camera& camera() const { return m_camera; }

    /// Fills the view with the subject, and keeps it so until the user moves the camera.
    void fit();

    /// All but the corner are parallel projections, until the view is turned.
    void lookFrom(Viewpoint viewpoint);

    /// Glides to `place` until a ball of `radius` round it fills the view. `from` points from
    /// there to the eye; without it, the camera does not turn.
    void flyTo(Vec3 place, double radius, std::optional<Vec3> from = {});

    /// Moves the camera, without turning it, until it looks at `place`.
    void centreOn(Vec3 place);

    /// Where `place` appears in a pane, in the widget's coordinates; nothing if outside it.
    std::optional<QPointF> project(Vec3 place, int pane = 0) const;

    /// What the last picture shows at `position`; nothing for the backdrop.
    std::optional<Vec3> surfaceAt(QPointF position);

    /// While set, the left button drags what it grabs along the bed and does not turn the view.
    void setDragging(bool dragging);

    bool isSettled() const override;

signals:
    /// A press and release on something, with no drag between.
    void clicked(corbel::Vec3 place);

    void flatChanged(bool flat);

    void dragged(corbel::Vec2 by, bool finished);

protected:
    OrbitView();

    vtkRenderer* pane(int index) const;
    void setPaneCount(int count);

    /// While set, the view is from straight above, and the left button pans as well. Afterwards the
    /// camera is where it was before.
    void setFlat(bool flat);

    /// What `fit` shows.
    void setSubject(const Box& bounds);

    /// Whether the picture being drawn is one of a camera on the move.
    bool isMoving() const { return m_moving; }

    /// Asks for pictures as for a camera on the move.
    void redrawMoving();

    /// Whether a drag may start on `place`.
    virtual bool canGrab(Vec3 place) const = 0;

    void prepareFrame() override;

private:
    struct Ray {
        Vec3 origin;
        Vec3 direction; ///< Advances one mm along the camera's axis.
    };

    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

    QRectF paneRect(int index) const;
    double focalLength() const; ///< In pixels.
    Ray rayThrough(QPointF position) const;
    Vec2 dragTo(QPointF position) const;
    Camera fitted(Camera camera) const;
    void moveCamera(const Camera& camera);
    void glideTo(const Camera& goal);

    std::array<vtkSmartPointer<vtkRenderer>, 2> m_panes;
    int m_paneCount = 1;
    QWidget* m_divider;
    Box m_subject;
    Camera m_camera;
    bool m_fitting = true;
    std::optional<std::pair<Camera, bool>> m_beforeFlat; ///< With `m_fitting`.
    bool m_moving = false;
    bool m_cameraMoved = false;
    QVariantAnimation m_glide;

    bool m_dragging = false;
    std::optional<Vec3> m_grabbed;
    std::optional<QPointF> m_pressed; ///< Until the pointer has moved too far for a click.
    QPointF m_pointer;
};

} // namespace corbel::studio
