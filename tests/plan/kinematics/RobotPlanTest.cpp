#include "core/foundation/base/Task.h"
#include "core/foundation/geometry/Shapes.h"
#include "core/output/programs/Program.h"
#include "core/plan/checks/Collisions.h"
#include "core/plan/planner/Plan.h"
#include "core/printing/session/Readiness.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

#include <random>

using namespace corbel;
using namespace corbel::test;

namespace {

Mesh smallRing()
{
    return cone(100, 0, 45, Closure::Tube);
}

QString programOf(const QStringList& changes)
{
    const auto plan = planOf(smallRing(), changes);
    ProgramStream stream(*plan);
    QString text;
    while (const auto line = stream.next())
        text += QString::fromStdString(line->text) + u'\n';
    return text;
}

std::vector<std::pair<Vec3, double>> ballsAlong(const std::vector<Pose>& poses,
                                                const MachineShape& shape)
{
    constexpr double step = 4;
    std::vector<std::pair<Vec3, double>> balls;
    for (std::size_t i = 1; i < poses.size(); ++i) {
        const double steps = std::ceil(distance(poses[i - 1].tip, poses[i].tip) / step);
        for (int k = 0; k < steps; ++k) {
            for (const MachinePiece& piece :
                 shape.at(mix(poses[i - 1].tip, poses[i].tip, k / steps),
                          mix(poses[i - 1].heading, poses[i].heading, k / steps))) {
                const double count =
                    std::ceil(distance(piece.shape.from, piece.shape.to) / (3 * step)) + 1;
                for (int ball = 0; ball <= count; ++ball)
                    balls.emplace_back(mix(piece.shape.from, piece.shape.to, ball / count),
                                       piece.shape.radius);
            }
        }
    }
    return balls;
}

} // namespace

class RobotPlanTest : public QObject {
    Q_OBJECT

private slots:
    void aCornerBeyondTheArmIsCaughtAndAPlaceIsFound()
    {
        const QStringList corner{"model.move_x=1850", "model.move_y=850"};
        const auto plan = planOf(smallRing(), corner);
        const auto warning = warningOf(*plan, "out_of_reach");
        QVERIFY(warning && warning->remedy && !warningOf(*plan, "outside_machine"));
        VERIFY_CONTAINS(warning->message, "spans 3150");
        QVERIFY(!isReady(readiness(*plan, {})));
        QVERIFY(
            isReady(readiness(*planOf(smallRing(), corner + warning->remedy->assignments), {})));

        const auto tooSmall =
            warningOf(*planOf(smallRing(), {"machine.robot=kr6-r900"}), "out_of_reach");
        QVERIFY(tooSmall && !tooSmall->remedy);
        const auto boxOnly =
            readiness(*planOf(smallRing(), corner + QStringList{"machine.robot=none"}), {});
        VERIFY_CONTAINS(std::ranges::find(boxOnly, "reach", &ReadinessCheck::key)->detail,
                        "Only a box");
    }

    void aBadStartPoseIsCaught()
    {
        const auto past = warningOf(
            *planOf(smallRing(), {"program.start_joints=200 -130 170 0 130 0"}), "joint_limit");
        QVERIFY(past);
        VERIFY_CONTAINS(past->message, "axis 1, 2, 3, 5");
        const auto straight =
            warningOf(*planOf(smallRing(), {"program.start_joints=0 -30 120 0 0 0"}), "singular");
        QVERIFY(straight);
        VERIFY_CONTAINS(straight->message, "axes 4 and 6");
        QVERIFY(warningOf(*planOf(smallRing(), {"program.start_joints=0 -90 90 0 45 0"}),
                          "start_pose"));
    }

    void theJointsFollowThePathWithinTheirSpeeds_data()
    {
        QTest::addColumn<QStringList>("cell");
        QTest::newRow("KUKA") << QStringList{"machine.yaw_rate=900"};
        QTest::newRow("ABB, offset tool")
            << QStringList{"machine.robot=irb6700-150", "machine.dialect=rapid",
                           "program.start_joints=", "machine.robot_base=2000 -1000 0 90",
                           "machine.tool_offset=150"};
        QTest::newRow("UR") << QStringList{
            "machine.robot=ur10e",     "machine.dialect=urscript",
            "program.start_joints=",   "machine.robot_base=2000 200 0 90",
            "machine.tool_length=200", "machine.free_height=120",
            "machine.head_radius=30"};
        QTest::newRow("track") << QStringList{"machine.track=4000",
                                              "machine.robot_base=4000 -1500 500 90",
                                              "model.move_x=1850", "model.move_y=850"};
    }

    void theJointsFollowThePathWithinTheirSpeeds()
    {
        QFETCH(QStringList, cell);
        const auto plan = planOf(cuboid({}, {200, 120, 60}), cell << "process.speed=200");
        for (const Warning& warning : plan->warnings)
            QVERIFY2(
                !QStringList({"out_of_reach", "joint_limit", "singular", "collision", "start_pose"})
                     .contains(warning.code),
                qPrintable(warning.message));
        const RobotCell& robot = *plan->robot;
        const Arm& arm = robot.arm();
        const Vec3 atStart = robot.baseAt(0).direction(arm.flangeAt(robot.start()).x);
        double fastest = 0;
        Joints before{};
        for (std::size_t i = 0; i < plan->points().size(); ++i) {
            const PathPoint& point = plan->points()[i];
            const Joints joints = plan->jointsAt(point.position, point.yaw).value();
            const Transform flange =
                robot.baseAt(robot.carriageFor(point.position)) * arm.flangeAt(joints);
            VERIFY_AT_MOST(distance(flange(robot.tool()), point.position), 1e-6);
            VERIFY_AT_MOST(distance(flange.x, rotation({0, 0, 1}, point.yaw).direction(atStart)),
                           1e-6);
            for (std::size_t k = 0; plan->toolpath->laysTo(i) && k < joints.size(); ++k)
                fastest = std::max(fastest, std::abs(joints[k] - before[k]) / arm.speed[k] /
                                                (plan->timing[i].time - plan->timing[i - 1].time));
            before = joints;
        }
        VERIFY_NEAR(fastest, 1, 0.02);
    }

