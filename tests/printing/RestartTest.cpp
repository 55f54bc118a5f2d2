#include "core/foundation/base/Error.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/geometry/Shapes.h"
#include "core/plan/job/Fingerprint.h"
#include "core/printing/journal/JournalWriter.h"
#include "core/printing/journal/Resume.h"
#include "core/printing/links/KvpLink.h"
#include "core/printing/virtual/VirtualRobot.h"
#include "tests/output/programs/ReadBack.h"
#include "tests/printing/Gantry.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

#include <QThread>

using namespace corbel;
using namespace corbel::test;

namespace {

/// How high the mortar stands, on a grid over the bed. It knows only where the mock has pumped.
class Mortar {
public:
    void lay(Vec3 tip)
    {
        for (const double x : {-cell, 0.0, cell}) {
            for (const double y : {-cell, 0.0, cell}) {
                double& top = m_tops[keyOf(tip + Vec3{x, y, 0})];
                top = std::max(top, tip.z);
            }
        }
    }

    double depthOf(Vec3 tip) const { return m_tops.value(keyOf(tip)) - tip.z; }

private:
    static constexpr double cell = 5;

    static qint64 keyOf(Vec3 place)
    {
        return std::llround(place.x / cell) * 100'000 + std::llround(place.y / cell);
    }

    QHash<qint64, double> m_tops;
};

/// A gantry's mock, to which Corbel streams the program.
template <typename Mock, typename Streamer>
class StreamedGantry {
public:
    StreamedGantry(const Plan& plan, unsigned seed) : m_plan(plan), m_cable(seed)
    {
        m_cable.condition = {.characterTime = 10.0 / 115200, .delay = 0.001, .jitter = 0.004};
    }

    void connect(std::optional<PrintLoop>& loop)
    {
        loop.emplace(m_plan, nullptr,
                     std::make_unique<Streamer>(m_cable.corbelEnd(), parseMotionLink("grbl:a"),
                                                m_plan.settings));
    }

    // Nobody has to do anything at the machine.
    std::vector<Vec3> startProgram(double) { return {}; }
    void passStop() {}
    void halt() {}

    void advance(double now)
    {
        m_cable.setTime(now);
        m_mock.advance(now);
    }

    Vec3 position() const { return m_mock.position; }
    bool lays() const { return m_mock.lays(); }

private:
    const Plan& m_plan;
    Cable m_cable;
    Mock m_mock{m_cable.deviceEnd()};
};

/// The virtual robot and nozzle, with an operator at the pendant. The way to each start is read
/// from the program that Corbel writes for it.
class AttendedRobot {
public:
    AttendedRobot(const Plan& plan, unsigned seed)
        : m_plan(plan), m_nozzleCable(seed), m_robotCable(~seed)
    {
        m_nozzleCable.condition = {.characterTime = 11.0 / 115200, .delay = 0.001};
        m_robotCable.condition = {.delay = 0.002, .jitter = 0.004};
    }

    void connect(std::optional<PrintLoop>& loop)
    {
        loop.emplace(
            m_plan,
            std::make_unique<NozzleLink>(m_nozzleCable.corbelEnd(),
                                         parseNozzleLink("modbus-rtu:a?baud=115200")),
            std::make_unique<KvpLink>(m_robotCable.corbelEnd(), parseMotionLink("kvp:a:7000")));
    }

    /// The corners of the way that the program takes to its first bead.
    std::vector<Vec3> startProgram(double from)
    {
        const QString program =
            from > 0
                ? QString::fromLatin1(readFile(writeResumeProgram(m_plan, from, m_folder), 1 << 24))
                : programOf(m_plan);
        std::vector<Vec3> way{position()};
        const QString arrival = program.left(program.indexOf(u'\n', longestArrival) + 1);
        for (const Step& step : readBack(arrival, m_plan.settings, position()).steps) {
            if (step.pumpRate > 0 || step.primed > 0)
                break;
            way.push_back(step.to);
        }
        m_robot.condition.override = 100;
        m_robot.run(from);
        return way;
    }

    void passStop() { m_robot.passStop(); }
    void halt() { m_robot.condition.override = 0; }

    void advance(double now)
    {
        m_nozzleCable.setTime(now);
        m_robotCable.setTime(now);
        m_robot.advance(now);
        m_nozzle.advance(now);
    }

    Vec3 position() const { return m_robot.position(); }
    bool lays() const
    {
        const Route route(m_plan);
        return m_nozzle.pumpPermitted() && position() == route.positionAt(m_robot.planTime()) &&
               route.legAt(m_robot.planTime()).kind == Leg::Kind::Bead;
    }

private:
    static constexpr qsizetype longestArrival = 3000; ///< In characters of a program.

