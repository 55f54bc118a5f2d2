#include "core/path/slicing/SurfaceBand.h"

#include <utility>

namespace corbel {
namespace {

constexpr float unseen = 1e30F;

/// The end heights are measured just inside the bead, so that a ledge at its very top or bottom
/// belongs to the neighbouring layer, mm.
constexpr float nudge = 0.01F;

bool isSeen(float miss)
{
    return miss < unseen;
}

} // namespace

SurfaceBand::SurfaceBand(const HeightIndex& index, double low, double high, bool solid)
    : m_solid(solid)
{
    const std::vector<Triangle> triangles = index.between(low + nudge / 2, high - nudge / 2);
    m_shapes.reserve(triangles.size());
    m_faces.reserve(triangles.size());
    for (const Triangle& triangle : triangles) {
        const Vec3 a = index.mesh().vertices[triangle[0]];
        const Vec3 b = index.mesh().vertices[triangle[1]];
        const Vec3 c = index.mesh().vertices[triangle[2]];
        m_shapes.push_back({a.xy(), b.xy(), c.xy()});
        m_faces.push_back({{a.z, b.z, c.z}, cross(b - a, c - a).xy()});
    }
    constexpr double leastCell = 8;
    constexpr double cellsPerShape = 10;
    m_grid = Grid(m_shapes, leastCell, cellsPerShape);
}

/// Keeps, for each height, the least miss: the distance to a face less the expected one.
void SurfaceBand::search(const Sight& sight, double reach, Profile& misses)
{
    const Vec2 centre = sight.tip.xy() + sight.direction * sight.expected;
    const auto spacing = static_cast<float>(sight.height / (pointsPerSide - 1));
    const Profile depths{nudge,       spacing,     2 * spacing,
                         3 * spacing, 4 * spacing, 5 * spacing - nudge};

    ++m_search;
    const Vec2 half = sight.direction * reach;
    m_grid.forEachNear(centre - half, centre + half, [&](auto i) {
        Face& face = m_faces[i];
        if (std::exchange(face.seen, m_search) == m_search)
            return;
        const Grid::Shape& corners = m_shapes[i];
        const std::array aside{cross(sight.direction, corners[0] - centre),
                               cross(sight.direction, corners[1] - centre),
                               cross(sight.direction, corners[2] - centre)};
        const int sides = (aside[0] > 0) + 2 * (aside[1] > 0) + 4 * (aside[2] > 0);
        if (sides == 0 || sides == 7 || (m_solid && dot(face.outwards, sight.direction) <= 0))
            return;

        // The upright plane of the sight cuts the two edges at the corner that is alone on its
        // side. Each end is a miss and a depth below the tip.
        const int alone = (sides < 4 ? sides : 7 - sides) - 1;
        const auto endTowards = [&](int other) {
            const double share = aside[alone] / (aside[alone] - aside[other]);
            return Vec2{dot(mix(corners[alone], corners[other], share) - centre, sight.direction),
                        sight.tip.z - mix(face.z[alone], face.z[other], share)};
        };
        const Vec2 a = endTowards(alone == 2 ? 0 : alone + 1);
        const Vec2 b = endTowards(alone == 0 ? 2 : alone - 1);
        if (std::abs(a.y - b.y) < 1e-9)
            return;
        const double slope = (b.x - a.x) / (b.y - a.y);
        const double top = std::min(a.y, b.y) - 1e-7;
        const double bottom = std::max(a.y, b.y) + 1e-7;
        for (int k = 0; k < pointsPerSide; ++k) {
            const auto miss = static_cast<float>(a.x + slope * (depths[k] - a.y));
            const bool nearer = (depths[k] >= top) & (depths[k] <= bottom) &
                                (std::abs(miss) <= reach) & (std::abs(miss) < std::abs(misses[k]));
            misses[k] = nearer ? miss : misses[k];
        }
    });
}

std::optional<SurfaceBand::Profile> SurfaceBand::measure(const Sight& sight)
{
    // Most faces are steep, and a short search finds them.
    Profile misses;
    misses.fill(unseen);
    search(sight, std::min(sight.reach, sight.height / 3), misses);
    if (!std::ranges::all_of(misses, isSeen))
        search(sight, sight.reach, misses);
    if (std::ranges::none_of(misses, isSeen))
        return {};

    Profile profile;
    for (int k = 0; k < pointsPerSide; ++k) {
        float miss = misses[k];
        for (int away = 1; !isSeen(miss); ++away) {
            const float above = misses[std::max(k - away, 0)];
            miss = isSeen(above) ? above : misses[std::min(k + away, pointsPerSide - 1)];
        }
        profile[k] = static_cast<float>(sight.expected) + miss;
    }
    return profile;
}

} // namespace corbel
