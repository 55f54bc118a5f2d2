#include "widgets/controls/Key.h"

#include "widgets/controls/Controls.h"

#include <QPainter>

namespace corbel::studio {

constexpr int sampleWidth = 14;

Key::Key(Shape shape, std::function<QColor()> colour, const QString& text)
    : m_shape(shape), m_colour(std::move(colour))
{
    makeRow(this, 0, 0, {makeLabel(text, TextStyle::Small)})
        ->setContentsMargins(sampleWidth + 5, 0, 0, 0);
}

void Key::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRect sample(0, height() / 2 - 5, sampleWidth, 10);
    painter.setPen(Qt::NoPen);
    painter.setBrush(m_colour());
    switch (m_shape) {
    case Shape::Patch:
        painter.drawRoundedRect(sample, 2, 2);
        break;
    case Shape::Dot:
        painter.drawEllipse(QRectF(sample).center(), 5.5, 5.5);
        break;
    case Shape::Line:
        painter.drawRect(sample.adjusted(0, 4, 0, -4));
        break;
    case Shape::Dashes:
        painter.drawRect(sample.adjusted(0, 4, -9, -4));
        painter.drawRect(sample.adjusted(8, 4, -1, -4));
        break;
    case Shape::Tick:
        painter.drawRect(sample.adjusted(8, -1, -3, 1));
        break;
    }
}

} // namespace corbel::studio
