#pragma once

#include "core/printing/journal/Journal.h"

namespace corbel {

/// Where the run ended, in the job's plan times; nothing if it was a run of another plan. It also
/// knows the runs of version 0.1.0, which timed some jobs differently.
std::optional<JournalEntry> lastEntryIn(const JournalRun& run, const Job& job);

} // namespace corbel
