#include "core/plan/job/Travel.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/plan/job/WayRound.h"

namespace corbel {
namespace {

using Kind = Operation::Kind;

/// From rest to rest.
double moveTime(double length, const MachineSettings& machine)
{
    const double speed = std::min(machine.travelSpeed, machine.maxSpeed);
    return length * machine.acceleration > speed * speed
               ? length / speed + speed / machine.acceleration
               : 2 * std::sqrt(length / machine.acceleration);
}

/// Nothing if the setting leaves it to Corbel.
std::optional<Vec2> chosenPark(const Settings& settings)
{
    const std::optional<std::vector<double>> n = parseNumbers(settings.job.park);
    if (n && n->empty())
        return {};
    const MachineSettings& machine = settings.machine;
    if (!n || n->size() != 2 || std::ranges::min(*n) < 0 || n->front() > machine.sizeX ||
        n->back() > machine.sizeY) {
        throw InputError(Tr::tr("job.park cannot be \"%1\". Give X from 0 to %2 and Y from 0 to %3 "
                                "mm, separated by a space, or nothing.")
                             .arg(settings.job.park.left(80), displayNumber(machine.sizeX),
                                  displayNumber(machine.sizeY)));
    }
    return Vec2{n->front(), n->back()};
}

bool parksFor(std::span<const Operation> pauses)
{
    return std::ranges::any_of(pauses,
                               [](const Operation& pause) { return pause.kind != Kind::Wait; });
}

class Router {
public:
    Router(const Toolpath& toolpath, const TravelRules& rules)
        : m_points(toolpath.points), m_rules(rules), m_machine(rules.settings.machine),
          m_park(chosenPark(rules.settings)), m_standing(rules.printed)
    {
        std::ranges::remove_copy_if(rules.bars, std::back_inserter(m_horizontalBars),
                                    &Bar::isUpright);
    }

    void lay(PointRange range)
    {
        m_list.push_back({.layer = m_points[range.first].layer, .points = range});
        const bool isCopy = m_points.modelOf(range.first) != range.first; // And so it is flat.
        for (std::size_t i = isCopy ? range.last - 1 : range.first; i < range.last; ++i)
            m_standing = std::max(m_standing, m_points[i].position.z);
    }

    /// Nobody knows where the nozzle comes from, or how much an earlier try has left standing. So
    /// it comes from above the whole part, and above every bar that it can.
    void arrive(std::span<const Operation> pauses)
    {
        const PathPoint& first = m_points.front();
        const double highest = std::ranges::max(m_points.stored(), {}, [](const PathPoint& p) {
                                   return p.position.z;
                               }).position.z;
        const double overAll = std::max(m_rules.knowsPrinted ? 0 : highest, m_rules.nozzleHeight) +
                               m_machine.clearance;
        double height = std::max(clearHeight(0), std::min(overAll, m_machine.sizeZ));
        if (parksFor(pauses))
            height = std::max(height, parkHeight());
        for (const Bar& bar : m_rules.bars) {
            if (above(bar) <= m_machine.sizeZ)
                height = std::max(height, above(bar));
        }
        const Waypoint top{atHeight(first.position.xy(), height), first.yaw};
        addPauses(0, pauses, top);
        addTravel(0, {top, {first.position, first.yaw}});
    }

    void depart()
    {
        const PathPoint& last = m_points.back();
        const Vec3 top = atHeight(last.position.xy(), clearHeight(m_points.size() - 1));
        addTravel(m_points.size(), {{last.position, last.yaw}, {top, last.yaw}});
    }

