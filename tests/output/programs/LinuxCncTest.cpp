#include "tests/printing/LinuxCnc.h"

#include "core/foundation/base/Files.h"
#include "core/foundation/base/Task.h"
#include "core/output/programs/Program.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

using namespace corbel;
using namespace corbel::test;

namespace {

using Tick = LinuxCnc::Sample;

QByteArray ngcOf(const Job& job)
{
    const QString path = scratchPath("program.ngc");
    OutputFile file(path);
    Task task;
    writeProgram(job, file, task);
    file.commit();
    return readFile(path, 1 << 24);
}

/// The periods in which the nozzle moves, from the pump's first start on. How long it stands
/// between them is up to the operator and to how busy the computer is.
std::vector<Tick> motionIn(const std::vector<Tick>& all)
{
    std::vector<Tick> moving(std::ranges::find_if(all, &Tick::pumps), all.end());
    const auto stands = [](const Tick& a, const Tick& b) {
        return a.position == b.position && a.yaw == b.yaw;
    };
    moving.erase(std::ranges::unique(moving, stands).begin(), moving.end());
    return moving;
}

/// For each point, the period in which the nozzle comes nearest, within a second of the plan.
std::vector<std::size_t> passagesOf(const Job& job, const std::vector<Tick>& motion)
{
    std::vector<std::size_t> passages;
    const auto periodAt = [&](double time) {
        return motion.begin() +
               std::clamp<long>(std::lround(time / LinuxCnc::period), 0, std::ssize(motion) - 1);
    };
    for (std::size_t i = 0; i < job.points().size(); ++i) {
        const auto nearest = std::ranges::min_element(
            periodAt(job.timing[i].time - 1), periodAt(job.timing[i].time + 1), {},
            [&](const Tick& tick) { return distance(tick.position, job.points()[i].position); });
        passages.push_back(nearest - motion.begin());
    }
    return passages;
}

double litresIn(std::span<const Tick> ticks, const Job& job)
{
    double atFullRate = 0;
    for (const Tick& tick : ticks)
        atFullRate += tick.pumps ? tick.rate * LinuxCnc::period : 0;
    return atFullRate * job.settings.program.pumpFullRate / 60;
}

/// The largest error in the mortar of any 50 mm of bead, as a share of it.
double worstStretch(const Job& job, const std::vector<Tick>& motion,
                    const std::vector<std::size_t>& passages)
{
    const PathPoints& points = job.points();
    double worst = 0;
    for (std::size_t first = 0; first < points.size(); ++first) {
        double way = 0;
        double planned = 0;
        std::size_t last = first;
        while (way < 50 && last + 1 < points.size() && job.toolpath->laysTo(last + 1)) {
            planned += job.toolpath->volumeTo(++last);
            way += distance(points[last - 1].position, points[last].position);
        }
        if (way >= 50) {
            const double pumped =
                litresIn({&motion[passages[first]], &motion[passages[last]]}, job);
            worst = std::max(worst, std::abs(pumped / planned - 1));
        }
    }
    return worst;
}

/// Long enough for any of the ways to break it off.
constexpr const char* longBead = "M65 P1\nG21 G91 G1 Y5 F1200\nM68 E1 Q0.4\nM64 P1\nX9000\nM2\n";

/// Whether the pump runs in any period of the next 0.3 s, once the nozzle has stood for 0.1 s.
bool pumpsAtRest(LinuxCnc& machine)
{
    Vec3 place;
    int standing = 0;
    const bool rests = machine.waitUntil([&](const Tick& tick) {
        standing = std::exchange(place, tick.position) == tick.position ? standing + 1 : 0;
        return standing == 100;
    });
    if (!rests)
        QTest::qFail("The nozzle does not stop.", __FILE__, __LINE__);
    return machine.waitUntil(&Tick::pumps, 0.3);
}

/// Waits until the nozzle has laid another 2 mm.
bool laysOn(LinuxCnc& machine)
{
    const double start = machine.samples().back().position.x;
    return machine.waitUntil(
        [&](const Tick& tick) { return tick.pumps && tick.position.x > start + 2; });
}

} // namespace

