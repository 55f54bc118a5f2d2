#pragma once

#include "core/foundation/settings/Settings.h"

#include <QMap>
#include <QStringList>
#include <QVariant>

namespace corbel {

/// A printer or a material: a named set of settings, and where each value comes from.
struct Profile {
    enum class Kind { Printer, Material };

    Kind kind = Kind::Printer;
    QString name;
    QString description;
    QVariantMap values;             ///< By setting key.
    QMap<QString, QString> sources; ///< By setting key. A value with no source is assumed.
    Records records = {};           ///< See Records.h.
    QString path = {};              ///< The file that it was read from or saved to.

    bool isAssumed(const QString& key) const;

    /// With no source, the value is assumed. Throws InputError as Setting::set does.
    void set(const QString& key, const QVariant& value, const QString& source = {});

    /// Gives `settings` the profile's values. Those of its own groups (machine, nozzle and program,
    /// or material) that it leaves out go back to their defaults. A printer's records go to the
    /// nozzle's settings.
    void applyTo(Settings& settings) const;
};

/// The names of the profiles that ship with Corbel, the default first; then the user's own.
QStringList profileNames(Profile::Kind kind);

/// One that ships with Corbel, a JSON file, or one of the user's own. Throws InputError.
Profile loadProfile(Profile::Kind kind, const QString& nameOrPath);

/// Whether it was loaded from those that ship with Corbel, and has not been saved since.
bool isShipped(const Profile& profile);

/// The first of those that ship with Corbel.
Profile defaultProfile(Profile::Kind kind);

/// Writes the file whole or not at all. Throws Error.
void saveProfile(const Profile& profile, const QString& path);

/// What saveProfile writes.
QByteArray profileBytes(const Profile& profile);

/// The same, but throws an Error that names `path` if they are too many to be read again.
QByteArray readableProfileBytes(const Profile& profile, const QString& path);

/// Throws InputError, without a file's name.
Profile profileFrom(Profile::Kind kind, const QByteArray& bytes);

/// Where the user's own profiles lie. Each goes by the name of its file.
QString userProfileFolder(Profile::Kind kind);

/// Saves a profile among the user's own, and gives it with the name and path that it has there.
/// One that came from that folder under its present name replaces its file; any other becomes a
/// copy under a name that is free, such as "my-lao-mortar". Throws Error.
Profile saveUserProfile(Profile profile);

/// Of the material's settings that have no source, and that nobody has changed since.
QStringList assumedKeys(const Settings& settings);

/// With the default printer and material.
Settings defaultSettings();

} // namespace corbel
