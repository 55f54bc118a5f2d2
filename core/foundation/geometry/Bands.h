#pragma once

#include "core/foundation/geometry/LineIndex.h"

#include <functional>

namespace corbel {

/// For each point of a line, how far to its left something lies, mm.
using Offsets = std::function<double(std::size_t point)>;

Polyline offsetLine(const Polyline& line, bool closed, const Offsets& offsets);

/// The area between two offsets of a line. Its ends are cut square.
Region bandAlong(const Polyline& line, bool closed, const Offsets& left, const Offsets& right);

/// The stretches of a line that lie within an outline, in order. A closed line that is not cut
/// comes with its first point at its end again.
std::vector<Polyline> stretchesWithin(Polyline line, bool closed, const LineIndex& outline);

} // namespace corbel
