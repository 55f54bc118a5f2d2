#include "tests/printing/Gantry.h"
#include "tests/support/Testing.h"

using namespace corbel;
using namespace corbel::test;

namespace {

using Wish = HandRequest::Kind;

double pumpedBy(const MockGantry& mock, const Plan& plan)
{
    return mock.extruded / 1000 + mock.spun / 1000 * plan.settings.program.pumpFullRate / 60;
}

/// Gives its failure.
QString perform(auto& gantry, const HandRequest& request)
{
    gantry.corbel().byHand(request);
    gantry.step();
    while (gantry.loop.status().hand.doing && gantry.now < 1000)
        gantry.step();
    return gantry.loop.status().hand.doing ? "It does not end." : gantry.loop.status().hand.failure;
}

void hold(auto& gantry, const HandRequest& request, double time)
{
    for (const double end = gantry.now + time; gantry.now < end; gantry.run(0.1))
        gantry.corbel().byHand(request);
}

void onBoth(const auto& trial)
{
    const Plan forGrbl = twoWalls(Dialect::GrblHal);
    Grbl grbl(forGrbl, false);
    grbl.run(2);
    trial(grbl, forGrbl);
    const Plan forMarlin = twoWalls(Dialect::Marlin);
    Marlin marlin(forMarlin, false);
    marlin.run(2);
    trial(marlin, forMarlin);
}

} // namespace

class HandWorkTest : public QObject {
    Q_OBJECT

private slots:
    void stepsAddUpAndEndAtTheBed()
    {
        onBoth([](auto& gantry, const Plan&) {
            gantry.corbel().byHand({Wish::Step, {100, 0, 0}});
            gantry.run(0.3);
            QCOMPARE(perform(gantry, {Wish::Step, {100, 0, 0}}), "");
            VERIFY_AT_MOST(distance(gantry.mock.position, Vec3{250, 50, 200}), 0.01);
            QCOMPARE(perform(gantry, {Wish::Step, {0, -100, 0}}), "");
            VERIFY_NEAR(gantry.mock.position.y, 0, 0.01);
            VERIFY_CONTAINS(perform(gantry, {Wish::Step, {0, -1, 0}}), "limit");
            QCOMPARE(perform(gantry, {.kind = Wish::Step, .way = {0, -10, 0}, .beyondBed = true}),
                     "");
            QCOMPARE(perform(gantry, {.kind = Wish::Origin, .text = "XY"}), "");
            QVERIFY(gantry.mock.executed.back().endsWith("X0 Y0") ||
                    gantry.mock.executed.contains("G92 X0 Y0"));
        });
    }

    void whatIsHeldEndsWhenItIsNoLongerAskedFor()
    {
        onBoth([](auto& gantry, const Plan& plan) {
            hold(gantry, {Wish::Jog, {100, 0, 0}}, 3);
            gantry.run(3);
            VERIFY_NEAR(gantry.mock.position.x, 50 + 320, 45);

            hold(gantry, {Wish::HoldPump}, 3);
            QVERIFY(gantry.nozzle.pumpPermitted());
            gantry.run(1.5);
            QVERIFY(!gantry.nozzle.pumpPermitted());
            const double litres = pumpedBy(gantry.mock, plan);
            VERIFY_NEAR(litres / (plan.nozzle->pump->steadyFlow() / 1e6), 3.5, 0.5);
            VERIFY_NEAR(gantry.loop.status().pumped / litres, 1, 0.03);
        });
    }

    void aStatedVolumeIsPumpedUnderThePermit()
    {
        onBoth([](auto& gantry, const Plan& plan) {
            gantry.corbel().byHand({.kind = Wish::Pump, .litres = 0.3});
            double unpermitted = 0;
            for (int step = 0; step < 10'000; ++step) {
                const double before = pumpedBy(gantry.mock, plan);
                gantry.step();
                unpermitted +=
                    gantry.nozzle.pumpPermitted() ? 0 : pumpedBy(gantry.mock, plan) - before;
            }
            VERIFY_NEAR(pumpedBy(gantry.mock, plan), 0.3, 0.006);
            VERIFY_AT_MOST(unpermitted, 0.001);
            QVERIFY(!gantry.nozzle.pumpPermitted());
        });
    }

    void thePumpEndsByItselfIfTheCableIsPulled()
    {
        onBoth([](auto& gantry, const Plan& plan) {
            gantry.corbel().byHand({.kind = Wish::Pump, .litres = 50});
            gantry.run(2.1);
            gantry.cable.condition.cut = true;
            gantry.run(0.6);
            const double pumped = pumpedBy(gantry.mock, plan);
            QVERIFY(pumped > 0);
            gantry.run(10);
            QCOMPARE(pumpedBy(gantry.mock, plan), pumped);
            QVERIFY(!gantry.nozzle.pumpPermitted());
            VERIFY_CONTAINS(gantry.loop.status().hand.failure, "does not answer");
        });
    }

