#pragma once

#include "core/printing/protocol/Channel.h"
#include "core/printing/protocol/LinkName.h"

namespace corbel {

struct Job;
struct Settings;

/// A protocol spoken over a channel, which must outlive it. A link has no clock and never waits:
/// it is polled with the time, so it runs the same against a machine and in a simulation.
class Link {
public:
    Link(Channel& channel, LinkName name) : m_channel(channel), m_name(std::move(name)) {}
    virtual ~Link() = default;

protected:
    /// Whether the channel is open. If not, it says why in `status` and tries again now and then.
    bool keepOpen(double now, LinkStatus& status);

    /// Starts over with a device that has long been silent.
    void reopen(double now);

    /// The channel has closed: forget what was under way.
    virtual void forget() = 0;

    Channel& channel() const { return m_channel; }
    const LinkName& name() const { return m_name; }

private:
    Channel& m_channel;
    LinkName m_name;
    double m_openedAt = -infinity;
    bool m_open = false;
};

/// What a machine is to run. The job must outlive the link.
struct StartOrder {
    const Job* job = nullptr;
    double from = 0; ///< A plan time.
    bool dryRun = false;
    QString workOrigin = {};             ///< That the print began in, if it is resumed.
    double lift = 0;                     ///< Of the nozzle over its planned path, mm.
    std::optional<double> standing = {}; ///< The planned height of all that stands, if it is known.
};

/// Gives the nozzle's position, and holds the machine if it can.
class MotionLink : public Link {
public:
    MotionLink(Channel& channel, const LinkName& name);

    virtual void poll(double now) = 0;

    /// A link that streams runs the job. A robot is started at its pendant.
    virtual void start(const StartOrder&) {}

    /// Tells a link that streams how far the nozzle has come, and what the operator has changed.
    virtual void follow(double /*planTime*/, const Adjustments&) {}

    /// Only if the reading says that it takes orders.
    virtual void act(const HandOrder&) {}

    /// Of another job, which is to be printed next.
    virtual void adopt(const Settings&) {}

    virtual void hold() {}
    virtual void release() {}

    /// Lets the program go on from the stop that it has come to. A robot needs its pendant for
    /// that.
    virtual void passStop() {}

    virtual void abort() { hold(); }

    /// Whether an order has still to reach the machine.
    virtual bool busy() const { return false; }

    const MotionReading& reading() const { return m_reading; }

protected:
    MotionReading m_reading;
};

} // namespace corbel
