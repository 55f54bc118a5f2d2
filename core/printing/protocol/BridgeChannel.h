#pragma once

#include "core/printing/protocol/Channel.h"

#include <QProcess>

namespace corbel {

/// The pipes to linuxcnc_bridge.py, which runs in the Python that has LinuxCNC's module: that in
/// CORBEL_LINUXCNC_PYTHON, or else the system's.
class BridgeChannel : public Channel {
public:
    ~BridgeChannel() override { close(); }

    void open() override;
    bool isOpen() override { return m_process.state() == QProcess::Running && m_heard; }
    QString failure() const override { return m_failure; }
    void send(const QByteArray& bytes) override { m_process.write(bytes); }
    QByteArray receive() override { return m_process.readAllStandardOutput(); }

private:
    void close();
    void explainEnd();

    QString m_failure;
    bool m_heard = false;
    QProcess m_process;
};

} // namespace corbel
