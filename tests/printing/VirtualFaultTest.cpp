#include "tests/printing/Mishaps.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

using namespace corbel;
using namespace corbel::test;

namespace {

using Kind = Fault::Kind;

} // namespace

class VirtualFaultTest : public QObject {
    Q_OBJECT

private slots:
    void aCuresWaitIsNoFaultUntilItOutstaysItsTime()
    {
        const auto plan = waitingPlan();
        const Route route(*plan);
        const auto waitsIn = [&](Cell& cell) {
            return [&] { return route.legAt(cell.robot.planTime()).kind == Leg::Kind::Pause; };
        };
        const double wait = waitsOf(*plan).at(1);
        QVERIFY(wait > 5);

        Cell cell(*plan);
        cell.corbel().print(0, false);
        QVERIFY(cell.runUntil(waitsIn(cell), 100));
        cell.run(3);
        QVERIFY(!cell.nozzle.pumpPermitted());
        VERIFY_CONTAINS(cell.loop.status().notice, "gain strength");
        VERIFY_NEAR(cell.loop.status().timeLeft, route.end() - cell.robot.planTime(), 1.5);
        QVERIFY2(cell.runUntil(PrintState::Finished), cell.why());
        VERIFY_NEAR(cell.loop.status().volume, plan->totals.volume, 0.01 * plan->totals.volume);

        Cell frozen(*plan);
        frozen.corbel().print(0, false);
        QVERIFY(frozen.runUntil(waitsIn(frozen), 100));
        frozen.robot.condition.frozen = true;
        QVERIFY(!frozen.runUntil([&] { return frozen.nozzle.pumpPermitted(); }, 1.25 * wait + 1));
        QCOMPARE(frozen.loop.status().fault.value_or(Fault()).kind, Kind::StalePosition);
    }

    void aPositionFrozenAnywhereIsAnsweredInTime()
    {
        Plan travelling = planThrough({{{0, 0, 15}, {30, 0, 15}}, {{30, 40, 15}, {0, 40, 15}}});
        travelling.settings.program.pumpStartLead = 1.5;
        for (const Plan& plan : {travelling, turningPlan()}) {
            // From the last 30 mm of the half second's way down, to just short of the last point.
            const double arrival = plan.operations.front().way.front().position.z - 15;
            const double first = 0.2 + 0.5 * (1 - 30 / arrival);
            const double leads =
                (plan.points().back().path + 1) * plan.settings.program.pumpStartLead;
            for (double time = first; time < plan.totals.time + leads; time += 0.02) {
                Cell cell(plan);
                cell.corbel().print(0, false);
                cell.run(time);
                QVERIFY2(!cell.loop.status().fault, cell.why());
                freezeUntilStale(cell);
                cell.run(deadline);
                QVERIFY2(!cell.nozzle.pumpPermitted() && cell.robot.condition.override == 0,
                         QByteArray::number(time) + " s: " + cell.why());
            }
        }
    }

    void eachFaultIsAnsweredInTime_data()
    {
        QTest::addColumn<int>("index");
        for (std::size_t i = 0; i < mishaps.size(); ++i)
            QTest::newRow(mishaps[i].name) << static_cast<int>(i);
    }

    void eachFaultIsAnsweredInTime()
    {
        QFETCH(int, index);
        const Mishap& mishap = mishaps.at(index);
        const Plan plan = longWall();
        Cell cell(plan);
        cell.corbel().print(0, false);
        cell.run(4);
        QVERIFY(cell.nozzle.pumpPermitted());

        mishap.strike(cell);
        cell.run(deadline);
        QVERIFY(!cell.nozzle.pumpPermitted());
        QVERIFY2(cell.corbel().state() == PrintState::Faulted, cell.why());
        QCOMPARE(faultKey(cell.loop.status().fault->kind), faultKey(mishap.kind));
        if (mishap.canHold)
            QCOMPARE(cell.robot.condition.override, 0);
        else
            VERIFY_CONTAINS(cell.loop.status().notice, "cannot hold");

        // While the cause lasts, Resume ends in a fault again; once it has gone, nothing happens.
        cell.corbel().resume();
        cell.run(3);
        QCOMPARE(cell.corbel().state(), PrintState::Faulted);
        mend(cell, Cell(plan));
        QVERIFY(!cell.runUntil([&] { return cell.nozzle.pumpPermitted(); }, 5));
        QCOMPARE(cell.corbel().state(), PrintState::Faulted);
        QCOMPARE(cell.robot.pace(), 0.0);
        cell.corbel().resume();
        QVERIFY2(cell.runUntil(PrintState::Finished), cell.why());
    }

