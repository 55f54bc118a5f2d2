#include "core/output/preview/Raster.h"

namespace corbel {
namespace {

using Float3 = BeadMesh::Float3;

/// A triangle is wide if fewer than so many of it would span the grid.
constexpr int widePerRow = 24;

/// Negative for a front face, since Y runs down.
float doubleArea(const Float3& a, const Float3& b, const Float3& c)
{
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/// The first sample from `least` to `most` whose middle lies past `edge`.
int sampleAfter(float edge, int least, int most)
{
    return static_cast<int>(
        std::min(std::max(edge + 0.5F, static_cast<float>(least)), static_cast<float>(most)));
}

/// Of a triangle, from its upper end to its lower.
class Edge {
public:
    Edge(const Float3& from, const Float3& to)
        : m_x(from[0]), m_y(from[1]),
          m_slope(to[1] > from[1] ? (to[0] - from[0]) / (to[1] - from[1]) : 0)
    {
    }

    float at(float y) const { return m_x + (y - m_y) * m_slope; }

private:
    float m_x;
    float m_y;
    float m_slope;
};

} // namespace

Raster::Raster(const BeadMesh& mesh, const Projection& projection, int width, int height)
    : m_triangles(mesh.triangles), m_width(width),
      m_uprightSlope(std::abs(projection.down.z) > 0.1
                         ? static_cast<float>(projection.away.z / projection.down.z)
                         : 0),
      m_bands((height + bandRows - 1) / bandRows)
{
    m_vertices.reserve(mesh.positions.size());
    for (const Float3& position : mesh.positions)
        m_vertices.push_back(BeadMesh::narrowed(projection(vectorOf(position))));
    for (std::uint32_t i = 0; i < m_triangles.size(); ++i) {
        const Float3& a = m_vertices[m_triangles[i][0]];
        const Float3& b = m_vertices[m_triangles[i][1]];
        const Float3& c = m_vertices[m_triangles[i][2]];
        const int first = sampleAfter(std::min({a[1], b[1], c[1]}), 0, height);
        const int last = sampleAfter(std::max({a[1], b[1], c[1]}), 0, height);
        if (first == last || doubleArea(a, b, c) >= 0)
            continue;
        const int left = sampleAfter(std::min({a[0], b[0], c[0]}), 0, width);
        const int right = sampleAfter(std::max({a[0], b[0], c[0]}), 0, width);
        if (left == right)
            continue;
        const float nearest =
            std::min({rangeOf(a[1], a[2]), rangeOf(b[1], b[2]), rangeOf(c[1], c[2])});
        for (int band = first / bandRows; band <= (last - 1) / bandRows; ++band) {
            if (right - left > width / widePerRow)
                m_bands[band].wide.push_back(i);
            else
                m_bands[band].narrow.push_back({i, left, right, nearest});
        }
    }
}

std::vector<Raster::Sample> Raster::band(std::size_t index) const
{
    std::vector<Sample> samples(static_cast<std::size_t>(m_width) * bandRows);
    const Band& band = m_bands[index];
    const int firstRow = static_cast<int>(index) * bandRows;
    for (const std::uint32_t triangle : band.wide)
        fill(triangle, firstRow, samples);

    // A house's faces are wide, and hide the many narrow sides of the truss behind them.
    std::vector<float> furthest(m_width, band.wide.empty() ? Sample().depth : -Sample().depth);
    for (int row = 0; row < bandRows && !band.wide.empty(); ++row) {
        const float y = static_cast<float>(firstRow + row) + 0.5F;
        for (int x = 0; x < m_width; ++x)
            furthest[x] = std::max(furthest[x], rangeOf(y, samples[row * m_width + x].depth));
    }
    for (const Narrow& narrow : band.narrow) {
        if (std::any_of(furthest.begin() + narrow.left, furthest.begin() + narrow.right,
                        [&](float range) { return narrow.nearest <= range; }))
            fill(narrow.triangle, firstRow, samples);
    }
    return samples;
}

std::array<float, 3> Raster::weightsAt(std::uint32_t triangle, float x, float y) const
{
    const auto [a, b, c] = m_triangles[triangle];
    const Float3 p{x, y, 0};
    const float scale = 1 / doubleArea(m_vertices[a], m_vertices[b], m_vertices[c]);
    const float first = std::clamp(doubleArea(p, m_vertices[b], m_vertices[c]) * scale, 0.0F, 1.0F);
    const float second =
        std::clamp(doubleArea(m_vertices[a], p, m_vertices[c]) * scale, 0.0F, 1 - first);
    return {first, second, 1 - first - second};
}

void Raster::fill(std::uint32_t triangle, int firstRow, std::vector<Sample>& samples) const
{
    Float3 top = m_vertices[m_triangles[triangle][0]];
    Float3 middle = m_vertices[m_triangles[triangle][1]];
    Float3 bottom = m_vertices[m_triangles[triangle][2]];
    if (middle[1] < top[1])
        std::swap(top, middle);
    if (bottom[1] < middle[1])
        std::swap(middle, bottom);
    if (middle[1] < top[1])
        std::swap(top, middle);

    // An edge is always walked downwards, so that the triangles on either side agree on it.
    const Edge longest(top, bottom);
    const float area = doubleArea(top, middle, bottom);
    const float depthPerColumn = ((middle[2] - top[2]) * (bottom[1] - top[1]) -
                                  (bottom[2] - top[2]) * (middle[1] - top[1])) /
                                 area;
    const float depthPerRow = (bottom[2] - top[2]) / (bottom[1] - top[1]); // Along `longest`.
    const auto fillRows = [&](const Edge& other, int from, int to) {
        for (int row = from; row < to; ++row) {
            const float y = static_cast<float>(row) + 0.5F;
            const float onLongest = longest.at(y);
            const float onOther = other.at(y);
            const int first = sampleAfter(std::min(onLongest, onOther), 0, m_width);
            const int end = sampleAfter(std::max(onLongest, onOther), 0, m_width);
            const float rowDepth = top[2] + (y - top[1]) * depthPerRow;
            Sample* const line = &samples[static_cast<std::size_t>(row - firstRow) * m_width];
            for (int x = first; x < end; ++x) {
                const float depth =
                    rowDepth + (static_cast<float>(x) + 0.5F - onLongest) * depthPerColumn;
                if (depth < line[x].depth)
                    line[x] = {depth, triangle};
            }
        }
    };
    const auto rowAfter = [=](const Float3& corner) {
        return sampleAfter(corner[1], firstRow, firstRow + bandRows);
    };
    fillRows({top, middle}, rowAfter(top), rowAfter(middle));
    fillRows({middle, bottom}, rowAfter(middle), rowAfter(bottom));
}

} // namespace corbel
