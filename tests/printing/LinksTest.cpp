#include "core/output/programs/Program.h"
#include "core/printing/links/KvpLink.h"
#include "core/printing/links/RsiLink.h"
#include "tests/printing/Gantry.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

using namespace corbel;
using namespace corbel::test;

namespace {

using Kind = Fault::Kind;

QByteArray hex(const char* digits)
{
    return QByteArray::fromHex(digits);
}

} // namespace

class LinksTest : public QObject {
    Q_OBJECT

    /// After a mishap: the permit goes, the gantry stands, and it stays so once all is well.
    template <typename Rig>
    void verifyFaulted(Rig& gantry, Kind kind, bool reachable)
    {
        gantry.run(0.5);
        QVERIFY(!gantry.nozzle.pumpPermitted());
        QCOMPARE(gantry.corbel().state(), PrintState::Faulted);
        QCOMPARE(faultKey(gantry.loop.status().fault->kind), faultKey(kind));
        QVERIFY(!reachable || !gantry.mock.moves());
        gantry.run(1);
        gantry.cable.condition.cut = gantry.cable.condition.mute = false;
        gantry.cable.condition.unplugged = false;
        gantry.run(5);
        QVERIFY(!gantry.mock.moves() && !gantry.nozzle.pumpPermitted());
        QCOMPARE(gantry.mock.abuses, 0);
    }

    /// A program that was lost is sent anew from the confirmed place, coming down from above.
    template <typename Rig>
    void verifyResumesFromAbove(Rig& gantry)
    {
        const double confirmed = gantry.loop.status().confirmed;
        gantry.corbel().resume();
        double highest = 0;
        for (const double end = gantry.now + 20; !gantry.mock.lays(); gantry.step()) {
            QVERIFY(gantry.now < end);
            highest = std::max(highest, gantry.mock.position.z);
        }
        VERIFY_NEAR(gantry.mock.position.x, 100 + 50 * confirmed, 3);
        QVERIFY(gantry.nozzle.pumpPermitted());
        VERIFY_NEAR(highest, 30 + 30, 0.01); // The clearance over the whole part.
        QCOMPARE(gantry.finish(), "");
        VERIFY_NEAR(gantry.loop.status().volume, 1215 * 450e-6, 0.02);
    }

private slots:
    void linksAreNamedAsPeopleTypeThem()
    {
        const LinkName rtu = parseNozzleLink(" Modbus-RTU:/dev/serial/by-path/pci-0:1.0?Baud=9600&"
                                             "parity=EVEN&unit=3&base=100&timeout=0,5 ");
        QCOMPARE(rtu.address, "/dev/serial/by-path/pci-0:1.0");
        QVERIFY(rtu.baud == 9600 && rtu.parity == LinkName::Parity::Even);
        QVERIFY(rtu.unit == 3 && rtu.base == 100 && rtu.timeout == 0.5);
        QCOMPARE(parseNozzleLink("modbus-tcp:localhost").where(), "localhost:502");
        QCOMPARE(parseMotionLink("kvp:[::1]:7001").address, "::1");
        QCOMPARE(parseMotionLink("marlin:COM3").baud, 115200);
        QCOMPARE(rtu.stopBits, 1);
        QCOMPARE(parseNozzleLink("modbus-rtu:a?stop=2").stopBits, 2);

        const auto error = [](const char* text) {
            return inputErrorOf([&] { parseNozzleLink(text); });
        };
        VERIFY_CONTAINS(error("kvp:localhost:7000"), "modbus-rtu:PORT, modbus-tcp:HOST:PORT");
        VERIFY_CONTAINS(error("modbus-rtu:"), "Write it as");
        VERIFY_CONTAINS(error("modbus-tcp:localhost:70000"), "1 to 65535");
        VERIFY_CONTAINS(error("modbus-rtu:a?buad=9600"), "no option \"buad\"");
        VERIFY_CONTAINS(error("modbus-rtu:a?parity=2"), "none, even, odd");
        VERIFY_CONTAINS(error("modbus-rtu:a?unit=0"), "1 to 247");
    }

    void modbusFramesAreThoseOfLibmodbus()
    {
        using namespace modbus;
        QCOMPARE(encode(Framing::Rtu, {0, 1, 16, hex("0000 0002 04 0028 0050")}),
                 hex("01 10 00 00 00 02 04 00 28 00 50 73 9B"));

        QByteArray bytes = hex("01 10 00 00 00 02 41");
        QVERIFY(!takeFrame(Framing::Rtu, Direction::Reply, bytes).frame);
        bytes += hex("C8 01 83 02 C0 F1 01 83 02 C0 F2");
        QCOMPARE(takeFrame(Framing::Rtu, Direction::Reply, bytes).frame->data, hex("0000 0002"));
        QCOMPARE(takeFrame(Framing::Rtu, Direction::Reply, bytes).frame->function, 0x83);
        QVERIFY(takeFrame(Framing::Rtu, Direction::Reply, bytes).garbled);
    }

