#include "core/plan/job/Grouping.h"

#include "core/foundation/base/Memory.h"
#include "core/foundation/base/Task.h"
#include "core/plan/job/Job.h"

#include <optional>

namespace corbel {
namespace {

/// Groups the points of one layer, each time into the longest move that fits.
class Grouper {
public:
    Grouper(const Job& job, PointRange layer)
        : m_job(job), m_points(job.points()), m_first(std::max<std::size_t>(layer.first, 1) - 1)
    {
        m_steps.reserve(layer.last - m_first);
        double gone = 0;
        double topBefore = 0;
        for (std::size_t i = m_first; i < layer.last; ++i) {
            const PathPoint& from = m_points[i > m_first ? i - 1 : i];
            const double top = std::min(job.nozzle->pump->topSpeed(*job.toolpath, i),
                                        job.settings.machine.maxSpeed);
            gone += distance(from.position, m_points[i].position);
            m_steps.push_back({gone, (from.size().area() + m_points[i].size().area()) / 2,
                               std::min(top, std::exchange(topBefore, top))});
        }
    }

    std::vector<BeadMove> moves() const
    {
        std::vector<BeadMove> moves;
        for (std::size_t from = m_first; from + 1 < end();) {
            if (m_job.toolpath->laysTo(from + 1)) {
                moves.push_back(bestFrom(from));
                from = moves.back().lastPoint();
            } else {
                ++from;
            }
        }
        return moves;
    }

private:
    /// The way to a point.
    struct Step {
        double gone = 0; ///< Since the layer began, mm.
        double area = 0;
        double topSpeed = 0;
    };

    std::size_t end() const { return m_first + m_steps.size(); }
    const Step& stepTo(std::size_t i) const { return m_steps[i - m_first]; }
    double wayBetween(std::size_t a, std::size_t b) const
    {
        return stepTo(b).gone - stepTo(a).gone;
    }

    BeadMove bestFrom(std::size_t from) const
    {
        const std::size_t line = furthest(
            from + 1, [&](std::size_t to) { return fitsLine(from, to) && fitsBeads(from, to); });
        const std::size_t arc = furthest(
            line, [&](std::size_t to) { return fitsArc(from, to) && fitsBeads(from, to); });

        // LinuxCNC gains speed half as fast on an arc, so a short one must be twice as long.
        const double top = stepTo(from + 1).topSpeed;
        const double fullSpeedArc = 4 * top * top / m_job.settings.machine.acceleration;
        const bool bends = arc > line && wayBetween(from, arc) >=
                                             std::min(2 * wayBetween(from, line), fullSpeedArc);
        const std::size_t to = bends ? arc : line;
        BeadMove move{endAt(m_points, from), endAt(m_points, to), bends ? bendOf(from, to) : 0,
                      middleOf(from, to), infinity};
        for (std::size_t i = from + 1; i <= to; ++i)
            move.feed = std::min(move.feed, stepTo(i).topSpeed);
        if (wayBetween(from, to) == 0)
            move.feed = m_job.settings.machine.yawRate;
        return move;
    }

    /// The last point that fits, or else `least`: by strides that double, and then by halving.
    std::size_t furthest(std::size_t least, const auto& fits) const
    {
        std::size_t good = least;
        std::size_t stride = 1;
        for (; good + stride < end() && fits(good + stride); stride *= 2)
            good += stride;
        while ((stride /= 2) > 0) {
            if (good + stride < end() && fits(good + stride))
                good += stride;
        }
        return good;
    }

    /// The point after `from` that is nearest to halfway.
    std::size_t middleOf(std::size_t from, std::size_t to) const
    {
        const double half = (stepTo(from).gone + stepTo(to).gone) / 2;
        const auto steps = std::span(m_steps).subspan(from + 1 - m_first, to - from);
        const std::size_t next =
            from + 1 + (std::ranges::lower_bound(steps, half, {}, &Step::gone) - steps.begin());
        const bool overshoots = stepTo(next).gone - half > half - stepTo(next - 1).gone;
        return next > from + 1 && (overshoots || next == to) ? next - 1 : next;
    }

