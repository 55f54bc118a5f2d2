#include "core/output/programs/Program.h"

#include "core/foundation/base/Files.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/geometry/Samples.h"
#include "core/foundation/settings/Setting.h"
#include "core/nozzles/kinds/NozzleKinds.h"
#include "core/nozzles/plates/TenPlates.h"
#include "core/output/programs/PlateTable.h"
#include "core/plan/job/Route.h"
#include "tests/output/programs/ReadBack.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

#include <QRegularExpression>

using namespace corbel;
using namespace corbel::test;

namespace {

/// With no lead times but those that are asked for.
Settings settingsWith(const QStringList& changes)
{
    return settingsOf(QStringList{"program.pump_start_lead=0", "program.pump_stop_lead=0"} +
                      changes);
}

/// At 50 mm/s with beads of 400 mm2, which takes 20 mL/s. Layer 1: a turn and a half round a
/// circle, a turn on the spot and a 900 mm line. A climb that turns half round leads to layer 2,
/// which has a line back, a travel that unwinds 600 degrees, and a last 100 mm.
Plan handPlan(const Settings& settings, const QString& name = "Wall", int arcSteps = 120)
{
    auto toolpath = std::make_shared<Toolpath>();
    std::vector<PathPoint>& points = toolpath->points.edit();
    Plan plan;
    const auto add = [&](Vec3 position, double yaw, int path) {
        const double way = points.empty() ? 0 : distance(position, points.back().position);
        plan.timing.append(
            {points.empty() ? 0 : plan.timing.back().time + (way > 0 ? way / 50 : 0.5), 50});
        Plates plates = fixedOutlet;
        plates[points.size() % plateCount] = static_cast<std::uint8_t>(points.size() % 81);
        plan.plates.append(points.size() % 4 == 3 ? plan.plates.back() : plates);
        points.push_back({position, yaw, 32, 12.5, position.z > 20 ? 1 : 0, path});
    };
    for (int i = 0; i <= arcSteps; ++i) {
        const double yaw = -270 + 540.0 * i / arcSteps;
        add(atHeight(Vec2{500, 1000} + directionOf(yaw - 90) * (arcSteps * 1.01), 12.5), yaw, 0);
    }
    const Vec3 end = points.back().position;
    add(end, 90, 0);
    add(end + Vec3{0, 900, 0}, 90, 0);
    toolpath->layers.push_back({0, points.size()});
    add(end + Vec3{0, 900, 12.5}, 270, 0);
    add(end + Vec3{0, 0, 12.5}, 270, 0);
    add({100, 100, 25}, -330, 1);
    add(atHeight(Vec2{100, 100} + directionOf(30) * 100, 25), -330, 1);
    toolpath->layers.push_back({toolpath->layers[0].last, points.size()});

    toolpath->targets.edit().resize(points.size());
    plan.name = name;
    plan.settings = settings;
    plan.nozzle = makeNozzle(settings);
    plan.toolpath = toolpath;
    plan.operations = rerouted(plan);
    return plan;
}

Plan archPlan(const QStringList& changes)
{
    return *planOfFile(samples().front().path(), changes);
}

double pumpedIn(const Run& run)
{
    double volume = 0;
    for (const Step& step : run.steps)
        volume += step.primed + step.pumpRate * step.duration;
    return volume;
}

constexpr double within = 0.01;

/// The steps keep to the straight line to point `i`, at the planned pace.
void compareBead(std::span<const Step> steps, const Job& plan, std::size_t i)
{
    const Vec3 from = plan.points()[i - 1].position;
    const Vec3 to = plan.points()[i].position;
    double duration = 0;
    for (const Step& step : steps) {
        const double share = from == to ? 0 : distance(from, step.to) / distance(from, to);
        VERIFY_AT_MOST(distance(step.to, mix(from, to, std::min(share, 1.0))), within);
        duration += step.duration;
    }
    const double planned = plan.timing[i].time - plan.timing[i - 1].time;
    if (from != to || duration > 0)
        VERIFY_NEAR(duration, planned, 0.01 * planned);
}

/// The pump is off, and the nozzle keeps above `height` until it comes down.
void compareTravel(std::span<const Step> steps, double height)
{
    for (const Step& step : steps) {
        QCOMPARE(step.pumpRate, 0.0);
        QVERIFY(&step == &steps.back() || step.to.z > height - within);
    }
}

/// The share of a step's way at which it comes nearest to a place.
double nearestShare(const Step& step, Vec3 from, Vec3 place)
{
    double low = 0;
    double high = 1;
    while (high - low > 1e-7) {
        const double a = mix(low, high, 1.0 / 3);
        const double b = mix(low, high, 2.0 / 3);
        if (distance(step.along(from, a), place) < distance(step.along(from, b), place))
            high = b;
        else
            low = a;
    }
    return low;
}

/// The step passes the move's points within the tolerances of docs/methods/paths.md.
void compareLongMove(const Step& before, const Step& step, const Job& plan, const BeadMove& move)
{
    const Settings& settings = plan.settings;
    const bool byArea = settings.nozzle.kind != NozzleKind::Iris && step.pumpRate > 0;
    for (std::size_t i = move.firstPoint(); static_cast<double>(i) <= move.to.place; ++i) {
        const PathPoint& point = plan.points()[i];
        const PathPoint& last = plan.points()[i - 1];
        const double share =
            step.to == before.to ? 1 : nearestShare(step, before.to, point.position);
        VERIFY_AT_MOST(distance(step.along(before.to, share), point.position), 0.25 + within);
        if (plan.nozzle->traits.turns) {
            VERIFY_NEAR(mix(before.yaw, step.yaw, share), point.yaw + settings.program.yawOffset,
                        3.1);
        }
        if (!needsPlateTable(settings) && settings.nozzle.plateDelay == 0)
            VERIFY_AT_MOST(stepsBetween(step.plates, plan.plates[i]), 3);
        const double area = (last.size().area() + point.size().area()) / 2;
        if (byArea)
            VERIFY_NEAR(1000 * step.pumpRate / move.pumpSpeed, area, 0.04 * area);
    }
}

/// Each of the job's moves is one step, and between paths the nozzle travels. Returns what they
/// pump at the planned pace, which LinuxCncTest holds against the real one, mL.
double compareLongMoves(const Run& run, const Job& plan)
{
    double volume = 0;
    for (const Step& step : run.steps)
        volume += step.primed;
    auto step = run.steps.begin();
    const auto compareNext = [&](const BeadMove& move) {
        const std::size_t start = move.firstPoint() - 1;
        if (move.from.place == static_cast<double>(start) && !plan.toolpath->laysTo(start)) {
            const auto arrival = std::find_if(step, run.steps.end(), [&](const Step& s) {
                return distance(s.to, plan.points()[start].position) < within;
            });
            QVERIFY(arrival != run.steps.end());
            compareTravel({step, arrival + 1}, plan.points()[start > 0 ? start - 1 : 0].position.z +
                                                   plan.settings.machine.clearance);
            step = arrival + 1;
        }
        QVERIFY(step != run.steps.end());
        VERIFY_AT_MOST(distance(step->to.xy(), move.to.at), within);
        compareLongMove(step[-1], *step, plan, move);
        volume += step++->pumpRate * move.duration;
    };
    for (std::size_t k = 0; k < plan.moves.size() && !QTest::currentTestFailed(); ++k)
        compareNext(plan.moves[k]);
    [&] {
        QCOMPARE(plan.moves.back().lastPoint() + 1, plan.points().size());
        QCOMPARE(run.steps.end() - step, 1);
        QCOMPARE(step->pumpRate, 0.0);
    }();
    return volume;
}

/// LinuxCNC takes longer over a move than its feed says.
double litresOf(const Run& run, const Job& plan)
{
    return (plan.moves.empty() ? pumpedIn(run) : compareLongMoves(run, plan)) / 1000;
}

/// Every point is reached in order, with its heading and its plates.
void compare(const Run& run, const Job& plan)
{
    QCOMPARE(run.strangeLines.mid(0, 3), QStringList());
    QVERIFY(!run.pumpLeftOn);
    if (!plan.moves.empty()) {
        compareLongMoves(run, plan);
        return;
    }
    const Settings& settings = plan.settings;
    const PathPoints& points = plan.points();
    auto step = run.steps.begin();
    for (std::size_t i = 0; i < points.size() && !QTest::currentTestFailed(); ++i) {
        const auto arrival = std::find_if(step, run.steps.end(), [&](const Step& s) {
            return distance(s.to, points[i].position) < within &&
                   std::abs(s.yaw - points[i].yaw - settings.program.yawOffset) < within;
        });
        QVERIFY2(arrival != run.steps.end(), qPrintable(QString("Point %1 is missed").arg(i)));
        const bool lays = plan.toolpath->laysTo(i);
        if (lays)
            compareBead({step, arrival + 1}, plan, i);
        else
            compareTravel({step, arrival + 1},
                          points[i > 0 ? i - 1 : i].position.z + settings.machine.clearance);
        if (!needsPlateTable(settings) && (!lays || settings.nozzle.plateDelay == 0))
            QVERIFY(arrival->plates == plan.plates[i]);
        step = arrival + 1;
    }
    QCOMPARE(run.steps.end() - step, 1);
    VERIFY_NEAR(step->to.z, points.back().position.z + plan.settings.machine.clearance, within);
    QCOMPARE(step->pumpRate, 0.0);
}

void eachDialect()
{
    QTest::addColumn<QString>("dialect");
    for (const Setting::Choice& choice : findSetting("machine.dialect").choices)
        QTest::newRow(qPrintable(choice.key)) << "machine.dialect=" + choice.key;
}

} // namespace

