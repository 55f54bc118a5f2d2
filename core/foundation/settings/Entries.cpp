#include "core/foundation/settings/Entries.h"

#include <QRegularExpression>

namespace corbel {

// Both know the marks that a Chinese keyboard gives.

QStringList entriesOf(const QString& text)
{
    static const QRegularExpression ends("[;；\r\n]");
    QStringList entries = text.split(ends);
    for (QString& entry : entries)
        entry = entry.trimmed();
    entries.removeAll({});
    return entries;
}

std::pair<QString, QString> namedValueOf(const QString& entry)
{
    const qsizetype colon = std::max(entry.lastIndexOf(u':'), entry.lastIndexOf(u'：'));
    if (colon < 0)
        return {entry, {}};
    return {entry.left(colon).trimmed(), entry.mid(colon + 1).trimmed()};
}

} // namespace corbel
