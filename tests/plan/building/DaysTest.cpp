#include "core/plan/planner/Plan.h"
#include "core/plan/stability/Stability.h"
#include "core/printing/journal/Journal.h"
#include "tests/output/programs/ReadBack.h"
#include "tests/support/Houses.h"
#include "tests/support/Parts.h"
#include "tests/support/Walls.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <numeric>

using namespace corbel;
using namespace corbel::test;

namespace {

/// Adds the way that a program goes with the pump on, by the height in mm at which each move ends.
void addPumped(const Run& run, std::map<long, double>& byHeight)
{
    for (std::size_t i = 1; i < run.steps.size(); ++i) {
        if (const Step& step = run.steps[i]; step.pumpRate > 0)
            byHeight[std::lround(step.to.z)] += distance(run.steps[i - 1].to, step.to);
    }
}

} // namespace

class DaysTest : public QObject {
    Q_OBJECT

private slots:
    void daysAreFullShiftsOfWholeLayers()
    {
        const auto plan = planOf(
            bungalow(), onSite({"job.lintels=true", "job.shift_length=28800", "job.prime_time=1200",
                                "job.wash_time=1800", "job.stop_time=3600"}));
        QVERIFY(plan->days.size() > 2);
        int next = 0;
        double time = 0;
        std::vector<double> mixed(plan->days.size());
        for (const Batch& batch : plan->stability->batches)
            mixed.at(batch.day) += batch.volume;
        for (const Day& day : plan->days) {
            QCOMPARE(day.firstLayer, std::exchange(next, day.lastLayer + 1));
            VERIFY_AT_MOST(day.shift(plan->settings.job), 28800);
            QVERIFY(&day == &plan->days.back() ||
                    day.shift(plan->settings.job) > 28800 - 3600 - 1500);
            VERIFY_NEAR(mixed[&day - plan->days.data()] / day.volume, 1, 0.005);
            time += day.duration();
        }
        QCOMPARE(next, 135);
        VERIFY_NEAR(time, plan->duration(), 1e-3);
    }

    void theNightHardensAndItsJointIsNoColdOne()
    {
        const Mesh wall = cuboid({}, {3000, 300, 1200});
        const QStringList soft = onSite({"material.static_yield=4000", "material.structuration=0"});
        QVERIFY(planOf(wall, soft)->stability->firstFailing);
        const auto plan = planOf(wall, soft + QStringList{"job.shift_length=500"});
        QVERIFY(!plan->stability->firstFailing && !warningOf(*plan, "cold_joint"));
        VERIFY_CONTAINS(warningOf(*plan, "planned_joints")->message,
                        QString("layer %1,").arg(plan->days[1].firstLayer));
        const Timings aged = plan->mortarTiming();
        VERIFY_NEAR(aged[plan->days[1].points.first].time, 86400, 300);
    }

    void aShiftThatIsTooShortIsToldOrRefused()
    {
        QVERIFY(warningOf(*planOf(doorway(), onSite({"job.shift_length=8"})), "shift_overrun"));
        VERIFY_CONTAINS(inputErrorOf([] {
                            planOf(doorway(), onSite({"job.shift_length=8", "job.wash_time=600"}));
                        }),
                        "in seconds");
    }

    void theDaysProgramsLayTheWholePlanOnce_data()
    {
        QTest::addColumn<QString>("dialect");
        for (const char* dialect : {"linuxcnc", "grblhal", "marlin", "krl", "rapid", "urscript"})
            QTest::addRow("%s", dialect) << dialect;
    }

    // Each layer has a stop, so that one falls on each morning too.
    void theDaysProgramsLayTheWholePlanOnce()
    {
        QFETCH(QString, dialect);
        const auto plan = planOf(wallWith({}, {2000, 250, 200}, {{700, 1300, 0, 80}}),
                                 onSite({"machine.dialect=" + dialect, "job.lintels=true",
                                         "job.shift_length=900", "job.stops=2,3,4,5,6,7,8,9,10"}));
        QVERIFY(plan->days.size() > 2);
        const Run whole = readBack(programOf(*plan), plan->settings);
        QCOMPARE(whole.halts.size(), 9);
        std::map<long, double> laid;
        std::size_t halts = 0;
        for (const Day& day : plan->days) {
            const Run run = readBack(programOf(jobOf(day, *plan)), plan->settings);
            QVERIFY(run.strangeLines.isEmpty() && !run.pumpLeftOn);
            addPumped(run, laid);
            halts += run.halts.size();
        }
        QCOMPARE(halts, 9);
        std::map<long, double> inWhole;
        addPumped(whole, inWhole);
        QCOMPARE(laid.size(), inWhole.size());
        double length = 0;
        for (const auto& [height, way] : laid) {
            VERIFY_NEAR(way / inWhole[height], 1, 0.001);
            length += way;
        }
        VERIFY_NEAR(length / plan->totals.pathLength, 1, 0.015); // The pump stops a little early.
    }

