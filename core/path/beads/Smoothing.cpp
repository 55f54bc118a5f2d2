#include "core/path/beads/Smoothing.h"

#include "core/path/beads/Spacer.h"

namespace corbel {
namespace {

constexpr double leastRoundedTurn = 12; // degrees
constexpr double arcTolerance = 0.2;    // mm

/// A node's corner, and the segment that leaves it.
struct Bend {
    Vec2 out;
    double length = 0;
    double sine = 0;    ///< Of the turn; above zero to the left.
    double tangent = 0; ///< Of half the turn.
    double room = 0;    ///< What an arc of the least radius takes of each segment.
};

std::vector<Bend> bendsOf(const Strand& strand, BendRadii radii)
{
    const std::size_t count = strand.nodes.size();
    std::vector<Bend> bends(count);
    for (std::size_t i = 0; i < strand.segmentCount(); ++i) {
        const Vec2 step = strand.after(i).at - strand.nodes[i].at;
        bends[i].length = length(step);
        bends[i].out = step * (1 / std::max(bends[i].length, 1e-12));
    }
    for (std::size_t i = strand.closed ? 0 : 1; i < strand.segmentCount(); ++i) {
        Bend& bend = bends[i];
        const Vec2 in = bends[i > 0 ? i - 1 : count - 1].out;
        bend.sine = cross(in, bend.out);
        bend.tangent = std::abs(bend.sine) / std::max(1 + dot(in, bend.out), 1e-9);
        bend.room = bend.tangent * (bend.sine > 0 ? radii.left : radii.right);
    }
    return bends;
}

/// One node in place of two whose arcs would overlap, if there is one. The bends are those before
/// `a`, at `a`, at `b` and after `b`.
std::optional<Node> merged(const Node& a, const Node& b, const std::array<Bend, 4>& bends)
{
    constexpr double mostShift = 0.5; // mm
    const auto& [before, first, second, after] = bends;

    // Two turns to one side are one corner, where their outer segments meet. That point lies
    // outside the line, so it must be near, or have room to be rounded off again.
    constexpr double mostTangent = 3.7; // half of 150 degrees
    const double tangent = (first.tangent + second.tangent) / (1 - first.tangent * second.tangent);
    const double sine = cross(before.out, second.out);
    if (first.sine * second.sine > 0 && std::abs(sine) > 1e-9 && tangent > 0 &&
        tangent < mostTangent) {
        Node corner = between(a, b, 0.5);
        const double way = cross(b.at - a.at, second.out) / sine;
        corner.at = a.at + before.out * way;
        const double room = tangent * first.room / first.tangent;
        if (way * std::abs(first.sine) < mostShift ||
            (room + before.room < before.length + way &&
             room + after.room < second.length + distance(corner.at, b.at)))
            return corner;
    }

    // A slight bend gives way to the corner beside it.
    const bool keepFirst = first.tangent > second.tangent;
    const Bend& slighter = keepFirst ? second : first;
    const bool besideHairpin = first.sine * second.sine > 0 &&
                               4 * slighter.tangent < std::max(first.tangent, second.tangent);
    if (besideHairpin ||
        (slighter.tangent < 1 && first.length * std::abs(slighter.sine) < mostShift))
        return keepFirst ? a : b;
    if (first.length < 2 * shortestSegment)
        return between(a, b, 0.5);
    return {};
}

/// False if nothing was merged.
bool mergeCrowdedCorners(Strand& strand, const std::vector<Bend>& bends)
{
    const std::size_t count = strand.nodes.size();
    std::vector<std::size_t> dropped;
    const std::size_t end = strand.closed ? count : count - 2;
    for (std::size_t i = strand.closed ? 0 : 1; i < end && count - dropped.size() > 4; ++i) {
        const std::size_t next = i + 1 < count ? i + 1 : 0;
        if (bends[i].room + bends[next].room <= 1.001 * bends[i].length ||
            (!dropped.empty() && i + 2 >= count && dropped.front() <= 2))
            continue;
        const std::array around{bends[(i + count - 1) % count], bends[i], bends[next],
                                bends[(i + 2) % count]};
        if (const auto node = merged(strand.nodes[i], strand.nodes[next], around)) {
            strand.nodes[i] = *node;
            dropped.push_back(next);
            i += 2; // The bends next to a merge are out of date.
        }
    }
    for (const std::size_t i : dropped)
        strand.nodes[i].width = -1;
    return std::erase_if(strand.nodes, [](const Node& node) { return node.width < 0; }) > 0;
}

/// `room` is what the arc takes of each segment.
void addCorner(Spacer& spacer, Node node, const Bend& bend, double room, double yawIn, double turn)
{
    if (std::abs(turn) < leastRoundedTurn || bend.tangent <= 0) {
        node.yaw = yawIn + turn / 2;
        spacer.add(node, yawIn);
        return;
    }
    const double radius = std::copysign(room / bend.tangent, turn);
    const Vec2 in = directionOf(yawIn);
    const Vec2 centre = node.at - in * room + leftOf(in) * radius;
    const double step = std::min(degrees(std::sqrt(8 * arcTolerance / std::abs(radius))), 30.0);
    const int steps = static_cast<int>(std::abs(turn) / step - 0.01) + 1;
    for (int i = 0; i <= steps; ++i) {
        node.yaw = yawIn + turn * i / steps;
        node.at = centre - leftOf(directionOf(node.yaw)) * radius;
        node.corner = i > 0 && i < steps;
        spacer.add(node, i == 0 ? yawIn : node.yaw - turn / (2 * steps));
    }
}

void dropRepeatedNodes(Strand& strand)
{
    const auto same = [](const Node& a, const Node& b) {
        return dot(a.at - b.at, a.at - b.at) < 1e-6;
    };
    std::vector<Node>& nodes = strand.nodes;
    nodes.erase(std::ranges::unique(nodes, same).begin(), nodes.end());
    if (strand.closed && nodes.size() > 1 && same(nodes.front(), nodes.back()))
        nodes.pop_back();
}

} // namespace

void smoothStrand(Strand& strand, BendRadii radii)
{
    dropRepeatedNodes(strand);
    if (strand.nodes.size() < (strand.closed ? 3 : 2)) {
        strand.nodes.clear();
        return;
    }
    std::vector<Bend> bends = bendsOf(strand, radii);
    while (mergeCrowdedCorners(strand, bends))
        bends = bendsOf(strand, radii);

    const std::size_t count = strand.nodes.size();
    const auto yawOf = [&](std::size_t i) {
        return degrees(std::atan2(bends[i].out.y, bends[i].out.x));
    };
    const auto shareOf = [&](std::size_t i) {
        const double wanted = bends[i].room + bends[i + 1 < count ? i + 1 : 0].room;
        return wanted > bends[i].length ? bends[i].length / wanted : 1;
    };

    Spacer spacer(2 * count);
    double yawIn = yawOf(strand.closed ? count - 1 : 0);
    for (std::size_t i = 0; i < strand.segmentCount(); ++i) {
        const double yawOut = yawOf(i);
        const double room =
            bends[i].room * std::min(shareOf(i), shareOf(i > 0 ? i - 1 : count - 1));
        addCorner(spacer, strand.nodes[i], bends[i], room, yawIn, turnBetween(yawIn, yawOut));
        yawIn = yawOut;
    }
    Node end = strand.closed ? spacer.first() : strand.nodes.back();
    end.yaw = yawIn;
    strand.nodes = spacer.finish(end, yawIn, strand.closed);
}

std::vector<Node> linkAlong(const Polyline& points, double width, double radius)
{
    Strand link;
    for (const Vec2 point : points)
        link.nodes.push_back({point, 0, static_cast<float>(width), Role::Link});
    smoothStrand(link, {radius, radius});
    if (link.nodes.empty())
        return {};
    return {link.nodes.begin() + 1, link.nodes.end() - 1};
}

} // namespace corbel
