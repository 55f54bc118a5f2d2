#pragma once

#include "core/foundation/settings/Setting.h"

#include <QWidget>

class QGridLayout;

namespace corbel::studio {

class Workpiece;

/// An editor for each of some settings, made from their descriptions. Each editor's object name is
/// its setting's key. A value that a profile only assumes is marked.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    enum class Headings { None, ByGroup };
    enum class Rows { OfTheNozzle, All };

    SettingsForm(Workpiece& workpiece, const std::vector<Setting>& settings,
                 Headings headings = Headings::None, Rows rows = Rows::OfTheNozzle);

    /// Shows only the settings whose label, key or help has all of these words, also those that are
    /// of use only for a building.
    void search(const QString& words);

signals:
    /// The rows then show their values anew, and hide if they are of no use.
    void outdated();

private:
    bool shows(const Setting& setting, Rows rows) const;
    void addRow(const Setting& setting, Rows rows);

    Workpiece& m_workpiece;
    QGridLayout* m_grid;
    QStringList m_sought;
};

} // namespace corbel::studio
