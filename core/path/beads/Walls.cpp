#include "core/path/beads/Walls.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/geometry/Bands.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/path/beads/LineEnds.h"
#include "core/path/beads/Smoothing.h"
#include "core/path/beads/ThroughLines.h"
#include "core/path/beads/Widths.h"

#include <climits>

namespace corbel {
namespace {

/// Hidden beads need not follow the outline as closely as seen ones, mm.
constexpr double hiddenTolerance = 0.25;

/// Makes an open hidden line two narrower beads, out and back. The rings beside it can each give
/// way by `give`.
void layOutAndBack(Strand& strand, double give, const PathRules& rules)
{
    std::vector<Node> nodes = strand.nodes;
    for (Node& node : nodes) {
        const double half = node.width / 2;
        node.width = static_cast<float>(std::max(half, std::min(half + give, rules.leastWidth)));
    }
    Polyline middle = placesOf(nodes);
    strand = {{}, true};
    for (int side = 0; side < 2; ++side) {
        // The turn is as wide as the two beads, where the line ended square.
        const Vec2 step = middle[1] - middle[0];
        middle[0] = middle[0] + normalized(step) * std::min(nodes[0].width / 4.0, length(step) / 2);
        const Polyline way =
            offsetLine(middle, false, [&](std::size_t i) { return -nodes[i].width / 2; });
        for (std::size_t i = 0; i < way.size(); ++i) {
            strand.nodes.push_back(nodes[i]);
            strand.nodes.back().at = way[i];
        }
        std::ranges::reverse(middle);
        std::ranges::reverse(nodes);
    }
}

/// For beads that run on from the surface into the part, or stand out of it.
void markFaces(Strand& strand, const LineIndex& outline)
{
    constexpr double reach = 12; // mm. A rounded corner is still seen.
    for (Node& node : strand.nodes) {
        const auto isSeen = [&](double side) {
            const Vec2 edge = node.at + leftOf(directionOf(node.yaw)) * (side * node.width / 2);
            const auto face = outline.nearest(edge, reach + node.width / 4);
            if (!face)
                return false;
            const bool isProud = face->distance > 0.5 && !outline.contains(edge);
            node.corner = node.corner || isProud;
            return isProud || face->distance < reach;
        };
        const bool left = node.faces == Faces::Both && isSeen(1);
        const bool right = isSeen(-1);
        node.faces = left    ? (right ? Faces::Both : Faces::Left)
                     : right ? Faces::Right
                             : Faces::None;
        if (node.faces != Faces::Both)
            node.role = node.isSeen() ? Role::Outer : Role::Inner;
    }
}

class CourseBuilder {
public:
    CourseBuilder(const PathRules& rules, const Task& task)
        : m_rules(rules), m_task(task), m_seenPair(rules.leastWidth)
    {
    }

    Beads layWalls(const Region& island);
    std::vector<Strand> fill(Region room);

private:
    /// Each returns what is left of the room.
    Region layCourse(const Region& room, int depth);
    Region layThroughLines(const Region& island, const ThinWalls& walls);
    Region layCavity(const Region& room);

    void addRings(const Region& rings, int depth);
    void addCentreLine(const CentreLine& line, int depth);
    void closeHiddenLines();
    void fitWidths(int depths);
    void smoothAll();
    void drop(std::size_t strand);

    Node nodeFor(int depth, bool ring) const;

