#include "app/cli/Interrupts.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/geometry/StlWriter.h"
#include "core/printing/journal/AsPrinted.h"
#include "tests/printing/Peers.h"
#include "tests/printing/Plans.h"
#include "tests/support/FileSizeLimit.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

#include <QDir>
#include <QProcess>

#include <csignal>

using namespace corbel;
using namespace corbel::test;

namespace {

/// `corbel print` on the model of shortPlan().
struct PrintRun {
    QDir folder{scratchPath("out")};
    QString journal = folder.filePath("journal.jsonl");

    QStringList with(const QStringList& more) const
    {
        QStringList words{"print", sourcePath("resources/samples/twisted-column.stl"), "--out",
                          folder.path()};
        for (const QString& setting : shortPlanSettings())
            words << "--set" << setting;
        return words + more;
    }

    /// Starts it, and waits until the journal shows that it has laid something.
    bool start(QProcess& process, const QStringList& more) const
    {
        process.start(QCoreApplication::applicationDirPath() + "/corbel", with(more));
        return eventually([&] {
                   return process.state() == QProcess::NotRunning ||
                          (QFileInfo(journal).size() > 0 &&
                           asPrinted(readJournal(journal)).volume > 0.05);
               }) &&
               process.state() == QProcess::Running;
    }
};

QMap<QString, QByteArray> contentsOf(const QDir& folder)
{
    QMap<QString, QByteArray> contents;
    for (const QString& name : folder.entryList(QDir::Files | QDir::Hidden))
        contents[name] = readFile(folder.filePath(name), 1 << 28);
    return contents;
}

} // namespace

class PrintCommandTest : public QObject {
    Q_OBJECT

private slots:
    void printsTheArchAndSaysWhereTheReportIs()
    {
        const QDir out(scratchPath("out"));
        const CommandResult result =
            runCorbel({"print", sourcePath("resources/samples/arch.stl"), "--virtual", "--speedup",
                       "1e6", "--out", out.path()});
        QVERIFY2(result.status == 0, qPrintable(result.err));
        for (const char* name : {"report.html", "as-printed.html"}) {
            VERIFY_CONTAINS(result.out, out.filePath(name));
            QVERIFY(out.exists(name));
        }
        VERIFY_CONTAINS(readFile(out.filePath("as-printed.html"), 1 << 20), "Simulated");
        const AsPrinted print = asPrinted(readJournal(out.filePath("journal.jsonl")));
        QVERIFY(print.finished && print.events.empty());
        QCOMPARE(print.layers.size(), 15U);
    }

    void aStopIsShownAndRecorded()
    {
        const PrintRun run;
        const CommandResult result = runCorbel(
            run.with({"--virtual", "--speedup", "1e6", "--set", "job.stops=3: Place the conduit"}));
        QVERIFY2(result.status == 0, qPrintable(result.err));
        QCOMPARE(result.out.count("Stop before layer 3: Place the conduit"), 1);
        const AsPrinted print = asPrinted(readJournal(run.journal));
        QVERIFY(print.finished);
        QCOMPARE(print.events.size(), 1U);
        VERIFY_CONTAINS(print.events.front().text, "Place the conduit");
    }

    void aResumeWithAnotherBeadWidthIsRefused()
    {
        // A wall of one bead has the same path at any width.
        const PrintRun run;
        const QString wall = scratchPath("wall.stl");
        writeStl(cone(150, 0, 60, Closure::Tube), wall);
        const auto print = [&](const QString& width, const QStringList& more) {
            return runCorbel(QStringList{"print", wall, "--out", run.folder.path(), "--virtual",
                                         "--speedup", "1e6", "--printer", "round-gantry",
                                         "--export", "none", "--set",
                                         "process.bead_width=" + width} +
                             more);
        };
        QCOMPARE(print("38", {}).status, 0);
        const CommandResult swapped = print("46", {"--from-layer", "3"});
        QCOMPARE(swapped.status, 2);
        VERIFY_CONTAINS(swapped.err, "another plan");
        QCOMPARE(print("38", {"--from-layer", "3"}).status, 0);
    }

    void printsTheSharedColumnToTheEnd()
    {
        SKIP_WITHOUT_SHARED();
        const CommandResult result = runCorbel(
            {"print", sharedPath("data/meshes/column_v_closed.stl"), "--set", "model.scale=5",
             "--virtual", "--speedup", "1e6", "--export", "none", "--out", scratchPath("out")});
        QVERIFY2(result.status == 0, qPrintable(result.err));
        VERIFY_CONTAINS(result.out, "Finished");
    }

