#include "widgets/print/Chime.h"

#include <QApplication>
#include <QDataStream>
#include <QProcess>
#include <QStandardPaths>

#include <cmath>
#include <numbers>

namespace corbel::studio {

namespace {

/// As a WAV file: one channel of 16 bits.
QByteArray chimeSound()
{
    constexpr quint32 rate = 22050;
    constexpr quint32 toneLength = rate / 4;
    constexpr quint32 bytes = 2 * 4 * toneLength;
    QByteArray sound;
    QDataStream out(&sound, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    out.writeRawData("RIFF", 4);
    out << 36 + bytes;
    out.writeRawData("WAVEfmt ", 8);
    out << quint32{16} << quint16{1} << quint16{1} << rate << 2 * rate << quint16{2} << quint16{16};
    out.writeRawData("data", 4);
    out << bytes;
    for (const double pitch : {1320, 990, 1320, 990}) { // Hz, well above a mixer's noise
        for (quint32 k = 0; k < toneLength; ++k) {
            const double swell = std::sin(std::numbers::pi * k / toneLength);
            out << static_cast<qint16>(28000 * swell *
                                       std::sin(2 * std::numbers::pi * pitch * k / rate));
        }
    }
    return sound;
}

} // namespace

void chime()
{
    for (const char* name : {"paplay", "aplay"}) {
        const QString program = QStandardPaths::findExecutable(name);
        if (program.isEmpty())
            continue;
        auto* player = new QProcess(qApp);
        QObject::connect(player, &QProcess::finished, player, [player](int status) {
            if (status != 0)
                QApplication::beep();
            player->deleteLater();
        });
        player->start(program, {});
        player->write(chimeSound());
        player->closeWriteChannel();
        return;
    }
    QApplication::beep();
}

} // namespace corbel::studio
