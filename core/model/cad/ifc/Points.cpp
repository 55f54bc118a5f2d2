#include "core/model/cad/ifc/Points.h"

namespace corbel::ifc {

Points arcOf(const Transform& frame, Vec2 radii, double from, double sweep, const FileUnits& units)
{
    const int chords = units.chordsFor(std::max(radii.x, radii.y), sweep);
    Points points;
    for (int i = 0; i <= chords; ++i) {
        const double angle = from + sweep * i / chords;
        points.push_back(frame({radii.x * std::cos(angle), radii.y * std::sin(angle), 0}));
    }
    return points;
}

Points filletOf(Vec3 a, Vec3 b, Vec3 c, double radius, const FileUnits& units)
{
    const Vec3 in = normalized(b - a);
    const Vec3 out = normalized(c - b);
    const double turn = std::acos(std::clamp(dot(in, out), -1.0, 1.0));
    if (!(radius > 0) || length(cross(in, out)) < 1e-6)
        return {b};
    const Vec3 inwards = normalized(out - in * dot(in, out));
    const Vec3 centre = b - in * (radius * std::tan(turn / 2)) + inwards * radius;
    return arcOf({-inwards, in, {}, centre}, {radius, radius}, 0, turn, units);
}

Points besideLine(const Points& line, double offset)
{
    if (line.size() < 2)
        return line;
    const std::size_t last = line.size() - 1;
    const bool closed = distance(line.front(), line.back()) < 1e-3 * std::abs(offset);
    const auto leftAfter = [&](std::size_t i) {
        return leftOf(normalized((line[i + 1] - line[i]).xy()));
    };
    Points beside;
    for (std::size_t i = 0; i <= last; ++i) {
        const Vec2 before = leftAfter(i > 0 ? i - 1 : closed ? last - 1 : 0);
        const Vec2 after = leftAfter(i < last ? i : closed ? 0 : last - 1);
        const Vec2 mitre = (before + after) * (1 / std::max(1 + dot(before, after), 0.01));
        beside.push_back(line[i] + atHeight(mitre * offset, 0));
    }
    return beside;
}

Points withoutRepeats(const Points& points, const FileUnits& units)
{
    Points kept;
    for (const Vec3& point : points) {
        if (kept.empty() || distance(point, kept.back()) > units.least())
            kept.push_back(point);
    }
    return kept;
}

} // namespace corbel::ifc
