#include "core/path/beads/Truss.h"

#include "core/foundation/geometry/Bands.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/path/beads/Belt.h"

#include <map>

namespace corbel {
namespace {

/// How far a turn is pressed into the bead that it lies against, mm.
constexpr double pressed = 1.5;

class TrussLayer {
public:
    TrussLayer(const Region& cavity, const PathRules& rules)
        : m_rules(rules), m_track(inset(cavity, rules.width / 2 - pressed - 1)), m_index(m_track),
          m_bounds(boundsOf(cavity))
    {
    }

    bool mayHold(const TrussLine& line) const
    {
        Box bounds;
        for (const TrussLine::Station& station : line.stations)
            bounds.add(atHeight(station.middle, 0));
        return bounds.min.x < m_bounds.max.x && m_bounds.min.x < bounds.max.x &&
               bounds.min.y < m_bounds.max.y && m_bounds.min.y < bounds.max.y;
    }

    void addZigzag(const TrussLine& line)
    {
        const std::size_t count = line.stations.size();
        Polyline points;
        for (std::size_t i = 0; i < (line.closed ? count + 1 : count); ++i) {
            const TrussLine::Station& station = line.stations[i % count];
            const bool butts = (i == 0 && line.butts[0]) || (i + 1 == count && line.butts[1]);
            const int side = line.isMain(i) ? line.side : 1 - line.side;
            const Vec2 turn =
                butts ? station.middle : turnAt(station, side, station.arms[side].length);
            addLeg(points, turn, 3);
        }
        if (line.closed)
            points.pop_back();
        for (Polyline stretch : stretchesWithin(points, line.closed, m_index)) {
            const bool closed = stretch.front() == stretch.back();
            const double length = lengthOf(stretch, false);
            if (closed)
                stretch.pop_back();
            if (length > 2 * m_rules.width && addBelt(stretch, closed) && !closed)
                m_truss.open.push_back({line.number, length});
        }
    }

    void addLattice(const TrussLine& line)
    {
        Region sides(2);
        for (std::size_t i = 0; i < line.stations.size(); ++i) {
            const TrussLine::Station& station = line.stations[i];
            const bool isEnd = !line.closed && (i == 0 || i + 1 == line.stations.size());
            for (const int side : {0, 1}) {
                const double beside = (m_rules.width - pressed) / 2;
                sides[side].push_back(isEnd ? station.towards(side, beside)
                                      : line.isMain(i)
                                          ? turnAt(station, side, station.arms[side].length)
                                          : turnAt(station, side, beside - pressed));
            }
        }
        std::ranges::reverse(sides[0]);
        if (!line.closed) {
            sides[0].insert(sides[0].end(), sides[1].begin(), sides[1].end());
            sides.pop_back();
        }
        std::ranges::copy(filled(sides, FillRule::NonZero), std::back_inserter(m_lattices));
    }

    Truss finish()
    {
        if (m_lattices.empty())
            return std::move(m_truss);
        for (const Region& piece : islandsOf(intersection(m_lattices, m_track))) {
            // A jamb may leave a scrap whose two sides would lie on each other.
            if (areaOf(piece) < m_rules.width * m_rules.width ||
                areaOf(piece) < m_rules.width / 5 * lengthOf(piece.front(), true))
                continue;
            for (const Polygon& loop : piece)
                addBelt(simplified(loop, 1, true), true);
        }
        return std::move(m_truss);
    }

private:
    /// Turns lie on a grid that clipping keeps, so that they are found again after it.
    static std::pair<long, long> keyOf(Vec2 point)
    {
        return {std::lround(8 * point.x), std::lround(8 * point.y)};
    }

    Vec2 turnAt(const TrussLine::Station& station, int side, double way)
    {
        const auto [x, y] = keyOf(station.towards(side, way + pressed));
        // In a corner there is no room for a wide turn, but its two legs must lie side by side.
        m_radii[{x, y}] = station.corner ? m_rules.width / 2 - pressed : m_rules.width;
        return Vec2{static_cast<double>(x), static_cast<double>(y)} * (1.0 / 8);
    }

    /// Goes straight, unless that cuts through a face that curves.
    void addLeg(Polyline& points, Vec2 to, int splits) const
    {
        const Vec2 from = points.empty() ? to : points.back();
        const Vec2 direction = normalized(to - from);
        const auto out =
            splits > 0 ? m_index.cast(from, direction, distance(from, to)) : std::nullopt;
        const auto in = out ? m_index.cast(to, -direction, distance(from, to)) : std::nullopt;
        if (in && in->distance + out->distance < distance(from, to) - shortestSegment) {
            const Vec2 middle = mix(out->point(), in->point(), 0.5);
            if (const auto face = m_index.nearest(middle, m_rules.width)) {
                addLeg(points, face->point() + leftOf(face->direction()) * 3, splits - 1);
                addLeg(points, to, splits - 1);
                return;
            }
        }
        points.push_back(to);
    }

    bool addBelt(const Polyline& corners, bool closed)
    {
        std::vector<Pulley> pulleys;
        for (const Vec2 corner : corners) {
            // Clipping may leave two so near that neither could be rounded.
            if (closed && !pulleys.empty() &&
                std::min(distance(corner, pulleys.back().corner),
                         distance(corner, pulleys.front().corner)) < m_rules.width / 4)
                continue;
            const auto turn = m_radii.find(keyOf(corner));
            pulleys.push_back(turn == m_radii.end() ? Pulley{corner, m_rules.width / 2, false}
                                                    : Pulley{corner, turn->second, true});
        }
        Strand strand =
            beltRound(pulleys, closed, {{}, 0, static_cast<float>(m_rules.width), Role::Infill});
        strand.depth = m_rules.slicing.walls;
        if (strand.nodes.empty())
            return false;
        m_truss.strands.push_back(std::move(strand));
        return true;
    }

    const PathRules& m_rules;
    Region m_track; ///< Within which a bead's middle may lie.
    LineIndex m_index;
    Box m_bounds;
    std::map<std::pair<long, long>, double> m_radii; ///< Of the turns.
    Region m_lattices;
    Truss m_truss;
};

} // namespace

Truss layTruss(const std::vector<TrussLine>& lines, const std::set<std::size_t>& returning,
               const Region& cavity, const PathRules& rules)
{
    if (cavity.empty())
        return {};
    TrussLayer layer(cavity, rules);
    for (const TrussLine& line : lines) {
        if (!layer.mayHold(line))
            continue;
        if (line.mustReturn || returning.contains(line.number))
            layer.addLattice(line);
        else
            layer.addZigzag(line);
    }
    return layer.finish();
}

} // namespace corbel
