#pragma once

#include "core/settings/Settings.h"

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

    bool isAssumed(const QString& key) const;

    /// Gives `settings` the profile's values. Those of its own groups (machine, nozzle and program,
    /// or material) that it leaves out go back to their defaults.
    void applyTo(Settings& settings) const;
};

/// The names of the profiles that ship with Corbel, the default first.
QStringList profileNames(Profile::Kind kind);

/// One that ships with Corbel, or a JSON file. Throws InputError.
Profile loadProfile(Profile::Kind kind, const QString& nameOrPath);

/// With the default printer and material.
Settings defaultSettings();

} // namespace corbel