    void aRoundNozzleKeepsTheWristCalm()
    {
        const auto plan = planOf(cuboid({}, {2400, 60, 30}), {"nozzle.kind=round"});
        for (const PathPoint& point : plan->points())
            VERIFY_NEAR(plan->jointsAt(point.position, point.yaw).value()[5], 0, 1e-6);
    }

    void programsSayHowTheArmStands()
    {
        // The ring's first point lies to the robot's right, and axis 6 takes that turn back.
        VERIFY_CONTAINS(programOf({"model.move_x=600"}), ",C 180,S 2,T 2}");
        VERIFY_CONTAINS(programOf({"machine.track=4000", "machine.robot_base=4000 -1500 500 90"}),
                        "A6 0,E1 ");
        const QString rapid = programOf(
            {"machine.robot=irb6700-150", "machine.dialect=rapid",
             "program.start_joints=", "machine.robot_base=2000 -1000 0 90", "model.move_x=600"});
        VERIFY_CONTAINS(rapid, "MoveAbsJ [[0,0,0,0,90,0]");
        VERIFY_CONTAINS(rapid, "],[-1,0,-1,0],[9E9");
    }

    /// The brute force takes balls along each capsule, at poses 4 mm apart.
    void collisionsAgreeWithBruteForce()
    {
        const auto plan =
            planOf(cuboid({}, {400, 40, 30}),
                   {"machine.robot=kr6-r900", "machine.robot_base=2000 450 0 90",
                    "machine.tool_length=150", "machine.free_height=80", "machine.head_radius=30"});
        const std::vector<Pose> poses = posesOf(*plan);
        const std::vector<std::pair<Vec3, double>> balls = ballsAlong(poses, shapeOfMachine(*plan));
        Task task;
        QVERIFY(!firstCollision(*plan, poses, task));
        std::mt19937 random(2);
        const auto between = [&](double low, double high) {
            return std::round(std::uniform_real_distribution(low, high)(random));
        };
        int hits = 0;
        for (int trial = 0; trial < 200; ++trial) {
            const Vec3 low{between(1700, 2300), between(550, 1150), between(0, 800)};
            const Vec3 high = low + Vec3{between(1, 60), between(1, 60), between(1, 60)};
            Job job = *plan;
            job.settings.machine.obstacles = QString("%1 %2 %3 %4 %5 %6")
                                                 .arg(low.x)
                                                 .arg(low.y)
                                                 .arg(low.z)
                                                 .arg(high.x)
                                                 .arg(high.y)
                                                 .arg(high.z);
            double gap = infinity;
            for (const auto& [at, radius] : balls)
                gap = std::min(gap, distance(at, Vec3{std::clamp(at.x, low.x, high.x),
                                                      std::clamp(at.y, low.y, high.y),
                                                      std::clamp(at.z, low.z, high.z)}) -
                                        radius);
            const bool found = firstCollision(job, poses, task).has_value();
            QVERIFY2(
                found ? gap < 5 : gap > 0,
                qPrintable(QString("%1 at %2 mm").arg(job.settings.machine.obstacles).arg(gap)));
            hits += found;
        }
        QVERIFY(hits > 30 && hits < 170);
    }

    void theArmMeetsOnlyWhatIsPrintedByThen()
    {
        // A screen before the robot, over which it lays a post.
        const QStringList cell{"machine.robot=kr6-r900",   "machine.robot_base=2000 480 0 90",
                               "machine.tool_length=150",  "machine.free_height=80",
                               "machine.head_radius=30",   "material.static_yield=1000000",
                               "material.modulus=50000000"};
        const auto collisionAt = [&](double height) {
            return warningOf(*planOf(together({cuboid({0, 0, 0}, {200, 40, height}),
                                               cuboid({70, 600, 0}, {130, 660, height})}),
                                     cell),
                             "collision");
        };
        QVERIFY(!collisionAt(150));
        const auto hit = collisionAt(600);
        QVERIFY(hit);
        VERIFY_CONTAINS(hit->message, "upper arm with the printed part");
        QVERIFY(hit->place->z > 300);
    }

    void aGantrysBeamMeetsATallObstacle()
    {
        const auto hitWith = [](const QString& box) {
            return warningOf(*planOf(smallRing(), {"site-round", "machine.obstacles=" + box}),
                             "collision");
        };
        QVERIFY(!hitWith("100 7400 0 600 7600 1100"));
        const auto hit = hitWith("100 7400 0 600 7600 1500");
        QVERIFY(hit && hit->remedy);
        VERIFY_CONTAINS(hit->message, "beam with obstacle 1");
        VERIFY_CONTAINS(inputErrorOf([&] { hitWith("1 2 3"); }), "machine.obstacles");
    }
};

CORBEL_TEST(RobotPlanTest)

#include "RobotPlanTest.moc"
