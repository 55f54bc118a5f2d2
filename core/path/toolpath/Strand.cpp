#include "core/path/toolpath/Strand.h"

namespace corbel {

Node Strand::nodeAt(double spot) const
{
    const std::size_t i = std::min(static_cast<std::size_t>(spot), segmentCount() - 1);
    return between(nodes[i], after(i), spot - static_cast<double>(i));
}

std::vector<Node> Strand::openedAt(double spot) const
{
    const std::size_t before = std::min(static_cast<std::size_t>(spot), nodes.size() - 1);
    const Node start = nodeAt(spot);
    const bool onBefore = distance(start.at, nodes[before].at) < shortestSegment;
    const bool onAfter = distance(start.at, after(before).at) < shortestSegment;

    std::vector<Node> line;
    line.reserve(nodes.size() + 2);
    if (!onBefore && !onAfter)
        line.push_back(start);
    const auto first = nodes.begin() + static_cast<std::ptrdiff_t>(before + (onBefore ? 0 : 1));
    std::rotate_copy(nodes.begin(), first, nodes.end(), std::back_inserter(line));
    line.push_back(line.front());
    return line;
}

Ruler::Ruler(const Strand& strand) : m_strand(&strand), m_lengths(strand.segmentCount() + 1)
{
    for (std::size_t i = 0; i < strand.segmentCount(); ++i)
        m_lengths[i + 1] = m_lengths[i] + distance(strand.nodes[i].at, strand.after(i).at);
}

double Ruler::lengthTo(double spot) const
{
    const std::size_t i = std::min(static_cast<std::size_t>(spot), m_lengths.size() - 2);
    return mix(m_lengths[i], m_lengths[i + 1], spot - static_cast<double>(i));
}

double Ruler::spotAt(double length) const
{
    const double whole = m_lengths.back();
    length = m_strand->closed ? length - whole * std::floor(length / whole)
                              : std::clamp(length, 0.0, whole);
    const auto next = std::upper_bound(m_lengths.begin() + 1, m_lengths.end() - 1, length);
    const double share = (length - next[-1]) / std::max(*next - next[-1], 1e-12);
    return static_cast<double>(next - m_lengths.begin() - 1) + share;
}

std::vector<Node> Ruler::stretch(double from, double to) const
{
    const double first = spotAt(from);
    double end = spotAt(to);
    const Node last = m_strand->nodeAt(end);
    const std::size_t count = m_strand->nodes.size();
    end += end < first ? static_cast<double>(count) : 0;

    std::vector<Node> nodes{m_strand->nodeAt(first)};
    nodes.reserve(static_cast<std::size_t>(end - first) + 3);
    for (auto i = static_cast<std::size_t>(first) + 1; static_cast<double>(i) < end; ++i) {
        const Node& node = m_strand->nodes[i < count ? i : i - count];
        if (nodes.size() > 1 || distance(node.at, nodes.front().at) >= shortestSegment)
            nodes.push_back(node);
    }
    if (nodes.size() > 1 && distance(nodes.back().at, last.at) < shortestSegment)
        nodes.pop_back();
    nodes.push_back(last);
    return nodes;
}

Node between(const Node& a, const Node& b, double share)
{
    if (share <= 0 || share >= 1)
        return share <= 0 ? a : b;
    Node node = b.isBead() ? a : b;
    node.at = mix(a.at, b.at, share);
    node.yaw = a.yaw + share * turnBetween(a.yaw, b.yaw);
    node.width = mix(a.width, b.width, share);
    node.corner = a.corner || b.corner;
    return node;
}

void turnRound(std::vector<Node>& nodes)
{
    std::ranges::reverse(nodes);
    for (Node& node : nodes) {
        node.yaw += 180;
        node.faces = mirrored(node.faces);
    }
}

LineIndex indexOf(std::span<const Strand> strands)
{
    std::size_t count = 0;
    for (const Strand& strand : strands)
        count += strand.segmentCount();
    std::vector<LineIndex::Segment> segments;
    segments.reserve(count);
    for (std::uint32_t line = 0; line < strands.size(); ++line) {
        const Strand& strand = strands[line];
        for (std::uint32_t i = 0; i < strand.segmentCount(); ++i)
            segments.push_back({strand.nodes[i].at, strand.after(i).at, line, i});
    }
    return LineIndex(std::move(segments));
}

} // namespace corbel
