#include "core/foundation/geometry/LineIndex.h"

namespace corbel {
namespace {

using Segment = LineIndex::Segment;

std::vector<Segment> segmentsOf(const Region& region)
{
    std::size_t count = 0;
    for (const Polygon& polygon : region)
        count += polygon.size();
    std::vector<Segment> segments;
    segments.reserve(count);
    for (std::uint32_t line = 0; line < region.size(); ++line) {
        const Polygon& polygon = region[line];
        for (std::uint32_t i = 0; i < polygon.size(); ++i)
            segments.push_back({polygon[i], polygon[i + 1 < polygon.size() ? i + 1 : 0], line, i});
    }
    return segments;
}

} // namespace

LineIndex::LineIndex(std::vector<Segment> segments, double cellsPerSegment)
    : m_segments(std::move(segments))
{
    std::vector<Grid::Shape> shapes;
    shapes.reserve(m_segments.size());
    for (const Segment& segment : m_segments)
        shapes.push_back({segment.from, segment.to, segment.to});
    constexpr double leastCell = 8; // mm
    m_grid = Grid(shapes, leastCell, cellsPerSegment);
}

LineIndex::LineIndex(const Region& region) : LineIndex(segmentsOf(region)) {}

std::optional<LineIndex::Hit> LineIndex::nearest(Vec2 point, double reach) const
{
    const Segment* best = nullptr;
    double least = reach * reach;
    m_grid.forEachNear(point - Vec2{reach, reach}, point + Vec2{reach, reach}, [&](auto i) {
        const Segment& s = m_segments[i];
        const Vec2 away = mix(s.from, s.to, nearestShare(s.from, s.to, point)) - point;
        if (dot(away, away) < least) {
            least = dot(away, away);
            best = &s;
        }
    });
    if (!best)
        return {};
    return Hit{*best, nearestShare(best->from, best->to, point), std::sqrt(least)};
}

std::optional<LineIndex::Hit> LineIndex::cast(Vec2 from, Vec2 direction, double reach) const
{
    constexpr double onStart = 1e-4;
    std::optional<Hit> first;
    const auto meet = [&](std::size_t i) {
        const Segment& s = m_segments[i];
        const double before = cross(direction, s.from - from);
        const double after = cross(direction, s.to - from);
        if (before * after > 0 || before == after)
            return;
        const double share = before / (before - after);
        const double along = dot(mix(s.from, s.to, share) - from, direction);
        if (along > onStart && along < (first ? first->distance : reach))
            first = Hit{s, share, along};
    };
    // In legs that grow, since most rays soon meet something.
    for (double gone = 0, end = 0; gone < (first ? first->distance : reach); gone = end) {
        end = std::min(2 * (gone + m_grid.cellSize()), reach);
        m_grid.forEachNear(from + direction * gone, from + direction * end, meet);
    }
    return first;
}

int LineIndex::winding(Vec2 point) const
{
    std::vector<std::uint32_t> crossed;
    int winding = 0;
    m_grid.forEachNear(point, {infinity, point.y}, [&](auto i) {
        const int turn = windingOf(m_segments[i].from, m_segments[i].to, point);
        if (turn != 0 && std::ranges::find(crossed, i) == crossed.end()) {
            crossed.push_back(i);
            winding += turn;
        }
    });
    return winding;
}

} // namespace corbel
