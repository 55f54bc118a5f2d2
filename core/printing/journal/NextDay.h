#pragma once

#include "core/plan/job/Days.h"

namespace corbel {

/// The day to print next, from 0, by the journal that was written last: its own day if that is
/// unfinished, and else the one that goes on from its last layer. After the last day it is the
/// first again. Nothing if no day of this plan goes on from there.
std::optional<std::size_t> nextDayOf(const std::vector<Day>& days,
                                     const std::function<QString(std::size_t day)>& journalOf);

} // namespace corbel
