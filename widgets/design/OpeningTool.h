#pragma once

#include "core/foundation/geometry/Mesh.h"

#include <QWidget>

namespace corbel::studio {

class Fields;
class Workpiece;

/// The card of the tool that cuts doors and windows: what a click adds, and those so far.
class OpeningTool : public QWidget {
    Q_OBJECT

public:
    explicit OpeningTool(Workpiece& workpiece);

    /// Centres one on a place of the part.
    void addAt(Vec3 place);

private:
    Workpiece& m_workpiece;
    Fields* m_sizes;
};

} // namespace corbel::studio
