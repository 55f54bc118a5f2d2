#include "core/plan/checks/Placing.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/plan/checks/Collisions.h"

#include <algorithm>

namespace corbel {

PlaceJudge::PlaceJudge(const Job& job)
    : m_job(job), m_shape(shapeOfMachine(job)),
      m_obstacles(parseObstacles(job.settings.machine.obstacles))
{
    constexpr double probes = 16;
    const MachineSettings& machine = job.settings.machine;
    const Vec2 middle{machine.sizeX / 2 + job.settings.model.moveX,
                      machine.sizeY / 2 + job.settings.model.moveY};
    std::vector<Vec2> places;
    for (const PathPoint& point : job.points().stored()) {
        places.push_back(point.position.xy() - middle);
        m_top = std::max(m_top, point.position.z + machine.clearance);
    }
    const Polygon hull = convexHullOf(std::move(places));
    const double step = std::max(lengthOf(hull, true) / probes, 1.0);
    const Polygon corners = simplified(hull, step / 50, true);
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Vec2 next = corners[(i + 1) % corners.size()];
        const double pieces = std::max(std::round(distance(corners[i], next) / step), 1.0);
        for (int k = 0; k < pieces; ++k)
            m_outline.push_back(mix(corners[i], next, k / pieces));
    }
}

double PlaceJudge::marginAt(Vec2 move, int quarterTurns) const
{
    constexpr double plenty = 30;
    constexpr double perMillimetre = 0.1;
    const MachineSettings& machine = m_job.settings.machine;
    const double halfBead = m_job.points().front().width / 2;
    double margin = plenty;
    Box part;
    for (Vec2 place : m_outline) {
        for (int turn = 0; turn < quarterTurns; ++turn)
            place = leftOf(place);
        place = place + move + Vec2{machine.sizeX / 2, machine.sizeY / 2};
        if (std::min({place.x, place.y, machine.sizeX - place.x, machine.sizeY - place.y}) <
            halfBead)
            return -plenty;
        for (const Vec3 tip : {atHeight(place, 0), atHeight(place, m_top)}) {
            part.add(tip);
            const std::optional<Joints> joints = m_job.jointsAt(tip, 0);
            if (m_job.robot && !joints)
                return -plenty;
            if (joints)
                margin = std::min(margin, marginOf(m_job.robot->arm(), *joints));
            for (const MachinePiece& piece : m_obstacles.empty()
                                                 ? std::vector<MachinePiece>()
                                                 : m_shape.at(tip, m_job.headingAt(tip, 0))) {
                for (const Box& box : m_obstacles) {
                    if (perMillimetre * gapBetween(piece.shape.bounds(), box) < margin)
                        margin = std::min(margin, perMillimetre * gapBetween(piece.shape, box));
                }
            }
            if (margin < 0)
                return margin;
        }
    }
    return std::ranges::any_of(m_obstacles, [&](const Box& box) { return box.overlaps(part); })
               ? -plenty
               : margin;
}

std::optional<Warning::Remedy> findPlace(const Job& job, Task& task)
{
    constexpr int steps = 10; // To either side.
    const MachineSettings& machine = job.settings.machine;
    const ModelSettings& model = job.settings.model;
    const PlaceJudge judge(job);
    struct Place {
        double merit = 0;
        Vec2 move;
    };
    std::vector<Place> best(job.bars.empty() ? 4 : 1); // Bars would not turn with the part.
    task.forEach(best.size(), [&](std::size_t turns) {
        for (int x = -steps; x <= steps; ++x) {
            for (int y = -steps; y <= steps; ++y) {
                const Vec2 move{std::round(machine.sizeX / 2 * x / steps),
                                std::round(machine.sizeY / 2 * y / steps)};
                // Of equal places, that in the middle and with no turn is the least surprising.
                const double merit = judge.marginAt(move, static_cast<int>(turns)) -
                                     0.01 * std::hypot(x, y) - (turns > 0 ? 0.5 : 0);
                best[turns] = merit > best[turns].merit ? Place{merit, move} : best[turns];
            }
        }
    });
    const auto found = std::ranges::max_element(best, {}, &Place::merit);
    if (found->merit <= std::max(judge.marginAt({model.moveX, model.moveY}, 0), 0.0))
        return {};
    const double turned =
        std::remainder(model.rotateZ + 90.0 * static_cast<double>(found - best.begin()), 360);
    return Warning::Remedy{Tr::tr("Find a place"),
                           {QString("model.move_x=%1").arg(found->move.x),
                            QString("model.move_y=%1").arg(found->move.y),
                            QString("model.rotate_z=%1").arg(turned)}};
}

} // namespace corbel
