#include "core/foundation/base/Files.h"
#include "core/printing/journal/AsPrinted.h"
#include "core/printing/journal/Journal.h"
#include "core/printing/journal/Resume.h"
#include "core/printing/session/Readiness.h"
#include "core/printing/virtual/Loopback.h"
#include "tests/printing/Peers.h"
#include "tests/printing/Plans.h"
#include "tests/support/Testing.h"

#include <QDir>
#include <QStringEncoder>

using namespace corbel;
using namespace corbel::test;

namespace {

constexpr VirtualLinks flatOut{1e9, true};

/// A loaded computer must not be taken for a fault.
const QString patient = "timeout=30";

bool reaches(const PrintSession& session, PrintState state)
{
    return eventually([&] { return session.status().state == state || session.status().fault; }) &&
           session.status().state == state;
}

QByteArray why(const PrintSession& session)
{
    const PrintStatus status = session.status();
    return (status.fault ? status.fault->message : status.notice).toUtf8();
}

std::shared_ptr<const Plan> wall(double length, Dialect dialect = Dialect::Krl)
{
    Plan plan = planThrough(
        {{{100, 100, 15}, {100 + length, 100, 15}, {100 + length, 100, 30}, {100, 100, 30}}});
    plan.settings.machine.dialect = dialect;
    return std::make_shared<Plan>(std::move(plan));
}

ReadinessCheck::Result resultOf(const char* key, const Plan& plan, const PrintStatus& status)
{
    const std::vector<ReadinessCheck> checks = readiness(plan, status);
    return std::ranges::find(checks, key, &ReadinessCheck::key)->result;
}

/// The journal of a virtual print that was paused and stopped early in its first layer.
QString stoppedJournal(const std::shared_ptr<const Plan>& plan)
{
    const QString path = scratchPath("journal.jsonl");
    PrintSession session(plan, VirtualLinks{5});
    session.print({.journal = path});
    eventually([&] { return session.status().planTime > 1; });
    session.pause();
    reaches(session, PrintState::Paused);
    session.stop();
    reaches(session, PrintState::Stopped);
    return path;
}

} // namespace

/// The worker thread, on real pseudo-terminals and sockets.
class PrintSessionTest : public QObject {
    Q_OBJECT

private slots:
    void bothLoopbacksCarryEveryByte()
    {
        QByteArray bytes(256, 0);
        std::iota(bytes.begin(), bytes.end(), 0);
        for (const auto make : {makeSerialLoopback, makeTcpLoopback}) {
            const std::unique_ptr<Loopback> loopback = make();
            QVERIFY(loopback);
            QCOMPARE(loopback->carryOut(bytes), bytes);
            QCOMPARE(loopback->carryBack(bytes), bytes);
        }
    }

    void theFarEndReceivesThePlansPlates()
    {
        const auto plan = shortPlan();
        PrintSession session(plan, flatOut);
        session.print();
        QVERIFY(isUnderWay(session.status().state));
        QVERIFY2(reaches(session, PrintState::Finished), why(session));
        QCOMPARE(session.status().done, 1.0);
        QCOMPARE(session.status().point, plan->points().size() - 1);

        // A command leads the nozzle by the plates' delay and most of the time to the next.
        int close = 0;
        int pumping = 0;
        for (const ReceivedWrite& write : session.received()) {
            const double planned = plannedInsertion(*plan, write.planTime + 0.075, 0);
            pumping += write.pumpPermitted;
            close += write.pumpPermitted && std::abs(write.plates[0] * plateStep - planned) < 0.3;
        }
        QVERIFY(pumping > 20 * plan->totals.time);
        QVERIFY(close > 0.95 * pumping);
    }

