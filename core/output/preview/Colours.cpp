#include "core/output/preview/Colours.h"

#include "core/output/preview/BeadMesh.h"

namespace corbel {

Colour deviationColour(double deviation, double tolerance)
{
    struct Stop {
        double tolerances;
        Colour colour;
    };
    constexpr std::array<Stop, 5> stops{{{0, {58, 134, 200}},
                                         {0.5, {116, 194, 204}},
                                         {1, {246, 224, 122}},
                                         {2, {240, 138, 60}},
                                         {deviationScaleSpan, {178, 30, 52}}}};
    if (deviation < 0)
        return deviation == BeadMesh::corner ? cornerColour : concreteColour;

    const double at = std::min(deviation / tolerance, deviationScaleSpan);
    std::size_t next = 1;
    while (stops[next].tolerances < at)
        ++next;
    const Stop& from = stops[next - 1];
    const Stop& to = stops[next];
    const double share = (at - from.tolerances) / (to.tolerances - from.tolerances);
    Colour colour;
    for (std::size_t i = 0; i < colour.size(); ++i)
        colour[i] = static_cast<std::uint8_t>(
            std::lround(mix<double>(from.colour[i], to.colour[i], share)));
    return colour;
}

Colour marginColour(double margin, double safetyFactor)
{
    if (margin >= safetyFactor)
        return deviationColour(std::max(0.0, 2 - margin / safetyFactor), 1);
    const double share = margin > 1 ? (safetyFactor - margin) / (safetyFactor - 1) : 1;
    return deviationColour(mix(1.0, deviationScaleSpan, share), 1);
}

Colour roleColour(Role role)
{
    switch (role) {
    case Role::Outer:
        return {232, 126, 58};
    case Role::Inner:
        return {240, 200, 96};
    case Role::Infill:
        return {112, 156, 198};
    case Role::Link:
        return {168, 122, 196};
    case Role::Single:
        return {72, 176, 150};
    }
    return concreteColour;
}

} // namespace corbel
