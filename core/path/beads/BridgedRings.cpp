#include "core/path/beads/BridgedRings.h"

#include "core/path/beads/Smoothing.h"

namespace corbel {

BridgedRings::BridgedRings(const std::vector<Strand>& strands, const Region& island,
                           const PathRules& rules)
    : m_strands(strands), m_island(island), m_rules(rules),
      m_radius(std::min(rules.slicing.cornerRadius, 0.4 * rules.width)),
      m_rulers(strands.begin(), strands.end()), m_gapsOf(strands.size())
{
}

/// In a seen ring the two links overlap, or their rounded corners would leave a notch in the
/// surface.
std::optional<BridgedRings::Gap> BridgedRings::gapAt(std::size_t ring, double along,
                                                     GapRules rules) const
{
    const Ruler& ruler = m_rulers[ring];
    const Node middle = ruler.nodeAt(along);
    const double width = std::min<double>(m_rules.width, middle.width);
    const double corner = middle.isSeen() ? -2 : width / (rules.besideSeen ? 4 : 3);
    const double end = corner + 1.3 * m_radius + shortestSegment;
    const double shrink = std::min(1.0, ruler.length() / (5 * end));
    const Gap gap{ring, along, corner * shrink, end * shrink};
    const double room = gap.end + 2 * shortestSegment;
    if (!m_strands[ring].closed && (along < room || along > ruler.length() - room))
        return {};
    for (const double aside : {-room, 0.0, room}) {
        if (!rules.mayCutLink && !ruler.nodeAt(along + aside).isBead())
            return {};
    }

    for (const std::size_t other : m_gapsOf[ring]) {
        const double apart = std::abs(std::remainder(along - m_gaps[other].middle, ruler.length()));
        if (apart < gap.end + m_gaps[other].end + 2 * shortestSegment)
            return {};
    }
    const double bend =
        turnBetween(ruler.nodeAt(along - gap.end).yaw, ruler.nodeAt(along + gap.end).yaw);
    return std::abs(bend) <= rules.mostBend ? std::optional(gap) : std::nullopt;
}

bool BridgedRings::bridge(const Gap& near, const Gap& far)
{
    const std::size_t first = m_gaps.size();
    m_gaps.insert(m_gaps.end(), {near, far});
    if (standsOut(linkFrom(2 * first)) || standsOut(linkFrom(2 * first + 1))) {
        m_gaps.resize(first);
        return false;
    }
    m_gapsOf[near.ring].push_back(first);
    m_gapsOf[far.ring].push_back(first + 1);
    return true;
}

/// By more than a doubled wall may.
bool BridgedRings::standsOut(const std::vector<Node>& link) const
{
    constexpr double leastAllowed = 6; // mm
    const double allowed = std::max(m_rules.slicing.finAllowance, leastAllowed) + 1;
    return !link.empty() && crossesOutline(m_island, placesOf(link), link[0].width / 2 - allowed);
}

double BridgedRings::lengthTo(std::size_t end) const
{
    const Gap& gap = m_gaps[end / 2];
    return gap.middle + (end % 2 == 0 ? -gap.end : gap.end);
}

/// The end that one reaches by following the ring away from this end's gap.
std::size_t BridgedRings::nextEnd(std::size_t end) const
{
    const std::size_t ring = m_gaps[end / 2].ring;
    const double whole = m_rulers[ring].length();
    const auto facing = [&](std::size_t gap) { return 2 * gap + 1 - end % 2; };
    return facing(std::ranges::min(m_gapsOf[ring], {}, [&](std::size_t gap) {
        const double way = (lengthTo(facing(gap)) - lengthTo(end)) * (end % 2 == 0 ? -1 : 1);
        return way - whole * std::floor(way / whole);
    }));
}

/// The end across the bridge.
std::size_t BridgedRings::partnerOf(std::size_t end) const
{
    const auto headingIn = [&](std::size_t gap) {
        return directionOf(m_rulers[m_gaps[gap].ring].nodeAt(m_gaps[gap].middle).yaw);
    };
    const bool sameWay = dot(headingIn(end / 2), headingIn((end / 2) ^ 1)) > 0;
    return end ^ (sameWay ? 2 : 3);
}

std::vector<Node> BridgedRings::arcFrom(std::size_t end) const
{
    const bool forwards = end % 2 == 1;
    std::vector<Node> arc = m_rulers[m_gaps[end / 2].ring].stretch(
        lengthTo(forwards ? end : nextEnd(end)), lengthTo(forwards ? nextEnd(end) : end));
    if (!forwards)
        turnRound(arc);
    return arc;
}

/// The nodes between an end and its partner.
std::vector<Node> BridgedRings::linkFrom(std::size_t end) const
{
    const auto pointOf = [&](std::size_t at, double fromMiddle) {
        const Gap& gap = m_gaps[at / 2];
        return m_rulers[gap.ring].nodeAt(gap.middle + (at % 2 == 0 ? -fromMiddle : fromMiddle)).at;
    };
    const std::size_t partner = partnerOf(end);
    const Gap& here = m_gaps[end / 2];
    const Gap& there = m_gaps[partner / 2];
    const auto widthAt = [&](const Gap& gap) {
        return m_rulers[gap.ring].nodeAt(gap.middle).width;
    };
    const double width = std::min<double>(m_rules.width, std::min(widthAt(here), widthAt(there)));

    Polyline points{pointOf(end, here.end), pointOf(end, here.corner)};
    const Vec2 from = pointOf(end, width / 2);
    const Vec2 to = pointOf(partner, width / 2);
    if (distance(from, to) > (width < 0.95 * m_rules.width ? 3 : 1.5) * m_rules.width) {
        // The two beads of a tie lie side by side. A wall of narrowed beads has no room for that.
        const Vec2 lead = normalized(to - from) * std::min(width, distance(from, to) / 3);
        points.insert(points.end(), {from + lead, to - lead});
    }
    points.insert(points.end(), {pointOf(partner, there.corner), pointOf(partner, there.end)});
    return linkAlong(points, width, m_radius);
}

Strand BridgedRings::walkFrom(std::size_t ring, std::optional<std::size_t> open) const
{
    if (m_gapsOf[ring].empty())
        return m_strands[ring];
    Strand joined{{}, true};
    std::vector<Node>& nodes = joined.nodes;
    const std::size_t first = 2 * m_gapsOf[ring].front() + 1;
    for (std::size_t end = first; nodes.empty() || end != first; end = partnerOf(nextEnd(end))) {
        for (const std::vector<Node>& piece : {arcFrom(end), linkFrom(nextEnd(end))})
            nodes.insert(nodes.end(), piece.begin(), piece.end());
        joined.groove = joined.groove ? joined.groove : m_strands[m_gaps[end / 2].ring].groove;
    }
    nodes.shrink_to_fit();

    // The walk has stepped from one end of an open strand to the other, as if it were closed.
    if (open) {
        const auto isEnd = [&](const Node& node) {
            return node.at == m_strands[*open].nodes.front().at ||
                   node.at == m_strands[*open].nodes.back().at;
        };
        const auto step = std::ranges::adjacent_find(
            nodes, [&](const Node& a, const Node& b) { return isEnd(a) && isEnd(b); });
        std::rotate(nodes.begin(), step + (step == nodes.end() ? 0 : 1), nodes.end());
        joined.closed = false;
    }
    return joined;
}

} // namespace corbel