    void callsMayComeFromAnyThread()
    {
        const auto plan = wall(2000);
        PrintSession session(plan, flatOut);
        session.print({.journal = scratchPath("journal.jsonl")});
        {
            const std::jthread other([&](const std::stop_token& token) {
                for (int i = 0; !token.stop_requested(); ++i) {
                    session.setFlowTrim(1 + i % 10 / 100.0);
                    session.setSpeedup(1000 + i);
                    session.newBatch();
                    std::this_thread::sleep_for(
                        std::chrono::microseconds(session.status().layer + 200));
                }
            });
            QVERIFY2(reaches(session, PrintState::Finished), why(session));
        }
        session.rinse();
        QVERIFY(eventually([&] { return session.status().actual == Plates{}; }));
    }

    void printsOnEachPairOfLinks_data()
    {
        QTest::addColumn<bool>("serial");
        QTest::addColumn<QString>("motion");
        QTest::newRow("RTU and KUKAVARPROXY") << true << "kvp";
        QTest::newRow("TCP and RSI") << false << "rsi";
        QTest::newRow("RTU and grblHAL") << true << "grbl";
        QTest::newRow("TCP and Marlin") << false << "marlin";
    }

    void printsOnEachPairOfLinks()
    {
        QFETCH(bool, serial);
        QFETCH(QString, motion);
        auto plan = std::make_shared<Plan>(
            *wall(50, motion == "marlin" ? Dialect::Marlin : Dialect::GrblHal));
        const Plates sloped{20, 30, 40, 50, 60, 60, 50, 40, 30, 20};
        std::ranges::fill(plan->plates.edit(), sloped);
        const SocatPair cable;
        const LibmodbusSlave plc(serial ? cable.far : QString(), 7, 100);
        const auto machine = MotionPeer::make(motion, *plan);
        const QString nozzle = serial ? "modbus-rtu:" + cable.near
                                      : QString("modbus-tcp:127.0.0.1:%1").arg(plc.tcpPort());
        {
            PrintSession session(plan, NamedLinks{nozzle + "?unit=7&base=100&" + patient,
                                                  machine->link() + u'?' + patient});
            session.print();
            QVERIFY2(reaches(session, PrintState::Finished), why(session));
            QCOMPARE(session.status().actual, sloped);
        }
        VERIFY_NEAR(machine->position().x, 100, 1.5);

        const std::vector<LibmodbusSlave::Write> writes = plc.writes();
        QVERIFY(!writes.front().command.pumpPermitted);
        QVERIFY(!writes.back().command.pumpPermitted && !writes.back().command.platesEnabled);
        QVERIFY(std::ranges::any_of(writes, [&](const LibmodbusSlave::Write& write) {
            return write.command.pumpPermitted && write.command.plates == sloped;
        }));
        for (std::size_t i = 1; i < writes.size(); ++i)
            QCOMPARE(writes[i].counter, writes[i - 1].counter + 1);
    }

    void aPulledCableHoldsTheRobot()
    {
        const auto plan = wall(3000);
        SocatPair cable;
        const LibmodbusSlave plc(cable.far);
        const auto robot = MotionPeer::make("kvp", *plan);
        PrintSession session(plan, NamedLinks{"modbus-rtu:" + cable.near + u'?' + patient,
                                              robot->link() + u'?' + patient});
        session.print();
        QVERIFY2(reaches(session, PrintState::Printing), why(session));
        QVERIFY(isReady(readiness(*plan, session.status())));

        cable.unplug();
        QVERIFY(reaches(session, PrintState::Faulted));
        QCOMPARE(session.status().fault->kind, Fault::Kind::Disconnected);
        VERIFY_CONTAINS(why(session), cable.near);
        QVERIFY(eventually([&] { return !robot->moves(); }));
        QCOMPARE(resultOf("nozzle_link", *plan, session.status()), ReadinessCheck::Result::Failed);
        QCOMPARE(resultOf("motion_link", *plan, session.status()), ReadinessCheck::Result::Passed);
    }