    void kvpReadsEachServersReplies_data()
    {
        QTest::addColumn<int>("extra");
        QTest::addColumn<QByteArray>("failure");
        QTest::newRow("the length counts the tail") << 6 << hex("000100");
        QTest::newRow("it does not") << 3 << hex("000000");
    }

    void kvpReadsEachServersReplies()
    {
        QFETCH(int, extra);
        QFETCH(QByteArray, failure);
        Cable cable(1);
        KvpLink link(cable.corbelEnd(), parseMotionLink("kvp:localhost?hold=none"));
        QByteArray position = "{E6POS: E1 4.0, Y -30.0, X 1.2005E+03, Z 15.0, B 1.5E-12, S 2}";
        QList<QByteArray> requests;
        double now = 0;
        const auto run = [&] {
            for (const double end = now + 0.5; now < end; now += 0.01) {
                link.poll(now);
                const QByteArray request = cable.deviceEnd().receive();
                if (request.isEmpty())
                    continue;
                requests << request.mid(2);
                const QByteArray value = request.endsWith("$POS_ACT") ? position : "";
                const QByteArray reply = request.first(2) + '\0' + char(value.size() + extra) +
                                         hex("0000") + char(value.size()) + value +
                                         (value.isEmpty() ? failure : hex("000101"));
                cable.deviceEnd().send(reply.chopped(2));
                cable.deviceEnd().send(reply.last(2));
            }
        };
        link.hold();
        run();
        QVERIFY(link.reading().link.answers && !link.reading().link.fault);
        QCOMPARE(link.reading().position, (Vec3{1200.5, -30, 15}));
        QVERIFY(requests.contains(hex("00 0A 00 00 07 24 4F 56 5F 50 52 4F")));
        QVERIFY(
            std::ranges::none_of(requests, [](const QByteArray& sent) { return sent[2] != 0; }));
        QVERIFY(!link.reading().canHold);

        position = "{E6POS: X nan, Y 0, Z 0}";
        run();
        VERIFY_CONTAINS(link.reading().link.fault.value_or(Fault{}).message, "tool and a base");
    }

    void rsiAnswersAndGoesStale()
    {
        Cable cable(1);
        RsiLink link(cable.corbelEnd(), parseMotionLink("rsi:127.0.0.1"));
        const auto send = [&](const QByteArray& x, const QByteArray& cycle, double now) {
            cable.deviceEnd().send("<Rob Type=\"KUKA\"><RSol X=\"1\" Y=\"1\" Z=\"1\"/><RIst X=\"" +
                                   x + "\" Y=\"-30.0\" Z=\"15.0\"/><IPOC>" + cycle +
                                   "</IPOC></Rob>");
            link.poll(now);
        };
        link.poll(0);
        link.poll(100);
        QVERIFY(!link.reading().link.answers && !link.reading().link.fault);
        send("1200.5", "8123400000000", 100);
        QCOMPARE(cable.deviceEnd().receive(),
                 "<Sen Type=\"ImFree\"><IPOC>8123400000000</IPOC></Sen>");
        send("7", "8123399999996", 100.1);
        send("seven", "8123400000004", 100.2);
        QCOMPARE(link.reading().position, (Vec3{1200.5, -30, 15}));
        QVERIFY(link.reading().link.answers);
        link.poll(100.31);
        QCOMPARE(link.reading().link.fault.value_or(Fault{}).kind, Kind::StalePosition);
    }

