#pragma once

#include "core/foundation/base/Warning.h"

#include <QWidget>

class QVBoxLayout;

namespace corbel::studio {

/// Warnings in full. One that has a place can be clicked, and one with a remedy has a button for
/// it.
class WarningList : public QWidget {
    Q_OBJECT

public:
    WarningList();

    /// `none` is shown if there are no warnings. Each row's object name is its warning's code.
    void setWarnings(const std::vector<Warning>& warnings, const QString& none);

signals:
    void placeChosen(corbel::Vec3 place);
    void remedyChosen(const QStringList& assignments);

private:
    QVBoxLayout* m_column;
};

} // namespace corbel::studio
