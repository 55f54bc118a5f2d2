#include "core/model/import/repair/InnerFaces.h"

#include "core/foundation/base/DisjointSets.h"
#include "core/model/import/repair/Edges.h"

#include <numeric>
#include <span>

namespace corbel {
namespace {

// A side of a triangle is twice its number, plus one for the back.

void dropCopies(Mesh& mesh)
{
    const auto sorted = [](Triangle triangle) {
        std::ranges::sort(triangle);
        return triangle;
    };
    std::ranges::stable_sort(mesh.triangles, {}, sorted);
    const auto copies = std::ranges::unique(mesh.triangles, {}, sorted);
    mesh.triangles.erase(copies.begin(), copies.end());
    std::erase_if(mesh.triangles,
                  [](const Triangle& t) { return t[0] == t[1] || t[1] == t[2] || t[2] == t[0]; });
}

/// Joins the two sides that look into each wedge round an edge.
void joinRoundEdge(const Mesh& mesh, std::span<HalfEdge> edges, DisjointSets& chambers)
{
    const std::uint32_t start = startOf(mesh, edges[0]);
    const Vec3 origin = mesh.vertices[start];
    const Vec3 axis = normalized(mesh.vertices[endOf(mesh, edges[0])] - origin);
    const Vec3 v = cross(axis, mesh.vertices[apexOf(mesh, edges[0])] - origin);
    const Vec3 u = cross(v, axis);
    std::ranges::sort(edges, {}, [&](HalfEdge edge) {
        const Vec3 apex = mesh.vertices[apexOf(mesh, edge)] - origin;
        return std::atan2(dot(apex, v), dot(apex, u));
    });
    const auto sideAhead = [&](HalfEdge edge) {
        return edge / 3 * 2 + (startOf(mesh, edge) == start ? 0 : 1);
    };
    for (std::size_t i = 0; i < edges.size(); ++i)
        chambers.join(sideAhead(edges[i]), sideAhead(edges[(i + 1) % edges.size()]) ^ 1);
}

/// The sets of sides that look into one space.
DisjointSets chambersOf(const Mesh& mesh)
{
    std::vector<HalfEdge> edges(3 * mesh.triangles.size());
    std::iota(edges.begin(), edges.end(), 0);
    const auto ends = [&](HalfEdge edge) {
        return std::minmax({startOf(mesh, edge), endOf(mesh, edge)});
    };
    std::ranges::sort(edges, {}, ends);
    DisjointSets chambers(2 * mesh.triangles.size());
    for (auto first = edges.begin(); first != edges.end();) {
        const auto last =
            std::find_if(first, edges.end(), [&](HalfEdge e) { return ends(e) != ends(*first); });
        joinRoundEdge(mesh, {first, last}, chambers);
        first = last;
    }
    return chambers;
}

struct Chamber {
    double volume = 0; ///< Below zero for the space round the mesh.
    double area = 0;
    double frontArea = 0; ///< Of the faces that look into it.
};

} // namespace

bool dropInnerFaces(Mesh& mesh)
{
    dropCopies(mesh);
    DisjointSets sets = chambersOf(mesh);
    const Box bounds = boundsOf(mesh);
    std::vector<Chamber> chambers(2 * mesh.triangles.size());
    for (std::size_t side = 0; side < chambers.size(); ++side) {
        const Triangle& triangle = mesh.triangles[side / 2];
        const Vec3 area = areaVectorOf(mesh, triangle);
        const double cone = dot(area, mesh.vertices[triangle[0]] - bounds.centre()) / 6;
        Chamber& chamber = chambers[sets.rootOf(side)];
        chamber.volume += side % 2 == 0 ? -cone : cone;
        chamber.area += length(area);
        chamber.frontArea += side % 2 == 0 ? length(area) : 0;
    }

    // A closed room is told from a piece of wall by its faces, which look into it as the outer ones
    // look out.
    const Chamber& round = *std::ranges::min_element(chambers, {}, &Chamber::volume);
    const bool looksOut = round.frontArea > round.area / 2;
    const auto isFilled = [&](std::size_t side) {
        const Chamber& chamber = chambers[sets.rootOf(side)];
        const double lookingIn = looksOut ? chamber.frontArea : chamber.area - chamber.frontArea;
        return chamber.volume > 1e-9 * chamber.area * length(bounds.size()) &&
               lookingIn < 0.95 * chamber.area;
    };
    std::vector<Triangle> kept;
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
        Triangle triangle = mesh.triangles[i];
        if (isFilled(2 * i))
            std::swap(triangle[1], triangle[2]);
        if (!isFilled(2 * i) || !isFilled(2 * i + 1))
            kept.push_back(triangle);
    }
    const bool dropped = kept.size() < mesh.triangles.size();
    mesh.triangles = std::move(kept);
    return dropped;
}

} // namespace corbel
