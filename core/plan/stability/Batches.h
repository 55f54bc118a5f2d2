#pragma once

#include "core/path/toolpath/Timing.h"

namespace corbel {

struct Structure;

/// What is mixed in one go, and when it is pumped.
struct Batch {
    double volume = 0; ///< Litres.
    double start = 0;  ///< s
    double end = 0;
    std::size_t day = 0; ///< From 0. None lasts over a night.
};

/// Divides `volume` litres into batches of `size`, or with a size of zero into the fewest that each
/// last equally long and no longer than the open time. Each is taken to be mixed as it is needed.
std::vector<Batch> batchesOf(const Structure& structure, const Timings& timing, double volume,
                             double size, double openTime);

} // namespace corbel
