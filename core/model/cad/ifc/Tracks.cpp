#include "core/model/cad/ifc/Tracks.h"

#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Curves.h"
#include "core/model/cad/ifc/Placements.h"
#include "core/model/cad/ifc/Splines.h"

namespace corbel::ifc {
namespace {

constexpr int deepestCurve = 6;

Track trackOf(const Entity& curve, const FileUnits& units, int depth);

/// With the parameter running evenly from 0 to `range`.
Track evenTrack(Points points, double range)
{
    Track track{std::move(points), {}};
    const double steps = std::max(static_cast<double>(track.points.size()) - 1, 1.0);
    for (std::size_t i = 0; i < track.points.size(); ++i)
        track.parameters.push_back(range * static_cast<double>(i) / steps);
    return track;
}

/// The parameter carries on from where it stood.
void append(Track& track, const Track& more)
{
    constexpr std::size_t mostPoints = 20'000;
    if (track.points.size() + more.points.size() > mostPoints)
        throw Unreadable{Tr::tr("a curve of more than %1 points").arg(mostPoints)};
    const double reached = track.parameters.empty() ? 0 : track.parameters.back();
    for (const double parameter : more.parameters)
        track.parameters.push_back(reached + parameter - more.parameters.front());
    track.points.insert(track.points.end(), more.points.begin(), more.points.end());
}

void appendLines(Track& track, const Points& corners)
{
    append(track, evenTrack(corners, static_cast<double>(corners.size()) - 1));
}

Track reversed(Track track)
{
    std::ranges::reverse(track.points);
    std::ranges::reverse(track.parameters);
    for (double& parameter : track.parameters)
        parameter = -parameter;
    return track;
}

Vec3 pointAt(const Track& track, double parameter)
{
    const auto next = std::ranges::lower_bound(track.parameters, parameter);
    const auto i = static_cast<std::size_t>(next - track.parameters.begin());
    if (i == 0 || i == track.points.size())
        return i == 0 ? track.points.front() : track.points.back();
    return mix(track.points[i - 1], track.points[i], (parameter - next[-1]) / (*next - next[-1]));
}

Track stretchOf(const Track& track, double from, double to)
{
    if (from > to)
        return reversed(stretchOf(track, to, from));
    Track stretch{{pointAt(track, from)}, {from}};
    for (std::size_t i = 0; i < track.points.size(); ++i) {
        if (track.parameters[i] > from && track.parameters[i] < to) {
            stretch.points.push_back(track.points[i]);
            stretch.parameters.push_back(track.parameters[i]);
        }
    }
    stretch.points.push_back(pointAt(track, to));
    stretch.parameters.push_back(to);
    return stretch;
}

double parameterNear(const Track& track, Vec3 point)
{
    double nearest = infinity;
    double parameter = 0;
    for (std::size_t i = 1; i < track.points.size(); ++i) {
        const double share = nearestShare(track.points[i - 1], track.points[i], point);
        const double away = distance(mix(track.points[i - 1], track.points[i], share), point);
        if (away < nearest) {
            nearest = away;
            parameter = mix(track.parameters[i - 1], track.parameters[i], share);
        }
    }
    return parameter;
}

Track arcThrough(Vec3 a, Vec3 b, Vec3 c, const FileUnits& units)
{
    const Vec3 u = b - a;
    const Vec3 v = c - a;
    const Vec3 normal = cross(u, v);
    if (length(normal) <= 1e-9 * dot(v, v))
        return evenTrack({a, b, c}, 1);
    const Vec3 centre =
        a + cross(v * dot(u, u) - u * dot(v, v), normal) * (0.5 / dot(normal, normal));
    const Vec3 x = normalized(a - centre);
    const Vec3 y = cross(normalized(normal), x);
    const double radius = distance(a, centre);
    const double sweep = sweepBetween(0, std::atan2(dot(c - centre, y), dot(c - centre, x)));
    Points points = arcOf({x, y, {}, centre}, {radius, radius}, 0, sweep, units);
    points.front() = a;
    points.back() = c;
    return evenTrack(std::move(points), sweep / units.angle);
}

Track indexedCurveOf(const Entity& curve, const FileUnits& units)
{
    const Entity list = curve[0].entity();
    Track track;
    if (!curve[1]) {
        Points corners;
        for (const Value& point : list[0].items)
            corners.push_back(coordinatesOf(point));
        appendLines(track, corners);
    }
    for (const Value& segment : curve[1].items) {
        Points piece;
        for (const Value& number : segment[0].items)
            piece.push_back(coordinatesOf(list[0][indexOf(number, list[0].items.size())]));
        if (segment.is("IFCARCINDEX") && piece.size() == 3)
            append(track, arcThrough(piece[0], piece[1], piece[2], units));
        else
            appendLines(track, piece);
    }
    return track;
}

bool isConic(const Entity& curve)
{
    return curve.is("IFCCIRCLE") || curve.is("IFCELLIPSE");
}

Vec2 radiiOf(const Entity& conic)
{
    const Vec2 radii{conic[1].number(), conic[2].numberOr(conic[1].number())};
    if (radii.x <= 0 || radii.y <= 0)
        conic.reject();
    return radii;
}

Track conicTrack(const Entity& conic, double from, double sweep, const FileUnits& units)
{
    return evenTrack(arcOf(transformOf(conic[0]), radiiOf(conic), from, sweep, units),
                     std::abs(sweep) / units.angle);
}

Vec3 stepOf(const Entity& line)
{
    const Entity vector = line[1].entity();
    return directionOf(vector[0], {1, 0, 0}) * vector[1].number();
}

/// A trim is given as a point, a parameter or both. A point needs no angle unit, so it is trusted.
std::optional<Vec3> trimPointOf(const Value& trim)
{
    const auto found = std::ranges::find(trim.items, Value::Kind::Reference, &Value::kind);
    return found != trim.items.end() ? std::optional(pointOf(*found)) : std::nullopt;
}

Track trimmedConicOf(const Entity& curve, const Entity& conic, const FileUnits& units)
{
    const Transform frame = transformOf(conic[0]);
    const Vec2 radii = radiiOf(conic);
    const auto angle = [&](const Value& trim) {
        const std::optional<Vec3> point = trimPointOf(trim);
        return point ? std::atan2(dot(*point - frame.origin, frame.y) / radii.y,
                                  dot(*point - frame.origin, frame.x) / radii.x)
                     : trim[0].number() * units.angle;
    };
    const double from = angle(curve[1]);
    const double to = angle(curve[2]);
    return conicTrack(conic, from,
                      curve[3].is(".F.") ? -sweepBetween(to, from) : sweepBetween(from, to), units);
}

Track trimmedCurveOf(const Entity& curve, const FileUnits& units, int depth)
{
    const Entity basis = curve[0].entity();
    if (isConic(basis))
        return trimmedConicOf(curve, basis, units);
    if (basis.is("IFCLINE")) {
        const Vec3 step = stepOf(basis);
        const auto end = [&](const Value& trim) {
            const std::optional<Vec3> point = trimPointOf(trim);
            return point ? *point : pointOf(basis[0]) + step * trim[0].number();
        };
        const Points ends{end(curve[1]), end(curve[2])};
        return evenTrack(ends, length(step) > 0 ? distance(ends[0], ends[1]) / length(step) : 1);
    }
    const Track whole = trackOf(basis, units, depth + 1);
    const auto parameter = [&](const Value& trim) {
        const std::optional<Vec3> point = trimPointOf(trim);
        return point ? parameterNear(whole, *point) : trim[0].number();
    };
    const double from = parameter(curve[1]);
    const double to = parameter(curve[2]);
    const bool forwards = !curve[3].is(".F.");
    const bool closed = distance(whole.points.front(), whole.points.back()) <= units.least();
    if (!closed || (forwards ? from < to : from > to))
        return stretchOf(whole, from, to);
    // It runs over the place where the curve closes.
    const std::array ends{whole.parameters.front(), whole.parameters.back()};
    Track track = stretchOf(whole, from, ends[forwards ? 1 : 0]);
    append(track, stretchOf(whole, ends[forwards ? 0 : 1], to));
    return track;
}

/// IFC4X3 cuts a length from a line or a circle, and sets its start on a placement.
Track placedSegmentOf(const Entity& segment, const FileUnits& units)
{
    const Entity parent = segment[4].entity();
    const bool isLength = !segment[3].is("IFCPARAMETERVALUE");
    const double size = segment[3].number();
    Points points;
    if (parent.is("IFCLINE")) {
        points = {{}, {std::abs(size) * (isLength ? 1 : length(stepOf(parent))), 0, 0}};
    } else if (parent.is("IFCCIRCLE")) {
        const double radius = radiiOf(parent).x;
        const double sweep = isLength ? size / radius : size * units.angle;
        const double left = sweep < 0 ? -1 : 1;
        points = arcOf({{0, -left, 0}, {1, 0, 0}, {}, {0, left * radius, 0}}, {radius, radius}, 0,
                       std::abs(sweep), units);
    } else {
        parent.reject();
    }
    std::ranges::transform(points, points.begin(), transformOf(segment[1]));
    return evenTrack(std::move(points), std::abs(size));
}

Track compositeCurveOf(const Entity& curve, const FileUnits& units, int depth)
{
    Track track;
    for (const Value& reference : curve[0].items) {
        const Entity segment = reference.entity();
        Track piece = segment.is("IFCCURVESEGMENT")
                          ? placedSegmentOf(segment, units)
                          : trackOf(segment[2].entity(), units, depth + 1);
        if (segment[1].is(".F."))
            piece = reversed(std::move(piece));
        // Some exporters give the wrong sense; a piece goes on from where the last one ended.
        if (!track.points.empty() &&
            distance(piece.points.back(), track.points.back()) <= units.least() &&
            distance(piece.points.front(), track.points.back()) > units.sag())
            piece = reversed(std::move(piece));
        append(track, piece);
    }
    return track;
}

Track trackOf(const Entity& curve, const FileUnits& units, int depth)
{
    if (depth > deepestCurve)
        curve.reject();
    Track track;
    if (curve.is("IFCPOLYLINE")) {
        Points corners;
        for (const Value& point : curve[0].items)
            corners.push_back(pointOf(point));
        appendLines(track, corners);
    } else if (curve.is("IFCINDEXEDPOLYCURVE")) {
        track = indexedCurveOf(curve, units);
    } else if (curve.is("IFCTRIMMEDCURVE")) {
        append(track, trimmedCurveOf(curve, units, depth));
    } else if (isConic(curve)) {
        track = conicTrack(curve, 0, fullTurn, units);
    } else if (isSpline(curve)) {
        track = splineTrackOf(curve, units);
    } else if (curve.text.ends_with("COMPOSITECURVE")) {
        track = compositeCurveOf(curve, units, depth);
    } else if (curve.is("IFCOFFSETCURVE2D")) {
        const Points basis =
            withoutRepeats(trackOf(curve[0].entity(), units, depth + 1).points, units);
        appendLines(track, besideLine(basis, curve[1].number()));
    }
    if (track.points.empty())
        curve.reject();
    return track;
}

} // namespace

Track trackOf(const Value& curve, const FileUnits& units)
{
    return trackOf(curve.entity(), units, 0);
}

Points directrixOf(const Value& curve, const Value& start, const Value& end, const FileUnits& units)
{
    const Entity entity = curve.entity();
    const bool byLength = end.text.ends_with("LENGTHMEASURE");
    if (entity.is("IFCLINE")) {
        const Vec3 step = byLength ? normalized(stepOf(entity)) : stepOf(entity);
        return {pointOf(entity[0]) + step * start.number(),
                pointOf(entity[0]) + step * end.number()};
    }
    if (isConic(entity) && end && !byLength) {
        const double from = start.numberOr(0) * units.angle;
        return conicTrack(entity, from, sweepBetween(from, end.number() * units.angle), units)
            .points;
    }
    Track track = trackOf(curve, units);
    for (std::size_t i = 0; byLength && i < track.points.size(); ++i) {
        track.parameters[i] =
            i == 0 ? 0 : track.parameters[i - 1] + distance(track.points[i - 1], track.points[i]);
    }
    const double from = start.numberOr(track.parameters.front());
    const double to = end.numberOr(track.parameters.back());

    // Exporters say "all of it" in several ways: by 0 and 1, or by the trims of a trimmed curve.
    const double range = track.parameters.back() - track.parameters.front();
    const bool isWhole = (from == 0 && to == 1 && !isSpline(entity) && !byLength) ||
                         to - from >= 0.9999 * range || to <= from;
    return isWhole ? track.points : stretchOf(track, from, to).points;
}

} // namespace corbel::ifc
