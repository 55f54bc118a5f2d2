#include "core/path/beads/Thinning.h"

namespace corbel {
namespace {

bool goesOnEvenly(const Node& a, const Node& b)
{
    return std::abs(turnBetween(a.yaw, b.yaw)) < 1e-3 && std::abs(a.width - b.width) < 1e-3 &&
           a.role == b.role && a.faces == b.faces && !a.corner && !b.corner &&
           std::abs(cross(directionOf(a.yaw), b.at - a.at)) < 1e-2;
}

/// Whether the nozzle keeps its full speed and its plates from the end of a straight to the next
/// node.
bool isGentle(const Node& end, const Node& next, const PathRules& rules)
{
    return !end.isSeen() && !next.isSeen() && std::abs(end.width - next.width) < 0.5 &&
           radians(std::abs(turnBetween(end.yaw, next.yaw))) * rules.fullSpeedRadius <=
               distance(end.at, next.at);
}

} // namespace

void thinStraights(Strand& strand, bool upright, const PathRules& rules)
{
    const std::vector<Node>& nodes = strand.nodes;
    std::vector<Node> kept;
    for (std::size_t first = 0, last = 0; first < nodes.size(); first = ++last) {
        while (last + 1 < nodes.size() && goesOnEvenly(nodes[first], nodes[last + 1]) &&
               (upright || !nodes[first].isSeen()))
            ++last;
        const double guard = std::max(rules.ramp, nodes[first].isSeen() ? 1.5 * seenSpacing : 0);
        const bool gentleIn = first > 0 && isGentle(nodes[first], nodes[first - 1], rules);
        const bool gentleOut =
            last + 1 < nodes.size() && isGentle(nodes[last], nodes[last + 1], rules);
        for (std::size_t i = first; i <= last; ++i) {
            if (i == first || i == last ||
                (!gentleIn && distance(nodes[first].at, nodes[i - 1].at) < guard) ||
                (!gentleOut && distance(nodes[last].at, nodes[i + 1].at) < guard) ||
                distance(kept.back().at, nodes[i + 1].at) > longestSegment)
                kept.push_back(nodes[i]);
        }
    }
    strand.nodes = std::move(kept);
}

} // namespace corbel
