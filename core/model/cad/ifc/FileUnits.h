#pragma once

#include "core/model/cad/ifc/ExchangeFile.h"

namespace corbel::ifc {

struct FileUnits {
    double length = 1000; ///< In mm.
    double angle = 1;     ///< In radians.
    double volume = 1e9;  ///< In mm3.
    bool statesLength = false;

    /// Points this near each other are one, in the file's unit.
    double least() const { return 0.01 / length; }

    /// How far a chord may lie from its curve, in the file's unit.
    double sag() const { return 0.1 / length; }

    /// How many chords follow an arc closely enough. `sweep` is in radians.
    int chordsFor(double radius, double sweep) const;
};

/// From a project's reference to its units, which may be missing. Throws Unreadable.
FileUnits unitsOf(const Value& assignment);

/// In metres, cubic metres or radians.
double sizeOfUnit(const Entity& unit);

} // namespace corbel::ifc
