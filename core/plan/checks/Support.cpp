#include "core/plan/checks/Support.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/geometry/LineIndex.h"

namespace corbel {
namespace {

/// The beads of one layer, as seen from above.
class BeadsBelow {
public:
    BeadsBelow(const Toolpath& toolpath, PointRange range) : m_points(toolpath.points)
    {
        m_segments.reserve(range.last - range.first);
        // A spiral's turn ends on the first point of the next.
        const std::size_t end = range.empty() ? 0 : std::min(range.last + 1, m_points.size());
        for (std::size_t i = range.first + 1; i < end; ++i) {
            if (toolpath.laysTo(i)) {
                m_segments.push_back({m_points[i - 1].position.xy(), m_points[i].position.xy(),
                                      static_cast<std::uint32_t>(m_segments.size()),
                                      static_cast<std::uint32_t>(i - 1)});
                m_widest = std::max(m_widest, m_points[i].width);
            }
        }
    }

    bool carries(Vec2 point)
    {
        // Beads mostly follow those below, so the next one is near the last.
        for (const int step : {0, 1, -1, 2, -2}) {
            const std::size_t i = m_last + step;
            if (i < m_segments.size() && covers(m_segments[i], point))
                return true;
        }
        if (!m_index)
            m_index.emplace(m_segments);
        return m_index->anyNear(
            point, m_widest / 2 + slack,
            [&](const LineIndex::Segment& segment) { return covers(segment, point); });
    }

private:
    static constexpr double slack = 0.5; // mm

    bool covers(const LineIndex::Segment& segment, Vec2 point)
    {
        const double share = nearestShare(segment.from, segment.to, point);
        const Vec2 away = mix(segment.from, segment.to, share) - point;
        const double reach =
            mix(m_points[segment.start].width, m_points[segment.start + 1].width, share) / 2 +
            slack;
        if (dot(away, away) > reach * reach)
            return false;
        m_last = segment.line;
        return true;
    }

    const PathPoints& m_points;
    std::vector<LineIndex::Segment> m_segments;
    std::optional<LineIndex> m_index;
    float m_widest = 0;
    std::size_t m_last = 0;
};

/// Tells what the design has under a layer's spans.
class Underside {
public:
    Underside(const Layer& lower, const Layer& upper)
        : m_lower(outlineOf(lower)), m_upper(outlineOf(upper))
    {
    }

    AirSpan::Over kindOf(const AirSpan& span) const
    {
        constexpr double furthest = 10'000; // mm
        std::pair<double, Vec2> deepest(0, {});
        for (std::size_t i = 0; i < span.way.size(); i += 1 + span.way.size() / 16) {
            const Vec2 point = span.way[i].xy();
            if (m_lower.contains(point))
                continue;
            std::optional<LineIndex::Hit> hit;
            for (double reach = 100; !hit && reach <= furthest; reach *= 10)
                hit = m_lower.nearest(point, reach);
            if (const double depth = hit ? hit->distance : furthest; depth > deepest.first)
                deepest = {depth, point};
        }
        const auto [depth, point] = deepest;
        if (depth < 1)
            return AirSpan::Over::Cavity;

        // Over an opening, some straight way through the layer leads to a support on both sides.
        const auto isHeld = [&](Vec2 direction) {
            const auto support = m_lower.cast(point, direction, std::min(8 * depth, furthest));
            return support && !m_upper.cast(point, direction, support->distance - 1);
        };
        std::vector<Vec2> directions{normalized(span.way.back().xy() - span.way.front().xy())};
        for (int angle = 0; angle < 180; angle += 5)
            directions.push_back(directionOf(angle));
        return std::ranges::any_of(directions,
                                   [&](Vec2 way) { return isHeld(way) && isHeld(-way); })
                   ? AirSpan::Over::Opening
                   : AirSpan::Over::Edge;
    }

private:
    static LineIndex outlineOf(const Layer& layer)
    {
        Region all;
        for (const Region& island : layer.islands)
            all.insert(all.end(), island.begin(), island.end());
        // A surface encloses nothing, so it is taken there and back.
        for (const Trace& trace : layer.traces) {
            Polygon& both = all.emplace_back(trace.points);
            if (trace.closed)
                both.push_back(trace.points.front());
            both.insert(both.end(), trace.points.rbegin(), trace.points.rend());
        }
        return LineIndex(all);
    }

