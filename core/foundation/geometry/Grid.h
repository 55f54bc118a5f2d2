#pragma once

#include "core/foundation/base/Vector.h"

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace corbel {

/// Square cells over the plan view, each listing the shapes that touch it.
class Grid {
public:
    /// A triangle, or a segment with one end given twice.
    using Shape = std::array<Vec2, 3>;

    Grid() = default;

    /// Cells much smaller than a bead would only make each search along a path visit more of them.
    /// Outlines leave most cells empty, so there are more cells than shapes: the more, the more
    /// searches there will be.
    explicit Grid(std::span<const Shape> shapes, double leastCell = 8, double cellsPerShape = 2);

    /// Calls `visit(shape)` for all that may touch the box with these two corners. A shape that
    /// spans several cells comes several times.
    template <typename Visit>
    void forEachNear(Vec2 a, Vec2 b, Visit visit) const
    {
        const int first = column(std::min(a.x, b.x));
        const int last = column(std::max(a.x, b.x));
        for (int y = row(std::min(a.y, b.y)), top = row(std::max(a.y, b.y)); y <= top; ++y) {
            const std::uint32_t end = m_starts[y * m_columns + last + 1];
            for (std::uint32_t i = m_starts[y * m_columns + first]; i < end; ++i)
                visit(m_shapes[i]);
        }
    }

    double cellSize() const { return 1 / m_cellsPerMm; }

private:
    static int cell(double at, int count)
    {
        return static_cast<int>(std::min(std::max(at, 0.0), count - 1.0));
    }
    int column(double x) const { return cell((x - m_origin.x) * m_cellsPerMm, m_columns); }
    int row(double y) const { return cell((y - m_origin.y) * m_cellsPerMm, m_rows); }

    template <typename Visit>
    void forEachCell(const Shape& shape, Visit visit) const;

    Vec2 m_origin;
    double m_cellsPerMm = 1;
    int m_columns = 1;
    int m_rows = 1;
    std::vector<std::uint32_t> m_starts{0, 0}; ///< Into m_shapes, row by row.
    std::vector<std::uint32_t> m_shapes;
};

} // namespace corbel
