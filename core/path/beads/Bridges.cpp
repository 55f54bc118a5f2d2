#include "core/path/beads/Bridges.h"

#include "core/foundation/base/DisjointSets.h"
#include "core/foundation/base/Task.h"
#include "core/path/beads/BridgedRings.h"
#include "core/path/beads/LineEnds.h"
#include "core/path/beads/Seams.h"

namespace corbel {
namespace {

// From the middle of a bead to that of another, in bead widths.
constexpr double neighbourReach = 2.2;
constexpr double tieReach = 20;

/// A look across starts this far from the ring, so as not to meet that, mm.
constexpr double pastOwnLine = 1;

/// One round of looking for bridges.
struct Search {
    enum Kind {
        AtSeam,
        Hidden,   ///< Between two beads that are not seen, so that it leaves no mark.
        Touching, ///< Between any two that touch.
        Near,
        Tie,      ///< Across a cavity.
        Crowded,  ///< Between any sides that touch, and aslant if another bridge is in the way.
        Crossing, ///< The same, but onto another bridge, as where four thin walls meet.
    };

    enum Effort {
        Glance,    ///< At a few places, on straight stretches.
        Straights, ///< At every such place.
        Thorough,  ///< In any bend too.
    };

    Kind kind = Near;
    Effort effort = Glance;
    double aslant = 0; ///< Degrees from straight across.

    double reach() const { return kind == Tie ? tieReach : neighbourReach; }
    bool fromAnySide() const { return kind >= Crowded; }
    double mostBend() const { return effort == Thorough ? 180 : 35; }
};

class Bridger {
public:
    Bridger(const std::vector<Strand>& strands, const Region& island, const PathRules& rules,
            int layer);

    void build(const std::vector<Search>& searches, const Task& task);
    std::vector<Strand> joined();

    /// Whether a search can find nothing, as between the faces of a hollow wall. This is found out
    /// much sooner than by searching.
    bool groupsLieApart(const Search& search);

private:
    std::size_t groupOf(std::size_t ring) { return m_groups.rootOf(ring); }
    double widestGap(const Search& search) const;
    bool isWorthwhile(const Search& search) const;
    bool takesPartIn(const Search& search, std::size_t ring) const;
    std::size_t groupsLeftFor(const Search& search) const;
    bool mayJoin(std::size_t a, std::size_t b);
    void searchFrom(std::size_t ring, const Search& search);
    bool hasPartnerNear(std::size_t ring, double along, double within, const Search& search);
    void tryBridges(std::size_t ring, double along, const Search& search);
    void tryBridge(std::size_t ring, double along, const Node& node, Vec2 across,
                   const Search& search);