    void noiseFromADeviceIsNeverAnAnswer()
    {
        const Plan plan = twoWalls(Dialect::GrblHal);
        std::mt19937 random(5);
        const auto feed = [&](Cable& cable, auto link) {
            for (double now = 0; now < 60; now += 0.01) {
                QByteArray noise(random() % 40, 0);
                std::ranges::generate(noise, [&] { return static_cast<char>(random()); });
                cable.deviceEnd().send(noise);
                link->poll(now);
                if constexpr (std::is_same_v<decltype(link), std::unique_ptr<NozzleLink>>) {
                    if (link->writeDue(now, true))
                        link->write(now, {});
                }
                QVERIFY(!link->reading().link.answers);
            }
            QVERIFY(link->reading().link.fault);
        };
        Cable cable(1);
        Channel& end = cable.corbelEnd();
        feed(cable, std::make_unique<NozzleLink>(end, parseNozzleLink("modbus-rtu:a")));
        feed(cable, std::make_unique<NozzleLink>(end, parseNozzleLink("modbus-tcp:localhost")));
        feed(cable, std::make_unique<KvpLink>(end, parseMotionLink("kvp:localhost")));
        feed(cable, std::make_unique<RsiLink>(end, parseMotionLink("rsi:localhost")));
        feed(cable, std::make_unique<GrblLink>(end, parseMotionLink("grbl:a"), plan.settings));
        feed(cable, std::make_unique<MarlinLink>(end, parseMotionLink("marlin:a"), plan.settings));
    }

    void grblGetsTheWholeProgram()
    {
        for (const Plan& plan : {*shortPlan("lab-gantry"), twoWalls(Dialect::GrblHal)}) {
            Grbl gantry(plan);
            QCOMPARE(gantry.finish(), "");
            QList<QByteArray> program;
            for (ProgramStream stream(plan); const auto line = stream.next();)
                program << QByteArray::fromStdString(line->text);
            QCOMPARE(program.takeLast(), "M2"); // It would reset the origin and the overrides.
            constexpr int arrival = 7;          // Lines, which depend on where the nozzle was.
            QCOMPARE(gantry.mock.executed.mid(arrival), program.mid(arrival));
            QCOMPARE(gantry.mock.abuses, 0);
            VERIFY_AT_MOST(gantry.unpumped, 2);
            VERIFY_NEAR(gantry.mock.position.x, plan.points().back().position.x, 0.001);
        }
    }

    void marlinLaysTheWholePlanThoughLinesAreGarbled()
    {
        const auto plan = shortPlan("lab-gantry", {"machine.dialect=marlin"});
        Marlin gantry(*plan);
        gantry.mock.garbleEvery = 17;
        QCOMPARE(gantry.finish(), "");
        QCOMPARE(gantry.mock.abuses, 0);
        VERIFY_AT_MOST(gantry.unpumped, 2);
        VERIFY_NEAR(gantry.mock.extruded / 1000, plan->totals.volume, 0.01 * plan->totals.volume);
        VERIFY_AT_MOST(gantry.now, plan->totals.time * 1.02 + 10);
    }

    void gantriesSitOutACuresWaits()
    {
        const auto verify = [](auto& gantry, const Plan& plan) {
            QVERIFY(std::ranges::max(waitsOf(plan)) > 5);
            QCOMPARE(gantry.finish(), "");
            VERIFY_AT_MOST(gantry.unpumped, 3);
            VERIFY_NEAR(gantry.now, plan.totals.time + 5, 5);
        };
        const auto forGrbl = waitingPlan({"lab-gantry"});
        Grbl grbl(*forGrbl);
        verify(grbl, *forGrbl);
        const auto forMarlin = waitingPlan({"lab-gantry", "machine.dialect=marlin"});
        Marlin marlin(*forMarlin);
        verify(marlin, *forMarlin);
    }

    void gantriesStandAtAStopUntilToldToContinue()
    {
        const auto verify = [](auto&& gantry) {
            for (const char* words :
                 {"Stop before layer 2: Place the conduit", "Stop before layer 3"}) {
                while (gantry.corbel().state() != PrintState::Paused) {
                    QVERIFY(gantry.now < 500 && gantry.corbel().state() != PrintState::Faulted);
                    gantry.step();
                }
                gantry.run(60);
                QCOMPARE(gantry.loop.status().instruction.value_or(""), words);
                QVERIFY(!gantry.mock.moves() && !gantry.nozzle.pumpPermitted());
                VERIFY_AT_MOST(distance(gantry.mock.position.xy(), {50, 60}), 0.01);
                gantry.corbel().resume();
            }
            QCOMPARE(gantry.finish(), "");
            QCOMPARE(gantry.mock.abuses, 0);
            VERIFY_AT_MOST(gantry.unpumped, 3);
        };
        const QStringList stops{"job.stops=2: Place the conduit; 3", "job.park=50 60"};
        verify(Grbl(*shortPlan("lab-gantry", stops)));
        verify(Marlin(*shortPlan("lab-gantry", stops + QStringList{"machine.dialect=marlin"})));
    }

