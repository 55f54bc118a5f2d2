#include "core/nozzles/common/Findings.h"

#include "core/foundation/base/Text.h"
#include "core/path/toolpath/ByLayer.h"

namespace corbel {

QString PathFinding::metres() const
{
    return displayNumber(std::max(length / 1000, 0.01), length < 10000 ? 2 : 0);
}

void PathFinding::addSpot(const Spot& spot, double way)
{
    length += way;
    if (spot.worst > worst)
        std::tie(worst, point) = std::pair(spot.worst, spot.point);
    if (spots.empty() || spot.point != spots.back().last + 1)
        spots.push_back(spot);
    else if (spot.worst > spots.back().worst)
        spots.back() = spot;
    spots.back().last = spot.last;
}

void PathFinding::add(const PathFinding& other)
{
    length += other.length;
    for (const Spot& spot : other.spots)
        addSpot(spot, 0);
}

std::vector<Vec3> PathWarnings::placesOf(const PathFinding& found) const
{
    std::vector<Vec3> places{path.points()[found.point].position};
    for (const PathFinding::Spot& spot : found.spots)
        places.push_back(path.points()[spot.point].position);
    return places;
}

PathFinding findAlongPath(const ShapedPath& path, Task& task,
                          const std::function<double(std::size_t point)>& badness)
{
    const auto byLayer = examineLayers(*path.toolpath, task, [&](std::size_t layer) {
        PathFinding found;
        const auto [first, last] = path.toolpath->layers[layer];
        for (std::size_t i = first; i < last; ++i) {
            if (const double bad = path.toolpath->laysTo(i) ? badness(i) : 0; bad > 0)
                found.add(bad, i, path.toolpath->stepTo(i));
        }
        return found;
    });
    PathFinding found;
    for (const PathFinding& layer : byLayer)
        found.add(layer);
    return found;
}

} // namespace corbel
