#include "core/plan/checks/Collisions.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Polygon.h"

#include <algorithm>
#include <map>

namespace corbel {

namespace {

using MachinePieces = std::vector<MachinePiece>;

/// What is printed so far, as upright columns from the bed to the highest bead over each square.
class PrintedColumns {
public:
    explicit PrintedColumns(const std::vector<Pose>& poses)
    {
        constexpr double finest = 10; // mm
        constexpr double mostAcross = 300;
        Box whole;
        for (const Pose& pose : poses) {
            if (pose.laidWidth > 0)
                whole.add(pose.tip);
        }
        m_side = std::max({finest, whole.size().x / mostAcross, whole.size().y / mostAcross});
    }

    void lay(Vec3 from, const Pose& to)
    {
        m_waiting.push_back({from, to.tip, to.laidWidth / 2});
        const Box bead = m_waiting.back().bounds();
        m_bounds.add(atHeight(bead.min.xy() - Vec2{m_side, m_side}, 0));
        m_bounds.add(atHeight(bead.max.xy() + Vec2{m_side, m_side}, std::max(from.z, to.tip.z)));
    }

    bool comesWithin(double reach, const Capsule& capsule)
    {
        const Box near = Capsule{capsule.from, capsule.to, capsule.radius + reach}.bounds();
        if (m_bounds.empty() || !near.overlaps(m_bounds) || gapBetween(capsule, m_bounds) > reach)
            return false;
        for (const Capsule& bead : std::exchange(m_waiting, {}))
            raise(bead);
        const auto [first, last] = std::pair(squareOf(std::max(near.min.x, m_bounds.min.x)),
                                             squareOf(std::min(near.max.x, m_bounds.max.x)));
        for (auto column = m_tops.lower_bound({first, squareOf(near.min.y)});
             column != m_tops.end() && column->first.first <= last; ++column) {
            const Vec2 corner =
                Vec2{1.0 * column->first.first, 1.0 * column->first.second} * m_side;
            const Box box{atHeight(corner, 0),
                          atHeight(corner + Vec2{m_side, m_side}, column->second)};
            if (near.overlaps(box) && gapBetween(capsule, box) <= reach)
                return true;
        }
        return false;
    }

private:
    int squareOf(double place) const { return static_cast<int>(std::floor(place / m_side)); }

    void raise(const Capsule& bead)
    {
        const Box box = bead.bounds();
        for (int x = squareOf(box.min.x); x <= squareOf(box.max.x); ++x) {
            for (int y = squareOf(box.min.y); y <= squareOf(box.max.y); ++y) {
                const Vec2 middle = Vec2{x + 0.5, y + 0.5} * m_side;
                if (distanceToSegment(bead.from.xy(), bead.to.xy(), middle) <=
                    bead.radius + 0.71 * m_side)
                    m_tops[{x, y}] = std::max({m_tops[{x, y}], bead.from.z, bead.to.z});
            }
        }
    }

    double m_side = 0;
    Box m_bounds;
    std::vector<Capsule> m_waiting; ///< Beads that nothing has come near yet.
    std::map<std::pair<int, int>, double> m_tops;
};

class CollisionFinder {
public:
    CollisionFinder(const Job& job, const std::vector<Pose>& poses)
        : m_job(job), m_shape(shapeOfMachine(job)),
          m_boxes(parseObstacles(job.settings.machine.obstacles)), m_part(poses)
    {
    }

    std::optional<Collision> find(const std::vector<Pose>& poses, Task& task)
    {
        MachinePieces before = m_shape.at(poses.front().tip, poses.front().heading);
        for (std::size_t i = 1; i < poses.size(); ++i) {
            task.throwIfCancelled();
            MachinePieces pieces = m_shape.at(poses[i].tip, poses[i].heading);
            if (auto hit = between(poses[i - 1], before, poses[i], pieces, 0))
                return hit;
            if (poses[i].laidWidth > 0)
                m_part.lay(poses[i - 1].tip, poses[i]);
            before = std::move(pieces);
        }
        return {};
    }

private:
    /// Nothing can be hit on the way if each piece is further from it than that piece moves. Where
    /// one is not, the way is halved.
    std::optional<Collision> between(const Pose& from, const MachinePieces& first, const Pose& to,
                                     const MachinePieces& last, int depth)
    {
        constexpr double curving = 1.2; // A corner's way over its chord.
        constexpr double finest = 2;    // mm
        constexpr int deepest = 12;
        for (std::size_t k = 0; k < std::min(first.size(), last.size()); ++k) {
            const Capsule& a = first[k].shape;
            const Capsule& b = last[k].shape;
            const double way = curving * std::max(distance(a.from, b.from), distance(a.to, b.to));
            const QString obstacle = whatComesWithin(way, last[k], to.layer);
            if (obstacle.isEmpty())
                continue;
            if (way <= finest || depth == deepest)
                return Collision{to, last[k].kind, obstacle};
            const Pose middle{mix(from.tip, to.tip, 0.5), mix(from.heading, to.heading, 0.5),
                              to.layer};
            const MachinePieces half = m_shape.at(middle.tip, middle.heading);
            const auto hit = between(from, first, middle, half, depth + 1);
            return hit ? hit : between(middle, half, to, last, depth + 1);
        }
        return {};
    }

    /// Empty if nothing does.
    QString whatComesWithin(double reach, const MachinePiece& piece, int layer)
    {
        const Capsule& shape = piece.shape;
        const Box bounds = shape.bounds();
        for (std::size_t k = 0; k < m_boxes.size(); ++k) {
            if (gapBetween(bounds, m_boxes[k]) <= reach && gapBetween(shape, m_boxes[k]) <= reach)
                return Tr::tr("obstacle %1").arg(k + 1);
        }
        if (piece.kind == MachinePiece::Kind::Nozzle)
            return {};
        if (piece.kind != MachinePiece::Kind::Base && bounds.min.z <= reach)
            return Tr::tr("the bed");
        for (std::size_t k = 0; k < m_job.bars.size(); ++k) {
            const Bar& bar = m_job.bars[k];
            const Capsule rod{bar.from, bar.to, bar.diameter / 2};
            if ((bar.isUpright() || bar.layer <= layer) &&
                gapBetween(bounds, rod.bounds()) <= reach && gapBetween(shape, rod) <= reach)
                return Tr::tr("bar %1").arg(k + 1);
        }
        return m_part.comesWithin(reach, shape) ? Tr::tr("the printed part") : QString();
    }

    const Job& m_job;
    MachineShape m_shape;
    std::vector<Box> m_boxes;
    PrintedColumns m_part;
};

} // namespace

MachineShape shapeOfMachine(const Job& job)
{
    return {job.settings.machine, job.nozzle->radius(job.settings.nozzle), job.robot};
}

std::optional<Collision> firstCollision(const Job& job, const std::vector<Pose>& poses, Task& task)
{
    return CollisionFinder(job, poses).find(poses, task);
}

} // namespace corbel
