#include "core/foundation/geometry/MedialAxis.h"

#include "core/foundation/geometry/Clipping.h"
#include "core/foundation/geometry/Crossings.h"
#include "core/foundation/geometry/LineIndex.h"

#include <boost/polygon/voronoi.hpp>

namespace corbel {
namespace {

using Diagram = boost::polygon::voronoi_diagram<double>;

constexpr double gridPerMm = 1000;
constexpr double centralCosine = std::numbers::sqrt2 / 2;

/// An edge of the region, or a corner if both ends are the same.
struct Site {
    Vec2 from;
    Vec2 to;
    bool reflex = false; ///< Of a corner: it points into the region.

    bool isCorner() const { return from == to; }
    Vec2 nearestTo(Vec2 point) const { return mix(from, to, nearestShare(from, to, point)); }
    bool faces(Vec2 point) const
    {
        return isCorner() ? reflex : cross(to - from, point - from) > 0;
    }
};

/// An edge with the points before and after it.
using Stretch = std::array<Vec2, 4>;

/// Boost's builder takes whole numbers, and segments that meet only at their ends.
Region snapped(Region region)
{
    constexpr int mostTries = 4;
    for (int tries = 0; tries < mostTries; ++tries) {
        for (Polygon& polygon : region) {
            for (Vec2& point : polygon)
                point = Vec2{std::rint(point.x * gridPerMm), std::rint(point.y * gridPerMm)} *
                        (1 / gridPerMm);
        }
        region = simplified(region, 1 / gridPerMm);
        if (!crossesItself(region))
            return region;
        region = inset(region, 0.01 * (tries + 1));
    }
    return {};
}

Site siteOf(const Diagram::cell_type& cell, const std::vector<Stretch>& stretches)
{
    const Stretch& points = stretches[cell.source_index()];
    if (cell.contains_segment())
        return {points[1], points[2]};
    const int at =
        cell.source_category() == boost::polygon::SOURCE_CATEGORY_SEGMENT_START_POINT ? 1 : 2;
    return {points[at], points[at],
            cross(points[at] - points[at - 1], points[at + 1] - points[at]) < 0};
}

/// Lifts a point of a chord onto the parabola that lies midway between a corner and an edge.
Vec2 ontoParabola(Vec2 point, Vec2 corner, const Site& edge)
{
    const Vec2 along = normalized(edge.to - edge.from);
    const double depth = cross(along, corner - edge.from);
    if (depth < 1e-3)
        return point;
    const double aside = dot(point - corner, along);
    return corner + along * aside + leftOf(along) * ((aside * aside - depth * depth) / (2 * depth));
}

class AxisBuilder {
public:
    explicit AxisBuilder(double step) : m_step(step) {}

    void add(const Diagram::edge_type& edge, const Site& a, const Site& b)
    {
        const Vec2 from = placeOf(*edge.vertex0());
        const Vec2 to = placeOf(*edge.vertex1());
        const auto pointAt = [&](double share) {
            const Vec2 point = mix(from, to, share);
            if (!edge.is_curved())
                return point;
            return a.isCorner() ? ontoParabola(point, a.from, b) : ontoParabola(point, b.from, a);
        };
        if (!a.faces(mix(from, to, 0.5)) || !b.faces(mix(from, to, 0.5)))
            return;

        // The spokes into the bends of a smooth outline are many, and need no detail.
        const auto isCentral = [&](Vec2 p) {
            return dot(normalized(a.nearestTo(p) - p), normalized(b.nearestTo(p) - p)) <
                   -centralCosine;
        };
        const bool spoke = !a.isCorner() && !b.isCorner() && !isCentral(pointAt(0.5));
        const int pieces = spoke ? 1 : static_cast<int>(distance(from, to) / m_step) + 1;
        std::uint32_t last = numberOf(*edge.vertex0(), a);
        for (int i = 1; i <= pieces; ++i) {
            const std::uint32_t next =
                i == pieces ? numberOf(*edge.vertex1(), a) : addPoint(pointAt(1.0 * i / pieces), a);
            m_axis.edges.push_back({last, next, isCentral(pointAt((i - 0.5) / pieces))});
            last = next;
        }
    }

    MedialAxis take() { return std::move(m_axis); }

private:
    static Vec2 placeOf(const Diagram::vertex_type& vertex)
    {
        return Vec2{vertex.x(), vertex.y()} * (1 / gridPerMm);
    }

