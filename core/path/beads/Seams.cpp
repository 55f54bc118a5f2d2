#include "core/path/beads/Seams.h"

namespace corbel {

Nearest nearestSpot(const Strand& strand, Vec2 point, Among among)
{
    const auto allowed = [&](const Node& node) {
        return node.isBead() && (among == Among::Beads || !node.isSeen());
    };
    double spot = 0;
    double least = infinity;
    for (std::size_t i = 0; i < strand.segmentCount(); ++i) {
        const Node& a = strand.nodes[i];
        const Node& b = strand.after(i);
        if (!allowed(a) || !allowed(b))
            continue;
        const double share = nearestShare(a.at, b.at, point);
        const Vec2 away = mix(a.at, b.at, share) - point;
        if (dot(away, away) < least) {
            least = dot(away, away);
            spot = static_cast<double>(i) + share;
        }
    }
    return {spot, std::sqrt(least)};
}

double alignedSeam(const Strand& strand, Vec2 centre)
{
    double spot = 0;
    double best = -infinity;
    for (std::size_t i = 0; i < strand.segmentCount(); ++i) {
        const Vec2 a = strand.nodes[i].at - centre;
        const Vec2 b = strand.after(i).at - centre;
        const double share = a.y * b.y < 0 ? a.y / (a.y - b.y) : 0;
        const Vec2 point = mix(a, b, share);
        if (point.x - std::abs(point.y) > best && strand.nodes[i].isBead()) {
            best = point.x - std::abs(point.y);
            spot = static_cast<double>(i) + share;
        }
    }
    return spot;
}

double seamOf(const Strand& strand, const PathRules& rules, int layer)
{
    const SlicingSettings& slicing = rules.slicing;
    if (slicing.seam == Seam::Placed)
        return nearestSpot(strand, rules.centre + Vec2{slicing.seamX, slicing.seamY}).spot;
    if (slicing.seam == Seam::Aligned && strand.groove)
        return nearestSpot(strand, *strand.groove).spot;
    const double aligned = alignedSeam(strand, rules.centre);
    if (slicing.seam == Seam::Aligned)
        return aligned;

    // Steps of the golden section keep each seam far from all recent ones.
    const Ruler ruler(strand);
    const Node node =
        ruler.nodeAt(ruler.lengthTo(aligned) + layer * std::numbers::phi * ruler.length());
    return nearestSpot(strand, node.at).spot;
}

} // namespace corbel
