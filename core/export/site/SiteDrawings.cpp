#include "core/export/site/SiteDrawings.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/document/Style.h"
#include "core/foundation/document/Svg.h"
#include "core/plan/planner/Plan.h"

#include <map>

namespace corbel {
namespace {

constexpr auto wallFill = "#c9c6bf";

/// Fits the part into a figure, with margins for the dimensions.
class PlanSheet {
public:
    PlanSheet(const Box& bounds, double margin, double mostHeight, const QString& description)
        : m_bounds(bounds), m_margin(margin),
          m_scale(std::min((width - margin - rim) / bounds.size().x,
                           (mostHeight - margin - rim) / std::max(bounds.size().y, 1.0))),
          svg({width, qRound(bounds.size().y * m_scale + margin + rim)}, description)
    {
    }

    Vec2 at(Vec2 point) const
    {
        return {m_margin + (point.x - m_bounds.min.x) * m_scale,
                rim + (m_bounds.max.y - point.y) * m_scale};
    }
    Polyline at(Polyline line) const
    {
        for (Vec2& point : line)
            point = at(point);
        return line;
    }
    double scale() const { return m_scale; }

private:
    static constexpr int width = 1000;
    static constexpr double rim = 55;
    Box m_bounds;
    double m_margin;
    double m_scale;

public:
    Svg svg;
};

/// Where the most walls stand apart: through the doors and the windows.
const Layer& layerToDraw(const Plan& plan)
{
    const Layers& layers = *plan.layers;
    const auto lower = std::span(layers).first((layers.size() * 2 + 2) / 3);
    return *std::ranges::max_element(
        lower, {}, [](const Layer& layer) { return layer.islands.size() + layer.traces.size(); });
}

void drawWalls(const Layer& layer, const QString& fill, const Svg::Pen& pen, PlanSheet& sheet)
{
    Region all;
    for (const Region& island : layer.islands)
        all.insert(all.end(), island.begin(), island.end());
    std::ranges::sort(all, std::greater(),
                      [](const Polygon& polygon) { return std::abs(areaOf(polygon)); });
    for (const Polygon& polygon : all)
        sheet.svg.polygon(sheet.at(polygon),
                          fill == "none" || areaOf(polygon) > 0 ? fill : "#ffffff", pen);
    for (const Trace& trace : layer.traces) {
        Polyline line = sheet.at(trace.points);
        line.resize(line.size() + (trace.closed ? 1 : 0), line.front());
        sheet.svg.line(line, {pen.colour, 3});
    }
}

/// The X, or else the Y, of the part's ends and of the longest faces that are square to that axis.
/// No two are nearer than `least`.
std::vector<double> stationsOf(const Plan& plan, double Vec2::*axis, double least)
{
    constexpr double shortestFace = 700; // mm
    std::map<double, double> lengths;
    for (const Region& island : plan.layers->front().islands) {
        for (const Polygon& polygon : island) {
            for (std::size_t i = 0; i < polygon.size(); ++i) {
                const Vec2 side = polygon[(i + 1) % polygon.size()] - polygon[i];
                if (std::abs(side.*axis) < 0.5 && length(side) > shortestFace)
                    lengths[std::round(polygon[i].*axis)] += length(side);
            }
        }
    }
    std::vector<std::pair<double, double>> faces(lengths.begin(), lengths.end());
    std::ranges::stable_sort(faces, std::greater(), &std::pair<double, double>::second);
    std::vector stations{plan.part->bounds.min.xy().*axis, plan.part->bounds.max.xy().*axis};
    for (const auto& face : faces) {
        if (std::ranges::none_of(
                stations, [&](double other) { return std::abs(other - face.first) < least; }))
            stations.push_back(face.first);
    }
    std::ranges::sort(stations);
    return stations;
}

/// Each station's distance from the origin, and the whole size. Labels that would meet are
/// staggered.
void drawDimensions(const Plan& plan, PlanSheet& sheet)
{
    constexpr int type = 15;
    const Svg::Pen thin{style::quiet, 0.7};
    const Box& bounds = plan.part->bounds;
    const Vec2 corner = sheet.at(bounds.min.xy());
    const Vec2 opposite = sheet.at(bounds.max.xy());
    Svg& svg = sheet.svg;
    std::array<double, 3> rowEnds{-infinity, -infinity, -infinity};
    for (const double x : stationsOf(plan, &Vec2::x, 7 / sheet.scale())) {
        const double place = sheet.at(Vec2{x, 0}).x;
        const auto row = std::ranges::find_if(rowEnds, [&](double end) { return end < place; });
        if (row == rowEnds.end())
            continue;
        *row = place + 56;
        const double y = corner.y + 66 - 18.0 * static_cast<double>(row - rowEnds.begin());
        svg.line({{place, corner.y + 5}, {place, y + 3}}, thin);
        svg.text({place + 3, y}, displayNumber(x), Svg::Anchor::Start, style::ink, type);
    }
    double last = infinity;
    for (const double y : stationsOf(plan, &Vec2::y, 7 / sheet.scale())) {
        const double place = sheet.at(Vec2{0, y}).y;
        last = std::min(place, last - type - 1);
        svg.line({{corner.x - 5, place}, {corner.x - 20, place}, {corner.x - 32, last}}, thin);
        svg.text({corner.x - 35, last + 5}, displayNumber(y), Svg::Anchor::End, style::ink, type);
    }
    const double above = opposite.y - 16;
    svg.line(
        {{corner.x, above + 8}, {corner.x, above}, {opposite.x, above}, {opposite.x, above + 8}},
        thin);
    svg.text({(corner.x + opposite.x) / 2, above - 6},
             Tr::tr("%1 × %2 mm in all")
                 .arg(displayNumber(bounds.size().x), displayNumber(bounds.size().y)),
             Svg::Anchor::Middle, style::ink, type);

    const Vec2 origin{14, corner.y + 92};
    const Svg::Pen axes{style::shaped, 2};
    svg.line({origin + Vec2{0, -44}, origin, origin + Vec2{44, 0}}, axes);
    svg.dot(origin, 5, style::shaped);
    svg.text(origin + Vec2{0, -50}, Tr::tr("Y"), Svg::Anchor::Middle, style::shaped, type);
    svg.text(origin + Vec2{50, 5}, Tr::tr("X"), Svg::Anchor::Start, style::shaped, type);
    svg.text(origin + Vec2{90, 5}, Tr::tr("The printer's origin. Its distance is not to scale."),
             Svg::Anchor::Start, style::shaped, type);
}

} // namespace

Document::Figure settingOutPlan(const Plan& plan)
{
    PlanSheet sheet(plan.part->bounds, 105, 900, Tr::tr("The walls from above"));
    const Layer& cut = layerToDraw(plan);
    drawWalls(plan.layers->front(), style::panel, {style::quiet, 0.7}, sheet);
    drawWalls(cut, wallFill, {style::ink, 1.2}, sheet);
    const std::vector<Lintel>& lintels = plan.fittings.lintels;
    for (const Lintel& lintel : lintels) {
        for (const Polygon& outline : lintel.outline)
            sheet.svg.polygon(sheet.at(outline), "none", {style::fixed, 1.4, true});
    }
    for (std::size_t k = 0; k < lintels.size(); ++k) {
        // Beside the wall, towards the middle of the building.
        const Vec3 size = boundsOf(lintels[k].outline).size();
        const Vec2 across = size.x > size.y ? Vec2{0, 1} : Vec2{1, 0};
        const double side =
            dot(plan.part->bounds.centre().xy() - lintels[k].middle, across) > 0 ? 1 : -1;
        const Vec2 place =
            lintels[k].middle +
            across * (side * (lintels[k].width / 2 + (across.x > 0 ? 22 : 14) / sheet.scale()));
        sheet.svg.text(sheet.at(place) + Vec2{0, 6}, lintelMark(k), Svg::Anchor::Middle,
                       style::fixed, 16);
    }
    drawDimensions(plan, sheet);
    return sheet.svg.figure(Tr::tr("Cut at %1 above the slab. The figures are the X and Y of the "
                                   "faces from the printer's origin, in mm. Lintels are dashed.")
                                .arg(displayLength(cut.top, 0)));
}

Document::Figure zonePlan(const Plan& plan)
{
    constexpr std::array fills{"#9ec5e8", "#f2cf8d", "#a9d4a5", "#d5b3dc"};
    PlanSheet sheet(plan.part->bounds, 40, 700, Tr::tr("Zones"));
    const Zones& zones = plan.fittings.zones;
    for (std::size_t k = 0; k < zones.areas.size(); ++k)
        drawWalls({.islands = {zones.areas[k]}, .traces = {}}, fills[k % fills.size()],
                  {style::ink, 0.8}, sheet);
    for (std::size_t k = 0; k < zones.areas.size(); ++k) {
        const Vec2 place{40 + 110.0 * static_cast<double>(k % 8), k < 8 ? 16.0 : 38.0};
        sheet.svg.dot(place, 8, fills[k % fills.size()]);
        sheet.svg.text(place + Vec2{14, 6}, Tr::tr("Zone %1").arg(k + 1), Svg::Anchor::Start,
                       style::ink, 16);
    }
    for (const Lintel& lintel : plan.fittings.lintels) {
        for (const Polygon& outline : lintel.outline)
            sheet.svg.polygon(sheet.at(outline), "none", {style::fixed, 1.4, true});
    }
    for (std::size_t k = 0; k < zones.joints.size(); ++k) {
        const Vec2 place = sheet.at(zones.joints[k].middle());
        sheet.svg.polygon(sheet.at(zones.joints[k].gap), style::shaped, {style::shaped, 3});
        sheet.svg.text(place + Vec2{14, -16}, jointMark(k), Svg::Anchor::Start, style::shaped, 16);
    }
    return sheet.svg.figure(Tr::tr("The zones, and the upright joints between them."));
}

Document::Figure tiePlan(const Plan& plan, const TieCourse& course)
{
    PlanSheet sheet(plan.part->bounds, 40, 700, Tr::tr("Ties"));
    const auto [first, last] = plan.toolpath->layers[course.layer - 1];
    Polyline bead;
    for (std::size_t i = first; i < last; ++i) {
        bead.push_back(sheet.at(plan.points()[i].position.xy()));
        if (i + 1 == last || !plan.toolpath->laysTo(i + 1))
            sheet.svg.line(simplified(std::exchange(bead, {}), 0.2, false),
                           {wallFill, std::max(plan.points()[i].width * sheet.scale(), 1.0)});
    }
    for (const auto& [from, to] : course.ties)
        sheet.svg.line({sheet.at(from), sheet.at(to)}, {style::shaped, 2.2});
    return sheet.svg.figure(Tr::tr("The beads of layer %1, and the ties on it.").arg(course.layer));
}

} // namespace corbel
