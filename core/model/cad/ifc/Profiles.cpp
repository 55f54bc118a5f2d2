#include "core/model/cad/ifc/Profiles.h"

#include "core/foundation/base/Tr.h"
#include "core/model/cad/ifc/Placements.h"
#include "core/model/cad/ifc/StandardProfiles.h"

namespace corbel::ifc {
namespace {

constexpr int deepest = 4;

double twiceAreaOf(const Outline& outline)
{
    double area = 0;
    for (std::size_t i = 2; i < outline.size(); ++i)
        area += cross(outline[i - 1] - outline[0], outline[i] - outline[0]).z;
    return area;
}

/// Without the points that repeat the one before, and running the given way round.
Outline tidied(const Points& points, bool isHole, const FileUnits& units)
{
    Outline outline = withoutRepeats(points, units);
    if (outline.size() > 1 && distance(outline.front(), outline.back()) <= units.least())
        outline.pop_back();
    if (outline.size() < 3)
        throw Unreadable{Tr::tr("a profile with no area")};
    if ((twiceAreaOf(outline) < 0) != isHole)
        std::ranges::reverse(outline);
    return outline;
}

/// The area within half its thickness of an open curve.
Profile centreLineProfileOf(const Entity& definition, const FileUnits& units)
{
    const Points line = withoutRepeats(trackOf(definition[2], units).points, units);
    const double half = definition[3].number() / 2;
    if (line.size() > 2 && distance(line.front(), line.back()) <= units.least()) {
        Profile ring{besideLine(line, half), besideLine(line, -half)};
        if (std::abs(twiceAreaOf(ring[0])) < std::abs(twiceAreaOf(ring[1])))
            std::swap(ring[0], ring[1]);
        return ring;
    }
    Outline outline = besideLine(line, -half);
    const Points left = besideLine(line, half);
    outline.insert(outline.end(), left.rbegin(), left.rend());
    return {outline};
}

void collect(const Entity& definition, const Transform& outer, const FileUnits& units, int depth,
             std::vector<Profile>& profiles)
{
    constexpr std::size_t mostProfiles = 1000;
    if (depth > deepest || profiles.size() > mostProfiles)
        definition.reject();
    if (definition.is("IFCCOMPOSITEPROFILEDEF")) {
        for (const Value& part : definition[2].items)
            collect(part.entity(), outer, units, depth + 1, profiles);
        return;
    }
    if (definition.is("IFCDERIVEDPROFILEDEF") || definition.is("IFCMIRROREDPROFILEDEF")) {
        const Transform change = definition[3] ? transformOf(definition[3]) : scaling({-1, 1, 1});
        collect(definition[2].entity(), outer * change, units, depth + 1, profiles);
        return;
    }
    Profile profile;
    Transform transform = outer;
    if (definition.is("IFCARBITRARYCLOSEDPROFILEDEF") ||
        definition.is("IFCARBITRARYPROFILEDEFWITHVOIDS")) {
        profile.push_back(trackOf(definition[2], units).points);
        for (const Value& hole : definition[3].items)
            profile.push_back(trackOf(hole, units).points);
    } else if (definition.is("IFCCENTERLINEPROFILEDEF")) {
        profile = centreLineProfileOf(definition, units);
    } else {
        profile = standardProfileOf(definition, units);
        transform = outer * transformOf(definition[2]);
    }
    for (Outline& outline : profile) {
        std::ranges::transform(outline, outline.begin(), transform);
        outline = tidied(outline, &outline != profile.data(), units);
    }
    profiles.push_back(std::move(profile));
}

} // namespace

Outline outlineOf(const Value& curve, const FileUnits& units)
{
    return tidied(trackOf(curve, units).points, false, units);
}

std::vector<Profile> profilesOf(const Value& definition, const FileUnits& units)
{
    std::vector<Profile> profiles;
    collect(definition.entity(), {}, units, 0, profiles);
    return profiles;
}

} // namespace corbel::ifc
