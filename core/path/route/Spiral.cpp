#include "core/path/route/Spiral.h"

#include "core/path/beads/Seams.h"
#include "core/path/route/Routing.h"

namespace corbel {
namespace {

/// How far one turn may lie beside the next, in bead widths.
constexpr double mostStep = 2;

/// For each node, the share of the way along the line.
std::vector<double> sharesOf(const std::vector<Node>& nodes)
{
    std::vector<double> shares = lengthsAlong(nodes);
    for (double& share : shares)
        share /= shares.back();
    return shares;
}

/// Moves each node by its share of the way to the strand above, in place, heading and width.
void glide(std::vector<Node>& nodes, const std::vector<double>& shares, const Strand& above,
           double reach)
{
    const LineIndex index = indexOf({&above, 1});
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        if (const auto hit = index.nearest(nodes[i].at, reach)) {
            const Node goal = above.nodeAt(hit->segment.start + hit->share);
            const Node moved = between(nodes[i], goal, shares[i]);
            nodes[i].at = moved.at;
            nodes[i].width = moved.width;
            if (std::abs(turnBetween(nodes[i].yaw, goal.yaw)) < 90)
                nodes[i].yaw = moved.yaw;
        }
    }
}

/// Drops the nodes that gliding has crowded together, and those past the share `until`.
void thinOut(std::vector<Node>& nodes, std::vector<double>& shares, double until)
{
    const Vec2 end = nodes.back().at;
    std::size_t kept = 1;
    for (std::size_t i = 1; i < nodes.size() && shares[i] <= until; ++i) {
        if (distance(nodes[i].at, nodes[kept - 1].at) >= shortestSegment &&
            (shares[i] < 0.5 || distance(nodes[i].at, end) >= shortestSegment)) {
            nodes[kept] = nodes[i];
            shares[kept++] = shares[i];
        }
    }
    nodes.resize(kept);
}

} // namespace

bool spiralJoins(const std::vector<Strand>& lower, const std::vector<Strand>& upper,
                 const PathRules& rules)
{
    const auto isOneLoop = [](const std::vector<Strand>& strands) {
        return strands.size() == 1 && strands.front().closed;
    };
    const auto staysNear = [&](const Strand& strand, const LineIndex& other) {
        return std::ranges::all_of(strand.nodes, [&](const Node& node) {
            return other.nearest(node.at, mostStep * rules.width).has_value();
        });
    };
    return isOneLoop(lower) && isOneLoop(upper) && staysNear(lower.front(), indexOf(upper)) &&
           staysNear(upper.front(), indexOf(lower));
}

void laySpiral(const Layers& layers, const Draft& draft, int first, int last,
               const PathRules& rules, PathWriter& writer)
{
    const Strand& lowest = draft.strandsOf(first).front();
    const std::optional<Vec3> from = writer.position();
    Vec2 start = from ? lowest.nodeAt(nearestSpot(lowest, from->xy()).spot).at : Vec2{};
    auto approach = PathWriter::Approach::Link;
    if (!from || !canLink(*from, start, lowest, layers[first], rules)) {
        approach = PathWriter::Approach::Travel;
        start = lowest.nodeAt(seamOf(lowest, rules, first)).at;
    }

    for (int layer = first; layer < last; ++layer) {
        const Strand& strand = draft.strandsOf(layer).front();
        const bool levels = layer + 1 == last;
        std::vector<Node> nodes = strand.openedAt(nearestSpot(strand, start).spot);
        std::vector<double> shares = sharesOf(nodes);
        if (!levels)
            glide(nodes, shares, draft.strandsOf(layer + 1).front(), mostStep * rules.width);
        start = nodes.back().at;
        thinOut(nodes, shares, levels ? 0.5 : 1);

        const double height = rules.slicing.layerHeight;
        writer.lay(nodes, approach, layer, [&](std::size_t i) -> PathWriter::Level {
            const double rise = shares[i] * height;
            if (levels)
                return {layers[layer].top, height - rise};
            return {layers[layer].top + rise, layer == first ? height + rise : height};
        });
        approach = PathWriter::Approach::Carry;
    }
}

} // namespace corbel
