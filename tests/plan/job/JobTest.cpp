#include "core/plan/job/Job.h"

#include "core/foundation/base/Files.h"
#include "core/foundation/base/Task.h"
#include "core/plan/job/Fingerprint.h"
#include "core/plan/job/Route.h"
#include "core/plan/job/Stops.h"
#include "core/plan/job/WayRound.h"
#include "core/plan/stability/Stability.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>

#include <random>

using namespace corbel;
using namespace corbel::test;

namespace {

using Kind = Operation::Kind;

/// Two layers of two blocks, whose middles are 600 mm apart along X.
Mesh twoBlocks()
{
    Mesh two = cuboid({0, 0, 0}, {70, 70, 30});
    two.append(cuboid({600, 0, 0}, {670, 70, 30}));
    return two;
}

/// Six layers.
Mesh ring()
{
    return cone(150, 0, 90, Closure::Tube);
}

Operations all(const Job& job, Kind kind)
{
    Operations found;
    std::ranges::copy_if(job.operations, std::back_inserter(found),
                         [=](const Operation& operation) { return operation.kind == kind; });
    return found;
}

/// The list has no gap in time or in space, lays each point once, and crosses only above all that
/// it has laid.
void verifyWhole(const Job& job)
{
    double now = 0;
    double standing = 0;
    std::size_t next = 0;
    Vec3 nozzle = job.operations.front().way.front().position;
    for (const Operation& operation : job.operations) {
        QCOMPARE(operation.start, now);
        QVERIFY(operation.end >= operation.start);
        QCOMPARE(operation.points.first, next);
        now = operation.end;
        if (operation.kind == Kind::Lay && !job.toolpath->laysTo(next))
            QVERIFY(nozzle == job.points()[next].position);
        for (; next < operation.points.last; ++next) {
            QCOMPARE(job.points()[next].layer, operation.layer);
            nozzle = job.points()[next].position;
            standing = std::max(standing, nozzle.z);
        }
        QVERIFY(operation.way.empty() || operation.way.front().position == nozzle);
        for (const Waypoint& corner : operation.way) {
            if (corner.position.xy() != nozzle.xy())
                QVERIFY(std::min(nozzle.z, corner.position.z) >=
                        standing + job.settings.machine.clearance);
            nozzle = corner.position;
        }
    }
    QCOMPARE(next, job.points().size());
    QCOMPARE(now, job.duration());
}

/// The least that any travel leaves between the nozzle's body and an upright bar, found by walking
/// along it.
double leastRoom(const Job& job)
{
    double least = infinity;
    for (const Operation& travel : all(job, Kind::Travel)) {
        for (std::size_t k = 1; k < travel.way.size(); ++k) {
            for (int step = 0; step <= 500; ++step) {
                const Vec3 at =
                    mix(travel.way[k - 1].position, travel.way[k].position, step / 500.0);
                for (const Bar& bar : job.bars) {
                    if (bar.isUpright() && at.z < bar.to.z)
                        least =
                            std::min(least, distance(at.xy(), bar.from.xy()) - bar.diameter / 2);
                }
            }
        }
    }
    return least - job.nozzle->radius(job.settings.nozzle);
}

} // namespace

class JobTest : public QObject {
    Q_OBJECT

private slots:
    void theOperationsAreTheWholeJob_data()
    {
        QTest::addColumn<QStringList>("settings");
        QTest::newRow("plain") << QStringList{};
        QTest::newRow("spiral") << QStringList{"site-gantry", "slicing.spiral=true"};
        QTest::newRow("interlocked") << QStringList{"round-gantry", "slicing.interlock=true"};
        QTest::newRow("waiting") << QStringList{"material.static_yield=300",
                                                "material.structuration=25", "stability.cure=wait"};
        QTest::newRow("sagging") << QStringList{"stability.follow_sag=true",
                                                "material.modulus=20000"};
    }

    void theOperationsAreTheWholeJob()
    {
        QFETCH(QStringList, settings);
        const auto plain = planOf(cone(150, 0, 90), settings);
        verifyWhole(*plain);
        const auto stopped = planOf(cone(150, 0, 90), settings << "job.stops=1;3;6");
        verifyWhole(*stopped);
        QCOMPARE(all(*stopped, Kind::Stop).size(), 3U);
        VERIFY_NEAR(stopped->totals.volume, plain->totals.volume, 0.01 * plain->totals.volume);
        for (const double share : {0.1, 0.33, 0.5, 0.9})
            verifyWhole(remainderOf(*stopped, share * stopped->duration()));
    }

