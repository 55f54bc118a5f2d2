#include "core/foundation/geometry/Bands.h"

#include "core/foundation/geometry/Clipping.h"

namespace corbel {

Polyline offsetLine(const Polyline& line, bool closed, const Offsets& offsets)
{
    const std::size_t count = line.size();
    Polyline moved;
    for (std::size_t i = 0; i < count; ++i) {
        const Vec2 before = line[i > 0 || closed ? (i + count - 1) % count : i];
        const Vec2 after = line[i + 1 < count || closed ? (i + 1) % count : i];
        const Vec2 in = normalized(line[i] - before);
        const Vec2 out = normalized(after - line[i]);
        const Vec2 mitre = (in + out) * (1 / std::max(1 + dot(in, out), 0.5));
        moved.push_back(line[i] + leftOf(mitre) * offsets(i));
    }
    return moved;
}

Region bandAlong(const Polyline& line, bool closed, const Offsets& left, const Offsets& right)
{
    Region sides{offsetLine(line, closed, right), offsetLine(line, closed, left)};
    std::ranges::reverse(sides[1]);
    if (!closed) {
        sides[0].insert(sides[0].end(), sides[1].begin(), sides[1].end());
        sides.pop_back();
    }
    return filled(sides, FillRule::NonZero);
}

std::vector<Polyline> stretchesWithin(Polyline line, bool closed, const LineIndex& outline)
{
    constexpr double slack = 1e-3; // mm, so that a crossing at a point of the line is noticed.
    if (closed)
        line.push_back(line.front());
    std::vector<Polyline> stretches;
    bool inside = false;
    bool mayHaveCrossed = true;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Vec2 direction = normalized(line[i] - line[i - 1]);
        for (Vec2 from = line[i - 1]; from != line[i];) {
            const double way = distance(from, line[i]);
            const auto hit = outline.cast(from, direction, way + slack);
            const Vec2 to = hit && hit->distance < way - slack ? hit->point() : line[i];
            const bool wasInside = inside;
            if (mayHaveCrossed)
                inside = outline.contains(mix(from, to, 0.5));
            if (inside && !wasInside)
                stretches.push_back({from});
            if (inside)
                stretches.back().push_back(to);
            mayHaveCrossed = hit.has_value();
            from = to;
        }
    }
    if (closed && stretches.size() > 1 && stretches.back().back() == stretches.front().front()) {
        stretches.back().insert(stretches.back().end(), stretches.front().begin() + 1,
                                stretches.front().end());
        stretches.erase(stretches.begin());
    }
    return stretches;
}

} // namespace corbel
