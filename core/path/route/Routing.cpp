#include "core/path/route/Routing.h"

#include "core/foundation/geometry/Grid.h"
#include "core/path/beads/Seams.h"
#include "core/path/route/Footing.h"

#include <map>

namespace corbel {
namespace {

using Approach = PathWriter::Approach;
using Entry = Router::Entry;

/// A longer path does not turn back, as its far end would wait for two layers, mm.
constexpr double longestToAndFro = 30'000;

/// Whether the strands are to be laid as those below were.
bool keepsOrder(const std::vector<Strand>& strands, const PathRules& rules)
{
    if (rules.slicing.interlock) // Its passes lie beside each other.
        return false;
    double length = 0;
    for (const Strand& strand : strands) {
        if (strand.island != strands[0].island ||
            (strand.island == Strand::onSurface && length > 0))
            return true;
        length += Ruler(strand).length();
    }
    return length > longestToAndFro;
}

/// Chooses the way into one waiting strand after another.
class Chooser {
public:
    /// `footings` is empty if the order is free.
    Chooser(const Layer& layer, int number, const std::vector<Strand>& strands,
            std::vector<Footing> footings, const PathRules& rules);

    /// Nothing once all are laid. `from` is where the nozzle is.
    std::optional<Entry> next(std::optional<Vec3> from);

private:
    Vec2 pointOf(const Entry& entry) const { return m_strands[entry.strand].nodeAt(entry.spot).at; }
    Entry otherEnd(const Entry& entry) const;
    bool mayEnter(const Entry& line) const;

    /// The nearest way into one of these strands, closed or open, that `accept` takes.
    std::optional<Entry> nearest(Vec2 from, double reach, bool closed, const auto& accept) const;
    std::optional<Entry> linkable(Vec3 from, bool closed) const;

    /// Of the strands that may come next, at least those within `reach`, in their order.
    std::vector<std::size_t> candidatesNear(Vec2 from, double reach) const;
    std::optional<Entry> nextByLink(Vec3 from) const;
    Entry nextByTravel(Vec2 from) const;
    Entry startOf(const Entry& nearestEnd) const;
    double openingNear(const Strand& loop, Vec2 point) const;
    double openingAtSeam(const Strand& loop) const;

