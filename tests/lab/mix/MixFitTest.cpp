#include "core/lab/mix/MixFit.h"

#include "core/foundation/base/Files.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/tables/Table.h"
#include "core/lab/mix/MixReport.h"
#include "core/plan/stability/Stability.h"
#include "core/process/material/Mortar.h"
#include "tests/plan/stability/TestWalls.h"
#include "tests/support/Testing.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <random>

using namespace corbel;
using namespace corbel::test;
using std::numbers::pi;
using std::numbers::sqrt3;

namespace {

MixFit fitOf(const QStringList& texts, const Apparatus& apparatus = {},
             std::optional<Growth::Law> law = {})
{
    std::vector<Table> tables;
    for (const QString& text : texts)
        tables.emplace_back(text.toUtf8(), QString("test%1.csv").arg(tables.size() + 1));
    Task task;
    return fitMix(readMixTests(tables, apparatus, 2000), defaultSettings().material, law, task);
}

Settings savedSettings(const MixFit& fit)
{
    Profile material = defaultProfile(Profile::Kind::Material);
    fit.storeIn(material);
    Settings settings = defaultSettings();
    profileFrom(Profile::Kind::Material, profileBytes(material)).applyTo(settings);
    return settings;
}

/// Even, with a standard deviation of `share`.
struct Noise {
    double share = 0;
    std::mt19937 random;

    double operator()(double value)
    {
        return value * (1 + share * sqrt3 *
                                (2.0 * static_cast<double>(random()) / std::mt19937::max() - 1));
    }
};

/// Five readings at each of eight ages in 105 minutes. `reading` takes an age in s.
QString tableOf(const QString& header, const std::function<double(double)>& reading, Noise noise)
{
    QString text = header + u'\n';
    for (int k = 0; k < 40; ++k) {
        const int minutes = k / 5 * 15;
        text += QString("%1,%2\n").arg(minutes).arg(noise(reading(60.0 * minutes)));
    }
    return text;
}

double knownStrength(double age)
{
    return 1200 + 0.8 * age;
}

QJsonObject answerOf(const CommandResult& run)
{
    return QJsonDocument::fromJson(run.out.toUtf8()).object();
}

} // namespace

class MixFitTest : public QObject {
    Q_OBJECT

private slots:
    // Each reading is worked out here from the balance of forces, forwards.
    void aTestGivesItsLawBack_data()
    {
        QTest::addColumn<QString>("header");
        QTest::addColumn<double>("perPascal");
        const auto add = [](const char* header, double reading) {
            QTest::newRow(QByteArray(header).simplified()) << header << reading;
        };
        add("age (min),static yield stress (kPa)", 1e-3);
        add("Age_min,compressive_strength_Pa", sqrt3);
        add("Vane diameter: 40 mm\nVane height: 6 cm\nrest time [min],peak torque [mNm]",
            1000 * (pi * 0.04 * 0.06) * 0.02);
        add("# nozzle diameter = 25 mm\nage (min),slug mass (g)",
            1000 * sqrt3 * pi * 0.0125 * 0.0125 / 9.81);
        add("Tip diameter,20 mm\nage (min),force_N", 3 * pi * 0.01 * 0.01);
        add("Tip diameter: 60 mm\nTip height: 40 mm\nage (min),force (N)", pi * 0.03 * 0.05);
    }

    void aTestGivesItsLawBack()
    {
        QFETCH(QString, header);
        QFETCH(double, perPascal);
        for (unsigned seed = 0; seed < 20; ++seed) {
            const MixFit fit =
                fitOf({tableOf(header, [&](double age) { return perPascal * knownStrength(age); },
                               {0.04, std::mt19937(seed)})});
            const MaterialSettings saved = savedSettings(fit).material;
            VERIFY_NEAR(saved.staticYield, 1200, 60);
            VERIFY_NEAR(Mortar(saved).yieldStress.at(6000), knownStrength(6000),
                        0.05 * knownStrength(6000));
            VERIFY_NEAR(saved.scatter, 4, 1.2);
            if (fit.strength.fit.growth.law == Growth::Law::Linear)
                VERIFY_NEAR(saved.structuration, 0.8, 0.04);
        }
    }

