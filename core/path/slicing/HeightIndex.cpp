#include "core/path/slicing/HeightIndex.h"

#include <bit>
#include <numeric>

namespace corbel {
namespace {

std::pair<double, double> heightsOf(const Mesh& mesh, const Triangle& triangle)
{
    const double a = mesh.vertices[triangle[0]].z;
    const double b = mesh.vertices[triangle[1]].z;
    const double c = mesh.vertices[triangle[2]].z;
    return {std::min(a, std::min(b, c)), std::max(a, std::max(b, c))};
}

} // namespace

// Bins of half a step waste less on the triangles that end below the band.
HeightIndex::HeightIndex(const Mesh& mesh, double step) : m_mesh(mesh), m_step(step / 2)
{
    double top = 0;
    for (const Vec3& vertex : mesh.vertices)
        top = std::max(top, vertex.z);
    m_binsPerShelf = static_cast<std::size_t>(top / m_step) + 1;
    m_shelves = static_cast<int>(std::bit_width(m_binsPerShelf)) + 1;

    const std::size_t levelBin = m_shelves * m_binsPerShelf;
    std::vector<std::uint32_t> bins(mesh.triangles.size());
    m_starts.assign(levelBin + 3, 0);
    for (std::size_t i = 0; i < bins.size(); ++i) {
        const auto [low, high] = heightsOf(mesh, mesh.triangles[i]);
        const auto steps = static_cast<std::size_t>((high - low) / m_step);
        const int shelf = std::min(static_cast<int>(std::bit_width(steps)), m_shelves - 1);
        bins[i] = low == high ? levelBin : binOf(shelf, low);
        ++m_starts[bins[i] + 2];
    }
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    m_triangles.resize(bins.size());
    for (std::uint32_t i = 0; i < bins.size(); ++i)
        m_triangles[m_starts[bins[i] + 1]++] = i;
}

std::size_t HeightIndex::binOf(int shelf, double z) const
{
    const auto steps = static_cast<std::size_t>(std::max(z, 0.0) / m_step);
    return shelf * m_binsPerShelf + (std::min(steps, m_binsPerShelf - 1) >> shelf);
}

template <typename Accept>
bool HeightIndex::allBetween(double low, double high, Accept accept) const
{
    for (int shelf = 0; shelf < m_shelves && low <= high; ++shelf) {
        const std::uint32_t first = m_starts[binOf(shelf, low - std::ldexp(m_step, shelf))];
        const std::uint32_t last = m_starts[binOf(shelf, high) + 1];
        for (std::uint32_t i = first; i < last; ++i) {
            const Triangle& triangle = m_mesh.triangles[m_triangles[i]];
            const auto [bottom, top] = heightsOf(m_mesh, triangle);
            if (top >= low && bottom <= high && !accept(triangle))
                return false;
        }
    }
    return true;
}

std::vector<Triangle> HeightIndex::between(double low, double high) const
{
    std::vector<Triangle> found;
    allBetween(low, high, [&](const Triangle& triangle) {
        found.push_back(triangle);
        return true;
    });
    return found;
}

bool HeightIndex::isUpright(double low, double high, double slack) const
{
    return allBetween(low + slack, high - slack, [&](const Triangle& triangle) {
        const auto [bottom, top] = heightsOf(m_mesh, triangle);
        const Vec3 area = areaVectorOf(m_mesh, triangle);
        return bottom < low + slack && top > high - slack &&
               std::abs(area.z) * (high - low) <= slack * length(area);
    });
}

} // namespace corbel
