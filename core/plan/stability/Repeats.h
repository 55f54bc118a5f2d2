#pragma once

#include <vector>

namespace corbel {

struct Toolpath;

/// For each layer, the lowest of which it is a copy, or else itself. A copy has the points of its
/// original in the same order, and so has the layer under each.
std::vector<std::size_t> originalsOf(const Toolpath& toolpath);

} // namespace corbel