    const Plan& m_plan;
    const QString m_folder = scratchPath("job");
    Cable m_nozzleCable;
    Cable m_robotCable;
    VirtualNozzle m_nozzle{m_nozzleCable.deviceEnd(), modbus::Framing::Rtu, m_plan.settings.nozzle};
    VirtualRobot m_robot{m_robotCable.deviceEnd(), m_plan};
};

/// One print, which is stopped or crashes at random moments and is resumed from its journal.
template <typename Machine>
class TroubledPrint {
public:
    TroubledPrint(const Plan& plan, unsigned seed)
        : m_plan(plan), m_random(seed), m_machine(plan, seed)
    {
        QFile::remove(m_journal);
    }

    /// Empty if it is finished, and the nozzle has never been in the mortar.
    QString run()
    {
        try {
            start({});
            for (int mishap = 0; mishap < 3; ++mishap) {
                pass(upTo(m_plan.totals.time / 2 + 3));
                if (!isUnderWay(m_loop->controller().state()) || m_loop->status().fault)
                    break;
                breakOff();
                const QString refusal =
                    inputErrorOf([&] { start(resumeOf(m_plan, m_journal, false)); });
                if (!refusal.isEmpty())
                    return refusal.contains("was finished") ? verdict() : refusal;
            }
        } catch (const Error& error) {
            return error.message();
        }
        while (m_now < 1000 && isUnderWay(m_loop->controller().state()) && !m_loop->status().fault)
            pass(0.2);
        const PrintStatus status = m_loop->status();
        return status.state == PrintState::Finished ? verdict()
               : status.fault                       ? status.fault->message
                                                    : "It hangs. " + status.notice;
    }

private:
    double upTo(double most) { return std::uniform_real_distribution(0.0, most)(m_random); }

    QString verdict() const
    {
        constexpr double graze = 2.5;
        return m_deepest > graze
                   ? QString("The nozzle was %1 mm deep in the mortar.").arg(m_deepest)
                   : QString();
    }

    void start(const Resume& resume)
    {
        if (!m_loop) {
            m_machine.connect(m_loop);
            pass(0.01);
        }
        JournalRun heading = headingFor(m_plan);
        heading.from = resume.planTime;
        m_writer = std::make_shared<JournalWriter>(m_journal, heading, m_plan);
        m_loop->controller().print(resume.planTime, false, resume.workOrigin);
        m_loop->keepJournal(m_writer);
        const std::vector<Vec3> way = m_machine.startProgram(resume.planTime);
        for (std::size_t i = 1; i < way.size(); ++i) {
            const int steps = 1 + static_cast<int>(distance(way[i - 1], way[i]));
            for (int step = 0; step <= steps; ++step)
                visit(mix(way[i - 1], way[i], 1.0 * step / steps));
        }
    }

    /// By Stop, by a crash, or by a crash in a pause.
    void breakOff()
    {
        const unsigned way = m_random() % 3;
        if (way == 0) {
            m_loop->controller().stop();
        } else {
            if (way == 1) {
                m_loop->controller().pause();
                pass(upTo(1));
            }
            m_loop.reset();
        }
        pass(0.1 + upTo(3));
        m_machine.halt();
        while (!m_writer->drained())
            QThread::yieldCurrentThread();
        m_writer.reset();
    }

    void visit(Vec3 tip) { m_deepest = std::max(m_deepest, m_mortar.depthOf(tip)); }

    void pass(double time)
    {
        for (const double end = m_now + time; m_now < end;) {
            m_machine.advance(m_now += 0.01);
            visit(m_machine.position());
            if (m_machine.lays())
                m_mortar.lay(m_machine.position());
            if (m_loop)
                m_loop->step(m_now);
            if (m_loop && m_loop->controller().state() == PrintState::Paused &&
                m_loop->status().instruction) {
                m_loop->controller().resume();
                m_machine.passStop();
            }
        }
    }

    const Plan& m_plan;
    const QString m_journal = scratchPath("journal.jsonl");
    std::mt19937 m_random;
    Machine m_machine;
    std::shared_ptr<JournalWriter> m_writer;
    std::optional<PrintLoop> m_loop;
    Mortar m_mortar;
    double m_now = 0;
    double m_deepest = 0;
};

/// Small parts, in which changes of layer and travels come every second or two.
std::vector<std::shared_ptr<const Plan>> smallPlans(const QString& dialect)
{
    const QStringList usual{"round-gantry", "machine.dialect=" + dialect, "process.speed=120",
                            "slicing.walls=1", "slicing.infill=none"};
    Mesh pair = cuboid({0, 0, 0}, {80, 80, 45});
    pair.append(cuboid({200, 0, 0}, {280, 80, 30}));
    const Mesh ring = cone(60, 0, 60, Closure::Tube);
    return {planOf(pair, usual), planOf(ring, usual),
            planOf(ring, usual + QStringList{"job.stops=3"})};
}

template <typename Machine>
QString troubledRun(const Plan& plan, unsigned seed)
{
    return TroubledPrint<Machine>(plan, seed).run();
}

} // namespace

