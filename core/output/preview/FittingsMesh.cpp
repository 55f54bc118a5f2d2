#include "core/output/preview/FittingsMesh.h"

#include "core/foundation/geometry/Clipping.h"
#include "core/foundation/geometry/Triangulation.h"
#include "core/model/import/Transform.h"
#include "core/plan/job/Job.h"

namespace corbel {
namespace {

bool isInBefore(int layer, const Job& job, std::size_t end)
{
    return job.toolpath->layers[layer].first <= end;
}

/// As it is laid: the nozzle may have followed the sag.
double laidTopOf(int layer, const Job& job)
{
    const std::size_t end = layer < 0 ? 0 : job.toolpath->layers[layer].last;
    return end > 0 ? job.points()[end - 1].position.z : 0;
}

} // namespace

Mesh lintelMeshOf(const Job& job, std::size_t end)
{
    constexpr double thinnest = 6; // mm, so that a plate in the joint shows too.
    Mesh mesh;
    for (const Lintel& lintel : job.fittings.lintels) {
        if (!isInBefore(lintel.layer, job, end))
            continue;
        const double depth = std::max(lintel.depth(), thinnest);
        for (const Region& piece : islandsOf(lintel.outline))
            appendTransformed(
                mesh, extruded(piece, depth),
                Transform{.origin = {0, 0,
                                     laidTopOf(job.toolpath->order.of(lintel.layer).under, job) -
                                         depth}});
    }
    return mesh;
}

Mesh tieMeshOf(const Job& job, std::size_t end)
{
    constexpr double diameter = 10; // mm. Thicker than they are, to be seen in a whole house.
    std::vector<Bar> bars;
    for (const TieCourse& course : job.fittings.tieCourses) {
        const double z = laidTopOf(course.layer - 1, job);
        for (const auto& [from, to] : course.ties) {
            if (isInBefore(course.layer, job, end))
                bars.push_back({atHeight(from, z), atHeight(to, z), diameter});
        }
    }
    return meshOf(bars);
}

std::size_t fittingsInPlace(const Job& job, std::size_t end)
{
    const auto isIn = [&](int layer) { return isInBefore(layer, job, end); };
    return std::ranges::count_if(job.fittings.lintels, isIn, &Lintel::layer) +
           std::ranges::count_if(job.fittings.tieCourses, isIn, &TieCourse::layer);
}

} // namespace corbel
