#pragma once

#include "core/foundation/base/Warning.h"

#include <QWidget>

class QVBoxLayout;

namespace corbel::studio {

/// Warnings in full, with buttons that step through their places and that apply their remedies.
class WarningList : public QWidget {
    Q_OBJECT

public:
    WarningList();

    /// `none` is shown if there are no warnings. Each row's object name is its warning's code.
    void setWarnings(const std::vector<Warning>& warnings, const QString& none);

signals:
    /// The user wants to see one of a warning's places or, with no index, all of them.
    void placesChosen(const std::vector<corbel::Vec3>& places, std::optional<std::size_t> index);

    void remedyChosen(const QStringList& assignments);

private:
    QVBoxLayout* m_column;
};

} // namespace corbel::studio