    void libmodbusRefusesTheWrongRegisters()
    {
        const auto plan = wall(3000);
        const LibmodbusSlave plc({}, 1, 500);
        const auto robot = MotionPeer::make("kvp", *plan);
        const QString nozzle = QString("modbus-tcp:127.0.0.1:%1?").arg(plc.tcpPort()) + patient;
        PrintSession session(plan, NamedLinks{nozzle, robot->link() + "?hold=none&" + patient});
        session.print();
        QVERIFY(reaches(session, PrintState::Faulted));
        VERIFY_CONTAINS(why(session), "exception 2");
    }

    void readinessNamesWhatIsWrong()
    {
        using Result = ReadinessCheck::Result;
        const auto tooLarge = samplePlan("arch", {"model.scale=1.5"}, "lab-gantry");
        QCOMPARE(resultOf("reach", *tooLarge, {}), Result::Failed);
        QCOMPARE(resultOf("warnings", *tooLarge, {}), Result::Caution);

        const auto plan = shortPlan();
        const PrintSession session(plan, flatOut);
        QVERIFY(eventually([&] { return session.status().nozzleLink.answers; }));
        PrintStatus status = session.status();
        for (const char* key : {"nozzle_link", "plates", "reach", "open_time"})
            QCOMPARE(resultOf(key, *plan, status), Result::Passed);
        status.openTimeLeft = plan->totals.time - 1;
        QCOMPARE(resultOf("open_time", *plan, status), Result::Caution);
        VERIFY_CONTAINS(inputErrorOf([&] {
                            PrintSession(plan, NamedLinks{"modbus-rtu:a", "grbl:b"});
                        }),
                        "machine.dialect is grblhal");
    }

    void aJournalFromYesterdaySaysThatTheJointIsCold()
    {
        const auto plan = wall(20000);
        const QString journal = stoppedJournal(plan);
        QVERIFY(!resumeOf(*plan, journal, true).words.contains("cold"));
        JournalRun heading = readJournal(journal).front();
        heading.started = heading.started.addSecs(-15 * 3600 - 10);
        const QByteArray lines = readFile(journal, 1 << 26);
        writeFile(journal, journalLine(heading) + lines.mid(lines.indexOf('\n') + 1));
        const QString words = resumeOf(*plan, journal, true).words;
        VERIFY_CONTAINS(words, "The top layer was laid 15 h");
        VERIFY_CONTAINS(words, "the joint is cold");
    }

    void aJournalResumesItsOwnPlanOnly()
    {
        const auto plan = wall(20000);
        const QString journal = stoppedJournal(plan);
        const double planTime = resumeOf(*plan, journal, true).planTime;
        QVERIFY(planTime > 1 && planTime < 400);
        VERIFY_NEAR(resumeOf(*plan, journal, true, 1).planTime, 400.1, 1e-6);
        const auto error = [&](const Plan& with, bool simulated, std::optional<int> layer) {
            return inputErrorOf([&] { resumeOf(with, journal, simulated, layer); });
        };
        VERIFY_CONTAINS(error(*wall(20001), true, {}), "another plan");
        Plan changed = *plan;
        changed.settings.material.density = 1999;
        VERIFY_CONTAINS(resumeOf(changed, journal, true).words, "is now \"1999\"");
        changed.settings.program.pumpFullRate /= 2;
        VERIFY_CONTAINS(error(changed, true, {}), "program.pump_full_rate was");
        VERIFY_CONTAINS(error(*plan, false, {}), "laid no concrete");
        VERIFY_CONTAINS(error(*plan, true, 2), "layers are 1 to 2");

        PrintSession session(plan, flatOut);
        session.print({.from = planTime, .journal = journal});
        QVERIFY2(reaches(session, PrintState::Finished), why(session));
        const AsPrinted print = asPrinted(readJournal(journal));
        QVERIFY(print.finished);
        VERIFY_NEAR(print.volume, 40015 * 450e-6, 0.003);
        VERIFY_NEAR(print.layers.at(1).time, 400.2, 0.3);
        using Kind = AsPrinted::Event::Kind;
        QVERIFY(std::ranges::equal(print.events, std::array{Kind::Pause, Kind::Stop, Kind::Resumed},
                                   {}, &AsPrinted::Event::kind));
        VERIFY_CONTAINS(error(*plan, true, {}), "was finished");
    }

