#include "core/path/toolpath/Detours.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/path/toolpath/Strand.h"

namespace corbel {
namespace {

constexpr double detourSpacing = 5; // mm

/// A place on a detour, and the spot of the old path that it stands for.
struct DetourPoint {
    Vec3 at;
    double source = 0; ///< The number of a point, plus the share of the way to the next.
};

using Way = std::vector<DetourPoint>;

DetourPoint midway(const DetourPoint& a, const DetourPoint& b, double share)
{
    return {mix(a.at, b.at, share), mix(a.source, b.source, share)};
}

/// The room round the bars that the middle of the nozzle must keep out of.
class KeepOut {
public:
    KeepOut(const std::vector<Bar>& bars, const BarRules& rules)
        : m_bars(bars), m_rules(rules), m_index(axesOf(bars)),
          m_widest(clearanceOf(std::ranges::max(bars, {}, &Bar::diameter)))
    {
    }

    double widest() const { return m_widest; }

    bool blocks(Vec3 from, Vec3 to) const
    {
        return m_index.anyNear(
            mix(from, to, 0.5).xy(), distance(from, to) / 2 + m_widest, [&](const auto& axis) {
                const Bar& bar = m_bars[axis.line];
                return (bar.obstructs(from.z, m_rules.gap) || bar.obstructs(to.z, m_rules.gap)) &&
                       bar.distanceTo(from.xy(), to.xy()) < clearanceOf(bar) - 1e-6;
            });
    }

    /// One at the edge of the room, and zero from as far again.
    double nearness(Vec3 place) const
    {
        double most = 0;
        forEachNear(place, 2 * m_widest, [&](const Bar& bar, Vec2 axis) {
            most = std::max(most, 2 - distance(place.xy(), axis) / clearanceOf(bar));
        });
        return std::min(most, 1.0);
    }

    /// Where the rooms of two bars overlap, pushing from each in turn leads to the nook between
    /// them.
    Vec3 pushedOut(Vec3 place) const
    {
        for (int round = 0; round < 50; ++round) {
            if (const Vec3 last = std::exchange(place, pushedOnce(place));
                distance(last, place) < 0.01)
                break;
        }
        return place;
    }

private:
    /// Straight out from each axis, and a little more, so that the way between two such places is
    /// clear too.
    Vec3 pushedOnce(Vec3 place) const
    {
        forEachNear(place, m_widest + detourSpacing, [&](const Bar& bar, Vec2 axis) {
            const double reach = std::hypot(clearanceOf(bar), 0.75 * detourSpacing);
            Vec2 away = place.xy() - axis;
            if (length(away) >= reach)
                return;
            // A path over the axis takes the same side in every layer.
            constexpr double onAxis = 0.5; // mm
            if (length(away) < onAxis)
                away = bar.isUpright() ? Vec2{0.6, 0.8} : leftOf((bar.to - bar.from).xy());
            place = atHeight(axis + normalized(away) * reach, place.z);
        });
        return place;
    }

    static LineIndex axesOf(const std::vector<Bar>& bars)
    {
        std::vector<LineIndex::Segment> axes;
        axes.reserve(bars.size());
        for (const Bar& bar : bars)
            axes.push_back({bar.from.xy(), bar.to.xy(), static_cast<std::uint32_t>(axes.size())});
        return LineIndex(std::move(axes));
    }

    double clearanceOf(const Bar& bar) const
    {
        return m_rules.nozzleRadius + m_rules.gap + bar.diameter / 2;
    }

    /// With the nearest place on the bar's axis to `place`, which `visit` may move.
    void forEachNear(const Vec3& place, double reach, const auto& visit) const
    {
        m_index.anyNear(place.xy(), reach, [&](const LineIndex::Segment& axis) {
            if (const Bar& bar = m_bars[axis.line]; bar.obstructs(place.z, m_rules.gap))
                visit(bar, mix(axis.from, axis.to, nearestShare(axis.from, axis.to, place.xy())));
            return false;
        });
    }

