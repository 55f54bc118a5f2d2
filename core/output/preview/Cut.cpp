#include "core/output/preview/Cut.h"

namespace corbel {
namespace {

/// `stretch` is negative for a bead that runs against the cut's direction of view.
Polygon outlineOf(const Section& section, Vec2 tip, double height, double stretch)
{
    const auto left = sideOf(section, stretch > 0 ? Side::Left : Side::Right);
    const auto right = sideOf(section, stretch > 0 ? Side::Right : Side::Left);
    Polygon outline(sectionPoints);
    for (int k = 0; k < pointsPerSide; ++k) {
        const double down = height * k / (pointsPerSide - 1);
        outline[k] = tip + Vec2{-left[k] * std::abs(stretch), -down};
        outline[sectionPoints - 1 - k] = tip + Vec2{right[k] * std::abs(stretch), -down};
    }
    return outline;
}

} // namespace

Polygon CutBead::outline() const
{
    Polygon points = flanks[0];
    points.insert(points.end(), flanks[1].rbegin(), flanks[1].rend());
    return points;
}

std::vector<CutBead> cutThrough(const Plan& plan, std::size_t point, Outlet outlet, double reach,
                                int layers)
{
    const Toolpath& toolpath = *plan.toolpath;
    const PathPoint& own = toolpath.points[point];
    const Vec2 ahead = directionOf(own.yaw);
    std::vector<CutBead> beads{{outlineOf(plan.bead(point, outlet), {}, own.height, 1),
                                outlineOf(toolpath.targets[point], {}, own.height, 1), own.faces}};

    for (const std::size_t layer : toolpath.layersAround(own.layer, layers)) {
        for (std::size_t i = toolpath.layers[layer].first; i < toolpath.layers[layer].last; ++i) {
            if (!toolpath.beadTo(i))
                continue;
            const PathPoint& from = toolpath.points[i - 1];
            const PathPoint& to = toolpath.points[i];
            const double before = dot((from.position - own.position).xy(), ahead);
            const double after = dot((to.position - own.position).xy(), ahead);
            if ((before > 0) == (after > 0))
                continue;
            const double share = before / (before - after);
            const Vec3 offset = mix(from.position, to.position, share) - own.position;
            const Vec2 tip{-dot(offset.xy(), leftOf(ahead)), offset.z};
            const double stretch =
                distance(from.position.xy(), to.position.xy()) / (after - before);
            constexpr double sameBead = 0.5;
            // A bead that lies along the cut has no section in it.
            constexpr double mostStretch = 2;
            if (std::abs(tip.x) > reach || length(tip) < sameBead ||
                std::abs(stretch) > mostStretch)
                continue;
            const double height = mix(from.height, to.height, share);
            beads.push_back(
                {outlineOf(sectionBetween(plan.bead(i - 1, outlet), plan.bead(i, outlet), share),
                           tip, height, stretch),
                 outlineOf(sectionBetween(toolpath.targets[i - 1], toolpath.targets[i], share), tip,
                           height, stretch),
                 stretch > 0 ? to.faces : mirrored(to.faces)});
        }
    }
    for (CutBead& bead : beads) {
        const Polygon& outline = bead.predicted;
        bead.flanks = {plan.predictor->flank({outline.begin(), outline.begin() + pointsPerSide}),
                       plan.predictor->flank({outline.rbegin(), outline.rbegin() + pointsPerSide})};
    }
    return beads;
}

} // namespace corbel