    void aRehearsalDoesNotHideTheRealPrintsJournal()
    {
        const auto plan = wall(20000);
        const QString journal = stoppedJournal(plan);
        const double planTime = resumeOf(*plan, journal, true).planTime;
        writeFile(journal,
                  readFile(journal, 1 << 30).replace(R"("virtual":true)", R"("virtual":false)"));
        {
            PrintSession rehearsal(plan, flatOut);
            rehearsal.print({.from = planTime, .journal = journal});
            QVERIFY2(reaches(rehearsal, PrintState::Finished), why(rehearsal));
        }
        const QString kept = journal.chopped(6) + "-1.jsonl";
        VERIFY_CONTAINS(inputErrorOf([&] { resumeOf(*plan, journal, false); }), kept);
        QCOMPARE(resumeOf(*plan, kept, false).planTime, planTime);
    }

    void aJournalSurvivesTearingAndEditors()
    {
        const auto plan = wall(20000);
        const QString journal = stoppedJournal(plan);
        const double planTime = resumeOf(*plan, journal, true).planTime;
        const QByteArray text = readFile(journal, 1 << 30);
        const QString crlf = QString::fromUtf8(text).replace("\n", "\r\n");
        QStringEncoder utf16(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom);
        for (const QByteArray& saved :
             {QByteArray(text + R"({"confirmed":99)"), QByteArray(text + QByteArray(300, 0)),
              QByteArray("\xEF\xBB\xBF" + text), QByteArray(utf16(crlf))}) {
            writeFile(journal, saved);
            QCOMPARE(resumeOf(*plan, journal, true).planTime, planTime);
        }
        writeFile(journal, text + "{\"confirmed\n\n");
        QCOMPARE(asPrinted(readJournal(journal)).damagedLines, 1);
        writeFile(journal, "solid\n");
        VERIFY_CONTAINS(inputErrorOf([&] { readJournal(journal); }), "no journal");
    }

    void theReportShowsWhatWasLeftOut()
    {
        const auto entry = [](PrintState state, double confirmed, int layer) {
            return JournalEntry{
                .state = state, .confirmed = confirmed, .layer = layer, .fault = {}};
        };
        std::vector<JournalRun> runs(2);
        runs[0].entries = {entry(PrintState::Printing, 0, 0), entry(PrintState::Paused, 5, 0),
                           entry(PrintState::Printing, 8, 0), entry(PrintState::Stopped, 9, 0)};
        runs[1].from = 30;
        runs[1].entries = {entry(PrintState::Waiting, 30, 3)};
        QStringList gaps;
        for (const AsPrinted::Event& event : asPrinted(runs).events) {
            if (event.kind == AsPrinted::Event::Kind::Gap)
                gaps << event.text;
        }
        QCOMPARE(gaps.size(), 2);
        VERIFY_CONTAINS(gaps[0], "3.0 s of the path");
        VERIFY_CONTAINS(gaps[1], "left out below this one: 2");
    }

    void theJournalOfRealConcreteIsNeverOverwritten()
    {
        const auto plan = wall(20000);
        const QString journal = stoppedJournal(plan);
        const QByteArray real =
            readFile(journal, 1 << 30).replace("\"virtual\":true", "\"virtual\":false");
        writeFile(journal, real);
        PrintSession(plan, flatOut).print({.journal = journal});
        QCOMPARE(readFile(QFileInfo(journal).dir().filePath("journal-1.jsonl"), 1 << 30), real);
        QCOMPARE(readJournal(journal).back().entries.back().state, PrintState::Stopped);
    }
};

CORBEL_TEST(PrintSessionTest)
#include "PrintSessionTest.moc"
