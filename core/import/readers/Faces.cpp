#include "core/import/readers/Faces.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/import/Limits.h"

#include <numeric>

namespace corbel {
namespace {

/// Cutting ears takes the square of the corner count, or worse.
constexpr std::size_t mostConcaveCorners = 20'000;

/// The face as seen from the side on which it runs counter-clockwise.
std::vector<Vec2> flattened(const Mesh& mesh, std::span<const std::uint32_t> corners)
{
    const auto at = [&](std::size_t i) {
        return mesh.vertices[corners[i]] - mesh.vertices[corners[0]];
    };
    Vec3 normal;
    for (std::size_t i = 2; i < corners.size(); ++i)
        normal = normal + cross(at(i - 1), at(i));
    normal = normalized(normal);
    const Vec3 u = cross(std::abs(normal.z) < 0.7 ? Vec3{0, 0, 1} : Vec3{1, 0, 0}, normal);
    const Vec3 v = cross(normal, u);
    std::vector<Vec2> points(corners.size());
    for (std::size_t i = 0; i < corners.size(); ++i)
        points[i] = {dot(at(i), u), dot(at(i), v)};
    return points;
}

/// Whether `p` is in or on the triangle without being one of its corners, which recur where a face
/// reaches round a hole.
bool blocks(Vec2 p, Vec2 a, Vec2 b, Vec2 c)
{
    return cross(b - a, p - a) >= 0 && cross(c - b, p - b) >= 0 && cross(a - c, p - c) >= 0 &&
           p != a && p != b && p != c;
}

} // namespace

void addFace(Mesh& mesh, std::span<const std::uint32_t> corners)
{
    const std::size_t count = corners.size();
    if (count < 3)
        return;
    checkTriangleCount(mesh.triangles.size() + count - 2);
    if (count == 3) {
        mesh.triangles.push_back({corners[0], corners[1], corners[2]});
        return;
    }

    const std::vector<Vec2> points = flattened(mesh, corners);
    std::vector<std::size_t> next(count);
    std::iota(next.begin(), next.end(), 1);
    next.back() = 0;
    const auto turn = [&](std::size_t a) {
        return cross(points[next[a]] - points[a], points[next[next[a]]] - points[next[a]]);
    };
    std::vector<Vec2> reflex;
    for (std::size_t a = 0; a < count; ++a) {
        if (turn(a) <= 0)
            reflex.push_back(points[next[a]]);
    }
    if (!reflex.empty() && count > mostConcaveCorners) {
        throw InputError(Tr::tr("a face has more than %1 corners, which is the limit. Export the "
                                "model as triangles.")
                             .arg(mostConcaveCorners));
    }

    // A face that crosses itself runs out of ears; any cut then keeps the mesh closed.
    std::size_t a = 0;
    for (std::size_t left = count, misses = 0; left >= 3;) {
        const std::size_t b = next[a];
        const std::size_t c = next[b];
        const auto inEar = [&](Vec2 p) { return blocks(p, points[a], points[b], points[c]); };
        if (misses >= left || (turn(a) > 0 && std::ranges::none_of(reflex, inEar))) {
            mesh.triangles.push_back({corners[a], corners[b], corners[c]});
            misses = misses >= left ? misses : 0;
            next[a] = c;
            a = c;
            --left;
        } else {
            ++misses;
            a = b;
        }
    }
}

} // namespace corbel
