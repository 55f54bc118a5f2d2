#include "core/model/import/solids/Booleans.h"

#include "core/foundation/base/Tr.h"
#include "core/model/import/repair/Cavities.h"
#include "core/model/import/repair/Holes.h"
#include "core/model/import/solids/Filling.h"
#include "core/model/import/solids/Partition.h"
#include "core/model/import/solids/ShapeCheck.h"

namespace corbel {
namespace {

/// What a cut leaves of a wall is rounding, and no fin, if it is thinner than this, mm.
constexpr double thickestSkin = 0.5;

/// Without the tools that pass their solid by.
Shape pruned(Shape shape)
{
    if (shape.kind == Shape::Kind::Difference) {
        const Box bounds = boundsOf(shape);
        const auto passes = [&](const Shape& tool) { return !bounds.overlaps(boundsOf(tool)); };
        shape.operands.erase(
            std::remove_if(shape.operands.begin() + 1, shape.operands.end(), passes),
            shape.operands.end());
    }
    for (Shape& operand : shape.operands)
        operand = pruned(std::move(operand));
    return shape.operands.size() == 1 ? std::move(shape.operands.front()) : std::move(shape);
}

/// Welded, capped and facing outwards. A sheet or a film holds nothing, and is dropped.
Mesh enclosureOf(Mesh mesh, double unit, Task& task)
{
    constexpr double thickestFilm = 0.05; // mm
    constexpr double mostOpenArea = 0.5;  // Of the area that a shell has.
    std::vector<Mesh> shells;
    for (Shell& shell : weldedShellsOf(std::move(mesh), task)) {
        const double area = areaOf(shell.mesh);
        closeAllHoles(shell);
        if (std::abs(volumeOf(shell.mesh)) <= area * thickestFilm / unit / 2)
            continue;
        if (areaOf(shell.mesh) > (1 + mostOpenArea) * area)
            throw Unsolvable{Tr::tr("a cut with a surface that is not closed")};
        shells.push_back(std::move(shell.mesh));
    }
    Mesh enclosure;
    for (const Mesh& solid : solidsOf(std::move(shells), task))
        enclosure.append(solid);
    return enclosure;
}

Mesh surfaceByCells(Shape shape, double unit, Task& task)
{
    const Vec3 centre = boundsOf(shape).centre();
    shape = transformed(std::move(shape), {.origin = -centre});
    double volume = 0;
    double area = 0;
    Shape::forEachMesh(shape, [&](Mesh& mesh, bool subtracted) {
        mesh = enclosureOf(std::move(mesh), unit, task);
        volume += subtracted ? 0 : volumeOf(mesh);
        area += subtracted ? 0 : areaOf(mesh);
    });
    const Box bounds = boundsOf(shape);
    if (bounds.empty() || !(volume > 0))
        throw Unsolvable{Tr::tr("a cut with a surface that is not closed")};

    const double meanThickness = 2 * volume / area;
    const double skin = std::min(thickestSkin / unit, meanThickness / 10);
    const Vec3 room = Vec3{1, 1, 1} * (length(bounds.size()) / 100 + skin);
    std::optional<ConvexCells> cells =
        partitionBy(shape, {bounds.min - room, bounds.max + room}, skin / 25, task);
    if (!cells)
        throw Unsolvable{Tr::tr("a cut through too many faces")};
    const Mesh mesh = cells->surfaceOf(filledCells(*cells, ShapeInterior(shape), skin));
    if (!matchesShape(mesh, shape, 2 * skin))
        throw Unsolvable{Tr::tr("a cut whose result does not match its definition")};
    Mesh placed;
    appendTransformed(placed, mesh, {.origin = centre});
    return placed;
}

} // namespace

Mesh surfaceOf(Shape shape, double unit, Task& task)
{
    shape = pruned(std::move(shape));
    if (shape.kind == Shape::Kind::Solid || boundsOf(shape).empty())
        return std::move(shape.mesh);
    if (shape.kind != Shape::Kind::Union)
        return surfaceByCells(std::move(shape), unit, task);
    Mesh mesh;
    for (Shape& operand : shape.operands)
        mesh.append(surfaceOf(std::move(operand), unit, task));
    return mesh;
}

} // namespace corbel
