#include "core/project/Archive.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/model/import/readers/Zip.h"

#include <QIODevice>
#include <QLocale>
#include <QRegularExpression>

namespace corbel {
namespace {

// docs/reference/projects.md states the same figures.
constexpr quint64 mostUnpackedBytes = quint64{2} << 30;
constexpr std::size_t mostParts = 10'000;
constexpr qsizetype longestPath = 1000; ///< Bytes.

/// What an archive of this size may unpack to. Meshes shrink by 2 to 20 times.
quint64 unpackingLimit(qint64 archiveBytes)
{
    constexpr quint64 mostShrinkage = 100;
    constexpr quint64 harmlessBytes = 16 << 20;
    return std::clamp(mostShrinkage * static_cast<quint64>(archiveBytes), harmlessBytes,
                      mostUnpackedBytes);
}

QString sizeText(quint64 bytes)
{
    return QLocale().formattedDataSize(static_cast<qint64>(bytes));
}

QString pathText(const QString& path)
{
    return path.left(100).replace(QRegularExpression(R"(\p{C})"), "?");
}

bool isPackedAlready(const QByteArray& bytes)
{
    return bytes.startsWith("\xff\xd8") || bytes.startsWith("\x89PNG") ||
           bytes.startsWith("PK\x03\x04");
}

QByteArray packed(const ArchiveParts& parts, bool deflates, Task& task)
{
    std::vector<ZipPart> listed{{"mimetype", partOf(parts, "mimetype"), false}};
    for (const auto& [path, bytes] : parts) {
        if (path != "mimetype")
            listed.push_back({path, bytes, deflates && !isPackedAlready(bytes)});
    }
    return zipOf(listed, task);
}

} // namespace

bool staysInFolder(const QString& path)
{
    static const QRegularExpression astray(R"([\\\p{Cc}]|^[A-Za-z]:|(^|/)\.{0,2}(/|$))");
    return path.toUtf8().size() <= longestPath && !path.contains(astray);
}

QByteArray packArchive(const ArchiveParts& parts, Task& task)
{
    quint64 total = 0;
    for (const auto& [path, bytes] : parts) {
        total += static_cast<quint64>(bytes.size());
        if (!staysInFolder(path))
            throw Error(Tr::tr("the name \"%1\" cannot be kept. Rename that file.").arg(path));
    }
    if (total > mostUnpackedBytes || parts.size() > mostParts) {
        throw Error(Tr::tr("a project holds at most %1 in %2 files. Remove some photos, or use a "
                           "coarser model.")
                        .arg(sizeText(mostUnpackedBytes), QString::number(mostParts)));
    }
    const QByteArray archive = packed(parts, true, task);
    return total <= unpackingLimit(archive.size()) ? archive : packed(parts, false, task);
}

ArchiveParts unpackArchive(QIODevice& file, Task& task)
{
    ZipReader zip(file);
    if (!zip.isOpen()) {
        throw InputError(
            Tr::tr("the file is cut short or damaged, or is no Corbel project. Ask for "
                   "it again, or open a backup."));
    }
    const quint64 limit = unpackingLimit(file.size());
    quint64 room = limit;
    std::size_t count = 0;
    ArchiveParts parts;
    for (const ZipReader::Entry& entry : zip.entries()) {
        const QString& path = entry.path;
        const bool folder = path.endsWith(u'/'); // Other programs list them.
        if (!staysInFolder(path.chopped(folder ? 1 : 0))) {
            throw InputError(Tr::tr("it holds the path \"%1\", which leads out of the project. "
                                    "Corbel did not write this file: ask for it again.")
                                 .arg(pathText(path)));
        }
        if (entry.size > room || ++count > mostParts) {
            throw InputError(Tr::tr("it unpacks to more than %1 or %2 files, the limit for its "
                                    "size. Corbel did not write this file: ask for it again.")
                                 .arg(sizeText(limit), QString::number(mostParts)));
        }
        room -= entry.size;
        if (parts.contains(path))
            failAsDamagedPart(path);
        if (folder)
            continue;
        QByteArray& bytes = parts[path];
        bytes.reserve(static_cast<qsizetype>(entry.size));
        if (!zip.unpack(entry, task, [&](QByteArrayView block) { bytes += block; }))
            failAsDamagedPart(path);
    }
    return parts;
}

void failAsDamagedPart(const QString& path)
{
    throw InputError(Tr::tr("its part %1 is damaged or missing. Ask for the file again, or open a "
                            "backup.")
                         .arg(pathText(path)));
}

const QByteArray& partOf(const ArchiveParts& parts, const QString& path)
{
    const auto found = parts.find(path);
    if (found == parts.end())
        failAsDamagedPart(path);
    return found->second;
}

} // namespace corbel
