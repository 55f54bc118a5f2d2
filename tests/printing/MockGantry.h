#pragma once

#include "core/foundation/base/Vector.h"
#include "core/printing/protocol/Channel.h"

#include <QList>
#include <QMap>

#include <deque>
#include <map>

namespace corbel::test {

/// Three axes and a rotary one behind a planner, at constant speed. The firmwares on it follow
/// their projects' guides and sources, and share no code with the links under test.
class MockGantry {
public:
    MockGantry(Channel& channel, std::size_t plannerSize)
        : m_channel(channel), m_plannerSize(plannerSize)
    {
    }
    virtual ~MockGantry() = default;

    void advance(double now);
    bool moves() const { return !m_moves.empty() && !m_held; }
    bool lays() const
    {
        return moves() && (m_moves.front().spindle > 0 || m_moves.front().extrusion > 0);
    }

    Vec3 position{50, 50, 200}; ///< From the part's origin.
    double yaw = 0;
    double override = 1;        ///< Of the feed.
    QList<QByteArray> executed; ///< Every line of the program.
    QByteArray refused;         ///< Lines that start so are errors.
    double extruded = 0;        ///< The sum of E.
    double spun = 0;            ///< The spindle's S, summed over time.
    int abuses = 0; ///< What would have harmed a real one: an overflow, or a reset in motion.

protected:
    /// Whether the line is done with, and so has earned its "ok".
    bool execute(const QByteArray& line);
    virtual void listen() = 0;
    virtual double spindle() const { return 0; }
    virtual double dwellUnit() const { return 1; } ///< Of P, s.
    void say(const QByteArray& line) { m_channel.send(line + "\r\n"); }

    struct Move {
        Vec3 to;
        double yaw;
        double timeLeft; ///< At the programmed feed.
        double spindle;
        double extrusion; ///< A second.
    };

    Channel& m_channel;
    QByteArray m_buffer;
    std::deque<Move> m_moves;
    std::map<char, double> m_words;
    QByteArray m_spindleMode = "M5";
    Vec3 m_shift; ///< Of the program's origin from the part's.
    double m_now = 0;
    double m_movedAt = 0;
    double m_dwellUntil = -1;
    bool m_held = false;
    bool m_relative = false;

private:
    void queueMove(const QList<QByteArray>& words);

    std::size_t m_plannerSize;
    bool m_inverseTime = false;
    float m_sumOfE = 0;
};

class MockGrbl : public MockGantry {
public:
    explicit MockGrbl(Channel& channel);

    void raiseAlarm();
    void restart();
    void pressHold() { m_held = true; }

    /// Puts the part's origin in G55, and G54 1.6 m from it. A reset goes back to G54.
    void workInG55();

    double spindle() const override;

    QMap<int, double> settings; ///< Fit for any of the built-in printers.
    bool errorLeft = false;     ///< It then refuses G-code until an empty line or a $ command.
    bool losesNextQuestion = false;
    bool owesIdleReport = false; ///< From before a hold, which it then misses.

private:
    void listen() override;
    bool answer(const QByteArray& line);
    void report(bool full);
    void selectOrigin(const QByteArray& origin);

    QByteArray m_origin = "G54";
    QByteArray m_partOrigin = "G54";
    bool m_alarm = false;
    bool m_jogs = false;
    int m_reports = 3;
};

class MockMarlin : public MockGantry {
public:
    explicit MockMarlin(Channel& channel) : MockGantry(channel, 16) {}

    void kill();

    /// As many boards do when their port is opened. It then takes itself to be at its origin.
    void restart();

    int garbleEvery = 0; ///< Takes every so-manyth line for damaged.
    QByteArray speeds = "X500.00 Y500.00 Z500.00 A900.00 E300.00"; ///< M203
    bool droppedMotors = false; ///< After two minutes at rest, unless told not to.

private:
    void listen() override;
    bool answer();
    double dwellUnit() const override { return 0.001; }

    QByteArray m_line;
    int m_lastNumber = 0;
    int m_count = 0;
    bool m_killed = false;
    bool m_keepsMotors = false;
};

} // namespace corbel::test
