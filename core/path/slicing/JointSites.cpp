#include "core/path/slicing/JointSites.h"

#include "core/foundation/geometry/Clipping.h"

#include <algorithm>

namespace corbel {

namespace {

constexpr double thickestWall = 1000; // mm
constexpr double shortestStub = 300;  // mm of wall between a joint and the next corner or lintel

bool isNearAny(const ZoneJoint& joint, const std::vector<ZoneJoint>& others, double reach)
{
    return std::ranges::any_of(others, [&](const ZoneJoint& other) {
        return distance(other.middle(), joint.middle()) < reach;
    });
}

} // namespace

JointSites::JointSites(const Region& walls, const std::vector<Lintel>& lintels, double gap)
    : m_walls(walls), m_faces(walls), m_lintels(lintels), m_gap(gap)
{
}

std::optional<ZoneJoint> JointSites::across(Vec2 from, Vec2 way, Vec2 aside,
                                            ZoneJoint::Site site) const
{
    // Each side of the gap ends just outside the faces, which need not be square to it.
    double before = 0;
    double beyond = 0;
    const auto far = m_faces.cast(from + aside * (m_gap / 2) + way * m_gap, way, thickestWall);
    for (const double share : {0.05, 1.0}) {
        if (!far)
            return {};
        const Vec2 within = from + aside * (share * m_gap) + way * (m_gap + far->distance) * 0.5;
        const auto front = m_faces.cast(within, -way, thickestWall);
        const auto back = m_faces.cast(within, way, thickestWall);
        if (!front || !back || !m_faces.contains(within))
            return {};
        before = std::min(before, dot(front->point() - from, way));
        beyond = std::max(beyond, dot(back->point() - from, way));
    }
    constexpr double margin = 3; // mm
    const Vec2 start = from + way * (before - margin);
    const Vec2 end = from + way * (beyond + margin);
    ZoneJoint joint{{start, end, end + aside * m_gap, start + aside * m_gap}, site};
    if (areaOf(joint.gap) < 0)
        std::ranges::reverse(joint.gap);
    // It leaves each lintel whole, and no stub of wall that is too short to lay.
    const Region room = inset({joint.gap}, -shortestStub / 2);
    const auto isInTheWay = [&](const Lintel& lintel) {
        if (intersection(lintel.outline, room).empty())
            return false;
        const bool endsHere = !intersection(lintel.outline, inset({joint.gap}, -1)).empty();
        return !endsHere || areaOf(intersection(lintel.outline, {joint.gap})) > m_gap;
    };
    if (beyond - before > thickestWall || std::ranges::any_of(m_lintels, isInTheWay))
        return {};
    return joint;
}

std::vector<ZoneJoint> JointSites::atCornersAndOpenings() const
{
    constexpr double leastSine = 0.7; // Of a corner's turn.
    std::vector<ZoneJoint> joints;
    const auto add = [&](const std::optional<ZoneJoint>& joint, double apart) {
        if (joint && !isNearAny(*joint, joints, apart))
            joints.push_back(*joint);
    };
    for (const Polygon& face : m_walls) {
        for (std::size_t i = 0; i < face.size(); ++i) {
            const Vec2 in = normalized(face[i] - face[(i + face.size() - 1) % face.size()]);
            const Vec2 out = normalized(face[(i + 1) % face.size()] - face[i]);
            if (cross(in, out) > -leastSine)
                continue;
            add(across(face[i], in, -leftOf(in), ZoneJoint::Site::Corner), m_gap);
            add(across(face[i], -out, -leftOf(out), ZoneJoint::Site::Corner), m_gap);
        }
    }
    for (const Lintel& lintel : m_lintels) {
        const auto face = m_faces.nearest(lintel.middle, thickestWall);
        if (!face || lintel.bent)
            continue;
        for (const Vec2 along : {face->direction(), -face->direction()}) {
            double end = 0;
            for (const Polygon& polygon : lintel.outline) {
                for (const Vec2 point : polygon)
                    end = std::max(end, dot(point - face->point(), along));
            }
            add(across(face->point() + along * end, leftOf(face->direction()), along,
                       ZoneJoint::Site::Opening),
                shortestStub);
        }
    }
    return joints;
}

void JointSites::addAlong(const Region& piece, std::vector<ZoneJoint>& joints) const
{
    const Polygon& face = piece.front();
    const double step = std::max(lengthOf(face, true) / 48, 2 * shortestStub);
    double along = step / 2;
    for (std::size_t i = 0; i < face.size(); ++i) {
        const Vec2 side = face[(i + 1) % face.size()] - face[i];
        const Vec2 way = normalized(side);
        for (; along < length(side); along += step) {
            const auto joint =
                across(face[i] + way * along, leftOf(way), way, ZoneJoint::Site::Wall);
            if (joint && !isNearAny(*joint, joints, 0.8 * step))
                joints.push_back(*joint);
        }
        along -= length(side);
    }
}

} // namespace corbel
