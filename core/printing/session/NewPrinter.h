#pragma once

#include "core/foundation/settings/Profile.h"

namespace corbel {

/// A printer that starts from one of those that ship, with the same kind of controller if there is
/// one, and with the nozzle of `nozzle.kind`. All its figures count as assumed.
Profile newPrinter(const QString& name, const QString& dialect, const QString& nozzle);

/// Gives it figures, each as KEY=VALUE, that were read from its controller. One that no setting can
/// have, such as an endless axis's length, is left out. Returns the keys that were set.
QStringList takeFigures(const QStringList& figures, Profile& printer);

} // namespace corbel
