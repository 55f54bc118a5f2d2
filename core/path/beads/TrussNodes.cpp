#include "core/path/beads/TrussNodes.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/geometry/CentreLines.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/path/beads/Seams.h"

namespace corbel {
namespace {

/// A place that must have a main station.
struct Anchor {
    double along = 0;
    std::array<std::optional<Vec2>, 2> stems = {}; ///< Towards a line that butts on each side.
    std::optional<int> outside = {};               ///< The side, of a corner.
};

/// The cavity's middle line, as a strand whose width is the cavity's.
Strand spineOf(const CentreLine& line)
{
    Strand spine{{}, line.closed};
    for (const AxisPoint& point : line.points)
        spine.nodes.push_back({point.at, 0, static_cast<float>(2 * point.radius)});
    return spine;
}

class NodePlacer {
public:
    NodePlacer(const CentreLine& line, const LineIndex& faces, const PathRules& rules)
        : m_spine(spineOf(line)), m_ruler(m_spine), m_faces(faces), m_rules(rules)
    {
        m_line.closed = line.closed;
        m_line.butts = {line.forks[0].has_value(), line.forks[1].has_value()};
    }

    void addJunction(Vec2 fork, Vec2 stem)
    {
        const Nearest nearest = nearestSpot(m_spine, fork);
        const double along = m_ruler.lengthTo(nearest.spot);
        if (nearest.distance > m_rules.width / 2 || nearEnd(along, m_rules.width))
            return;
        Anchor* anchor = anchorNear(along, 2 * m_rules.width);
        if (!anchor)
            anchor = &m_anchors.emplace_back(Anchor{along});
        const Vec2 towards = normalized(stem - m_ruler.nodeAt(anchor->along).at);
        anchor->stems[cross(headingAt(along), towards) > 0 ? 0 : 1] = towards;
    }

    TrussLine place()
    {
        findCorners();
        if (m_line.closed && m_anchors.empty())
            m_anchors.push_back({m_ruler.lengthTo(alignedSeam(m_spine, m_rules.centre))});
        std::ranges::sort(m_anchors, {}, &Anchor::along);
        chooseSide();

        const double whole = m_ruler.length();
        if (!m_line.closed) {
            addStation({0});
            addBetween(0, m_anchors.empty() ? whole : m_anchors[0].along, !m_anchors.empty());
        }
        for (std::size_t i = 0; i < m_anchors.size(); ++i) {
            addStation(m_anchors[i]);
            if (i + 1 < m_anchors.size())
                addBetween(m_anchors[i].along, m_anchors[i + 1].along, false);
            else
                addBetween(m_anchors[i].along, whole + (m_line.closed ? m_anchors[0].along : 0),
                           !m_line.closed);
        }
        if (!m_line.closed)
            addStation({whole});
        // In a column a zigzag would be lopsided.
        m_line.mustReturn =
            m_line.mustReturn || (!m_line.closed && whole < 4 * radiusAt(whole / 2));
        return m_line;
    }

private:
    double radiusAt(double along) const { return m_ruler.nodeAt(along).width / 2; }

    Vec2 chordOf(double from, double to) const
    {
        return normalized(m_ruler.nodeAt(to).at - m_ruler.nodeAt(from).at);
    }

    Vec2 headingAt(double along) const
    {
        return chordOf(along - radiusAt(along), along + radiusAt(along));
    }

    bool nearEnd(double along, double reach) const
    {
        return !m_line.closed && std::min(along, m_ruler.length() - along) < reach;
    }

    Anchor* anchorNear(double along, double reach)
    {
        const auto found = std::ranges::find_if(m_anchors, [&](const Anchor& anchor) {
            const double way = anchor.along - along;
            return std::abs(m_line.closed ? std::remainder(way, m_ruler.length()) : way) < reach;
        });
        return found == m_anchors.end() ? nullptr : &*found;
    }

    void findCorners()
    {
        constexpr double leastTurn = 35;              // degrees
        std::vector<std::pair<double, double>> turns; // and where
        for (std::size_t i = 0; i < m_spine.segmentCount(); ++i) {
            const double along = m_ruler.lengthTo(static_cast<double>(i));
            const double radius = radiusAt(along);
            const Vec2 in = chordOf(along - radius, along);
            const Vec2 out = chordOf(along, along + radius);
            if (dot(in, out) < std::cos(radians(leastTurn)) && !nearEnd(along, radius))
                turns.emplace_back(std::atan2(cross(in, out), dot(in, out)), along);
        }
        std::ranges::stable_sort(turns, {}, [](const auto& turn) { return -std::abs(turn.first); });
        for (const auto& [turn, along] : turns) {
            if (!anchorNear(along, 2 * radiusAt(along)))
                m_anchors.push_back({along, {}, turn > 0 ? 1 : 0});
        }
    }