    void aTravelTakesItsThreeMovesFromRestToRest()
    {
        const auto plan = planOf(twoBlocks(), {"round-gantry", "machine.acceleration=400",
                                               "machine.travel_speed=100", "machine.clearance=16"});
        const Operation travel = all(*plan, Kind::Travel).at(1);
        QCOMPARE(travel.way.size(), 4U);
        const double across = distance(travel.way[1].position, travel.way[2].position);
        QVERIFY(across > 500);
        VERIFY_NEAR(travel.duration(), 2 * (2 * std::sqrt(16.0 / 400)) + across / 100 + 100.0 / 400,
                    1e-9);
    }

    void aTravelPassesOverWhatStandsHigher()
    {
        // The last path is back down at the height of the first.
        const auto plan = planOf(twoBlocks());
        Toolpath toolpath = *plan->toolpath;
        for (PathPoint& point : toolpath.points.edit())
            point.position.z = point.path == 0 ? 200 : 15;
        Task task;
        const Job job = makeJob({"", plan->settings, plan->nozzle, plan->plateControl,
                                 std::make_shared<Toolpath>(toolpath)},
                                task);
        verifyWhole(job);
        QCOMPARE(job.operations.back().way.back().position.z, 230.0);
    }

    void aTravelGoesRoundTallBarsAndOverShortOnes()
    {
        const auto planWith = [](int height, const QStringList& more = {}) {
            QString bars = "reinforcement.bars=";
            for (int y = -120; y <= 120; y += 30)
                bars += QString("upright 20 0 %1 %2;").arg(y).arg(height);
            return planOf(twoBlocks(), more + QStringList{bars});
        };
        const auto tall = planWith(900);
        verifyWhole(*tall);
        QVERIFY(!warningOf(*tall, "bar_collision"));
        QVERIFY(leastRoom(*tall) > 0.99);
        const Operation round = all(*tall, Kind::Travel).at(1);
        QVERIFY(round.way.size() > 4);
        QCOMPARE(round.way[2].position.z, 45.0);
        QCOMPARE(tall->operations.front().way.front().position.z, 901.0);

        const Operation over = all(*planWith(50), Kind::Travel).at(1);
        QCOMPARE(over.way.size(), 4U);
        QCOMPARE(over.way[2].position.z, 51.0);

        // A fence from edge to edge of the bed, and higher than the machine.
        const auto shut = planWith(900, {"machine.size_y=260", "machine.size_z=500"});
        QCOMPARE(warningOf(*shut, "bar_collision").value().level, Warning::Level::Problem);
    }

    void theWayRoundADiscIsNearlyTheShortest()
    {
        // Two tangents and the arc between them.
        const double shortest = 2 * std::sqrt(400 * 400 - 100 * 100) + 200 * std::asin(0.25);
        const Polyline way =
            wayRound(Discs({Disc{{500, 500}, 100}}), {100, 500}, {900, 500}, {1000, 1000}).value();
        QVERIFY(lengthOf(way, false) > shortest);
        VERIFY_AT_MOST(lengthOf(way, false), 1.01 * shortest);
    }

    void noTravelComesNearAnyBarWhereverItStands()
    {
        std::mt19937 random(2);
        std::uniform_int_distribution<int> x(-420, 420);
        std::uniform_int_distribution<int> y(-120, 120);
        for (int trial = 0; trial < 40; ++trial) {
            QString bars = "reinforcement.bars=";
            for (int k = 0; k < 15; ++k)
                bars +=
                    QString("upright 12 %1 %2 %3;").arg(x(random)).arg(y(random)).arg(50 + 40 * k);
            const auto plan = planOf(twoBlocks(), {bars, "job.stops=2"});
            verifyWhole(*plan);
            QVERIFY2(leastRoom(*plan) > 0.98 && !warningOf(*plan, "bar_collision"),
                     qPrintable(bars));
        }
    }

