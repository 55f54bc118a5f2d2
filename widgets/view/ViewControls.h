#pragma once

#include <QFrame>

class QLabel;

namespace corbel {
struct Plan;
} // namespace corbel

namespace corbel::studio {

class OrbitView;

/// Buttons and keys that fit the part into a view, and look at it from the standard sides.
class CameraBar : public QFrame {
    Q_OBJECT

public:
    explicit CameraBar(OrbitView& view);
};

/// A line under a view of beads: what their prediction rests on, and what is only drawn so.
class EvidenceLine : public QFrame {
    Q_OBJECT

public:
    EvidenceLine();

    void setPlan(const Plan* plan);

private:
    QLabel* m_text;
};

} // namespace corbel::studio
