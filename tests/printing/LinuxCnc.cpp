#include "tests/printing/LinuxCnc.h"

#include "core/foundation/base/Files.h"
#include "tests/support/Testing.h"

#include <QDeadlineTimer>
#include <QStandardPaths>

namespace corbel::test {
namespace {

/// LinuxCNC listens on every interface, and as it starts and ends it clears away any other that it
/// can see. When unshare ends, so does all that it started.
QStringList apart(const QStringList& command)
{
    return QStringList{"--net", "--ipc", "--pid", "--mount-proc", "--fork", "--kill-child"} +
           command;
}

constexpr const char* launcher = R"(set -e
ip link set lo up
chown -R nobody .
mount --bind . /tmp
cd /tmp
exec setpriv --reuid=nobody --regid=nogroup --clear-groups env HOME=/tmp linuxcnc -r test.ini
)";

/// In place of a window: a shell that takes the test's lines, with linuxcncrsh on descriptor 3.
constexpr const char* display = R"(#!/bin/bash
halsampler samples &
linuxcncrsh -- -ini test.ini &
until exec 3<>/dev/tcp/127.0.0.1/5007; do sleep 0.1; done 2>/dev/null
cat <&3 &
printf '%s\r\n' 'hello EMC test 1.0' 'set enable EMCTOO' >&3
while read -r line; do eval "$line"; done
)";

/// Takes the place of Python for Corbel's link, and runs the real one beside LinuxCNC.
constexpr const char* python = R"(#!/bin/sh
exec nsenter --target $(cut -d' ' -f1 /proc/%1/task/%1/children) --net --ipc --pid --mount \
    setpriv --reuid=nobody --regid=nogroup --clear-groups env HOME=/tmp /usr/bin/python3 "$@"
)";

QByteArray iniOf(const MachineSettings& machine, LinuxCnc::Wiring wiring)
{
    QString ini = QString(R"([EMC]
VERSION = 1.1
MACHINE = corbel-test
[DISPLAY]
DISPLAY = ./display
MAX_FEED_OVERRIDE = 1.5
[RS274NGC]
PARAMETER_FILE = test.var
[TASK]
TASK = milltask
CYCLE_TIME = 0.001
[EMCIO]
EMCIO = io
CYCLE_TIME = 0.05
TOOL_TABLE = tools
[EMCMOT]
EMCMOT = motmod
SERVO_PERIOD = 1000000
COMM_TIMEOUT = 30
[HAL]
HALUI = halui
HALFILE = machine.hal
HALFILE = %1
HALFILE = sampler.hal
[KINS]
KINEMATICS = trivkins coordinates=XYZC
JOINTS = 4
[TRAJ]
COORDINATES = X Y Z C
LINEAR_UNITS = mm
ANGULAR_UNITS = degree
NO_FORCE_HOMING = %3
MAX_LINEAR_VELOCITY = %2
)")
                      .arg(wiring == LinuxCnc::Wiring::Direct ? "direct.hal" : "interlock.hal")
                      .arg(machine.maxSpeed)
                      .arg(wiring == LinuxCnc::Wiring::Live ? 0 : 1);
    for (int joint = 0; joint < 4; ++joint) {
        const bool turns = joint == 3;
        // A tenth of Z's limits is kept for a change of height.
        const double spare = joint == 2 && wiring == LinuxCnc::Wiring::Live ? 1 / 0.9 : 1;
        const QString limits =
            QString("MIN_LIMIT = -1e6\nMAX_LIMIT = 1e6\nMAX_VELOCITY = %1\nMAX_ACCELERATION = %2\n")
                .arg(turns ? machine.yawRate : spare * machine.maxSpeed)
                .arg(turns ? machine.yawAcceleration : spare * machine.acceleration);
        ini += QString("[AXIS_%1]\n%2%5[JOINT_%3]\nTYPE = %4\nHOME_SEQUENCE = 0\nFERROR = "
                       "100\nMIN_FERROR = 100\n%2")
                   .arg(QChar("XYZC"[joint]), limits, QString::number(joint),
                        turns ? "ANGULAR" : "LINEAR", spare > 1 ? "OFFSET_AV_RATIO = 0.1\n" : "");
    }
    return ini.toLatin1();
}

constexpr const char* machineHal = R"(loadrt trivkins coordinates=XYZC
loadrt motmod servo_period_nsec=1000000 num_joints=4 num_aio=19
addf motion-command-handler servo-thread
addf motion-controller servo-thread
net enabled iocontrol.0.user-enable-out => iocontrol.0.emc-enable-in
net x joint.0.motor-pos-cmd => joint.0.motor-pos-fb
net y joint.1.motor-pos-cmd => joint.1.motor-pos-fb
net z joint.2.motor-pos-cmd => joint.2.motor-pos-fb
net c joint.3.motor-pos-cmd => joint.3.motor-pos-fb
)";

/// The interlock's signals, with no interlock.
constexpr const char* directHal = R"(net pump-run motion.digital-out-01
net pump-rate motion.analog-out-01
net pump-machine-on motion.motion-enabled
net pump-program-idle halui.program.is-idle
)";

constexpr const char* samplerHal = R"(loadrt sampler depth=60000 cfg=ffffffbbbbb
addf sampler.0 servo-thread
net x sampler.0.pin.0
net y sampler.0.pin.1
net z sampler.0.pin.2
net c sampler.0.pin.3
net pump-rate sampler.0.pin.4
net pump-rate-override sampler.0.pin.5
net pump-run sampler.0.pin.6
net pump-machine-on sampler.0.pin.7
net automatic halui.mode.is-auto sampler.0.pin.8
net paused halui.program.is-paused sampler.0.pin.9
net pump-program-idle sampler.0.pin.10
)";

} // namespace

