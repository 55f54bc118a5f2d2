#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Curves.h"
#include "core/model/import/Transform.h"
#include "core/model/import/flat/Drawing.h"
#include "core/model/import/flat/DxfFile.h"
#include "core/model/import/readers/Readers.h"

#include <map>
#include <set>

namespace corbel {
namespace {

using dxf::Record;
using Entities = std::span<const Record>;

/// The axes in which a flat entity is given, by the format's "arbitrary axis algorithm".
Transform planeOf(const Record& entity)
{
    const Vec3 z = normalized(entity.point(210, {0, 0, 1}));
    if (z == Vec3{})
        return {};
    const bool level = std::abs(z.x) < 1.0 / 64 && std::abs(z.y) < 1.0 / 64;
    const Vec3 x = normalized(cross(level ? Vec3{0, 1, 0} : Vec3{0, 0, 1}, z));
    return {x, cross(z, x), z};
}

Curve circularArc(const Record& arc, double sense = 1)
{
    const double radius = arc.number(40);
    const double start = radians(arc.number(50));
    return ellipticArc(arc.point(10), {radius, 0, 0}, {0, sense * radius, 0}, start,
                       sweepBetween(start, radians(arc.number(51))));
}

Curve ellipseOf(const Record& ellipse)
{
    const Vec3 major = ellipse.point(11);
    const double start = ellipse.number(41);
    return ellipticArc(ellipse.point(10), major,
                       cross(planeOf(ellipse).z, major) * ellipse.number(40, 1), start,
                       sweepBetween(start, ellipse.number(42)));
}

Curve splineOf(const Record& spline, int degreeCode, int weightCode, bool closed)
{
    const Curve controls = spline.points(10);
    Curve curve = controls.empty()
                      ? splineThrough(spline.points(11), closed, spline.point(12), spline.point(13))
                      : nurbs({spline.integer(degreeCode, 3), controls, spline.numbers(40),
                               spline.numbers(weightCode)});
    if (curve.empty())
        spline.fail(Tr::tr("a spline's degree, knots and points do not agree"));
    if (closed)
        curve.push_back(curve.front());
    return curve;
}

/// A hatch gives the angles of a clockwise edge clockwise, and an ellipse's as true angles.
Curve hatchEdgeOf(const Record& edge)
{
    const double sense = edge.integer(73, 1) == 0 ? -1 : 1;
    const int kind = edge.integer(72);
    if (kind == 1)
        return {edge.point(10), edge.point(11)};
    if (kind == 2)
        return circularArc(edge, sense);
    if (kind != 3)
        return splineOf(edge, 94, 42, false);
    const double ratio = edge.number(40, 1);
    const auto parameter = [&](int code) {
        const Vec2 towards = directionOf(edge.number(code));
        return std::atan2(towards.y, towards.x * ratio);
    };
    const Vec3 major = edge.point(11);
    return ellipticArc(edge.point(10), major, atHeight(leftOf(major.xy()) * (sense * ratio), 0),
                       parameter(50), sweepBetween(parameter(50), parameter(51)));
}

struct BroadCurve {
    Curve points;
    std::vector<double> widths;
};

BroadCurve polylineOf(Entities vertices, bool closed, double startWidth = 0, double endWidth = 0)
{
    BroadCurve line;
    for (std::size_t i = 0; i + (closed ? 0 : 1) < vertices.size(); ++i) {
        const Record& from = vertices[i];
        const Curve arc = bulgedArc(from.point(10), vertices[(i + 1) % vertices.size()].point(10),
                                    from.number(42));
        std::pair widths(from.number(40), from.number(41));
        if (widths == std::pair(0.0, 0.0))
            widths = {startWidth, endWidth};
        for (std::size_t k = 0; k < arc.size(); ++k) {
            line.points.push_back(arc[k]);
            line.widths.push_back(mix(widths.first, widths.second, k / (arc.size() - 1.0)));
        }
    }
    return line;
}

/// mm for each unit, by the value of $INSUNITS.
std::optional<double> unitOf(int code)
{
    const std::map<int, double> units{{1, 25.4},   {2, 304.8},  {4, 1},     {5, 10},   {6, 1000},
                                      {9, 0.0254}, {10, 914.4}, {13, 1e-3}, {14, 100}, {21, 304.8}};
    return units.contains(code) ? std::optional(units.at(code)) : std::nullopt;
}

class DxfReader {
public:
    DxfReader(QIODevice& file, Task& task)
        : m_text(drawingText(file)), m_groups(dxf::groupsOf(m_text)),
          m_records(Record(m_groups).split(0)), m_task(task)
    {
    }

