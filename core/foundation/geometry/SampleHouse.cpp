#include "core/foundation/geometry/SampleHouse.h"

#include <map>

namespace corbel {
namespace {

using GridPlace = std::array<int, 3>;

/// Every face of the house lies in one of these planes, mm.
struct HouseGrid {
    std::array<std::vector<double>, 3> planes{
        {{0, 300, 900, 2100, 2600, 3500, 3900, 4100, 4500, 5300, 5700, 6000},
         {0, 300, 1400, 2300, 2600, 3700, 4000},
         {0, 300, 600, 900, 1200, 1500, 1800, 2100, 2400}}};

    Vec3 corner(GridPlace at) const
    {
        return {planes[0][at[0]], planes[1][at[1]], planes[2][at[2]]};
    }

    bool isWall(GridPlace cell) const
    {
        for (int axis = 0; axis < 3; ++axis) {
            if (cell[axis] < 0 || cell[axis] + 1 >= std::ssize(planes[axis]))
                return false;
        }
        const Vec3 at = corner(cell) + Vec3{1, 1, 1};
        const auto holds = [&](const Box& box) {
            return at.x > box.min.x && at.x < box.max.x && at.y > box.min.y && at.y < box.max.y &&
                   at.z > box.min.z && at.z < box.max.z;
        };
        const std::array empty{Box{{300, 300, 0}, {3900, 3700, 2400}}, // The rooms,
                               Box{{4100, 300, 0}, {5700, 3700, 2400}},
                               Box{{2600, 0, 0}, {3500, 300, 2100}}, // the doors
                               Box{{3900, 1400, 0}, {4100, 2300, 2100}},
                               Box{{900, 0, 900}, {2100, 300, 2100}}, // and the windows.
                               Box{{4500, 0, 900}, {5300, 300, 2100}},
                               Box{{0, 1400, 900}, {300, 2600, 2100}}};
        return std::ranges::none_of(empty, holds);
    }
};

} // namespace

Mesh sampleHouse()
{
    const HouseGrid grid;
    Mesh mesh;
    std::map<GridPlace, std::uint32_t> numbers;
    const auto vertexAt = [&](GridPlace at) {
        const auto [entry, isNew] = numbers.try_emplace(at, mesh.vertices.size());
        if (isNew)
            mesh.vertices.push_back(grid.corner(at));
        return entry->second;
    };
    const auto moved = [](GridPlace at, int axis, int by = 1) {
        at[axis % 3] += by;
        return at;
    };
    // Between a cell and the one before it along an axis.
    const auto addFace = [&](GridPlace cell, int axis) {
        if (grid.isWall(cell) == grid.isWall(moved(cell, axis, -1)))
            return;
        std::array corners{vertexAt(cell), vertexAt(moved(cell, axis + 1)),
                           vertexAt(moved(moved(cell, axis + 1), axis + 2)),
                           vertexAt(moved(cell, axis + 2))};
        if (grid.isWall(cell))
            std::ranges::reverse(corners);
        mesh.triangles.push_back({corners[0], corners[1], corners[2]});
        mesh.triangles.push_back({corners[0], corners[2], corners[3]});
    };
    for (int z = 0; z < std::ssize(grid.planes[2]); ++z) {
        for (int y = 0; y < std::ssize(grid.planes[1]); ++y) {
            for (int x = 0; x < std::ssize(grid.planes[0]); ++x) {
                for (int axis = 0; axis < 3; ++axis)
                    addFace({x, y, z}, axis);
            }
        }
    }
    return mesh;
}

} // namespace corbel