QString LinuxCnc::obstacle()
{
    if (QStandardPaths::findExecutable("linuxcnc").isEmpty())
        return "Needs LinuxCNC. \"./dev rs274\" installs it.";
    QProcess trial;
    trial.start("unshare", apart({"sh", "-ec", "ip link set lo up; setpriv --reuid=nobody true"}));
    if (trial.waitForFinished(60'000) && trial.exitCode() == 0)
        return {};
    return "Needs root, iproute2 and util-linux, to run LinuxCNC in namespaces of its own. " +
           trial.readAllStandardError().trimmed();
}

LinuxCnc::LinuxCnc(const Settings& settings, const QByteArray& program, Wiring wiring)
    : m_folder(scratchPath("linuxcnc")), m_sampleFile(m_folder + "/samples")
{
    const std::initializer_list<std::pair<QString, QByteArray>> files{
        {"test.ini", iniOf(settings.machine, wiring)},
        {"machine.hal", machineHal},
        {"direct.hal", directHal},
        {"interlock.hal", readFile(sourcePath("resources/controllers/linuxcnc-pump.hal"), 1 << 20)},
        {"sampler.hal", samplerHal},
        {"display", display},
        {"program.ngc", program},
        {"tools", {}},
        {"samples", {}}};
    for (const auto& [name, content] : files)
        writeFile(m_folder + u'/' + name, content);
    QFile::setPermissions(m_folder + "/display", QFile::ReadOwner | QFile::ExeOwner);
    m_sampleFile.open(QIODevice::ReadOnly);

    m_process.setWorkingDirectory(m_folder);
    m_process.setProcessChannelMode(QProcess::MergedChannels);
    m_process.setStandardOutputFile(m_folder + "/log");
    m_process.start("unshare", apart({"sh", "-c", launcher}));
    m_process.waitForStarted();
    if (wiring != Wiring::Live)
        return;
    const QString script = scratchPath("python");
    writeFile(script, QString(python).arg(m_process.processId()).toLatin1());
    QFile::setPermissions(script, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    qputenv("CORBEL_LINUXCNC_PYTHON", QFile::encodeName(script));
    readSample();
}

void LinuxCnc::catchUp()
{
    constexpr qint64 longestLine = 200;
    while (m_sampleFile.size() - m_sampleFile.pos() > longestLine && readSample()) {
    }
}

double LinuxCnc::fullRateTime()
{
    catchUp();
    double time = 0;
    for (const Sample& sample : m_samples)
        time += sample.rate * period;
    return time;
}

LinuxCnc::~LinuxCnc()
{
    qunsetenv("CORBEL_LINUXCNC_PYTHON");
    m_process.closeWriteChannel(); // The display ends, and LinuxCNC with it.
    if (!m_process.waitForFinished(30'000)) {
        m_process.kill();
        m_process.waitForFinished();
    }
}

bool LinuxCnc::run()
{
    tell("set estop off");
    // A command that comes too soon after the one before it is dropped.
    const auto insist = [this](const QByteArray& command, bool Sample::*state) {
        for (int attempt = 0; attempt < 60; ++attempt) {
            tell(command);
            if (waitUntil(state, 0.5))
                return true;
        }
        return false;
    };
    if (!insist("set machine on", &Sample::on) || !insist("set mode auto", &Sample::automatic))
        return false;
    tell("set open /tmp/program.ngc");
    tell("set run");
    return waitUntil([](const Sample& sample) { return !sample.idle; });
}

void LinuxCnc::tell(const QByteArray& command)
{
    m_process.write("printf '%s\\r\\n' '" + command + "' >&3\n");
    m_process.waitForBytesWritten();
}

void LinuxCnc::setPin(const QByteArray& pin, bool value)
{
    m_process.write("halcmd setp " + pin + (value ? " 1\n" : " 0\n"));
    m_process.waitForBytesWritten();
}

bool LinuxCnc::waitUntil(const std::function<bool(const Sample&)>& condition, double seconds)
{
    for (auto left = std::lround(seconds / period); left > 0 && readSample(); --left) {
        if (condition(m_samples.back()))
            return true;
    }
    return false;
}

QByteArray LinuxCnc::log() const
{
    return readFile(m_folder + "/log", 1 << 24).right(2000);
}

bool LinuxCnc::readSample()
{
    const QDeadlineTimer hung(120'000);
    QByteArray line = m_sampleFile.readLine();
    for (; !line.endsWith('\n'); line += m_sampleFile.readLine()) {
        if (m_process.state() == QProcess::NotRunning || hung.hasExpired())
            return false;
        m_process.waitForFinished(10);
    }
    const QByteArrayList words = line.trimmed().split(' ');
    if (words.size() != 11) { // The sampler says so if it has lost any.
        m_process.kill();
        return false;
    }
    const auto number = [&](int k) { return words[k].toDouble(); };
    const auto bit = [&](int k) { return words[k] == "1"; };
    m_samples.push_back({{number(0), number(1), number(2)},
                         number(3),
                         number(4),
                         number(5),
                         bit(6),
                         bit(7),
                         bit(8),
                         bit(9),
                         bit(10)});
    return true;
}

} // namespace corbel::test