    const std::vector<Bar>& m_bars;
    const BarRules& m_rules;
    LineIndex m_index;
    double m_widest;
};

/// With equal steps of about the detours' spacing. One that is too short is its first place alone.
Way evenlySpaced(const Way& way)
{
    const std::vector<double> lengths = lengthsAlong(way);
    const int steps = static_cast<int>(std::lround(lengths.back() / detourSpacing));
    Way even{way.front()};
    std::size_t i = 1;
    for (int step = 1; step < steps; ++step) {
        const double length = lengths.back() * step / steps;
        while (lengths[i] < length)
            ++i;
        even.push_back(
            midway(way[i - 1], way[i], (length - lengths[i - 1]) / (lengths[i] - lengths[i - 1])));
    }
    if (steps > 0)
        even.push_back(way.back());
    return even;
}

/// Adds the places that lead along the edge of the room to `to`. False if there is no such way.
bool skirtTo(const DetourPoint& to, const KeepOut& keepOut, int halvings, Way& way)
{
    const DetourPoint from = way.back();
    if (!keepOut.blocks(from.at, to.at)) {
        way.push_back(to);
        return true;
    }
    DetourPoint middle = midway(from, to, 0.5);
    middle.at = keepOut.pushedOut(middle.at);
    return halvings > 0 && skirtTo(middle, keepOut, halvings - 1, way) &&
           skirtTo(to, keepOut, halvings - 1, way);
}

/// Rounds the corners at which it meets the room's edge.
Way eased(Way way, const KeepOut& keepOut)
{
    for (int round = 0; round < 3; ++round) {
        way = evenlySpaced(way);
        for (int pass = 0; pass < 8; ++pass) {
            Vec3 before = way.front().at;
            for (std::size_t i = 1; i + 1 < way.size(); ++i) {
                const Vec3 chord = mix(std::exchange(before, way[i].at), way[i + 1].at, 0.5);
                const Vec2 moved = mix(way[i].at, chord, 0.6 * keepOut.nearness(way[i].at)).xy();
                way[i].at = keepOut.pushedOut(atHeight(moved, way[i].at.z));
            }
        }
    }
    return way;
}

/// Writes a toolpath anew, and breaks it wherever a step is still blocked.
class Rerouter {
public:
    Rerouter(const Toolpath& old, const KeepOut& keepOut, const BarRules& rules)
        : m_old(old), m_keepOut(keepOut), m_rules(rules)
    {
    }

    void keep(std::size_t i) { add(m_old.points[i], i); }

    /// In place of the points from `first` to `last`, which one bead joins.
    void reroute(std::size_t first, std::size_t last)
    {
        Way old;
        for (std::size_t i = first; i <= last; ++i)
            old.push_back({m_old.points[i].position, static_cast<double>(i)});
        Way way;
        for (DetourPoint place : evenlySpaced(old)) {
            place.at = m_keepOut.pushedOut(place.at);
            const std::size_t size = way.size();
            if (size > 0 && skirtTo(place, m_keepOut, 5, way))
                continue;
            way.resize(size);
            write(std::exchange(way, {place}));
        }
        write(way);
    }

    Toolpath finish()
    {
        dropLonePoint();
        if (m_new.points.empty())
            throw InputError(Tr::tr("The bars leave the nozzle no room to lay anything. Move them, "
                                    "or check the nozzle's wall (nozzle.wall)."));
        m_new.layers = layerRanges(m_new.points, m_old.layers.size());
        m_new.warnings = m_old.warnings;
        report();
        return std::move(m_new);
    }

private:
    void write(const Way& rough)
    {
        const Way way = rough.empty() ? rough : eased(rough, m_keepOut);
        for (std::size_t k = 0; k < way.size(); ++k) {
            const auto whole = static_cast<std::size_t>(way[k].source);
            const double share = way[k].source - static_cast<double>(whole);
            const PathPoint& before = m_old.points[whole];
            const PathPoint& after = m_old.points[share > 0 ? whole + 1 : whole];
            const std::size_t source = share < 0.5 ? whole : whole + 1;
            const double moved = distance(way[k].at, mix(before.position, after.position, share));

            PathPoint point = m_old.points[source];
            point.position = way[k].at;
            point.yaw = mix(before.yaw, after.yaw, share);
            point.width = mix(before.width, after.width, share);
            if (moved > 0.05 && way.size() > 1) {
                const Vec2 heading =
                    (way[std::min(k + 1, way.size() - 1)].at - way[k > 0 ? k - 1 : 0].at).xy();
                if (point.role != Role::Link)
                    point.yaw += turnBetween(point.yaw, degrees(std::atan2(heading.y, heading.x)));
                point.yaw = std::clamp(point.yaw, -m_rules.yawLimit, m_rules.yawLimit);
                point.corner = true;
                const double aside =
                    std::abs(cross(directionOf(before.yaw), (way[k].at - before.position).xy()));
                if (point.faces != Faces::None && aside > m_furthest.first)
                    m_furthest = {aside, point};
            }
            add(point, source);
        }
    }

