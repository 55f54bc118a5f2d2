#pragma once

#include "core/foundation/settings/Settings.h"

#include <QJsonObject>
#include <QVariant>

#include <functional>
#include <vector>

namespace corbel {

/// The one description of a setting. Profiles, `--set`, the forms and the reference page all
/// follow from it.
struct Setting {
    /// Values are double, int, bool, a choice's key, and text.
    enum class Type { Number, Integer, Switch, Choice, Text };

    struct Choice {
        QString key;
        QString label;
    };

    enum Flag {
        Basic = 1,           ///< Shown without being asked for.
        Multiline = 2,       ///< A text of several lines.
        Script = 4,          ///< Lines that the machine runs as they are.
        NeedsPlates = 8,     ///< Of use only if the nozzle has plates,
        NeedsTurning = 16,   ///< if it turns with the path,
        NeedsFlatModel = 32, ///< if the model is a drawing,
        NeedsBuilding = 64,  ///< or if it is a building.
        InHours = 128,       ///< A time in seconds that a form shows in hours.
    };

    QString key; ///< "group.name"
    QString label;
    QString help;
    Type type = Type::Number;
    QString unit = {};
    double min = 0;
    double max = 0;
    int decimals = 0; ///< How many a form shows.
    std::vector<Choice> choices = {};
    int flags = 0;
    std::vector<NozzleKind> nozzles = {}; ///< The kinds that use it; empty if all do.
    std::function<QVariant(const Settings&)> get = {};
    std::function<void(Settings&, const QVariant&)> store = {};

    bool has(Flag flag) const { return (flags & flag) != 0; }
    QString group() const { return key.section(u'.', 0, 0); }

    /// Takes a value of the setting's type or its text, in any letter case. Throws InputError,
    /// naming what is allowed, and then leaves `settings` as they were.
    void set(Settings& settings, const QVariant& value) const;

    /// What is allowed, in words.
    QString range() const;
};

/// Every setting, in the order of the forms and in the present language.
const std::vector<Setting>& allSettings();

/// Throws InputError for an unknown key.
Setting findSetting(const QString& key);

/// The heading for the settings whose keys start with `group`.
QString groupLabel(const QString& group);

/// Every setting's value, by its key.
QJsonObject jsonOf(const Settings& settings);

/// Applies "KEY=VALUE". Throws InputError.
void assignSetting(Settings& settings, const QString& assignment);

} // namespace corbel