class ProgramTest : public QObject {
    Q_OBJECT

private slots:
    void readsBackAsThePlan_data() { eachDialect(); }
    void readsBackAsThePlan()
    {
        QFETCH(QString, dialect);
        const Settings usual = settingsWith({dialect, "nozzle.plate_delay=0"});
        const Settings other = settingsWith(
            {dialect, "program.tool_axis=x", "program.yaw_offset=-35", "program.rotary_axis=b",
             "program.blend=0", "program.pump_output=3", "program.rate_output=1",
             "program.plate_output=17", "program.pump_stop_lead=0.7",
             "program.start_joints=0, -90, 90, 0, 90, 0"});
        for (const Plan& plan :
             {handPlan(usual), handPlan(other), archPlan({dialect, "nozzle.plate_delay=0"})})
            compare(readBack(programOf(plan), plan.settings), plan);
    }

    void pumpDeliversThePlansVolume_data() { eachDialect(); }
    void pumpDeliversThePlansVolume()
    {
        QFETCH(QString, dialect);
        const Plan plan = archPlan({dialect});
        VERIFY_NEAR(litresOf(readBack(programOf(plan), plan.settings), plan), plan.totals.volume,
                    0.005 * plan.totals.volume);
    }

    void longMovesFollowThePath_data()
    {
        QTest::addColumn<QStringList>("changes");
        const auto row = [](const char* name, const QStringList& changes) {
            QTest::newRow(name) << QStringList{"site-gantry", "nozzle.plate_delay=0"} + changes;
        };
        row("plates", {});
        row("spiral", {"slicing.spiral=true"});
        row("slowed and sagging", {"stability.cure=slow", "stability.follow_sag=true"});
        row("no blending", {"program.blend=0", "program.yaw_offset=-35"});
        row("round", {"round-gantry", "machine.dialect=linuxcnc"});
    }

