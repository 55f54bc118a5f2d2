#include "core/printing/protocol/BridgeChannel.h"

#include "core/foundation/base/Files.h"
#include "core/foundation/base/Tr.h"

namespace corbel {

void BridgeChannel::close()
{
    m_process.disconnect();
    m_process.closeWriteChannel(); // It stops what it has started, and ends.
    if (m_process.state() != QProcess::NotRunning && !m_process.waitForFinished(3000)) {
        m_process.kill();
        m_process.waitForFinished();
    }
}

void BridgeChannel::open()
{
    if (m_process.state() != QProcess::NotRunning && !m_heard)
        return; // It is still starting.
    close();
    m_heard = false;
    QObject::connect(&m_process, &QProcess::readyReadStandardOutput, [this] {
        m_heard = true;
        m_failure.clear();
    });
    QObject::connect(&m_process, &QProcess::stateChanged, [this](QProcess::ProcessState state) {
        if (state == QProcess::NotRunning)
            explainEnd();
    });
    m_process.setWorkingDirectory("/"); // Python would import from a user's folder.
    m_process.start(
        qEnvironmentVariable("CORBEL_LINUXCNC_PYTHON", "/usr/bin/python3"),
        {"-c", QString::fromUtf8(readFile(":/controllers/linuxcnc_bridge.py", 1 << 20))});
}

void BridgeChannel::explainEnd()
{
    const QByteArray words = m_process.readAllStandardError().trimmed();
    if (words.contains("corbel:stopped"))
        m_failure = Tr::tr("it is not running on this computer");
    else if (words.contains("corbel:foreign"))
        m_failure = Tr::tr("it is not running for this user");
    else if (words.contains("corbel:absent") || m_process.error() == QProcess::FailedToStart ||
             (words.isEmpty() && !m_heard))
        m_failure = Tr::tr("it is not installed on this computer");
    else
        m_failure = Tr::tr("its bridge has ended (%1)")
                        .arg(QString::fromUtf8(words.split('\n').back().left(200)));
}

} // namespace corbel
