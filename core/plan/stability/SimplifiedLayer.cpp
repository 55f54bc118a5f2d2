#include "core/plan/stability/SimplifiedLayer.h"

#include "core/foundation/base/DisjointSets.h"

#include <utility>

namespace corbel {
namespace {

/// A straight bead is cut in the same places however many points it has.
std::vector<BeadStroke> strokesOf(const Toolpath& toolpath, PointRange range)
{
    constexpr double longest = 200;   // mm
    constexpr double slack = 0.01;    // mm
    constexpr double mostTurn = 10;   // degrees
    constexpr double straight = 1e-3; // degrees
    const PathPoints& points = toolpath.points;
    std::vector<BeadStroke> strokes;
    strokes.reserve(range.last - range.first);
    double laid = 0;
    double firstYaw = 0; // Of the last stroke.
    int lastPath = 0;
    const std::size_t first = std::max<std::size_t>(range.first, 1);
    PathPoint to = range.empty() ? PathPoint() : points[first - 1];
    for (std::size_t i = first; i < range.last; ++i) {
        const PathPoint from = std::exchange(to, points[i]);
        if (!isBeadBetween(from, to))
            continue;
        const double way = distance(from.position.xy(), to.position.xy());
        if (way == 0)
            continue;
        const Faces faces = from.faces == to.faces ? to.faces : Faces::None;
        const bool link = from.role == Role::Link || to.role == Role::Link;
        const bool mayBeCut = std::abs(to.yaw - from.yaw) < straight || way > longest;
        for (double before = 0, after = 0; before < 1; before = after) {
            const double start = static_cast<double>(i - 1) + before;
            const BeadStroke* last = strokes.empty() ? nullptr : &strokes.back();
            const bool goesOn = last && last->end == start && last->faces == faces &&
                                last->link == link &&
                                last->length + (mayBeCut ? slack : way) <= longest &&
                                std::abs(to.yaw - firstYaw) <= mostTurn;
            if (!goesOn) {
                firstYaw = before < 0.5 ? from.yaw : to.yaw;
                const std::size_t run = !last ? 0 : last->run + (lastPath == to.path ? 0 : 1);
                strokes.push_back({.from = before == 0 ? from.position.xy() : last->to,
                                   .start = start,
                                   .laidBefore = laid,
                                   .run = run,
                                   .faces = faces,
                                   .link = link,
                                   .infill = to.role == Role::Infill});
            }
            BeadStroke& stroke = strokes.back();
            const double room = longest - stroke.length;
            after = (1 - before) * way < room + slack ? 1 : before + room / way;
            const double length = (after - before) * way;
            const double middle = (before + after) / 2;
            stroke.to =
                after == 1 ? to.position.xy() : mix(from.position.xy(), to.position.xy(), after);
            stroke.end = static_cast<double>(i - 1) + after;
            stroke.length += length;
            stroke.width += length * mix<double>(from.width, to.width, middle);
            stroke.volume += length * mix(from.size().area(), to.size().area(), middle);
            laid += length;
            lastPath = to.path;
        }
    }
    for (BeadStroke& stroke : strokes)
        stroke.width /= stroke.length;
    return strokes;
}

LineIndex indexOfStrokes(const std::vector<BeadStroke>& strokes)
{
    std::vector<LineIndex::Segment> segments;
    segments.reserve(strokes.size());
    for (const BeadStroke& stroke : strokes) {
        segments.push_back({stroke.from, stroke.to, static_cast<std::uint32_t>(stroke.run),
                            static_cast<std::uint32_t>(segments.size())});
    }
    constexpr double cellsPerStroke = 0.5; // It is searched less often than it has strokes.
    return LineIndex(std::move(segments), cellsPerStroke);
}

} // namespace

SimplifiedLayer::SimplifiedLayer(const Toolpath& toolpath, std::size_t layer)
    : m_strokes(strokesOf(toolpath, toolpath.layers[layer])), m_index(indexOfStrokes(m_strokes))
{
    for (std::size_t i = 0; i < m_strokes.size(); ++i) {
        if (m_strokes[i].run == m_runs.size())
            m_runs.push_back({i});
        m_runs.back().last = i + 1;
        m_widest = std::max(m_widest, m_strokes[i].width);
    }
    findIslands();
}

std::vector<const BeadStroke*> SimplifiedLayer::probes() const
{
    constexpr std::size_t fewest = 24;
    constexpr std::size_t widestStep = 16;
    std::vector<const BeadStroke*> probes;
    for (const Run& run : m_runs) {
        const std::size_t step =
            std::clamp<std::size_t>((run.last - run.first) / fewest, 1, widestStep);
        for (std::size_t i = run.first; i + 1 < run.last; i += step)
            probes.push_back(&m_strokes[i]);
        probes.push_back(&m_strokes[run.last - 1]);
    }
    return probes;
}

void SimplifiedLayer::findIslands()
{
    DisjointSets sets(m_runs.size());
    const auto joinNear = [&](const BeadStroke& probe, Vec2 point) {
        const double reach = touchingShare * (probe.width + m_widest) / 2;
        m_index.anyNear(point, reach, [&](const LineIndex::Segment& other) {
            if (other.line == probe.run)
                return false;
            const Vec2 nearest =
                mix(other.from, other.to, nearestShare(other.from, other.to, point));
            const double width = (probe.width + m_strokes[other.start].width) / 2;
            if (distance(nearest, point) <= touchingShare * width)
                sets.join(probe.run, other.line);
            return false;
        });
    };
    if (m_runs.size() > 1) {
        for (const BeadStroke* probe : probes()) {
            joinNear(*probe, probe->from);
            if (probe == &m_strokes[m_runs[probe->run].last - 1])
                joinNear(*probe, probe->to);
        }
    }

    std::vector<std::optional<std::size_t>> numbers(m_runs.size());
    for (std::size_t run = 0; run < m_runs.size(); ++run) {
        std::optional<std::size_t>& number = numbers[sets.rootOf(run)];
        if (!number)
            number = m_islandCount++;
        m_runs[run].island = *number;
    }
}

} // namespace corbel
