#include "core/path/beads/LineEnds.h"

#include "core/path/beads/Seams.h"
#include "core/path/beads/Smoothing.h"

namespace corbel {
namespace {

/// Appends the loop to the line. `spot` is where the line meets it.
void runInto(Strand& line, const Strand& loop, double spot, bool forwards, const PathRules& rules)
{
    const double radius = std::min(rules.slicing.cornerRadius, 0.4 * rules.width);
    const Ruler ruler(loop);
    const Node end = line.nodes.back();
    const Node met = loop.nodeAt(spot);
    const double along = ruler.lengthTo(spot);
    const double lead = std::min(1.3 * radius + shortestSegment, ruler.length() / 5);

    // Where the line comes from within, the loop's end has to close the surface.
    const double gap = met.isSeen() && !end.isSeen()
                           ? -shortestSegment
                           : std::min(0.3 * end.width, ruler.length() / 5);
    std::vector<Node> round = forwards ? ruler.stretch(along + lead, along - gap)
                                       : ruler.stretch(along + gap, along - lead);
    if (!forwards)
        turnRound(round);
    std::ranges::copy(
        linkAlong({end.at, met.at, round.front().at}, std::min(end.width, met.width), radius),
        std::back_inserter(line.nodes));
    std::ranges::copy(round, std::back_inserter(line.nodes));
    line.groove = line.groove ? line.groove : loop.groove;
}

/// Leaves the loop with no nodes. `reversed` tells that the line will be turned round again.
void attachAtEnd(Strand& line, std::vector<Strand>& strands, bool reversed, double widestGap,
                 const PathRules& rules)
{
    const Node end = line.nodes.back();
    const Vec2 heading = directionOf(end.yaw);
    Strand* best = nullptr;
    double least = infinity;
    for (Strand& loop : strands) {
        if (!loop.closed || loop.nodes.empty())
            continue;
        const Nearest nearest = nearestSpot(loop, end.at);
        const Node met = loop.nodeAt(nearest.spot);
        const double gap = nearest.distance - met.width / 2;
        if (gap < std::min(least, widestGap) && dot(met.at - end.at, heading) > 0)
            std::tie(best, least) = std::pair(&loop, gap);
    }
    if (!best)
        return;
    const double spot = nearestSpot(*best, end.at + heading * (rules.width / 4)).spot;
    const double along = dot(heading, directionOf(best->nodeAt(spot).yaw));
    runInto(line, *best, spot, rules.reversible && std::abs(along) > 0.2 ? along > 0 : !reversed,
            rules);
    best->nodes.clear();
}

} // namespace

void extendEnds(std::vector<Strand>& strands, const LineIndex& outline, const PathRules& rules)
{
    constexpr double overlap = 1; // mm
    if (strands.size() < 2)
        return;
    const LineIndex index = indexOf(strands);
    std::vector<std::tuple<Strand*, bool, Node>> ends;
    for (Strand& strand : strands) {
        for (int last = 0; last < 2 && !strand.closed; ++last) {
            Node end = last ? strand.nodes.back() : strand.nodes.front();
            const Vec2 outwards = directionOf(end.yaw) * (last ? 1 : -1);
            const auto hit = index.cast(end.at, outwards, 3 * rules.width);
            if (!hit || outline.cast(end.at, outwards, hit->distance))
                continue;
            const Node met = strands[hit->segment.line].nodeAt(hit->segment.start + hit->share);
            const double cosine = std::max(std::abs(cross(outwards, hit->direction())), 0.5);
            const double gap = hit->distance - met.width / (2 * cosine);
            end.at = end.at + outwards * std::max(gap + overlap, shortestSegment);
            if (gap > 0.25 && gap < 1.5 * rules.width)
                ends.emplace_back(&strand, last, end);
        }
    }
    for (const auto& [strand, last, end] : ends)
        strand->nodes.insert(last ? strand->nodes.end() : strand->nodes.begin(), end);
}

void attachLoops(std::vector<Strand>& strands, Vec2 seam, double widestGap, const PathRules& rules)
{
    for (Strand& line : strands) {
        if (line.closed)
            continue;
        bool reversed =
            distance(line.nodes.front().at, seam) < distance(line.nodes.back().at, seam);
        if (reversed)
            turnRound(line.nodes);
        attachAtEnd(line, strands, reversed, widestGap, rules);
        turnRound(line.nodes);
        reversed = !reversed;
        attachAtEnd(line, strands, reversed, widestGap, rules);
        if (reversed)
            turnRound(line.nodes);
    }
    std::erase_if(strands, [](const Strand& strand) { return strand.nodes.empty(); });
}

} // namespace corbel
