#include "core/model/import/solids/ConvexCells.h"

#include "core/foundation/base/DisjointSets.h"

#include <map>
#include <utility>

namespace corbel {
namespace {

using Id = ConvexCells::Id;

std::uint64_t edgeKey(Id a, Id b)
{
    return std::uint64_t{std::min(a, b)} << 32 | std::max(a, b);
}

/// Calls `visit(from, to)` for each side of a polygon.
void forEachSide(const std::vector<Id>& corners, const auto& visit)
{
    for (std::size_t i = 0; i < corners.size(); ++i)
        visit(corners[i], corners[i + 1 < corners.size() ? i + 1 : 0]);
}

/// Of edges that leave each corner as often as they arrive.
std::vector<std::vector<Id>> loopsOfEdges(std::multimap<Id, Id> edges)
{
    std::vector<std::vector<Id>> loops;
    while (!edges.empty()) {
        std::vector<Id>& loop = loops.emplace_back();
        for (auto edge = edges.begin(); edge != edges.end();) {
            const auto [from, to] = *edge;
            loop.push_back(from);
            edges.erase(edge);
            edge = to == loop.front() ? edges.end() : edges.find(to);
        }
    }
    return loops;
}

/// Corners that lie within `least` of a line get a fan from the face's middle. A diagonal along
/// that line would be an edge of the neighbouring face too.
void addConvexFace(Mesh& mesh, const std::vector<Id>& corners, double least)
{
    const std::size_t count = corners.size();
    const auto at = [&](std::size_t i) { return mesh.vertices[corners[i % count]]; };
    Vec3 sum;
    bool hasStraightCorner = false;
    for (std::size_t i = 0; i < count; ++i) {
        sum = sum + at(i);
        const Vec3 chord = at(i + 2) - at(i);
        hasStraightCorner |= length(cross(chord, at(i + 1) - at(i))) < least * length(chord);
    }
    if (count > 3 && hasStraightCorner) {
        const auto middle = static_cast<Id>(mesh.vertices.size());
        mesh.vertices.push_back(sum * (1.0 / static_cast<double>(count)));
        forEachSide(corners, [&](Id a, Id b) { mesh.triangles.push_back({middle, a, b}); });
        return;
    }
    for (std::size_t i = 2; i < count; ++i)
        mesh.triangles.push_back({corners[0], corners[i - 1], corners[i]});
}

} // namespace

ConvexCells::ConvexCells(const Box& box) : m_onPlane(1e-9 * length(box.size())), m_facesOf(1)
{
    for (int i = 0; i < 8; ++i) {
        m_corners.push_back({(i & 1) != 0 ? box.max.x : box.min.x,
                             (i & 2) != 0 ? box.max.y : box.min.y,
                             (i & 4) != 0 ? box.max.z : box.min.z});
    }
    for (const std::vector<Id>& side : std::vector<std::vector<Id>>{
             {0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}})
        addFace({side, 0, outside});
}

void ConvexCells::addFace(Face face)
{
    for (const Id cell : {face.back, face.front}) {
        if (cell != outside)
            m_facesOf[cell].push_back(static_cast<Id>(m_faces.size()));
    }
    m_faces.push_back(std::move(face));
}

int ConvexCells::sideOf(Id corner, const Plane& plane) const
{
    const double height = plane.heightOf(m_corners[corner]);
    return height > m_onPlane ? 1 : height < -m_onPlane ? -1 : 0;
}

void ConvexCells::takeUpSplits(Face& face) const
{
    std::vector<Id>& corners = face.corners;
    for (std::size_t i = 0; i < corners.size();) {
        const auto split = m_splits.find(edgeKey(corners[i], corners[(i + 1) % corners.size()]));
        if (split == m_splits.end())
            ++i;
        else
            corners.insert(corners.begin() + static_cast<std::ptrdiff_t>(i + 1), split->second);
    }
}

void ConvexCells::splitEdges(const Face& face, const Plane& plane)
{
    forEachSide(face.corners, [&](Id a, Id b) {
        if (sideOf(a, plane) * sideOf(b, plane) < 0 &&
            m_splits.emplace(edgeKey(a, b), m_corners.size()).second) {
            const double height = plane.heightOf(m_corners[a]);
            m_corners.push_back(
                mix(m_corners[a], m_corners[b], height / (height - plane.heightOf(m_corners[b]))));
        }
    });
}

/// Each run of corners in front of the plane becomes a face of its own. A convex face has one, but
/// nothing here relies on that.
void ConvexCells::splitFace(Id face, const Plane& plane)
{
    const auto side = [&](Id corner) { return sideOf(corner, plane); };
    takeUpSplits(m_faces[face]);
    std::vector<Id> corners = m_faces[face].corners;
    const auto behind = std::ranges::find(corners, -1, side);
    if (behind == corners.end() || std::ranges::find(corners, 1, side) == corners.end())
        return;
    std::ranges::rotate(corners, behind);

    std::vector<Id> rest;
    for (auto corner = corners.begin(); corner != corners.end(); ++corner) {
        if (side(*corner) > 0) {
            // The run ends at the first corner on the plane after the last one in front of it.
            auto last = std::ranges::find(corner, corners.end(), -1, side) - 1;
            while (side(last[-1]) == 0)
                --last;
            addFace({{corner - 1, last + 1}, m_faces[face].back, m_faces[face].front});
            corner = last;
        }
        rest.push_back(*corner);
    }
    m_faces[face].corners = std::move(rest);
}

/// Closes both halves along the edges that the faces of the front one leave open.
void ConvexCells::addCaps(Id back, Id front, const Plane& plane)
{
    std::map<std::pair<Id, Id>, int> uses; // Upwards in number, less downwards.
    for (const Id face : m_facesOf[front]) {
        const bool outwards = m_faces[face].back == front;
        forEachSide(m_faces[face].corners, [&](Id a, Id b) {
            if (sideOf(a, plane) == 0 && sideOf(b, plane) == 0)
                uses[std::minmax(a, b)] += (a < b) == outwards ? 1 : -1;
        });
    }
    std::multimap<Id, Id> open;
    for (const auto& [edge, count] : uses) {
        for (int i = 0; i < std::abs(count); ++i)
            open.insert(count > 0 ? edge : std::pair(edge.second, edge.first));
    }
    for (std::vector<Id>& loop : loopsOfEdges(std::move(open)))
        addFace({std::move(loop), back, front});
}

ConvexCells::Halves ConvexCells::split(Id cell, const Plane& plane)
{
    const auto reaches = [&](Id face, int side) {
        return std::ranges::any_of(m_faces[face].corners,
                                   [&](Id corner) { return sideOf(corner, plane) == side; });
    };
    for (const int side : {1, -1}) {
        if (std::ranges::none_of(m_facesOf[cell], [&](Id face) { return reaches(face, side); }))
            return side > 0 ? Halves{cell, {}} : Halves{{}, cell};
    }
    const std::vector<Id> whole = m_facesOf[cell];
    for (const Id face : whole)
        takeUpSplits(m_faces[face]);
    for (const Id face : whole)
        splitEdges(m_faces[face], plane);
    for (const Id face : whole)
        splitFace(face, plane);

    const auto front = static_cast<Id>(m_facesOf.size());
    m_facesOf.emplace_back();
    for (const Id face : std::exchange(m_facesOf[cell], {})) {
        const Id owner = reaches(face, 1) ? front : cell;
        (m_faces[face].back == cell ? m_faces[face].back : m_faces[face].front) = owner;
        m_facesOf[owner].push_back(face);
    }
    addCaps(cell, front, plane);
    return {cell, front};
}

double ConvexCells::areaOf(const Face& face) const
{
    const Vec3 first = m_corners[face.corners.front()];
    Vec3 twice;
    forEachSide(face.corners, [&](Id a, Id b) {
        twice = twice + cross(m_corners[a] - first, m_corners[b] - first);
    });
    return length(twice) / 2;
}

ConvexCells::Mass ConvexCells::massOf(Id cell) const
{
    const Vec3 apex = m_corners[m_faces[m_facesOf[cell].front()].corners.front()];
    double volume = 0;
    Vec3 moment;
    for (const Id face : m_facesOf[cell]) {
        const Vec3 first = m_corners[m_faces[face].corners.front()] - apex;
        forEachSide(m_faces[face].corners, [&](Id from, Id to) {
            const Vec3 a = m_corners[from] - apex;
            const Vec3 b = m_corners[to] - apex;
            const double tetrahedron = std::abs(dot(first, cross(a, b))) / 6;
            volume += tetrahedron;
            moment = moment + (first + a + b) * (tetrahedron / 4);
        });
    }
    return {volume, volume > 0 ? apex + moment * (1 / volume) : apex};
}

Mesh ConvexCells::surfaceOf(const std::vector<bool>& chosen)
{
    const auto isChosen = [&](Id cell) { return cell != outside && chosen[cell]; };
    std::vector<std::vector<Id>> polygons;
    for (Face& face : m_faces) {
        if (isChosen(face.back) == isChosen(face.front))
            continue;
        takeUpSplits(face);
        polygons.push_back(face.corners);
        if (isChosen(face.front))
            std::ranges::reverse(polygons.back());
    }

    // Planes that nearly meet in a point leave edges of no length to speak of.
    const double shortest = 100 * m_onPlane;
    DisjointSets merged(m_corners.size());
    for (const std::vector<Id>& polygon : polygons) {
        forEachSide(polygon, [&](Id a, Id b) {
            if (distance(m_corners[a], m_corners[b]) < shortest)
                merged.join(a, b);
        });
    }
    Mesh mesh;
    std::vector<Id> numbers(m_corners.size(), outside);
    for (const std::vector<Id>& polygon : polygons) {
        std::vector<Id> corners;
        forEachSide(polygon, [&](Id a, Id b) {
            const Id corner = merged.rootOf(a);
            if (corner == merged.rootOf(b))
                return;
            if (numbers[corner] == outside) {
                numbers[corner] = static_cast<Id>(mesh.vertices.size());
                mesh.vertices.push_back(m_corners[corner]);
            }
            corners.push_back(numbers[corner]);
        });
        addConvexFace(mesh, corners, shortest);
    }
    return mesh;
}

} // namespace corbel