    void aHouseGoesFromItsFileToItsDays_data()
    {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<int>("openings");
        QTest::addRow("floor plan") << twoRoomPlan() << QStringList() << 1;
        QTest::addRow("IFC") << fzkHouse << QStringList{"--set", "model.storey=1"} << 14;
        QTest::addRow("IFC, with plates")
            << fzkHouse << QStringList{"--set", "model.storey=1", "--printer", "site-gantry"} << 14;
    }

    void aHouseGoesFromItsFileToItsDays()
    {
        QFETCH(QString, path);
        QFETCH(QStringList, options);
        QFETCH(int, openings);
        if (path == fzkHouse)
            SKIP_WITHOUT_FZK_HOUSE();
        const QDir out(scratchPath("house"));
        const CommandResult result =
            runCorbel(QStringList{"plan", path, "--preset", "house", "--export", "program,site",
                                  "--out", out.path()} +
                      options);
        QVERIFY2(result.status == 0 && !result.err.contains("Problem:"), qPrintable(result.err));
        const QJsonObject summary =
            QJsonDocument::fromJson(readFile(out.filePath("summary.json"), 1 << 24)).object();
        QCOMPARE(summary["lintels"].toArray().size(), openings);
        QCOMPARE(summary["on_air_mm"], 0);
        const Settings printer = settingsOf({summary["printer"].toString()});
        const auto lengthIn = [&](const QString& program) {
            std::map<long, double> laid;
            addPumped(readBack(readFile(out.filePath(program), 1 << 28), printer), laid);
            return std::accumulate(laid.begin(), laid.end(), 0.0,
                                   [](double sum, const auto& one) { return sum + one.second; });
        };
        double length = 0;
        for (const QJsonValue day : summary["days"].toArray())
            length += lengthIn(day["program"].toString());
        VERIFY_NEAR(length, lengthIn("program.ngc"), 1);
        VERIFY_NEAR(length / summary["path_length_mm"].toDouble(), 1, 0.005);
        QVERIFY(out.exists("site.pdf") && out.exists("site.xlsx"));
        QCOMPARE(out.entryList({"day*.ngc"}).size(), summary["days"].toArray().size());
    }

    void aDayWithALintelStopRunsOnTheVirtualPrinter()
    {
        const QDir out(scratchPath("day"));
        QStringList words{
            "print",     drawingOf({{"0", {{0, 0}, {600, 0}}}, {"0", {{1200, 0}, {1800, 0}}}}),
            "--preset",  "house",
            "--virtual", "--speedup",
            "100000",    "--export",
            "none",      "--out",
            out.path()};
        for (const char* change :
             {"model.thickness=400", "model.door_head=200", "job.shift_length=3600",
              "job.stop_time=0", "stability.cure=none"})
            words << "--set" << change;
        VERIFY_CONTAINS(runCorbel(words + QStringList{"--day", "9"}).err, "There is no day 9");
        const CommandResult result = runCorbel(words + QStringList{"--day", "2"});
        QVERIFY2(result.status == 0, qPrintable(result.err));
        VERIFY_CONTAINS(result.out, "Stop before layer 16: Set lintel L1");
        const QJsonValue day =
            QJsonDocument::fromJson(readFile(out.filePath("summary.json"), 1 << 24))["days"][1];
        const std::vector<JournalEntry> entries =
            readJournal(out.filePath("day02.jsonl")).back().entries;
        QCOMPARE(entries.front().layer + 1, day["first_layer"].toInt());
        QCOMPARE(entries.back().state, PrintState::Finished);
        VERIFY_NEAR(entries.back().volume / day["volume_l"].toDouble(), 1, 0.01);
    }
};

CORBEL_TEST(DaysTest)

#include "DaysTest.moc"
