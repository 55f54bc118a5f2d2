#include "core/path/beads/Notches.h"

namespace corbel {

Polyline notchesIn(const Region& island, const std::vector<Strand>& strands)
{
    // In mm. A face is bare if it is further than `deepest` from every bead.
    constexpr double deepest = 13;
    constexpr double longest = 16;
    constexpr double step = 4;
    constexpr double widestHalf = 40;

    const LineIndex index = indexOf(strands);
    const auto isCovered = [&](Vec2 place) {
        return index.anyNear(place, deepest + widestHalf, [&](const LineIndex::Segment& segment) {
            const double share = nearestShare(segment.from, segment.to, place);
            const Node node = strands[segment.line].nodeAt(segment.start + share);
            return distance(node.at, place) < node.width / 2 + deepest;
        });
    };
    Polyline notches;
    for (const Polygon& polygon : island) {
        Strand face{{}, true};
        for (const Vec2 point : polygon)
            face.nodes.push_back({point});
        const Ruler ruler(face);
        double bare = 0;
        for (int k = 0; k * step < ruler.length() + step; ++k) {
            if (k * step < ruler.length() && !isCovered(ruler.nodeAt(k * step).at))
                bare += step;
            else if (const double length = std::exchange(bare, 0); length > longest)
                notches.push_back(ruler.nodeAt(k * step - length / 2).at);
        }
    }
    return notches;
}

} // namespace corbel
