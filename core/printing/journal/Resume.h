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
};

/// Where the journal ends, or at the start of `layer` (from 0). Throws InputError unless the
/// journal is of the same plan, and of the virtual printer only if `simulated`; if it may be behind
/// the print; or if there is nothing left to print.
Resume resumeOf(const Job& job, const QString& journal, bool simulated,
                std::optional<int> layer = {});

/// The layer (from 0) in which a real print ended early, if the journal is of one that laid mortar.
std::optional<int> unfinishedLayer(const QString& journal);

/// Writes the program that a robot needs to resume at a plan time, into the folder "resume" within
/// `folder`, and returns its path. Throws Error.
QString writeResumeProgram(const Job& job, double planTime, const QString& folder);

} // namespace corbel
