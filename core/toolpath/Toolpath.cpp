#include "core/toolpath/Toolpath.h"

#include "core/base/Tr.h"

namespace corbel {

const char* roleKey(Role role)
{
    constexpr std::array keys{"outer", "inner", "infill", "link", "single"};
    return keys.at(static_cast<std::size_t>(role));
}

QString roleLabel(Role role)
{
    const std::array labels{Tr::tr("Outer wall"), Tr::tr("Inner wall"), Tr::tr("Infill"),
                            Tr::tr("Link"), Tr::tr("One-bead wall")};
    return labels.at(static_cast<std::size_t>(role));
}

bool Toolpath::beadTo(std::size_t i) const
{
    if (!laysTo(i))
        return false;
    constexpr double steepestBead = 0.25;
    const Vec3 step = points[i].position - points[i - 1].position;
    return step.z * step.z <= steepestBead * steepestBead * dot(step.xy(), step.xy());
}

QString describePlace(Vec3 place, int layer)
{
    return Tr::tr("layer %1 at X %2, Y %3")
        .arg(layer + 1)
        .arg(std::lround(place.x))
        .arg(std::lround(place.y));
}

std::array<Vec3, 2> travelCorners(Vec3 from, Vec3 to, double clearance)
{
    const double z = std::max(from.z, to.z) + clearance;
    return {atHeight(from.xy(), z), atHeight(to.xy(), z)};
}

} // namespace corbel
