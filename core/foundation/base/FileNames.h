#pragma once

#include <QByteArray>
#include <QString>

#include <optional>

namespace corbel {

// A file from an old archive or share may have a name that is not UTF-8. Qt turns each such byte
// into U+FFFD, and then cannot find the file.

/// The bytes by which the system knows the file, if the path has lost some; else nothing. Throws
/// InputError if several files fit.
std::optional<QByteArray> undecodedPath(const QString& path);

/// For people: with any such bytes read as Latin-1.
QString readablePath(const QString& path);

} // namespace corbel