    void aTypedLineCannotStartThePumpOrDisturbAPrint()
    {
        onBoth([](auto& gantry, const Plan&) {
            for (const char* line :
                 {"M3 S500", "m 04", "G1 X5 E20", "g1e5", "M64 P1", "M(x)3", "M[1+2]"})
                VERIFY_CONTAINS(perform(gantry, {.kind = Wish::Type, .text = line}), "pump");
            VERIFY_CONTAINS(perform(gantry, {.kind = Wish::Type, .text = "G4 P0\nM3"}), "one line");
            QCOMPARE(perform(gantry, {.kind = Wish::Type, .text = "M302 P1 (pre-heat)"}), "");
            QVERIFY(gantry.loop.status().console->lines.contains("> M302 P1 (pre-heat)"));
            gantry.corbel().print(0, false);
            gantry.run(8);
            gantry.corbel().byHand({.kind = Wish::Type, .text = "G4 P0.123"});
            QCOMPARE(gantry.finish(), "");
            QVERIFY(!gantry.mock.executed.contains("G4 P0.123"));
        });
    }

    void aRefusedRiseIsFollowedByNoCrossing()
    {
        const Plan plan = twoWalls(Dialect::GrblHal);
        Grbl gantry(plan, false);
        gantry.mock.position.z = 5;
        gantry.mock.refused = "X50.000";
        VERIFY_CONTAINS(perform(gantry, {Wish::ToPurge}), "soft limits");
        gantry.run(3);
        QCOMPARE(gantry.mock.position.x, 50);
    }

    void anAlarmIsUnlocked()
    {
        const Plan plan = twoWalls(Dialect::GrblHal);
        Grbl gantry(plan, false);
        gantry.run(2);
        gantry.mock.raiseAlarm();
        gantry.run(1);
        VERIFY_CONTAINS(perform(gantry, {Wish::Step, {1, 0, 0}}), "limit switch");
        QCOMPARE(perform(gantry, {Wish::Unlock}), "");
        gantry.run(2);
        gantry.corbel().print(0, false);
        QCOMPARE(gantry.finish(), "");
    }

    void aJogIsNoHomingForMarlin()
    {
        const Plan plan = twoWalls(Dialect::Marlin);
        Marlin gantry(plan, false);
        gantry.run(1);
        gantry.mock.restart();
        gantry.run(1);
        const auto isLost = [&] {
            gantry.run(2);
            return std::ranges::count(*gantry.loop.status().mismatches, "position_lost",
                                      &Warning::code) > 0;
        };
        QCOMPARE(perform(gantry, {Wish::Step, {10, 0, 0}}), "");
        QVERIFY(isLost());
        QCOMPARE(perform(gantry, {Wish::Home}), "");
        QVERIFY(!isLost());
    }

    void speedAndHeightChangeWithinTwoSeconds()
    {
        onBoth([](auto& gantry, const Plan& plan) {
            gantry.corbel().print(0, false);
            while (gantry.loop.status().confirmed < 2 && gantry.now < 60)
                gantry.step();
            gantry.corbel().setSpeedFactor(0.8);
            gantry.corbel().setHeightOffset(0.5);
            gantry.run(2);
            const Vec3 before = gantry.mock.position;
            const double pumped = pumpedBy(gantry.mock, plan);
            VERIFY_NEAR(before.z, 15.5, 0.01);
            gantry.run(4);
            const double way = gantry.mock.position.x - before.x;
            VERIFY_NEAR(way / 4, 0.8 * 50, 1.5);
            VERIFY_NEAR((pumpedBy(gantry.mock, plan) - pumped) * 1e6 / way /
                            plan.points().front().size().area(),
                        1, 0.02);
            for (int step = 0; step < 30; ++step) {
                gantry.corbel().setHeightOffset(0.5 * step);
                gantry.run(0.2);
            }
            QCOMPARE(gantry.finish(), "");
        });
    }

    void aParkedPrintPurgesAndReturnsFurtherBack()
    {
        onBoth([](auto& gantry, const Plan&) {
            gantry.corbel().print(0, false);
            while (gantry.mock.position.x < 500 && gantry.now < 60)
                gantry.step();
            gantry.corbel().park();
            QCOMPARE(perform(gantry, {}), "");
            QVERIFY(gantry.loop.status().hand.atPurge && gantry.mock.position.z >= 115);
            QCOMPARE(perform(gantry, {.kind = Wish::Pump, .litres = 0.1}), "");
            gantry.corbel().jump({Jump::Kind::BackUp, 200});
            while (gantry.mock.position.z > 15.01 && gantry.now < 200)
                gantry.step();
            VERIFY_NEAR(gantry.mock.position.x, 300, 15);
            QCOMPARE(gantry.finish(), "");
            QCOMPARE(gantry.mock.abuses, 0);
        });
    }
};

CORBEL_TEST(HandWorkTest)

#include "HandWorkTest.moc"
