#pragma once

#include "core/plan/job/Route.h"
#include "core/printing/protocol/ByHand.h"
#include "core/printing/protocol/Channel.h"

#include <deque>

namespace corbel {

/// A robot that runs a plan, and speaks KUKAVARPROXY. Someone at its pendant can move it by hand.
class VirtualRobot {
public:
    struct Condition {
        int override = 100;  ///< Percent.
        Vec3 astray;         ///< How far it is from where it should be.
        bool frozen = false; ///< It goes on reporting the same position.
        bool alarm = false;  ///< It stops, with a stop message.
    };

    VirtualRobot(Channel& channel, const Job& job);

    /// What an operator does at the pendant: selects the program, raises an override of zero, and
    /// starts. The nozzle comes down on the plan time `from`.
    void run(double from, std::optional<double> standing = {});

    /// Leaves the program, once it has braked.
    void cancel() { m_cancelled = m_running; }

    void act(const HandOrder& order);
    bool isReady() const { return !m_running && m_orders.empty(); }
    const std::deque<HandOrder>& orders() const { return m_orders; }

    /// What it asks of the pump at this moment, mL/s.
    double pumpRate() const;

    /// Starts it again at a stop, or as soon as it has come to the one that it is travelling to.
    void passStop();

    void advance(double now);

    double planTime() const { return m_planTime; }
    Vec3 position() const;
    double yaw() const { return m_turns ? m_route.yawAt(m_planTime) : 0; }

    /// The real speed over the planned one.
    double pace() const { return m_pace; }

    Condition condition;
    Adjustments adjustments;

private:
    void move(double interval);
    void workByHand(double interval);
    bool halted() const;
    void answer();
    std::optional<QByteArray> read(const QByteArray& variable);

    Channel& m_channel;
    Route m_route;
    bool m_turns;
    QByteArray m_received;
    double m_now = 0;
    bool m_running = false;
    const Operation* m_stop = nullptr; ///< The next at which it halts.
    double m_arrivalHeight;
    double m_approach;  ///< The time left until the nozzle is down on the first bead, s.
    double m_dwell = 0; ///< The time left to wait for the pump, whatever the override.
    double m_planTime = 0;
    double m_pace = 0;
    bool m_cancelled = false;
    std::optional<Vec3> m_away; ///< Where it is, once it has left its program's way.
    std::deque<HandOrder> m_orders;
    Vec3 m_origin; ///< That an operator has set, from the true one.
    Vec3 m_reported;
    double m_reportedYaw = 0;
};

} // namespace corbel