    void gantriesPauseAndStop()
    {
        const auto exercise = [](auto&& gantry) {
            gantry.run(12);
            QVERIFY(gantry.mock.moves() && gantry.nozzle.pumpPermitted());
            gantry.corbel().pause();
            gantry.run(0.5);
            QVERIFY(!gantry.mock.moves() && !gantry.nozzle.pumpPermitted());
            gantry.run(30);
            gantry.corbel().resume();
            gantry.run(0.5);
            QVERIFY(gantry.mock.moves() && gantry.nozzle.pumpPermitted());
            gantry.corbel().stop();
            gantry.run(2);
            QVERIFY(!gantry.mock.moves() && !gantry.nozzle.pumpPermitted());
            gantry.corbel().print(0, false);
            QCOMPARE(gantry.finish(), "");
            QCOMPARE(gantry.mock.abuses, 0);
        };
        exercise(Grbl(twoWalls(Dialect::GrblHal)));
        exercise(Marlin(twoWalls(Dialect::Marlin)));
    }

    void grblOutlastsALostQuestionAndAnOldReport()
    {
        const Plan plan = twoWalls(Dialect::GrblHal);
        Grbl gantry(plan);
        gantry.run(12);
        gantry.mock.losesNextQuestion = true;
        gantry.run(1);
        QVERIFY(gantry.mock.moves());
        gantry.mock.owesIdleReport = true;
        gantry.corbel().stop();
        gantry.run(2);
        QVERIFY(!gantry.mock.moves());
        QCOMPARE(gantry.mock.abuses, 0);
    }

    void grblFaults_data()
    {
        QTest::addColumn<int>("kind");
        for (const Kind kind :
             {Kind::Disconnected, Kind::Silent, Kind::MachineAlarm, Kind::Refused})
            QTest::newRow(faultKey(kind)) << static_cast<int>(kind);
    }

    void grblFaults()
    {
        QFETCH(int, kind);
        const Plan plan = twoWalls(Dialect::GrblHal);
        Grbl gantry(plan);
        gantry.run(12);
        gantry.cable.condition.unplugged = Kind(kind) == Kind::Disconnected;
        gantry.cable.condition.mute = Kind(kind) == Kind::Silent;
        gantry.mock.refused = Kind(kind) == Kind::Refused ? "G1" : "";
        if (Kind(kind) == Kind::MachineAlarm)
            gantry.mock.restart();
        verifyFaulted(gantry, Kind(kind), Kind(kind) != Kind::Disconnected);
        gantry.mock.refused.clear();
        verifyResumesFromAbove(gantry);
    }

    void marlinFaults_data()
    {
        QTest::addColumn<int>("kind");
        for (const Kind kind : {Kind::Disconnected, Kind::Silent, Kind::BadChecksum, Kind::Refused})
            QTest::newRow(faultKey(kind)) << static_cast<int>(kind);
    }

    void marlinFaults()
    {
        QFETCH(int, kind);
        const Plan plan = twoWalls(Dialect::Marlin);
        Marlin gantry(plan);
        gantry.run(12);
        gantry.cable.condition.unplugged = Kind(kind) == Kind::Disconnected;
        gantry.cable.condition.mute = Kind(kind) == Kind::Silent;
        gantry.mock.refused = Kind(kind) == Kind::Refused ? "G1" : "";
        gantry.mock.garbleEvery = Kind(kind) == Kind::BadChecksum;
        verifyFaulted(gantry, Kind(kind), true);
        gantry.mock.refused.clear();
        gantry.mock.garbleEvery = 0;
        gantry.run(1);
        verifyResumesFromAbove(gantry);
    }

    void aGantrysAlarmBarsResuming()
    {
        const auto exercise = [this](auto&& gantry, auto raise, const char* quoted) {
            gantry.run(12);
            (gantry.mock.*raise)();
            verifyFaulted(gantry, Kind::MachineAlarm, true);
            gantry.corbel().resume();
            VERIFY_CONTAINS(gantry.finish(), quoted);
        };
        exercise(Grbl(twoWalls(Dialect::GrblHal)), &MockGrbl::raiseAlarm, "ALARM:1");
        exercise(Marlin(twoWalls(Dialect::Marlin)), &MockMarlin::kill, "Printer halted");
    }

    void aHoldAtTheGantrysOwnButtonStopsThePump()
    {
        const Plan plan = twoWalls(Dialect::GrblHal);
        Grbl gantry(plan);
        gantry.run(12);
        gantry.mock.pressHold();
        verifyFaulted(gantry, Kind::MachineAlarm, true);
        gantry.corbel().resume();
        QCOMPARE(gantry.finish(), "");
    }
};

CORBEL_TEST(LinksTest)
#include "LinksTest.moc"
