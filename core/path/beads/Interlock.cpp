#include "core/path/beads/Interlock.h"

#include <memory>

namespace corbel {
namespace {

/// Tells, at each spot of an island's walls, whether the bead is one of those to be raised.
class Parity {
public:
    Parity(const std::vector<Strand>& strands, const PathRules& rules)
        : m_strands(strands), m_rules(rules), m_index(indexOf(strands))
    {
        for (const Strand& strand : strands)
            m_ranks.push_back(rankOf(strand));
    }

    /// Counted from the nearer face, the two middle beads of an even number would be alike. So
    /// behind one of them the count starts at one.
    bool isOdd(std::size_t line, std::size_t segment) const
    {
        const int depth = m_strands[line].depth;
        const Strand& strand = m_strands[line];
        LineIndex::Hit at{{strand.nodes[segment].at, strand.after(segment).at,
                           static_cast<std::uint32_t>(line), static_cast<std::uint32_t>(segment)},
                          0.5};
        for (int reached = depth;; ++reached) {
            const auto next = m_index.cast(at.point(), leftOf(at.direction()), 1.6 * m_rules.width);
            if (!next || std::abs(dot(at.direction(), next->direction())) < 0.7)
                break;
            const int found = m_strands[next->segment.line].depth;
            if (found == reached)
                return (depth + (orderOf(at.segment) > orderOf(next->segment))) % 2 == 1;
            if (found != reached + 1 || found >= m_rules.slicing.walls)
                break;
            at = *next;
        }
        return depth % 2 == 1;
    }

private:
    /// What orders the strands, and the spots on one, alike in every layer.
    struct Rank {
        bool hole = false;
        double place = 0;
        std::size_t start = 0; ///< A tip of the wall, if it has one.
    };

    Rank rankOf(const Strand& strand) const
    {
        constexpr Vec2 oblique{1, 0.37}; // No two corners of a usual part tie along it.
        std::pair<bool, double> best{true, infinity};
        Rank rank;
        double area = 0;
        for (std::size_t i = 0; i < strand.segmentCount(); ++i) {
            const Node& node = strand.nodes[i];
            const Node& next = strand.after(i);
            area += cross(node.at, next.at);
            const bool gentle = radians(turnBetween(node.yaw, next.yaw)) * m_rules.width <
                                distance(node.at, next.at);
            if (const std::pair key(gentle, dot(node.at, oblique)); key < best) {
                best = key;
                rank.start = i;
            }
        }
        return {area < 0, best.second, rank.start};
    }

    std::tuple<bool, double, std::size_t> orderOf(const LineIndex::Segment& segment) const
    {
        const Rank& rank = m_ranks[segment.line];
        const std::size_t count = m_strands[segment.line].segmentCount();
        return {rank.hole, rank.place, (segment.start + count - rank.start) % count};
    }

    const std::vector<Strand>& m_strands;
    const PathRules& m_rules;
    LineIndex m_index;
    std::vector<Rank> m_ranks;
};

struct Stretch {
    std::size_t first = 0; ///< Segment.
    std::size_t count = 0;
    double length = 0;
    bool raised = false;
};

/// The stretches that are raised or level, of which none is too short to be worth a step.
std::vector<Stretch> stretchesOf(const Strand& strand, const auto& isRaised, double shortest)
{
    std::vector<Stretch> stretches;
    for (std::size_t i = 0; i < strand.segmentCount(); ++i)
        stretches.push_back({i, 1, distance(strand.nodes[i].at, strand.after(i).at), isRaised(i)});
    for (;;) {
        std::vector<Stretch> joined;
        for (const Stretch& stretch : stretches) {
            if (joined.empty() || joined.back().raised != stretch.raised) {
                joined.push_back(stretch);
            } else {
                joined.back().count += stretch.count;
                joined.back().length += stretch.length;
            }
        }
        if (strand.closed && joined.size() > 1 && joined.front().raised == joined.back().raised) {
            joined.back().count += joined.front().count;
            joined.back().length += joined.front().length;
            joined.erase(joined.begin());
        }
        stretches = std::move(joined);
        Stretch& least = *std::ranges::min_element(stretches, {}, &Stretch::length);
        if (stretches.size() == 1 || least.length >= shortest)
            return stretches;
        least.raised = !least.raised;
    }
}

} // namespace

Passes interlock(const std::vector<Strand>& strands, const Region& above, const PathRules& rules)
{
    Passes passes;
    if (strands.empty() || above.empty())
        return {strands, {}};
    const Parity parity(strands, rules);
    const LineIndex cover(above);
    for (std::size_t line = 0; line < strands.size(); ++line) {
        const Strand& strand = strands[line];
        const auto isRaised = [&](std::size_t i) {
            const Node& node = strand.nodes[i];
            return (node.role == Role::Outer || node.role == Role::Inner) &&
                   parity.isOdd(line, i) && cover.contains(node.at);
        };
        const std::vector<Stretch> stretches = stretchesOf(strand, isRaised, 3 * rules.width);
        for (const Stretch& stretch : stretches) {
            Strand& piece = (stretch.raised ? passes.raised : passes.level).emplace_back(strand);
            if (stretches.size() == 1)
                break;
            piece.closed = false;
            piece.nodes.clear();
            for (std::size_t k = 0; k <= stretch.count; ++k)
                piece.nodes.push_back(strand.nodes[(stretch.first + k) % strand.nodes.size()]);
        }
    }
    return passes;
}

void fitHeights(Toolpath& toolpath, double layerHeight)
{
    std::vector<PathPoint>& points = toolpath.points.edit();
    std::unique_ptr<LineIndex> below;
    for (const auto [first, last] : toolpath.layers) {
        std::vector<LineIndex::Segment> beads;
        for (std::size_t i = first; i < last; ++i) {
            PathPoint& point = points[i];
            if (point.role == Role::Link)
                continue;
            const auto under =
                below ? below->nearest(point.position.xy(), point.width / 2) : std::nullopt;
            const double footing =
                under ? points[under->segment.start].position.z : point.layer * layerHeight;
            point.height = static_cast<float>(point.position.z - footing);
            if (toolpath.laysTo(i) && points[i - 1].role != Role::Link &&
                points[i - 1].position.z == point.position.z) {
                beads.push_back({points[i - 1].position.xy(), point.position.xy(), 0,
                                 static_cast<std::uint32_t>(i)});
            }
        }
        below = beads.empty() ? nullptr : std::make_unique<LineIndex>(std::move(beads));
    }
}

} // namespace corbel