    void aStuckPlateIsNamed()
    {
        const auto plan = samplePlan("leaning-wall");
        Cell cell(*plan);
        cell.corbel().print(0, false);
        cell.run(3);
        cell.nozzle.condition.stuckPlate = 0;
        const double stuckAt = cell.nozzle.insertions()[0];
        const auto strays = [&] {
            return std::abs(plannedInsertion(*plan, cell.robot.planTime(), 0) - stuckAt) > 0.7;
        };
        QVERIFY(cell.runUntil(strays, 60));
        cell.run(deadline);
        QVERIFY(!cell.nozzle.pumpPermitted());
        QCOMPARE(cell.robot.condition.override, 0);
        VERIFY_CONTAINS(cell.why(), "Plate 1 stands at");
    }

    void aLittleNoiseIsNoFault()
    {
        const Plan plan = longWall();
        Cell cell(plan);
        cell.corbel().print(0, false);
        for (int i = 0; i < 15; ++i) {
            cell.run(1.2);
            cell.nozzleCable.condition.garbled = 1;
            cell.run(0.025);
            cell.nozzleCable.condition.garbled = 0;
        }
        QVERIFY2(cell.runUntil(PrintState::Finished), cell.why());
    }

    void aComputerThatSleptDoesNotPumpOn()
    {
        const Plan plan = longWall();
        Cell cell(plan);
        cell.corbel().print(0, false);
        cell.run(4);
        cell.loop.step(cell.now() + 0.6);
        QCOMPARE(cell.loop.status().fault.value_or(Fault{}).kind, Kind::Overrun);
        QVERIFY(!cell.corbel().pumpPermitted());
    }

    void aThousandRandomFaultsNeverLeaveThePumpPermitted()
    {
        const auto plan = shortPlan();
        const Route route(*plan);
        int struckWhilePumping = 0;
        for (unsigned seed = 0; seed < 1000; ++seed) {
            std::mt19937 random(seed);
            const auto upTo = [&](double most) { return most * (random() % 1000) / 1000; };
            Cell cell(*plan, seed);
            cell.robot.condition.override = 30 + static_cast<int>(upTo(90));
            cell.corbel().setFlowTrim(0.9 + upTo(0.2));
            cell.corbel().print(upTo(route.end() - 20), false);
            cell.run(upTo(6));
            if (seed % 4 == 0) {
                cell.corbel().pause();
                cell.run(upTo(0.5));
                cell.corbel().resume();
                cell.run(upTo(1));
            }
            const PrintStatus before = cell.loop.status();
            const QByteArray run = "seed " + QByteArray::number(seed) + ": ";
            QVERIFY2(!before.fault, run + cell.why());

            const Mishap& first = mishaps.at(random() % mishaps.size());
            first.strike(cell);
            const bool pumping = before.state == PrintState::Printing && before.pumpPermitted;
            struckWhilePumping += pumping;
            cell.run(deadline);
            QVERIFY2(!pumping || !cell.nozzle.pumpPermitted(),
                     run + first.name + ", " + cell.why());
            mishaps.at(random() % mishaps.size()).strike(cell);
            cell.run(6);
            QVERIFY2(!cell.nozzle.pumpPermitted(), run + first.name + ", " + cell.why());

            // Once all is mended, a fault must stay, and the loop must still take orders.
            const bool faulted = cell.corbel().state() == PrintState::Faulted;
            QVERIFY2(faulted || !pumping, run + first.name + ", " + cell.why());
            mend(cell, Cell(*plan));
            const bool restarts = cell.runUntil([&] { return cell.nozzle.pumpPermitted(); }, 4);
            QVERIFY2(!faulted || !restarts, run + cell.why());
            cell.corbel().close();
            cell.run(0.5);
            QVERIFY2(cell.loop.closed() && !cell.nozzle.pumpPermitted(), run + cell.why());
        }
        QVERIFY(struckWhilePumping > 500);
    }
};

CORBEL_TEST(VirtualFaultTest)
#include "VirtualFaultTest.moc"
