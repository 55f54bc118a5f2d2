#pragma once

#include <QWidget>

#include <functional>

namespace corbel::studio {

/// One entry of a legend: a sample of ink, and what it stands for.
class Key : public QWidget {
public:
    enum class Shape { Patch, Dot, Line, Dashes, Tick };

    /// The colour is asked for at each repaint, so that it can follow the theme.
    Key(Shape shape, std::function<QColor()> colour, const QString& text);

private:
    void paintEvent(QPaintEvent*) override;

    Shape m_shape;
    std::function<QColor()> m_colour;
};

} // namespace corbel::studio
