#include "core/model/cad/ifc/Faceted.h"

#include "core/model/cad/ifc/Placements.h"
#include "core/model/cad/ifc/Profiles.h"
#include "core/model/import/Limits.h"
#include "core/model/import/readers/Faces.h"

#include <numeric>

namespace corbel::ifc {
namespace {

using VertexNumbers = std::vector<std::uint32_t>;

bool isStraight(const Value& orientedEdge)
{
    const Entity edge = orientedEdge.entity()[2].entity();
    const Entity curve = edge[2] ? edge[2].entity() : Entity();
    return !curve || curve.is("IFCLINE") || (curve.is("IFCPOLYLINE") && curve[0].items.size() == 2);
}

bool isFacet(const Value& reference)
{
    const Entity face = reference.entity();
    if (!face[1])
        return true;
    return face[1].entity().is("IFCPLANE") &&
           std::ranges::all_of(face[0].items, [](const Value& bound) {
               const Entity loop = bound.entity()[0].entity();
               return loop.is("IFCPOLYLOOP") || std::ranges::all_of(loop[0].items, isStraight);
           });
}

/// The corners of a loop of points, or of straight edges.
Outline cornersOf(const Entity& loop)
{
    Outline corners;
    for (const Value& item : loop[0].items) {
        if (loop.is("IFCPOLYLOOP")) {
            corners.push_back(pointOf(item));
            continue;
        }
        if (!isStraight(item))
            loop.reject();
        const Entity use = item.entity();
        corners.push_back(pointOf(use[2].entity()[use[3].is(".F.") ? 1 : 0].entity()[0]));
    }
    return corners;
}

} // namespace

bool isFaceted(const Entity& shell)
{
    return std::ranges::all_of(shell[0].items, isFacet);
}

Mesh facetedShellOf(const Entity& shell)
{
    Mesh mesh;
    for (const Value& reference : shell[0].items) {
        const Entity face = reference.entity();
        std::vector<VertexNumbers> loops;
        double largest = 0;
        for (const Value& item : face[0].items) {
            const Entity bound = item.entity();
            Outline corners = cornersOf(bound[0].entity());
            if (bound[1].is(".F."))
                std::ranges::reverse(corners);
            VertexNumbers& loop = loops.emplace_back(corners.size());
            std::iota(loop.begin(), loop.end(), mesh.vertices.size());
            mesh.vertices.insert(mesh.vertices.end(), corners.begin(), corners.end());
            checkVertexCount(mesh.vertices.size());

            // Not every exporter marks the outer bound, but it is always the largest.
            Vec3 area;
            for (std::size_t i = 2; i < loop.size(); ++i)
                area = area + areaVectorOf(mesh, {loop[0], loop[i - 1], loop[i]});
            if (length(area) > largest) {
                largest = length(area);
                std::swap(loops.front(), loops.back());
            }
        }
        addFace(mesh, std::move(loops));
    }
    return mesh;
}

Mesh faceSetOf(const Entity& set)
{
    const bool triangulated = set.text.starts_with("IFCTRIANGULATED");
    const Entity points = set[0].entity();
    Mesh mesh;
    for (const Value& point : points[0].items)
        mesh.vertices.push_back(coordinatesOf(point));

    // The first edition of IFC4 has the normals' numbers, in threes, where PnIndex now is.
    const Value& renumbering = set[triangulated ? 4 : 3];
    const bool renumbered = renumbering[0].kind == Value::Kind::Word;
    const auto loopOf = [&](const Value& numbers) {
        VertexNumbers loop;
        for (const Value& number : numbers.items) {
            loop.push_back(indexOf(
                renumbered ? renumbering[indexOf(number, renumbering.items.size())] : number,
                mesh.vertices.size()));
        }
        return loop;
    };
    for (const Value& item : set[triangulated ? 3 : 2].items) {
        if (triangulated) {
            addFace(mesh, loopOf(item));
            continue;
        }
        const Entity face = item.entity();
        std::vector<VertexNumbers> loops{loopOf(face[0])};
        for (const Value& hole : face[1].items)
            loops.push_back(loopOf(hole));
        addFace(mesh, std::move(loops));
    }
    return mesh;
}

} // namespace corbel::ifc
