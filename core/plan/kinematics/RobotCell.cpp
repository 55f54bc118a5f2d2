#include "core/plan/kinematics/RobotCell.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Tr.h"

#include <algorithm>

namespace corbel {

namespace {

double bearingOf(Vec3 direction)
{
    return degrees(std::atan2(direction.y, direction.x));
}

/// The same angle, within half a turn of another.
double turnedNear(double angle, double other)
{
    return other + std::remainder(angle - other, 360);
}

Transform baseOf(const MachineSettings& machine)
{
    const auto numbers = parseNumbers(machine.robotBase);
    if (!numbers || numbers->size() != 4 ||
        std::ranges::any_of(*numbers, [](double n) { return std::abs(n) > 1e6; })) {
        throw InputError(
            Tr::tr(
                "machine.robot_base cannot be \"%1\". Give X, Y and Z in mm and the turn about Z "
                "in degrees, separated by spaces.")
                .arg(machine.robotBase.left(80)));
    }
    Transform base = rotation({0, 0, 1}, (*numbers)[3]);
    base.origin = {(*numbers)[0], (*numbers)[1], (*numbers)[2]};
    return base;
}

} // namespace

std::optional<Joints> startJointsOf(const ProgramSettings& settings)
{
    const std::optional<std::vector<double>> angles = parseNumbers(settings.startJoints);
    if (angles && angles->empty())
        return {};

    Joints joints{};
    if (!angles || angles->size() != joints.size() ||
        std::ranges::any_of(*angles, [](double angle) { return std::abs(angle) > 720; })) {
        throw InputError(Tr::tr("program.start_joints cannot be \"%1\". Give six angles in "
                                "degrees, separated by spaces, or none.")
                             .arg(settings.startJoints));
    }
    std::ranges::copy(*angles, joints.begin());
    return joints;
}

std::shared_ptr<const RobotCell> RobotCell::of(const Settings& settings)
{
    const QString robot = settings.machine.robot.trimmed();
    if (robot.isEmpty() || robot.toLower() == "none")
        return {};
    const Dialect dialect = settings.machine.dialect;
    if (dialect != Dialect::Krl && dialect != Dialect::Rapid && dialect != Dialect::UrScript)
        return {};
    if (dialect == Dialect::UrScript && settings.machine.track > 0)
        throw InputError(Tr::tr("URScript cannot drive a track. Set machine.track to 0."));
    return std::make_shared<const RobotCell>(loadArm(robot), settings);
}

RobotCell::RobotCell(Arm arm, const Settings& settings)
    : m_arm(std::move(arm)), m_start(startJointsOf(settings.program).value_or(m_arm.home)),
      m_model(m_arm.flangeAt(m_start).z.z < -0.9999 ? m_start : m_arm.home),
      m_configuration(m_arm.configurationOf(m_model)), m_base(baseOf(settings.machine)),
      m_track(settings.machine.track), m_tool{settings.machine.toolOffset, 0,
                                              settings.machine.toolLength}
{
    const Transform flange = m_arm.flangeAt(m_model);
    m_mounting = bearingOf(flange.x);
    m_bearing = bearingOf(flange(m_tool));
    const auto senseOf = [&](std::size_t axis) {
        Joints turned = m_model;
        turned[axis] += 1;
        return std::copysign(1.0,
                             std::remainder(bearingOf(m_arm.flangeAt(turned).x) - m_mounting, 360));
    };
    m_firstSense = senseOf(0);
    m_sixthSense = senseOf(5);
}

double RobotCell::carriageFor(Vec3 tip) const
{
    return std::clamp(dot(tip - m_base.origin, m_base.y), 0.0, m_track);
}

Transform RobotCell::baseAt(double carriage) const
{
    return {m_base.x, m_base.y, m_base.z, m_base({0, carriage, 0})};
}

Vec3 RobotCell::startTip(double carriage) const
{
    return baseAt(carriage)(m_arm.flangeAt(m_start)(m_tool));
}

Transform RobotCell::flangeFor(Vec3 tip, double heading) const
{
    const Vec2 x = directionOf(m_mounting + heading);
    Transform flange{{x.x, x.y, 0}, {x.y, -x.x, 0}, {0, 0, -1}};
    const Vec3 arm = tip - baseAt(carriageFor(tip)).origin;
    flange.origin = Vec3{dot(arm, m_base.x), dot(arm, m_base.y), arm.z} - flange.direction(m_tool);
    return flange;
}

std::optional<Joints> RobotCell::jointsAt(Vec3 tip, double heading) const
{
    std::optional<Joints> joints = m_arm.jointsFor(flangeFor(tip, heading), m_configuration);
    if (!joints)
        return {};
    Joints& q = *joints;
    for (std::size_t k = 0; k < q.size() - 1; ++k)
        q[k] = turnedNear(q[k], m_model[k]);
    q[5] = turnedNear(q[5],
                      m_model[5] + m_sixthSense * (heading - m_firstSense * (q[0] - m_model[0])));
    return joints;
}

double RobotCell::calmHeading(Vec3 tip) const
{
    const Vec3 arm = tip - baseAt(carriageFor(tip)).origin;
    return std::remainder(bearingOf(arm) - bearingOf(m_base.x) - m_bearing, 360);
}

double RobotCell::headingLimitOver(const Box& box) const
{
    constexpr double spare = 2;        // degrees
    constexpr double leastLimit = 180; // With less, some headings could not be had at all.
    double swing = 0;
    for (const double x : {box.min.x, box.max.x}) {
        for (const double y : {box.min.y, box.max.y}) {
            const Vec3 corner{x, y, box.min.z};
            const std::optional<Joints> joints = jointsAt(corner, 0);
            swing =
                std::max(swing, std::abs(joints ? (*joints)[5] - m_model[5] : calmHeading(corner)));
        }
    }
    const double range = std::min(m_arm.max[5] - m_model[5], m_model[5] - m_arm.min[5]);
    return std::max(std::floor(range - swing - spare), leastLimit);
}

double RobotCell::stretchFor(Vec3 tip, double heading) const
{
    const bool universal = m_arm.kind == Arm::Kind::Universal;
    const Vec3 wrist =
        flangeFor(tip, heading).origin + Vec3{0, 0, universal ? m_arm.dhD[5] : m_arm.c4};
    const double aside = universal ? m_arm.dhD[3] : m_arm.b;
    const double ahead = std::sqrt(std::max(dot(wrist.xy(), wrist.xy()) - aside * aside, 0.0));
    return universal ? std::hypot(ahead - m_arm.dhD[4], wrist.z - m_arm.dhD[0])
                     : std::hypot(ahead - m_arm.a1, wrist.z - m_arm.c1);
}

} // namespace corbel
