#include "core/foundation/settings/Profile.h"
#include "core/foundation/tables/Table.h"
#include "core/model/import/repair/Edges.h"
#include "core/nozzles/round/ProcessWindow.h"
#include "core/nozzles/round/RoundReport.h"
#include "tests/nozzles/round/Generated.h"
#include "tests/support/Parts.h"

#include <QJsonDocument>
#include <QJsonValue>

using namespace corbel;
using namespace corbel::test;

namespace {

using std::numbers::pi;

constexpr Cone zhangsCone{50, 24, 33};

MaterialSettings zhangsMix()
{
    Settings settings;
    loadProfile(Profile::Kind::Material, "zhang-concrete").applyTo(settings);
    return settings.material;
}

Settings roundSettings(const QStringList& changes)
{
    return settingsOf(QStringList{"round-gantry", "nozzle.diameter=25", "process.speed=50",
                                  "slicing.layer_height=15", "process.bead_width=34.47"} +
                      changes);
}

Rheology rheologyIn(const QByteArray& text, const Vane& vane = {})
{
    return rheologyOf(readVaneTest(Table(text, "vane.csv")), vane);
}

QJsonDocument answerTo(const QString& command, const QStringList& more = {})
{
    return QJsonDocument::fromJson(
        runCorbel(command.split(u' ') + more + QStringList{"--json"}).out.toUtf8());
}

} // namespace

class RoundToolsTest : public QObject {
    Q_OBJECT

private slots:
    void aPlaceInTheWindowBecomesSettings()
    {
        const Settings start = roundSettings({"slicing.layer_height=9", "process.bead_width=60"});
        const Settings moved = withRatios(start, {1, 0.6});
        QCOMPARE(moved, roundSettings({"process.bead_width=34.5"}));
        VERIFY_NEAR(roundProcessOf(moved).extrusionSpeed, 50, 0.1);
        VERIFY_CONTAINS(inputErrorOf([&] { withRatios(start, {2.1, 0.6}); }), "under 2");
        VERIFY_CONTAINS(inputErrorOf([&] { withRatios(start, {1, 0}); }), "layer_height");
        for (double h = 0.3; h < 1.5; h += 0.1)
            VERIFY_NEAR(roundProcessOf(withRatios(start, {1.9999, h})).speedRatio(), 1.98, 0.02);
    }

    void theVerdictNamesWhatIsWrong()
    {
        const auto verdict = [](const QString& change) {
            const Settings settings = roundSettings({change});
            return verdictOn(roundProcessOf(settings), settings).message;
        };
        VERIFY_CONTAINS(verdict("process.speed=60"), "A good bead");
        VERIFY_CONTAINS(verdict("process.bead_width=24"), "but Zhang's model does not");
        VERIFY_CONTAINS(verdict("machine.max_speed=40"), "no faster than 40");
        VERIFY_CONTAINS(verdict("program.pump_full_rate=1"), "needs 1.47 L/min");
        VERIFY_CONTAINS(verdict("process.bead_width=100"), "over-filled");
        VERIFY_CONTAINS(verdict("slicing.layer_height=35"), "under-filled");
    }

    void theFastestSettingMeetsALimit()
    {
        // At a speed ratio of 1, 3 L/min leave a 25 mm outlet at 101.86 mm/s.
        const FastestSetting pumped =
            fastestGoodSetting(roundSettings({"program.pump_full_rate=3"}), LayerHeight::Kept);
        QVERIFY(pumped.limitedByPump);
        QCOMPARE(pumped.settings,
                 roundSettings({"program.pump_full_rate=3", "process.speed=101.8"}));

        const Settings start = roundSettings({"machine.max_speed=80"});
        const FastestSetting free = fastestGoodSetting(start, LayerHeight::Free);
        QVERIFY(!free.limitedByPump && free.process.speed == 80);
        QCOMPARE(free.settings.process.beadWidth, 34.47);
        const RoundModel model(start);
        const auto staysGood = [&](double height) {
            const double ratio = *model.speedRatioFor(25, height, 34.47);
            return model.predict({25, height, ratio, 0.9}).quality == BeadQuality::Good &&
                   model.predict({25, height, ratio, 1.1}).quality == BeadQuality::Good;
        };
        QVERIFY(staysGood(free.process.height) && !staysGood(free.process.height + 0.5));

        // Zhang's widest good bead is 5.45 diameters, and 5.03 with a tenth less flow.
        const Settings wide = roundSettings({"nozzle.width_model=zhang", "process.bead_width=400"});
        VERIFY_NEAR(fastestGoodSetting(wide, LayerHeight::Kept).settings.process.beadWidth, 125.7,
                    0.1);
        VERIFY_CONTAINS(inputErrorOf([] {
                            fastestGoodSetting(roundSettings({"slicing.layer_height=45"}),
                                               LayerHeight::Kept);
                        }),
                        "Let the layer height change");

        VERIFY_CONTAINS(runCorbel({"round", "fastest", "--set", "process.bead_width=20"}).err,
                        "Zhang's model does not");
        const QString chart = scratchPath("window.svg");
        const QJsonDocument json = answerTo(
            "round fastest --printer round-gantry --set machine.max_speed=20 --chart", {chart});
        QVERIFY(json["speed_mm_s"] == 20 && json["limit"] == "speed");
        QVERIFY(readFile(chart, 1 << 20).contains("Under-filled"));
    }

