#include "core/model/import/flat/Drawing.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/LineIndex.h"
#include "core/foundation/geometry/Triangulation.h"
#include "core/model/import/Limits.h"
#include "core/model/import/flat/Outlines.h"
#include "core/model/import/readers/TextScanner.h"

#include <QIODevice>

#include <map>

namespace corbel {
namespace {

// docs/reference/model-files.md states the same figures.
constexpr qint64 mostDrawingBytes = 100 << 20;
constexpr std::size_t mostDrawingPoints = 5'000'000;

// As shares of the drawing's longest side.
constexpr double chordError = 2e-5;
constexpr double coarsestChordError = 4e-4;
constexpr double widestCrack = 1e-4; // Between fills that are meant to touch.
constexpr double widestGap = 1e-3;   // Between lines that are meant to meet.

double sizeOf(const Region& region)
{
    const Vec3 size = boundsOf(region).size();
    return std::max(size.x, size.y);
}

/// Brings a drawing of any units and place to a size that suits the clipping's grid.
struct Sheet {
    Vec2 origin;
    double scale = 1;
    double size = 0; ///< Once scaled.

    explicit Sheet(const Box& bounds)
    {
        const double longest = std::max({bounds.size().x, bounds.size().y, 1e-9});
        scale = std::pow(10, 3 - std::floor(std::log10(longest)));
        size = longest * scale;
        origin = bounds.empty() ? Vec2{} : bounds.min.xy();
    }

