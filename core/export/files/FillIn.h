#pragma once

#include "core/nozzles/common/ShapedPath.h"

namespace corbel {

/// Some points of a path, with the points that thinning left out between them.
struct FilledPath {
    ShapedPath path;   ///< It also has the point before the range and the one after, for context.
    PointRange points; ///< Those of `path` that stand for the range.
    std::vector<std::size_t>
        sources; ///< For each point of `path`, the one that it is on the way to.
};

FilledPath filledIn(const ShapedPath& path, PointRange range);

/// How many points the whole path has once it is filled in.
std::size_t filledCount(const Toolpath& toolpath);

} // namespace corbel
