#include "core/plan/job/Days.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Tr.h"

namespace corbel {
namespace {

/// More than a pause adds to the machine's clock by its way to the parking place and back, s.
double parkingTime(const Job& job)
{
    constexpr double forStarting = 15; // s
    const MachineSettings& machine = job.settings.machine;
    const double across = std::hypot(machine.sizeX, machine.sizeY) + job.settings.job.parkLift;
    return forStarting + 2 * across / std::min(machine.travelSpeed, machine.maxSpeed);
}

template <typename Sequence>
auto sliceOf(const Sequence& all, std::size_t first, std::size_t last)
{
    return std::vector(all.begin() + static_cast<std::ptrdiff_t>(first),
                       all.begin() + static_cast<std::ptrdiff_t>(last));
}

} // namespace

Operations withDayEnds(const Job& unbroken, Operations pauses)
{
    constexpr double dayAndNight = 86400; // s
    const JobSettings& settings = unbroken.settings.job;
    const double available = settings.shiftLength - settings.primeTime - settings.washTime;
    if (available <= 0) {
        throw InputError(
            Tr::tr("Priming and washing take the whole shift. Lengthen job.shift_length, which is "
                   "in seconds, or shorten job.prime_time and job.wash_time."));
    }
    const std::vector<PointRange>& layers = unbroken.toolpath->layers;
    const double parking = parkingTime(unbroken);
    std::vector<double> paused(layers.size());
    std::vector<QString> notes(layers.size());
    for (const Operation& pause : pauses) {
        paused[pause.layer] += pause.duration() + pause.rest + parking;
        notes[pause.layer] += pause.note.isEmpty() ? QString() : " / " + pause.note;
    }
    double worked = 0;
    for (int layer = 0, day = 1; layer < std::ssize(layers); ++layer) {
        const auto [first, last] = layers[layer];
        if (first == last)
            continue;
        const double time = paused[layer] + unbroken.timing[last - 1].time -
                            unbroken.timing[first > 0 ? first - 1 : 0].time;
        if (worked > 0 && worked + time + parking > available) {
            pauses.push_back(
                {.kind = Operation::Kind::DayEnd,
                 .layer = layer,
                 .note = QString("End of day %1").arg(day++) + notes[layer],
                 .rest = std::max(dayAndNight - worked, settings.primeTime + settings.washTime)});
            worked = 0;
        }
        worked += time;
    }
    return pauses;
}

std::vector<Day> daysOf(const Job& job)
{
    if (job.settings.job.shiftLength == 0)
        return {};
    std::vector<Day> days(1);
    for (const Operation& operation : job.operations) {
        Day& day = days.back();
        if (operation.kind == Operation::Kind::DayEnd) {
            const std::size_t next = operation.points.first;
            days.push_back(
                {operation.layer, operation.layer, {next, next}, operation.end, operation.end});
            continue;
        }
        day.end = operation.end;
        day.stopped += operation.rest;
        if (operation.kind == Operation::Kind::Lay) {
            day.lastLayer = operation.layer;
            day.points.last = operation.points.last;
        }
        for (std::size_t i = operation.points.first; i < operation.points.last; ++i)
            day.volume += job.toolpath->volumeTo(i);
    }
    return days;
}

std::size_t dayOfLayer(const std::vector<Day>& days, int layer)
{
    return std::ranges::lower_bound(days, layer, {}, &Day::lastLayer) - days.begin();
}

Job jobOf(const Day& day, const Job& whole)
{
    const std::size_t first = day.points.first;
    const std::size_t last = day.points.last;
    Toolpath toolpath{sliceOf(whole.points(), first, last),
                      sliceOf(whole.toolpath->targets, first, last),
                      {},
                      {},
                      {},
                      whole.toolpath->thinned};
    toolpath.order = whole.toolpath->order;
    toolpath.layers = layerRanges(toolpath.points, whole.toolpath->layers.size());
    Job job{{std::make_shared<const Toolpath>(std::move(toolpath)),
             sliceOf(whole.timing, first, last), sliceOf(whole.plates, first, last),
             whole.predictor, whole.plateControl},
            whole.name,
            whole.settings,
            whole.nozzle,
            whole.bars,
            {},
            sliceOf(whole.moves, movesBefore(whole.moves, first), movesBefore(whole.moves, last)),
            whole.fittings,
            whole.robot};
    for (Timing& timing : job.timing.edit())
        timing.time -= whole.timing[first].time;
    for (BeadMove& move : job.moves.edit())
        move.climb({.points = -static_cast<std::ptrdiff_t>(first)}, 1);
    // The night has taken the place of any wait before the first layer.
    std::ranges::copy_if(
        whole.operations, std::back_inserter(job.operations), [&](const Operation& pause) {
            const std::size_t point = pause.points.first;
            return pause.isPause() && pause.kind != Operation::Kind::DayEnd && point < last &&
                   (point > first || (point == first && pause.awaitsOperator()));
        });
    job.printed = whole.heightBefore(first);
    job.operations = rerouted(job);
    return job;
}

QString dayName(std::size_t index)
{
    return QString("day%1").arg(index + 1, 2, 10, QChar(u'0'));
}

bool followsDayEnd(const Operation& stop, const Operations& operations)
{
    return stop.kind == Operation::Kind::Stop &&
           std::ranges::count(operationsBefore(operations, stop.points.first),
                              Operation::Kind::DayEnd, &Operation::kind) > 0;
}

} // namespace corbel
