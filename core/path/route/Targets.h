#pragma once

#include "core/path/slicing/Slicer.h"
#include "core/path/toolpath/Toolpath.h"

namespace corbel {

/// Gives each point its target: on a side that is seen, the level distances to the design in the
/// upright plane square to travel, from zero to one and a half bead widths; on any other, an
/// upright side. Where the surface bulges or steps within a layer, the point moves sideways by up
/// to 3 mm, for the target to have the bead's area.
void measureTargets(Toolpath& toolpath, const IndexedPart& part, Task& task);

} // namespace corbel