    void longMovesFollowThePath()
    {
        QFETCH(QStringList, changes);
        const auto lobed = [](double angle, double z) {
            return 140 + 20 * std::cos(radians(5 * angle + z));
        };
        const auto plan =
            planOf(revolved(lobed, 120, 240, 8), changes + QStringList{"slicing.infill=none"});
        const Run run = readBack(programOf(*plan), plan->settings);
        compare(run, *plan);
        VERIFY_NEAR(litresOf(run, *plan), plan->totals.volume, 0.005 * plan->totals.volume);
        VERIFY_AT_MOST(plan->moves.size(), 0.7 * plan->points().size());
        const auto [right, left] = std::ranges::minmax(run.steps, {}, &Step::sweep);
        QCOMPARE(right.sweep < 0 && left.sweep > 0, plan->nozzle->traits.turns);
    }

    void aRemainderCanStartWithinALongMove()
    {
        const Plan plan = archPlan({"site-gantry", "nozzle.plate_delay=0"});
        for (double left = 0.1; left < 100; left *= 1.3) {
            const Job rest = remainderOf(plan, plan.duration() - left);
            const Run run = readBack(programOf(rest), plan.settings);
            QCOMPARE(run.strangeLines, QStringList());
            const double volume = Route(plan).volumeBetween(plan.duration() - left, infinity);
            constexpr double leads = 0.008; // litres
            VERIFY_NEAR(litresOf(run, rest), volume, 0.005 * volume + leads);
        }
    }

