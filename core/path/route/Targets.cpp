#include "core/path/route/Targets.h"

#include "core/foundation/base/Memory.h"
#include "core/foundation/base/Task.h"
#include "core/path/slicing/SurfaceBand.h"
#include "core/path/toolpath/Strand.h"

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
    bool measure(const PathPoint& point, Section& target)
    {
        const Vec2 heading = directionOf(point.yaw);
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
    return std::clamp((left - right) / (point.faces == Faces::Both ? 2.0F : 1.0F), -mostShift,
                      mostShift);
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

/// Takes the peaks off the shifts, so that they turn the path by no more than 3 degrees.
void ease(std::vector<float>& shifts, std::span<const PathPoint> points)
{
    constexpr double slope = 0.05;
    const auto limit = [&](std::size_t i, std::size_t by) {
        if (std::abs(shifts[i]) < slope * shortestSegment || points[i].path != points[by].path)
            return;
        const auto give =
            static_cast<float>(slope * distance(points[i].position, points[by].position));
        shifts[i] = std::clamp(shifts[i], std::min(shifts[by], 0.0F) - give,
                               std::max(shifts[by], 0.0F) + give);
    };
    for (std::size_t i = 1; i < points.size(); ++i)
        limit(i, i - 1);
    for (std::size_t i = points.size(); i-- > 1;)
        limit(i - 1, i);
}

/// Moves the point and its target, and lets a hidden side make up what is left of the area.
void settle(PathPoint& point, float shift, Section& target)
{
    constexpr float leastShift = 0.02F; // mm
    constexpr float mostGive = 1;
    if (point.faces == Faces::None)
        return;
    if (std::abs(shift) < leastShift)
        shift = 0;
    else
        point.position = point.position + atHeight(leftOf(directionOf(point.yaw)) * shift, 0);

    for (const Side side : bothSides) {
        if (!shows(point.faces, side))
            continue;
        for (float& distance : sideOf(target, side))
            distance = std::max(distance - (side == Side::Left ? shift : -shift), 0.0F);
    }
    if (point.faces != Faces::Both) {
        const float give = std::clamp(point.width - meanWidth(target), -mostGive, mostGive);
        for (float& distance :
             sideOf(target, point.faces == Faces::Left ? Side::Right : Side::Left))
            distance += give;
    }
}

void measureLayer(std::vector<PathPoint>& points, PointRange range, const IndexedPart& part,
                  std::vector<Section>& targets, std::vector<float>& shifts)
{
    double low = part.part.bounds.max.z;
    double high = 0;
    for (std::size_t i = range.first; i < range.last; ++i) {
        if (const PathPoint& point = points[i]; point.faces != Faces::None) {
            low = std::min(low, point.position.z - point.height);
            high = std::max(high, point.position.z);
        }
    }
    Gauge gauge(part, low, high);
    for (std::size_t i = range.first; i < range.last; ++i) {
        PathPoint& point = points[i];
        Section& target = targets[i] = rectangle(point.width);
        if (point.faces == Faces::None)
            continue;
        const bool found = gauge.measure(point, target);
        point.corner = point.corner || !found || !followsFace(point, target);
        shifts[i] = point.corner ? 0 : wantedShift(point, target);
    }
}

} // namespace

void measureTargets(Toolpath& toolpath, const IndexedPart& part, Task& task)
{
    std::vector<PathPoint>& points = toolpath.points.stored();
    const std::vector<PointRange> layers = layerRanges(points, toolpath.layers.size());
    std::vector<Section> targets = largeVector<Section>(points.size());
    std::vector<float> shifts = largeVector<float>(points.size());
    task.forEach(layers.size(), [&](std::size_t layer) {
        if (!layers[layer].empty())
            measureLayer(points, layers[layer], part, targets, shifts);
    });
    ease(shifts, points);
    task.forEach(layers.size(), [&](std::size_t layer) {
        for (std::size_t i = layers[layer].first; i < layers[layer].last; ++i)
            settle(points[i], shifts[i], targets[i]);
    });
    toolpath.targets = {std::move(targets), toolpath.points.copies()};
}

} // namespace corbel
