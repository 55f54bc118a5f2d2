#include "tests/printing/Peers.h"

#include "core/plan/planner/Plan.h"
#include "core/printing/protocol/LinkName.h"
#include "core/printing/protocol/Ports.h"
#include "core/printing/virtual/VirtualRobot.h"
#include "tests/printing/MockGantry.h"
#include "tests/support/Testing.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>
#include <QUdpSocket>

#include <modbus.h>
#include <netinet/in.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

namespace corbel::test {
namespace {

constexpr double robotPace = 3;

/// Moves on by one interpolation cycle for each request.
class KvpPeer : public MotionPeer, Channel {
public:
    explicit KvpPeer(const Plan& plan) : m_robot(*this, plan)
    {
        m_robot.condition.override = 100 * robotPace;
        m_robot.run(0);
        m_server.setProxy(QNetworkProxy::NoProxy);
        m_server.listen(QHostAddress::LocalHost);
        QObject::connect(&m_server, &QTcpServer::newConnection, [this] {
            m_socket = m_server.nextPendingConnection();
            QObject::connect(m_socket, &QTcpSocket::readyRead,
                             [this] { m_robot.advance(m_now += 0.012); });
        });
    }

    QString link() const override { return QString("kvp:127.0.0.1:%1").arg(m_server.serverPort()); }
    Vec3 position() const override { return m_robot.position(); }
    bool moves() const override { return m_robot.condition.override > 0; }

private:
    void open() override {}
    bool isOpen() override { return true; }
    QString failure() const override { return {}; }
    void send(const QByteArray& bytes) override { m_socket->write(bytes); }
    QByteArray receive() override { return m_socket->readAll(); }

    VirtualRobot m_robot;
    QTcpServer m_server;
    QTcpSocket* m_socket = nullptr;
    double m_now = 0;
};

/// Moves on only when its last telegram has been answered rightly.
class RsiPeer : public MotionPeer {
public:
    explicit RsiPeer(const Plan& plan) : m_route(plan)
    {
        m_socket.setProxy(QNetworkProxy::NoProxy);
        m_socket.bind(QHostAddress::LocalHost);
        QUdpSocket probe;
        probe.setProxy(QNetworkProxy::NoProxy);
        probe.bind(QHostAddress::LocalHost);
        m_port = probe.localPort();
        QObject::connect(&m_timer, &QTimer::timeout, [this] { cycle(); });
        m_timer.start(4);
    }

    QString link() const override { return QString("rsi:127.0.0.1:%1").arg(m_port); }
    bool moves() const override { return true; }

    Vec3 position() const override
    {
        return m_route.positionAt(std::max(0.0, (m_cycle - 400) * robotPace / 1000));
    }

private:
    void cycle()
    {
        const auto stamp = [this] { return "<IPOC>" + QByteArray::number(m_cycle) + "</IPOC>"; };
        for (QByteArray answer(200, 0); m_socket.readDatagram(answer.data(), answer.size()) > 0;)
            m_cycle += answer.startsWith("<Sen Type=\"ImFree\">" + stamp()) ? 4 : 0;
        const Vec3 at = position();
        const QString pose =
            QString(R"(<RIst X="%1" Y="%2" Z="%3"/>)").arg(at.x).arg(at.y).arg(at.z);
        m_socket.writeDatagram("<Rob>" + pose.toUtf8() + stamp() + "</Rob>",
                               QHostAddress::LocalHost, m_port);
    }

    Route m_route;
    QUdpSocket m_socket;
    QTimer m_timer;
    quint16 m_port;
    int m_cycle = 0;
};

template <typename Mock>
class GantryPeer : public MotionPeer {
public:
    explicit GantryPeer(QString protocol) : m_protocol(std::move(protocol))
    {
        m_channel->open();
        QObject::connect(&m_timer, &QTimer::timeout, [this] { m_mock.advance(m_now += 0.002); });
        m_timer.start(2);
    }

