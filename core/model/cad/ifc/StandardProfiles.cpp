#include "core/model/cad/ifc/StandardProfiles.h"

#include "core/foundation/geometry/Curves.h"

namespace corbel::ifc {
namespace {

struct Corner {
    double x = 0;
    double y = 0;
    double radius = 0;
};

using Corners = std::vector<Corner>;

Outline roundedOutline(const Corners& corners, const FileUnits& units)
{
    const auto at = [&](std::size_t i) {
        return Vec3{corners[i % corners.size()].x, corners[i % corners.size()].y, 0};
    };
    Outline outline;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Points arc =
            filletOf(at(i + corners.size() - 1), at(i), at(i + 1), corners[i].radius, units);
        outline.insert(outline.end(), arc.begin(), arc.end());
    }
    return outline;
}

/// Followed by themselves with each coordinate times a sign, so that they run on round.
Corners doubled(Corners half, double signX, double signY)
{
    Corners other = half;
    if (signX * signY < 0)
        std::ranges::reverse(other);
    for (const Corner& corner : other)
        half.push_back({signX * corner.x, signY * corner.y, corner.radius});
    return half;
}

Corners rectangle(double width, double depth, double radius)
{
    return doubled({{width / 2, -depth / 2, radius}, {width / 2, depth / 2, radius}}, -1, 1);
}

/// The right half of a flange at the bottom, from its tip to the web.
Corners flange(double width, double depth, double web, double thickness, double fillet, double edge)
{
    const double inside = thickness - depth / 2;
    return {{width / 2, -depth / 2}, {width / 2, inside, edge}, {web / 2, inside, fillet}};
}

/// Empty unless it is a rolled or folded section. `at` gives an attribute, or zero.
Corners sectionOf(const Entity& profile, const auto& at)
{
    if (profile.is("IFCISHAPEPROFILEDEF"))
        return doubled(doubled(flange(at(3), at(4), at(5), at(6), at(7), at(8)), 1, -1), -1, 1);
    if (profile.is("IFCASYMMETRICISHAPEPROFILEDEF")) {
        Corners right = flange(at(3), at(4), at(5), at(6), at(7), 0);
        const Corners top = flange(at(8), at(4), at(5), profile[9].numberOr(at(6)), at(10), 0);
        for (auto corner = top.rbegin(); corner != top.rend(); ++corner)
            right.push_back({corner->x, -corner->y, corner->radius});
        return doubled(right, -1, 1);
    }
    const double y = at(3) / 2;
    const double x = profile[4].numberOr(at(3)) / 2;
    const double web = at(5);
    if (profile.is("IFCLSHAPEPROFILEDEF")) {
        return {
            {-x, -y}, {x, -y}, {x, web - y, at(7)}, {web - x, web - y, at(6)}, {web - x, y, at(7)},
            {-x, y}};
    }
    const double under = y - at(6); // The inner face of the upper flange.
    if (profile.is("IFCTSHAPEPROFILEDEF"))
        return doubled({{web / 2, -y, at(9)}, {web / 2, under, at(7)}, {x, under, at(8)}, {x, y}},
                       -1, 1);
    if (profile.is("IFCUSHAPEPROFILEDEF"))
        return doubled({{web - x, under, at(7)}, {x, under, at(8)}, {x, y}, {-x, y}}, 1, -1);
    if (profile.is("IFCZSHAPEPROFILEDEF")) {
        const double tip = web / 2 - 2 * x;
        return doubled({{web / 2, y}, {tip, y}, {tip, under, at(8)}, {-web / 2, under, at(7)}}, -1,
                       -1);
    }
    if (profile.is("IFCCSHAPEPROFILEDEF")) {
        const double outer = at(7) > 0 ? at(7) + web : 0;
        return doubled({{web - x, y - web, at(7)},
                        {x - web, y - web, at(7)},
                        {x - web, under},
                        {x, under},
                        {x, y, outer},
                        {-x, y, outer}},
                       1, -1);
    }
    return {};
}

} // namespace

Profile standardProfileOf(const Entity& profile, const FileUnits& units)
{
    const auto ellipse = [&](double a, double b) { return arcOf({}, {a, b}, 0, fullTurn, units); };
    const auto rounded = [&](const Corners& corners) { return roundedOutline(corners, units); };
    const auto at = [&](std::size_t i) { return profile[i].numberOr(0); };
    if (profile.is("IFCRECTANGLEPROFILEDEF") || profile.is("IFCROUNDEDRECTANGLEPROFILEDEF"))
        return {rounded(rectangle(at(3), at(4), at(5)))};
    if (profile.is("IFCRECTANGLEHOLLOWPROFILEDEF")) {
        return {rounded(rectangle(at(3), at(4), at(7))),
                rounded(rectangle(at(3) - 2 * at(5), at(4) - 2 * at(5), at(6)))};
    }
    if (profile.is("IFCCIRCLEPROFILEDEF") || profile.is("IFCELLIPSEPROFILEDEF"))
        return {ellipse(at(3), profile[4].numberOr(at(3)))};
    if (profile.is("IFCCIRCLEHOLLOWPROFILEDEF"))
        return {ellipse(at(3), at(3)), ellipse(at(3) - at(4), at(3) - at(4))};
    if (profile.is("IFCTRAPEZIUMPROFILEDEF")) {
        // The origin is the middle of its bounds, and the top may reach beyond the bottom.
        const double left = -(std::min(0.0, at(6)) + std::max(at(3), at(6) + at(4))) / 2;
        const double y = at(5) / 2;
        return {rounded(
            {{left, -y}, {left + at(3), -y}, {left + at(6) + at(4), y}, {left + at(6), y}})};
    }
    const Corners section =
        profile.text.ends_with("SHAPEPROFILEDEF") ? sectionOf(profile, at) : Corners();
    if (section.empty())
        profile.reject();
    return {rounded(section)};
}

} // namespace corbel::ifc