    std::uint32_t addPoint(Vec2 at, const Site& site)
    {
        m_axis.points.push_back({at, distance(at, site.nearestTo(at))});
        return static_cast<std::uint32_t>(m_axis.points.size() - 1);
    }

    /// A vertex's colour holds its number plus one.
    std::uint32_t numberOf(const Diagram::vertex_type& vertex, const Site& site)
    {
        if (vertex.color() == 0)
            vertex.color(addPoint(placeOf(vertex), site) + 1);
        return static_cast<std::uint32_t>(vertex.color() - 1);
    }

    double m_step;
    MedialAxis m_axis;
};

/// The circle that touches a polygon of a band at `point`, if it also touches the other polygon,
/// about opposite.
std::optional<AxisPoint> circleAcross(const LineIndex& band, std::uint32_t polygon, Vec2 point,
                                      Vec2 inwards, double reach)
{
    constexpr double slack = 0.01;   // mm
    constexpr double ownSlack = 0.5; // The circle cuts the next edge where the polygon bends.
    const auto hit = band.cast(point, inwards, reach);
    const double cosine = hit ? std::abs(cross(inwards, hit->direction())) : 0;
    if (cosine < centralCosine || hit->segment.line == polygon)
        return {};
    double radius = hit->distance * cosine / (1 + cosine);
    const auto nearer = band.nearest(point + inwards * radius, radius - slack);
    if (nearer && nearer->segment.line != polygon) {
        const Vec2 chord = nearer->point() - point;
        radius = dot(chord, chord) / (2 * dot(chord, inwards));
    } else if (nearer && nearer->distance < radius - ownSlack) {
        return {};
    }
    return AxisPoint{point + inwards * radius, radius};
}

/// A smooth band between an outline and one hole, as the wall of a house or a vase is, needs no
/// Voronoi diagram, which is slowest where faces are parallel. Gives nothing for any other region.
std::optional<MedialAxis> axisOfBand(const Region& region, double step)
{
    constexpr std::size_t fewPoints = 32;
    if (region.size() != 2 || region.front().size() < fewPoints)
        return {};
    const LineIndex band(region);
    const double reach = 4 * areaOf(region) / lengthOf(region.front(), true);

    MedialAxis axis;
    for (const std::uint32_t side : {1, 0}) {
        // The hole is only checked, for fins.
        axis.points.clear();
        const Polygon& polygon = region[side];
        for (std::size_t i = 0, before = polygon.size() - 1; i < polygon.size(); before = i++) {
            const Vec2 edge = polygon[i] - polygon[before];
            const int pieces = side == 1 ? 1 : static_cast<int>(length(edge) / step) + 1;
            for (int k = 0; k < pieces; ++k) {
                const auto circle =
                    circleAcross(band, side, polygon[before] + edge * ((k + 0.5) / pieces),
                                 leftOf(normalized(edge)), reach);
                if (!circle)
                    return {};
                axis.points.push_back(*circle);
            }
        }
    }
    const auto count = static_cast<std::uint32_t>(axis.points.size());
    for (std::uint32_t i = 0, before = count - 1; i < count; before = i++) {
        if (distance(axis.points[before].at, axis.points[i].at) > 2 * step)
            return {};
        axis.edges.push_back({before, i, true});
    }
    return axis;
}

} // namespace

MedialAxis medialAxisOf(const Region& region, double step)
{
    if (std::optional<MedialAxis> axis = axisOfBand(region, step))
        return std::move(*axis);

    const auto whole = [](double mm) { return static_cast<int>(std::lrint(mm * gridPerMm)); };
    std::vector<Stretch> stretches;
    boost::polygon::default_voronoi_builder builder;
    for (const Polygon& polygon : snapped(region)) {
        const std::size_t count = polygon.size();
        for (std::size_t i = 0; i < count; ++i) {
            const Vec2 from = polygon[(i + 1) % count];
            const Vec2 to = polygon[(i + 2) % count];
            stretches.push_back({polygon[i], from, to, polygon[(i + 3) % count]});
            builder.insert_segment(whole(from.x), whole(from.y), whole(to.x), whole(to.y));
        }
    }
    Diagram diagram;
    builder.construct(&diagram);

    AxisBuilder axis(step);
    for (const Diagram::edge_type& edge : diagram.edges()) {
        if (edge.is_primary() && edge.is_finite() && &edge < edge.twin())
            axis.add(edge, siteOf(*edge.cell(), stretches),
                     siteOf(*edge.twin()->cell(), stretches));
    }
    return axis.take();
}

} // namespace corbel
