#include "core/foundation/base/FileNames.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"

#include <QFile>
#include <QStringList>

#include <filesystem>

namespace corbel {

std::optional<QByteArray> undecodedPath(const QString& path)
{
    if (!path.contains(QChar::ReplacementCharacter) || QFile::exists(path))
        return {};
    std::filesystem::path found = path.startsWith(u'/') ? "/" : "";
    for (const QString& name : path.split(u'/', Qt::SkipEmptyParts)) {
        if (!name.contains(QChar::ReplacementCharacter)) {
            found /= QFile::encodeName(name).constData();
            continue;
        }
        std::vector<std::filesystem::path> fitting;
        std::error_code unreadable;
        for (const auto& entry :
             std::filesystem::directory_iterator(found.empty() ? "." : found, unreadable)) {
            if (QFile::decodeName(entry.path().filename().c_str()) == name)
                fitting.push_back(entry.path().filename());
        }
        if (fitting.empty())
            return {};
        if (fitting.size() > 1) {
            throw InputError(Tr::tr("%1 could be one of several files whose names are not in "
                                    "UTF-8. Rename the one that is meant.")
                                 .arg(path));
        }
        found /= fitting.front();
    }
    return found.c_str();
}

QString readablePath(const QString& path)
{
    const std::optional<QByteArray> bytes = undecodedPath(path);
    if (!bytes)
        return path;
    QStringList names;
    for (const QByteArray& name : bytes->split('/'))
        names << decodeText(name);
    return names.join(u'/');
}

} // namespace corbel
