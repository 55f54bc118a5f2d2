#pragma once

#include "core/plan/job/Job.h"

namespace corbel {

/// One shift's part of a job.
struct Day {
    int firstLayer = 0; ///< From 0.
    int lastLayer = 0;
    PointRange points;
    double start = 0; ///< On the machine's clock, s.
    double end = 0;
    double stopped = 0; ///< The least that its stops take, s.
    double volume = 0;  ///< Litres.
    double duration() const { return end - start; }
    /// From the start of priming to the end of washing, s.
    double shift(const JobSettings& job) const
    {
        return job.primeTime + duration() + stopped + job.washTime;
    }
};

/// Adds a day's end to the pauses wherever the next layer would not fit into the shift. The job is
/// timed without them. Throws InputError if the shift leaves no time to print.
Operations withDayEnds(const Job& unbroken, Operations pauses);

/// Empty for a job with no shift.
std::vector<Day> daysOf(const Job& job);

/// From 0. It is their number for a layer past the last.
std::size_t dayOfLayer(const std::vector<Day>& days, int layer);

/// That day alone, with a clock that starts at zero. It comes down from above all that stands.
Job jobOf(const Day& day, const Job& whole);

/// "day03" for the third, as files are named.
QString dayName(std::size_t index);

/// Whether the operator has been told of this stop already, at the day's end just before it.
bool followsDayEnd(const Operation& stop, const Operations& operations);

} // namespace corbel
