#include "widgets/design/Sliders.h"

#include "core/base/Text.h"
#include "widgets/base/Controls.h"
#include "widgets/base/Quantities.h"
#include "widgets/design/PathCursor.h"

#include <QMouseEvent>
#include <QSlider>
#include <QStyle>

namespace corbel::studio {
namespace {

/// A slider whose handle jumps to where it is clicked.
class JumpSlider : public QSlider {
public:
    JumpSlider(Qt::Orientation orientation, const char* name) : QSlider(orientation)
    {
        setObjectName(name);
    }

private:
    void mousePressEvent(QMouseEvent* event) override
    {
        constexpr int handle = 16;
        const bool upright = orientation() == Qt::Vertical;
        const QPoint at = event->position().toPoint();
        if (event->button() == Qt::LeftButton) {
            setValue(QStyle::sliderValueFromPosition(
                minimum(), maximum(), (upright ? at.y() : at.x()) - handle / 2,
                (upright ? height() : width()) - handle, upright));
        }
        QSlider::mousePressEvent(event);
    }
};

} // namespace

LayerSlider::LayerSlider(PathCursor& cursor)
{
    setLook(this, "card");
    setAttribute(Qt::WA_NoMousePropagation);
    setTip(this, tr("The top layer that is shown. Page Up and Page Down step it."));
    auto* slider = new JumpSlider(Qt::Vertical, "layerSlider");
    slider->setAccessibleName(tr("Layer"));
    QLabel* number = makeLabel({}, TextStyle::Figure);
    QLabel* count = makeLabel({}, TextStyle::Small);
    QLabel* height = makeLabel({}, TextStyle::Small);
    const QWidgetList rows{makeLabel(tr("Layer"), TextStyle::Small), number, count, slider, height};
    QVBoxLayout* column = makeColumn(this, 2, 1, rows);
    column->setContentsMargins(2, 8, 2, 8);
    column->insertSpacing(3, 6);
    column->insertSpacing(5, 6);
    for (QWidget* row : rows)
        column->setAlignment(row, Qt::AlignHCenter);
    setFixedWidth(height->fontMetrics().horizontalAdvance(displayLength(8888, 0)) + 12);

    connect(slider, &QSlider::valueChanged, &cursor, &PathCursor::setTopLayer);
    connect(&cursor, &PathCursor::changed, this, [=, &cursor] {
        if (!cursor.plan())
            return;
        const QSignalBlocker quiet(slider);
        slider->setRange(0, cursor.layerCount() - 1);
        slider->setValue(cursor.topLayer());
        number->setText(displayNumber(cursor.topLayer() + 1));
        count->setText(tr("of %1").arg(displayNumber(cursor.layerCount())));
        height->setText(displayLength((*cursor.plan()->layers)[cursor.topLayer()].top, 0));
    });
}

PathSlider::PathSlider(const PathCursor& cursor)
{
    setLook(this, "card");
    setAttribute(Qt::WA_NoMousePropagation);
    setTip(this, tr("Runs along the path of one layer, and shows the bead's cross-section there."));
    auto* slider = new JumpSlider(Qt::Horizontal, "pathSlider");
    slider->setAccessibleName(tr("Place along the layer"));
    QLabel* caption = makeLabel({}, TextStyle::Small);
    makeRow(this, 0, 10, {caption, slider})->setContentsMargins(10, 5, 10, 5);

    connect(slider, &QSlider::valueChanged, this,
            [this](int point) { emit scrubbed(static_cast<std::size_t>(point)); });
    connect(&cursor, &PathCursor::changed, this, [=, &cursor] {
        const PointRange layer = cursor.presentLayer();
        slider->setEnabled(!layer.empty());
        if (layer.empty()) {
            caption->setText(tr("Nothing to lay"));
            return;
        }
        const QSignalBlocker quiet(slider);
        slider->setRange(static_cast<int>(layer.first), static_cast<int>(layer.last) - 1);
        slider->setValue(static_cast<int>(cursor.point().value_or(layer.last - 1)));
        caption->setText(tr("Along layer %1")
                             .arg(displayNumber(cursor.plan()->points()[layer.first].layer + 1)));
    });
}

} // namespace corbel::studio
