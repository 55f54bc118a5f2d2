#pragma once

#include "core/foundation/geometry/Mesh.h"

namespace corbel {

/// Finds the triangles of a mesh that reach between two heights, in time that follows their number
/// and in memory that does not grow with the number of layers. Level triangles are left out.
class HeightIndex {
public:
    /// The mesh stands on z = 0 and must outlive the index. `step` is the usual gap between the two
    /// heights.
    HeightIndex(const Mesh& mesh, double step);

    const Mesh& mesh() const { return m_mesh; }

    std::vector<Triangle> between(double low, double high) const;

    /// Whether all of those run straight up from `low` to `high`, give or take `slack`.
    bool isUpright(double low, double high, double slack) const;

private:
    /// Stops at the first triangle that `accept` does not take.
    template <typename Accept>
    bool allBetween(double low, double high, Accept accept) const;

    /// Shelf n has bins 2^n steps high. A triangle lies on the lowest shelf whose bins are as high
    /// as it is, in the bin of its lowest point.
    std::size_t binOf(int shelf, double z) const;

    const Mesh& m_mesh;
    double m_step;
    std::size_t m_binsPerShelf = 1;
    int m_shelves = 1;
    std::vector<std::uint32_t> m_starts; ///< Into m_triangles, for each bin.
    std::vector<std::uint32_t> m_triangles;
};

} // namespace corbel
