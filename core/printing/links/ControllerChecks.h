#pragma once

#include "core/foundation/settings/Settings.h"
#include "core/printing/protocol/PrintStatus.h"

#include <QByteArrayList>

namespace corbel {

// What a controller does not say is not held against it.

/// From all that grblHAL answers to $I, $$ and $#.
Mismatches checkGrbl(const QByteArrayList& answers, const Settings& settings);

/// From all that Marlin answers to M503, M211, M221 and M114.
Mismatches checkMarlin(const QByteArrayList& answers, const Settings& settings);

/// From the bridge's lines of SECTION.KEY=VALUE: LinuxCNC's ini file, and what it has in HAL.
Mismatches checkLinuxCnc(const QByteArrayList& answers, const Settings& settings);

// What the same answers tell of the machine, each as a setting's KEY=VALUE.
QStringList figuresOfGrbl(const QByteArrayList& answers);
QStringList figuresOfMarlin(const QByteArrayList& answers);
QStringList figuresOfLinuxCnc(const QByteArrayList& answers);

/// Marlin has restarted, and takes wherever it stands for its origin. That is no bar to a print
/// from the start if the start script homes it.
Warning lostPosition(const Settings& settings, bool resumes);

} // namespace corbel
