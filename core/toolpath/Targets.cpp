#include "core/toolpath/Targets.h"

#include "core/base/Task.h"
#include "core/slicing/SurfaceBand.h"

namespace corbel {
namespace {

constexpr float mostShift = 3; // mm

/// The sides of one layer's beads, against the part's solids and surfaces.
class Gauge {
public:
    Gauge(const IndexedPart& part, double low, double high)
        : m_solids(part.solids, low, high, true), m_surfaces(part.surfaces, low, high, false),
          m_hasSurfaces(!part.part.surfaces.empty())
    {
    }

    /// False if a side that is seen finds no face.
    bool measure(const PathPoint& point, Vec2 heading, Section& target)
    {
        // At the very end of a face, a sight may slip past it.
        constexpr double nudge = 0.1; // mm
        return std::ranges::any_of(std::array{0.0, nudge, -nudge}, [&](double ahead) {
            const SurfaceBand::Sight sight{point.position + atHeight(heading * ahead, 0),
                                           point.height, leftOf(heading), 0, point.width};
            return measureSurface(point, sight, target) || measureSolid(point, sight, target);
        });
    }

private:
    bool measureSurface(const PathPoint& point, const SurfaceBand::Sight& sight, Section& target)
    {
        if (!m_hasSurfaces || point.faces != Faces::Both)
            return false;
        // A one-bead wall of a solid may stand beside a surface, but not on it.
        const auto offsets = m_surfaces.measure(sight);
        if (!offsets || std::abs((*offsets)[2] + (*offsets)[3]) > point.width)
            return false;
        for (int i = 0; i < pointsPerSide; ++i) {
            sideOf(target, Side::Left)[i] = point.width / 2 + (*offsets)[i];
            sideOf(target, Side::Right)[i] = point.width / 2 - (*offsets)[i];
        }
        return true;
    }

    bool measureSolid(const PathPoint& point, SurfaceBand::Sight sight, Section& target)
    {
        sight.expected = point.width / 2;
        for (const Side side : bothSides) {
            if (shows(point.faces, side)) {
                const auto distances = m_solids.measure(sight);
                if (!distances)
                    return false;
                std::ranges::copy(*distances, sideOf(target, side).begin());
            }
            sight.direction = -sight.direction;
        }
        return true;
    }

    SurfaceBand m_solids;
    SurfaceBand m_surfaces;
    bool m_hasSurfaces;
};

/// How far to the left the point would have to move for its target to have the bead's area.
float wantedShift(const PathPoint& point, const Section& target)
{
    const float left = meanHalfWidth(sideOf(target, Side::Left)) - point.width / 2;
    const float right = meanHalfWidth(sideOf(target, Side::Right)) - point.width / 2;
    return (left - right) / (point.faces == Faces::Both ? 2.0F : 1.0F);
}

/// Whether the face halfway up is the one that the path was laid by.
bool followsFace(const PathPoint& point, const Section& target)
{
    return std::ranges::all_of(bothSides, [&](Side side) {
        const auto distances = sideOf(target, side);
        const float half = point.width / 2;
        return std::min(distances[2], distances[3]) < half + mostShift &&
               std::max(distances[2], distances[3]) > half - mostShift;
    });
}

/// What a point and both its neighbours want, so that a lone reading puts no kink in the path.
float agreedShift(float before, float here, float after)
{
    const auto [least, most] = std::minmax({before, here, after});
    return std::clamp(least > 0 ? least : std::min(most, 0.0F), -mostShift, mostShift);
}

/// Moves the target with the point, and lets a hidden side make up what is left of the area.
void settle(const PathPoint& point, float shift, Section& target)
{
    constexpr float mostGive = 1; // mm
    for (const Side side : bothSides) {
        if (!shows(point.faces, side))
            continue;
        for (float& distance : sideOf(target, side))
            distance =
                std::clamp(distance - (side == Side::Left ? shift : -shift), 0.0F, point.width);
    }
    if (point.faces != Faces::Both) {
        const float give = std::clamp(point.width - meanWidth(target), -mostGive, mostGive);
        for (float& distance :
             sideOf(target, point.faces == Faces::Left ? Side::Right : Side::Left))
            distance += give;
    }
}

void measureLayer(std::span<PathPoint> points, std::span<Section> targets, const IndexedPart& part)
{
    double low = infinity;
    double high = -infinity;
    for (const PathPoint& point : points) {
        if (point.faces != Faces::None) {
            low = std::min(low, point.position.z - point.height);
            high = std::max(high, point.position.z);
        }
    }
    Gauge gauge(part, std::min(low, part.part.bounds.max.z), std::max(high, 0.0));

    std::vector<float> shifts(points.size());
    std::vector<Vec2> headings(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
        PathPoint& point = points[i];
        targets[i] = rectangle(point.width);
        if (point.faces == Faces::None)
            continue;
        headings[i] = directionOf(point.yaw);
        const bool found = gauge.measure(point, headings[i], targets[i]);
        point.corner = point.corner || !found || !followsFace(point, targets[i]);
        shifts[i] = point.corner ? 0 : wantedShift(point, targets[i]);
    }

    for (std::size_t i = 0; i < points.size(); ++i) {
        PathPoint& point = points[i];
        if (point.faces == Faces::None)
            continue;
        const auto neighbour = [&](std::size_t k) {
            return k < points.size() && points[k].path == point.path && points[k].role != Role::Link
                       ? shifts[k]
                       : shifts[i];
        };
        const float shift = agreedShift(neighbour(i - 1), shifts[i], neighbour(i + 1));
        point.position = point.position + atHeight(leftOf(headings[i]) * shift, 0);
        settle(point, shift, targets[i]);
    }
}

} // namespace

void measureTargets(Toolpath& toolpath, const IndexedPart& part, Task& task)
{
    toolpath.targets.resize(toolpath.points.size());
    task.forEach(toolpath.layers.size(), [&](std::size_t layer) {
        const auto [first, last] = toolpath.layers[layer];
        if (first < last) {
            measureLayer(std::span(toolpath.points).subspan(first, last - first),
                         std::span(toolpath.targets).subspan(first, last - first), part);
        }
    });
}

} // namespace corbel