    void travelTo(std::size_t i, std::span<const Operation> pauses)
    {
        const PathPoint& from = m_points[i - 1];
        const PathPoint& to = m_points[i];
        double height = clearHeight(i);
        Polyline out{from.position.xy()};
        if (parksFor(pauses)) {
            height = std::max(height, parkHeight());
            out = cross(out.front(), m_park ? *m_park : parkNear(out.front()), height);
        }
        const Polyline back = cross(out.back(), to.position.xy(), height);

        std::vector<Waypoint> way{{from.position, from.yaw}};
        for (const Vec2 corner : out)
            way.push_back({atHeight(corner, height), from.yaw});
        if (!pauses.empty()) {
            addTravel(i, std::exchange(way, {way.back()}));
            addPauses(i, pauses, way.front());
        }
        // The nozzle turns only while it is clear of the part.
        const double whole = lengthOf(back, false);
        double gone = 0;
        for (std::size_t k = 1; k < back.size(); ++k) {
            gone += distance(back[k - 1], back[k]);
            way.push_back({atHeight(back[k], height),
                           k + 1 == back.size() ? to.yaw : mix(from.yaw, to.yaw, gone / whole)});
        }
        way.push_back({to.position, to.yaw});
        addTravel(i, std::move(way));
    }

    Vec2 firstPark() { return m_park ? *m_park : parkNear(m_points.front().position.xy()); }

    Operations take() { return std::move(m_list); }

private:
    double above(const Bar& bar) const { return bar.top() + m_rules.settings.reinforcement.gap; }

    /// Over whatever the operator puts in.
    double parkHeight() const
    {
        return std::min(m_standing + m_rules.settings.job.parkLift, m_machine.sizeZ);
    }

    /// Over all that has been laid, over point `i`, and over the horizontal bars that are in by
    /// then.
    double clearHeight(std::size_t i) const
    {
        double height = std::max(m_standing, m_points[i].position.z) + m_machine.clearance;
        for (const Bar& bar : m_horizontalBars) {
            if (bar.layer <= m_points[i].layer)
                height = std::max(height, above(bar));
        }
        return height;
    }

    /// The upright bars that the nozzle does not clear at a height.
    struct Uprights {
        double height = -infinity;
        Discs discs;
        std::vector<double> clearAt; ///< The height that clears each.
    };

    /// All travels of a layer are at the same height, so the last answer is kept.
    const Uprights& uprightsAt(double height)
    {
        if (m_uprights.height == height)
            return m_uprights;
        std::vector<Disc> discs;
        std::vector<double> clearAt;
        for (const Bar& bar : m_rules.bars) {
            if (!bar.isUpright() || above(bar) <= height)
                continue;
            const double radius = m_rules.nozzleRadius + bar.diameter / 2;
            discs.push_back({bar.from.xy(), radius + m_rules.settings.reinforcement.gap});
            clearAt.push_back(above(bar));
        }
        return m_uprights = {height, Discs(std::move(discs)), std::move(clearAt)};
    }

    /// Round the upright bars, or over them if that is shorter, which raises `height`. If neither
    /// can be done the way is straight, and the check of the bars reports it.
    Polyline cross(Vec2 from, Vec2 to, double& height)
    {
        const Uprights& uprights = uprightsAt(height);
        double over = height;
        for (const int k : uprights.discs.blocking(from, to))
            over = std::max(over, uprights.clearAt[k]);
        const auto round = wayRound(uprights.discs, from, to, {m_machine.sizeX, m_machine.sizeY});
        const bool fitsOver = over <= m_machine.sizeZ;
        if (round &&
            (!fitsOver || lengthOf(*round, false) <= distance(from, to) + 2 * (over - height)))
            return *round;
        height = fitsOver ? over : height;
        return {from, to};
    }

    /// Beside the part and its bars, on the nearest of the sides that have the most room.
    Vec2 parkNear(Vec2 place)
    {
        constexpr double workingRoom = 300; // mm
        if (m_bounds.empty()) {
            for (const PathPoint& point : m_points.stored())
                m_bounds.add(point.position);
            for (const Bar& bar : m_rules.bars) {
                m_bounds.add(bar.from);
                m_bounds.add(bar.to);
            }
        }
        const Vec3 low = m_bounds.min;
        const Vec3 high = m_bounds.max;
        const std::array sides{Vec2{place.x, std::min(high.y + workingRoom, m_machine.sizeY)},
                               Vec2{std::min(high.x + workingRoom, m_machine.sizeX), place.y},
                               Vec2{std::max(low.x - workingRoom, 0.0), place.y},
                               Vec2{place.x, std::max(low.y - workingRoom, 0.0)}};
        return std::ranges::min(sides, {}, [&](Vec2 side) {
            const double room =
                std::max({low.x - side.x, side.x - high.x, low.y - side.y, side.y - high.y});
            return std::pair(-std::round(room), distance(side, place));
        });
    }

