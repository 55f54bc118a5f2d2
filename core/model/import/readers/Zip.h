#pragma once

#include <QByteArray>
#include <QString>

#include <functional>
#include <memory>
#include <vector>

class QIODevice;
struct zip;

namespace corbel {

class Task;

/// Reads a ZIP archive, also in ZIP64 form, through libzip.
class ZipReader {
public:
    struct Entry {
        QString path;
        quint64 size = 0; ///< Unpacked, as the archive states it.
        quint64 index = 0;
    };

    /// The device is open, can seek, and must outlive the reader.
    explicit ZipReader(QIODevice& file);

    /// False if the file is truncated or is no archive.
    bool isOpen() const { return m_zip != nullptr; }

    const std::vector<Entry>& entries() const { return m_entries; }

    /// Hands the content to `take` a block at a time, and never more than the stated size. False if
    /// the entry is encrypted, or does not have its stated size and checksum.
    bool unpack(const Entry& entry, Task& task, const std::function<void(QByteArrayView)>& take);

private:
    QIODevice& m_file;
    std::unique_ptr<zip, void (*)(zip*)> m_zip;
    std::vector<Entry> m_entries;
};

/// Throws InputError if a model's archive of `archiveBytes` may not unpack to so much.
void checkUnpackedSize(quint64 bytes, qint64 archiveBytes);

struct ZipPart {
    QString path;
    QByteArray bytes;
    bool deflated = true;
};

/// The same parts give the same bytes. Throws Cancelled.
QByteArray zipOf(const std::vector<ZipPart>& parts, Task& task);

} // namespace corbel
