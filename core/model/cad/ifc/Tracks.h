#pragma once

#include "core/model/cad/ifc/Points.h"

namespace corbel::ifc {

/// A curve as chords.
struct Track {
    Points points;
    std::vector<double> parameters; ///< The curve's own at each point, rising, in the file's units.
};

/// From a reference to a bounded curve, a circle or an ellipse.
Track trackOf(const Value& curve, const FileUnits& units);

/// The part of a curve that a sweep follows. Either end may be missing.
Points directrixOf(const Value& curve, const Value& start, const Value& end,
                   const FileUnits& units);

} // namespace corbel::ifc