    void theChartsRegionsAreTheModels()
    {
        const Chart chart =
            processWindowChart(RoundModel(WidthModel::Zhang), roundSettings({}), std::nullopt);
        QCOMPARE(chart.areas.size(), 3);
        // Under the hyperbola v h = r, within the chart.
        const double all = *chart.x.max * *chart.y.max;
        const auto under = [=](double r) { return r * (1 + std::log(all / r)); };
        VERIFY_NEAR(areaOf(chart.areas[0].outline), under(0.1), 0.01);
        VERIFY_NEAR(areaOf(chart.areas[1].outline), under(0.7) - under(0.1), 0.01);
        QCOMPARE(chart.areas[1].name, "Good");

        const Chart other =
            processWindowChart(RoundModel(WidthModel::Alhussain), roundSettings({}), std::nullopt);
        double covered = 0;
        for (const Chart::Area& area : other.areas)
            covered += areaOf(area.outline);
        VERIFY_NEAR(covered, 2 * 1.6, 0.01);
        QCOMPARE(other.labels[1].text, "30");
        for (const Vec2 at : other.lines[1].points)
            VERIFY_NEAR(0.0139 + 0.7188 / (at.x * at.y) + 0.2784 * at.y, 30.0 / 25, 1e-9);
    }

    void zhangsTableFive()
    {
        const MaterialSettings mix = zhangsMix();
        for (const auto& [speed, pressure] :
             {std::pair{96, 710.8}, {175, 843.5}, {250, 969.6}, {288, 1033.4}})
            VERIFY_NEAR(*shapingPressure(zhangsCone, mix, speed), pressure, 0.0003 * pressure);
        VERIFY_NEAR(*coneResistance(zhangsCone, mix), 65600, 0.003 * 65600);

        VERIFY_NEAR(zhangsCone.withLengthByOutlet(20).diameter, 24.0, 0.05);
        VERIFY_NEAR(zhangsCone.withLengthByAngle(20).angle, 33, 0.05);
        VERIFY_NEAR(zhangsCone.length(), 20, 0.05);
    }

    /// Eq. 8 stepped from the outlet, where the stress is zero, to the entry.
    void theConeResistanceSolvesItsEquation()
    {
        const MaterialSettings mix = zhangsMix();
        const double friction = radians(20);
        for (const double angle : {15, 45}) {
            const double t = radians(angle);
            const double a = (1 - std::sin(friction)) * (0.65 * std::tan(t) + std::tan(friction)) /
                             (0.65 * std::sin(t) - std::tan(friction) * std::sin(t) * std::tan(t));
            const double b = 2823.5 / (0.65 * std::sin(t) * std::cos(t) -
                                       std::tan(friction) * std::sin(t) * std::sin(t));
            double stress = 0;
            for (int step = 0; step < 130000; ++step)
                stress += 1e-4 * 2 / (12 + 1e-4 * step) * (stress * (a - 1) + b);
            VERIFY_NEAR(*coneResistance({50, 24, angle}, mix), stress, 1e-3 * stress);
        }
    }

