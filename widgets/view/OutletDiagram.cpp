#include "widgets/view/OutletDiagram.h"

#include "core/base/Text.h"
#include "widgets/base/Controls.h"

namespace corbel::studio {

QColor OutletDiagram::plateColour()
{
    return currentTheme() == Theme::Dark ? QColor(0x4a5a6e) : QColor(0xc5d3e3);
}

OutletDiagram::OutletDiagram()
{
    setFixedHeight(platesPerSide * (fontMetrics().height() + 4) + 2 * fontMetrics().height());
    setTip(this, tr("The outlet from below. Each plate shows how far it is pushed in, in mm. The "
                    "rear of the outlet lays the top of the bead."));
}

void OutletDiagram::setPlates(const Plates& plates, const std::optional<Plates>& commanded)
{
    if (plates == m_plates && commanded == m_commanded)
        return;
    m_plates = plates;
    m_commanded = commanded;
    refresh();
}

Drawing OutletDiagram::draw() const
{
    const double margin = fontMetrics().height();
    const double rowHeight = (height() - 2 * margin) / platesPerSide;
    const double scale = rowHeight * platesPerSide / nominalHeight; // pixels for each mm
    const double middle = width() / 2.0;
    const double outer = middle - 18;
    const QColor mortar = currentTheme() == Theme::Dark ? QColor(0x77746e) : QColor(0xdedbd4);

    Drawing drawing;
    for (int i = 0; i < plateCount; ++i) {
        const double out = i < platesPerSide ? -1 : 1;
        const double top = margin + (i % platesPerSide) * rowHeight;
        const double level = top + rowHeight / 2;
        const auto edgeAt = [&](int steps) {
            return middle + out * (openHalfWidth - steps * plateStep) * scale;
        };
        const double edge = edgeAt(m_plates[i]);
        drawing.addBox({QPointF(middle, top), QPointF(edge, top + rowHeight)}, mortar);
        drawing.addBox(
            {QPointF(edge, top + 0.5), QPointF(middle + out * outer, top + rowHeight - 0.5)},
            plateColour());
        const double mark = m_commanded ? edgeAt((*m_commanded)[i]) : edge;
        drawing.lines.push_back({QList{QPointF(mark, top + 1), QPointF(mark, top + rowHeight - 1)},
                                 colourOf(m_commanded ? Tone::Accent : Tone::Muted),
                                 m_commanded ? 2.5 : 1});

        const Qt::Alignment inward = Qt::AlignVCenter | (out < 0 ? Qt::AlignLeft : Qt::AlignRight);
        drawing.labels.push_back({{middle + out * (outer - 6), level},
                                  displayNumber(m_plates[i] * plateStep, 1),
                                  colourOf(Tone::Text),
                                  inward});
        drawing.labels.push_back(
            {{middle + out * (outer + 9), level}, displayNumber(i + 1), colourOf(Tone::Muted)});
    }
    const QColor muted = colourOf(Tone::Muted);
    drawing.labels.push_back({{middle, margin / 2}, tr("rear"), muted});
    drawing.labels.push_back({{middle, height() - margin / 2}, tr("front"), muted});
    drawing.labels.push_back(
        {{middle - outer, margin / 2}, tr("left, mm"), muted, Qt::AlignLeft | Qt::AlignVCenter});
    drawing.labels.push_back(
        {{middle + outer, margin / 2}, tr("right, mm"), muted, Qt::AlignRight | Qt::AlignVCenter});
    return drawing;
}

} // namespace corbel::studio
