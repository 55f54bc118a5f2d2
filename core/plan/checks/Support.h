#pragma once

#include "core/path/slicing/Layer.h"
#include "core/path/toolpath/Toolpath.h"

namespace corbel {

class Task;

/// A stretch of bead with nothing under it.
struct AirSpan {
    enum class Over {
        Opening, ///< Between two places that carry it.
        Edge,    ///< Of the layer below, which it overhangs.
        Cavity,  ///< The design is solid under it, and the plan is not.
    };

    std::size_t point = 0;      ///< One at its middle, or the first after that.
    std::vector<Vec3> way = {}; ///< From its start to its end.
    Vec3 middle = {};
    double length = 0;
    bool seen = false;
    Over over = Over::Edge;
};

/// The stretches, longer than the bead is wide, where neither the bead's middle nor both its sides
/// lie on a bead of the layer below, or on a lintel. That is an overhang of about 48 degrees. They
/// are in the order of the path.
std::vector<AirSpan> spansOnAir(const Toolpath& toolpath, const Layers& layers, Task& task);

double lengthOf(const std::vector<AirSpan>& spans);

} // namespace corbel
