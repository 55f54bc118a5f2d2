#include "widgets/viewport/Markers.h"

#include "widgets/controls/Controls.h"
#include "widgets/viewport/OrbitView.h"

#include <QPainter>

namespace corbel::studio {
namespace {

constexpr std::size_t mostNumberedPins = 99;

// In pixels.
constexpr double numberedPinRadius = 9;
constexpr double plainPinRadius = 4.5;
constexpr int markReach = 18; ///< Nothing of a mark lies further from its centre.

} // namespace

Markers::Markers(OrbitView& view) : QWidget(&view), m_view(view)
{
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setFont(scaledFont(0.8, true));
    hide();
}

void Markers::place(const std::vector<Pins>& pins, std::optional<Vec3> ring)
{
    m_dots.clear();
    m_rings.clear();
    m_ringRadius = 8;
    QRect area;
    const auto project = [&](Vec3 at, int pane) {
        const std::optional<QPointF> position = m_view.project(at, pane);
        if (position)
            area |= QRect(position->toPoint(), QSize(1, 1));
        return position;
    };
    for (const int pane : {0, 1}) {
        for (const auto& [places, colour] : pins) {
            const bool numbered = places.size() <= mostNumberedPins;
            for (std::size_t i = 0; i < places.size(); ++i) {
                if (const auto position = project(places[i], pane))
                    m_dots.push_back({*position,
                                      {colour[0], colour[1], colour[2]},
                                      numbered ? QString::number(i + 1) : ""});
                if (places[i] == ring && numbered)
                    m_ringRadius = numberedPinRadius + 4;
            }
        }
        if (const auto position = ring ? project(*ring, pane) : std::nullopt)
            m_rings.push_back(*position);
    }
    // No larger than its marks, since all of it is blended into every picture of the view.
    setVisible(!area.isNull());
    setGeometry(area.adjusted(-markReach, -markReach, markReach, markReach));
    update();
}

void Markers::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(-pos());
    for (const QPointF centre : m_rings) {
        for (const QPen& pen : {QPen(Qt::white, 5.5), QPen(colourOf(Tone::Primary), 2.5)}) {
            painter.setPen(pen);
            painter.drawEllipse(centre, m_ringRadius, m_ringRadius);
        }
    }
    // Backwards, so that the first lies on top.
    for (std::size_t i = m_dots.size(); i-- > 0;) {
        const auto& [centre, colour, number] = m_dots[i];
        const double radius = number.isEmpty() ? plainPinRadius : numberedPinRadius;
        painter.setPen(QPen(Qt::white, 1.5));
        painter.setBrush(colour);
        painter.drawEllipse(centre, radius, radius);
        painter.drawText(QRectF(centre, QSizeF(0.01, 0.01)), Qt::AlignCenter | Qt::TextDontClip,
                         number);
    }
}

} // namespace corbel::studio
