#include "core/model/import/solids/Partition.h"

#include "core/foundation/base/Task.h"

namespace corbel {
namespace {

constexpr std::size_t mostCells = 2'000'000;

/// What a cell holds of one triangle.
struct Fragment {
    std::vector<Vec3> corners;
    Plane plane;

    /// The highest is cut along first: what stays before what is subtracted, so that a wall keeps
    /// its own faces, and then the largest triangle, whose plane is the surest.
    std::pair<bool, double> rank;
};

using Fragments = std::vector<Fragment>;

/// The lowest and the highest corner.
std::pair<double, double> heightsOf(const Fragment& fragment, const Plane& plane)
{
    std::pair range(infinity, -infinity);
    for (const Vec3 corner : fragment.corners) {
        const double height = plane.heightOf(corner);
        range = {std::min(range.first, height), std::max(range.second, height)};
    }
    return range;
}

/// `side` is 1 for the front and -1 for the back.
Fragment clipped(const Fragment& fragment, const Plane& plane, double side)
{
    Fragment part{{}, fragment.plane, fragment.rank};
    Vec3 before = fragment.corners.back();
    for (const Vec3 corner : fragment.corners) {
        const double from = side * plane.heightOf(before);
        const double to = side * plane.heightOf(corner);
        if (from * to < 0)
            part.corners.push_back(mix(before, corner, from / (from - to)));
        if (to >= 0)
            part.corners.push_back(corner);
        before = corner;
    }
    return part;
}

/// Those behind the plane and those in front. What lies on it is in neither.
std::pair<Fragments, Fragments> dividedBy(Fragments fragments, const Plane& plane, double snap)
{
    Fragments back;
    Fragments front;
    for (Fragment& fragment : fragments) {
        const auto [low, high] = heightsOf(fragment, plane);
        if (low < -snap && high > snap) {
            back.push_back(clipped(fragment, plane, -1));
            front.push_back(clipped(fragment, plane, 1));
        } else if (low < -snap || high > snap) {
            (high > snap ? front : back).push_back(std::move(fragment));
        }
    }
    return {std::move(back), std::move(front)};
}

/// A plane across an axis that about halves many fragments. Cutting along the faces of a round body
/// alone would take them one at a time.
std::optional<Plane> halvingPlane(const Fragments& fragments, double snap)
{
    constexpr std::size_t few = 32;
    if (fragments.size() <= few)
        return {};
    std::optional<Plane> best;
    std::size_t least = fragments.size() * 4 / 5; // On the fuller side.
    for (const Vec3 axis : {Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, 0, 1}}) {
        std::vector<std::pair<double, double>> ranges;
        for (const Fragment& fragment : fragments)
            ranges.push_back(heightsOf(fragment, {axis}));
        const auto middle = ranges.begin() + std::ssize(ranges) / 2;
        std::ranges::nth_element(ranges, middle, {}, [](auto r) { return r.first + r.second; });
        const double at = (middle->first + middle->second) / 2;
        std::size_t back = 0;
        std::size_t front = 0;
        bool grazes = false;
        for (const auto& [low, high] : ranges) {
            back += low < at - snap;
            front += high > at + snap;
            grazes = grazes || (low != high && low >= at - snap && high <= at + snap);
        }
        if (!grazes && std::max(back, front) < least) {
            least = std::max(back, front);
            best = Plane{axis, at};
        }
    }
    return best;
}

Fragments fragmentsIn(const Shape& shape, const Box& box)
{
    Fragments fragments;
    Shape::forEachMesh(shape, [&](const Mesh& mesh, bool subtracted) {
        for (const Triangle& triangle : mesh.triangles) {
            const Vec3 area = areaVectorOf(mesh, triangle);
            const Vec3 normal = normalized(area);
            const Vec3 first = mesh.vertices[triangle[0]];
            if (length(area) > 0) {
                fragments.push_back(
                    {{first, mesh.vertices[triangle[1]], mesh.vertices[triangle[2]]},
                     {normal, dot(normal, first)},
                     {!subtracted, length(area)}});
            }
        }
    });
    for (const Vec3 axis : {Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, 0, 1}}) {
        fragments = dividedBy(std::move(fragments), {axis, dot(axis, box.min)}, 0).second;
        fragments = dividedBy(std::move(fragments), {axis, dot(axis, box.max)}, 0).first;
    }
    return fragments;
}

} // namespace

std::optional<ConvexCells> partitionBy(const Shape& shape, const Box& box, double snap, Task& task)
{
    ConvexCells cells(box);
    std::vector<std::pair<ConvexCells::Id, Fragments>> pending;
    pending.emplace_back(0, fragmentsIn(shape, box));
    while (!pending.empty()) {
        auto [cell, fragments] = std::move(pending.back());
        pending.pop_back();
        if (fragments.empty())
            continue;
        if (cells.size() > mostCells)
            return {};
        task.throwIfCancelled();

        std::optional<Plane> plane = halvingPlane(fragments, snap);
        if (!plane) {
            const auto first = std::ranges::max_element(fragments, {}, &Fragment::rank);
            plane = first->plane;
            fragments.erase(first);
        }
        const ConvexCells::Halves halves = cells.split(cell, *plane);
        auto [back, front] = dividedBy(std::move(fragments), *plane, snap);
        if (halves.back)
            pending.emplace_back(*halves.back, std::move(back));
        if (halves.front)
            pending.emplace_back(*halves.front, std::move(front));
    }
    return cells;
}

} // namespace corbel
