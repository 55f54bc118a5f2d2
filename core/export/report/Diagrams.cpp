#include "core/export/report/Diagrams.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/document/Chart.h"
#include "core/foundation/document/Svg.h"
#include "core/output/preview/Colours.h"
#include "core/output/preview/Cut.h"
#include "core/output/preview/Places.h"

namespace corbel {
namespace {

using Anchor = Svg::Anchor;

constexpr Vec2 panelSize{324, 290};
constexpr double fullWidth = 1000;

Svg panel(const QString& title)
{
    Svg svg(QSize(static_cast<int>(panelSize.x), static_cast<int>(panelSize.y)), title);
    svg.rectangle({}, panelSize, style::panel);
    svg.text({14, 24}, title, Anchor::Start, style::ink, 14);
    return svg;
}

QString nameOf(Colour colour)
{
    return QString::asprintf("#%02x%02x%02x", colour[0], colour[1], colour[2]);
}

/// Draws a sample of a line with its name, and returns where the next may start.
double addKey(Svg& svg, Vec2 place, const Svg::Pen& pen, const QString& name)
{
    constexpr double letterWidth = 7.5;
    svg.line({place + Vec2{0, -4}, place + Vec2{22, -4}}, pen);
    svg.text(place + Vec2{28, 0}, name);
    return place.x + 46 + letterWidth * static_cast<double>(name.size());
}

/// Of a cut bead's outline.
Polyline flankOf(const Polygon& outline, Side side)
{
    const auto first = outline.begin() + (side == Side::Left ? 0 : pointsPerSide);
    return {first, first + pointsPerSide};
}

/// `stepLabel` words the first step of the scale.
Document::Figure legendOf(const QString& title, double step, const QString& stepLabel, bool corners)
{
    constexpr int swatches = 96;
    constexpr double left = 250;
    constexpr double width = 500;
    Svg svg(QSize(static_cast<int>(fullWidth), 44),
            Tr::tr("The colours of the maps: %1").arg(title));
    for (int i = 0; i < swatches; ++i) {
        // Each reaches under the next, so that no seam shows between them.
        const double start = width * i / swatches;
        svg.rectangle(
            {left + start, 4}, {std::min(2 * width / swatches, width - start), 16},
            nameOf(deviationColour(step * deviationScaleSpan * (i + 0.5) / swatches, step)));
    }
    for (int i = 0; i <= deviationScaleSpan; ++i) {
        const QString value = displayNumber(i * step, 2);
        const QString label = i == 1                    ? stepLabel.arg(value)
                              : i == deviationScaleSpan ? Tr::tr("%1 or more").arg(value)
                                                        : value;
        const double x = left + width * i / deviationScaleSpan;
        svg.line({{x, 20}, {x, 25}}, {style::quiet});
        svg.text({x, 39}, label, Anchor::Middle);
    }
    svg.text({left - 14, 17}, title, Anchor::End, style::ink);
    const auto addPatch = [&](double y, Colour colour, const QString& name) {
        svg.rectangle({left + width + 60, y}, {24, 16}, nameOf(colour));
        svg.text({left + width + 92, y + 13}, name);
    };
    addPatch(4, concreteColour, Tr::tr("Not on a face"));
    if (corners)
        addPatch(26, cornerColour, Tr::tr("Rounded corner"));
    return svg.figure();
}

} // namespace

Document::Figure cutDiagram(const Plan& plan, std::size_t point, Outlet outlet)
{
    const PathPoint& own = plan.points()[point];
    const bool shaped = outlet == Outlet::Shaped;
    const double layerHeight = plan.settings.slicing.layerHeight;
    const double scale = std::min(200 / (3 * layerHeight), (panelSize.x - 28) / (1.9 * own.width));
    const Vec2 origin{panelSize.x / 2, 144 - scale * layerHeight / 2};
    const auto onPaper = [&](Polyline points) {
        // Beads that run out of the picture are cut off at its edge.
        for (Vec2& p : points)
            p = {std::clamp(origin.x + scale * p.x, 0.0, panelSize.x),
                 std::clamp(origin.y - scale * p.y, 34.0, 254.0)};
        return points;
    };

    Svg svg = panel(!plan.nozzle->traits.shapes ? Tr::tr("Bead")
                    : shaped                    ? Tr::tr("Shaped bead")
                                                : Tr::tr("Bead of the fixed outlet"));
    const std::vector<CutBead> beads = cutThrough(plan, point, outlet, 1.4 * own.width, 1);
    for (const CutBead& bead : beads)
        svg.polygon(onPaper(bead.outline()), "#d6d3cc", {style::panel, 1});
    svg.polygon(onPaper(beads.front().outline()), nameOf(concreteColour), {"#8f8b83", 1});

    const Svg::Pen predicted{shaped ? style::shaped : style::fixed, 2.5};
    const Svg::Pen target{style::ink, 1.2, true};
    for (const CutBead& bead : beads) {
        for (const Side side : bothSides) {
            if (shows(bead.faces, side)) {
                svg.line(onPaper(bead.flank(side)), predicted);
                svg.line(onPaper(flankOf(bead.target, side)), target);
            }
        }
    }
    const double baseline = panelSize.y - 14;
    addKey(svg, {addKey(svg, {14, baseline}, target, Tr::tr("Design")), baseline}, predicted,
           Tr::tr("Predicted"));
    constexpr double barLength = 10;
    svg.line({{panelSize.x - 14 - scale * barLength, 28}, {panelSize.x - 14, 28}},
             {style::ink, 1.5});
    svg.text({panelSize.x - 14, 22}, displayLength(barLength, 0), Anchor::End, style::quiet, 12);

    const Deviation deviation = plan.deviation(point, outlet);
    return svg.figure(Tr::tr("%1 mm rms, at most %2 mm")
                          .arg(displayNumber(deviation.rms, 2), displayNumber(deviation.max, 2)));
}

Document::Figure outletDiagram(const Nozzle& nozzle, const Plates& plates)
{
    const OutletShape shape = nozzle.outlet(plates);
    const Vec2 reach = shape.reach();
    const Vec2 frame = reach + Vec2{9, 2};
    const double scale = std::min(151.2 / frame.x, 80 / frame.y);
    const auto onPaper = [&](Vec2 at) {
        return Vec2{panelSize.x / 2, 150} + Vec2{at.x, -at.y} * scale;
    };
    const auto draw = [&](Svg& svg, Polygon outline, const QString& fill, const Svg::Pen& pen) {
        std::ranges::transform(outline, outline.begin(), onPaper);
        svg.polygon(outline, fill, pen);
    };

    Svg svg = panel(Tr::tr("Outlet, from above"));
    svg.rectangle(onPaper({-frame.x, frame.y}), frame * (2 * scale), "#b9c0c7");
    draw(svg, shape.opening, "#ffffff", {});
    for (const OutletShape::Plate& plate : shape.plates)
        draw(svg, plate.outline(frame - Vec2{1, 1}), style::shaped, {"#ffffff", 1});
    for (const OutletShape::Plate& plate : shape.plates) {
        if (plate.back.x != 0) {
            svg.text(onPaper({plate.back.x * (frame.x - 2), plate.edge.y}) + Vec2{0, 4},
                     displayNumber(plates[plate.index] * plateStep, 1),
                     plate.back.x < 0 ? Anchor::Start : Anchor::End, "#ffffff", 12);
        }
    }
    if (!shape.label.isEmpty())
        return svg.figure(shape.label);
    svg.line({onPaper({0, -4}), onPaper({0, 3})}, {style::quiet, 1.5});
    draw(svg, {{-1, 2.5}, {0, 5}, {1, 2.5}}, style::quiet, {});
    svg.text(onPaper({0, frame.y + 2}), Tr::tr("Front: lays the bead's bottom"), Anchor::Middle);
    svg.text(onPaper({0, -frame.y - 3.8}), Tr::tr("Rear: lays its top"), Anchor::Middle);
    return svg.figure(Tr::tr("Each plate's insertion, mm"));
}

Document::Figure placeMap(const Plan& plan, const std::vector<Warning>& warnings)
{
    Box bounds = plan.part->bounds;
    for (const Warning& warning : warnings) {
        for (const Vec3 place : placesOf(warning))
            bounds.add(place);
    }
    const Vec2 size{std::max(bounds.size().x, 1.0), std::max(bounds.size().y, 1.0)};
    const bool crowded = std::ranges::any_of(
        warnings, [](const Warning& warning) { return !warning.otherPlaces.empty(); });
    const double scale = std::min(700 / size.x, (crowded ? 420 : 220) / size.y);
    const double height = std::max(scale * size.y, 30.0) + 70;
    const auto onPaper = [&](Vec2 p) {
        const Vec2 offset = (p - bounds.centre().xy()) * scale;
        return Vec2{fullWidth / 2 + offset.x, height / 2 - 8 - offset.y};
    };

    Svg svg(QSize(static_cast<int>(fullWidth), static_cast<int>(height)),
            Tr::tr("The part from above"));
    const auto addLine = [&](Polyline points, bool closed) {
        std::ranges::transform(points, points.begin(), onPaper);
        points = simplified(points, 0.3, closed);
        if (closed && !points.empty())
            points.push_back(points.front());
        svg.line(points, {"#aaa69e"});
    };
    const Layers& layers = *plan.layers;
    for (std::size_t i = 0; i < layers.size(); i += layers.size() / 6 + 1) {
        for (const Region& island : layers[i].islands) {
            for (const Polygon& outline : island)
                addLine(outline, true);
        }
        for (const Trace& trace : layers[i].traces)
            addLine(trace.points, trace.closed);
    }
    for (const Vec3 corner : {bounds.min, bounds.max}) {
        const Vec2 place = onPaper(corner.xy());
        const bool least = corner == bounds.min;
        svg.text({place.x + (least ? 20 : -20), height - 6},
                 Tr::tr("X %1").arg(displayNumber(corner.x)), least ? Anchor::End : Anchor::Start);
        svg.text({onPaper(bounds.min.xy()).x - 24, place.y + (least ? 10 : -2)},
                 Tr::tr("Y %1").arg(displayNumber(corner.y)), Anchor::End);
    }

    std::vector<Vec2> pins;
    const auto addPin = [&](std::size_t number, Vec2 pin, double radius, int type) {
        pins.push_back(pin);
        svg.dot(pin, radius, style::colourOf(warnings[number].level));
        svg.text(pin + Vec2{0, 0.35 * type}, QString::number(number + 1), Anchor::Middle, "#ffffff",
                 type);
    };
    const auto isTaken = [&](Vec2 pin, double room) {
        return std::ranges::any_of(pins, [&](Vec2 other) { return distance(pin, other) < room; });
    };
    constexpr double large = 11;
    constexpr double small = 7;
    for (std::size_t i = 0; i < warnings.size(); ++i) {
        Vec2 pin = onPaper(warnings[i].place.value().xy());
        while (isTaken(pin, 1.7 * large))
            pin.x += 2;
        addPin(i, pin, large, 13);
    }
    // Where places crowd, one pin stands for its neighbours.
    for (std::size_t i = 0; i < warnings.size(); ++i) {
        for (const Vec3 place : warnings[i].otherPlaces) {
            if (const Vec2 pin = onPaper(place.xy()); !isTaken(pin, 2 * small))
                addPin(i, pin, small, 10);
        }
    }
    return svg.figure();
}

Document::Figure layerChart(const Survey& survey, double tolerance)
{
    using Ink = Chart::Ink;
    constexpr std::size_t mostDots = 60;
    const double end = (survey.layers.empty() ? 1 : survey.layers.back().number) + 0.5;
    Chart chart{.x = {.title = Tr::tr("Layer"), .min = 0.5, .max = end, .wholeNumbers = true},
                .y = {.title = Tr::tr("Deviation by layer"), .unit = Tr::tr("mm rms"), .min = 0}};
    chart.lines.push_back(
        {{{0.5, tolerance}, {end, tolerance}}, Ink::Quiet, Tr::tr("Tolerance"), 1.2, true});
    const auto add = [&](double Survey::Layer::*member, Ink ink, const QString& name) {
        Polyline points;
        for (const Survey::Layer& layer : survey.layers)
            points.push_back({1.0 * layer.number, layer.*member});
        if (points.size() <= mostDots)
            chart.dots.push_back({points, ink});
        chart.lines.push_back({points, ink, name, 2.2});
    };
    if (survey.compares)
        add(&Survey::Layer::fixed, Ink::Orange, Tr::tr("Fixed outlet"));
    add(&Survey::Layer::shaped, Ink::Blue,
        survey.compares ? Tr::tr("Shaped") : Tr::tr("Predicted"));
    return figureOf(chart);
}

Document::Figure deviationLegend(double tolerance)
{
    return legendOf(Tr::tr("Deviation, mm rms"), tolerance, Tr::tr("%1 (tolerance)"), true);
}

Document::Figure roughnessLegend(double layerHeight)
{
    return legendOf(Tr::tr("Expected Rt, steady pump, mm"), roughnessScaleStep(layerHeight), "%1",
                    false);
}

} // namespace corbel
