#include "core/model/placement/FloorPlan.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/foundation/geometry/LineIndex.h"
#include "core/foundation/geometry/Shadow.h"
#include "core/foundation/geometry/Triangulation.h"
#include "core/foundation/settings/Entries.h"
#include "core/model/import/Transform.h"
#include "core/model/placement/WallNetwork.h"

#include <QRegularExpression>

namespace corbel {
namespace {

struct WallLayer {
    const DrawnLines* drawn = nullptr;
    double thickness = 0;
    double height = 0;
};

QStringList layerNamesOf(const Model& drawing)
{
    QStringList names;
    for (const DrawnLines& drawn : drawing.lines)
        names << drawn.layer;
    return names;
}

std::vector<WallLayer> usualWallLayers(const Model& drawing, const ModelSettings& settings)
{
    static const QRegularExpression wall(
        R"(wall|wand|wänd|\bmur|pared|parete|partition|墙|壁|^(outer|inner|exterior|interior)$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression lettering(
        R"((\b|_)(dim|anno|text|hatch|patt|iden|grid|defpoints|bema|schraff))",
        QRegularExpression::CaseInsensitiveOption);
    QStringList names = layerNamesOf(drawing);
    names.removeIf([](const QString& name) { return name.contains(lettering); });
    if (const QStringList named = names.filter(wall); !named.isEmpty())
        names = named;
    std::vector<WallLayer> layers;
    for (const DrawnLines& drawn : drawing.lines) {
        if (names.isEmpty() || names.contains(drawn.layer))
            layers.push_back({&drawn, settings.wallThickness, settings.thickness});
    }
    return layers;
}

WallLayer wallLayerIn(const QString& entry, const Model& drawing, const ModelSettings& settings)
{
    const auto [name, sizes] = namedValueOf(entry);
    const auto drawn = std::ranges::find(drawing.lines, name.toUpper(), &DrawnLines::layer);
    if (drawn == drawing.lines.end()) {
        throw InputError(
            Tr::tr("%1 has no lines on a layer \"%2\". Set model.wall_layers to some of: %3.")
                .arg(drawing.name, name.left(80), layerNamesOf(drawing).mid(0, 30).join(", ")));
    }
    const std::optional<std::vector<double>> n = parseNumbers(sizes);
    if (!n || n->size() > 2 || (!n->empty() && (n->front() < 10 || n->front() > 2000)) ||
        (n->size() == 2 && (n->back() < 1 || n->back() > 100000))) {
        throw InputError(Tr::tr("model.wall_layers cannot have \"%1\". After the layer and a "
                                "colon, give a thickness from 10 to 2000 mm, and then a height if "
                                "you like, as in \"Outer: 300 2700\".")
                             .arg(entry.left(80)));
    }
    return {&*drawn, n->empty() ? settings.wallThickness : n->front(),
            n->size() == 2 ? n->back() : settings.thickness};
}

/// The highest first.
std::vector<WallLayer> wallLayersOf(const Model& drawing, const ModelSettings& settings)
{
    if (drawing.lines.empty()) {
        throw InputError(Tr::tr("%1 has no thin lines to take for the middles of walls. To print "
                                "what it fills, read it as outlines (model.lines=outlines).")
                             .arg(drawing.name));
    }
    std::vector<WallLayer> layers;
    for (const QString& entry : entriesOf(settings.wallLayers))
        layers.push_back(wallLayerIn(entry, drawing, settings));
    if (layers.empty())
        layers = usualWallLayers(drawing, settings);
    std::ranges::stable_sort(layers, std::greater(), &WallLayer::height);
    return layers;
}

void addPrisms(const Region& area, double bottom, double top, Vec2 origin, Mesh& mesh)
{
    constexpr double slack = 0.05; // mm
    for (const Region& island : islandsOf(area)) {
        appendTransformed(mesh, extruded(simplified(island, slack), top - bottom),
                          Transform{.origin = atHeight(origin, bottom)});
    }
}

QString doorsNote(std::size_t doors)
{
    return Tr::tr("Gaps that are taken for doors: %1 (model.door_head).").arg(doors);
}

Warning floorPlanNote(const Model& drawing, const std::vector<WallLayer>& layers, std::size_t doors)
{
    QStringList taken;
    QStringList others = layerNamesOf(drawing);
    for (const WallLayer& layer : layers) {
        others.removeAll(layer.drawn->layer);
        taken << Tr::tr("\"%1\", %2 mm thick and %3 mm high")
                     .arg(layer.drawn->layer, displayNumber(layer.thickness),
                          displayNumber(layer.height));
    }
    QStringList words{
        Tr::tr("Lines are read as the middles of walls, on these layers of the drawing: %1.")
            .arg(taken.mid(0, 8).join("; "))};
    if (!others.isEmpty())
        words << Tr::tr("Left out: %1 (model.wall_layers).").arg(displayFirstFew(others));
    if (doors > 0)
        words << doorsNote(doors);
    return {"walls_from_lines", words.join(u' '), Warning::Level::Note};
}

/// From each wall's end to the end that faces it, or to a cross wall.
Region doorsBetween(const Region& walls)
{
    constexpr double thickest = 600; // mm
    const LineIndex faces(walls);
    Region doors;
    for (const Polygon& outline : walls) {
        for (std::size_t i = 0; i < outline.size(); ++i) {
            const auto corner = [&](std::size_t k) { return outline[(i + k) % outline.size()]; };
            const Vec2 from = corner(1);
            const Vec2 to = corner(2);
            const Vec2 ahead = -leftOf(normalized(to - from));
            const double thickness = distance(from, to);
            if (thickness > thickest || dot(from - corner(0), ahead) < thickness / 4 ||
                dot(normalized(from - corner(0)), ahead) < 0.9 ||
                dot(normalized(to - corner(3)), ahead) < 0.9)
                continue;
            const auto hit = faces.cast(mix(from, to, 0.5) + ahead, ahead, widestDoor);
            if (!hit || hit->distance < narrowestDoor)
                continue;
            const bool isEnd = distance(hit->segment.from, hit->segment.to) < 1.5 * thickness;
            const Vec2 reach = ahead * (hit->distance + 2);
            if (isEnd || hit->distance <= widestDoorBeforeWall)
                doors.push_back({to - ahead, from - ahead, from + reach, to + reach});
        }
    }
    return filled(doors, FillRule::NonZero);
}

} // namespace

void addDoorHeads(Part& part, double head)
{
    const Box bounds = boundsOf(part.solids);
    if (part.solids.empty() || head <= 0 || head >= bounds.max.z ||
        length(bounds.size()) > clippingRange)
        return;
    const Vec2 origin = bounds.centre().xy();
    const Region doors = doorsBetween(simplified(shadowOf(part.solids, -origin), 0.5));
    addPrisms(doors, head, bounds.max.z, origin, part.solids);
    if (!doors.empty())
        part.warnings.push_back({"doors_from_gaps", doorsNote(doors.size()), Warning::Level::Note});
}

Box wallLineBounds(const Model& drawing, const ModelSettings& settings)
{
    Box bounds;
    for (const WallLayer& layer : wallLayersOf(drawing, settings)) {
        for (const Polyline& line : layer.drawn->lines) {
            for (const Vec2 point : line)
                bounds.add(atHeight(point, 0));
        }
    }
    return bounds;
}

Model wallsOf(const Model& drawing, const ModelSettings& settings, double scale)
{
    constexpr std::size_t mostLines = 20'000;
    constexpr double chordError = 0.5; // mm
    const std::vector<WallLayer> layers = wallLayersOf(drawing, settings);
    const Box bounds = wallLineBounds(drawing, settings);
    const Vec2 origin = bounds.centre().xy() * scale; // Site coordinates are too large to clip.
    std::vector<WallLine> lines;
    for (std::size_t kind = 0; kind < layers.size(); ++kind) {
        for (Polyline line : layers[kind].drawn->lines) {
            for (Vec2& point : line)
                point = point * scale - origin;
            line = simplified(line, chordError, false);
            for (std::size_t i = 1; i < line.size(); ++i)
                lines.push_back({line[i - 1], line[i], layers[kind].thickness, kind});
        }
    }
    if (lines.size() > mostLines || length(bounds.size()) * scale > clippingRange) {
        throw InputError(
            Tr::tr("%1 has more than %2 pieces of wall, or is over %3 m across. Check its units, "
                   "and choose the layers that hold walls (model.wall_layers).")
                .arg(drawing.name, displayNumber(mostLines), displayNumber(clippingRange / 1000)));
    }

    Model model{drawing.name, {}, 1.0, UpAxis::Z, {}};
    const std::vector<WallAreas> areas = wallAreasOf(std::move(lines), layers.size());
    std::size_t doors = 0;
    for (std::size_t kind = 0; kind < layers.size(); ++kind) {
        Body body{layers[kind].drawn->layer, {}, {}};
        addPrisms(areas[kind].walls, 0, layers[kind].height, origin, body.mesh);
        if (settings.doorHead > 0 && settings.doorHead < layers[kind].height) {
            addPrisms(areas[kind].doors, settings.doorHead, layers[kind].height, origin, body.mesh);
            doors += areas[kind].doors.size();
        }
        if (!body.mesh.empty())
            model.bodies.push_back(std::move(body));
    }
    if (model.bodies.empty())
        throw InputError(
            Tr::tr("%1 has no line that is long enough for a wall. Check its units and scale.")
                .arg(drawing.name));
    model.warnings.push_back(floorPlanNote(drawing, layers, doors));
    for (Warning warning : drawing.warnings) {
        warning.level = Warning::Level::Note; // A plan has its lettering.
        if (warning.code == "geometry_left_out")
            model.warnings.push_back(warning);
    }
    return model;
}

bool hasCentreLines(const Model& drawing)
{
    // Walls cover far less of their bounds than rooms do, and have two lines along them.
    constexpr double mostCovered = 0.35;
    if (drawing.lines.empty() ||
        std::ranges::count(drawing.warnings, "lines_left_out", &Warning::code) > 0)
        return false;
    double area = 0;
    double outlined = 0;
    for (const Body& body : drawing.bodies) {
        area += volumeOf(body.mesh);
        outlined += areaOf(body.mesh) - 2 * volumeOf(body.mesh); // It is 1 high.
    }
    double drawn = 0;
    for (const WallLayer& layer : wallLayersOf(drawing, {})) {
        for (const Polyline& line : layer.drawn->lines)
            drawn += lengthOf(line, false);
    }
    const Vec3 size = wallLineBounds(drawing, {}).size();
    return area > mostCovered * size.x * size.y || outlined < drawn / 2;
}

} // namespace corbel
