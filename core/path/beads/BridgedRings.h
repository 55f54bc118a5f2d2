#pragma once

#include "core/path/toolpath/PathRules.h"
#include "core/path/toolpath/Strand.h"

namespace corbel {

/// An island's strands with the bridges that have been built between them, and the ways that lead
/// over those.
class BridgedRings {
public:
    /// The stretch of a ring that a bridge replaces.
    struct Gap {
        std::size_t ring = 0;
        double middle = 0; ///< Along the ring, mm.
        double corner = 0; ///< From the middle to where each link turns off,
        double end = 0;    ///< and to where it starts to turn.
    };

    struct GapRules {
        bool besideSeen = false; ///< The bridge leads to a seen bead that touches this one.
        bool mayCutLink = false;
        double mostBend = 0; ///< Of the ring within the gap, degrees.
    };

    /// The arguments must outlive it.
    BridgedRings(const std::vector<Strand>& strands, const Region& island, const PathRules& rules);

    const Ruler& rulerOf(std::size_t ring) const { return m_rulers[ring]; }

    /// Nothing if the ring has no room for one there.
    std::optional<Gap> gapAt(std::size_t ring, double along, GapRules rules) const;

    /// Builds nothing, and is false, if a link would stand out of the island.
    bool bridge(const Gap& near, const Gap& far);

    /// All that is joined to a ring as one strand. `open` is the one of them that is not closed.
    Strand walkFrom(std::size_t ring, std::optional<std::size_t> open) const;

private:
    // Bridge n has the gaps 2n and 2n + 1, and gap g the ends 2g, which comes first along the ring,
    // and 2g + 1.
    double lengthTo(std::size_t end) const;
    std::size_t nextEnd(std::size_t end) const;
    std::size_t partnerOf(std::size_t end) const;
    std::vector<Node> arcFrom(std::size_t end) const;
    std::vector<Node> linkFrom(std::size_t end) const;
    bool standsOut(const std::vector<Node>& link) const;

    const std::vector<Strand>& m_strands;
    const Region& m_island;
    const PathRules& m_rules;
    double m_radius; ///< Of the links' bends.
    std::vector<Ruler> m_rulers;
    std::vector<Gap> m_gaps;
    std::vector<std::vector<std::size_t>> m_gapsOf; ///< For each ring.
};

} // namespace corbel