    void aStopParksBesideThePart()
    {
        const auto plan = planOf(ring(), {"job.stops=3: Place the conduit"});
        const Operation stop = all(*plan, Kind::Stop).at(0);
        QCOMPARE(describeStop(stop), "Stop before layer 3: Place the conduit");
        QCOMPARE(plan->points()[stop.points.first - 1].layer, 1);
        QCOMPARE(stop.way.front().position.z, 30.0 + 100);
        QVERIFY(distance(stop.way.front().position.xy(), plan->part->bounds.centre().xy()) > 449);

        const auto parked =
            planOf(ring(), {"job.stops=3", "job.park=100; 250,5", "job.park_lift=400"});
        QVERIFY(all(*parked, Kind::Stop).at(0).way.front().position == Vec3(100, 250.5, 430));
        for (const QString park : {"100", "-1 5", "100 9000", "front"})
            VERIFY_CONTAINS(inputErrorOf([&] { planOf(ring(), {"job.park=" + park}); }),
                            "from 0 to 4000");
    }

    void stopsAreReadAsPeopleTypeThem()
    {
        const Stops wanted{{11, "Place the conduit: 20 mm"}, {39, ""}};
        for (const char* text :
             {"12: Place the conduit: 20 mm; 40", " 40:\r\n\r\n012 :Place  the conduit: 20 mm;",
              "12：Place the conduit: 20 mm；40；40"})
            QCOMPARE(parseStops(text), wanted);
        QCOMPARE(parseStops(textOf(wanted)), wanted);
        QCOMPARE(parseStops("3, 5: Ties; 5: Bars"), (Stops{{2, "Ties"}, {4, "Ties / Bars"}}));
        QCOMPARE(parseStops(textOf({{2, "One; 7"}})), (Stops{{2, "One, 7"}}));
        for (const char* text :
             {"0", "-3", "2.5", "3 conduit", "3: One; two", "3: One, 6: Two", "99999999999"})
            VERIFY_CONTAINS(inputErrorOf([&] { parseStops(text); }), "job.stops cannot have");
    }

    void aStopThatNeverComesIsReported()
    {
        const auto plan = planOf(ring(), {"job.stops=6; 7; 40"});
        QCOMPARE(all(*plan, Kind::Stop).size(), 1U);
        VERIFY_CONTAINS(warningOf(*plan, "stop_not_reached").value().message, "layer 7, 40");
    }

    void horizontalBarsGetTheirStop()
    {
        // They lie on layers 2 and 4, and the last is over the part.
        const auto plan = planOf(
            ring(), {"job.stops=3: Wet it",
                     "reinforcement.bars=horizontal 8 -200 0 200 0 34; horizontal 8 -200 50 200 50 "
                     "64; horizontal 8 -200 -50 200 -50 64; horizontal 8 0 0 9 9 300"});
        const Operations stops = all(*plan, Kind::Stop);
        QCOMPARE(stops.size(), 2U);
        QCOMPARE(describeStop(stops[0]), "Stop before layer 3: Wet it / Put in bar 1");
        QCOMPARE(describeStop(stops[1]), "Stop before layer 5: Put in bar 2, 3");
        QVERIFY(!warningOf(*plan, "bar_collision"));
        VERIFY_CONTAINS(warningOf(*plan, "bar_above_part").value().message, "Bar 4");
    }

    void theLiftHoldsAtTheStartAndOnAResumeAtAStop()
    {
        const auto plan = planOf(ring(), {"job.stops=1; 3", "job.park_lift=500"});
        QCOMPARE(plan->operations.front().way.front().position.z, 500);
        const Job rest = remainderOf(*plan, all(*plan, Kind::Stop).back().start);
        QCOMPARE(rest.operations.front().way.front().position.z, 30 + 500);
        QVERIFY(!warningOf(*plan, "park_lift_cut") && !warningOf(*plan, "park_at_part"));
    }

    void aPoorParkingPlaceIsReported()
    {
        // The middle of a bed that is 1200 mm square and 800 mm high.
        const auto plan =
            planOf(ring(), {"lab-gantry", "job.stops=3", "job.park_lift=900", "job.park=600 600"});
        VERIFY_CONTAINS(warningOf(*plan, "park_lift_cut").value().message, "only 770 mm");
        QVERIFY(warningOf(*plan, "park_at_part"));
    }