class RestartTest : public QObject {
    Q_OBJECT

private slots:
    void theNozzleNeverMovesThroughLaidMortar_data()
    {
        QTest::addColumn<QString>("dialect");
        QTest::addColumn<double>("share"); // Of the runs that are asked for.
        QTest::newRow("grblhal") << "grblhal" << 0.5;
        QTest::newRow("marlin") << "marlin" << 0.5;
        for (const char* robot : {"krl", "rapid", "urscript"})
            QTest::newRow(robot) << robot << 0.1;
    }

    void theNozzleNeverMovesThroughLaidMortar()
    {
        QFETCH(QString, dialect);
        QFETCH(double, share);
        const int asked = qEnvironmentVariableIntValue("CORBEL_SEEDED_RUNS");
        const auto plans = smallPlans(dialect);
        const auto run = dialect == "grblhal"  ? troubledRun<StreamedGantry<MockGrbl, GrblLink>>
                         : dialect == "marlin" ? troubledRun<StreamedGantry<MockMarlin, MarlinLink>>
                                               : troubledRun<AttendedRobot>;
        QStringList failures;
        for (int count = 0; count < share * (asked > 0 ? asked : 1000); ++count) {
            const int seed = 2 * count + (dialect == "marlin");
            const QString failure = run(*plans[seed % 3], seed);
            if (!failure.isEmpty())
                failures << QString("Seed %1: %2").arg(seed).arg(failure);
        }
        QVERIFY2(failures.isEmpty(), qPrintable(QString("%1 failed.\n").arg(failures.size()) +
                                                failures.mid(0, 20).join(u'\n')));
    }

    /// In this run the nozzle stands right under the link to the next layer.
    void theRiseBeforeAResumeIsNotTakenForThePath()
    {
        using Machine = StreamedGantry<MockMarlin, MarlinLink>;
        QCOMPARE(troubledRun<Machine>(*smallPlans("marlin").front(), 8805), QString());
    }

    void aRobotRisesBeforeItTakesItsStartPose()
    {
        for (const QString dialect : {"krl", "rapid", "urscript"}) {
            const auto plan = planOf(cone(60, 0, 90, Closure::Tube),
                                     {"round-gantry", "machine.dialect=" + dialect,
                                      "program.start_joints=0 -90 90 0 90 0"});
            const Vec3 stopped = plan->points()[plan->toolpath->layers[3].first + 5].position;
            for (const double from : {0.0, 0.6 * plan->duration()}) {
                const Run run =
                    readBack(programOf(remainderOf(*plan, from)), plan->settings, stopped);
                QVERIFY(run.leftForStartPose);
                QVERIFY(run.leftForStartPose->xy() == stopped.xy());
                VERIFY_AT_MOST(stopped.z + plan->settings.machine.clearance - 0.01,
                               run.leftForStartPose->z);
            }
        }
    }

    /// Its waits and heights rested on other times, as they do here in another dialect.
    void aCuredLinuxCncJournalOfTheFirstReleaseResumesWhereItEnded()
    {
        const Mesh ring = cone(150, 0, 300, Closure::Tube);
        const QStringList cured{"site-gantry", "stability.cure=wait"};
        const auto early = planOf(ring, cured + QStringList{"machine.dialect=grblhal"});
        const auto plan = planOf(ring, cured);
        QVERIFY(waitsOf(*early) != waitsOf(*plan));

        const QString journal = scratchPath("journal.jsonl");
        JournalRun heading = headingFor(*early);
        heading.version.clear();
        heading.fingerprint = earlyFingerprintOf(*early);
        QByteArray lines = journalLine(heading);
        const Route route(*early);
        const double end = early->timing[early->toolpath->layers[17].first + 20].time;
        PrintStatus status;
        status.state = PrintState::Printing;
        for (int step = 0; step <= 5000; ++step) {
            status.confirmed = status.mayReach = end * step / 5000;
            status.position = route.positionAt(status.confirmed);
            status.layer = early->points()[route.pointAt(status.confirmed)].layer;
            status.pumpPermitted = route.legAt(status.confirmed).kind == Leg::Kind::Bead;
            status.volume = route.volumeBetween(0, status.confirmed);
            lines += journalLine(status);
        }
        writeFile(journal, lines);
        const double resumed = resumeOf(*plan, journal, false).planTime;
        VERIFY_AT_MOST(distance(Route(*plan).positionAt(resumed), status.position), 0.1);
        const auto moved = planOf(ring, cured + QStringList{"model.move_x=20"});
        VERIFY_CONTAINS(inputErrorOf([&] { resumeOf(*moved, journal, false); }), "another plan");
    }
};

CORBEL_TEST(RestartTest)
#include "RestartTest.moc"
