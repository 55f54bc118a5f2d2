#include "widgets/design/Timeline.h"

#include "core/foundation/base/Text.h"
#include "core/plan/job/Route.h"
#include "core/plan/job/Stops.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Theme.h"
#include "widgets/design/PathCursor.h"

#include <QMouseEvent>
#include <QPainter>

namespace corbel::studio {

Timeline::Timeline(PathCursor& cursor) : m_cursor(cursor)
{
    setObjectName("timeline");
    setAccessibleName(tr("Timeline"));
    setFloating(this, "card");
    setFont(scaledFont(0.9));
    setFixedHeight(2 * fontMetrics().height() + 22);
    setCursor(Qt::PointingHandCursor);
    connect(&cursor, &PathCursor::changed, this, qOverload<>(&QWidget::update));
}

bool Timeline::suits(const Plan& plan)
{
    return !plan.days.empty() || !plan.fittings.lintels.empty() || plan.toolpath->order.hasZones();
}

QRectF Timeline::track() const
{
    const int line = fontMetrics().height();
    return QRectF(12, line + 9, width() - 24, line + 5);
}

double Timeline::placeOf(double time) const
{
    return track().left() + track().width() * time / m_cursor.plan()->duration();
}

std::size_t Timeline::pointAt(double x) const
{
    const Plan& plan = *m_cursor.plan();
    return Route(plan).pointAt(plan.duration() * (x - track().left()) / track().width());
}

QString Timeline::describe(std::size_t point) const
{
    const Plan& plan = *m_cursor.plan();
    const int layer = plan.points()[point].layer;
    const std::size_t day = dayOfLayer(plan.days, layer);
    const double time = plan.timing[point].time;
    const QString text =
        day == plan.days.size()
            ? tr("Layer %1, after %2 of printing").arg(layer + 1).arg(displayDuration(time))
            : tr("Day %1, layer %2, after %3 of printing")
                  .arg(day + 1)
                  .arg(layer + 1)
                  .arg(displayDuration(time - plan.days[day].start));
    const LayerOrder& order = plan.toolpath->order;
    return order.hasZones() ? tr("%1, in zone %2").arg(text).arg(order.of(layer).zone + 1) : text;
}

bool Timeline::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip && m_cursor.plan()) {
        constexpr double reach = 6;
        const double x = static_cast<QHelpEvent*>(event)->x();
        QStringList lines{describe(pointAt(x))};
        for (const Operation& stop : m_cursor.plan()->operations) {
            if (stop.kind == Operation::Kind::Stop && std::abs(placeOf(stop.start) - x) < reach)
                lines << describeStop(stop);
        }
        setTip(this, lines.join(u'\n'));
    }
    return QFrame::event(event);
}

void Timeline::paintEvent(QPaintEvent* event)
{
    QFrame::paintEvent(event);
    const Plan* plan = m_cursor.plan();
    if (!plan)
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF bar = track();
    const std::size_t present = std::max<std::size_t>(m_cursor.end(), 1) - 1;
    const double now = placeOf(plan->timing[present].time);
    painter.fillRect(bar, colourOf(Tone::Hover));
    painter.fillRect(QRectF(bar.topLeft(), QPointF(now, bar.bottom())), colourOf(Tone::AccentTint));
    painter.setPen(colourOf(Tone::Text));
    for (std::size_t k = 0; k < plan->days.size(); ++k) {
        const QRectF day(QPointF(placeOf(plan->days[k].start), bar.top()),
                         QPointF(placeOf(plan->days[k].end), bar.bottom()));
        if (k > 0)
            painter.fillRect(QRectF(day.left() - 1.5, bar.top(), 3, bar.height()),
                             colourOf(Tone::Panel));
        for (const QString& label : {tr("Day %1").arg(k + 1), QString::number(k + 1)}) {
            if (fontMetrics().horizontalAdvance(label) + 4 < day.width()) {
                painter.drawText(day, Qt::AlignCenter, label);
                break;
            }
        }
    }
    const QRectF caption(bar.left(), 3, bar.width(), fontMetrics().height());
    painter.setPen(colourOf(Tone::Muted));
    painter.drawText(caption, Qt::AlignLeft, describe(present));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colourOf(Tone::Caution));
    const QPolygonF mark({{-4, -4}, {4, -4}, {0, 5}});
    bool stops = false;
    for (const Operation& stop : plan->operations) {
        if (stop.kind == Operation::Kind::Stop) {
            painter.drawPolygon(mark.translated(placeOf(stop.start), bar.top()));
            stops = true;
        }
    }
    if (stops) {
        const QString legend = tr("Stop for the crew");
        painter.drawPolygon(mark.translated(
            caption.right() - fontMetrics().horizontalAdvance(legend) - 9, caption.center().y()));
        painter.setPen(colourOf(Tone::Muted));
        painter.drawText(caption, Qt::AlignRight, legend);
    }
    painter.fillRect(QRectF(now - 1.5, bar.top() - 3, 3, bar.height() + 6), colourOf(Tone::Accent));
}

void Timeline::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_cursor.plan() || !(event->buttons() & Qt::LeftButton))
        return;
    const std::size_t point = pointAt(event->position().x());
    m_cursor.setTopLayer(m_cursor.plan()->points()[point].layer);
    m_cursor.scrubTo(point, true);
}

} // namespace corbel::studio