    void aCureWaitsClearOfThePartWithThePumpOff_data() { eachDialect(); }
    void aCureWaitsClearOfThePartWithThePumpOff()
    {
        QFETCH(QString, dialect);
        const auto plan =
            planOf(cone(100, 0, 150), {dialect, "slicing.infill=none", "stability.cure=wait"});
        const Run run = readBack(programOf(*plan), plan->settings);
        compare(run, *plan);
        std::vector<double> waits(plan->layers->size());
        for (std::size_t k = 1; k < run.steps.size(); ++k) {
            // It waits at the clearance above the layer to come.
            const double layer =
                (run.steps[k - 1].to.z - plan->settings.machine.clearance) / 15 - 1;
            if (run.steps[k].waited > 0)
                waits.at(std::lround(layer)) += run.steps[k].waited;
        }
        QVERIFY(waits.at(9) > 60);
        for (std::size_t layer = 0; layer < waits.size(); ++layer)
            VERIFY_NEAR(waits[layer], waitsOf(*plan).at(layer), 1e-6);
    }

    void aStopParksWithThePumpOffAndCarriesOn_data() { eachDialect(); }
    void aStopParksWithThePumpOffAndCarriesOn()
    {
        QFETCH(QString, dialect);
        const Plan plan =
            archPlan({dialect, "job.stops=1; 3: Place the conduit", "job.park=50 60"});
        const Run run = readBack(programOf(plan), plan.settings);
        compare(run, plan);
        QCOMPARE(run.halts.size(), 2U);
        QCOMPARE(run.halts[0].steps, 0U);
        QCOMPARE(run.halts[0].message, "Before layer 1");
        const Halt& halt = run.halts[1];
        QCOMPARE(halt.message, "Before layer 3: Place the conduit");
        QVERIFY(!halt.pumps);
        VERIFY_AT_MOST(distance(run.steps.at(halt.steps - 1).to, {50, 60, 130}), within);
        const auto pumps = [](const Step& step) { return step.pumpRate > 0; };
        VERIFY_NEAR(std::find_if(run.steps.rend() - halt.steps, run.steps.rend(), pumps)->to.z, 30,
                    within);
        VERIFY_NEAR(std::find_if(run.steps.begin() + halt.steps, run.steps.end(), pumps)->to.z, 45,
                    within);
        VERIFY_NEAR(litresOf(run, plan), plan.totals.volume, 0.005 * plan.totals.volume);
    }

    void anInstructionStaysText_data() { eachDialect(); }
    void anInstructionStaysText()
    {
        QFETCH(QString, dialect);
        const QString words =
            "bars 5 P100 \") M3 ' %!?~*(DEBUG, 墙\\ " + QString(200, u'x') + " last";
        const Plan plan = archPlan({dialect, "job.stops=2: " + words});
        const QString program = programOf(plan);
        const Run run = readBack(program, plan.settings);
        compare(run, plan);
        QCOMPARE(run.halts.size(), 1U);
        const QString message = run.halts[0].message;
        QVERIFY2(message.contains(QRegularExpression(R"(^Before layer 2: bars [\w #.,]{9,50}$)")),
                 qPrintable(message));
        // To Marlin, S or P and a number would be a time after which to go on.
        QCOMPARE(message.contains("bars #5 P#100"), dialect.endsWith("marlin"));
        VERIFY_CONTAINS(program, "last");
    }

