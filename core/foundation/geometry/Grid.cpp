#include "core/foundation/geometry/Grid.h"

#include <numeric>

namespace corbel {
namespace {

/// The least and the greatest x of the part of a shape between two values of y.
std::pair<double, double> spanBetween(const Grid::Shape& shape, double low, double high)
{
    double left = infinity;
    double right = -infinity;
    for (int i = 0; i < 3; ++i) {
        const Vec2 a = shape[i];
        const Vec2 b = shape[(i + 1) % 3];
        if (std::max(a.y, b.y) < low || std::min(a.y, b.y) > high)
            continue;
        for (const Vec2 end : {a, b}) {
            const double y = std::clamp(end.y, low, high);
            const double x = y == end.y ? end.x : mix(a.x, b.x, (y - a.y) / (b.y - a.y));
            left = std::min(left, x);
            right = std::max(right, x);
        }
    }
    return {left, right};
}

} // namespace

template <typename Visit>
void Grid::forEachCell(const Shape& shape, Visit visit) const
{
    const auto [a, b, c] = shape;
    int first = column(std::min(a.x, std::min(b.x, c.x)));
    int last = column(std::max(a.x, std::max(b.x, c.x)));
    const int bottom = row(std::min(a.y, std::min(b.y, c.y)));
    const int top = row(std::max(a.y, std::max(b.y, c.y)));

    // A long slanting shape misses most cells of its bounding box.
    const bool slants = last - first > 1 && top - bottom > 1;
    for (int y = bottom; y <= top; ++y) {
        if (slants) {
            constexpr double overlap = 1e-6;
            const double low = m_origin.y + y / m_cellsPerMm - overlap;
            const auto [left, right] =
                spanBetween(shape, low, low + 1 / m_cellsPerMm + 2 * overlap);
            first = column(left);
            last = column(right);
        }
        for (int x = first; x <= last; ++x)
            visit(static_cast<std::uint32_t>(y * m_columns + x));
    }
}

Grid::Grid(std::span<const Shape> shapes, double leastCell, double cellsPerShape)
{
    if (shapes.empty())
        return;
    Box bounds;
    for (const Shape& shape : shapes) {
        for (const Vec2 corner : shape)
            bounds.add(atHeight(corner, 0));
    }

    const double cells = cellsPerShape * static_cast<double>(shapes.size()) + 64;
    const Vec3 size = bounds.size();
    m_origin = bounds.min.xy();
    m_cellsPerMm =
        1 / std::max({leastCell, std::sqrt(size.x * size.y / cells), (size.x + size.y) / cells});
    m_columns = static_cast<int>(size.x * m_cellsPerMm) + 1;
    m_rows = static_cast<int>(size.y * m_cellsPerMm) + 1;

    struct Listing {
        std::uint32_t cell;
        std::uint32_t shape;
    };
    std::vector<Listing> listings;
    listings.reserve(3 * shapes.size());
    m_starts.assign(static_cast<std::size_t>(m_columns) * m_rows + 2, 0);
    for (std::uint32_t i = 0; i < shapes.size(); ++i) {
        forEachCell(shapes[i], [&](std::uint32_t cell) {
            listings.push_back({cell, i});
            ++m_starts[cell + 2];
        });
    }
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    m_shapes.resize(listings.size());
    for (const Listing& listing : listings)
        m_shapes[m_starts[listing.cell + 1]++] = listing.shape;
}

} // namespace corbel
