#include "core/output/preview/LayerMarks.h"

namespace corbel {

LayerMarks marksOf(const Plan& plan, PointRange points)
{
    LayerMarks marks;
    for (std::size_t i = points.first; i < points.last; ++i) {
        if (!plan.toolpath->laysTo(i))
            marks.starts.push_back(plan.points()[i].position);
    }
    marks.travels = travelsTo(plan, points);
    const auto spanFrom = [&](std::size_t point) {
        return std::ranges::lower_bound(plan.onAir, point, {}, &AirSpan::point);
    };
    marks.onAir.assign(spanFrom(points.first), spanFrom(points.last));
    return marks;
}

Ways travelsTo(const Plan& plan, PointRange points)
{
    Ways ways;
    for (const Operation& operation : plan.operations) {
        if (operation.kind != Operation::Kind::Travel || operation.points.first < points.first ||
            operation.points.first >= points.last)
            continue;
        std::vector<Vec3>& way = ways.emplace_back();
        for (const Waypoint& corner : operation.way)
            way.push_back(corner.position);
    }
    return ways;
}

Mesh stripsOver(const Plan& plan, const std::vector<AirSpan>& spans)
{
    constexpr Vec3 lift{0, 0, 0.5}; // mm
    Mesh strips;
    for (const AirSpan& span : spans) {
        const std::vector<Vec3>& way = span.way;
        const double halfWidth = plan.points()[span.point].width / 2;
        for (std::size_t i = 0; i < way.size(); ++i) {
            const Vec3 along = way[std::min(i + 1, way.size() - 1)] - way[i > 0 ? i - 1 : 0];
            const Vec3 left = atHeight(leftOf(normalized(along.xy())) * halfWidth, 0);
            const auto next = static_cast<std::uint32_t>(strips.vertices.size());
            strips.vertices.push_back(way[i] + lift + left);
            strips.vertices.push_back(way[i] + lift - left);
            if (i > 0) {
                strips.triangles.push_back({next - 2, next - 1, next + 1});
                strips.triangles.push_back({next - 2, next + 1, next});
            }
        }
    }
    return strips;
}

} // namespace corbel
