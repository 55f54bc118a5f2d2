#include "core/settings/Profile.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/base/Tr.h"
#include "core/settings/Setting.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace corbel {
namespace {

constexpr int formatVersion = 1;
constexpr qint64 mostBytes = 1 << 20;

QString kindName(Profile::Kind kind)
{
    return kind == Profile::Kind::Printer ? "printer" : "material";
}

QDir shippedFolder(Profile::Kind kind)
{
    return {":/" + kindName(kind) + "s"};
}

/// Blanks out comments and commas before a closing bracket, which editors allow and people type.
/// Every line keeps its number.
QString strictJson(QString text)
{
    static const QRegularExpression comment(
        R"("(?:[^"\\\n]|\\.)*+"(*SKIP)(*FAIL)|//[^\n]*|/\*[\s\S]*?\*/)");
    static const QRegularExpression comma(R"("(?:[^"\\\n]|\\.)*+"(*SKIP)(*FAIL)|,(?=\s*[]}]))");
    text.replace("\r\n", "\n").replace(u'\r', u'\n');
    for (const QRegularExpression& pattern : {comment, comma}) {
        for (const QRegularExpressionMatch& match : pattern.globalMatch(QString(text))) {
            const auto first = text.begin() + match.capturedStart();
            std::replace_if(
                first, first + match.capturedLength(), [](QChar letter) { return letter != u'\n'; },
                u' ');
        }
    }
    return text;
}

/// Latin-1 stands in for a legacy code page only where the letters look Western: few in a row.
QString textOfProfile(const QByteArray& bytes)
{
    static const QRegularExpression foreign(R"([\x80-\x9f]|[\xc2\xc3][\xa0-\xbf]|[\xa0-\xff]{3})");
    const QString text = decodeText(bytes);
    if (const qsizetype at = text.indexOf(foreign); at >= 0 && text == QString::fromLatin1(bytes)) {
        throw InputError(
            Tr::tr("Line %1 has letters in an unknown encoding. Save the file as UTF-8.")
                .arg(text.left(at).count(u'\n') + 1));
    }
    return text.normalized(QString::NormalizationForm_C);
}

QJsonObject parseJson(const QByteArray& bytes)
{
    const QByteArray utf8 = strictJson(textOfProfile(bytes)).toUtf8();
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (error.error != QJsonParseError::NoError) {
        throw InputError(Tr::tr("Line %1 is not valid JSON (%2). Mend it in a text editor.")
                             .arg(utf8.left(error.offset).count('\n') + 1)
                             .arg(error.errorString()));
    }
    return document.object();
}

/// By its name in any letter case.
QJsonValue memberOf(const QJsonObject& json, const QString& name)
{
    for (const QString& key : json.keys()) {
        if (key.trimmed().toLower() == name)
            return json[key];
    }
    return {};
}

/// A script may be a list of lines.
QVariant valueFor(const Setting& setting, const QJsonValue& value)
{
    if (setting.multiline && value.isArray())
        return value.toVariant().toStringList().join(u'\n');
    if (value.isNull() || value.isArray() || value.isObject())
        throw InputError(
            Tr::tr("%1 needs a single \"value\". Use %2.").arg(setting.key, setting.range()));
    return value.toVariant();
}

Profile parseProfile(Profile::Kind kind, const QJsonObject& json)
{
    const auto textOf = [](const QJsonObject& object, const QString& name) {
        return memberOf(object, name).toVariant().toString().trimmed();
    };
    if (textOf(json, "format").toDouble() > formatVersion)
        throw InputError(Tr::tr("A newer Corbel wrote this profile. Update Corbel to use it."));
    if (textOf(json, "kind").toLower() != kindName(kind) ||
        !memberOf(json, "settings").isObject()) {
        throw InputError(Tr::tr("A profile needs \"kind\": \"%1\" and an object \"settings\". "
                                "Check that it is the right file.")
                             .arg(kindName(kind)));
    }
    Profile profile{kind, textOf(json, "name"), textOf(json, "description"), {}, {}};
    Settings trial;
    const QJsonObject values = memberOf(json, "settings").toObject();
    for (const QString& key : values.keys()) {
        const Setting setting = findSetting(key);
        if (profile.values.contains(setting.key))
            throw InputError(Tr::tr("%1 is given twice. Remove one.").arg(setting.key));
        const QJsonValue entry = values[key];
        setting.set(trial, valueFor(setting, entry.isObject() ? memberOf(entry.toObject(), "value")
                                                              : entry));
        profile.values[setting.key] = setting.get(trial);
        const QString source = textOf(entry.toObject(), "source");
        if (!source.isEmpty() && source.toLower() != "assumed")
            profile.sources[setting.key] = source;
    }
    return profile;
}

} // namespace

bool Profile::isAssumed(const QString& key) const
{
    return values.contains(key) && !sources.contains(key);
}

void Profile::applyTo(Settings& settings) const
{
    if (kind == Kind::Printer) {
        settings.nozzle = {};
        settings.program = {};
        settings.machine = {.name = name};
    } else {
        settings.material = {.name = name};
    }
    for (const Setting& setting : allSettings()) {
        if (values.contains(setting.key))
            setting.set(settings, values[setting.key]);
    }
}

QStringList profileNames(Profile::Kind kind)
{
    const QString standard = kind == Profile::Kind::Printer ? "robot-cell" : "lao-mortar";
    QStringList names{standard};
    for (const QFileInfo& file : shippedFolder(kind).entryInfoList(QDir::Files, QDir::Name)) {
        if (file.baseName() != standard)
            names << file.baseName();
    }
    return names;
}

Profile loadProfile(Profile::Kind kind, const QString& nameOrPath)
{
    const QStringList names = profileNames(kind);
    const bool shipped = names.contains(nameOrPath.toLower());
    if (!shipped && !QFileInfo::exists(nameOrPath)) {
        throw InputError(Tr::tr("\"%1\" is neither a profile nor a file. Use a profile's file or "
                                "one of: %2.")
                             .arg(nameOrPath, names.join(", ")));
    }
    const QString path =
        shipped ? shippedFolder(kind).filePath(nameOrPath.toLower() + ".json") : nameOrPath;
    const QByteArray bytes = readFile(path, mostBytes);
    try {
        Profile profile = parseProfile(kind, parseJson(bytes));
        if (profile.name.isEmpty())
            profile.name = QFileInfo(path).completeBaseName();
        return profile;
    } catch (const InputError& error) {
        throw InputError(Tr::tr("%1: %2").arg(path, error.message()));
    }
}

Settings defaultSettings()
{
    Settings settings;
    for (const Profile::Kind kind : {Profile::Kind::Printer, Profile::Kind::Material})
        loadProfile(kind, profileNames(kind).front()).applyTo(settings);
    return settings;
}

} // namespace corbel