    Model read()
    {
        std::optional<double> unit;
        Entities entities;
        for (auto at = m_records.cbegin(); at != m_records.cend(); ++at) {
            const auto upTo = [&](std::string_view mark) {
                const auto first = at;
                at = std::find_if(at, m_records.cend() - 1, [&](auto& r) { return r.is(mark); });
                return Entities(first, at);
            };
            if (at->is("section") && at->name(2) == "ENTITIES") {
                entities = upTo("endsec");
            } else if (at->is("block")) {
                const QString name = at->name(2);
                m_blocks[name] = upTo("endblk");
            } else if (at->is("layer") && (at->integer(62) < 0 || (at->integer(70) & 1))) {
                m_hiddenLayers.insert(at->name(2)); // Off, or frozen.
            } else if (at->is("section")) {
                for (const Record& variable : at->split(9))
                    unit = variable.is("$insunits") ? unitOf(variable.integer(70)) : unit;
            }
        }
        draw(entities, {}, 0);
        Model model = flatModelOf(std::move(m_drawing), m_task);
        model.unit = unit;
        return model;
    }

private:
    bool isSeen(const Record& entity, int depth) const
    {
        // Within a block, layer 0 stands for the layer on which the block is inserted.
        const QString layer = entity.name(8);
        const bool onPaper = entity.integer(67) == 1;
        return !onPaper && entity.integer(60) != 1 && layer != "DEFPOINTS" &&
               (!m_hiddenLayers.contains(layer) || (depth > 0 && layer == "0"));
    }

    void draw(Entities entities, const Transform& to, int depth)
    {
        m_task.throwIfCancelled();
        const QString inserted = m_layer;
        for (std::size_t i = 0; i < entities.size(); ++i) {
            const Record& entity = entities[i];
            m_budget.spend(1 + entity.groups().size() / 8);
            if (!isSeen(entity, depth))
                continue;
            if (depth == 0 || entity.name(8) != "0")
                m_layer = entity.name(8);
            else
                m_layer = inserted;
            if (entity.is("insert"))
                insert(entity, to * planeOf(entity), depth);
            else if (entity.is("polyline"))
                drawOldPolyline(entity, entities.subspan(i + 1), to);
            else
                drawShape(entity, to);
        }
        m_layer = inserted;
    }

    void drawShape(const Record& entity, const Transform& to)
    {
        const Transform flat = to * planeOf(entity);
        if (entity.is("line")) {
            addLine({entity.point(10), entity.point(11)}, to);
        } else if (entity.is("arc") || entity.is("circle")) {
            addLine(circularArc(entity), flat);
        } else if (entity.is("ellipse")) {
            addLine(ellipseOf(entity), to);
        } else if (entity.is("spline")) {
            addLine(splineOf(entity, 71, 41, entity.integer(70) & 1), to);
        } else if (entity.is("lwpolyline")) {
            const double width = entity.number(43);
            addPolyline(polylineOf(entity.split(10), entity.integer(70) & 1, width, width), flat);
        } else if (entity.is("hatch")) {
            drawHatch(entity, flat);
        } else if (entity.is("solid") || entity.is("trace")) {
            const Curve corners{entity.point(10), entity.point(11),
                                entity.point(13, entity.point(12)), entity.point(12)};
            m_drawing.paints.push_back({{fromAbove(corners, flat)}});
        } else if (const QString type = entity.name(0);
                   QStringList{"TEXT", "MTEXT", "MLINE", "REGION", "3DFACE", "3DSOLID", "MESH",
                               "IMAGE", "WIPEOUT", "ACAD_PROXY_ENTITY"}
                       .contains(type)) {
            m_drawing.leftOut << type;
        }
    }

