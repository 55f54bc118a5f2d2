#pragma once

#include "core/path/toolpath/Strand.h"

namespace corbel {

/// A corner of a line, and the circle round which a bead takes it.
struct Pulley {
    Vec2 corner;
    double radius = 0;    ///< Where there is room.
    bool touches = false; ///< The circle passes through the corner. Else it cuts it.
};

/// A hidden bead that runs round the pulleys as a belt would, fit for the machine. Its nodes are
/// like `model`. It has none if it is too short to lay.
Strand beltRound(const std::vector<Pulley>& pulleys, bool closed, Node model);

} // namespace corbel
