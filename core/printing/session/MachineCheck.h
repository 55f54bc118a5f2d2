#pragma once

#include "core/foundation/settings/Settings.h"
#include "core/printing/links/Link.h"

namespace corbel {

/// Throws InputError if the link cannot carry this printer's dialect.
void checkMotionLink(const QString& link, const Settings& settings);

/// Whether Corbel sends the program over it. If not, the machine runs its own.
bool streams(const LinkName& name);

/// The machine.dialect of the controller that such a link reaches.
QString dialectKeyOf(const LinkName& name);

std::unique_ptr<MotionLink> makeMotionLink(Channel& channel, const LinkName& name,
                                           const Settings& settings);

/// Connects, reads the controller's set-up and holds it against the profile. Nothing moves, and
/// nothing is changed. Gives nothing for a robot that answers, whose set-up cannot be read. Throws
/// InputError for a link that does not suit, and Error if there is no answer.
std::optional<Mismatches> checkMachine(const QString& link, const Settings& settings);

/// What the controller knows of its machine, each as a setting's KEY=VALUE. Throws as that does.
QStringList readMachineFigures(const QString& link);

} // namespace corbel
