#include "core/settings/Profile.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/base/Tr.h"
#include "core/settings/Setting.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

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

QJsonObject parseJson(const QByteArray& bytes)
{
    const QByteArray utf8 = decodeText(bytes).toUtf8();
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (error.error != QJsonParseError::NoError) {
        throw InputError(Tr::tr("Line %1 is not valid JSON (%2). Mend it in a text editor.")
                             .arg(utf8.left(error.offset).count('\n') + 1)
                             .arg(error.errorString()));
    }
    return document.object();
}

Profile parseProfile(Profile::Kind kind, const QJsonObject& json)
{
    if (json["format"].toDouble() > formatVersion)
        throw InputError(Tr::tr("A newer Corbel wrote this profile. Update Corbel to use it."));
    if (json["kind"].toString().trimmed().toLower() != kindName(kind) ||
        !json["settings"].isObject()) {
        throw InputError(Tr::tr("A profile needs \"kind\": \"%1\" and an object \"settings\". "
                                "Check that it is the right file.")
                             .arg(kindName(kind)));
    }
    Profile profile{kind, json["name"].toString(), json["description"].toString(), {}, {}};
    Settings trial;
    const QJsonObject values = json["settings"].toObject();
    for (const QString& key : values.keys()) {
        const Setting setting = findSetting(key);
        const QJsonValue entry = values[key];
        setting.set(trial, (entry.isObject() ? entry["value"] : entry).toVariant());
        profile.values[setting.key] = setting.get(trial);
        const QString source = entry["source"].toString().trimmed();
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
