#include "core/plan/job/BeadMove.h"

namespace corbel {
namespace {

Vec2 alongMove(const BeadMove& move, double share)
{
    if (move.bend == 0)
        return mix(move.from.at, move.to.at, share);
    const Vec2 centre = arcCentre(move.from.at, move.to.at, move.bend);
    const Vec2 spoke = move.from.at - centre;
    const Vec2 turn = directionOf(share * move.bend);
    return centre + spoke * turn.x + leftOf(spoke) * turn.y;
}

double placeAlong(const PathPoints& points, const BeadMove& move, double share)
{
    double left = share * lengthCovered(points, move);
    for (std::size_t i = move.firstPoint(); i <= move.lastPoint(); ++i) {
        const double covered = lengthCovered(points, move, i);
        if (left < covered) {
            const double start = std::max(move.from.place, static_cast<double>(i - 1));
            return start + left / distance(points[i - 1].position, points[i].position);
        }
        left -= covered;
    }
    return mix(move.from.place, move.to.place, share); // It turns on the spot.
}

} // namespace

void BeadMove::climb(const Climb& by, int times)
{
    for (End* end : {&from, &to}) {
        end->place += static_cast<double>(by.points * times);
        end->yaw += by.yaw * times;
    }
    platesOf += static_cast<std::size_t>(by.points * times);
}

BeadMove::End endAt(const PathPoints& points, std::size_t point)
{
    return {static_cast<double>(point), points[point].position.xy(), points[point].yaw};
}

Vec3 positionOf(const PathPoints& points, const BeadMove::End& end)
{
    const auto before = static_cast<std::size_t>(end.place);
    const double share = end.place - static_cast<double>(before);
    const double z = points[before].position.z;
    return atHeight(end.at, share > 0 ? mix(z, points[before + 1].position.z, share) : z);
}

Vec2 arcCentre(Vec2 from, Vec2 to, double bend)
{
    return mix(from, to, 0.5) + leftOf(to - from) * (0.5 / std::tan(radians(bend) / 2));
}

double moveLength(Vec3 from, Vec3 to, double bend)
{
    if (bend == 0)
        return distance(from, to);
    const double half = radians(bend) / 2;
    return length(Vec2{distance(from.xy(), to.xy()) * half / std::sin(half), to.z - from.z});
}

double lengthCovered(const PathPoints& points, const BeadMove& move, std::size_t i)
{
    const auto place = static_cast<double>(i);
    const double share = std::min(move.to.place, place) - std::max(move.from.place, place - 1);
    return share * distance(points[i - 1].position, points[i].position);
}

double lengthCovered(const PathPoints& points, const BeadMove& move)
{
    double sum = 0;
    for (std::size_t i = move.firstPoint(); i <= move.lastPoint(); ++i)
        sum += lengthCovered(points, move, i);
    return sum;
}

std::array<BeadMove, 2> splitMove(const PathPoints& points, const BeadMove& move, double share)
{
    BeadMove::End middle{placeAlong(points, move, share), {}};

    // A line that climbs is split where it has the path's height, so that it gets no kink.
    const double start = positionOf(points, move.from).z;
    const double rise = positionOf(points, move.to).z - start;
    if (move.bend == 0 && rise != 0) {
        const double risen = (positionOf(points, middle).z - start) / rise;
        share = std::abs(risen - share) < 0.2 * std::min(share, 1 - share) ? risen : share;
    }
    middle.at = alongMove(move, share);
    middle.yaw = mix(move.from.yaw, move.to.yaw, share);

    std::array pieces{move, move};
    pieces[0].to = pieces[1].from = middle;
    pieces[0].bend *= share;
    pieces[1].bend *= 1 - share;
    return pieces;
}

std::size_t movesBefore(const BeadMoves& moves, std::size_t point)
{
    return std::ranges::lower_bound(moves, point, {}, &BeadMove::lastPoint) - moves.begin();
}

std::vector<BeadMove> movesFrom(const BeadMoves& moves, double place, const PathPoint& start)
{
    const auto endPlace = [](const BeadMove& move) { return move.to.place; };
    std::vector rest(std::ranges::upper_bound(moves, place, {}, endPlace), moves.end());
    if (rest.empty())
        return rest;

    BeadMove& cut = rest.front();
    if (cut.from.place < place) {
        const double whole = moveLength(atHeight(cut.from.at, 0), atHeight(cut.to.at, 0), cut.bend);
        const double chord = distance(start.position.xy(), cut.to.at);
        if (cut.bend != 0) { // It keeps its radius.
            const double sine = chord * radians(cut.bend) / (2 * whole);
            const double bend = 2 * degrees(std::asin(std::clamp(sine, -1.0, 1.0)));
            cut.duration *= bend / cut.bend;
            cut.bend = chord < 1 ? 0 : bend;
        } else if (whole > 0) {
            cut.duration *= chord / whole;
        }
        cut.from = {place, start.position.xy(), start.yaw};
    }

    // The way to the second point has become shorter.
    const double dropped = std::floor(place);
    const auto renumbered = [&](double old) {
        return old < dropped + 1 ? (old - place) / (dropped + 1 - place) : old - dropped;
    };
    const auto first = static_cast<std::size_t>(dropped);
    for (BeadMove& move : rest) {
        move.from.place = renumbered(move.from.place);
        move.to.place = renumbered(move.to.place);
        move.platesOf = std::max(move.platesOf, first + 1) - first;
    }
    return rest;
}

} // namespace corbel