    void aDaysEndHaltsAndAPurgePumpsAtTheParkingPlace_data() { eachDialect(); }
    void aDaysEndHaltsAndAPurgePumpsAtTheParkingPlace()
    {
        QFETCH(QString, dialect);
        const Plan plan = archPlan({dialect, "job.park=50 60"});
        Task task;
        const Job job =
            makeJob({"Arch",
                     plan.settings,
                     plan.nozzle,
                     plan.plateControl,
                     plan.toolpath,
                     {},
                     {{.kind = Operation::Kind::Purge, .layer = 2, .end = 20, .volume = 0.5},
                      {.kind = Operation::Kind::DayEnd, .layer = 2, .rest = 50000}}},
                    task);
        const Run run = readBack(programOf(job), job.settings);
        compare(run, job);
        QCOMPARE(run.halts.size(), 1U);
        VERIFY_NEAR(run.steps.at(run.halts[0].steps).primed, 500, 1);
        QCOMPARE(job.mortarTiming().back().time, job.duration() + 50000);
    }

    void pumpLeadsShiftTheFlowAndKeepItsVolume_data() { eachDialect(); }
    void pumpLeadsShiftTheFlowAndKeepItsVolume()
    {
        QFETCH(QString, dialect);
        const Plan plan = handPlan(
            settingsWith({dialect, "program.pump_start_lead=0.6", "program.pump_stop_lead=0.6"}));
        const Run run = readBack(programOf(plan), plan.settings);
        double length = 0;
        for (std::size_t i = 1; i < plan.points().size(); ++i)
            length += plan.toolpath->laysTo(i)
                          ? distance(plan.points()[i - 1].position, plan.points()[i].position)
                          : 0;
        VERIFY_NEAR(pumpedIn(run), length * 0.4, length * 0.4 * 0.002);

        // On the last path: 12 mL at rest, then 70 mm with the pump and 30 mm without.
        const auto last = run.steps.rbegin();
        VERIFY_NEAR(last[2].primed, 12, 0.01);
        VERIFY_NEAR(last[2].pumpRate, 20, 0.01);
        VERIFY_NEAR(distance(last[2].to, last[1].to), 30, 0.01);
        QCOMPARE(last[1].pumpRate, 0.0);
    }

    void leadLongerThanAPathStillStopsThePump_data() { eachDialect(); }
    void leadLongerThanAPathStillStopsThePump()
    {
        QFETCH(QString, dialect);
        const Plan plan = handPlan(settingsWith({dialect, "program.pump_stop_lead=30"}));
        const Run run = readBack(programOf(plan), plan.settings);
        compare(run, plan);
        QCOMPARE(run.steps.rbegin()[1].pumpRate, 0.0);
    }

    void constantPumpKeepsTheNominalRate()
    {
        // Lao's reference: 2.0 L/min.
        const Plan plan =
            handPlan(settingsWith({"machine.dialect=linuxcnc", "machine.pump=constant"}));
        for (const Step& step : readBack(programOf(plan), plan.settings).steps)
            QVERIFY(step.pumpRate == 0 || std::abs(step.pumpRate - 2000.0 / 60) < 0.01);
    }

    void resumesFromAboveAndRunsDry_data() { eachDialect(); }
    void resumesFromAboveAndRunsDry()
    {
        QFETCH(QString, dialect);
        const Plan plan = handPlan(settingsWith({dialect, "program.pump_start_lead=1"}));
        const std::size_t count = plan.points().size();
        for (const std::size_t first : {std::size_t{100}, count - 3, count - 2}) {
            const Job rest = remainderOf(plan, plan.timing[first].time);
            QVERIFY(rest.points().back().position == plan.points().back().position);
            compare(readBack(programOf(rest), plan.settings), rest);
        }
        const Run dry = readBack(programOf(plan, {.dryRun = true}), plan.settings);
        compare(dry, plan);
        QCOMPARE(pumpedIn(dry), 0.0);
    }

    void threadsAndChunksChangeNothing_data() { eachDialect(); }
    void threadsAndChunksChangeNothing()
    {
        QFETCH(QString, dialect);
        const Plan plan =
            handPlan(settingsWith({dialect, "nozzle.plate_delay=0", "program.pump_stop_lead=5"}),
                     "Wall", 8200);
        const QString program = programOf(plan, {}, 1);
        QVERIFY(program == programOf(plan, {}, 5));
        compare(readBack(program, plan.settings), plan);
    }

