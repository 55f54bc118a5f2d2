#pragma once

#include "core/path/toolpath/PathRules.h"
#include "core/path/toolpath/Strand.h"

namespace corbel {

/// A strand of an island, before it is smoothed.
struct Course {
    int depth = 0;     ///< How many beads lie between it and the surface.
    bool ring = false; ///< It runs round the concrete within it; else it is a centre line.
    bool pair = false; ///< A centre line that is laid out and back.
};

/// Fits an island's rings to the room that they have.
class WidthFitter {
public:
    /// There is a course for each strand.
    WidthFitter(std::vector<Strand> strands, std::vector<Course> courses, const PathRules& rules);

    /// The ring, narrowed where it would overlap its neighbour and, if `fillGaps`, widened where it
    /// would leave a gap too narrow for more beads. Its outer edge stays where it is.
    Strand fitted(std::size_t ring, bool fillGaps, double leastWidth) const;

private:
    double gapAt(Vec2 point, Vec2 inwards, int depth) const;

    std::vector<Strand> m_strands;
    std::vector<Course> m_courses;
    const PathRules& m_rules;
    LineIndex m_index;
};

/// Links, corners and junctions lay some mortar twice. Narrows an island's hidden beads so that all
/// its beads hold no more than `area`. If they hold less than `leastArea`, widens them a little,
/// and then the seen ones inwards.
void balanceWidths(std::vector<Strand>& strands, double area, double leastArea,
                   const PathRules& rules);

} // namespace corbel
