#pragma once

#include "core/foundation/geometry/Mesh.h"

namespace corbel {

struct Job;

// Each gives those that have been put in once the beads before point `end` are laid.

Mesh lintelMeshOf(const Job& job, std::size_t end);
Mesh tieMeshOf(const Job& job, std::size_t end);

/// Stays the same for as long as those two do.
std::size_t fittingsInPlace(const Job& job, std::size_t end);

} // namespace corbel
