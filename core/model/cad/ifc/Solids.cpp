#include "core/model/cad/ifc/Solids.h"

#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Curves.h"
#include "core/foundation/geometry/Shapes.h"
#include "core/model/cad/ifc/Faceted.h"
#include "core/model/cad/ifc/Placements.h"
#include "core/model/cad/ifc/StepShell.h"
#include "core/model/cad/ifc/Sweeps.h"
#include "core/model/import/Limits.h"
#include "core/model/import/repair/Edges.h"

namespace corbel::ifc {
namespace {

/// About its own origin. Empty if the item is no primitive.
Mesh primitiveOf(const Entity& item, const FileUnits& units)
{
    const auto at = [&](std::size_t i) { return item[i].number(); };
    const auto circle = [&](double radius) {
        Outline outline = arcOf({}, {radius, radius}, 0, fullTurn, units);
        outline.pop_back();
        return Profile{outline};
    };
    const auto peak = [](Vec3 place) { return Transform{{}, {}, {}, place}; };
    if (item.is("IFCBLOCK"))
        return cuboid({}, {at(1), at(2), at(3)});
    if (item.is("IFCRIGHTCIRCULARCYLINDER"))
        return sweep(circle(at(2)), {{}, {.origin = {0, 0, at(1)}}}, false);
    if (item.is("IFCRIGHTCIRCULARCONE"))
        return sweep(circle(at(2)), {{}, peak({0, 0, at(1)})}, false);
    if (item.is("IFCRECTANGULARPYRAMID")) {
        const Outline base{{}, {at(1), 0, 0}, {at(1), at(2), 0}, {0, at(2), 0}};
        return sweep({base}, {{}, peak({at(1) / 2, at(2) / 2, at(3)})}, false);
    }
    if (!item.is("IFCSPHERE"))
        return {};
    std::vector<Transform> rings;
    for (const Vec3 point :
         arcOf({}, {1, 1}, -fullTurn / 4, fullTurn / 2, {.length = at(1) * units.length})) {
        const double scale = point.x < 1e-9 ? 0 : point.x;
        rings.push_back(Transform{.origin = {0, 0, point.y * at(1)}} * scaling({scale, scale, 1}));
    }
    return sweep(circle(at(1)), rings, false);
}

} // namespace

Shape ShapeReader::shapeOf(const Entity& representation, const Transform& transform)
{
    m_items = 0;
    return shapeOfItems(representation[3], transform, 0);
}

Shape ShapeReader::shapeOfItems(const Value& items, const Transform& transform, int depth)
{
    Shape all;
    for (const Value& item : items.items)
        all.operands.push_back(shapeOfItem(item.entity(), depth + 1));
    return transformed(std::move(all), transform);
}

Shape ShapeReader::shapeOfItem(const Entity& item, int depth)
{
    constexpr int deepest = 1000; // A wall under a roof can be clipped hundreds of times over.
    if (depth > deepest || ++m_items > mostObjects)
        throw Unreadable{Tr::tr("shapes that are nested without end")};
    if (item.is("IFCMAPPEDITEM")) {
        constexpr int mostMappings = 50;
        const Entity map = item[0].entity();
        return shapeOfItems(map[1].entity()[3], transformOf(item[1]) * transformOf(map[0]),
                            depth + deepest / mostMappings);
    }
    if (item.is("IFCCSGSOLID"))
        return shapeOfItem(item[0].entity(), depth + 1);
    if (item.is("IFCBOOLEANRESULT") || item.is("IFCBOOLEANCLIPPINGRESULT"))
        return resultOf(item, depth + 1);
    Shape pieces;
    for (Mesh& mesh : meshesOf(item)) {
        checkCoordinates(mesh.vertices);
        checkTriangleCount(m_triangles += mesh.triangles.size());
        pieces.operands.push_back(Shape::of(std::move(mesh)));
    }
    return pieces;
}

std::vector<Mesh> ShapeReader::meshesOf(const Entity& item)
{
    if (std::vector<Mesh> swept = sweptMeshesOf(item, m_units); !swept.empty())
        return swept;
    if (item.text.starts_with("IFCFACETEDBREP") || item.text.starts_with("IFCADVANCEDBREP"))
        return {boundaryOf(item)};
    if (item.text.starts_with("IFCTRIANGULATED") || item.is("IFCPOLYGONALFACESET"))
        return {faceSetOf(item)};
    if (item.is("IFCGEOMETRICCURVESET") || item.is("IFCPOLYLINE"))
        return {}; // Lines that are drawn beside a solid.
    Mesh mesh;
    if (item.is("IFCSHELLBASEDSURFACEMODEL") || item.is("IFCFACEBASEDSURFACEMODEL")) {
        for (const Value& shell : item[0].items) {
            mesh.append(shellOf(shell.entity()));
            checkTriangleCount(mesh.triangles.size());
        }
    } else if (const Mesh primitive = primitiveOf(item, m_units); !primitive.empty()) {
        appendTransformed(mesh, primitive, transformOf(item[0]));
    } else {
        item.reject();
    }
    return {mesh};
}

Mesh ShapeReader::shellOf(const Entity& shell)
{
    if (!m_curvedShells.contains(shell.id)) {
        if (isFaceted(shell))
            return facetedShellOf(shell);
        m_curvedShells[shell.id] = m_meshStep(stepTextOf(shell, m_units), 1 / m_units.length);
    }
    const std::optional<Mesh>& mesh = m_curvedShells[shell.id];
    if (!mesh)
        throw Unreadable{Tr::tr("curved faces that cannot be meshed")};
    return *mesh;
}

Mesh ShapeReader::boundaryOf(const Entity& brep)
{
    Mesh mesh = shellOf(brep[0].entity());
    for (const Value& shell : brep[1].items) {
        Mesh cavity = shellOf(shell.entity());
        if ((volumeOf(cavity) < 0) == (volumeOf(mesh) < 0))
            turnInsideOut(cavity);
        mesh.append(cavity);
        checkTriangleCount(mesh.triangles.size());
    }
    return mesh;
}

Shape ShapeReader::resultOf(const Entity& boolean, int depth)
{
    Shape first = shapeOfItem(boolean[1].entity(), depth);
    const Entity operand = boolean[2].entity();
    const Shape::Kind kind = boolean[0].is(".DIFFERENCE.")     ? Shape::Kind::Difference
                             : boolean[0].is(".INTERSECTION.") ? Shape::Kind::Intersection
                                                               : Shape::Kind::Union;
    const bool isHalfSpace = operand.text.find("HALFSPACE") != std::string_view::npos;
    if (isHalfSpace && kind == Shape::Kind::Union)
        operand.reject();
    Shape second =
        isHalfSpace ? halfSpaceOf(operand, boundsOf(first)) : shapeOfItem(operand, depth);
    return Shape::of(kind, std::move(first), std::move(second));
}

/// As much of the half-space as matters within a box.
Shape ShapeReader::halfSpaceOf(const Entity& halfSpace, const Box& within) const
{
    const Entity surface = halfSpace[0].entity();
    if (!surface.is("IFCPLANE"))
        surface.reject();
    const Vec3 centre = within.centre();
    const double reach = length(within.size());

    // The flag is true if the plane's normal points away from the half-space.
    const Transform plane = transformOf(surface[0]);
    const Vec3 inwards = halfSpace[1].is(".T.") ? -plane.z : plane.z;
    const double start = std::max(dot(plane.origin - centre, inwards), -reach);
    if (within.empty() || start >= reach)
        return {};
    Shape block = transformed(Shape::of(cuboid({-reach, -reach, start}, {reach, reach, reach})),
                              Transform{.origin = centre} * frameAbout(inwards));
    if (!halfSpace.is("IFCPOLYGONALBOUNDEDHALFSPACE"))
        return block;

    const Transform position = transformOf(halfSpace[2]);
    const double height = dot(centre - position.origin, position.z);
    Mesh prism = sweep({outlineOf(halfSpace[3], m_units)},
                       {position * Transform{.origin = {0, 0, height - reach}},
                        position * Transform{.origin = {0, 0, height + reach}}},
                       false);
    return Shape::of(Shape::Kind::Intersection, Shape::of(std::move(prism)), std::move(block));
}

} // namespace corbel::ifc
