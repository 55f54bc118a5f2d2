#pragma once

#include "core/path/slicing/Slicer.h"
#include "core/path/toolpath/PathRules.h"
#include "core/path/toolpath/Toolpath.h"

namespace corbel {

/// Lays, joins and orders the beads of every layer, and measures their targets. Throws InputError
/// if no bead fits the part, or if there would be too many points.
Toolpath layToolpath(const IndexedPart& part, const Layers& layers, const PathRules& rules,
                     Task& task);

/// For the warnings that only a spiral has.
Warning::Remedy spiralOff();

// For other ways of laying.

class PathWriter;

/// Adds a warning if the pump had to stop for the axis to unwind.
void reportUnwinding(const PathWriter& writer, const PathRules& rules, const QString& remedy,
                     std::vector<Warning>& warnings);

} // namespace corbel