    /// Whether one heading that turns evenly, one set of plates and one flow will do.
    bool fitsBeads(std::size_t from, std::size_t to) const
    {
        const Plates& held = m_job.plates[middleOf(from, to)];
        const double turnRate = (m_points[to].yaw - m_points[from].yaw) / wayBetween(from, to);
        Step least = stepTo(to);
        Step most = least;
        for (std::size_t i = from + 1; i <= to; ++i) {
            const double yaw = m_points[from].yaw + turnRate * wayBetween(from, i);
            if (!m_job.toolpath->laysTo(i) || wayBetween(i - 1, i) == 0 ||
                (m_job.nozzle->traits.turns &&
                 std::abs(m_points[i].yaw - yaw) > moveTolerance::heading) ||
                (m_job.plates[i] != held &&
                 stepsBetween(m_job.plates[i], held) > moveTolerance::plates))
                return false;
            const Step& step = stepTo(i);
            least = {0, std::min(least.area, step.area), std::min(least.topSpeed, step.topSpeed)};
            most = {0, std::max(most.area, step.area), std::max(most.topSpeed, step.topSpeed)};
        }
        return most.area <= least.area * (1 + moveTolerance::area) &&
               most.topSpeed <= least.topSpeed * (1 + moveTolerance::speed);
    }

    bool fitsLine(std::size_t from, std::size_t to) const
    {
        const double whole = wayBetween(from, to);
        for (std::size_t i = from + 1; i < to && whole > 0; ++i) {
            const Vec3 onLine =
                mix(m_points[from].position, m_points[to].position, wayBetween(from, i) / whole);
            if (distance(onLine, m_points[i].position) > moveTolerance::path)
                return false;
        }
        return whole > 0;
    }

    /// Of the arc through both points and the one in the middle.
    double bendOf(std::size_t from, std::size_t to) const
    {
        const Vec2 middle = m_points[middleOf(from, to)].position.xy();
        const Vec2 in = middle - m_points[from].position.xy();
        const Vec2 out = m_points[to].position.xy() - middle;
        return 2 * degrees(std::atan2(cross(in, out), dot(in, out)));
    }

    bool fitsArc(std::size_t from, std::size_t to) const
    {
        constexpr double leastBend = 0.1;
        constexpr double mostBend = 180;
        constexpr double leastChord = 1; // mm. Rounding could make a shorter arc a full circle.
        // Without a turn there is look-ahead, which rounds lines well and slows at every arc.
        if (!m_job.nozzle->traits.turns ||
            std::abs(m_points[to].yaw - m_points[from].yaw) < leastBend)
            return false;
        const Vec3 start = m_points[from].position;
        const Vec3 finish = m_points[to].position;
        const double bend = bendOf(from, to);
        if (std::abs(bend) < leastBend || std::abs(bend) > mostBend ||
            distance(start.xy(), finish.xy()) < leastChord)
            return false;

        const Vec2 centre = arcCentre(start.xy(), finish.xy(), bend);
        const double radius = distance(centre, start.xy());
        const double slope = (finish.z - start.z) / wayBetween(from, to);
        const auto isNear = [&](Vec3 point, double gone, double tolerance) {
            const Vec2 off{distance(point.xy(), centre) - radius, point.z - start.z - slope * gone};
            return dot(off, off) <= tolerance * tolerance;
        };
        for (std::size_t i = from + 1; i <= to; ++i) {
            const Vec3 a = m_points[i - 1].position;
            const Vec3 b = m_points[i].position;
            const double gone = wayBetween(from, i);
            const double chordTolerance =
                m_points[i].role == Role::Infill ? moveTolerance::infill : moveTolerance::path;
            if (cross(a.xy() - centre, b.xy() - centre) * bend <= 0 ||
                !isNear(b, gone, moveTolerance::path) ||
                !isNear(mix(a, b, 0.5), gone - wayBetween(i - 1, i) / 2, chordTolerance))
                return false;
        }
        return true;
    }

    const Job& m_job;
    const PathPoints& m_points;
    std::size_t m_first; ///< The point from which the layer's first step sets off.
    std::vector<Step> m_steps;
};

} // namespace

std::vector<BeadMove> groupIntoMoves(const Job& job, Task& task)
{
    const std::vector<PointRange>& layers = job.toolpath->layers;
    std::vector<std::vector<BeadMove>> byLayer(layers.size());
    task.forEach(layers.size(), [&](std::size_t layer) {
        if (!layers[layer].empty())
            byLayer[layer] = Grouper(job, layers[layer]).moves();
    });
    std::size_t count = 0;
    for (const std::vector<BeadMove>& some : byLayer)
        count += some.size();
    std::vector<BeadMove> moves;
    reserveLarge(moves, 2 * count); // The timing splits some.
    for (std::vector<BeadMove>& some : byLayer)
        std::ranges::copy(std::exchange(some, {}), std::back_inserter(moves));
    return moves;
}

} // namespace corbel
