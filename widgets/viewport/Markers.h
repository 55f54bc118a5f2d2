#pragma once

#include "core/foundation/base/Vector.h"
#include "core/output/preview/Colours.h"

#include <QWidget>

#include <optional>
#include <vector>

namespace corbel::studio {

class OrbitView;

/// Places that are marked alike, and numbered from 1 if they are few.
struct Pins {
    std::vector<Vec3> places = {};
    Colour colour = {};
};

/// Marks that lie over a view. They keep their size on the screen, and the part never hides them.
class Markers : public QWidget {
    Q_OBJECT

public:
    explicit Markers(OrbitView& view);

    /// Puts the marks where the view's camera now shows their places. `ring` is the chosen place.
    void place(const std::vector<Pins>& pins, std::optional<Vec3> ring);

private:
    struct Dot {
        QPointF centre; ///< In the view's coordinates.
        QColor colour;
        QString number;
    };

    void paintEvent(QPaintEvent*) override;

    OrbitView& m_view;
    std::vector<Dot> m_dots;
    std::vector<QPointF> m_rings;
    double m_ringRadius = 0;
};

} // namespace corbel::studio