    const Layer& m_layer;
    int m_number;
    const std::vector<Strand>& m_strands;
    std::vector<Footing> m_footings;
    const PathRules& m_rules;
    std::vector<Box> m_bounds;
    std::vector<std::size_t> m_order; ///< Those on the oldest mortar first.
    Grid m_grid;                      ///< The two halves of each one's bounds, in that order.
    std::vector<bool> m_laid;
    std::size_t m_firstWaiting = 0; ///< In the order.
    std::map<int, int> m_waitingIn; ///< How many, by their island.
    std::optional<int> m_island;    ///< Of the strand last laid in this layer.
};

Chooser::Chooser(const Layer& layer, int number, const std::vector<Strand>& strands,
                 std::vector<Footing> footings, const PathRules& rules)
    : m_layer(layer), m_number(number), m_strands(strands), m_footings(std::move(footings)),
      m_rules(rules), m_bounds(m_strands.size()), m_laid(m_strands.size())
{
    for (std::size_t i = 0; i < m_strands.size(); ++i) {
        m_order.push_back(i);
        ++m_waitingIn[m_strands[i].island];
        for (const Node& node : m_strands[i].nodes)
            m_bounds[i].add(atHeight(node.at, 0));
    }
    if (!m_footings.empty())
        std::ranges::stable_sort(m_order, {}, [&](std::size_t i) { return m_footings[i].oldest; });

    std::vector<Grid::Shape> halves;
    for (const std::size_t i : m_order) {
        const Vec2 low = m_bounds[i].min.xy();
        const Vec2 high = m_bounds[i].max.xy();
        halves.push_back({low, high, Vec2{low.x, high.y}});
        halves.push_back({low, high, Vec2{high.x, low.y}});
    }
    m_grid = Grid(halves, m_rules.width);
}

Entry Chooser::otherEnd(const Entry& entry) const
{
    return {entry.strand, static_cast<double>(m_strands[entry.strand].segmentCount()) - entry.spot};
}

bool Chooser::mayEnter(const Entry& line) const
{
    const bool backwards = line.spot > 0;
    if (!m_rules.reversible) {
        const auto count = [&](Faces faces) {
            return std::ranges::count(m_strands[line.strand].nodes, faces, &Node::faces);
        };
        if (const auto more = count(Faces::Left) - count(Faces::Right); more != 0)
            return backwards == (more > 0);
    }
    return m_footings.empty() || m_footings[line.strand].backwards.value_or(backwards) == backwards;
}

std::optional<Entry> Chooser::nearest(Vec2 from, double reach, bool closed,
                                      const auto& accept) const
{
    std::optional<Entry> best;
    const auto offer = [&](const Entry& entry) {
        const double way = distance(from, pointOf(entry));
        if (way < reach && (closed || mayEnter(entry)) && accept(entry))
            std::tie(best, reach) = std::pair(entry, way);
    };
    for (const std::size_t i : candidatesNear(from, reach)) {
        const Box& box = m_bounds[i];
        const Vec2 nearestInBox{std::clamp(from.x, box.min.x, box.max.x),
                                std::clamp(from.y, box.min.y, box.max.y)};
        if (m_strands[i].closed != closed || distance(from, nearestInBox) >= reach)
            continue;
        offer({i, closed ? nearestSpot(m_strands[i], from).spot : 0});
        if (!closed)
            offer(otherEnd({i, 0}));
    }
    return best;
}

std::optional<Entry> Chooser::linkable(Vec3 from, bool closed) const
{
    return nearest(from.xy(), 3 * m_rules.width, closed, [&](const Entry& entry) {
        return canLink(from, pointOf(entry), m_strands[entry.strand], m_layer, m_rules);
    });
}

/// A hidden bead, if one is near: the start and the end of a loop leave a mark.
double Chooser::openingNear(const Strand& loop, Vec2 point) const
{
    const Nearest hidden = nearestSpot(loop, point, Among::HiddenBeads);
    return hidden.distance < 1.8 * m_rules.width ? hidden.spot : nearestSpot(loop, point).spot;
}

double Chooser::openingAtSeam(const Strand& loop) const
{
    const Vec2 aligned = loop.nodeAt(alignedSeam(loop, m_rules.centre)).at;
    const Nearest hidden = nearestSpot(loop, aligned, Among::HiddenBeads);
    return hidden.distance < infinity ? hidden.spot : seamOf(loop, m_rules, m_number);
}

/// Where the pump starts on an open strand: at the seam if that is placed, and else out of sight.
Entry Chooser::startOf(const Entry& nearestEnd) const
{
    const Strand& line = m_strands[nearestEnd.strand];
    const SlicingSettings& slicing = m_rules.slicing;
    const auto costOf = [&](const Entry& end) {
        if (slicing.seam == Seam::Placed)
            return distance(pointOf(end), m_rules.centre + Vec2{slicing.seamX, slicing.seamY});
        return line.nodeAt(end.spot).isSeen() ? 1.0 : 0.0;
    };
    const Entry other = otherEnd(nearestEnd);
    return mayEnter(other) && costOf(other) < costOf(nearestEnd) ? other : nearestEnd;
}

std::optional<Entry> Chooser::nextByLink(Vec3 from) const
{
    // A loop ends where it starts, so it goes before a line.
    std::optional<Entry> loop = linkable(from, true);
    if (!loop)
        return linkable(from, false);

    const Strand& strand = m_strands[loop->strand];
    const double nearestSpot = loop->spot;
    loop->spot = openingNear(strand, from.xy());
    const bool seamIsFree = (m_rules.slicing.seam == Seam::Aligned && !strand.groove) || m_island;
    if (!seamIsFree && strand.nodeAt(loop->spot).isSeen()) {
        loop->spot = seamOf(strand, m_rules, m_number);
        return distance(from.xy(), pointOf(*loop)) <= m_rules.width ? loop : std::nullopt;
    }
    if (canLink(from, pointOf(*loop), strand, m_layer, m_rules))
        return loop;
    return Entry{loop->strand, nearestSpot};
}

Entry Chooser::nextByTravel(Vec2 from) const
{
    const auto any = [](const Entry&) { return true; };
    for (double reach = 8 * m_rules.width;; reach *= 2) {
        const std::optional<Entry> line = nearest(from, reach, false, any);
        if (const auto loop =
                nearest(from, line ? distance(from, pointOf(*line)) : reach, true, any))
            return {loop->strand, openingAtSeam(m_strands[loop->strand])};
        if (line)
            return startOf(*line);
    }
}

/// The rest of the island that has been begun, or the strand on the oldest mortar, or any.
std::vector<std::size_t> Chooser::candidatesNear(Vec2 from, double reach) const
{
    const bool stays = m_island && m_island != Strand::onSurface && m_waitingIn.at(*m_island) > 0;
    const std::size_t first = m_order[m_firstWaiting];
    if (!stays && !m_footings.empty() && m_footings[first].oldest < infinity)
        return {first};

    std::vector<std::size_t> near;
    m_grid.forEachNear(from - Vec2{reach, reach}, from + Vec2{reach, reach}, [&](std::size_t half) {
        const std::size_t i = m_order[half / 2];
        if (!m_laid[i] && (!stays || m_strands[i].island == m_island))
            near.push_back(half / 2);
    });
    std::ranges::sort(near);
    near.erase(std::unique(near.begin(), near.end()), near.end());
    for (std::size_t& rank : near)
        rank = m_order[rank];
    return near;
}

std::optional<Entry> Chooser::next(std::optional<Vec3> from)
{
    while (m_firstWaiting < m_order.size() && m_laid[m_order[m_firstWaiting]])
        ++m_firstWaiting;
    if (m_firstWaiting == m_order.size())
        return {};
    std::optional<Entry> entry = from ? nextByLink(*from) : std::nullopt;
    if (entry)
        entry->approach = Approach::Link;
    else
        entry = nextByTravel(from ? from->xy() : m_bounds.front().max.xy());
    m_island = m_strands[entry->strand].island;
    m_laid[entry->strand] = true;
    --m_waitingIn[*m_island];
    return entry;
}

} // namespace

bool canLink(Vec3 from, Vec2 to, const Strand& strand, const Layer& layer, const PathRules& rules)
{
    const double way = distance(from.xy(), to) / rules.width;
    const bool climbs = from.z < layer.top;
    // Only between the passes of interlocked beads does a link lie on its own layer.
    const double longest = rules.slicing.interlock ? 3 : climbs ? 2 : 1;
    if (from.z < layer.bottom - 1e-6 || way > longest)
        return false;
    if (climbs && way <= 1)
        return true;
    if (strand.island == Strand::onSurface)
        return way <= (climbs ? 2 : 1);
    return (climbs || rules.slicing.interlock) &&
           !crossesOutline(layer.islands[strand.island], {from.xy(), to});
}

void Router::lay(const Layer& layer, int number, const std::vector<Strand>& strands)
{
    const bool repeats =
        std::exchange(m_lastStrands, &strands) == &strands && !m_lastEntries.empty();
    const bool inOrder = repeats || keepsOrder(strands, m_rules);
    const PathWriter::Level level{layer.top, layer.top - layer.bottom};
    const auto layFrom = [&](const Entry& entry) {
        const auto levels = [level](std::size_t) { return level; };
        const Strand& strand = strands[entry.strand];
        if (strand.closed) {
            m_writer.layLoop(strand.openedAt(entry.spot), entry.approach, number, levels, !inOrder);
            return;
        }
        std::vector<Node> nodes = strand.nodes;
        if (entry.spot > 0)
            turnRound(nodes);
        m_writer.lay(nodes, entry.approach, number, levels);
    };
    if (repeats) {
        std::ranges::for_each(m_lastEntries, layFrom);
        return;
    }

    Chooser chooser(layer, number, strands,
                    inOrder ? footingsOf(strands, m_writer.topLayer(), m_rules.width)
                            : std::vector<Footing>(),
                    m_rules);
    m_lastEntries.clear();
    while (const std::optional<Entry> entry = chooser.next(m_writer.position())) {
        layFrom(*entry);
        m_lastEntries.push_back(*entry);
    }
    if (!inOrder || strands.size() == 1 || m_lastEntries.front().approach == Approach::Link)
        m_lastEntries.clear();
}

} // namespace corbel
