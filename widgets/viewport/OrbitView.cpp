#include "widgets/viewport/OrbitView.h"

#include "widgets/controls/Controls.h"

#include <QGuiApplication>
#include <QMouseEvent>

#include <vtkCamera.h>
#include <vtkRenderer.h>

namespace corbel::studio {
namespace {

constexpr double viewAngle = 26; ///< From top to bottom, degrees.

/// The camera's own axes.
struct Axes {
    explicit Axes(const OrbitView::Camera& camera)
        : back(atHeight(directionOf(camera.azimuth) * std::cos(radians(camera.elevation)),
                        std::sin(radians(camera.elevation)))),
          right(atHeight(leftOf(directionOf(camera.azimuth)), 0)), up(cross(back, right)),
          eye(camera.focus + back * camera.distance)
    {
    }

    Vec3 back;
    Vec3 right;
    Vec3 up;
    Vec3 eye;
};

} // namespace

OrbitView::OrbitView() : m_divider(makeFrame("divider"))
{
    m_divider->setParent(this);
    m_divider->setAttribute(Qt::WA_TransparentForMouseEvents);
    for (auto& renderer : m_panes) {
        renderer = vtkSmartPointer<vtkRenderer>::New();
        renderer->SetActiveCamera(m_panes[0]->GetActiveCamera());
        addRenderer(renderer);
    }
    setPaneCount(1);
    setFocusPolicy(Qt::ClickFocus);
    m_glide.setStartValue(0.0);
    m_glide.setEndValue(1.0);
    m_glide.setDuration(400);
    m_glide.setEasingCurve(QEasingCurve::InOutQuad);
}

OrbitView::~OrbitView() = default;

vtkRenderer* OrbitView::pane(int index) const
{
    return m_panes[index];
}

void OrbitView::setPaneCount(int count)
{
    m_panes[0]->SetViewport(0, 0, 1.0 / count, 1);
    m_panes[1]->SetViewport(0.5, 0, 1, 1);
    m_divider->setVisible(count > 1);
    m_panes[1]->SetDraw(count > 1);
    if (std::exchange(m_paneCount, count) != count)
        redraw();
}

void OrbitView::setSubject(const Box& bounds)
{
    m_subject = bounds;
}

void OrbitView::setDragging(bool dragging)
{
    m_dragging = dragging;
    if (dragging)
        m_fitting = false;
}

bool OrbitView::isSettled() const
{
    return VtkWidget::isSettled() && m_glide.state() != QAbstractAnimation::Running;
}

QRectF OrbitView::paneRect(int index) const
{
    const double paneWidth = static_cast<double>(width()) / m_paneCount;
    return {index * paneWidth, 0, paneWidth, static_cast<double>(height())};
}

double OrbitView::focalLength() const
{
    return height() / 2.0 / std::tan(radians(viewAngle / 2));
}

OrbitView::Camera OrbitView::fitted(Camera camera) const
{
    if (m_subject.empty())
        return camera;
    // The margins are for the controls that float at the view's edges.
    const QSizeF margins(m_paneCount > 1 ? 176 : 190, 130);
    const QSizeF room = (paneRect(0).size() - margins).expandedTo({100, 100}) / 2;
    camera.focus = m_subject.centre();
    camera.distance = 0;
    const Axes axes(camera);
    const Vec3 half = m_subject.size() * 0.5;
    for (int corner = 0; corner < 8; ++corner) {
        const Vec3 to{corner & 1 ? half.x : -half.x, corner & 2 ? half.y : -half.y,
                      corner & 4 ? half.z : -half.z};
        const double across = std::max(std::abs(dot(to, axes.right)) / room.width(),
                                       std::abs(dot(to, axes.up)) / room.height());
        const double nearer = camera.parallel ? 0 : dot(to, axes.back);
        camera.distance = std::max(camera.distance, nearer + across * focalLength());
    }
    return camera;
}

void OrbitView::fit()
{
    m_glide.stop();
    m_fitting = true;
    m_camera = fitted(m_camera);
    redraw();
}

void OrbitView::lookFrom(Viewpoint viewpoint)
{
    const std::array<Vec2, 6> angles{
        {{Camera().azimuth, Camera().elevation}, {-90, 90}, {-90, 0}, {0, 0}, {90, 0}, {180, 0}}};
    Camera& camera = m_beforeFlat ? m_beforeFlat->first : m_camera;
    camera.azimuth = angles[static_cast<std::size_t>(viewpoint)].x;
    camera.elevation = angles[static_cast<std::size_t>(viewpoint)].y;
    camera.parallel = viewpoint != Viewpoint::Corner;
    if (m_beforeFlat)
        m_beforeFlat->second = true;
    fit();
}

void OrbitView::setFlat(bool flat)
{
    if (flat == m_beforeFlat.has_value())
        return;
    if (flat) {
        const std::pair before(m_camera, m_fitting);
        lookFrom(Viewpoint::Top);
        m_beforeFlat = before;
    } else {
        m_glide.stop();
        std::tie(m_camera, m_fitting) = *m_beforeFlat;
        m_beforeFlat.reset();
        redraw();
    }
    emit flatChanged(flat);
}

void OrbitView::flyTo(Vec3 place, double radius, std::optional<Vec3> from)
{
    const double halfPane = std::min(paneRect(0).width(), paneRect(0).height()) / 2;
    const Vec3 back = normalized(from.value_or(Axes(m_camera).back));
    const double turn = from ? degrees(std::atan2(back.y, back.x)) - m_camera.azimuth : 0;
    glideTo({place, radius * focalLength() / halfPane, m_camera.azimuth + std::remainder(turn, 360),
             degrees(std::asin(std::clamp(back.z, -1.0, 1.0)))});
}

void OrbitView::centreOn(Vec3 place)
{
    m_fitting = false;
    m_camera.focus = place;
}

void OrbitView::glideTo(const Camera& goal)
{
    m_glide.stop();
    m_glide.disconnect(this);
    connect(&m_glide, &QVariantAnimation::valueChanged, this,
            [this, goal, start = m_camera](const QVariant& value) {
                const double t = value.toDouble();
                moveCamera({mix(start.focus, goal.focus, t), mix(start.distance, goal.distance, t),
                            mix(start.azimuth, goal.azimuth, t),
                            mix(start.elevation, goal.elevation, t)});
            });
    m_glide.start();
}

void OrbitView::moveCamera(const Camera& camera)
{
    m_camera = m_beforeFlat ? Camera{camera.focus, camera.distance, m_camera.azimuth,
                                     m_camera.elevation, true}
                            : camera;
    m_fitting = false;
    redrawMoving();
}

void OrbitView::redrawMoving()
{
    m_cameraMoved = true;
    redrawDraft();
}

void OrbitView::prepareFrame()
{
    const bool held = QGuiApplication::mouseButtons() != Qt::NoButton;
    m_moving = (std::exchange(m_cameraMoved, false) || held) && isDraft();
    if (m_fitting)
        m_camera = fitted(m_camera);
    const Axes axes(m_camera);
    vtkCamera* camera = m_panes[0]->GetActiveCamera();
    camera->SetViewAngle(viewAngle);
    camera->SetPosition(axes.eye.x, axes.eye.y, axes.eye.z);
    camera->SetFocalPoint(m_camera.focus.x, m_camera.focus.y, m_camera.focus.z);
    camera->SetViewUp(axes.up.x, axes.up.y, axes.up.z);
    camera->SetParallelProjection(m_camera.parallel);
    camera->SetParallelScale(m_camera.distance * std::tan(radians(viewAngle / 2)));
    if (m_camera.parallel) {
        // Zooming brings the eye into the part, so what is behind it must show too.
        const double depth =
            distance(m_camera.focus, m_subject.centre()) + length(m_subject.size());
        camera->SetClippingRange(m_camera.distance - depth - 1e3, m_camera.distance + depth + 3e4);
    } else {
        camera->SetClippingRange(m_camera.distance / 20, m_camera.distance * 20 + 1e5);
    }

    const QColor backdrop = colourOf(Tone::Backdrop);
    for (const auto& renderer : m_panes)
        renderer->SetBackground(backdrop.redF(), backdrop.greenF(), backdrop.blueF());
}

std::optional<QPointF> OrbitView::project(Vec3 place, int pane) const
{
    const Axes axes(m_camera);
    const Vec3 to = place - axes.eye;
    const double depth = m_camera.parallel ? m_camera.distance : -dot(to, axes.back);
    if (depth <= 0 || pane >= m_paneCount)
        return {};
    const QPointF position =
        paneRect(pane).center() +
        QPointF(dot(to, axes.right), -dot(to, axes.up)) * (focalLength() / depth);
    return paneRect(pane).contains(position) ? std::optional(position) : std::nullopt;
}

OrbitView::Ray OrbitView::rayThrough(QPointF position) const
{
    const Axes axes(m_camera);
    const QRectF rect = paneRect(m_paneCount > 1 && position.x() >= paneRect(1).left() ? 1 : 0);
    const QPointF off = (position - rect.center()) / focalLength();
    const Vec3 aside = axes.right * off.x() - axes.up * off.y();
    if (m_camera.parallel)
        return {axes.eye + aside * m_camera.distance, -axes.back};
    return {axes.eye, aside - axes.back};
}

std::optional<Vec3> OrbitView::surfaceAt(QPointF position)
{
    if (!isValid() || frameTime() == 0 || !rect().contains(position.toPoint()))
        return {};
    makeCurrent();
    const QPointF pixel = QPointF(position.x(), height() - position.y()) * renderScale();
    const double z = m_panes[0]->GetZ(static_cast<int>(pixel.x()), static_cast<int>(pixel.y()));
    doneCurrent();
    if (z >= 1)
        return {};
    const double* range = m_panes[0]->GetActiveCamera()->GetClippingRange();
    const Ray ray = rayThrough(position);
    return ray.origin + ray.direction * (m_camera.parallel
                                             ? mix(range[0], range[1], z)
                                             : range[0] * range[1] / mix(range[1], range[0], z));
}

Vec2 OrbitView::dragTo(QPointF position) const
{
    const Ray ray = rayThrough(position);
    if (m_camera.parallel) {
        const Vec3 way = ray.origin - *m_grabbed;
        return (way - ray.direction * dot(way, ray.direction)).xy();
    }
    const double depth = (m_grabbed->z - ray.origin.z) / ray.direction.z;
    const double farthest = 5 * m_camera.distance;
    return (ray.origin + ray.direction * (depth > 0 && depth < farthest ? depth : farthest) -
            *m_grabbed)
        .xy();
}

void OrbitView::resizeEvent(QResizeEvent* event)
{
    m_divider->setGeometry(width() / 2, 0, 1, height());
    VtkWidget::resizeEvent(event);
}

void OrbitView::mousePressEvent(QMouseEvent* event)
{
    m_glide.stop();
    m_pressed = m_pointer = event->position();
    m_grabbed =
        m_dragging && event->button() == Qt::LeftButton ? surfaceAt(m_pointer) : std::nullopt;
    if (m_grabbed && !canGrab(*m_grabbed))
        m_grabbed.reset();
}

void OrbitView::mouseMoveEvent(QMouseEvent* event)
{
    constexpr double degreesPerPixel = 0.35;
    const QPointF position = event->position();
    if (event->buttons() == Qt::NoButton ||
        (m_pressed && (position - *m_pressed).manhattanLength() < 5)) {
        return;
    }
    m_pressed.reset();
    const QPointF step = position - std::exchange(m_pointer, position);
    if (m_grabbed) {
        m_cameraMoved = true;
        emit dragged(dragTo(position), false);
        return;
    }
    Camera camera = m_camera;
    if (event->buttons() == Qt::LeftButton && !(event->modifiers() & Qt::ShiftModifier) &&
        !m_beforeFlat) {
        camera.parallel = false;
        camera.azimuth -= step.x() * degreesPerPixel;
        camera.elevation = std::clamp(camera.elevation + step.y() * degreesPerPixel, -60.0, 90.0);
    } else {
        const Axes axes(camera);
        camera.focus = camera.focus + (axes.up * step.y() - axes.right * step.x()) *
                                          (camera.distance / focalLength());
    }
    moveCamera(camera);
}

void OrbitView::mouseReleaseEvent(QMouseEvent* event)
{
    if (m_grabbed && !m_pressed) {
        emit dragged(dragTo(event->position()), true);
    } else if (m_pressed && event->button() == Qt::LeftButton) {
        if (const std::optional<Vec3> place = surfaceAt(event->position()))
            emit clicked(*place);
    }
    m_grabbed.reset();
    m_pressed.reset();
}

void OrbitView::wheelEvent(QWheelEvent* event)
{
    m_glide.stop();
    const Ray ray = rayThrough(event->position());
    const Vec3 back = Axes(m_camera).back;

    // The focus moves to the depth of what is under the pointer, so the view turns about that.
    Camera camera = m_camera;
    const std::optional<Vec3> surface =
        m_cameraMoved || camera.parallel ? std::nullopt : surfaceAt(event->position());
    if (surface) {
        camera.distance = std::min(dot(ray.origin - *surface, back), 1.5 * camera.distance);
        camera.focus = ray.origin - back * camera.distance;
    }
    const Vec3 anchor = ray.origin + ray.direction * camera.distance;
    const double wanted = camera.distance * std::pow(0.85, event->angleDelta().y() / 120.0);
    const double factor =
        std::clamp(wanted, std::min(60.0, camera.distance), 5e5) / camera.distance;
    camera.focus = mix(anchor, camera.focus, factor);
    camera.distance *= factor;
    moveCamera(camera);
}

} // namespace corbel::studio