    void anImpossibleConeGetsAReason()
    {
        const MaterialSettings mix = zhangsMix();
        // The pole is at atan(0.65 / tan 20°), or 60.75°.
        for (const double angle : {59.0, 60.76, 80.0}) {
            QVERIFY(!coneResistance({50, 24, angle}, mix));
            VERIFY_CONTAINS(whyNoPressure({50, 24, angle}, mix), "wedges");
        }
        const Cone closed = Cone{50, 24, 40}.withLengthByOutlet(30);
        QVERIFY(!shapingPressure(closed, mix, 100) && !coneResistance(closed, mix));
        VERIFY_CONTAINS(inputErrorOf([] { bodyOf({24, 24, 33}, 3, 20); }), "must narrow");

        const double easiest = easiestCone(zhangsCone, mix)->angle;
        for (const double other : {easiest - 0.2, easiest + 0.2})
            QVERIFY(coneResistance({50, 24, other}, mix) > coneResistance({50, 24, easiest}, mix));
    }

    void theNozzleIsWatertight()
    {
        Mesh mesh = meshOf(bodyOf(zhangsCone, 3, 20));
        QVERIFY(rimOf(pairEdges(mesh)).empty());
        // By Pappus's rule, for a wall that is 3 mm thick square to the cone.
        const double level = 3 / std::cos(radians(33));
        const double volume =
            2 * pi * level * (zhangsCone.length() * (18.5 + level / 2) + 20 * (25 + level / 2));
        VERIFY_NEAR(volumeOf(mesh), volume, 0.002 * volume);

        const QString path = scratchPath("nozzle.stl");
        const QJsonDocument json =
            answerTo("round cone --material zhang-concrete --extrusion-speed 175 --stl", {path});
        VERIFY_NEAR(json["shaping_pressure_pa"].toDouble(), 843.5, 0.3);
        QCOMPARE(QFileInfo(path).size(), 84 + 50 * std::ssize(mesh.triangles));
    }

    void twoWeighingsGiveTheFlow()
    {
        // Eq. 12 backwards: 175 mm/s of 2200 kg/m3 through 24 mm, for 20 s.
        const double mass = 175 * pi * 12 * 12 * 20 * 2200e-6;
        const Settings settings = settingsOf({"material.density=2200"});
        const PumpCalibration pump = calibratePump({600, 600 + mass, 5, 25, 0.5}, settings);
        VERIFY_NEAR(pump.extrusionSpeed, 175, 1e-9);
        VERIFY_NEAR(pump.fullRate, 9.500, 0.001);
        VERIFY_CONTAINS(inputErrorOf([&] { calibratePump({600, 500}, settings); }), "heavier");

        const QString path = scratchPath("weighed.json");
        answerTo(
            "round flow --first 600 --second 4083.4 --signal 50 --material zhang-concrete --out",
            {path});
        const Profile printer = loadProfile(Profile::Kind::Printer, path);
        QCOMPARE(printer.values["program.pump_full_rate"].toDouble(), 9.5);
        VERIFY_CONTAINS(printer.sources["program.pump_full_rate"], "3483.4 g in 20 s");
    }

    void aVaneTestGivesZhangsTableFour()
    {
        const QString path = scratchPath("vaned.json");
        const QJsonDocument json =
            answerTo("round vane", {scratchFile("vane.csv", generatedVaneTest()), "--out", path});
        VERIFY_NEAR(json["static_yield_pa"].toDouble(), 2823.5, 0.05);
        VERIFY_NEAR(json["dynamic_yield_pa"].toDouble(), 432.2, 0.05);
        VERIFY_NEAR(json["viscosity_pa_s"].toDouble(), 45.3, 0.005);

        QVERIFY(
            loadProfile(Profile::Kind::Material, "lao-mortar").isAssumed("material.static_yield"));
        const Profile material = loadProfile(Profile::Kind::Material, path);
        QCOMPARE(material.values["material.static_yield"].toDouble(), 2823.5);
        VERIFY_CONTAINS(material.sources["material.viscosity"], "vane.csv");
        VERIFY_CONTAINS(rheologyIn(generatedVaneTest()).notes.join(u' '), "At 5 of 5 speeds");
    }

    void startsAfterRestsGiveTheFreshStrengthAndItsGrowth_data()
    {
        QTest::addColumn<QList<int>>("ages");
        QTest::addColumn<QString>("between"); // The rows from one start's end to the next.
        const QList<int> ages{0, 600, 1200, 1800};
        QTest::newRow("the rests are logged") << ages << "%1,0,0\n";
        QTest::newRow("the rests are gaps") << ages << "";
        QTest::newRow("none is fresh") << QList<int>{300, 900, 1500} << "";
        QTest::newRow("stirred before each") << QList<int>{900, 45, 300} << "%1,60,0.3\n";
    }