    void badUsageIsRefusedBeforeAnyWork_data()
    {
        QTest::addColumn<QStringList>("words");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* words, const char* message) {
            QTest::newRow(message) << QString(words).split(u' ', Qt::SkipEmptyParts) << message;
        };
        row("", "either --virtual");
        row("--nozzle modbus-rtu:a", "--motion is missing");
        row("--virtual --speedup 0", "--speedup cannot be");
        row("--virtual --trim 3", "0.8 to 1.25");
        row("--nozzle profinet:a --motion grbl:b", "modbus-rtu:PORT");
        row("--nozzle modbus-rtu:a --motion grbl:a", "cannot share");
        row("--virtual --resume", "no such file");
    }

    void badUsageIsRefusedBeforeAnyWork()
    {
        QFETCH(QStringList, words);
        QFETCH(QString, message);
        const PrintRun run;
        const CommandResult result = runCorbel(run.with(words));
        QCOMPARE(result.status, 2);
        VERIFY_CONTAINS(result.err, message);
        QVERIFY(!run.folder.exists("summary.json"));
    }

    void aMissingPortIsNamed()
    {
        const QString port = scratchPath("no-such-port");
        const CommandResult result =
            runCorbel(PrintRun().with({"--printer", "lab-gantry", "--nozzle", "modbus-rtu:" + port,
                                       "--motion", "grbl:" + port + "-either"}));
        QCOMPARE(result.status, 1);
        VERIFY_CONTAINS(result.err, "no connection to " + port);
    }

    void ctrlCWithdrawsThePermitAndHoldsTheRobot()
    {
        const SocatPair cable;
        const LibmodbusSlave plc(cable.far);
        const auto robot = MotionPeer::make("kvp", *shortPlan());
        const PrintRun run;
        QProcess process;
        QVERIFY2(run.start(process, {"--nozzle", "modbus-rtu:" + cable.near + "?timeout=30",
                                     "--motion", robot->link() + "?timeout=30"}),
                 process.readAllStandardError());
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        QVERIFY(eventually([&] { return process.state() == QProcess::NotRunning; }));
        QCOMPARE(process.exitStatus(), QProcess::NormalExit);
        QCOMPARE(process.exitCode(), 1);
        VERIFY_CONTAINS(process.readAllStandardError(), "--resume");
        QVERIFY(!plc.writes().back().command.pumpPermitted);
        QVERIFY(!robot->moves());
    }

    void aFolderAndAJournalServeOnePrintAtATime()
    {
        const PrintRun run;
        QProcess process;
        QVERIFY(run.start(process, {"--virtual"}));
        VERIFY_CONTAINS(runCorbel({"plan", sourcePath("resources/samples/arch.stl"), "--out",
                                   run.folder.path()})
                            .err,
                        "Another Corbel");
        VERIFY_CONTAINS(runCorbel(PrintRun().with({"--virtual", "--journal", run.journal})).err,
                        "Another Corbel");
        process.kill();
        process.waitForFinished();
        QCOMPARE(readJournal(run.journal).size(), 1U);
    }

    void aJournalThatFillsTheDiskFailsThePrintAndBarsAResume()
    {
        const PrintRun run;
        const QStringList words = run.with({"--virtual", "--speedup", "1e6", "--export", "none"});
        CommandResult result;
        {
            const FileSizeLimit limit(20'000);
            result = runCorbel(words);
        }
        QCOMPARE(result.status, 1);
        VERIFY_CONTAINS(result.out, "Finished");
        VERIFY_CONTAINS(result.err, "cannot be written");
        VERIFY_CONTAINS(runCorbel(words + QStringList{"--resume"}).err, "--from-layer");
    }

    void theMachineCheckReadsAGantry()
    {
        const auto gantry = MotionPeer::make("marlin", *shortPlan());
        const auto check = [&](const QString& speed) {
            return runBeside({"machine", "check", "--motion", gantry->link() + "?timeout=30",
                              "--printer", "round-gantry", "--set", "machine.max_speed=" + speed});
        };
        QCOMPARE(check("200").status, 0);
        const CommandResult slow = check("600");
        QCOMPARE(slow.status, 1);
        VERIFY_CONTAINS(slow.out, "M203 X600");
    }

    void whatNohupSilencedStaysSilent()
    {
        const auto before = std::signal(SIGHUP, SIG_IGN);
        {
            const cli::Interrupts interrupts;
        }
        const auto after = std::signal(SIGHUP, before);
        QVERIFY(after == SIG_IGN);
    }

    void resumesAfterBeingKilled()
    {
        const PrintRun run;
        QProcess process;
        QVERIFY(run.start(process, {"--virtual", "--speedup", "3"}));
        process.kill();
        process.waitForFinished();

        QCOMPARE(runCorbel({"journal", run.journal}).status, 0);
        VERIFY_CONTAINS(readFile(run.folder.filePath("as-printed.html"), 1 << 20), "breaks off");
        const QStringList resume{"--virtual", "--speedup", "1e6", "--resume"};
        const auto before = contentsOf(run.folder);
        const CommandResult other =
            runCorbel(run.with(resume + QStringList{"--set", "process.speed=50"}));
        QCOMPARE(other.status, 2);
        VERIFY_CONTAINS(other.err, "process.speed was");
        QVERIFY(contentsOf(run.folder) == before);

        const CommandResult result = runCorbel(run.with(resume));
        QVERIFY2(result.status == 0, qPrintable(result.err));
        VERIFY_CONTAINS(result.out, "at a height of");
        QVERIFY(run.folder.exists("resume/program.src"));
        const AsPrinted print = asPrinted(readJournal(run.journal));
        QVERIFY(print.finished);
        VERIFY_NEAR(print.volume, shortPlan()->totals.volume, 0.03);
    }
};

CORBEL_TEST(PrintCommandTest)
#include "PrintCommandTest.moc"
