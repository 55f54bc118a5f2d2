#pragma once

#include <QFrame>

namespace corbel::studio {

class PathCursor;

/// Stands at a view's edge, and sets the top layer that is shown.
class LayerSlider : public QFrame {
    Q_OBJECT

public:
    explicit LayerSlider(PathCursor& cursor);
};

/// Lies under a view, and runs along the path of the present layer.
class PathSlider : public QFrame {
    Q_OBJECT

public:
    explicit PathSlider(const PathCursor& cursor);

signals:
    void scrubbed(std::size_t point);
};

} // namespace corbel::studio
