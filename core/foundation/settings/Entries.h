#pragma once

#include <QStringList>

namespace corbel {

/// The entries of a setting that is a list: separated by semicolons or lines, trimmed, none empty.
QStringList entriesOf(const QString& text);

/// "NAME: VALUE", split at the last colon. With none, the value is empty.
std::pair<QString, QString> namedValueOf(const QString& entry);

} // namespace corbel
