#include "core/printing/protocol/Ports.h"

#include "core/foundation/base/Tr.h"
#include "core/printing/protocol/BridgeChannel.h"
#include "core/printing/protocol/LinkName.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QSerialPort>
#include <QSerialPortInfo>
#include <QTcpSocket>
#include <QUdpSocket>

namespace corbel {
namespace {

/// A device that babbles must not fill the memory.
constexpr qint64 mostBuffered = 1 << 16;

class SerialChannel : public Channel {
public:
    explicit SerialChannel(const LinkName& name)
    {
        constexpr std::array parities{QSerialPort::NoParity, QSerialPort::EvenParity,
                                      QSerialPort::OddParity};
        m_port.setPortName(name.address);
        m_port.setBaudRate(name.baud);
        m_port.setParity(parities.at(static_cast<std::size_t>(name.parity)));
        m_port.setStopBits(name.stopBits == 2 ? QSerialPort::TwoStop : QSerialPort::OneStop);
        m_port.setReadBufferSize(mostBuffered);
    }

    void open() override
    {
        if (m_port.isOpen())
            m_port.close();
        if (m_port.open(QIODevice::ReadWrite)) {
            m_port.clear();
            m_port.clearError(); // An adapter without modem lines leaves a harmless one.
            m_failure.clear();
        } else if (m_port.error() == QSerialPort::PermissionError) {
            m_failure = Tr::tr("another program has it open, or you are not in its group, "
                               "usually \"dialout\"");
        } else if (m_port.error() == QSerialPort::DeviceNotFoundError) {
            m_failure = Tr::tr("there is no such port");
        } else {
            m_failure = m_port.errorString();
        }
    }

    bool isOpen() override
    {
        // A port that has vanished stays open and repeats its error at full speed.
        if (m_port.isOpen() && m_port.error() != QSerialPort::NoError) {
            m_failure = Tr::tr("the port has gone");
            m_port.close();
        }
        return m_port.isOpen();
    }

    QString failure() const override { return m_failure; }

    void send(const QByteArray& bytes) override
    {
        if (isOpen() && m_port.bytesToWrite() < mostBuffered) {
            m_port.write(bytes);
            m_port.flush();
        }
    }

    QByteArray receive() override { return m_port.isOpen() ? m_port.readAll() : QByteArray(); }

private:
    QSerialPort m_port;
    QString m_failure;
};

class TcpChannel : public Channel {
public:
    explicit TcpChannel(const LinkName& name) : m_name(name)
    {
        m_socket.setProxy(QNetworkProxy::NoProxy);
        m_socket.setReadBufferSize(mostBuffered);
        QObject::connect(&m_socket, &QTcpSocket::connected, &m_socket,
                         [this] { m_socket.setSocketOption(QTcpSocket::LowDelayOption, 1); });
    }

    void open() override
    {
        m_socket.abort();
        m_socket.connectToHost(m_name.address, static_cast<quint16>(m_name.port));
    }

    bool isOpen() override { return m_socket.state() == QTcpSocket::ConnectedState; }

    QString failure() const override
    {
        return m_socket.state() == QTcpSocket::UnconnectedState ? m_socket.errorString()
                                                                : QString();
    }

    void send(const QByteArray& bytes) override
    {
        if (isOpen()) {
            m_socket.write(bytes);
            m_socket.flush();
        }
    }

    QByteArray receive() override { return isOpen() ? m_socket.readAll() : QByteArray(); }

private:
    LinkName m_name;
    QTcpSocket m_socket;
};

/// Listens, and answers whoever spoke last.
class UdpChannel : public Channel {
public:
    explicit UdpChannel(const LinkName& name) : m_name(name)
    {
        m_socket.setProxy(QNetworkProxy::NoProxy);
    }

    void open() override
    {
        const QHostAddress address = m_name.address.toLower() == "localhost"
                                         ? QHostAddress(QHostAddress::LocalHost)
                                         : QHostAddress(m_name.address);
        m_socket.abort();
        if (address.isNull())
            m_failure = Tr::tr("it must be this computer's own address, in numbers");
        else if (!m_socket.bind(address, static_cast<quint16>(m_name.port),
                                QUdpSocket::DontShareAddress))
            m_failure = m_socket.errorString();
    }

    bool isOpen() override { return m_socket.state() == QUdpSocket::BoundState; }
    QString failure() const override { return m_failure; }

    void send(const QByteArray& bytes) override { m_socket.writeDatagram(m_last.makeReply(bytes)); }

    QByteArray receive() override
    {
        if (!isOpen() || !m_socket.hasPendingDatagrams())
            return {};
        m_last = m_socket.receiveDatagram();
        return m_last.data();
    }

private:
    LinkName m_name;
    QUdpSocket m_socket;
    QNetworkDatagram m_last;
    QString m_failure;
};

} // namespace

std::vector<SerialPort> serialPorts()
{
    QList<QSerialPortInfo> found = QSerialPortInfo::availablePorts();
    std::ranges::sort(found, {}, [](const QSerialPortInfo& info) {
        return std::pair(!info.hasVendorIdentifier(), info.systemLocation());
    });
    std::vector<SerialPort> ports;
    for (const QSerialPortInfo& info : found) {
        ports.push_back(
            {info.systemLocation(), (info.manufacturer() + u' ' + info.description()).trimmed()});
    }
    return ports;
}

std::unique_ptr<Channel> makeChannel(const LinkName& name)
{
    if (name.protocol == LinkName::Protocol::LinuxCnc)
        return std::make_unique<BridgeChannel>();
    if (name.protocol == LinkName::Protocol::Rsi)
        return std::make_unique<UdpChannel>(name);
    if (name.port > 0)
        return std::make_unique<TcpChannel>(name);
    return std::make_unique<SerialChannel>(name);
}

} // namespace corbel
