#include "core/plan/job/Route.h"

namespace corbel {
namespace {

Leg legOf(const Job& job, const Operation& operation, std::size_t corner = 1)
{
    const std::size_t point = operation.points.first;
    const Vec3 place = operation.way.front().position;
    if (operation.isPause())
        return {Leg::Kind::Pause, point, place, place, operation.start, operation.end, &operation};

    const Waypoint& from = operation.way[corner - 1];
    const Waypoint& to = operation.way[corner];
    Leg leg{Leg::Kind::Travel, point,   from.position, to.position,
            from.time,         to.time, &operation,    corner};
    if (point == job.points().size()) {
        leg.kind = Leg::Kind::Exit;
        --leg.point;
    } else if (&to == &operation.way.back() &&
               std::next(&operation)->kind == Operation::Kind::Lay) {
        leg.kind = Leg::Kind::Descent;
        leg.end = operation.end;
    }
    return leg;
}

/// As nextBead(), but beyond the end of a path if too little of it is left to find the nozzle on.
double pastStub(const Route& route, double planTime)
{
    constexpr double shortest = 25; // mm
    planTime = route.nextBead(planTime);
    Leg leg = route.legAt(planTime);
    if (leg.kind != Leg::Kind::Bead ||
        (planTime == leg.start && !route.job().toolpath->laysTo(leg.point - 1)))
        return planTime;
    for (double left = 0; leg.kind == Leg::Kind::Bead; leg = *route.after(leg)) {
        if ((left += distance(leg.positionAt(planTime), leg.to)) >= shortest)
            return planTime;
    }
    return route.nextBead(leg.start);
}

/// How much of the time from a point to the next has gone by.
double shareAfter(const Job& job, std::size_t point, double planTime)
{
    const double start = job.timing[point].time;
    const double end = job.timing[point + 1].time;
    return end > start ? std::clamp((planTime - start) / (end - start), 0.0, 1.0) : 1;
}

} // namespace

std::size_t Route::pointAt(double planTime) const
{
    const auto& timing = m_job->timing;
    const auto next = std::ranges::upper_bound(timing, planTime, {}, &Timing::time);
    return next == timing.begin() ? 0 : static_cast<std::size_t>(next - timing.begin()) - 1;
}

double Route::timeIn(const Job& other, double planTime) const
{
    const std::size_t i = pointAt(planTime);
    if (i + 1 == other.timing.size())
        return other.duration();
    return mix(other.timing[i].time, other.timing[i + 1].time, shareAfter(*m_job, i, planTime));
}

Leg Route::firstLegTo(std::size_t point) const
{
    const PathPoints& points = m_job->points();
    if (point == points.size() || !m_job->toolpath->laysTo(point))
        return legOf(*m_job, operationsBefore(m_job->operations, point).front());
    return {Leg::Kind::Bead,
            point,
            points[point - 1].position,
            points[point].position,
            m_job->timing[point - 1].time,
            m_job->timing[point].time};
}

std::optional<Leg> Route::after(const Leg& leg) const
{
    if (leg.kind == Leg::Kind::Exit)
        return {};
    if (leg.kind == Leg::Kind::Bead || leg.kind == Leg::Kind::Descent)
        return firstLegTo(leg.point + 1);
    if (leg.corner + 1 < leg.operation->way.size())
        return legOf(*m_job, *leg.operation, leg.corner + 1);
    return legOf(*m_job, *std::next(leg.operation));
}

Leg Route::legAt(double planTime) const
{
    Leg leg = firstLegTo(pointAt(planTime) + 1);
    while (planTime >= leg.end && (leg.kind == Leg::Kind::Travel || leg.kind == Leg::Kind::Pause))
        leg = *after(leg);
    return leg;
}

double Route::yawAt(double planTime) const
{
    const Leg leg = legAt(planTime);
    const double share = leg.shareAt(planTime);
    if (leg.kind == Leg::Kind::Bead)
        return mix(m_job->points()[leg.point - 1].yaw, m_job->points()[leg.point].yaw, share);
    const std::vector<Waypoint>& way = leg.operation->way;
    return leg.corner == 0 ? way.front().yaw
                           : mix(way[leg.corner - 1].yaw, way[leg.corner].yaw, share);
}

double Route::nextBead(double planTime) const
{
    constexpr double shortestBead = 1; // mm
    for (std::optional<Leg> leg = legAt(planTime); leg; leg = after(*leg)) {
        if (leg->kind != Leg::Kind::Bead)
            continue;
        const bool whole = planTime <= leg->start;
        if (whole || distance(leg->positionAt(planTime), leg->to) >= shortestBead)
            return std::max(planTime, leg->start);
    }
    return end();
}

double Route::resumeAt(double confirmed, double mayReach) const
{
    constexpr double graze = 2; // mm of fresh mortar that the nozzle's tip may brush
    if (const Operation* stop = nextStop(confirmed); stop && stop->start >= confirmed)
        mayReach = std::min(mayReach, stop->start);
    std::vector<Leg> doubtful;
    for (std::optional<Leg> leg = legAt(confirmed); leg && leg->start < mayReach;
         leg = after(*leg)) {
        const int pieces = leg->kind == Leg::Kind::Bead ? m_job->toolpath->piecesTo(leg->point) : 0;
        for (int k = 0; k < pieces; ++k) {
            Leg piece = *leg;
            piece.start = mix(leg->start, leg->end, 1.0 * k / pieces);
            piece.end = k + 1 < pieces ? mix(leg->start, leg->end, (k + 1.0) / pieces) : leg->end;
            piece.from = leg->positionAt(piece.start);
            piece.to = leg->positionAt(piece.end);
            if (pieces == 1 || (piece.end > confirmed && piece.start < mayReach))
                doubtful.push_back(piece);
        }
    }
    for (auto leg = doubtful.rbegin(); leg != doubtful.rend(); ++leg) {
        const auto blocks = [&](const Leg& later) {
            const double lengths = distance(leg->from, leg->to) + distance(later.from, later.to);
            return std::max(later.from.z, later.to.z) > std::min(leg->from.z, leg->to.z) + graze &&
                   distance(mix(leg->from, leg->to, 0.5).xy(),
                            mix(later.from, later.to, 0.5).xy()) <
                       lengths / 2 + m_job->points()[later.point].width;
        };
        if (std::any_of(doubtful.rbegin(), std::next(leg), blocks))
            return pastStub(*this, leg->end);
    }
    return pastStub(*this, confirmed);
}

const Operation* Route::nextStop(double planTime) const
{
    const auto stop = std::ranges::find_if(m_job->operations, [&](const Operation& operation) {
        return operation.awaitsOperator() && m_job->timing[operation.points.first].time >= planTime;
    });
    return stop == m_job->operations.end() ? nullptr : &*stop;
}

double Route::volumeBetween(double from, double to) const
{
    double volume = 0;
    for (std::optional<Leg> leg = legAt(from); leg && leg->start < to; leg = after(*leg)) {
        if (leg->kind == Leg::Kind::Bead)
            volume +=
                m_job->toolpath->volumeTo(leg->point) * (leg->shareAt(to) - leg->shareAt(from));
    }
    return volume;
}

Job remainderOf(const Job& job, double planTime, const Arrival& arrival)
{
    const Route route(job);
    planTime = route.nextBead(planTime);
    const std::size_t first = std::min(route.pointAt(planTime), job.points().size() - 2);
    const auto tail = [first](const auto& all) {
        return std::vector(all.begin() + static_cast<std::ptrdiff_t>(first), all.end());
    };

    Toolpath toolpath{tail(job.points()),   tail(job.toolpath->targets), {}, {}, {},
                      job.toolpath->thinned};
    toolpath.points.edit().front().position = route.positionAt(planTime);
    toolpath.points.edit().front().yaw = route.yawAt(planTime);
    toolpath.order = job.toolpath->order;
    toolpath.layers = layerRanges(toolpath.points, job.toolpath->layers.size());

    Job rest = job;
    rest.toolpath = std::make_shared<const Toolpath>(std::move(toolpath));
    rest.plates = tail(job.plates);
    rest.moves = movesFrom(job.moves, static_cast<double>(first) + shareAfter(job, first, planTime),
                           rest.points().front());
    rest.timing = tail(job.timing);
    for (Timing& timing : rest.timing.edit())
        timing.time = std::max(0.0, timing.time - planTime);
    std::erase_if(rest.operations, [&](const Operation& operation) {
        const bool justBefore =
            operation.points.first == first && job.timing[first].time == planTime;
        return operation.points.first <= first && !(justBefore && operation.awaitsOperator());
    });

    rest.printed = job.heightBefore(first);
    rest.operations = rerouted(rest, arrival);
    return rest;
}

} // namespace corbel