    void add(PathPoint point, std::size_t source)
    {
        std::vector<PathPoint>& points = m_new.points.edit();
        const bool goesOn = std::exchange(m_oldPath, point.path) == point.path && !points.empty();
        if (m_keepOut.blocks(point.position, point.position)) {
            m_mustBreak = true;
            return;
        }
        const bool breaks =
            std::exchange(m_mustBreak, false) || (goesOn && !canLay(points.back(), point));
        if (goesOn && breaks && m_breaks++ == 0)
            m_firstBreak = point;
        if (breaks || !goesOn)
            dropLonePoint();
        point.path = points.empty() ? 0 : points.back().path + (breaks || !goesOn ? 1 : 0);
        points.push_back(point);
        m_new.targets.append(m_old.targets[source]);
    }

    /// A bead that doubles back in the nook between two bars stops there to turn.
    bool canLay(const PathPoint& from, const PathPoint& to) const
    {
        constexpr double sharpestTurn = 90;
        return !m_keepOut.blocks(from.position, to.position) &&
               !(m_rules.turns && std::abs(to.yaw - from.yaw) > sharpestTurn);
    }

    void dropLonePoint()
    {
        if (!m_new.points.empty() && !m_new.laysTo(m_new.points.size() - 1)) {
            m_new.points.edit().pop_back();
            m_new.targets.edit().pop_back();
        }
    }

    void report()
    {
        if (const auto& [aside, point] = m_furthest; aside > m_rules.tolerance) {
            m_new.warnings.push_back(
                {"bar_detour",
                 Tr::tr("To keep the nozzle clear of the bars, beads that are seen step aside by "
                        "up to %2 mm, in %1. "
                        "Put the bars deeper in the part, or accept the bulge.")
                     .arg(describePlace(point.position, point.layer), displayNumber(aside, 1)),
                 Warning::Level::Caution, point.position});
        }
        if (m_breaks > 0) {
            m_new.warnings.push_back(
                {"bar_in_the_way",
                 Tr::tr("The nozzle would hit a bar that it cannot go round, so the bead is broken "
                        "off %n time(s), first in %1. "
                        "Move the bar, or let a horizontal one lie within a layer's height.",
                        nullptr, m_breaks)
                     .arg(describePlace(m_firstBreak.position, m_firstBreak.layer)),
                 Warning::Level::Caution, m_firstBreak.position});
        }
    }

    const Toolpath& m_old;
    const KeepOut& m_keepOut;
    const BarRules& m_rules;
    Toolpath m_new;
    int m_oldPath = -1;
    bool m_mustBreak = false;
    int m_breaks = 0;
    PathPoint m_firstBreak;
    std::pair<double, PathPoint> m_furthest{0, {}}; ///< That a face is moved.
};

} // namespace

Toolpath avoidBars(const Toolpath& toolpath, const std::vector<Bar>& bars, const BarRules& rules,
                   Task& task)
{
    if (bars.empty())
        return toolpath;
    const PathPoints& points = toolpath.points;
    const KeepOut keepOut(bars, rules);

    // A detour begins and ends some way before and after the steps that are blocked.
    std::vector<bool> rerouted(points.size() + 1); // The step to each point.
    for (std::size_t i = 1; i < points.size(); ++i) {
        if (!toolpath.beadTo(i) || !keepOut.blocks(points[i - 1].position, points[i].position))
            continue;
        rerouted[i] = true;
        for (const int step : {-1, 1}) {
            double way = 0;
            for (std::size_t k = i + step;
                 way < 1.5 * keepOut.widest() && k < points.size() && toolpath.beadTo(k);
                 k += step) {
                rerouted[k] = true;
                way += toolpath.stepTo(k);
            }
        }
    }

    Rerouter rerouter(toolpath, keepOut, rules);
    for (std::size_t i = 0; i < points.size(); ++i) {
        const std::size_t first = i;
        while (rerouted[i + 1])
            ++i;
        if (i > first || keepOut.blocks(points[i].position, points[i].position)) {
            task.throwIfCancelled();
            rerouter.reroute(first, i);
        } else {
            rerouter.keep(i);
        }
    }
    return rerouter.finish();
}

} // namespace corbel
