#pragma once

#include "core/foundation/settings/Setting.h"

#include <algorithm>

/// What the table of settings is written with.
namespace corbel::describing {

struct Range {
    double min;
    double max;
    QString unit = {};
    int decimals = 0;
};

using enum Setting::Flag;

template <typename Enum>
struct Option {
    Enum value;
    const char* key;
    QString label;
};

/// A row of the table, to which flags can be added until the next row is.
struct Row {
    Setting& setting;

    Row with(int flags)
    {
        setting.flags = flags;
        return *this;
    }
    void onlyFor(const std::vector<NozzleKind>& nozzles) { setting.nozzles = nozzles; }
};

/// Adds the settings of one member of Settings to the table.
template <typename Group>
class Describer {
public:
    Describer(std::vector<Setting>& table, Group Settings::*group) : m_table(table), m_group(group)
    {
    }

    template <typename T>
    Row number(const char* key, T Group::*member, const QString& label, const Range& range,
               const QString& help)
    {
        Setting& setting = plain(key, member, label, help).setting;
        setting.type = std::is_integral_v<T> ? Setting::Type::Integer : Setting::Type::Number;
        setting.min = range.min;
        setting.max = range.max;
        setting.unit = range.unit;
        setting.decimals = range.decimals;
        return {setting};
    }

    template <typename Enum>
    Row choice(const char* key, Enum Group::*member, const QString& label,
               const std::vector<Option<Enum>>& options, const QString& help)
    {
        Setting setting{key, label, help, Setting::Type::Choice};
        for (const Option<Enum>& option : options)
            setting.choices.push_back({option.key, option.label});
        setting.get = [=, group = m_group](const Settings& settings) {
            return QString(
                std::ranges::find(options, settings.*group.*member, &Option<Enum>::value)->key);
        };
        setting.store = [=, group = m_group](Settings& settings, const QVariant& value) {
            for (const Option<Enum>& option : options) {
                if (value == option.key)
                    settings.*group.*member = option.value;
            }
        };
        return {m_table.emplace_back(std::move(setting))};
    }

    /// A switch or a text.
    template <typename T>
    Row plain(const char* key, T Group::*member, const QString& label, const QString& help)
    {
        Setting setting{key, label, help,
                        std::is_same_v<T, bool> ? Setting::Type::Switch : Setting::Type::Text};
        setting.get = [=, group = m_group](const Settings& settings) {
            return QVariant(settings.*group.*member);
        };
        setting.store = [=, group = m_group](Settings& settings, const QVariant& value) {
            settings.*group.*member = value.value<T>();
        };
        return {m_table.emplace_back(std::move(setting))};
    }

private:
    std::vector<Setting>& m_table;
    Group Settings::*m_group;
};

/// The settings of floor plans, cavity walls, lintels and days follow the others of their groups.
void describeFloorPlan(Describer<ModelSettings> add);
void describeCavities(Describer<SlicingSettings> add);
void describeSiteWork(Describer<JobSettings> add);
void describeSite(Describer<SiteSettings> add);

} // namespace corbel::describing
