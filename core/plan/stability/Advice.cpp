#include "core/plan/stability/Advice.h"

#include "core/foundation/base/Tr.h"

namespace corbel {
namespace {

/// The island of a layer that is nearest to falling in that way.
std::size_t weakestIn(const Stability& stability, int layer, Failure failure)
{
    const auto [first, last] = stability.structure->layers[layer];
    std::size_t weakest = first;
    for (std::size_t i = first; i < last; ++i) {
        if (stability.islands[i].margins[failure].factor <
            stability.islands[weakest].margins[failure].factor)
            weakest = i;
    }
    return weakest;
}

QString againstBuckling(const Island& island, const SlicingSettings& slicing)
{
    if (!island.hollow || slicing.infill == Infill::Solid || slicing.spiral)
        return Tr::tr("Make the walls thicker or curved, or use a mix that stiffens faster.");
    if (slicing.infill == Infill::Ties)
        return Tr::tr("Set the ties closer, lay more walls, or use a mix that stiffens faster.");
    if (slicing.infill == Infill::Zigzag)
        return Tr::tr("Lay more walls, make the part thicker or curved, or use a mix that "
                      "stiffens faster.");
    return Tr::tr("Tie the faces with a zigzag truss, make the walls thicker or curved, or use a "
                  "mix that stiffens faster.");
}

} // namespace

bool leans(const Structure& structure, std::size_t island)
{
    constexpr double leastSlope = 0.01;
    double slopes = 0;
    int count = 0;
    for (std::optional i = island; i; i = structure.islands[*i].stem, ++count) {
        const auto& [out, in] = structure.islands[*i].leaning;
        slopes += std::max(std::abs(out.slope), std::abs(in.slope));
    }
    return slopes > leastSlope * count;
}

QString otherRemedy(const Stability& stability, const Pacing& pacing, const Settings& settings)
{
    const Structure& structure = *stability.structure;
    const std::size_t island = weakestIn(stability, pacing.mostLayers, pacing.obstacle);
    switch (pacing.obstacle) {
    case Failure::Buckling:
        return againstBuckling(structure.islands[island], settings.slicing);
    case Failure::Toppling:
        return leans(structure, island)
                   ? Tr::tr("Lessen the lean, widen the foot, prop the part, or turn it.")
                   : Tr::tr("Prop what stands out, or widen the foot.");
    case Failure::Overload:
        return leans(structure, island)
                   ? Tr::tr("Lessen the lean, thicken the wall, prop it, or use a stronger mix.")
                   : Tr::tr("Prop what stands out or spans an opening, thicken the wall under it, "
                            "or use a stronger mix.");
    case Failure::Collapse:
        break;
    }
    return Tr::tr("Use lower layers, or a mix that gains strength faster.");
}

} // namespace corbel
