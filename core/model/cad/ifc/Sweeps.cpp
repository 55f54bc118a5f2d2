#include "core/model/cad/ifc/Sweeps.h"

#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Curves.h"
#include "core/model/cad/ifc/Placements.h"
#include "core/model/import/Limits.h"
#include "core/model/import/readers/Faces.h"
#include "core/model/import/repair/Edges.h"

#include <functional>
#include <numeric>

namespace corbel::ifc {
namespace {

using Loop = std::vector<std::uint32_t>;

/// The point at a share of the way round, counted by corners.
Vec3 pointRound(const Outline& outline, double share)
{
    const double place = share * static_cast<double>(outline.size());
    const auto before = static_cast<std::size_t>(place + 1e-9);
    return mix(outline[before % outline.size()], outline[(before + 1) % outline.size()],
               place - static_cast<double>(before));
}

/// A share of the way from one profile to another, with the corners of both.
Profile blended(Profile from, const Profile& to, double share)
{
    for (std::size_t i = 0; i < std::min(from.size(), to.size()); ++i) {
        const std::size_t count = std::max(from[i].size(), to[i].size());
        Outline outline;
        for (std::size_t k = 0; k < count; ++k) {
            const double round = static_cast<double>(k) / static_cast<double>(count);
            outline.push_back(mix(pointRound(from[i], round), pointRound(to[i], round), share));
        }
        from[i] = std::move(outline);
    }
    return from;
}

/// Its points, and the triangles that cover it.
Mesh faceOf(const Profile& profile, bool covered)
{
    Mesh face;
    std::vector<Loop> loops;
    for (const Outline& outline : profile) {
        Loop& loop = loops.emplace_back(outline.size());
        std::iota(loop.begin(), loop.end(), face.vertices.size());
        face.vertices.insert(face.vertices.end(), outline.begin(), outline.end());
    }
    checkCoordinates(face.vertices);
    if (covered)
        addFace(face, loops);
    return face;
}

/// Of a tapered solid; else each is empty.
std::vector<Profile> endProfilesOf(const Entity& solid, std::size_t count, const FileUnits& units)
{
    if (!solid.text.ends_with("TAPERED"))
        return std::vector<Profile>(count);
    std::vector<Profile> ends = profilesOf(solid[4], units);
    if (ends.size() != count)
        solid.reject();
    return ends;
}

std::vector<Transform> framesOfRevolution(const Entity& solid, const Profile& profile, double angle,
                                          const FileUnits& units)
{
    const Entity axis = solid[2].entity();
    const Vec3 centre = pointOf(axis[0]);
    const Vec3 along = directionOf(axis[1], {0, 0, 1});
    double radius = 0;
    double leftmost = 0;
    double rightmost = 0;
    for (const Vec3& point : profile[0]) {
        const Vec3 arm = cross(point - centre, along);
        radius = std::max(radius, length(arm));
        leftmost = std::max(leftmost, arm.z);
        rightmost = std::max(rightmost, -arm.z);
    }
    if (std::min(leftmost, rightmost) > units.sag())
        throw Unreadable{Tr::tr("a profile that crosses the axis it turns about")};
    const int chords = units.chordsFor(radius, radians(angle));
    std::vector<Transform> frames;
    for (int i = 0; i < chords + (angle == 360 ? 0 : 1); ++i) {
        frames.push_back(Transform{.origin = centre} * rotation(along, angle * i / chords) *
                         Transform{.origin = -centre});
    }
    return frames;
}

/// The direction in which the curve through these points leaves the first. That is the first chord
/// unless they are the even chords of an arc.
Vec3 tangentAtStart(const auto& points)
{
    const Vec3 first = normalized(points[1] - points[0]);
    if (points.size() < 4)
        return first;
    const Vec3 second = normalized(points[2] - points[1]);
    const double turn = distance(first, second);
    const double nextTurn = distance(second, normalized(points[3] - points[2]));
    const bool isArc = turn < radians(6.5) && std::abs(turn - nextTurn) < turn / 3;
    const Vec3 middle = normalized(first + second);
    return isArc ? first * (2 * dot(first, middle)) - middle : first;
}

/// Gives the direction in which a profile's X is to point, from a place on the curve, the direction
/// of travel there, and X at the place before.
using Reference = std::function<Vec3(Vec3 place, Vec3 ahead, Vec3 lastX)>;

struct Way {
    std::vector<Transform> frames;
    bool isRing = false;
};

/// At a corner the profile lies in the mitre.
Way wayAlong(const Points& line, const Reference& reference, const FileUnits& units)
{
    Points points = withoutRepeats(line, units);
    Way way;
    way.isRing = points.size() > 3 && distance(points.front(), points.back()) <= units.sag();
    if (way.isRing)
        points.pop_back();
    const std::size_t count = points.size();
    Vec3 lastX;
    for (std::size_t i = 0; i < count && count > 1; ++i) {
        Vec3 in = normalized(points[i] - points[(i + count - 1) % count]);
        Vec3 out = normalized(points[(i + 1) % count] - points[i]);
        if (i == 0 && !way.isRing)
            in = out = tangentAtStart(points);
        if (i + 1 == count && !way.isRing)
            in = out = -tangentAtStart(Points(points.rbegin(), points.rend()));
        const Vec3 mitre = dot(in, out) > -0.99 ? normalized(in + out) : in;
        const Vec3 towards = reference(points[i], in, lastX);
        const Vec3 across = towards - in * dot(towards, in);
        const Vec3 x = length(across) > 1e-6 ? normalized(across) : frameAbout(in).x;
        const auto inMitre = [&](Vec3 axis) {
            return axis - in * (dot(axis, mitre) / dot(in, mitre));
        };
        way.frames.push_back({inMitre(x), inMitre(cross(in, x)), mitre, points[i]});
        lastX = x - mitre * (2 * dot(x, mitre));
    }
    return way;
}

Reference referenceOf(const Entity& solid)
{
    if (!solid.is("IFCSURFACECURVESWEPTAREASOLID"))
        return [fixed = directionOf(solid[5], {0, 0, 1})](Vec3, Vec3, Vec3) { return fixed; };
    const Entity surface = solid[5].entity();
    if (surface.is("IFCSURFACEOFLINEAREXTRUSION")) {
        const Vec3 along = transformOf(surface[1]).direction(directionOf(surface[2], {0, 0, 1}));
        return [along](Vec3, Vec3 ahead, Vec3) { return cross(ahead, along); };
    }
    if (surface.is("IFCPLANE"))
        return [normal = transformOf(surface[0]).z](Vec3, Vec3, Vec3) { return normal; };
    if (!surface.is("IFCCYLINDRICALSURFACE"))
        surface.reject();
    return [frame = transformOf(surface[0])](Vec3 place, Vec3, Vec3) {
        return place - frame.origin - frame.z * dot(place - frame.origin, frame.z);
    };
}

Way wayOf(const Entity& solid, const Profile& profile, const FileUnits& units)
{
    if (solid.text.starts_with("IFCEXTRUDED"))
        return {{{}, {.origin = directionOf(solid[2], {0, 0, 1}) * solid[3].number()}}};
    if (solid.text.starts_with("IFCREVOLVED")) {
        const double angle = degrees(solid[3].number() * units.angle);
        const bool isRing = std::abs(angle) > 359.9;
        return {framesOfRevolution(solid, profile, isRing ? 360 : angle, units), isRing};
    }
    return wayAlong(directrixOf(solid[2], solid[3], solid[4], units), referenceOf(solid), units);
}

/// A bar or a pipe. Models hold thousands, so it has no more sides than its size needs.
Mesh sweptDiskOf(const Entity& solid, const FileUnits& units)
{
    Points line = withoutRepeats(directrixOf(solid[0], solid[3], solid[4], units), units);
    if (solid[5] && line.size() > 2) {
        Points bent{line.front()};
        for (std::size_t i = 2; i < line.size(); ++i) {
            const Points arc =
                filletOf(line[i - 2], line[i - 1], line[i], solid[5].number(), units);
            bent.insert(bent.end(), arc.begin(), arc.end());
        }
        bent.push_back(line.back());
        line = std::move(bent);
    }
    const double outer = solid[1].number();
    if (!(outer > 0))
        solid.reject();
    const int sides =
        4 * static_cast<int>(std::clamp(
                std::ceil(fullTurn / 4 / std::sqrt(8 * units.sag() / outer)), 3.0, 90.0));
    Profile disk;
    for (const double radius : {outer, -solid[2].numberOr(0)}) {
        Outline circle;
        for (int i = 0; i < sides && radius != 0; ++i) {
            const Vec2 spoke = corbel::directionOf(360.0 * i / sides);
            circle.push_back({std::abs(radius) * spoke.x, radius * spoke.y, 0});
        }
        if (!circle.empty())
            disk.push_back(std::move(circle));
    }
    const Way way = wayAlong(
        line, [](Vec3, Vec3, Vec3 lastX) { return lastX; }, units);
    if (way.frames.empty())
        solid.reject();
    return sweep(disk, way.frames, way.isRing);
}

} // namespace

Mesh sweep(const Profile& profile, const std::vector<Transform>& frames, bool isRing,
           const Profile& last)
{
    const Profile first = blended(profile, last, 0);
    const Mesh start = faceOf(first, !isRing);
    const Mesh end = last.empty() ? start : faceOf(blended(profile, last, 1), !isRing);
    checkTriangleCount(2 * start.vertices.size() * frames.size());

    Mesh mesh;
    for (std::size_t k = 0; k < frames.size(); ++k) {
        const double share =
            static_cast<double>(k) / std::max(static_cast<double>(frames.size()) - 1, 1.0);
        for (std::size_t i = 0; i < start.vertices.size(); ++i)
            mesh.vertices.push_back(frames[k](mix(start.vertices[i], end.vertices[i], share)));
    }
    const auto size = static_cast<std::uint32_t>(start.vertices.size());
    const auto total = static_cast<std::uint32_t>(mesh.vertices.size());
    for (std::uint32_t low = 0; low + (isRing ? 0 : size) < total; low += size) {
        const std::uint32_t high = (low + size) % total;
        std::uint32_t offset = 0;
        for (const Outline& outline : first) {
            const auto count = static_cast<std::uint32_t>(outline.size());
            for (std::uint32_t i = 0; i < count; ++i) {
                const std::uint32_t a = offset + i;
                const std::uint32_t b = offset + (i + 1) % count;
                mesh.triangles.push_back({low + a, low + b, high + b});
                mesh.triangles.push_back({low + a, high + b, high + a});
            }
            offset += count;
        }
    }
    for (const auto& [a, b, c] : start.triangles)
        mesh.triangles.push_back({c, b, a});
    for (const auto& [a, b, c] : end.triangles)
        mesh.triangles.push_back({total - size + a, total - size + b, total - size + c});
    if (volumeOf(mesh) < 0)
        turnInsideOut(mesh);
    return mesh;
}

std::vector<Mesh> sweptMeshesOf(const Entity& item, const FileUnits& units)
{
    if (item.text.starts_with("IFCSWEPTDISKSOLID"))
        return {sweptDiskOf(item, units)};
    if (item.text.find("AREASOLID") == std::string_view::npos)
        return {};
    const std::vector<Profile> profiles = profilesOf(item[0], units);
    const std::vector<Profile> ends = endProfilesOf(item, profiles.size(), units);
    std::vector<Mesh> meshes;
    for (std::size_t i = 0; i < profiles.size(); ++i) {
        const Way way = wayOf(item, profiles[i], units);
        if (way.frames.empty())
            item.reject();
        appendTransformed(meshes.emplace_back(),
                          sweep(profiles[i], way.frames, way.isRing, ends[i]),
                          transformOf(item[1]));
    }
    return meshes;
}

} // namespace corbel::ifc