    QString link() const override { return m_protocol + u':' + m_cable.near; }
    Vec3 position() const override { return m_mock.position; }
    bool moves() const override { return m_mock.moves(); }

private:
    QString m_protocol;
    SocatPair m_cable;
    std::unique_ptr<Channel> m_channel = makeChannel(parseMotionLink("grbl:" + m_cable.far));
    Mock m_mock{*m_channel};
    QTimer m_timer;
    double m_now = 0;
};

} // namespace

SocatPair::SocatPair() : near(scratchPath("near")), far(scratchPath("far"))
{
    // Not QProcess: ThreadSanitizer cannot follow the way in which it forks.
    QByteArrayList words{"socat", "pty,raw,echo=0,link=" + QFile::encodeName(near),
                         "pty,raw,echo=0,link=" + QFile::encodeName(far)};
    const std::array<char*, 4> arguments{words[0].data(), words[1].data(), words[2].data()};
    if (posix_spawnp(&m_socat, "socat", nullptr, nullptr, arguments.data(), environ) != 0 ||
        !eventually([this] { return QFileInfo::exists(far); }))
        qFatal("socat did not make its pseudo-terminals. Is it installed?");
}

void SocatPair::unplug()
{
    if (m_socat > 0) {
        kill(m_socat, SIGTERM);
        waitpid(std::exchange(m_socat, 0), nullptr, 0);
    }
}

LibmodbusSlave::LibmodbusSlave(const QString& port, int unit, int base)
    : m_context(port.isEmpty() ? modbus_new_tcp("127.0.0.1", 0)
                               : modbus_new_rtu(qPrintable(port), 19200, 'N', 8, 1))
{
    modbus_set_slave(m_context, unit);
    modbus_set_indication_timeout(m_context, 0, 50'000);
    modbus_set_byte_timeout(m_context, 10, 0);
    if (port.isEmpty()) {
        m_listener = modbus_tcp_listen(m_context, 1);
        sockaddr_in address{};
        socklen_t size = sizeof address;
        getsockname(m_listener, reinterpret_cast<sockaddr*>(&address), &size);
        m_tcpPort = ntohs(address.sin_port);
    } else if (modbus_connect(m_context) != 0) {
        qFatal("libmodbus cannot open its port: %s", modbus_strerror(errno));
    }
    m_thread = std::thread([this, base] { serve(base); });
}

LibmodbusSlave::~LibmodbusSlave()
{
    m_ending = true;
    m_thread.join();
    modbus_close(m_context);
    modbus_free(m_context);
    if (m_listener >= 0)
        close(m_listener);
}

void LibmodbusSlave::serve(int base)
{
    for (pollfd caller{m_listener, POLLIN, 0}; m_listener >= 0 && poll(&caller, 1, 50) <= 0;) {
        if (m_ending)
            return;
    }
    if (m_listener >= 0)
        modbus_tcp_accept(m_context, &m_listener);

    modbus_mapping_t* map = modbus_mapping_new_start_address(0, 0, 0, 0, base, 27, 0, 0);
    std::uint16_t* registers = map->tab_registers;
    std::fill_n(registers + 16, plateCount, 40);
    std::array<std::uint8_t, MODBUS_MAX_ADU_LENGTH> request{};
    while (!m_ending) {
        const int size = modbus_receive(m_context, request.data());
        if (size < 0 && errno != ETIMEDOUT)
            break;
        if (size <= 0)
            continue;
        const std::lock_guard lock(m_mutex);
        modbus_reply(m_context, request.data(), size, map);
        if (request[modbus_get_header_length(m_context)] != MODBUS_FC_WRITE_MULTIPLE_REGISTERS)
            continue;
        Write write{{{}, (registers[11] & 1) != 0, (registers[11] & 2) != 0}, registers[10]};
        std::copy_n(registers, plateCount, write.command.plates.begin());
        if (write.command.platesEnabled)
            std::copy_n(registers, plateCount, registers + 16);
        m_writes.push_back(write);
    }
    modbus_mapping_free(map);
}

std::vector<LibmodbusSlave::Write> LibmodbusSlave::writes() const
{
    const std::lock_guard lock(m_mutex);
    return m_writes;
}

std::unique_ptr<MotionPeer> MotionPeer::make(const QString& protocol, const Plan& plan)
{
    if (protocol == "kvp")
        return std::make_unique<KvpPeer>(plan);
    if (protocol == "rsi")
        return std::make_unique<RsiPeer>(plan);
    if (protocol == "grbl")
        return std::make_unique<GantryPeer<MockGrbl>>(protocol);
    return std::make_unique<GantryPeer<MockMarlin>>(protocol);
}

bool eventually(const std::function<bool()>& holds)
{
    QTimer wake;
    wake.start(10);
    for (const QDeadlineTimer limit(120'000); !limit.hasExpired();) {
        if (holds())
            return true;
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    return false;
}

CommandResult runBeside(const QStringList& words, const std::function<bool()>& killWhen)
{
    QProcess process;
    process.start(QCoreApplication::applicationDirPath() + "/corbel", words);
    process.closeWriteChannel();
    eventually([&] { return process.state() == QProcess::NotRunning || (killWhen && killWhen()); });
    process.kill();
    process.waitForFinished();
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace corbel::test
