#include "core/plan/checks/MachineMoves.h"

#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/plan/checks/Collisions.h"
#include "core/plan/checks/Placing.h"

#include <algorithm>

namespace corbel {

namespace {

/// Nearer than this to a singularity, a controller slows down or stops, degrees.
constexpr double singularZone = 5;

/// The worst of some fault among the poses.
struct Worst {
    double amount = 0;
    std::size_t pose = 0;
    std::size_t which = 0; ///< The axis, or the singularity.

    void add(const Worst& other) { *this = other.amount > amount ? other : *this; }
};

struct ArmFaults {
    Worst reach;
    Worst limit;
    Worst singular;
};

void addFaultsOf(const Arm& arm, const Joints& joints, std::size_t pose, ArmFaults& faults)
{
    for (std::size_t k = 0; k < joints.size(); ++k)
        faults.limit.add({std::max(joints[k] - arm.max[k], arm.min[k] - joints[k]), pose, k});
    const std::array away = arm.fromSingularities(joints);
    for (std::size_t k = 0; k < away.size(); ++k)
        faults.singular.add({singularZone - away[k], pose, k});
}

ArmFaults faultsAlong(const std::vector<Pose>& poses, const RobotCell& robot, Task& task)
{
    constexpr std::size_t atOnce = 4096;
    std::vector<ArmFaults> found(poses.size() / atOnce + 1);
    task.forEach(found.size(), [&](std::size_t piece) {
        std::optional<Joints> before;
        for (std::size_t i = piece > 0 ? piece * atOnce - 1 : 0;
             i < std::min((piece + 1) * atOnce, poses.size()); ++i) {
            const std::optional<Joints> joints = robot.jointsAt(poses[i].tip, poses[i].heading);
            if (joints)
                addFaultsOf(robot.arm(), *joints, i, found[piece]);
            else
                found[piece].reach.add(
                    {std::max(robot.stretchFor(poses[i].tip, poses[i].heading), 1.0), i});
            // Behind the robot, axis 1 would have to go on past half a turn from its start.
            if (before && joints && std::abs((*joints)[0] - (*before)[0]) > 180)
                found[piece].limit.add({180, i, 0});
            before = joints;
        }
    });
    ArmFaults all;
    for (const ArmFaults& some : found) {
        all.reach.add(some.reach);
        all.limit.add(some.limit);
        all.singular.add(some.singular);
    }
    return all;
}

QString singularityLabel(std::size_t which)
{
    return std::array{Tr::tr("axes 4 and 6 line up"), Tr::tr("the elbow is straight"),
                      Tr::tr("the wrist is over axis 1")}
        .at(which);
}

void checkStartPose(const RobotCell& robot, std::vector<Warning>& warnings)
{
    const Arm& arm = robot.arm();
    QStringList past;
    QStringList home;
    for (std::size_t k = 0; k < arm.home.size(); ++k) {
        if (robot.start()[k] < arm.min[k] || robot.start()[k] > arm.max[k])
            past << QString::number(k + 1);
        home << QString::number(arm.home[k]);
    }
    ArmFaults faults;
    addFaultsOf(arm, robot.start(), 0, faults);
    const auto add = [&](const char* code, const QString& cause) {
        warnings.push_back({code,
                            cause + u' ' + Tr::tr("Change program.start_joints."),
                            Warning::Level::Problem,
                            {},
                            Warning::Remedy{Tr::tr("Start from the arm's home pose"),
                                            {"program.start_joints=" + home.join(u' ')}}});
    };
    if (!past.isEmpty())
        add("joint_limit", Tr::tr("The start pose is past the limits of the %1 in axis %2.")
                               .arg(arm.title, past.join(", ")));
    if (faults.singular.amount > 0)
        add("singular", Tr::tr("The start pose is at a singularity: %1.")
                            .arg(singularityLabel(faults.singular.which)));
    if (!robot.startsUpright() && warnings.empty())
        add("start_pose", Tr::tr("The start pose does not hold the nozzle straight down."));
}

void checkArm(const std::vector<Pose>& poses, const RobotCell& robot,
              std::vector<Warning>& warnings, Task& task)
{
    const Arm& arm = robot.arm();
    using enum MachinePiece::Kind;
    const ArmFaults faults = faultsAlong(poses, robot, task);
    const auto add = [&](const char* code, const Worst& worst, MachinePiece::Kind culprit,
                         const QString& text, const auto&... more) {
        const Pose& pose = poses[worst.pose];
        warnings.push_back({code,
                            text.arg(describePlace(pose.tip, pose.layer), more...),
                            Warning::Level::Problem,
                            pose.tip,
                            {},
                            {},
                            Warning::Posture{pose.heading, static_cast<int>(culprit)}});
    };
    if (faults.reach.amount > 0) {
        add("out_of_reach", faults.reach, Forearm,
            Tr::tr("The %2 does not reach %1. Its wrist would be %3 mm from its shoulder, and it "
                   "spans %4 mm."),
            arm.title, displayNumber(faults.reach.amount), displayNumber(arm.span()));
    }
    if (const std::size_t k = faults.limit.which; faults.limit.amount > 0) {
        add("joint_limit", faults.limit,
            std::array{Base, UpperArm, Forearm, Wrist, Wrist, Wrist}.at(k),
            Tr::tr("Axis %2 would go %3° past its range of %4° to %5°, in %1."),
            QString::number(k + 1), displayNumber(std::ceil(faults.limit.amount)),
            displayNumber(arm.min[k]), displayNumber(arm.max[k]));
    }
    // The edge of its reach is one, and has been reported.
    if (faults.singular.amount > 0 && faults.reach.amount == 0) {
        add("singular", faults.singular, std::array{Wrist, Forearm, Base}.at(faults.singular.which),
            Tr::tr("The arm comes within %2° of a singularity in %1: %3."),
            displayNumber(singularZone - faults.singular.amount, 1),
            singularityLabel(faults.singular.which));
    }
}

} // namespace

double marginOf(const Arm& arm, const Joints& joints)
{
    double margin = std::ranges::min(arm.fromSingularities(joints)) - singularZone;
    for (std::size_t k = 0; k + 1 < joints.size(); ++k)
        margin = std::min({margin, arm.max[k] - joints[k], joints[k] - arm.min[k]});
    return margin;
}

std::vector<Pose> posesOf(const Job& job)
{
    constexpr double longestStep = 50; // mm
    constexpr double widestTurn = 20;  // degrees
    std::vector<Pose> poses;
    poses.reserve(job.points().size() * 9 / 8);
    const auto goTo = [&](const Pose& pose) {
        const Pose from = poses.empty() ? pose : poses.back();
        const double steps =
            std::ceil(std::max(distance(from.tip, pose.tip) / longestStep,
                               std::abs(pose.heading - from.heading) / widestTurn));
        for (int k = 1; k < steps; ++k)
            poses.push_back({mix(from.tip, pose.tip, k / steps),
                             mix(from.heading, pose.heading, k / steps), pose.layer,
                             pose.laidWidth});
        poses.push_back(pose);
    };
    if (job.robot && job.robot->startsUpright()) {
        // It rises there, crosses, and only then turns the nozzle.
        const Vec3 above = job.operations.front().way.front().position;
        const Vec3 start = job.robot->startTip(job.robot->carriageFor(above));
        const int layer = job.points().front().layer;
        goTo({start, 0, layer});
        goTo({atHeight(start.xy(), std::max(start.z, above.z)), 0, layer});
        goTo({above, 0, layer});
    }
    for (const Operation& operation : job.operations) {
        for (const Waypoint& corner : operation.way)
            goTo({corner.position, job.headingAt(corner.position, corner.yaw), operation.layer});
        for (std::size_t i = operation.points.first; i < operation.points.last; ++i) {
            const PathPoint& point = job.points()[i];
            goTo({point.position, job.headingAt(point.position, point.yaw), point.layer,
                  job.toolpath->laysTo(i) ? point.width : 0});
        }
    }
    return poses;
}

std::vector<Warning> checkMachineMoves(const Job& job, Task& task)
{
    const MachineSettings& machine = job.settings.machine;
    // Over flat layers, nothing else can stand in a gantry's way.
    if (parseObstacles(machine.obstacles).empty() && !job.robot &&
        (job.bars.empty() || machine.headRadius == 0))
        return {};
    const std::vector<Pose> poses = posesOf(job);
    std::vector<Warning> warnings;
    if (job.robot) {
        checkStartPose(*job.robot, warnings);
        checkArm(poses, *job.robot, warnings, task);
    }
    if (const std::optional<Collision> hit = firstCollision(job, poses, task)) {
        warnings.push_back({"collision",
                            Tr::tr("There is a collision of %1 with %2, in %3.")
                                .arg(labelOf(hit->piece), hit->obstacle,
                                     describePlace(hit->pose.tip, hit->pose.layer)),
                            Warning::Level::Problem,
                            hit->pose.tip,
                            {},
                            {},
                            Warning::Posture{hit->pose.heading, static_cast<int>(hit->piece)}});
    }
    if (std::ranges::none_of(warnings,
                             [](const Warning& warning) { return warning.place.has_value(); }))
        return warnings;
    const std::optional<Warning::Remedy> place = findPlace(job, task);
    for (Warning& warning : warnings) {
        if (!warning.place)
            continue;
        warning.remedy = place;
        warning.message += u' ' + (place ? Tr::tr("Another place on the bed has more room.")
                                         : Tr::tr("No other place on the bed is better. Check the "
                                                  "printer's figures, or divide the part."));
    }
    return warnings;
}

} // namespace corbel
