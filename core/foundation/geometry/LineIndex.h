#pragma once

#include "core/foundation/geometry/Grid.h"
#include "core/foundation/geometry/Polygon.h"

#include <optional>

namespace corbel {

/// Answers questions about a set of lines in plan view without looking at all their segments.
class LineIndex {
public:
    struct Segment {
        Vec2 from;
        Vec2 to;
        std::uint32_t line = 0;  ///< The caller's numbers: of the line,
        std::uint32_t start = 0; ///< and of the point in it at which the segment starts.
    };

    struct Hit {
        Segment segment;
        double share = 0; ///< Of the way along the segment.
        double distance = 0;

        Vec2 point() const { return mix(segment.from, segment.to, share); }
        Vec2 direction() const { return normalized(segment.to - segment.from); }
    };

    explicit LineIndex(std::vector<Segment> segments, double cellsPerSegment = 2);
    explicit LineIndex(const Region& region);

    std::optional<Hit> nearest(Vec2 point, double reach) const;

    /// Whether `accept` takes any of the segments that may lie within `reach`.
    template <typename Accept>
    bool anyNear(Vec2 point, double reach, Accept accept) const
    {
        bool found = false;
        m_grid.forEachNear(point - Vec2{reach, reach}, point + Vec2{reach, reach},
                           [&](auto i) { found = found || accept(m_segments[i]); });
        return found;
    }

    /// The first segment that a ray meets, but for one that it starts on. `direction` is a unit
    /// vector.
    std::optional<Hit> cast(Vec2 from, Vec2 direction, double reach) const;

    /// For closed lines: how often they wind counter-clockwise round `point`.
    int winding(Vec2 point) const;
    bool contains(Vec2 point) const { return winding(point) > 0; }

private:
    std::vector<Segment> m_segments;
    Grid m_grid;
};

} // namespace corbel
