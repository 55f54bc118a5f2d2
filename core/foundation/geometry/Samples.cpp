#include "core/foundation/geometry/Samples.h"

#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/foundation/geometry/Curves.h"
#include "core/foundation/geometry/SampleHouse.h"
#include "core/foundation/geometry/Shapes.h"
#include "core/foundation/geometry/Triangulation.h"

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

/// A rose of eight pointed petals in a square frame, with a leaf in each corner.
Mesh windowLattice()
{
    constexpr double half = 351; // To the middle of the frame.
    constexpr double eye = 70;
    constexpr double rose = 290;
    constexpr double corner = half * std::numbers::sqrt2;

    Region pattern =
        ribbonAlong({{-half, -half}, {half, -half}, {half, half}, {-half, half}, {-half, -half}},
                    std::vector(5, 18.0));
    // A stripe's width swells from `ends` to `middle` and back.
    const auto add = [&](double ends, double middle, const std::function<Vec2(double)>& at) {
        constexpr int steps = 240;
        Polyline line;
        std::vector<double> widths;
        for (int i = 0; i <= steps; ++i) {
            line.push_back(at(1.0 * i / steps));
            widths.push_back(mix(ends, middle, std::pow(std::sin(pi * i / steps), 2)));
        }
        if (distance(line.front(), line.back()) < 1e-6)
            line.back() = line.front();
        std::ranges::move(ribbonAlong(line, widths), std::back_inserter(pattern));
    };
    add(12, 12, [](double t) { return directionOf(360 * t) * eye; });
    add(16, 16, [](double t) { return directionOf(360 * t) * rose; });
    for (int angle = 0; angle < 360; angle += 45) {
        for (const int side : {-1, 1}) {
            add(9, 17, [=](double t) {
                const double left = 1 - mix(t, t * t * (3 - 2 * t), 0.6);
                return directionOf(angle + side * 57 * left) * mix(eye, rose, t);
            });
        }
        const Vec2 out = directionOf(angle);
        if (angle % 90 == 0) {
            add(22, 12, [=](double t) { return out * mix(rose, half, t); });
            continue;
        }
        add(10, 24, [=](double t) { return out * mix(rose, corner, t); });
        add(9, 15,
            [=](double t) { return out * corner + directionOf(angle + 135 + 90 * t) * 170; });
    }
    return extruded(simplified(islandsOf(filled(pattern, FillRule::NonZero)).back(), 0.04), 24);
}

} // namespace

std::vector<Sample> samples()
{
    return {
        {"arch", Tr::tr("Arch"), Tr::tr("1000 mm long and 225 mm high, filled, with curved sides"),
         arch},
        {"upright-wall",
         Tr::tr("Upright wall"),
         Tr::tr("800 mm long and 210 mm high"),
         [] { return wall(0); },
         {},
         {"stability.follow_sag=true"}},
        {"leaning-wall",
         Tr::tr("15-degree wall"),
         Tr::tr("One face overhangs and the other steps back"),
         [] { return wall(15); },
         {},
         {"stability.cure=slow", "stability.follow_sag=true"}},
        {"twisted-column",
         Tr::tr("Twisted column"),
         Tr::tr("750 mm high, with five lobes"),
         twistedColumn,
         {},
         {"stability.cure=slow", "stability.make_up_sag=true"}},
        {"small-house",
         Tr::tr("Small house"),
         Tr::tr("6 by 4 m, with cavity walls and lintels"),
         sampleHouse,
         "site-round",
         {},
         true},
        {"window-lattice", Tr::tr("Window lattice"),
         Tr::tr("Stripes of 9 to 24 mm, for the square iris"), windowLattice, "ornament-gantry"},
    };
}

} // namespace corbel