    LineIndex m_lower;
    LineIndex m_upper;
};

class AirFinder {
public:
    AirFinder(const Toolpath& toolpath, std::size_t layer, const Region& lintels)
        : m_toolpath(toolpath), m_below(toolpath, toolpath.layers[toolpath.order.of(layer).under]),
          m_lintels(lintels)
    {
        const auto [first, last] = toolpath.layers[layer];
        for (std::size_t i = first + 1; i < last; ++i) {
            if (toolpath.beadTo(i))
                follow(i, i == first + 1 || !toolpath.beadTo(i - 1),
                       i + 1 == last || !toolpath.beadTo(i + 1));
        }
    }

    std::vector<AirSpan> spans;

private:
    bool isCarried(std::size_t i, double share)
    {
        const PathPoint& from = m_toolpath.points[i - 1];
        const PathPoint& to = m_toolpath.points[i];
        const Vec2 middle = mix(from.position.xy(), to.position.xy(), share);
        if (m_below.carries(middle) || m_lintels.contains(middle))
            return true;
        const Vec2 aside = leftOf(normalized(to.position.xy() - from.position.xy())) *
                           (mix(from.width, to.width, share) / 2);
        return m_below.carries(middle + aside) && m_below.carries(middle - aside);
    }

    /// Along the bead to point `i`, in steps that no span can hide between.
    void follow(std::size_t i, bool starts, bool ends)
    {
        const PathPoint& to = m_toolpath.points[i];
        const auto placeAt = [&](double share) {
            return mix(m_toolpath.points[i - 1].position, to.position, share);
        };
        if (starts && !isCarried(i, 0))
            extend(i, placeAt(0));
        m_fromStart = starts ? m_open.has_value() : m_fromStart;
        const int steps = static_cast<int>(m_toolpath.stepTo(i) / to.width) + 1;
        for (int k = 1; k <= steps; ++k) {
            const bool onAir = !isCarried(i, 1.0 * k / steps);
            if (onAir != m_open.has_value()) {
                double edge = k - 0.5;
                for (const double stride : {0.25, 0.125, 0.0625})
                    edge += isCarried(i, edge / steps) == onAir ? stride : -stride;
                extend(i, placeAt(edge / steps));
            }
            if (onAir)
                extend(i, placeAt(1.0 * k / steps));
            else if (m_open)
                close(to.width);
        }
        if (ends && m_open)
            close(m_fromStart ? 0 : to.width);
    }

    void extend(std::size_t i, Vec3 place)
    {
        if (m_open)
            m_open->length += distance(m_open->way.back(), place);
        else
            m_open.emplace();
        m_open->way.push_back(place);
        m_open->seen = m_open->seen || m_toolpath.points[i].faces != Faces::None;
        m_passed.emplace_back(m_open->length, i);
    }

    void close(double leastLength)
    {
        if (AirSpan& span = *m_open; span.length > leastLength) {
            const auto middle = std::ranges::lower_bound(m_passed, span.length / 2, {},
                                                         &std::pair<double, std::size_t>::first);
            span.point = middle->second;
            span.middle = span.way[middle - m_passed.begin()];
            spans.push_back(std::move(span));
        }
        m_open.reset();
        m_passed.clear();
        m_fromStart = false;
    }

    const Toolpath& m_toolpath;
    BeadsBelow m_below;
    LineIndex m_lintels;
    std::optional<AirSpan> m_open;
    std::vector<std::pair<double, std::size_t>>
        m_passed; ///< The length to each place of it, and the point.
    bool m_fromStart =
        false; ///< It began with its bead. A whole bead on air counts however short it is.
};

} // namespace

std::vector<AirSpan> spansOnAir(const Toolpath& toolpath, const Layers& layers, Task& task)
{
    std::vector<std::vector<AirSpan>> byLayer(toolpath.layers.size());
    task.forEach(byLayer.size(), [&](std::size_t layer) {
        const int level = toolpath.order.of(layer).level;
        if (level == 0 || toolpath.repeatsBelow(layer))
            return;
        byLayer[layer] = AirFinder(toolpath, layer, layers[level].lintels).spans;
        if (byLayer[layer].empty())
            return;
        const Underside underside(layers[level - 1], layers[level]);
        for (AirSpan& span : byLayer[layer])
            span.over = underside.kindOf(span);
    });
    std::vector<AirSpan> spans;
    for (std::vector<AirSpan>& some : byLayer)
        std::ranges::move(some, std::back_inserter(spans));
    return spans;
}

double lengthOf(const std::vector<AirSpan>& spans)
{
    double length = 0;
    for (const AirSpan& span : spans)
        length += span.length;
    return length;
}

} // namespace corbel
