#include "core/plan/kinematics/Arm.h"

#include "core/foundation/base/Files.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/tables/Table.h"
#include "tests/support/Testing.h"

#include <kdl/chainfksolverpos_recursive.hpp>

#include <random>

using namespace corbel;
using namespace corbel::test;

namespace {

Joints sixOf(const QString& text)
{
    Joints six{};
    std::ranges::copy(parseNumbers(text).value(), six.begin());
    return six;
}

/// One that ships, or else from the shared table, or from the figures in its name.
Arm armNamed(const QString& title, const Table& arms)
{
    for (const QString& name : armNames()) {
        if (loadArm(name).title == title)
            return loadArm(name);
    }
    Arm arm = loadArm(title.startsWith("ABB") ? "irb4600-40" : "kr6-r900");
    std::vector<double> figures = parseNumbers(title.section("OPW", 1).remove(u')')).value();
    for (std::size_t row = 0; row < arms.rowCount(); ++row) {
        for (std::size_t column = 2; arms.text(row, 0) == title && column < 9; ++column)
            figures.push_back(arms.number(row, column));
    }
    std::size_t next = 0;
    for (double* figure : {&arm.a1, &arm.a2, &arm.b, &arm.c1, &arm.c2, &arm.c3, &arm.c4})
        *figure = figures.at(next++);
    return arm;
}

KDL::Chain chainOf(const Arm& arm)
{
    KDL::Chain chain;
    if (arm.kind == Arm::Kind::Universal) {
        constexpr std::array twists{90, 0, 0, 90, -90, 0};
        for (std::size_t k = 0; k < twists.size(); ++k)
            chain.addSegment(
                KDL::Segment(KDL::Joint(KDL::Joint::RotZ),
                             KDL::Frame::DH(arm.dhA[k], radians(twists[k]), arm.dhD[k], 0)));
        return chain;
    }
    const auto add = [&](KDL::Joint::JointType axis, double x, double y, double z) {
        chain.addSegment(KDL::Segment(KDL::Joint(axis), KDL::Frame(KDL::Vector(x, y, z))));
    };
    add(KDL::Joint::RotZ, arm.a1, arm.b, arm.c1);
    add(KDL::Joint::RotY, 0, 0, arm.c2);
    add(KDL::Joint::RotY, arm.a2, 0, arm.c3);
    add(KDL::Joint::RotZ, 0, 0, 0);
    add(KDL::Joint::RotY, 0, 0, 0);
    add(KDL::Joint::RotZ, 0, 0, arm.c4);
    return chain;
}

Transform flangeByKdl(const KDL::Chain& chain, const Arm& arm, const Joints& joints)
{
    KDL::JntArray angles(joints.size());
    for (unsigned k = 0; k < joints.size(); ++k)
        angles(k) = radians(arm.signs[k] * joints[k] - arm.offsets[k]);
    KDL::Frame frame;
    KDL::ChainFkSolverPos_recursive(chain).JntToCart(angles, frame);
    const auto vectorOf = [](const KDL::Vector& v) { return Vec3{v.x(), v.y(), v.z()}; };
    return {vectorOf(frame.M.UnitX()), vectorOf(frame.M.UnitY()), vectorOf(frame.M.UnitZ()),
            vectorOf(frame.p)};
}

/// The most that a point within a metre of the flange is moved, mm.
double apart(const Transform& a, const Transform& b)
{
    return distance(a.origin, b.origin) + 1000 * std::max(distance(a.x, b.x), distance(a.z, b.z));
}

} // namespace

class ArmTest : public QObject {
    Q_OBJECT

private slots:
    void theFlangeIsWhereOthersHaveIt()
    {
        SKIP_WITHOUT_SHARED();
        const Table arms = Table::readWithLists(sharedPath("data/robots/robots.csv"));
        const Table poses = Table::readWithLists(sharedPath("data/robots/poses.csv"));
        QVERIFY(poses.rowCount() >= 20);
        for (std::size_t row = 0; row < poses.rowCount(); ++row) {
            const Transform flange =
                armNamed(poses.text(row, 0), arms).flangeAt(sixOf(poses.text(row, 1)));
            VERIFY_AT_MOST(distance(flange.origin, Vec3{poses.number(row, 2), poses.number(row, 3),
                                                        poses.number(row, 4)}),
                           0.01);
            const std::vector<double> r = parseNumbers(poses.text(row, 5)).value();
            for (std::size_t k = 0; k < r.size() / 3; ++k)
                VERIFY_AT_MOST(distance(std::array{flange.x, flange.y, flange.z}[k],
                                        Vec3{r[k], r[k + 3], r[k + 6]}),
                               1e-5);
        }
    }

    void theInverseFindsTheJointsThatMadeThePose()
    {
        QCOMPARE(armNames().size(), 7);
        for (const QString& name : armNames()) {
            const Arm arm = loadArm(name);
            const KDL::Chain chain = chainOf(arm);
            std::mt19937 random(1);
            for (int trial = 0; trial < 100'000; ++trial) {
                Joints joints{};
                for (std::size_t k = 0; k < joints.size(); ++k)
                    joints[k] = std::uniform_real_distribution(arm.min[k], arm.max[k])(random);
                const Transform flange = flangeByKdl(chain, arm, joints);
                VERIFY_AT_MOST(apart(arm.flangeAt(joints), flange), 1e-6);
                for (int way = 0; way < Arm::Configurations; ++way) {
                    const std::optional<Joints> found = arm.jointsFor(flange, way);
                    if (found)
                        VERIFY_AT_MOST(apart(arm.flangeAt(*found), flange), 0.001);
                    for (std::size_t k = 0; way == arm.configurationOf(joints) && k < joints.size();
                         ++k) {
                        QVERIFY2(found, qPrintable(name));
                        VERIFY_NEAR(std::remainder((*found)[k] - joints[k], 360), 0, 0.01);
                    }
                }
            }
        }
    }

    void aUsersOwnArmIsATable()
    {
        const QString path = scratchPath("arm.csv");
        const QByteArray head = "Name;Kind;a1;a2;b;c1;c2;c3;c4;Offsets;Signs;Min;Max;Speed;Home\n";
        const QByteArray row = "Mine;OPW;100;0;0;500;700;600,5;90;0 0 -90 0 0 0;1 1 1 1 1 1;-170 "
                               "-90 -180 -300 -120 -360;"
                               "170 110 70 300 120 360;90 90 90 200 200 300;0 0 0 0 90 0\n";
        writeFile(path, head + row);
        const Arm arm = loadArm(path);
        VERIFY_AT_MOST(
            distance(arm.flangeAt(arm.home).origin, Vec3{100 + 600.5, 0, 500 + 700 - 90}), 1e-9);
        writeFile(path, head + QByteArray(row).replace("90 90 90 200", "90 90 200"));
        VERIFY_CONTAINS(inputErrorOf([&] { loadArm(path); }), "speed needs six numbers");
        VERIFY_CONTAINS(inputErrorOf([&] { loadArm("kr999"); }), "ur10e");
    }
};

CORBEL_TEST(ArmTest)

#include "ArmTest.moc"