    const PathRules& m_rules;
    const Task& m_task;
    double m_seenPair; ///< The least width of two seen beads that lie back to back.
    Beads m_beads;
    std::vector<Course> m_courses; ///< For each strand.
    std::vector<char> m_roomy;     ///< For each depth: two whole beads fit everywhere.
};

Node CourseBuilder::nodeFor(int depth, bool ring) const
{
    Node node{{}, 0, static_cast<float>(m_rules.width)};
    if (depth > 0)
        node.role = depth < m_rules.slicing.walls ? Role::Inner : Role::Infill;
    else
        std::tie(node.role, node.faces) =
            ring ? std::pair(Role::Outer, Faces::Right) : std::pair(Role::Single, Faces::Both);
    return node;
}

void CourseBuilder::addRings(const Region& rings, int depth)
{
    Node node = nodeFor(depth, true);
    for (const Polygon& ring : rings) {
        Strand& strand = m_beads.strands.emplace_back(Strand{{}, true});
        strand.nodes.reserve(ring.size());
        for (const Vec2 point : ring) {
            node.at = point;
            strand.nodes.push_back(node);
        }
        m_courses.push_back({depth, true});
    }
}

void CourseBuilder::addCentreLine(const CentreLine& line, int depth)
{
    Strand& strand = m_beads.strands.emplace_back(Strand{{}, line.closed});
    Node node = nodeFor(depth, false);
    for (const AxisPoint& point : line.points) {
        node.at = point.at;
        node.width = static_cast<float>(std::min(2 * point.radius, 2 * m_rules.width));
        strand.nodes.push_back(node);
    }
    m_courses.push_back({depth, false});
}

void CourseBuilder::drop(std::size_t strand)
{
    m_beads.strands.erase(m_beads.strands.begin() + static_cast<std::ptrdiff_t>(strand));
    m_courses.erase(m_courses.begin() + static_cast<std::ptrdiff_t>(strand));
}

Region CourseBuilder::layThroughLines(const Region& island, const ThinWalls& walls)
{
    const LineIndex outline(island);
    const ThroughLines lines = throughLinesOf(walls, outline, m_rules);
    Region widened;
    m_seenPair = lines.doubled.empty() ? m_rules.leastWidth : m_rules.thinnest();
    for (const CentreLine& line : lines.doubled) {
        constexpr double slack = 0.5; // mm
        const double thinnest = pairWidthOf(line, m_rules);
        const double half = std::ranges::min(line.points, {}, &AxisPoint::radius).radius;
        m_seenPair = std::min(m_seenPair, std::max(half - slack, thinnest));
        const auto beyond = [&](int end) {
            return line.forks[end]      ? line.forks[end]->radius
                   : line.attached[end] ? 0
                                        : nominalHeight / 2;
        };
        std::ranges::copy(footprintOf(line, thinnest + 0.05, {beyond(0), beyond(1)}),
                          std::back_inserter(widened));
        m_beads.proud.push_back(
            {line.points[line.points.size() / 2].at, proudnessOf(line, outline, thinnest)});
    }
    for (const CentreLine& line : lines.single)
        addCentreLine(line, 0);
    const Region whole = united(island, widened);
    m_beads.area = areaOf(whole);
    const Region room = roomBeside(whole, lines.single, m_rules);

    const ThinWalls rest(room, true, m_seenPair, m_rules, m_task);
    const LineIndex cover(rest.covered);
    for (const CentreLine& line : rest.lines) {
        // The short ones lie in the wedges that a line leaves beside it.
        if (const CentreLine shown = uncovered(line, cover); shown.length > 3 * m_rules.width)
            addCentreLine(shown, 0);
    }
    addRings(rest.rings, 0);
    for (const CentreLine& line : walls.lines)
        m_beads.wantedAllowance = std::max(m_beads.wantedAllowance,
                                           proudnessOf(line, outline, pairWidthOf(line, m_rules)));
    m_beads.runsThrough = true;
    return inset(room, m_rules.width);
}

Region CourseBuilder::layCourse(const Region& room, int depth)
{
    const double width = m_rules.width;
    m_task.throwIfCancelled();
    std::optional<Region> rest = plainInset(room, width);
    m_roomy.resize(depth + 1, true);
    m_roomy[depth] = rest.has_value();
    if (rest) {
        addRings(lesserInset(room, width / 2), depth);
        return std::move(*rest);
    }

    const ThinWalls walls(room, depth == 0, m_rules.leastWidth, m_rules, m_task);
    m_task.throwIfCancelled();
    std::ranges::copy(walls.omitted, std::back_inserter(m_beads.omitted));
    const auto isNeck = [](const CentreLine& line) { return line.attached[0] && line.attached[1]; };
    if (depth == 0 && (walls.lines.size() > 1 || std::ranges::any_of(walls.lines, isNeck)))
        return layThroughLines(room, walls);

    const LineIndex cover(walls.covered);
    for (const CentreLine& line : walls.lines)
        addCentreLine(uncovered(line, cover), depth);
    addRings(walls.rings, depth);
    return walls.rings.empty() ? Region() : inset(room, width);
}

/// A truss or a rib needs room for two beads, and for more than one ring. Where the cavity has
/// less, it is filled.
Region CourseBuilder::layCavity(const Region& room)
{
    const int depth = m_rules.slicing.walls;
    Region cavity;
    for (const Region& piece : islandsOf(thickPartsOf(room, 2 * m_rules.width - 1))) {
        if (areaOf(piece) > 5 * m_rules.width * m_rules.width)
            cavity.insert(cavity.end(), piece.begin(), piece.end());
    }
    if (areaOf(room) - areaOf(cavity) > m_rules.width * m_rules.width / 2 || cavity.empty()) {
        layCourse(thickPartsOf(difference(room, cavity), 1), depth);
        m_roomy[depth] = false;
    }
    return cavity;
}

/// A path can take in one open line. The other hidden ones are left to the rings beside them if
/// those can be widened enough, and are else laid out and back.
void CourseBuilder::closeHiddenLines()
{
    std::vector<Strand>& strands = m_beads.strands;
    const auto needsBead = [&](std::size_t i) {
        const double spared =
            std::min(2 * (m_rules.widest() - m_rules.width), 1.3 * m_rules.thinnest());
        const auto isWide = [&](const Node& node) { return node.width > spared; };
        const auto wide = static_cast<double>(std::ranges::count_if(strands[i].nodes, isWide));
        const double widest = std::ranges::max(strands[i].nodes, {}, &Node::width).width;
        return m_courses[i].depth == 0 ||
               (m_courses[i].depth == 1 &&
                (wide * seenSpacing > 3 * m_rules.width || widest > 1.5 * m_rules.width));
    };
    const auto layAsPair = [&](std::size_t i) {
        layOutAndBack(strands[i], m_rules.width - m_rules.leastWidth, m_rules);
        m_courses[i].pair = true;
    };
    // One that is hardly longer than it is wide would give the path two ends for nothing.
    for (std::size_t i = strands.size(); i-- > 0;) {
        if (m_courses[i].depth > 0 && !strands[i].closed &&
            Ruler(strands[i]).length() < 1.9 * m_rules.width)
            m_courses[i].depth == 1 ? layAsPair(i) : drop(i);
    }
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < strands.size(); ++i) {
        if (!strands[i].closed)
            open.push_back(i);
    }
    if (open.size() < 2)
        return;
    const std::size_t kept = std::ranges::max(
        open, {}, [&](std::size_t i) { return std::pair(needsBead(i), strands[i].nodes.size()); });
    const bool keepsOne = std::ranges::count_if(open, needsBead) <= 1;
    for (auto i = open.rbegin(); i != open.rend(); ++i) {
        if (m_courses[*i].depth == 0 || (keepsOne && *i == kept))
            continue;
        needsBead(*i) ? layAsPair(*i) : drop(*i);
    }
}

/// `depths` is how many courses are to be filled.
void CourseBuilder::fitWidths(int depths)
{
    if (std::ranges::count(m_roomy, false) == 0)
        return;
    for (std::size_t i = 0; i < m_courses.size(); ++i) {
        // The rings beside a hidden line give way to it.
        if (const Course& course = m_courses[i]; course.depth > 0 && !course.ring && !course.pair) {
            for (Node& node : m_beads.strands[i].nodes)
                node.width = std::max(node.width, static_cast<float>(m_rules.leastWidth));
        }
    }
    // Nor do they reach into a truss's room.
    const std::size_t count = m_courses.size();
    if (depths > m_rules.slicing.walls)
        addRings(inset(m_beads.cavity, m_rules.width / 2), depths);
    const WidthFitter fitter(m_beads.strands, m_courses, m_rules);
    m_beads.strands.resize(count);
    m_courses.resize(count);

    for (std::size_t i = 0; i < count; ++i) {
        m_task.throwIfCancelled();
        const int depth = m_courses[i].depth;
        const bool filled = depth + 1 < depths;
        const bool nextRoomy = std::cmp_less(depth + 1, m_roomy.size()) && m_roomy[depth + 1];
        if (m_courses[i].ring && (!m_roomy[depth] || (filled && !nextRoomy)))
            m_beads.strands[i] =
                fitter.fitted(i, filled, depth == 0 ? m_seenPair : m_rules.leastWidth);
    }
}

void CourseBuilder::smoothAll()
{
    // Rounding a bend towards the surface any more than this would take the bead through it.
    const double radius = m_rules.slicing.cornerRadius;
    for (std::size_t i = 0; i < m_courses.size(); ++i) {
        m_task.throwIfCancelled();
        const Course& course = m_courses[i];
        const std::vector<Node>& nodes = m_beads.strands[i].nodes;
        const bool isClosed = course.depth == 0 && course.ring && m_seenPair < m_rules.thinnest();
        const double width =
            isClosed
                ? m_seenPair
                : std::max<double>(std::ranges::max(nodes, {}, &Node::width).width, m_rules.width);
        const double outwards = std::min(radius, course.depth * m_rules.width + width / 2);
        smoothStrand(m_beads.strands[i], {course.ring ? radius : outwards, outwards});
        m_beads.strands[i].depth = course.depth;
    }
    std::erase_if(m_beads.strands, [](const Strand& strand) { return strand.nodes.empty(); });
}

Beads CourseBuilder::layWalls(const Region& island)
{
    const SlicingSettings& slicing = m_rules.slicing;
    const int depths = slicing.infill == Infill::Solid ? INT_MAX : slicing.walls;
    m_beads.area = areaOf(island);
    Region room = island;
    for (int depth = 0; depth < depths && !room.empty(); ++depth)
        room = layCourse(depth == 1 ? simplified(room, hiddenTolerance) : room, depth);
    room = simplified(room, 2 * hiddenTolerance);
    const bool isBraced = slicing.infill == Infill::Zigzag || slicing.infill == Infill::Ties;
    if (isBraced && !room.empty()) {
        m_roomy.resize(depths + 1, true);
        room = layCavity(room);
    }
    m_beads.cavity = std::move(room);
    closeHiddenLines();
    fitWidths(isBraced ? depths + 1 : depths);
    smoothAll();

    if (m_beads.runsThrough || !std::ranges::all_of(m_beads.strands, &Strand::closed)) {
        const LineIndex outline(island);
        extendEnds(m_beads.strands, outline, m_rules);
        for (Strand& strand : m_beads.strands) {
            if (m_beads.runsThrough && strand.depth == 0)
                markFaces(strand, outline);
        }
    }
    if (m_beads.strands.empty() && m_beads.omitted.empty())
        m_beads.omitted = {island.front().front()};
    return std::move(m_beads);
}

std::vector<Strand> CourseBuilder::fill(Region room)
{
    const double width = m_rules.width;
    const int first = m_rules.slicing.walls;
    for (const Region& piece : islandsOf(room)) {
        m_task.throwIfCancelled();
        // Across a narrow cavity there may be room for no more than one short line.
        if (!inset(piece, m_rules.leastWidth - 0.1).empty())
            continue;
        for (const CentreLine& line : centreLinesOf(piece, {}, {width / 3, width / 2, 2}).lines)
            addCentreLine(line, first);
        room = difference(room, inset(piece, -0.1));
    }
    for (int depth = first; !room.empty(); ++depth)
        room = layCourse(room, depth);
    for (std::size_t i = 0; i < m_courses.size(); ++i) {
        m_courses[i].pair = !m_beads.strands[i].closed;
        if (m_courses[i].pair)
            layOutAndBack(m_beads.strands[i], 0, m_rules);
    }
    fitWidths(INT_MAX);
    smoothAll();
    return std::move(m_beads.strands);
}

} // namespace

Beads layIsland(const Region& island, const PathRules& rules, const Task& task)
{
    return CourseBuilder(rules, task).layWalls(island);
}

std::vector<Strand> layFilling(const Region& room, const PathRules& rules, const Task& task)
{
    return CourseBuilder(rules, task).fill(room);
}

Beads layTrace(const Trace& trace, const PathRules& rules)
{
    Strand strand{{}, trace.closed};
    for (const Vec2 point : trace.points)
        strand.nodes.push_back(
            {point, 0, static_cast<float>(rules.width), Role::Single, Faces::Both});
    smoothStrand(strand, {rules.slicing.cornerRadius, rules.slicing.cornerRadius});

    // Nothing shorter than the outlet can be laid.
    if (strand.nodes.empty() || Ruler(strand).length() < nominalHeight)
        return {{}, {trace.points.front()}};
    return {{std::move(strand)}};
}

} // namespace corbel