    void platesLeadByTheirDelay()
    {
        // Points on the circle are 0.19 s apart, so 0.5 s after leaving one the nozzle is bound for
        // the third after it. The first three steps are the approach.
        const Plan plan =
            handPlan(settingsWith({"machine.dialect=linuxcnc", "nozzle.plate_delay=0.5"}));
        const Run run = readBack(programOf(plan), plan.settings);
        for (std::size_t i = 1; i < 100; ++i)
            QVERIFY(run.steps[2 + i].plates == plan.plates[i + 2]);
    }

    void urBlendsNeverOverlap()
    {
        const Plan plan = handPlan(settingsWith(
            {"machine.dialect=urscript", "program.blend=50", "program.pump_stop_lead=0.05"}));
        const std::vector<Step> steps = readBack(programOf(plan), plan.settings).steps;
        QVERIFY(steps[20].blend > 4);
        for (std::size_t i = 1; i < steps.size(); ++i)
            VERIFY_AT_MOST(std::max(steps[i - 1].blend, steps[i].blend),
                           distance(steps[i - 1].to, steps[i].to) / 2);
    }

    void streamGivesEachLineItsPoint()
    {
        const Plan plan = handPlan(settingsWith(
            {"machine.dialect=grblhal", "program.layer_script=M8 (wet it!) ; ready?"}));
        ProgramStream stream(plan);
        QString text;
        std::size_t point = 0;
        while (const std::optional<ProgramLine> line = stream.next()) {
            QVERIFY(line->point == point || line->point == ++point);
            text += QString::fromStdString(line->text) + u'\n';
            if (point == 60)
                VERIFY_AT_MOST(distance(readBack(text, plan.settings).steps.back().to,
                                        plan.points()[60].position),
                               0.01);
        }
        QCOMPARE(point + 1, plan.points().size());
        QCOMPARE(text, programOf(plan).remove(QRegularExpression(";.*\n")));
        QCOMPARE(text.count("\nM8\n"), 2);
    }

    void streamFollowsTheFlowTrim()
    {
        const Plan plan = handPlan(settingsWith({"machine.dialect=marlin"}));
        ProgramStream stream(plan);
        stream.setPumpFactor(1.1);
        QString text;
        while (const std::optional<ProgramLine> line = stream.next())
            text += QString::fromStdString(line->text) + u'\n';
        VERIFY_NEAR(readBack(text, plan.settings).steps[20].pumpRate, 22, 0.01);
    }

    void namesStayComments_data() { eachDialect(); }
    void namesStayComments()
    {
        QFETCH(QString, dialect);
        Settings settings = settingsWith({dialect});
        const QStringList plain = programOf(handPlan(settings)).split(u'\n');
        settings.machine.name = "x)\nM3 S1000\r(MSG,";
        const QString name = QString("Säule) M3\r\nG1 Z-50\u2028END (!?~%*\x18\\ 墙 {layer}") +
                             QChar(0) + QString(400, u'x');
        const QStringList hostile = programOf(handPlan(settings, name)).split(u'\n');
        QCOMPARE(hostile.size(), plain.size());
        const QRegularExpression harmless(
            R"(^(; |! |  # |\()(Part: Saule|Printer: x)[\w .,:+-]{0,70}\)?\r?$)");
        for (qsizetype i = 0; i < plain.size(); ++i)
            QVERIFY2(hostile[i] == plain[i] || hostile[i].contains(harmless),
                     qPrintable(hostile[i]));
    }

    void scriptsRunInOrderAndCannotLeaveAModeChanged()
    {
        const Plan plan = handPlan(settingsWith(
            {"machine.dialect=marlin", "program.start_script=G28\r\nG91",
             "program.layer_script=M117 {layer}/{layers} at {z}", "program.end_script=M84"}));
        const QString program = programOf(plan);
        VERIFY_CONTAINS(program, "\nG28\nG91\nG21\nG90\nM83\nG1 Z55 ");
        const Run run = readBack(program, plan.settings);
        QCOMPARE(run.strangeLines,
                 QStringList({"G28", "G91", "M117 1/2 at 12.5", "M117 2/2 at 25", "M84"}));
        QVERIFY(program.indexOf("M84\n") > program.lastIndexOf("G1 "));
    }

