#include "core/model/cad/ifc/Splines.h"

#include "core/foundation/geometry/Curves.h"
#include "core/model/cad/ifc/Placements.h"

namespace corbel::ifc {
namespace {

bool isBezier(const Entity& curve)
{
    return curve.text.ends_with("BEZIERCURVE");
}

Spline splineOf(const Entity& curve)
{
    constexpr double mostCount = 100;
    const auto countOf = [&](const Value& number) {
        return static_cast<int>(std::clamp(number.number(), 1.0, mostCount));
    };
    Spline spline{countOf(curve[0]), {}, {}, {}};
    for (const Value& point : curve[1].items)
        spline.controls.push_back(pointOf(point));
    for (const Value& weight : curve[isBezier(curve) ? 5 : 8].items)
        spline.weights.push_back(weight.number());
    if (isBezier(curve)) {
        const int pieces = (static_cast<int>(spline.controls.size()) - 1) / spline.degree;
        for (int i = 0; i <= pieces; ++i)
            spline.knots.insert(spline.knots.end(), spline.degree + (i == 0 || i == pieces), i);
    }
    for (std::size_t i = 0; !isBezier(curve) && i < curve[5].items.size(); ++i)
        spline.knots.insert(spline.knots.end(), countOf(curve[5][i]), curve[6][i].number());
    if (!spline.isSound())
        curve.reject();
    return spline;
}

} // namespace

bool isSpline(const Entity& curve)
{
    return isBezier(curve) || curve.text.ends_with("BSPLINECURVEWITHKNOTS");
}

Track splineTrackOf(const Entity& curve, const FileUnits& units)
{
    constexpr int mostChords = 256; // In one span.
    constexpr std::size_t mostPoints = 20'000;
    const Spline spline = splineOf(curve);
    Track track;
    for (int span = spline.degree; span < std::ssize(spline.controls); ++span) {
        const double from = spline.knots[span];
        const double to = spline.knots[span + 1];
        if (from == to)
            continue;
        const auto at = [&](double share) { return spline.pointAt(span, mix(from, to, share)); };
        const auto followsClosely = [&](int chords) {
            for (int i = 0; i < chords; ++i) {
                const Vec3 a = at(1.0 * i / chords);
                const Vec3 b = at((i + 1.0) / chords);
                const Vec3 middle = at((i + 0.5) / chords);
                if (distance(mix(a, b, nearestShare(a, b, middle)), middle) > units.sag())
                    return false;
            }
            return true;
        };
        int chords = spline.degree == 1 ? 1 : 4;
        while (chords < mostChords && !followsClosely(chords))
            chords *= 2;
        for (int i = track.points.empty() ? 0 : 1; i <= chords; ++i) {
            track.points.push_back(at(1.0 * i / chords));
            track.parameters.push_back(mix(from, to, 1.0 * i / chords));
        }
        if (track.points.size() > mostPoints)
            curve.reject();
    }
    return track;
}

} // namespace corbel::ifc
