#pragma once

#include "core/foundation/geometry/Part.h"

namespace corbel {

/// A door or a window that the user adds to a wall, mm.
struct AddedOpening {
    Vec2 at; ///< Its middle, in the upright model's coordinates.
    double width = 0;
    double sill = 0; ///< Above the part's lowest point. A door has none.
    double head = 0;
};

/// As the setting model.openings has it.
QString entryOf(const AddedOpening& opening);

/// Cuts those of that setting through the nearest wall of the part, which is upright and in mm but
/// not yet turned. Throws InputError.
void cutOpenings(Part& part, const QString& openings);

} // namespace corbel