    void settingsThatADialectCannotHaveAreRefused()
    {
        const auto errorFor = [](const QStringList& assignments) {
            return inputErrorOf([&] { checkProgramSettings(settingsWith(assignments)); });
        };
        VERIFY_CONTAINS(errorFor({"program.pump_output=0"}), "from 1 to 4096");
        VERIFY_CONTAINS(errorFor({"program.pump_output=88"}), "from 9 to 88");
        QCOMPARE(errorFor({"program.pump_output=88", "program.plates=table"}), "");
        VERIFY_CONTAINS(errorFor({"machine.dialect=linuxcnc", "program.rate_output=18"}),
                        "9 to 18");
        VERIFY_CONTAINS(errorFor({"machine.dialect=urscript", "program.rate_output=2"}), "0 to 1");
        VERIFY_CONTAINS(errorFor({"program.start_joints=0 -90 90"}), "six angles");
        VERIFY_CONTAINS(errorFor({"program.start_joints=0 -90 90 0 90 0} END"}), "six angles");
        VERIFY_CONTAINS(
            errorFor({"machine.dialect=marlin", "program.end_script=M117 " + QString(90, u'x')}),
            "95 characters");
    }

    void limitsOfControllerAndPumpAreReported()
    {
        const auto codesFor = [](const QStringList& assignments) {
            std::vector<Warning> warnings;
            programOf(handPlan(settingsWith(assignments)), {}, 0, &warnings);
            QStringList codes;
            for (const Warning& warning : warnings)
                codes << warning.code;
            return codes.join(u' ');
        };
        QCOMPARE(codesFor({"program.size_limit=0.1", "program.pump_full_rate=1.2"}), "");
        QCOMPARE(codesFor({"program.size_limit=0.01"}), "program_too_large");
        QCOMPARE(codesFor({"program.pump_full_rate=1.1"}), "pump_too_slow");
    }

    void plateTableGivesEveryPointItsPlates()
    {
        const Plan plan = handPlan(settingsWith({"machine.dialect=grblhal"}));
        const QString path = scratchPath("plates.csv");
        OutputFile file(path);
        Task task;
        writePlateTable(plan, file, task);
        file.commit();
        QByteArrayList rows = readFile(path, 1 << 20).trimmed().split('\n').mid(1);
        QVERIFY(rows.size() < std::ssize(plan.points()));
        QByteArrayList cells;
        std::size_t rowPoint = 0;
        for (std::size_t i = 0; i < plan.points().size(); ++i) {
            if (!rows.empty() &&
                rows.front().startsWith(QByteArray::number(qulonglong{i + 1}) + ',')) {
                cells = rows.takeFirst().split(',');
                rowPoint = i;
            }
            VERIFY_NEAR(cells.value(5).toDouble(), plan.points()[rowPoint].position.y, 0.001);
            for (int k = 0; k < plateCount; ++k)
                QCOMPARE(cells.value(7 + k).toInt(), plan.plates[i][k]);
        }
    }

    void linuxCncItselfRunsTheProgram_data()
    {
        // What Corbel uses of grblHAL's dialect is LinuxCNC's too.
        QTest::addColumn<QString>("printer");
        QTest::newRow("LinuxCNC") << "site-gantry";
        QTest::newRow("grblHAL") << "lab-gantry";
        QTest::newRow("iris") << "ornament-gantry";
    }

    void linuxCncItselfRunsTheProgram()
    {
        QFETCH(QString, printer);
        SKIP_WITHOUT_RS274();
        const QStringList changes{printer, "nozzle.plate_delay=0", "job.stops=1: a) M2"};
        const Settings settings = settingsOf(changes);
        const std::vector<Plan> plans =
            printer == samples().back().printer
                ? std::vector{*planOfFile(samples().back().path(), changes)}
                : std::vector{archPlan(changes), handPlan(settings, "a) M2 (DEBUG, b")};
        for (const Plan& plan : plans) {
            const Run run = runOnRs274(plan);
            compare(run, plan);
            QCOMPARE(run.halts.size(), plan.part ? 1U : 0U);
            QVERIFY(!plan.part || run.halts[0].message == "Before layer 1: a_ M2");
            const double volume = pumpedIn(readBack(programOf(plan), settings));
            VERIFY_NEAR(pumpedIn(run), volume, 0.001 * volume);
        }
    }
};

CORBEL_TEST(ProgramTest)
#include "ProgramTest.moc"
