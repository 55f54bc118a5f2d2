#pragma once

#include "core/output/preview/BeadMesh.h"

namespace corbel {

/// A parallel view onto a grid of samples: X to the right, Y down, Z away from the eye.
struct Projection {
    Vec3 origin; ///< Lands on the grid's top left corner.
    Vec3 right;
    Vec3 down;
    Vec3 away;
    double scale = 1; ///< Samples for each mm.

    Vec3 operator()(Vec3 point) const
    {
        const Vec3 p = (point - origin) * scale;
        return {dot(p, right), dot(p, down), dot(p, away)};
    }

    /// The point that lands on `sample`.
    Vec3 pointAt(Vec3 sample) const
    {
        return origin + (right * sample.x + down * sample.y + away * sample.z) * (1 / scale);
    }
};

inline Vec3 vectorOf(const BeadMesh::Float3& v)
{
    return {v[0], v[1], v[2]};
}

/// Finds the nearest front face at the middle of each sample, one band of rows at a time, so that
/// threads can share the work and each stays within its cache.
class Raster {
public:
    static constexpr int bandRows = 24;
    static constexpr std::uint32_t noTriangle = std::numeric_limits<std::uint32_t>::max();

    struct Sample {
        float depth = std::numeric_limits<float>::infinity();
        std::uint32_t triangle = noTriangle;
    };

    /// The mesh must outlive the raster.
    Raster(const BeadMesh& mesh, const Projection& projection, int width, int height);

    std::size_t bandCount() const { return m_bands.size(); }
    bool isEmpty(std::size_t band) const
    {
        return m_bands[band].wide.empty() && m_bands[band].narrow.empty();
    }

    /// Row by row, `bandRows` of them.
    std::vector<Sample> band(std::size_t index) const;

    /// The shares of a triangle's three corners in a point of the grid.
    std::array<float, 3> weightsAt(std::uint32_t triangle, float x, float y) const;

private:
    struct Narrow {
        std::uint32_t triangle = 0;
        int left = 0; ///< Its first column, and the one after its last.
        int right = 0;
        float nearest = 0; ///< Its least range.
    };

    /// The triangles that touch it.
    struct Band {
        std::vector<std::uint32_t> wide;
        std::vector<Narrow> narrow;
    };

    /// Orders the points of one sample as their depth does, but is the same all the way up an
    /// upright face.
    float rangeOf(float y, float depth) const { return depth - y * m_uprightSlope; }

    void fill(std::uint32_t triangle, int firstRow, std::vector<Sample>& samples) const;

    const std::vector<Triangle>& m_triangles;
    int m_width;
    float m_uprightSlope; ///< The depth that an upright line gains with each row.
    std::vector<BeadMesh::Float3> m_vertices;
    std::vector<Band> m_bands;
};

} // namespace corbel