    void drawOldPolyline(const Record& head, Entities rest, const Transform& to)
    {
        enum Flag { Closed = 1, Spatial = 8, Mesh = 16, Polyface = 64 };
        constexpr int splineFrame = 16;
        const int flags = head.integer(70);
        if (flags & (Mesh | Polyface)) {
            m_drawing.leftOut << Tr::tr("polygon meshes");
            return;
        }
        std::vector<Record> vertices;
        for (std::size_t i = 0; i < rest.size() && rest[i].is("vertex"); ++i) {
            if (!(rest[i].integer(70) & splineFrame))
                vertices.push_back(rest[i]);
        }
        addPolyline(polylineOf(vertices, flags & Closed, head.number(40), head.number(41)),
                    flags & Spatial ? to : to * planeOf(head));
    }

    void drawHatch(const Record& hatch, const Transform& to)
    {
        constexpr int isPolyline = 2;
        Region area;
        for (const Record& path : hatch.split(92, 75)) {
            Polygon& loop = area.emplace_back();
            if (path.integer(92) & isPolyline) {
                loop = fromAbove(polylineOf(path.split(10), true).points, to);
                continue;
            }
            for (const Record& edge : path.split(72))
                std::ranges::copy(fromAbove(hatchEdgeOf(edge), to), std::back_inserter(loop));
        }
        m_drawing.paints.push_back({std::move(area), FillRule::EvenOdd});
    }

    void insert(const Record& entity, const Transform& to, int depth)
    {
        constexpr int deepest = 32;
        constexpr int external = 4;
        const auto found = m_blocks.find(entity.name(2));
        if (found == m_blocks.end() || found->second.empty())
            entity.fail(Tr::tr("the block \"%1\" is not defined").arg(entity.name(2).left(60)));
        if (depth == deepest)
            entity.fail(Tr::tr("the block \"%1\" contains itself").arg(entity.name(2).left(60)));
        const Record& block = found->second.front();
        if (block.integer(70) & external) {
            m_drawing.leftOut << Tr::tr("external references");
            return;
        }

        Transform place = rotation({0, 0, 1}, entity.number(50));
        place.origin = entity.point(10);
        const Transform own =
            scaling({entity.number(41, 1), entity.number(42, 1), entity.number(43, 1)}) *
            Transform{.origin = -block.point(10)};
        for (int row = 0; row < std::max(entity.integer(71), 1); ++row) {
            for (int column = 0; column < std::max(entity.integer(70), 1); ++column) {
                const Vec3 cell{column * entity.number(44), row * entity.number(45), 0};
                draw(found->second, to * place * Transform{.origin = cell} * own, depth + 1);
            }
        }
    }

    Polyline fromAbove(const Curve& curve, const Transform& to)
    {
        m_budget.spend(curve.size());
        Polyline line;
        for (const Vec3 point : curve)
            line.push_back(to(point).xy());
        return line;
    }

    void addLine(const Curve& curve, const Transform& to)
    {
        m_drawing.lines.push_back(fromAbove(curve, to));
        m_drawing.layers << m_layer;
    }

    void addPolyline(const BroadCurve& line, const Transform& to)
    {
        if (std::ranges::none_of(line.widths, [](double width) { return width > 0; })) {
            addLine(line.points, to);
            return;
        }
        Region area = ribbonAlong(fromAbove(line.points, {}), line.widths);
        for (Polygon& piece : area) {
            for (Vec2& point : piece)
                point = to(atHeight(point, 0)).xy();
        }
        m_drawing.paints.push_back({std::move(area)});
    }

    QByteArray m_text;
    std::vector<dxf::Group> m_groups;
    std::vector<Record> m_records;
    Task& m_task;
    std::map<QString, Entities> m_blocks; ///< Each starts with its own record.
    std::set<QString> m_hiddenLayers;
    QString m_layer; ///< Of the entity that is being drawn.
    DrawingBudget m_budget;
    Drawing m_drawing;
};

} // namespace

Model readDxf(QIODevice& file, Task& task)
{
    return DxfReader(file, task).read();
}

} // namespace corbel