    void aCurvedLawIsFoundAndALineIsLeftStraight()
    {
        const auto cubic = [](double age) { return 83000 * std::pow(1 + 0.0004 * age, 3); };
        const auto perrot = [](double age) { return 40000 + 30 * 2000 * std::expm1(age / 2000); };
        int straight = 0;
        for (unsigned seed = 0; seed < 40; ++seed) {
            const Noise noise{0.03, std::mt19937(seed)};
            for (const std::function<double(double)>& law :
                 {std::function(cubic), std::function(perrot)}) {
                const Mortar mortar(
                    savedSettings(fitOf({tableOf("age (min),modulus (Pa)", law, noise)})).material);
                for (const double age : {0, 600, 1800, 3600, 6300})
                    VERIFY_NEAR(mortar.stiffness.at(age) / law(age), 1, 0.05);
                VERIFY_AT_MOST(mortar.stiffness.at(20000), law(20000) / 2); // It goes straight on.
            }
            straight += fitOf({tableOf("age (min),yield stress (Pa)", knownStrength, noise)})
                            .strength.fit.growth.law == Growth::Law::Linear;
        }
        QVERIFY(straight >= 38);
    }

    void aTableIsReadAsLabsWriteIt_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("fresh");
        const auto add = [](const char* text, double fresh) {
            QTest::newRow(QByteArray(text).simplified()) << text << fresh;
        };
        const double vane = 0.1 / (pi * 0.025 * 0.05 * 0.0125);
        add("Vane: 25 x 50 mm\nage (s),peak torque (mNm)\n0,100\n0,100", vane);
        add("torque (N·cm),diameter (mm),height (mm)\n10,25,50", vane);
        add("Yield stress 1 (Pa),Yield stress 2 (Pa),Yield stress mean (Pa)\n900,1300,5", 1100);
        add("Yield stress SD (Pa),Yield stress mean (Pa)\n150,1500", 1500);
        add("number of slugs,total mass (kg),nozzle diameter (mm)\n25,2.5,25",
            0.981 / (sqrt3 * pi * 0.0125 * 0.0125));
        add("Specimen diameter: 70 mm\nage (s),peak load (N)\n0,23\n0,23",
            23 / (sqrt3 * pi * 0.035 * 0.035));
        add("force (N),cone diameter (mm),cone height (mm)\n5,60,40", 5 / (pi * 0.03 * 0.05));
    }

    void aTableIsReadAsLabsWriteIt()
    {
        QFETCH(QString, text);
        QFETCH(double, fresh);
        VERIFY_NEAR(fitOf({text}).strength.fit.growth.fresh, fresh, 1e-6);
    }

    void whatIsLeftOutOrTakenForGrantedIsTold()
    {
        const QString notes = fitOf({"age (min),torque (N m),blades\n0,0.5,4"}).notes.join(u' ');
        VERIFY_CONTAINS(notes, "69 × 69");
        VERIFY_CONTAINS(notes, "25% lower");
        VERIFY_CONTAINS(notes, "not used: \"blades\"");
        const MixFit walls = fitOf({"shape,length,bead width,layer height,layer time (s),fell at "
                                    "(cm)\nstraight,1000,60,5,9,10.5\nsquare,690,55,10,88,"});
        QCOMPARE(walls.tests.at(0).walls.size(), 1U);
        QCOMPARE(walls.tests.at(0).walls.at(0).fellAt, 21);
    }

    void lateReadingsLeaveTheFreshValueAssumed()
    {
        const Settings saved =
            savedSettings(fitOf({"age (min),yield stress (kPa)\n30,2\n60,6\n90,10"}));
        QVERIFY(assumedKeys(saved).contains("material.static_yield"));
        VERIFY_NEAR(Mortar(saved.material).yieldStress.at(3600), 6000, 1);
    }

    void aTableGoesThroughTheMeans()
    {
        const MixFit fit = fitOf({"age (min),yield stress (Pa)\n0,900\n,1100\n10,1000\n20,5000"},
                                 {}, Growth::Law::Table);
        const Mortar mortar(savedSettings(fit).material);
        VERIFY_NEAR(mortar.yieldStress.at(300), 1000, 2);
        VERIFY_NEAR(mortar.yieldStress.at(900), 3000, 2);
    }

    void slumpsAndSpreadsFollowTheirLimits()
    {
        // A puddle whose slope just shears its foot: p g h dh/dr = -yield.
        const auto litresOf = [](double yield, double radius) {
            double volume = 0;
            for (int k = 0; k < 1000; ++k) {
                const double r = radius * (k + 0.5) / 1000;
                volume += 2 * pi * r * std::sqrt(2 * yield * (radius - r) / (2000 * 9.81)) *
                          radius / 1000;
            }
            return 1000 * volume;
        };
        const MixFit puddle = fitOf({"spread (cm)\n30"}, {{"cone-volume", litresOf(10, 0.15)}});
        VERIFY_NEAR(puddle.strength.fit.growth.fresh, 10, 0.02);
        QVERIFY(puddle.strength.showsFresh && !puddle.strength.showsRate);

        const MixFit heap = fitOf({"age (min),slump (mm),spread (mm),density "
                                   "(kg/m3)\n0,150,260,2100\n10,120,240,\n60,5,200,"},
                                  {{"cone-height", 300}, {"cone-volume", 5.5}});
        QCOMPARE(heap.strength.points().size(), 2U);
        VERIFY_NEAR(heap.strength.fit.growth.fresh, 2100 * 9.81 * 0.15 / sqrt3, 1);
        VERIFY_CONTAINS(heap.notes.join(u' '), "under a tenth of the cone");
    }

    void compressionCurvesGiveStrengthAndStiffness_data()
    {
        QTest::addColumn<bool>("asForces");
        QTest::newRow("stresses") << false;
        QTest::newRow("forces") << true;
    }

    void compressionCurvesGiveStrengthAndStiffness()
    {
        QFETCH(bool, asForces);
        Noise noise{0.02, std::mt19937(1)};
        QString text = asForces ? "Specimen diameter: 70 mm\nSpecimen height: 140 mm\nage "
                                  "(min),displacement (mm),load (N)\n"
                                : "age (min),strain (%),stress (kPa)\n";
        for (const int minutes : {0, 0, 15, 15, 30, 60, 90}) {
            for (int step = 0; step <= 300; ++step) {
                const double strain = step / 1000.0;
                const double seated = std::max(strain - 0.008, 0.0);
                const double stress =
                    noise(std::min((78.1 + 1.2 * minutes) * seated, 5.984 + 0.147 * minutes));
                const double force = 1000 * stress * pi * 0.035 * 0.035 / (1 - strain);
                text += QString("%1,%2,%3\n")
                            .arg(minutes)
                            .arg(asForces ? -140 * strain : 100 * strain)
                            .arg(asForces ? -force : stress);
            }
        }
        const MixFit fit = fitOf({text});
        QCOMPARE(fit.strength.points().size(), 7U);
        const MaterialSettings saved = savedSettings(fit).material;
        VERIFY_NEAR(saved.staticYield * sqrt3 / 5984, 1, 0.05);
        VERIFY_NEAR(saved.structuration * sqrt3 * 60 / 147, 1, 0.05);
        VERIFY_NEAR(saved.modulus / 78100, 1, 0.05);
        VERIFY_NEAR(saved.stiffening / 20, 1, 0.05);
    }

    void curvesMayStandSideBySideAndOneCutShortGivesNoStrength()
    {
        QString text = "strain,0 min (kPa),30 min (kPa)\n";
        for (int step = 0; step <= 20; ++step)
            text +=
                QString("%1,%2,%3\n").arg(step / 200.0).arg(std::min(step / 2.0, 5.0)).arg(step);
        const MixFit fit = fitOf({text});
        VERIFY_NEAR(fit.stiffness.fit.growth.at(1800), 200000, 1);
        QCOMPARE(fit.strength.points().size(), 1U);
        VERIFY_CONTAINS(fit.notes.join(u' '), "ends before the specimen yields");
    }

    void aFlowCurveCountsOnItsWayDown()
    {
        const MixFit fit = fitOf(
            {"shear rate (1/s);shear stress (Pa)\n1;900\n10;950\n20;700\n15;600\n10;500\n5;400"});
        VERIFY_NEAR(savedSettings(fit).material.dynamicYield, 300, 1e-6);
        VERIFY_NEAR(savedSettings(fit).material.viscosity, 20, 1e-6);
        QVERIFY(!fit.strength.showsFresh);
    }

    void aMixFittedToAWallLetsItFallThere_data()
    {
        QTest::addColumn<QString>("row");
        QTest::addColumn<Mesh>("wall");
        QTest::addColumn<double>("length");
        QTest::newRow("buckled") << "straight,1000,30,buckled" << straightWall(1000, 400) << 1000.0;
        QTest::newRow("crushed") << "cylinder,400,30,plastic collapse" << tube(200, 400)
                                 << 400 * pi;
        QTest::newRow("not seen") << "square,300,30," << boxWall(300, 300, 400) << 1200.0;
    }

    void aMixFittedToAWallLetsItFallThere()
    {
        QFETCH(QString, row);
        QFETCH(Mesh, wall);
        QFETCH(double, length);
        const MixFit fit = fitOf({"bead width (mm),layer height (mm),layer time (s),shape,length "
                                  "(mm),fell at layer,mode\n40,10,20," +
                                  row});
        QVERIFY(!fit.strength.showsRate && !fit.stiffness.showsRate);
        const MaterialSettings mix = savedSettings(fit).material;
        const auto plan = planOf(
            wall, plainBead(40, 10, length / 20) +
                      QStringList{QString("material.static_yield=%1").arg(mix.staticYield),
                                  QString("material.structuration=%1").arg(mix.structuration),
                                  QString("material.modulus=%1").arg(mix.modulus),
                                  QString("material.stiffening=%1").arg(mix.stiffening)});
        VERIFY_NEAR(plan->stability->firstFailing.value() + 1, 30, 1);
    }

    // Suiker's closed form, with x = 0.1 and x = 2, for E = 78.1 kPa and a unit height of 88.1 mm.
    void aShortAndALongWallGiveTheStiffening()
    {
        const double rate = 50;
        const auto row = [&](double x, double c) {
            const double layer = c * 88.1 / 29.5;
            return QString("straight,1000,43.5,%1,%2,30,buckling,2020\n")
                .arg(layer)
                .arg(x * 78100 * layer / (88.1 * rate));
        };
        const MixFit fit = fitOf({"shape,length (mm),bead width (mm),layer height (mm),layer time "
                                  "(s),fell at,mode,density (kg/m3)\n" +
                                      row(0.1, 2.089) + row(2, 3.722),
                                  "age (min),yield stress (kPa)\n0,500"});
        VERIFY_NEAR(fit.stiffness.fit.growth.fresh / 78100, 1, 0.05);
        VERIFY_NEAR(fit.stiffness.fit.growth.rate / rate, 1, 0.05);
    }

    // The wall is 1.99 of Greenhill's unit heights high, and so shows a modulus of 78.1 kPa.
    void aWallThatFellOverrulesTestsThatLetItStand()
    {
        const MixFit fit = fitOf(
            {QString("shape,length (mm),bead width (mm),layer height (mm),layer time (s),fell "
                     "at,mode,density (kg/m3)\nstraight,1000,43.5,%1,1,30,buckling,2020")
                 .arg(1.99 * 88.1 / 29.5),
             "age (min),yield stress (kPa),modulus (kPa)\n0,500,300\n30,510,301"});
        VERIFY_NEAR(savedSettings(fit).material.modulus / 78100, 1, 0.05);
        VERIFY_CONTAINS(fit.notes.front(), "would have stood");
    }

    void whatCannotBeReadRightIsRefused()
    {
        const auto errorOf = [](const QString& text) {
            return inputErrorOf([&] { savedSettings(fitOf({text})); });
        };
        VERIFY_CONTAINS(errorOf("age (min),colour\n0,3"), "none of the columns \"colour\"");
        VERIFY_CONTAINS(errorOf("age,yield stress (Pa)\n0,3"), "needs one of the units");
        VERIFY_CONTAINS(errorOf("age (s),yield stress\n0,3"), "needs one of the units");
        VERIFY_CONTAINS(errorOf("age (s),yield stress (Pa)\n0,-3"), "line 2");
        VERIFY_CONTAINS(errorOf("age (s);yield stress (Pa)\n0;950\n900;1.500"), "line 3");
        VERIFY_CONTAINS(errorOf("count,slug mass (g),nozzle diameter\n25,3250,25"), "total mass");
        VERIFY_CONTAINS(errorOf("force (N),tip diameter,cone angle\n5,20,30"), "tip height");
        VERIFY_CONTAINS(errorOf("Flow table, 15 jolts\nage (s),spread (mm)\n0,180"), "after jolts");
        VERIFY_CONTAINS(errorOf("age (s),slug mass (g)\n0,30"), "--nozzle-diameter");
        VERIFY_CONTAINS(errorOf("strain (%),stress (kPa)\n0,0\n1,1"), "has no age");
        VERIFY_CONTAINS(errorOf("age (s),strain,stress (kPa)\n0,0,0\n0,5,1"), "per cent");
        VERIFY_CONTAINS(errorOf("age (s),yield stress (MPa)\n0,30"), "material.static_yield");
    }

    void theCommandSavesAMixInWhichEachValueNamesItsTest()
    {
        const QString vane = scratchPath("peaks.csv");
        const QString out = scratchPath("ours.json");
        writeFile(vane, tableOf("age (min),yield stress (Pa)", knownStrength, {0, {}}).toUtf8());
        const QJsonObject json = answerOf(runCorbel({"mix", "fit", vane, "--out", out, "--json"}));
        VERIFY_NEAR(json["static_yield_pa"].toDouble(), 1200, 0.1);
        VERIFY_NEAR(json["structuration_pa_s"].toDouble(), 0.8, 1e-4);
        QVERIFY(json["modulus_pa"].isNull() && json["stiffening_pa_s"].isNull());
        const Profile saved = loadProfile(Profile::Kind::Material, out);
        QCOMPARE(saved.name, "ours");
        VERIFY_CONTAINS(saved.sources.value("material.structuration"), "peaks.csv");
        QVERIFY(saved.isAssumed("material.modulus") && saved.isAssumed("material.density"));

        const QString list = runCorbel({"mix", "check", "--material", out}).out;
        VERIFY_CONTAINS(list, "[x] Structuration");
        VERIFY_CONTAINS(list, "[ ] Stiffening");
        QCOMPARE(runCorbel({"mix", "fit", vane, "--out", vane}).status, 2);
    }

    void aVaneLogWithFourRestsGivesTheFreshStrength()
    {
        SKIP_WITHOUT_SHARED();
        const QJsonObject json = answerOf(
            runCorbel({"mix", "fit", sharedPath("data/faults/lab/vane_four_rests.csv"), "--json"}));
        VERIFY_NEAR(json["static_yield_pa"].toDouble(), 969, 20);
        VERIFY_NEAR(json["structuration_pa_s"].toDouble(), 1.3, 0.05);
    }

    void theShippedMixesAreThePublishedOnes()
    {
        const auto mortarOf = [](const char* name) {
            Settings settings;
            loadProfile(Profile::Kind::Material, name).applyTo(settings);
            return Mortar(settings.material);
        };
        VERIFY_NEAR(mortarOf("suiker-mortar").compressiveStrength(600), 2835 + 3288.6, 1);
        VERIFY_NEAR(mortarOf("suiker-mortar").stiffness.at(600), 48564 + 26078.9, 1);
        VERIFY_NEAR(mortarOf("accelerated-mix").compressiveStrength(600), 5505 * std::pow(1.2, 3),
                    1);
        VERIFY_NEAR(mortarOf("accelerated-mix").stiffness.at(600), 83000 * std::pow(1.24, 3), 1);
    }
};

CORBEL_TEST(MixFitTest)

#include "MixFitTest.moc"
