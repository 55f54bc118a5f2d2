#include "core/path/beads/GroutCells.h"

#include "core/foundation/geometry/Clipping.h"
#include "core/foundation/geometry/LineIndex.h"

namespace corbel {
namespace {

/// Between a corner of a cavity and its two edges. It reaches across the cavity where that is
/// within sight, and else `length` along it.
Polygon cellAt(Vec2 corner, Vec2 toNext, Vec2 toLast, const LineIndex& cavity, double length)
{
    constexpr double widest = 450; // mm
    const auto reachAlong = [&](Vec2 edge, Vec2 other) {
        const Vec2 way = normalized(edge);
        const Vec2 from =
            corner + normalized(other) * std::min(1.2 * widest, 0.9 * corbel::length(other)) + way;
        const auto across = cavity.cast(from, way, widest);
        return way * (across ? across->distance + 1 : length);
    };
    const Vec2 a = reachAlong(toNext, toLast);
    const Vec2 b = reachAlong(toLast, toNext);
    return {corner, corner + a, corner + a + b, corner + b};
}

} // namespace

Region groutCellsOf(const std::vector<Tier>& tiers, const PathRules& rules)
{
    constexpr double leastSine = 0.7;
    // The rib's second bead then carries the one that closes a lintel's seat.
    const double length =
        std::max(rules.cellLength - (rules.slicing.walls + 1) * rules.width, rules.width);
    Region cells;
    for (const Tier& tier : tiers) {
        // A corner that moves from layer to layer could not hold a column.
        if (tier.layer->hasSeats || tier.count < 2)
            continue;
        const Region cavities = simplified(thickPartsOf(tier.cavities(), rules.width), 3);
        const LineIndex index(cavities);
        for (const Polygon& edge : cavities) {
            for (std::size_t i = 0; i < edge.size(); ++i) {
                const Vec2 toNext = edge[(i + 1) % edge.size()] - edge[i];
                const Vec2 toLast = edge[(i + edge.size() - 1) % edge.size()] - edge[i];
                if (cross(normalized(toNext), normalized(toLast)) > leastSine)
                    cells.push_back(cellAt(edge[i], toNext, toLast, index, length));
            }
        }
    }
    // Cells with no room for two ribs between them become one.
    const double ribs = 2 * rules.width;
    return inset(inset(filled(cells, FillRule::NonZero), -ribs), ribs - 0.1);
}

} // namespace corbel
