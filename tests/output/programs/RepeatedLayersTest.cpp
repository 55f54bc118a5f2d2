#include "core/export/files/FillIn.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/settings/Setting.h"
#include "core/output/programs/Program.h"
#include "tests/output/programs/ReadBack.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

namespace corbel::test {
namespace {

/// A wall with a door and a pier beside it, large enough to be thinned.
std::shared_ptr<const Plan> doorwayPlan(const QStringList& changes)
{
    Mesh mesh = cuboid({0, 0, 0}, {1000, 250, 2400});
    mesh.append(cuboid({1600, 0, 0}, {3600, 250, 2400}));
    mesh.append(cuboid({0, 0, 1500}, {3600, 250, 2400}));
    mesh.append(cuboid({0, 600, 0}, {400, 900, 900}));
    return planOf(mesh, changes + QStringList{"model.units=mm", "machine.size_x=5000",
                                              "machine.size_z=3000"});
}

/// The same job, made with no use of its copies.
Job writtenOut(const Job& job)
{
    auto toolpath = std::make_shared<Toolpath>(*job.toolpath);
    toolpath->points.edit();
    toolpath->targets.edit();
    Task task;
    return makeJob({job.name, job.settings, job.nozzle, job.plateControl, toolpath}, task);
}

void eachPrinter()
{
    QTest::addColumn<QStringList>("changes");
    QTest::newRow("solid") << QStringList{"site-gantry"};
    QTest::newRow("endless axis") << QStringList{"site-gantry", "machine.endless_yaw=true"};
    QTest::newRow("limited axis") << QStringList{"site-gantry", "machine.endless_yaw=false"};
    QTest::newRow("trussed") << QStringList{"site-gantry", "slicing.infill=zigzag",
                                            "slicing.truss_pitch=150"};
    QTest::newRow("round") << QStringList{"round-gantry", "machine.dialect=linuxcnc"};
}

} // namespace

class RepeatedLayersTest : public QObject {
    Q_OBJECT

private slots:
    void aSequenceReadsAsIfItsCopiesWereThere()
    {
        Timings times{{0, 5}, {1, 6}, {2, 7}};
        times.repeat(2, 3, {.time = 2});
        times.append({9, 8});
        QCOMPARE(times.size(), 10U);
        QCOMPARE(times.stored().size(), 4U);
        for (std::size_t i = 1; i < 9; ++i) {
            QCOMPARE(times[i].time, static_cast<double>(i));
            QCOMPARE(times[i].speed, i % 2 == 1 ? 6.0 : 7.0);
            QCOMPARE(times.modelOf(i), 2 - i % 2);
        }
        QCOMPARE(times.back().time, 9.0);
        QCOMPARE(times.shortened().back().time, 3.0);
        QCOMPARE(Timings(times.shortened(), times.copies())[9].time, 9.0);
        QCOMPARE(times.edit().size(), 10U);
        QVERIFY(times.copies().empty());
    }

    void copiesAreTimedAndShapedAsIfEachWerePlanned_data()
    {
        eachPrinter();
        // A named arm's joints differ from layer to layer, so that none is a copy.
        QTest::newRow("robot") << QStringList{"robot-cell", "machine.robot=none"};
    }

    void copiesAreTimedAndShapedAsIfEachWerePlanned()
    {
        QFETCH(QStringList, changes);
        const auto plan = doorwayPlan(changes);
        VERIFY_AT_MOST(plan->points().stored().size(), plan->points().size() / 4.0);
        const Job whole = writtenOut(*plan);
        QCOMPARE(plan->timing.size(), whole.timing.size());
        QCOMPARE(plan->operations.size(), whole.operations.size());
        for (std::size_t i = 0; i < whole.timing.size(); ++i) {
            VERIFY_NEAR(plan->timing[i].time, whole.timing[i].time,
                        0.01 + 1e-4 * whole.timing[i].time);
            VERIFY_AT_MOST(stepsBetween(plan->plates[i], whole.plates[i]), 1);
        }
    }

    void linuxCncRunsLoopsAsTheLayersThatTheyStandFor_data() { eachPrinter(); }
    void linuxCncRunsLoopsAsTheLayersThatTheyStandFor()
    {
        SKIP_WITHOUT_RS274();
        QFETCH(QStringList, changes);
        const auto looped = doorwayPlan(changes);
        Job plain = *looped;
        assignSetting(plain.settings, "program.loops=false");
        const QString text = programOf(plain);
        VERIFY_AT_MOST(programOf(*looped).size(), text.size() / 4.0);

        const Run run = runOnRs274(*looped);
        const Run wanted = readBack(text, plain.settings);
        QCOMPARE(run.strangeLines, QStringList());
        QCOMPARE(wanted.strangeLines, QStringList());
        QCOMPARE(run.steps.size(), wanted.steps.size());
        for (std::size_t k = 0; k < run.steps.size(); ++k) {
            const Step& step = run.steps[k];
            const Step& same = wanted.steps[k];
            VERIFY_AT_MOST(distance(step.to, same.to), 0.002);
            VERIFY_NEAR(step.yaw, same.yaw, 0.011);
            VERIFY_NEAR(step.duration, same.duration, 0.002 + 0.01 * same.duration);
            VERIFY_NEAR(step.pumpRate, same.pumpRate, 0.02);
            VERIFY_NEAR(step.primed, same.primed, 0.02);
            QVERIFY(step.plates == same.plates);
        }
    }

    void aLayerScriptRunsInEveryLayer()
    {
        const auto plan = doorwayPlan({"site-gantry", "program.layer_script=(Now {layer})"});
        QCOMPARE(programOf(*plan).count("(Now "), 2400 / 15);
    }

    void fillingInGivesTheUsualSpacing()
    {
        const auto plan = doorwayPlan({"site-gantry"});
        const FilledPath filled = filledIn(*plan, {0, plan->points().size()});
        const Toolpath& dense = *filled.path.toolpath;
        QCOMPARE(dense.points.size(), filledCount(*plan->toolpath));
        VERIFY_AT_MOST(plan->points().size(), 0.8 * dense.points.size());
        double litres = 0;
        for (std::size_t i = 1; i < dense.points.size(); ++i) {
            QVERIFY(filled.path.timing[i].time >= filled.path.timing[i - 1].time);
            litres += dense.volumeTo(i);
            if (dense.laysTo(i))
                VERIFY_AT_MOST(dense.stepTo(i),
                               dense.points[i].faces == Faces::None ? 75.01 : 37.51);
        }
        VERIFY_NEAR(litres, plan->totals.volume, 1e-4 * litres);
    }

    void aStreamGivesLongBeadsInShortPieces()
    {
        const auto plan = doorwayPlan({"site-gantry", "machine.dialect=grblhal"});
        ProgramStream stream(*plan);
        QString text;
        while (stream.nextTime() < plan->duration() / 40)
            text += QString::fromStdString(stream.next().value().text) + u'\n';
        const Run run = readBack(text, plan->settings);
        QVERIFY(run.steps.size() > 1000);
        for (std::size_t k = 1; k < run.steps.size(); ++k) {
            if (run.steps[k].pumpRate > 0)
                VERIFY_AT_MOST(distance(run.steps[k - 1].to, run.steps[k].to), 75.01);
        }
    }
};

CORBEL_TEST(RepeatedLayersTest)

} // namespace corbel::test

#include "RepeatedLayersTest.moc"
