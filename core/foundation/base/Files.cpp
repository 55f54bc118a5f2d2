#include "core/foundation/base/Files.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/FileNames.h"
#include "core/foundation/base/Tr.h"

#include <QDir>
#include <QFileInfo>
#include <QLocale>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <fcntl.h>
#include <unistd.h>

namespace corbel {
namespace {

[[noreturn]] void failToRead(const QFile& file, const QString& path)
{
    throw InputError(Tr::tr("%1 cannot be read: %2. Check its permissions and its drive.")
                         .arg(path, file.errorString()));
}

} // namespace

void openForReading(QFile& file, qint64 mostBytes)
{
    const QString path = readablePath(file.fileName());
    // Qt can reach a file whose name it cannot spell through a handle on it.
    const std::optional<QByteArray> undecoded = undecodedPath(file.fileName());
    const int handle = undecoded ? ::open(undecoded->constData(), O_PATH | O_CLOEXEC) : -1;
    const auto release = qScopeGuard([handle] {
        if (handle >= 0)
            ::close(handle);
    });
    if (handle >= 0)
        file.setFileName(QString("/proc/self/fd/%1").arg(handle));
    const QFileInfo info(file.fileName());
    if (!info.exists())
        throw InputError(Tr::tr("%1: there is no such file. Check the name and folder.").arg(path));
    if (!info.isFile())
        throw InputError(Tr::tr("%1 is a folder or a device. Choose a file.").arg(path));
    if (info.size() == 0)
        throw InputError(Tr::tr("%1: the file is empty. Save or copy it again.").arg(path));
    if (info.size() > mostBytes) {
        throw InputError(Tr::tr("%1: the file has %2, and the limit for its kind is %3. Check that "
                                "it is the right file, or save a smaller one.")
                             .arg(path, QLocale().formattedDataSize(info.size()),
                                  QLocale().formattedDataSize(mostBytes)));
    }
    if (!file.open(QIODevice::ReadOnly))
        failToRead(file, path);
}

QByteArray readFile(const QString& path, qint64 mostBytes)
{
    QFile file(path);
    openForReading(file, mostBytes);
    const QByteArray bytes = file.readAll();
    if (file.error() != QFile::NoError)
        failToRead(file, path);
    return bytes;
}

OutputFile::OutputFile(const QString& path) : m_file(path)
{
    QDir().mkpath(QFileInfo(path).absolutePath());
    if (!m_file.open(QIODevice::WriteOnly))
        fail();
}

void OutputFile::write(QByteArrayView bytes)
{
    // Qt 6.4 commits a file even if the bytes that it had held back cannot be written.
    if (m_file.write(bytes.data(), bytes.size()) != bytes.size() || !m_file.flush())
        fail();
}

void OutputFile::commit()
{
    if (!m_file.commit())
        fail();
}

void OutputFile::fail() const
{
    // Qt keeps no cause for a write that a full disk cut short.
    const QString cause =
        m_file.error() == QFile::NoError ? qt_error_string() : m_file.errorString();
    throw Error(Tr::tr("%1 cannot be written: %2. Choose another folder, or free some space.")
                    .arg(m_file.fileName(), cause));
}

void writeFile(const QString& path, QByteArrayView bytes)
{
    OutputFile file(path);
    file.write(bytes);
    file.commit();
}

void checkFolder(const QString& folder)
{
    // The nearest folder that exists is the first to be written to.
    QFileInfo nearest(QDir(folder).absolutePath());
    while (!nearest.exists() && !nearest.isRoot())
        nearest = QFileInfo(nearest.absolutePath());
    if (!nearest.isDir())
        throw InputError(Tr::tr("%1 is a file, and cannot hold the outputs. Choose a folder.")
                             .arg(nearest.filePath()));
    const QTemporaryDir trial(QDir(nearest.filePath()).filePath(".corbel-XXXXXX"));
    const QString rest = QDir(nearest.filePath()).relativeFilePath(QDir(folder).absolutePath());
    if (!trial.isValid() || !QDir(trial.path()).mkpath(rest)) {
        throw InputError(
            Tr::tr("%1 cannot be written to: %2. Choose another folder.")
                .arg(folder, trial.isValid() ? qt_error_string() : trial.errorString()));
    }
}

} // namespace corbel
