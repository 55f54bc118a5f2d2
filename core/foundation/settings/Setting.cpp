#include "core/foundation/settings/Setting.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"

#include <QLocale>

#include <cmath>

namespace corbel {
namespace {

/// The value in the setting's own type, or an invalid one if it is not allowed.
QVariant converted(const Setting& setting, const QVariant& value)
{
    const QString word = value.toString().trimmed().toLower();
    switch (setting.type) {
    case Setting::Type::Number:
    case Setting::Type::Integer: {
        const std::optional<double> number = parseNumber(word);
        if (!number || *number < setting.min || *number > setting.max)
            return {};
        if (setting.type == Setting::Type::Number)
            return *number;
        return *number == std::floor(*number) ? QVariant(static_cast<int>(*number)) : QVariant();
    }
    case Setting::Type::Switch:
        if (QStringList{"true", "yes", "on", "1"}.contains(word))
            return true;
        return QStringList{"false", "no", "off", "0"}.contains(word) ? QVariant(false) : QVariant();
    case Setting::Type::Choice:
        for (const Setting::Choice& choice : setting.choices) {
            if (choice.key == word)
                return word;
        }
        return {};
    case Setting::Type::Text:
        return value.toString();
    }
    return {};
}

} // namespace

void Setting::set(Settings& settings, const QVariant& value) const
{
    const QVariant checked = converted(*this, value);
    if (!checked.isValid())
        throw InputError(
            Tr::tr("%1 cannot be \"%2\". Use %3.").arg(key, value.toString(), range()));
    store(settings, checked);
}

QString Setting::range() const
{
    const auto plain = [](double v) {
        return QString::number(v, 'f', QLocale::FloatingPointShortest);
    };
    switch (type) {
    case Type::Number:
        return Tr::tr("a number from %1 to %2 %3").arg(plain(min), plain(max), unit).trimmed();
    case Type::Integer:
        return Tr::tr("a whole number from %1 to %2").arg(plain(min), plain(max));
    case Type::Switch:
        return Tr::tr("%1 or %2").arg(u"true", u"false");
    case Type::Choice: {
        QStringList keys;
        for (const Choice& choice : choices)
            keys << choice.key;
        const QString last = keys.takeLast();
        return Tr::tr("%1 or %2").arg(keys.join(", "), last);
    }
    case Type::Text:
        break;
    }
    return Tr::tr("any text");
}

Setting findSetting(const QString& key)
{
    const QString wanted = key.trimmed().toLower();
    const std::vector<Setting>& all = allSettings();
    if (const auto found = std::ranges::find(all, wanted, &Setting::key); found != all.end())
        return *found;
    QStringList alike;
    for (const Setting& setting : all) {
        if (setting.group() == wanted.section(u'.', 0, 0) ||
            setting.key.section(u'.', -1) == wanted.section(u'.', -1)) {
            alike << setting.key;
        }
    }
    const QString remedy = alike.isEmpty() ? Tr::tr("\"corbel settings\" lists them all.")
                                           : Tr::tr("Similar ones: %1.").arg(alike.join(", "));
    throw InputError(Tr::tr("There is no setting \"%1\". %2").arg(key, remedy));
}

QJsonObject jsonOf(const Settings& settings)
{
    QJsonObject json;
    for (const Setting& setting : allSettings())
        json[setting.key] = QJsonValue::fromVariant(setting.get(settings));
    return json;
}

void assignSetting(Settings& settings, const QString& assignment)
{
    if (!assignment.contains(u'=')) {
        throw InputError(Tr::tr("\"%1\" gives no value. Write KEY=VALUE, as in slicing.walls=2.")
                             .arg(assignment));
    }
    findSetting(assignment.section(u'=', 0, 0)).set(settings, assignment.section(u'=', 1));
}

} // namespace corbel