    void startsAfterRestsGiveTheFreshStrengthAndItsGrowth()
    {
        QFETCH(QList<int>, ages);
        QFETCH(QString, between);
        // 1000 Pa on the usual vane take 0.51602 N m.
        QString table = "Time [s],Speed [rpm],Torque [N m]\n0,0,0\n";
        int zero = 0;
        for (const int age : ages) {
            int time = zero + age;
            for (const double share : {0.3, 0.7, 1.0, 0.9, 0.8})
                table += QString("%1,1,%2\n").arg(time++).arg(share * 0.51602 * (1 + age / 500.0));
            table += between.isEmpty() ? QString() : between.arg(time);
            zero = between.contains("60") ? time : 0;
        }
        const Rheology rheology = rheologyIn(table.toUtf8());
        const bool hasFresh = std::ranges::min(ages) < 60;
        VERIFY_NEAR(*rheology.staticYield, 1000 + (hasFresh ? 2 * std::ranges::min(ages) : 0), 0.1);
        VERIFY_NEAR(*rheology.structuration, 2, 1e-3);
    }

    void aLaterPeakIsNeverTakenForTheFreshOne()
    {
        const QByteArray head = "speed (rpm),torque (N m)\n";
        const QByteArray later = "0,0\n1,0.5\n1,1.5\n1,1.2\n";
        const Rheology untimed = rheologyIn(head + "1,0.2\n1,0.51602\n1,0.4\n" + later);
        VERIFY_NEAR(*untimed.staticYield, 1000, 0.1);
        QVERIFY(!untimed.structuration);
        VERIFY_CONTAINS(untimed.notes.front(), "time (s)");
        VERIFY_CONTAINS(inputErrorOf([&] { rheologyIn(head + "1,0.1\n1,0.2\n1,0.3\n" + later); }),
                        "still rises");
    }

    void aTestedMixDoesNotPassForTheOneThatItStartedFrom()
    {
        SKIP_WITHOUT_SHARED();
        const QString path = scratchPath("ours.json");
        const QJsonDocument json = answerTo(
            "round vane", {sharedPath("data/faults/lab/vane_four_rests.csv"), "--out", path});
        VERIFY_NEAR(json["static_yield_pa"].toDouble(), 969, 0.5);
        VERIFY_NEAR(json["structuration_pa_s"].toDouble(), (3294.0 - 969) / 1800, 0.005);
        const Profile material = loadProfile(Profile::Kind::Material, path);
        QVERIFY(!profileBytes(material).contains("Lao"));
        QVERIFY(material.isAssumed("material.density"));
        QVERIFY(!material.isAssumed("material.structuration"));
    }

    void aVaneTestGivesOnlyWhatItShows()
    {
        const Rheology slow = rheologyIn("rpm;Torque [mN m]\n0,2;-100\n0,2;-516,02\n0,2;-400\n");
        VERIFY_NEAR(*slow.staticYield, 1000, 0.01);
        QVERIFY(!slow.flow);

        // A gap of 1 mm is all but a pair of plates, where stress = yield + viscosity x rate.
        QByteArray ramp = "speed (rad/s),torque (N m)\n";
        for (int step = 300; step > 0; --step) {
            const double stress = 200 + 10 * (0.01 * step * 500);
            ramp += QString("%1,%2\n").arg(0.01 * step).arg(stress * 2 * pi * 0.25 * 0.1).toUtf8();
        }
        const Rheology fast = rheologyIn(ramp, {999, 100, 1001});
        QVERIFY(!fast.staticYield && fast.notes.size() == 1);
        VERIFY_NEAR(fast.flow->dynamicYield, 200, 0.1);
        VERIFY_NEAR(fast.flow->viscosity, 10, 0.01);

        for (const auto& [text, cause] :
             {std::pair{"speed (rpm),torque\n1,2\n", "needs one of the units N m"},
              std::pair{"speed (rpm),torque (Nm)\n1,1\n1,2\n1,3\n", "still rises"},
              std::pair{"speed (rpm),torque (Nm)\n50,1\n30,2\n10,3\n", "does not fall"},
              std::pair{"speed (rpm),torque (Nm)\n0,0\n0,0\n0,0\n", "start from rest"}})
            VERIFY_CONTAINS(inputErrorOf([text = text] { rheologyIn(text); }), cause);
        VERIFY_CONTAINS(inputErrorOf([] { rheologyIn(generatedVaneTest(), {69, 69, 60}); }), "cup");
    }
};

CORBEL_TEST(RoundToolsTest)
#include "RoundToolsTest.moc"