    void aStopAgesTheMortarAndNotTheClock()
    {
        const auto quick = planOf(ring(), {"job.stops=3"});
        const auto slow = planOf(ring(), {"job.stops=3", "job.stop_time=1500"});
        QCOMPARE(slow->totals.time, quick->totals.time);
        QCOMPARE(slow->mortarTiming().back().time, quick->totals.time + 1500);
        for (int layer = 1; layer < 6; ++layer)
            VERIFY_NEAR(slow->stability->layers[layer].jointTime -
                            quick->stability->layers[layer].jointTime,
                        layer == 2 ? 1500 : 0, 1e-6);
        QVERIFY(warningOf(*slow, "cold_joint") && !warningOf(*quick, "cold_joint"));
    }

    void aLayerScriptThatWaitsWithThePumpOnIsReported_data()
    {
        QTest::addColumn<QString>("dialect");
        QTest::addColumn<QString>("waits");
        QTest::addColumn<QString>("passes");
        QTest::newRow("krl") << "krl"
                             << "wait sec 30"
                             << "$OUT[5]=TRUE ; no WAIT";
        QTest::newRow("rapid") << "rapid"
                               << "WaitDI diReady,1;"
                               << "TPWrite \"Stop\";";
        QTest::newRow("urscript") << "urscript"
                                  << "sleep(3)"
                                  << "textmsg(\"sleep\")";
        QTest::newRow("linuxcnc") << "linuxcnc"
                                  << "n10m00"
                                  << "G40 M64 P2 (no G4)";
        QTest::newRow("grblhal") << "grblhal"
                                 << "G4P{layer}"
                                 << "M8";
    }

    void aLayerScriptThatWaitsWithThePumpOnIsReported()
    {
        QFETCH(QString, dialect);
        QFETCH(QString, waits);
        QFETCH(QString, passes);
        const auto warns = [&](const QString& script, const QString& stops) {
            return warningOf(
                *planOf(ring(), {"site-gantry", "machine.dialect=" + dialect,
                                 "program.layer_script=" + script, "job.stops=" + stops}),
                "script_waits");
        };
        VERIFY_CONTAINS(warns(passes + u'\n' + waits, {}).value().message, waits);
        QVERIFY(!warns(passes, {}));
        QVERIFY(!warns(waits, "2,3,4,5,6")); // The pump is off at every change of layer.
    }

    void theFingerprintTellsJobsApartAndIgnoresWords()
    {
        const auto of = [](const QStringList& changes) {
            return fingerprintOf(*planOf(ring(), QStringList{"round-gantry"} + changes));
        };
        const QSet<QString> different{of({"process.bead_width=38"}),
                                      of({"process.bead_width=46"}),
                                      of({}),
                                      of({"job.stops=1"}),
                                      of({"job.stops=3"}),
                                      of({"job.stops=3", "job.park=0 0"}),
                                      of({"machine.pump=constant"})};
        QCOMPARE(different.size(), 7);
        QCOMPARE(of({"job.stops=3: Words", "program.blend=1"}), of({"job.stops=3"}));
    }

    void theOperationsAreExported()
    {
        const QDir out(scratchPath("out"));
        const CommandResult result =
            runCorbel({"plan", sourcePath("resources/samples/arch.stl"), "--out", out.path(),
                       "--export", "operations", "--set", "job.stops=3: =Place \"it\", here"});
        QVERIFY2(result.status == 0, qPrintable(result.err));
        const QStringList rows =
            QString(readFile(out.filePath("operations.csv"), 1 << 20)).trimmed().split(u'\n');
        QVERIFY(rows.first().startsWith("kind,layer,start_s,end_s,note"));
        const QStringList stops = rows.filter(QRegularExpression("^stop,"));
        QCOMPARE(stops.size(), 1);
        QVERIFY(stops.first().startsWith("stop,3,"));
        VERIFY_CONTAINS(stops.first(), ",\"'=Place \"\"it\"\", here\",");
        const QJsonDocument summary =
            QJsonDocument::fromJson(readFile(out.filePath("summary.json"), 1 << 20));
        VERIFY_NEAR(rows.last().section(u',', 3, 3).toDouble(), summary["time_s"].toDouble(), 1e-3);
        QCOMPARE(summary["stops"][0]["layer"].toInt(), 3);
    }
};

CORBEL_TEST(JobTest)

#include "JobTest.moc"
