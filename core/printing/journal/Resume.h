#pragma once

#include "core/printing/journal/Journal.h"

namespace corbel {

/// Where the print in a journal is taken up.
struct Resume {
    double planTime = 0;
    QString workOrigin = {}; ///< That the print ran in.
    QString words =
        {}; ///< Its layer and height, and anything that the operator should look at first.
    double pumpFactor = 1; ///< As it last ran.
    double flowTrim = 1;
    double speedFactor = 1;
    double heightOffset = 0;
    double laidUntil = 0; ///< The plan time up to which mortar may lie.
    double volume = 0;    ///< That is laid, litres.
    double topAge = 0;    ///< How long ago the last of it was laid, s.
};

/// Where the journal ends, or at the start of `layer` (from 0). Throws InputError unless the
/// journal is of the same plan, and of the virtual printer only if `simulated`; if it may be behind
/// the print; or if there is nothing left to print.
Resume resumeOf(const Job& job, const QString& journal, bool simulated,
                std::optional<int> layer = {});

/// The layer (from 0) in which a print ended early, if the journal is of one that laid mortar. A
/// virtual one counts only if `simulated`.
std::optional<int> unfinishedLayer(const QString& journal, bool simulated = false);

/// What a journal of the day before leaves for this one: its last height offset, the age of its
/// top, and words on that. All are zero or empty if there is no such journal.
Resume handedOverBy(const QString& journal, bool simulated, const MaterialSettings& material);

/// The height that the plan gives the last bead before a plan time, mm. For the start of a day, it
/// is that of what the first bead lies on.
double plannedTopAt(const Job& job, double planTime);

/// The nozzle's offset that goes on from a top of this measured height. Throws InputError if that
/// cannot be meant.
double heightOffsetFor(double measured, const Job& job, double planTime);

/// Writes the program that a robot needs to resume at a plan time, into the folder "resume" within
/// `folder`, and returns its path. Throws Error.
QString writeResumeProgram(const Job& job, double planTime, const QString& folder, double lift = 0);

} // namespace corbel
