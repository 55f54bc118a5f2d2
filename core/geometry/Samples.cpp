#include "core/geometry/Samples.h"

#include "core/base/Tr.h"
#include "core/geometry/Shapes.h"

namespace corbel {
namespace {

using std::numbers::pi;

/// A half ring lying on its side, with both faces curved like a barrel's.
Mesh arch()
{
    constexpr double height = 225;
    constexpr double centreRadius = 400;
    constexpr double widestHalf = 100;
    constexpr double widestAt = 75;
    constexpr double faceRadius = 380; // from 11 degrees of overhang to 23 of setback
    constexpr int stations = 73;

    return loft(
        [](double round, double up) {
            const double z = up * height;
            const double half = widestHalf - faceRadius +
                                std::sqrt(faceRadius * faceRadius - std::pow(z - widestAt, 2));
            // Out along the outer face and back along the inner, with a column in each end face.
            const auto column = static_cast<int>(std::lround(round * (2 * stations + 2)));
            const int step = column % (stations + 1);
            const bool outer = column <= stations;
            const double along = std::max(step - 1, 0) / (stations - 1.0);
            const double radius = centreRadius + (step == 0 ? 0 : outer ? half : -half);
            return atHeight(directionOf(180 * (outer ? along : 1 - along)) * radius, z);
        },
        2 * stations + 2, 30);
}

/// Four beads thick.
Mesh wall(double lean)
{
    constexpr double height = 210;
    constexpr double thickness = 400.0 / 3;
    return prism({{0, 0}, {800, 0}, {800, thickness}, {0, thickness}},
                 {0, height * std::tan(radians(lean)), height});
}

/// Five lobes that turn by a sixth of a circle, about a slight waist.
Mesh twistedColumn()
{
    return loft(
        [](double round, double up) {
            const double radius = 190 - 20 * std::sin(pi * up) + 16 * std::cos(10 * pi * round);
            return atHeight(directionOf(360 * round + 60 * up) * radius, 750 * up);
        },
        140, 50);
}

} // namespace

std::vector<Sample> samples()
{
    return {
        {"arch", Tr::tr("Arch"), Tr::tr("1000 mm long and 225 mm high, filled, with curved sides"),
         arch},
        {"upright-wall", Tr::tr("Upright wall"), Tr::tr("800 mm long and 210 mm high"),
         [] { return wall(0); }},
        {"leaning-wall", Tr::tr("15-degree wall"),
         Tr::tr("One face overhangs and the other steps back"), [] { return wall(15); }},
        {"twisted-column", Tr::tr("Twisted column"), Tr::tr("750 mm high, with five lobes"),
         twistedColumn},
    };
}

} // namespace corbel
