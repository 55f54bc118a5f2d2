#pragma once

#include "core/printing/protocol/Signals.h"
#include "tests/support/Testing.h"

#include <sys/types.h>

#include <atomic>
#include <functional>
#include <memory>
#include <mutex>
#include <thread>

struct _modbus;

namespace corbel {
struct Plan;
}

namespace corbel::test {

/// Two pseudo-terminals that socat joins like a serial cable.
class SocatPair {
public:
    SocatPair();
    ~SocatPair() { unplug(); }

    void unplug();

    const QString near;
    const QString far;

private:
    pid_t m_socat = 0;
};

/// A PLC made of libmodbus, on a thread of its own. Its plates are at once where they are sent.
class LibmodbusSlave {
public:
    struct Write {
        NozzleCommand command;
        int counter = 0;
    };

    /// RTU on a serial port, or TCP on loopback if none is given.
    explicit LibmodbusSlave(const QString& port = {}, int unit = 1, int base = 0);
    ~LibmodbusSlave();

    int tcpPort() const { return m_tcpPort; }
    std::vector<Write> writes() const;

private:
    void serve(int base);

    _modbus* m_context;
    int m_listener = -1;
    int m_tcpPort = 0;
    std::atomic<bool> m_ending = false;
    mutable std::mutex m_mutex;
    std::vector<Write> m_writes;
    std::thread m_thread;
};

/// A machine at the far end of a real motion link. It runs while the test's events are processed,
/// and its clock stops with them, so a loaded computer does not make it jump.
class MotionPeer {
public:
    /// The protocol is kvp, rsi, grbl or marlin. A robot starts by itself, and runs at three times
    /// the plan's speed.
    static std::unique_ptr<MotionPeer> make(const QString& protocol, const Plan& plan);

    virtual ~MotionPeer() = default;

    virtual QString link() const = 0;
    virtual Vec3 position() const = 0;
    virtual bool moves() const = 0;
};

/// Processes events until something holds, for at most two minutes.
bool eventually(const std::function<bool()>& holds);

/// Runs `corbel` while the peers go on, and kills it if `killWhen` comes true.
CommandResult runBeside(const QStringList& words, const std::function<bool()>& killWhen = {});

} // namespace corbel::test
