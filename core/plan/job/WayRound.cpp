#include "core/plan/job/WayRound.h"

#include <map>
#include <set>

namespace corbel {
namespace {

/// A way turns only at the corners of an octagon round a disc.
constexpr int cornersOfDisc = 8;

/// Between a disc and its octagon, for controllers that round the corners of a move, mm.
constexpr double blendingRoom = 5;

/// A* from corner to corner. A disc's corners are looked at only once it has been in the way.
class Search {
public:
    Search(const Discs& discs, Vec2 from, Vec2 to, Vec2 bedSize)
        : m_discs(discs), m_from(from), m_to(to), m_bedSize(bedSize)
    {
    }

    std::optional<Polyline> run()
    {
        constexpr int mostTurnsTried = 400;
        for (int tried = 0; tried < mostTurnsTried && !m_open.empty(); ++tried) {
            const int corner = m_open.extract(m_open.begin()).value().second;
            if (corner != goal) {
                lookFrom(corner);
                continue;
            }
            Polyline way{m_to};
            for (int at = goal; at != start;)
                way.push_back(placeOf(at = m_reached.at(at).previous));
            return Polyline(way.rbegin(), way.rend());
        }
        return {};
    }

private:
    // The discs' corners are numbered from 0.
    static constexpr int start = -1;
    static constexpr int goal = -2;

    struct Reached {
        double length = infinity;
        int previous = start;
    };

    Vec2 placeOf(int corner) const
    {
        if (corner < 0)
            return corner == start ? m_from : m_to;
        constexpr double step = 360.0 / cornersOfDisc;
        const Disc& disc = m_discs[corner / cornersOfDisc];
        return disc.centre + directionOf(step * (corner % cornersOfDisc + 0.5)) *
                                 ((disc.radius + blendingRoom) / directionOf(step / 2).x);
    }

    /// The nearest to `from`.
    std::optional<int> discInTheWay(Vec2 from, Vec2 to) const
    {
        const std::vector<int> blocking = m_discs.blocking(from, to);
        if (blocking.empty())
            return {};
        return std::ranges::min(blocking, {},
                                [&](int k) { return distance(from, m_discs[k].centre); });
    }

    void lookFrom(int corner)
    {
        const Vec2 here = placeOf(corner);
        std::set<int> met;
        for (std::vector<int> aims{goal}; !aims.empty();) {
            const int aim = aims.back();
            aims.pop_back();
            const Vec2 there = placeOf(aim);
            const bool onBed =
                std::min({there.x, there.y, m_bedSize.x - there.x, m_bedSize.y - there.y}) >= 0;
            if (const std::optional<int> disc = discInTheWay(here, there)) {
                const bool isNew = met.insert(*disc).second;
                for (int k = 0; isNew && k < cornersOfDisc; ++k)
                    aims.push_back(*disc * cornersOfDisc + k);
            } else if (onBed || aim == goal) {
                reach(aim, {m_reached[corner].length + distance(here, there), corner});
            }
        }
    }

    void reach(int corner, Reached way)
    {
        Reached& known = m_reached[corner];
        if (way.length >= known.length)
            return;
        const double left = distance(placeOf(corner), m_to);
        m_open.erase({known.length + left, corner});
        m_open.insert({way.length + left, corner});
        known = way;
    }

    const Discs& m_discs;
    Vec2 m_from;
    Vec2 m_to;
    Vec2 m_bedSize;
    std::map<int, Reached> m_reached{{start, {0, start}}};
    std::set<std::pair<double, int>> m_open{{0, start}}; ///< By the least length of a way through.
};

} // namespace

Discs::Discs(std::vector<Disc> discs) : m_discs(std::move(discs))
{
    std::vector<Grid::Shape> centres;
    for (const Disc& disc : m_discs) {
        centres.push_back({disc.centre, disc.centre, disc.centre});
        m_widest = std::max(m_widest, disc.radius);
    }
    m_centres = Grid(centres);
}

std::vector<int> Discs::blocking(Vec2 from, Vec2 to) const
{
    const Vec2 grown{std::copysign(m_widest, to.x - from.x),
                     std::copysign(m_widest, to.y - from.y)};
    std::vector<int> found;
    m_centres.forEachNear(from - grown, to + grown, [&](std::uint32_t k) {
        if (m_discs[k].blocks(from, to))
            found.push_back(static_cast<int>(k));
    });
    std::ranges::sort(found);
    return found;
}

std::optional<Polyline> wayRound(const Discs& discs, Vec2 from, Vec2 to, Vec2 bedSize)
{
    if (discs.blocking(from, to).empty())
        return Polyline{from, to};
    return Search(discs, from, to, bedSize).run();
}

} // namespace corbel