    void addTravel(std::size_t i, std::vector<Waypoint> way)
    {
        // Summed in this order, a travel takes to the last digit what stored fingerprints expect.
        double upright = 0;
        double level = 0;
        for (std::size_t k = 1; k < way.size(); ++k) {
            const double turn = m_rules.turns ? std::abs(way[k].yaw - way[k - 1].yaw) : 0;
            (way[k].position.z == way[k - 1].position.z ? level : upright) +=
                std::max(moveTime(distance(way[k - 1].position, way[k].position), m_machine),
                         turn / m_machine.yawRate);
            way[k].time = upright + level;
        }
        m_list.push_back({.kind = Kind::Travel,
                          .layer = m_points[std::min(i, m_points.size() - 1)].layer,
                          .end = upright + level,
                          .points = {i, i},
                          .way = std::move(way)});
    }

    void addPauses(std::size_t i, std::span<const Operation> pauses, const Waypoint& place)
    {
        for (Operation pause : pauses) {
            pause.points = {i, i};
            pause.way = {place};
            m_list.push_back(std::move(pause));
        }
    }

    const PathPoints& m_points;
    const TravelRules& m_rules;
    const MachineSettings& m_machine;
    std::optional<Vec2> m_park;
    double m_standing; ///< The height of the highest bead so far.
    Box m_bounds;      ///< Of the path and the bars, once a stop has needed them.
    std::vector<Bar> m_horizontalBars;
    Uprights m_uprights;
    Operations m_list;
};

} // namespace

Operations operationsOf(const Toolpath& toolpath, const Operations& pauses,
                        const TravelRules& rules)
{
    Router router(toolpath, rules);
    for (int layer = 0; layer < std::ssize(toolpath.layers); ++layer) {
        const auto [first, last] = toolpath.layers[layer];
        std::span<const Operation> due =
            std::ranges::equal_range(pauses, layer, {}, &Operation::layer);
        for (std::size_t i = first; i < last; due = {}) {
            if (i == 0)
                router.arrive(due);
            else if (!toolpath.laysTo(i))
                router.travelTo(i, due);
            const std::size_t end = std::min(pathAround(toolpath.points, i).last, last);
            router.lay({std::exchange(i, end), end});
        }
    }
    router.depart();
    return router.take();
}

Vec2 parkingPlaceOf(const Toolpath& toolpath, const TravelRules& rules)
{
    return Router(toolpath, rules).firstPark();
}

double travelTimeTo(const Operations& operations, std::size_t point)
{
    double time = 0;
    for (const Operation& operation : operationsBefore(operations, point))
        time += operation.kind == Kind::Travel ? operation.duration() : 0;
    return time;
}

Operations clocked(Operations operations, const Timings& timing)
{
    double now = 0;
    for (auto next = operations.begin(); next != operations.end();) {
        if (next->kind == Kind::Lay) {
            next->start = now;
            next->end = now = timing[next->points.last - 1].time;
            ++next;
            continue;
        }
        const std::size_t point = next->points.first;
        const std::span between(next, operationsBefore(operations, point).size());
        next += std::ssize(between);
        double travelling = 0;
        double pausing = 0;
        for (const Operation& operation : between)
            (operation.isPause() ? pausing : travelling) += operation.duration();

        // The arrival and the departure lie outside the clock, and only their corners show it.
        const bool outside = point == 0 || point == timing.size();
        const double until = outside ? now : timing[point].time;
        const double stretch = outside ? 1 : (until - now - pausing) / travelling;
        for (Operation& operation : between) {
            for (Waypoint& corner : operation.way) {
                const double gone = operation.isPause() ? 0 : stretch * corner.time;
                corner.time = now + gone - (point == 0 ? travelling : 0);
            }
            const double end =
                operation.isPause() ? now + operation.duration() : operation.way.back().time;
            operation.start = now;
            operation.end = now = outside || &operation == &between.back() ? until : end;
        }
    }
    return operations;
}

} // namespace corbel
