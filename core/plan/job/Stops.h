#pragma once

#include "core/foundation/settings/Settings.h"
#include "core/path/toolpath/Bars.h"
#include "core/plan/job/Fittings.h"
#include "core/plan/job/Operation.h"

#include <QStringList>

#include <map>

namespace corbel {

struct Job;

/// What the operator is to do, which may be nothing, by the layer (from 0) before which it is done.
using Stops = std::map<int, QString>;

/// Reads the setting job.stops. Throws InputError.
Stops parseStops(const QString& text);

/// As that setting has them.
QString textOf(const Stops& stops);

/// Their numbers, from 1, by the layer before which they are put in.
std::map<int, QStringList> horizontalBarsByLayer(const std::vector<Bar>& bars);

/// The stops that were asked for, and one wherever horizontal bars or lintels are put in, or ties
/// if the settings say so. A stop before a layer with nothing to lay comes before the next that has
/// something, if there is one.
Operations stopsOf(const Stops& asked, const std::vector<Bar>& bars, const Fittings& fittings,
                   const Toolpath& toolpath, const JobSettings& settings);

/// Tells the operator of the ties that go on a layer while it is laid. Empty if there are none, or
/// the job stops for them.
QString tiesDue(const Job& job, int layer);

/// Its note, with Corbel's own words in the user's language.
QString shownNote(const Operation& stop);

/// "Stop before layer 3: Place the conduit".
QString describeStop(const Operation& stop);

} // namespace corbel