    Vec2 onto(Vec2 point) const { return (point - origin) * scale; }
    Vec2 back(Vec2 point) const { return point * (1 / scale) + origin; }
};

void forEachLine(Drawing& drawing, const std::function<void(Polyline&)>& visit)
{
    std::ranges::for_each(drawing.lines, visit);
    for (Drawing::Paint& paint : drawing.paints)
        std::ranges::for_each(paint.area, visit);
}

Sheet fitOntoSheet(Drawing& drawing)
{
    Box bounds;
    forEachLine(drawing, [&](Polyline& line) {
        for (const Vec2 point : line) {
            checkCoordinates(std::array{atHeight(point, 0)});
            bounds.add(atHeight(point, 0));
        }
    });
    const Sheet sheet(bounds);
    forEachLine(drawing, [&](Polyline& line) {
        for (Vec2& point : line)
            point = sheet.onto(point);
        line = simplified(line, chordError * sheet.size / 4, false);
    });
    return sheet;
}

Region painted(const std::vector<Drawing::Paint>& paints, double crack, Task& task)
{
    Region result;
    Region erased;
    for (std::size_t i = 0; i < paints.size(); ++i) {
        task.throwIfCancelled();
        std::ranges::move(filled(paints[i].area, paints[i].rule),
                          std::back_inserter(paints[i].erases ? erased : result));
        if (!erased.empty() && (i + 1 == paints.size() || !paints[i + 1].erases))
            result = difference(result, std::exchange(erased, {}));
    }
    return inset(inset(filled(result, FillRule::NonZero), -crack / 2), crack / 2);
}

Mesh bodyOf(const Region& island, const Sheet& sheet)
{
    Mesh mesh = extruded(island, 1);
    for (Vec3& vertex : mesh.vertices)
        vertex = atHeight(sheet.back(vertex.xy()), vertex.z);
    return mesh;
}

/// With as few corners as can be cut into triangles. Empty for a speck.
Region plainer(const Region& island, double size)
{
    for (double error = chordError; error <= coarsestChordError; error *= 2) {
        if (simplified(island.front(), error * size, true).size() < 3)
            return {};
        Region plain = simplified(island, error * size);
        std::size_t corners = 0;
        for (const Polygon& polygon : plain)
            corners += polygon.size() + 2;
        if (corners <= mostConcaveCorners)
            return plain;
    }
    throw InputError(Tr::tr("a piece of the pattern has more than %1 corners, which is the limit. "
                            "Split the drawing into panels.")
                         .arg(displayNumber(mostConcaveCorners)));
}

QString placeIn(const Sheet& sheet, Vec2 point)
{
    const Vec2 at = sheet.back(point);
    const int decimals = std::clamp(static_cast<int>(std::log10(sheet.scale)) + 1, 0, 6);
    return Tr::tr("X %1, Y %2").arg(displayNumber(at.x, decimals), displayNumber(at.y, decimals));
}

/// Whether some of the lines run clear of the area.
bool strayFrom(const std::vector<Polyline>& lines, const Region& area, double gap)
{
    const LineIndex edge(area);
    return std::ranges::any_of(lines, [&](const Polyline& line) {
        return std::ranges::any_of(
            line, [&](Vec2 point) { return !edge.nearest(point, gap) && !edge.contains(point); });
    });
}

Region patternOf(const Drawing& drawing, const Sheet& sheet, Model& model, Task& task)
{
    const double gap = widestGap * sheet.size;
    Region pattern = painted(drawing.paints, widestCrack * sheet.size, task);
    const Outlines outlines = outlinesOf(drawing.lines, gap, task);
    if (!pattern.empty() && sizeOf(pattern) >= sizeOf(outlines.area) / 2) {
        if (strayFrom(drawing.lines, pattern, gap)) {
            model.warnings.push_back(
                {"lines_left_out",
                 Tr::tr("The pattern is what the drawing fills or strokes broadly; its thin lines "
                        "are left out. To print what they enclose, fill that too."),
                 Warning::Level::Note});
        }
        return pattern;
    }

    pattern.insert(pattern.end(), outlines.area.begin(), outlines.area.end());
    if (outlines.looseEnd && pattern.empty()) {
        model.noOutline = Tr::tr("no outline is closed: a line ends loose at %1. Join the ends, or "
                                 "give centre lines the width of their stripes. For a floor plan, "
                                 "read the lines as the middles of walls (model.lines=walls).")
                              .arg(placeIn(sheet, *outlines.looseEnd));
    } else if (outlines.looseEnd) {
        model.warnings.push_back(
            {"outline_open",
             Tr::tr(
                 "%n line(s) of the drawing close no outline and are left out; one ends at %1 in "
                 "the drawing. Join the ends, or delete the lines.",
                 nullptr, outlines.looseLines)
                 .arg(placeIn(sheet, *outlines.looseEnd))});
    }
    return pattern;
}

std::vector<DrawnLines> linesByLayer(const Drawing& drawing)
{
    std::map<QString, std::vector<Polyline>> byName;
    for (qsizetype i = 0; i < std::ssize(drawing.lines); ++i)
        byName[drawing.layers.value(i)].push_back(drawing.lines[i]);
    std::vector<DrawnLines> layers;
    layers.reserve(byName.size());
    for (auto& [name, lines] : byName)
        layers.push_back({name, std::move(lines)});
    return layers;
}

} // namespace

QByteArray drawingText(QIODevice& file)
{
    if (file.size() > mostDrawingBytes) {
        throw InputError(Tr::tr("the drawing is larger than the limit of %1 MiB. Save the pattern "
                                "alone, in a file of its own.")
                             .arg(mostDrawingBytes >> 20));
    }
    return narrowText(file.readAll());
}

void DrawingBudget::spend(std::size_t count)
{
    m_spent += count;
    if (m_spent > mostDrawingPoints) {
        throw InputError(Tr::tr("the drawing has more than the limit of %1 points, counting each "
                                "copy. Save the pattern alone, or split it into panels.")
                             .arg(displayNumber(mostDrawingPoints)));
    }
}

Model flatModelOf(Drawing drawing, Task& task)
{
    Model model;
    model.up = UpAxis::Z;
    model.flat = true;
    model.lines = linesByLayer(drawing);
    const Sheet sheet = fitOntoSheet(drawing);
    for (const Region& island : islandsOf(patternOf(drawing, sheet, model, task))) {
        task.throwIfCancelled();
        if (const Region plain = plainer(island, sheet.size); !plain.empty())
            model.bodies.push_back({{}, {}, bodyOf(plain, sheet)});
        checkObjectCount(model.bodies.size());
    }
    std::ranges::reverse(model.bodies); // The largest first.
    for (std::size_t i = 0; i < model.bodies.size(); ++i)
        model.bodies[i].name = QString("Piece %1").arg(i + 1); // Settings may name it.

    drawing.leftOut.removeDuplicates();
    const QString remedy = Tr::tr("Not read: %1. Turn what is to be printed into plain outlines.")
                               .arg(drawing.leftOut.join(", "));
    if (model.bodies.empty() && model.noOutline.isEmpty()) {
        throw InputError(Tr::tr("the drawing shows no area in the XY plane. %1")
                             .arg(drawing.leftOut.isEmpty()
                                      ? Tr::tr("Draw the pattern as closed outlines, on a layer "
                                               "that is not hidden.")
                                      : remedy));
    }
    if (!drawing.leftOut.isEmpty())
        model.warnings.push_back({"geometry_left_out", remedy});
    return model;
}

} // namespace corbel
