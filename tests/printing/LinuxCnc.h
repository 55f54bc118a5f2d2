#pragma once

#include "core/foundation/base/Vector.h"
#include "core/foundation/settings/Settings.h"

#include <QFile>
#include <QProcess>

#include <functional>

namespace corbel::test {

/// The whole of LinuxCNC, with axes that follow at once, set up from a printer's settings. It runs
/// as nobody, with a network, processes, shared memory and a /tmp of its own.
class LinuxCnc {
public:
    static constexpr double period = 0.001; ///< Of the servo thread, s.

    /// The machine in one servo period.
    struct Sample {
        Vec3 position;
        double yaw = 0;
        double rate = 0;           ///< The pump's signal.
        double overriddenRate = 0; ///< The interlock's other one.
        bool pumps = false;
        bool on = false;
        bool automatic = false; ///< Ready to run programs.
        bool paused = false;
        bool idle = false;
    };

    /// Live has the interlock, needs homing, and is the one that the link "linuxcnc:" reaches.
    enum class Wiring { Direct, Interlock, Live };

    /// Why it cannot run here; empty if it can.
    static QString obstacle();

    LinuxCnc(const Settings& settings, const QByteArray& program, Wiring wiring);
    ~LinuxCnc();

    /// Switches the machine on, and starts the program from its top. False if it does not start.
    bool run();

    /// A command of linuxcncrsh, such as "set pause".
    void tell(const QByteArray& command);

    void setPin(const QByteArray& pin, bool value);

    /// Reads on until a sample meets the condition. False if none does in the machine's next
    /// `seconds`, or if the samples end.
    bool waitUntil(const std::function<bool(const Sample&)>& condition, double seconds = 20);

    /// Reads all that there are by now.
    void catchUp();

    /// How long the pump would have taken at its full rate for all that it has given by now, s.
    double fullRateTime();

    /// All that have been read.
    const std::vector<Sample>& samples() const { return m_samples; }

    /// What LinuxCNC has printed.
    QByteArray log() const;

private:
    bool readSample();

    QString m_folder;
    QProcess m_process;
    QFile m_sampleFile;
    std::vector<Sample> m_samples;
};

#define SKIP_WITHOUT_LINUXCNC()                                                                    \
    if (const QString obstacle = corbel::test::LinuxCnc::obstacle(); !obstacle.isEmpty()) {        \
        QVERIFY2(!qEnvironmentVariableIsSet("CORBEL_NEEDS_RS274"), qPrintable(obstacle));          \
        QSKIP(qPrintable(obstacle));                                                               \
    }

} // namespace corbel::test