/// Programs on the whole of LinuxCNC. All is counted in its servo periods.
class LinuxCncTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SKIP_WITHOUT_LINUXCNC(); }

    void laysThePlansMortarInThePlansTime_data()
    {
        QTest::addColumn<QStringList>("printer");
        QTest::newRow("plates") << QStringList{"site-gantry"};
        QTest::newRow("round") << QStringList{"round-gantry", "machine.dialect=linuxcnc",
                                              "program.blend=0.5", "process.speed=100"};
    }

    void laysThePlansMortarInThePlansTime()
    {
        QFETCH(QStringList, printer);
        const auto lobed = [](double angle, double z) {
            return 70 + 5 * std::cos(radians(5 * angle + 2 * z));
        };
        const auto plan = planOf(
            revolved(lobed, 30, 240, 4),
            printer + QStringList{"machine.size_x=300", "machine.size_y=300", "slicing.walls=1",
                                  "slicing.layer_height=15", "slicing.infill=none", "job.stops=2",
                                  "program.pump_start_lead=0", "program.pump_stop_lead=0",
                                  "job.park=150 260", "job.park_lift=30"});
        LinuxCnc machine(plan->settings, ngcOf(*plan), LinuxCnc::Wiring::Direct);
        QVERIFY2(machine.run(), machine.log());
        QVERIFY2(machine.waitUntil(&Tick::paused, 60), machine.log());
        QVERIFY(!pumpsAtRest(machine));
        machine.tell("set resume");
        QVERIFY2(machine.waitUntil(&Tick::idle, 60), machine.log());
        QVERIFY(!pumpsAtRest(machine));

        const std::vector<Tick> motion = motionIn(machine.samples());
        const std::vector<std::size_t> passages = passagesOf(*plan, motion);
        const double time = static_cast<double>(passages.back()) * LinuxCnc::period;
        const double worst = worstStretch(*plan, motion, passages);
        qInfo("%.4f L for %.4f, %.2f s for %.2f, and the worst 50 mm are off by %.1f%%",
              litresIn(motion, *plan), plan->totals.volume, time, plan->duration(), 100 * worst);
        VERIFY_NEAR(litresIn(motion, *plan), plan->totals.volume, 0.015 * plan->totals.volume);
        VERIFY_NEAR(time, plan->duration(), 0.025 * plan->duration());
        VERIFY_AT_MOST(worst, 0.12);
        for (std::size_t i = 0; i < passages.size(); ++i) {
            const Tick& tick = motion[passages[i]];
            VERIFY_AT_MOST(distance(tick.position, plan->points()[i].position),
                           0.25 + plan->settings.program.blend);
        }
    }

    void onlyTheInterlockStopsThePump_data()
    {
        QTest::addColumn<bool>("interlock");
        QTest::newRow("with") << true;
        QTest::newRow("without") << false;
    }

    void onlyTheInterlockStopsThePump()
    {
        QFETCH(bool, interlock);
        LinuxCnc machine(settingsOf({"site-gantry"}), longBead,
                         interlock ? LinuxCnc::Wiring::Interlock : LinuxCnc::Wiring::Direct);
        QVERIFY2(machine.run() && laysOn(machine), machine.log());

        machine.tell("set pause");
        QVERIFY(machine.waitUntil(&Tick::paused));
        QCOMPARE(pumpsAtRest(machine), !interlock);
        machine.tell("set resume");
        QVERIFY(laysOn(machine));

        machine.setPin("motion.feed-hold", true);
        QCOMPARE(pumpsAtRest(machine), !interlock);
        machine.setPin("motion.feed-hold", false);
        QVERIFY(laysOn(machine));

        for (const QByteArray end : {"set abort", "set machine off", "set estop on"}) {
            machine.tell(end);
            QVERIFY(machine.waitUntil(&Tick::idle));
            QCOMPARE(pumpsAtRest(machine), !interlock);
            QCOMPARE(machine.samples().back().rate, interlock ? 0 : 0.4);
            QVERIFY2(machine.run() && laysOn(machine), machine.log());
        }
    }

    void theInterlockScalesTheRateAndIgnoresAnOutputThatWasLeftOn()
    {
        // Run again, this moves before it touches the pump.
        const QByteArray careless = QByteArray(longBead).replace("M65 P1\n", "");
        LinuxCnc machine(settingsOf({"site-gantry"}), careless, LinuxCnc::Wiring::Interlock);
        QVERIFY2(machine.run() && laysOn(machine), machine.log());
        machine.tell("set feed_override 50");
        QVERIFY(machine.waitUntil([](const Tick& tick) { return tick.overriddenRate == 0.2; }));
        QCOMPARE(machine.samples().back().rate, 0.4);

        machine.tell("set abort");
        QVERIFY(machine.waitUntil(&Tick::idle));
        QVERIFY(!pumpsAtRest(machine));
        QVERIFY2(machine.run(), machine.log());
        QVERIFY(!machine.waitUntil(&Tick::pumps, 1));
    }
};

CORBEL_TEST(LinuxCncTest)
#include "LinuxCncTest.moc"
