#include "core/plan/kinematics/Arm.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace corbel {

namespace {

using std::numbers::pi;

/// The formulas' angles, in radians.
using Angles = std::array<double, 6>;

Transform aboutZ(double angle, Vec3 origin = {})
{
    const double c = std::cos(angle);
    const double s = std::sin(angle);
    return {{c, s, 0}, {-s, c, 0}, {0, 0, 1}, origin};
}

Transform aboutY(double angle, Vec3 origin = {})
{
    const double c = std::cos(angle);
    const double s = std::sin(angle);
    return {{c, 0, -s}, {0, 1, 0}, {s, 0, c}, origin};
}

Angles anglesOf(const Arm& arm, const Joints& joints)
{
    Angles angles{};
    for (std::size_t k = 0; k < angles.size(); ++k)
        angles[k] = radians(arm.signs[k] * joints[k] - arm.offsets[k]);
    return angles;
}

/// The link after joint `k` of a Universal arm, whose twists are 90, 0, 0, 90, -90 and 0 degrees.
Transform universalLink(const Arm& arm, std::size_t k, double angle)
{
    constexpr std::array twistSines{1.0, 0.0, 0.0, 1.0, -1.0, 0.0};
    const double s = twistSines.at(k);
    const double c = 1 - std::abs(s);
    return aboutZ(angle) * Transform{{1, 0, 0}, {0, c, s}, {0, -s, c}, {arm.dhA[k], 0, arm.dhD[k]}};
}

/// The frames along the arm, of which the last is the flange's.
std::array<Transform, 6> framesOf(const Arm& arm, const Joints& joints)
{
    const Angles t = anglesOf(arm, joints);
    std::array<Transform, 6> frames;
    if (arm.kind == Arm::Kind::Universal) {
        for (std::size_t k = 0; k < frames.size(); ++k)
            frames[k] = (k > 0 ? frames[k - 1] : Transform()) * universalLink(arm, k, t[k]);
        return frames;
    }
    frames[0] = aboutZ(t[0], {0, 0, arm.c1});
    frames[1] = frames[0] * aboutY(t[1], {arm.a1, arm.b, 0});
    frames[2] = frames[1] * aboutY(t[2], {0, 0, arm.c2});
    frames[3] = frames[2] * aboutZ(t[3], {arm.a2, 0, 0});
    frames[4] = frames[3] * aboutY(t[4], {0, 0, arm.c3});
    frames[5] = frames[4] * aboutZ(t[5], {0, 0, arm.c4});
    return frames;
}

/// Allows for rounding at the very ends of the range.
std::optional<double> arcCosine(double cosine)
{
    return std::abs(cosine) <= 1 + 1e-12 ? std::optional(std::acos(std::clamp(cosine, -1.0, 1.0)))
                                         : std::nullopt;
}

/// A direction as a frame sees it.
Vec3 seenFrom(const Transform& frame, Vec3 direction)
{
    return {dot(frame.x, direction), dot(frame.y, direction), dot(frame.z, direction)};
}

double signBy(int configuration, Arm::Configuration bit)
{
    return (configuration & bit) != 0 ? -1 : 1;
}

std::optional<Angles> solveOrthoParallel(const Arm& arm, const Transform& flange, int configuration)
{
    const Vec3 wrist = flange.origin - flange.z * arm.c4;
    const double squared = dot(wrist.xy(), wrist.xy()) - arm.b * arm.b;
    if (squared < 0)
        return {};
    const double ahead = signBy(configuration, Arm::OtherShoulder) * std::sqrt(squared);
    const Vec2 goal{ahead - arm.a1, wrist.z - arm.c1}; // In the plane of the arm.
    const double forearm = std::hypot(arm.a2, arm.c3);
    const auto opening =
        arcCosine((dot(goal, goal) - arm.c2 * arm.c2 - forearm * forearm) / (2 * arm.c2 * forearm));
    if (!opening)
        return {};
    const double bend = signBy(configuration, Arm::OtherElbow) * *opening;
    Angles t{std::atan2(wrist.y, wrist.x) - std::atan2(arm.b, ahead),
             std::atan2(goal.x, goal.y) -
                 std::atan2(forearm * std::sin(bend), arm.c2 + forearm * std::cos(bend)),
             bend - std::atan2(arm.a2, arm.c3)};
    const Transform fore = aboutZ(t[0]) * aboutY(t[1] + t[2]);
    const Vec3 axis = seenFrom(fore, flange.z);
    const double flip = signBy(configuration, Arm::OtherWrist);
    const double sine = length(axis.xy());
    t[3] = sine < 1e-12 ? 0 : std::atan2(flip * axis.y, flip * axis.x);
    t[4] = std::atan2(flip * sine, axis.z);
    const Vec3 across = seenFrom(fore * aboutZ(t[3]) * aboutY(t[4]), flange.x);
    t[5] = std::atan2(across.y, across.x);
    return t;
}

std::optional<Angles> solveUniversal(const Arm& arm, const Transform& flange, int configuration)
{
    const Vec3 wrist = flange.origin - flange.z * arm.dhD[5];
    const auto aside = arcCosine(arm.dhD[3] / length(wrist.xy()));
    if (!aside)
        return {};
    Angles t{std::atan2(wrist.y, wrist.x) + pi / 2 +
             signBy(configuration, Arm::OtherShoulder) * *aside};
    const Transform first = universalLink(arm, 0, t[0]);
    const Vec3 axis = seenFrom(flange, first.z); // Of the three parallel joints.
    const double flip = signBy(configuration, Arm::OtherWrist);
    const double sine = length(axis.xy());
    t[4] = std::atan2(flip * sine, axis.z);
    t[5] = sine < 1e-12 ? 0 : std::atan2(-flip * axis.y, flip * axis.x);

    const Vec3 fifth = -(flange.x * std::sin(t[5]) + flange.y * std::cos(t[5])); // Its axis.
    const Vec2 goal = seenFrom(first, wrist - fifth * arm.dhD[4] - first.origin).xy();
    const double upper = arm.dhA[1];
    const double fore = arm.dhA[2];
    const auto opening =
        arcCosine((dot(goal, goal) - upper * upper - fore * fore) / (2 * upper * fore));
    if (!opening)
        return {};
    t[2] = signBy(configuration, Arm::OtherElbow) * *opening;
    t[1] = std::atan2(goal.y, goal.x) -
           std::atan2(fore * std::sin(t[2]), upper + fore * std::cos(t[2]));
    const Vec3 inPlane = seenFrom(first, fifth);
    t[3] = std::atan2(inPlane.x, -inPlane.y) - t[1] - t[2];
    return t;
}

/// How the elbow is bent, in radians, and how far the wrist stands before axis 1.
std::pair<double, double> postureOf(const Arm& arm, const Angles& t)
{
    if (arm.kind == Arm::Kind::Universal) {
        return {t[2], -(arm.dhA[1] * std::cos(t[1]) + arm.dhA[2] * std::cos(t[1] + t[2]) +
                        arm.dhD[4] * std::sin(t[1] + t[2] + t[3]))};
    }
    const double bend = t[2] + std::atan2(arm.a2, arm.c3);
    return {bend,
            arm.a1 + arm.c2 * std::sin(t[1]) + std::hypot(arm.a2, arm.c3) * std::sin(t[1] + bend)};
}

} // namespace

