#include "core/foundation/geometry/Curves.h"

namespace corbel {
namespace {

/// A span may be as much as a third of a circle, but only in a curve that has few.
int chordsPerSpan(std::size_t spans)
{
    return static_cast<int>(std::clamp<std::size_t>(2000 / spans, 8, 96));
}

/// The slopes that make the curvature continuous, by Thomas's algorithm.
Curve slopesThrough(const Curve& points, Vec3 startTangent, Vec3 endTangent)
{
    const std::size_t last = points.size() - 1;
    Curve slopes(points.size());
    std::vector<double> upper(points.size());
    for (std::size_t i = 0; i <= last; ++i) {
        const Vec3 given = i == 0 ? startTangent : i == last ? endTangent : Vec3{};
        if (given != Vec3{}) {
            slopes[i] = normalized(given);
            continue;
        }
        const Vec3 in = i > 0 ? points[i] - points[i - 1] : Vec3{};
        const Vec3 out = i < last ? points[i + 1] - points[i] : Vec3{};
        const double before = i > 0 ? 1 / length(in) : 0;
        const double after = i < last ? 1 / length(out) : 0;
        const std::size_t previous = i > 0 ? i - 1 : 0;
        const double pivot = 2 * (before + after) - before * upper[previous];
        upper[i] = after / pivot;
        slopes[i] =
            (in * (3 * before * before) + out * (3 * after * after) - slopes[previous] * before) *
            (1 / pivot);
    }
    for (std::size_t i = last; i-- > 0;)
        slopes[i] = slopes[i] - slopes[i + 1] * upper[i];
    return slopes;
}

} // namespace

double sweepBetween(double start, double end)
{
    const double sweep = end - start - fullTurn * std::floor((end - start) / fullTurn);
    return sweep < 1e-6 ? fullTurn : sweep;
}

Curve ellipticArc(Vec3 centre, Vec3 major, Vec3 minor, double start, double sweep)
{
    const double turn = std::min(std::abs(degrees(sweep)), 360.0);
    const int chords = std::max(static_cast<int>(std::ceil(turn - 1e-6)), 4);
    Curve curve;
    for (int i = 0; i <= chords; ++i) {
        const double t = start + sweep * i / chords;
        curve.push_back(centre + major * std::cos(t) + minor * std::sin(t));
    }
    if (turn > 360 - 1e-6)
        curve.back() = curve.front();
    return curve;
}

Curve bulgedArc(Vec3 from, Vec3 to, double bulge)
{
    if (std::abs(bulge) < 1e-6 || from == to)
        return {from, to};
    const Vec3 centre =
        mix(from, to, 0.5) + atHeight(leftOf((to - from).xy()) * ((1 / bulge - bulge) / 4), 0);
    const Vec3 major = from - centre;
    Curve curve =
        ellipticArc(centre, major, atHeight(leftOf(major.xy()), 0), 0, 4 * std::atan(bulge));
    curve.front() = from;
    curve.back() = to;
    return curve;
}

bool Spline::isSound() const
{
    constexpr int highestDegree = 25;
    return degree >= 1 && degree <= highestDegree && std::ssize(controls) > degree &&
           knots.size() == controls.size() + degree + 1 && std::ranges::is_sorted(knots) &&
           (weights.empty() ||
            (weights.size() == controls.size() && std::ranges::min(weights) > 0));
}

/// De Boor's algorithm.
Vec3 Spline::pointAt(int span, double t) const
{
    std::vector<std::pair<Vec3, double>> points;
    for (int i = span - degree; i <= span; ++i) {
        const double weight = weights.empty() ? 1 : weights[i];
        points.emplace_back(controls[i] * weight, weight);
    }
    for (int round = 1; round <= degree; ++round) {
        for (int i = degree; i >= round; --i) {
            const double low = knots[span - degree + i];
            const double share = (t - low) / (knots[span + 1 + i - round] - low);
            points[i] = {mix(points[i - 1].first, points[i].first, share),
                         mix(points[i - 1].second, points[i].second, share)};
        }
    }
    return points.back().first * (1 / points.back().second);
}

Curve nurbs(const Spline& spline)
{
    if (!spline.isSound())
        return {};
    const int degree = spline.degree;
    const std::vector<double>& knots = spline.knots;
    const auto count = static_cast<int>(spline.controls.size());
    const int chords = degree == 1 ? 1 : chordsPerSpan(count - degree);
    Curve curve;
    for (int span = degree; span < count; ++span) {
        for (int i = curve.empty() ? 0 : 1; i <= chords && knots[span] < knots[span + 1]; ++i) {
            const double t = mix(knots[span], knots[span + 1], 1.0 * i / chords);
            curve.push_back(spline.pointAt(span, t));
        }
    }
    return curve;
}

Curve splineThrough(Curve points, bool closed, Vec3 startTangent, Vec3 endTangent)
{
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (closed && points.size() > 1 && points.front() == points.back())
        points.pop_back();
    if (points.size() < 2)
        return {};

    // A slope hardly feels a point that is this far on, so a closed curve is an open one that laps.
    const std::size_t lap = closed ? 12 : 0;
    const std::size_t spans = points.size() - (closed ? 0 : 1);
    Curve lapped;
    for (std::size_t i = 0; i <= spans + 2 * lap; ++i)
        lapped.push_back(points[(i + lap * (points.size() - 1)) % points.size()]);
    const Curve slopes = slopesThrough(lapped, startTangent, endTangent);

    const int chords = chordsPerSpan(spans);
    Curve curve;
    for (std::size_t i = lap; i < lap + spans; ++i) {
        const double third = distance(lapped[i], lapped[i + 1]) / 3;
        for (int k = 0; k < chords; ++k) {
            curve.push_back(bezier(lapped[i], lapped[i] + slopes[i] * third,
                                   lapped[i + 1] - slopes[i + 1] * third, lapped[i + 1],
                                   1.0 * k / chords));
        }
    }
    curve.push_back(lapped[lap + spans]);
    return curve;
}

Region ribbonAlong(const Polyline& line, const std::vector<double>& widths)
{
    std::vector<std::size_t> steps;
    for (std::size_t i = 1; i < line.size(); ++i) {
        if (line[i] != line[i - 1])
            steps.push_back(i);
    }
    const auto leftAt = [&](std::size_t i) { return leftOf(normalized(line[i] - line[i - 1])); };

    // Where two steps meet, both end on the line that halves the corner, unless it is too sharp.
    const auto across = [&](std::size_t step, std::size_t neighbour, bool meets) {
        const Vec2 own = leftAt(steps[step]);
        const Vec2 other = meets ? leftAt(steps[neighbour % steps.size()]) : own;
        return dot(own, other) > -0.9 ? (own + other) * (0.5 / (1 + dot(own, other))) : own * 0.5;
    };
    const bool closed = !steps.empty() && line.front() == line.back();
    Region pieces;
    for (std::size_t k = 0; k < steps.size(); ++k) {
        const std::size_t i = steps[k];
        const Vec2 from = across(k, k + steps.size() - 1, k > 0 || closed) * widths[i - 1];
        const Vec2 to = across(k, k + 1, k + 1 < steps.size() || closed) * widths[i];
        for (Polygon half : {Polygon{line[i - 1] - from, line[i] - to, line[i] + to},
                             Polygon{line[i - 1] - from, line[i] + to, line[i - 1] + from}}) {
            if (areaOf(half) < 0)
                std::ranges::reverse(half);
            pieces.push_back(std::move(half));
        }
    }
    return pieces;
}

} // namespace corbel
