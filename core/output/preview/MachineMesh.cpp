#include "core/output/preview/MachineMesh.h"

#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Shapes.h"
#include "core/plan/checks/Placing.h"

namespace corbel {

std::vector<MachinePiece> piecesToShow(const Job& job, Vec3 tip, double heading)
{
    constexpr int steps = 200;
    const MachineShape shape = shapeOfMachine(job);
    std::vector<MachinePiece> pieces = shape.at(tip, heading);
    for (int k = 1; pieces.empty() && k <= steps; ++k)
        pieces = shape.at(
            mix(tip, job.robot->startTip(job.robot->carriageFor(tip)), 1.0 * k / steps), heading);
    return pieces;
}

Mesh meshOf(const Capsule& capsule)
{
    constexpr int capRows = 8;
    constexpr int rows = 2 * capRows + 1;
    const Vec3 way = capsule.to - capsule.from;
    const Transform frame = frameAbout(length(way) > 1e-6 ? normalized(way) : Vec3{0, 0, 1});
    return loft(
        [&](double round, double up) {
            const auto row = std::lround(up * rows);
            const Vec2 latitude = directionOf(
                89.0 * static_cast<double>(row <= capRows ? row - capRows : row - capRows - 1) /
                capRows);
            const Vec3 out = atHeight(directionOf(360 * round) * latitude.x, latitude.y);
            return (row <= capRows ? capsule.from : capsule.to) +
                   frame.direction(out) * capsule.radius;
        },
        36, rows);
}

Mesh standMeshOf(const Job& job, const std::vector<MachinePiece>& pieces)
{
    Mesh mesh;
    if (job.robot) {
        const double half = 0.12 * job.robot->arm().span();
        const Transform base = job.robot->baseAt(0);
        appendTransformed(mesh,
                          cuboid({-half, -half, -std::max(base.origin.z, half / 8)},
                                 {half, job.settings.machine.track + half, 0}),
                          base);
    }
    for (const MachinePiece& piece : pieces) {
        const Vec3 half{piece.shape.radius, piece.shape.radius, 0};
        for (const Vec3 end : {piece.shape.from, piece.shape.to}) {
            if (piece.kind == MachinePiece::Kind::Beam)
                mesh.append(cuboid(atHeight(end.xy(), 0) - half, end + half));
        }
    }
    return mesh;
}

Mesh placesMeshOf(const Job& job, Task& task)
{
    const MachineSettings& machine = job.settings.machine;
    const double side = std::max(machine.sizeX, machine.sizeY) / 60;
    const Vec2 middle{machine.sizeX / 2, machine.sizeY / 2};
    const PlaceJudge judge(job);
    Mesh mesh;
    for (int x = 0; (x + 0.5) * side < machine.sizeX; ++x) {
        task.throwIfCancelled();
        for (int y = 0; (y + 0.5) * side < machine.sizeY; ++y) {
            const Vec2 corner = Vec2{1.0 * x, 1.0 * y} * side;
            if (judge.marginAt(corner + Vec2{side, side} * 0.5 - middle, 0) > 0)
                mesh.append(cuboid(atHeight(corner, 0), atHeight(corner + Vec2{side, side}, 0.4)));
        }
    }
    return mesh;
}

Chart jointChart(const Job& job)
{
    constexpr std::size_t mostPoints = 50'000;
    const Arm& arm = job.robot->arm();
    const double end = job.duration() / 60;
    Chart chart{.x = {Tr::tr("Time"), Tr::tr("min"), 0, end},
                .y = {Tr::tr("Of its range"), Tr::tr("%"), -110, 110}};
    for (std::size_t k = 0; k < arm.min.size(); ++k)
        chart.lines.push_back({{},
                               k == 5   ? Chart::Ink::Quiet
                               : k == 4 ? Chart::Ink::Strong
                                        : Chart::inkAt(k),
                               QString("A%1").arg(k + 1),
                               k == 5 ? 0.6 : 1.4});
    for (std::size_t i = 0; i < job.points().size(); i += job.points().size() / mostPoints + 1) {
        const std::optional<Joints> joints =
            job.jointsAt(job.points()[i].position, job.points()[i].yaw);
        for (std::size_t k = 0; k < arm.min.size(); ++k) {
            const double share =
                joints ? ((*joints)[k] - arm.min[k]) / (arm.max[k] - arm.min[k]) : notANumber;
            chart.lines[k].points.push_back({job.timing[i].time / 60, 200 * share - 100});
        }
    }
    for (const double limit : {-100, 100})
        chart.lines.push_back(
            {{{0, limit}, {end, limit}}, Chart::Ink::Red, Tr::tr("Limit"), 1.2, true});
    return chart;
}

} // namespace corbel