Transform Arm::flangeAt(const Joints& joints) const
{
    return framesOf(*this, joints).back();
}

std::array<Vec3, 7> Arm::skeletonAt(const Joints& joints) const
{
    std::array<Vec3, 7> corners{};
    std::ranges::transform(framesOf(*this, joints), corners.begin() + 1, &Transform::origin);
    return corners;
}

std::optional<Joints> Arm::jointsFor(const Transform& flange, int configuration) const
{
    const std::optional<Angles> angles = kind == Kind::Universal
                                             ? solveUniversal(*this, flange, configuration)
                                             : solveOrthoParallel(*this, flange, configuration);
    if (!angles)
        return {};
    Joints joints{};
    for (std::size_t k = 0; k < joints.size(); ++k)
        joints[k] = std::remainder(signs[k] * (degrees((*angles)[k]) + offsets[k]), 360);
    return joints;
}

int Arm::configurationOf(const Joints& joints) const
{
    const Angles t = anglesOf(*this, joints);
    const auto [bend, ahead] = postureOf(*this, t);
    return (ahead < 0 ? OtherShoulder : 0) | (std::sin(bend) < 0 ? OtherElbow : 0) |
           (std::sin(t[4]) < 0 ? OtherWrist : 0);
}

std::array<double, 3> Arm::fromSingularities(const Joints& joints) const
{
    const Angles t = anglesOf(*this, joints);
    const auto [bend, ahead] = postureOf(*this, t);
    const auto fromStraight = [](double angle) {
        return degrees(std::abs(std::remainder(angle, pi)));
    };
    return {fromStraight(t[4]), fromStraight(bend), degrees(std::abs(ahead) / span())};
}

double Arm::span() const
{
    return kind == Kind::Universal ? std::abs(dhA[1]) + std::abs(dhA[2]) : c2 + std::hypot(a2, c3);
}

} // namespace corbel
