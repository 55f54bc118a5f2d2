#pragma once

#include "core/settings/Settings.h"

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

    QString key; ///< "group.name"
    QString label;
    QString help;
    Type type = Type::Number;
    QString unit = {};
    double min = 0;
    double max = 0;
    int decimals = 0; ///< How many a form shows.
    std::vector<Choice> choices = {};
    bool basic = false;     ///< Shown without being asked for.
    bool multiline = false; ///< A text of several lines.
    std::function<QVariant(const Settings&)> get = {};
    std::function<void(Settings&, const QVariant&)> store = {};

    /// Takes a value of the setting's type or its text, in any letter case. Throws InputError,
    /// naming what is allowed, and then leaves `settings` as they were.
    void set(Settings& settings, const QVariant& value) const;

    /// What is allowed, in words.
    QString range() const;
};

/// Every setting, in the order of the forms and in the present language.
std::vector<Setting> allSettings();

/// Throws InputError for an unknown key.
Setting findSetting(const QString& key);

/// The heading for the settings whose keys start with `group`.
QString groupLabel(const QString& group);

/// Applies "KEY=VALUE". Throws InputError.
void assignSetting(Settings& settings, const QString& assignment);

} // namespace corbel
