#pragma once

#include <QFrame>

namespace corbel {
struct Plan;
}

namespace corbel::studio {

class PathCursor;

/// Lies under a view, and shows a job's days and stops along the machine's clock. A click or a drag
/// shows the part as it stands by then.
class Timeline : public QFrame {
    Q_OBJECT

public:
    explicit Timeline(PathCursor& cursor);

    /// Whether the plan has any days to show, or lintels.
    static bool suits(const Plan& plan);

    /// Where a time on the machine's clock lies.
    double placeOf(double time) const;

private:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    QRectF track() const;
    std::size_t pointAt(double x) const;
    QString describe(std::size_t point) const;

    PathCursor& m_cursor;
};

} // namespace corbel::studio