    const std::vector<Strand>& m_strands;
    const PathRules& m_rules;
    int m_layer;
    double m_widest = 0; ///< Of all beads.
    LineIndex m_index;
    BridgedRings m_rings;
    DisjointSets m_groups; ///< Of rings that are joined.
    std::size_t m_groupCount = 0;
    std::vector<char> m_hasHidden;  ///< For each group's root, whether any of its bead is not seen.
    std::size_t m_hiddenGroups = 0; ///< How many have.
    std::vector<std::optional<std::size_t>> m_openOf; ///< For each group's root, its open strand.
};

Bridger::Bridger(const std::vector<Strand>& strands, const Region& island, const PathRules& rules,
                 int layer)
    : m_strands(strands), m_rules(rules), m_layer(layer), m_index(indexOf(strands)),
      m_rings(strands, island, rules), m_groups(strands.size()), m_groupCount(strands.size())
{
    for (std::size_t i = 0; i < strands.size(); ++i) {
        m_openOf.push_back(strands[i].closed ? std::nullopt : std::optional(i));
        m_hasHidden.push_back(!std::ranges::all_of(strands[i].nodes, &Node::isSeen));
        m_hiddenGroups += m_hasHidden.back() ? 1 : 0;
        for (const Node& node : strands[i].nodes)
            m_widest = std::max<double>(m_widest, node.width);
    }
}

/// Two open strands would only be cut into two others.
bool Bridger::mayJoin(std::size_t a, std::size_t b)
{
    return groupOf(a) != groupOf(b) && !(m_openOf[groupOf(a)] && m_openOf[groupOf(b)]);
}

/// Between the two beads that a bridge joins, mm. A link across a cavity may find nothing under it.
double Bridger::widestGap(const Search& search) const
{
    constexpr double touching = 4;
    if (search.fromAnySide())
        return touching * (search.kind == Search::Crossing ? 6 : 3);
    const bool mustTouch = search.kind < Search::Near && m_rules.slicing.infill != Infill::Solid;
    return mustTouch ? touching : infinity;
}

void Bridger::tryBridges(std::size_t ring, double along, const Search& search)
{
    const Node node = m_rings.rulerOf(ring).nodeAt(along);
    if (search.kind == Search::Hidden && node.isSeen())
        return;
    const Vec2 left = leftOf(directionOf(node.yaw + search.aslant));
    if (search.fromAnySide() || !shows(node.faces, Side::Left))
        tryBridge(ring, along, node, left, search);
    if (search.kind != Search::AtSeam && (search.fromAnySide() || !shows(node.faces, Side::Right)))
        tryBridge(ring, along, node, left * -1, search);
}

void Bridger::tryBridge(std::size_t ring, double along, const Node& node, Vec2 across,
                        const Search& search)
{
    const auto castFrom = [&](Vec2 from, double past) {
        return m_index.cast(from + across * past, across, search.reach() * m_rules.width);
    };
    const auto hit = castFrom(node.at, pastOwnLine);
    if (!hit || !mayJoin(ring, hit->segment.line))
        return;
    const bool anySide = search.fromAnySide();
    const Vec2 heading = directionOf(node.yaw);
    const std::size_t other = hit->segment.line;
    const Node met = m_strands[other].nodeAt(hit->segment.start + hit->share);
    const double leastCosine = std::cos(radians(std::min(search.mostBend(), 50.0)));
    if ((met.isBead() && std::abs(dot(heading, hit->direction())) < leastCosine) ||
        (!anySide &&
         shows(met.faces, cross(hit->direction(), across) < 0 ? Side::Left : Side::Right)) ||
        (search.kind == Search::Hidden && met.isSeen()) ||
        (search.kind == Search::Crossing && met.isBead()))
        return;

    // A wrist cannot turn once round from a heading of +X, and an open strand is laid both ways.
    constexpr double leastSine = 0.4;
    if (m_rules.yawLimit < 360 && m_rules.slicing.seam == Seam::Aligned &&
        search.kind < Search::Near && (node.isSeen() || met.isSeen()) &&
        std::abs(heading.y) < leastSine && !std::ranges::all_of(m_strands, &Strand::closed))
        return;

    if (hit->distance > (node.width + met.width) / 2 + widestGap(search))
        return;

    // A tie needs room for its two beads.
    const bool beside = hit->distance < neighbourReach * m_rules.width;
    for (const double ahead : {-m_rules.width, m_rules.width}) {
        const auto flank = beside ? hit : castFrom(node.at + heading * ahead, m_rules.width);
        if (!flank || flank->segment.line != other)
            return;
    }

    // Nor may a link across a gap run over a third bead.
    const bool hasGap = !beside || hit->distance > 0.75 * (node.width + met.width);
    if (hasGap && m_index.nearest(mix(node.at, hit->point(), 0.5),
                                  beside ? 0.4 * hit->distance : 1.05 * m_rules.width))
        return;

    const double there = m_rings.rulerOf(other).lengthTo(hit->segment.start + hit->share);
    const auto gapAt = [&](std::size_t in, double place, bool besideSeen) {
        return m_rings.gapAt(in, place,
                             {besideSeen, search.kind == Search::Crossing, search.mostBend()});
    };
    const auto near = gapAt(ring, along, beside && met.isSeen());
    auto far = gapAt(other, there, beside && node.isSeen());
    for (int step = 1; anySide && !far && step <= 16; ++step) {
        const double aside = (step % 2 == 0 ? step : -step - 1) * m_rules.width / 10;
        far = gapAt(other, there + aside, true);
    }
    if (!near || !far || !m_rings.bridge(*near, *far))
        return;
    const auto open = std::max(m_openOf[groupOf(ring)], m_openOf[groupOf(other)]);
    const int hidden = m_hasHidden[groupOf(ring)] + m_hasHidden[groupOf(other)];
    m_groups.join(ring, other);
    m_hasHidden[groupOf(ring)] = hidden > 0;
    m_hiddenGroups -= hidden / 2;
    m_openOf[groupOf(ring)] = open;
    --m_groupCount;
}

/// Works outwards from the seam, in steps that grow if the places are few.
void Bridger::searchFrom(std::size_t ring, const Search& search)
{
    // A tie stands on the tie below, so it is never scattered.
    const Strand& strand = m_strands[ring];
    const Ruler& ruler = m_rings.rulerOf(ring);
    const bool isSeam =
        std::ranges::any_of(strand.nodes, &Node::isSeen) && search.kind != Search::Tie;
    const double start = ruler.lengthTo(isSeam ? seamOf(strand, m_rules, m_layer)
                                               : alignedSeam(strand, m_rules.centre));

    constexpr double fewPlaces = 24;
    const double step = m_rules.width / (search.kind == Search::AtSeam ? 2 : 3);
    const double growth = search.effort != Search::Glance
                              ? 1
                              : std::pow(std::max(ruler.length() / (2 * step), 1.0), 2 / fewPlaces);
    const double furthest =
        search.kind == Search::AtSeam ? m_rules.width : ruler.length() / (strand.closed ? 2 : 1);
    const double stretch = 16 * step; // One look round tells whether any of it is worth trying.
    double lookedTo = -1;
    std::array<bool, 2> worthTrying{};
    for (double away = 0; away <= furthest && groupsLeftFor(search) > 1;
         away = std::max(away + step, away * growth)) {
        if (away > lookedTo) {
            lookedTo = away + stretch;
            const double middle = away + stretch / 2;
            worthTrying = {hasPartnerNear(ring, start + middle, stretch / 2, search),
                           hasPartnerNear(ring, start - middle, stretch / 2, search)};
        }
        if (worthTrying[0])
            tryBridges(ring, start + away, search);
        if (worthTrying[1])
            tryBridges(ring, start - away, search);
    }
}

/// Whether a bridge from within `within` of a place might reach a strand that it may join.
bool Bridger::hasPartnerNear(std::size_t ring, double along, double within, const Search& search)
{
    const Ruler& ruler = m_rings.rulerOf(ring);
    const double reach = within + pastOwnLine +
                         std::min(search.reach() * m_rules.width, m_widest + widestGap(search));
    const Vec2 place = ruler.nodeAt(along).at;
    const std::size_t group = groupOf(ring);
    return m_index.anyNear(place, reach, [&](const LineIndex::Segment& segment) {
        if (segment.line == ring || !mayJoin(group, segment.line) ||
            distanceToSegment(segment.from, segment.to, place) > reach)
            return false;
        const std::vector<Node>& nodes = m_strands[segment.line].nodes;
        return search.kind != Search::Hidden || !nodes[segment.start].isSeen() ||
               !nodes[(segment.start + 1) % nodes.size()].isSeen();
    });
}

bool Bridger::groupsLieApart(const Search& search)
{
    const double within = m_rules.width;
    const auto hasPartnerAlong = [&](std::size_t ring, double middle) {
        return hasPartnerNear(ring, middle, 3 * within, search) &&
               std::ranges::any_of(std::array{-2, 0, 2}, [&](int step) {
                   return hasPartnerNear(ring, middle + step * within, within, search);
               });
    };
    for (std::size_t ring = 0; ring < m_strands.size(); ++ring) {
        if (groupOf(ring) == groupOf(0) || !takesPartIn(search, ring))
            continue;
        const double length = m_rings.rulerOf(ring).length();
        for (double along = 2 * within; along < length + 3 * within; along += 6 * within) {
            if (hasPartnerAlong(ring, along))
                return false;
        }
    }
    return true;
}

bool Bridger::isWorthwhile(const Search& search) const
{
    // With a truss, beads touch in so few places that a glance would not find the same twice.
    const Infill infill = m_rules.slicing.infill;
    // A link across a cavity wall would be a thermal bridge, and may have nothing under it.
    return (search.kind != Search::Tie ||
            (infill != Infill::Solid && !m_rules.uses(Infill::Ties))) &&
           search.effort != (infill == Infill::Zigzag ? Search::Glance : Search::Straights);
}

bool Bridger::takesPartIn(const Search& search, std::size_t ring) const
{
    return search.kind != Search::Hidden ||
           !std::ranges::all_of(m_strands[ring].nodes, &Node::isSeen);
}

std::size_t Bridger::groupsLeftFor(const Search& search) const
{
    return search.kind == Search::Hidden ? m_hiddenGroups : m_groupCount;
}

void Bridger::build(const std::vector<Search>& searches, const Task& task)
{
    for (const Search& search : searches) {
        const bool seeksNeighbours = search.kind != Search::AtSeam && search.kind != Search::Tie;
        if (!isWorthwhile(search) || groupsLeftFor(search) < 2 ||
            (seeksNeighbours && search.effort != Search::Glance && groupsLieApart(search)))
            continue;
        for (std::size_t ring = 0; ring < m_strands.size() && groupsLeftFor(search) > 1; ++ring) {
            task.throwIfCancelled();
            if (takesPartIn(search, ring))
                searchFrom(ring, search);
        }
    }
}

std::vector<Strand> Bridger::joined()
{
    std::vector<Strand> joined;
    std::vector<char> walked(m_strands.size());
    for (std::size_t ring = 0; ring < m_strands.size(); ++ring) {
        if (!std::exchange(walked[groupOf(ring)], true))
            joined.push_back(m_rings.walkFrom(ring, m_openOf[groupOf(ring)]));
    }
    return joined;
}

} // namespace

std::vector<Strand> joinStrands(std::vector<Strand> strands, const Region& island,
                                const PathRules& rules, int layer, const Task& task)
{
    const auto bridge = [&](const std::vector<Search>& searches) {
        if (strands.size() < 2 || std::ranges::none_of(strands, &Strand::closed))
            return;
        Bridger bridger(strands, island, rules, layer);
        bridger.build(searches, task);
        strands = bridger.joined();
    };
    if (strands.size() < 2)
        return strands;
    const Vec2 seam = strands.front().nodeAt(seamOf(strands.front(), rules, layer)).at;

    using enum Search::Effort;
    // At the seam if at all possible, and then out of sight. Neighbours come before ties, and
    // straight stretches before bends.
    if (std::ranges::any_of(strands, &Strand::closed)) {
        Bridger bridger(strands, island, rules, layer);
        bridger.build({{Search::AtSeam, Thorough}, {Search::Hidden}}, task);
        // A plain hollow wall needs only its tie.
        if (rules.slicing.infill == Infill::None && std::ranges::all_of(strands, &Strand::closed) &&
            bridger.groupsLieApart({Search::Touching}))
            bridger.build({{Search::Near}, {Search::Tie}}, task);
        else
            bridger.build({{Search::Hidden, Thorough}}, task);
        strands = bridger.joined();
    }
    if (rules.slicing.seam != Seam::Aligned)
        bridge({{Search::Touching, Thorough}});
    attachLoops(strands, seam, rules.width / 3, rules);
    bridge({{Search::Touching},
            {Search::Touching, Straights},
            {Search::Touching, Thorough},
            {Search::Near},
            {Search::Tie},
            {Search::Near, Thorough},
            {Search::Tie, Thorough},
            {Search::Crowded, Thorough}});
    attachLoops(strands, seam, rules.width, rules); // The seam's notch may lie where a fin ends.
    for (const double aslant : {0, 20, -20, 10, -10})
        bridge({{Search::Crossing, Thorough, aslant}});
    return strands;
}

} // namespace corbel