    /// That of the junctions, or else the outside of most corners.
    void chooseSide()
    {
        std::array<int, 2> stems{};
        std::array<int, 2> corners{};
        for (const Anchor& anchor : m_anchors) {
            for (const int side : {0, 1}) {
                stems[side] += anchor.stems[side] ? 1 : 0;
                corners[side] += anchor.outside == side ? 1 : 0;
            }
        }
        m_line.side = std::pair(stems[0], corners[0]) >= std::pair(stems[1], corners[1]) ? 0 : 1;
        // One zigzag could not reach those on the other side.
        m_line.mustReturn = stems[1 - m_line.side] + corners[1 - m_line.side] > 0;
    }

    /// An even number of strides, or an odd one between a main station and an end.
    void addBetween(double from, double to, bool odd)
    {
        constexpr double mostTurn = 45; // degrees, of the wall in one stride
        const double stride = std::max(m_rules.slicing.trussPitch / 2, 2 * m_rules.width);
        double turn = 0;
        const double step = 2 * radiusAt((from + to) / 2);
        for (int i = 1; from + (i + 1) * step < to; ++i) {
            const double along = from + i * step;
            turn += degrees(distance(chordOf(along - step, along), chordOf(along, along + step)));
        }
        const double wanted = std::max((to - from) / stride, turn / mostTurn);
        const int pairs = static_cast<int>(std::ceil(wanted / 2 - (odd ? 0.8 : 0.3)));
        const int strides = odd ? 2 * std::max(pairs, 0) + 1 : 2 * std::max(pairs, 1);
        for (int i = 1; i < strides; ++i)
            addStation({mix(from, to, 1.0 * i / strides)});
    }

    void addStation(const Anchor& anchor)
    {
        const double radius = radiusAt(anchor.along);
        TrussLine::Station station{m_ruler.nodeAt(anchor.along).at, {}, anchor.outside.has_value()};
        for (const int side : {0, 1}) {
            const Vec2 across = leftOf(headingAt(anchor.along)) * (side == 0 ? 1 : -1);
            const Vec2 direction = anchor.stems[side].value_or(across);
            const double reach =
                anchor.stems[side] ? 0 : (anchor.outside == side ? 2.5 : 1.3) * radius;
            station.arms[side] = {direction,
                                  armTo(m_faces, station.middle, direction, reach, m_rules)
                                      .value_or(radius - m_rules.width / 2)};
        }
        m_line.stations.push_back(station);
    }

    Strand m_spine;
    Ruler m_ruler;
    const LineIndex& m_faces;
    const PathRules& m_rules;
    std::vector<Anchor> m_anchors;
    TrussLine m_line;
};

} // namespace

std::optional<double> armTo(const LineIndex& faces, Vec2 middle, Vec2 direction, double reach,
                            const PathRules& rules)
{
    const auto hit = faces.cast(middle, direction, reach);
    if (!hit)
        return {};
    const double cosine = std::max(std::abs(cross(direction, hit->direction())), 0.5);
    return std::max(hit->distance - rules.width / (2 * cosine), 0.0);
}

std::vector<TrussLine> placeTrussLines(const Region& cavity, const PathRules& rules,
                                       const Task& task)
{
    const CentreLines::Rules lineRules{rules.leastWidth / 2, rules.width / 2, rules.width / 2 - 1};
    std::vector<TrussLine> placed;
    for (const Region& piece : islandsOf(cavity)) {
        task.throwIfCancelled();
        const LineIndex faces(piece);
        std::vector<CentreLine> lines = centreLinesOf(piece, {}, lineRules).lines;
        std::erase_if(lines, [&](const CentreLine& line) { return line.length < 2 * rules.width; });
        for (const CentreLine& line : lines) {
            task.throwIfCancelled();
            NodePlacer placer(line, faces, rules);
            for (const CentreLine& stem : lines) {
                if (stem.forks[0])
                    placer.addJunction(stem.forks[0]->at, stem.points.front().at);
                if (stem.forks[1])
                    placer.addJunction(stem.forks[1]->at, stem.points.back().at);
            }
            placed.push_back(placer.place());
        }
    }
    return placed;
}

} // namespace corbel
