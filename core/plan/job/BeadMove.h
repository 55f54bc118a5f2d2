#pragma once

#include "core/path/toolpath/Toolpath.h"

namespace corbel {

/// One move of the controller along a path: a line or an arc, which may pass many points. Its
/// height and its heading change evenly, and it has one feed, one pump rate and one set of plates.
struct BeadMove {
    struct End {
        double place = 0; ///< Counts the points: 12.25 is a quarter of the way from 12 to 13.
        Vec2 at;          ///< The height is the path's, which may yet be lowered by the sag.
        double yaw = 0;
    };

    End from;
    End to;
    double bend = 0;          ///< The angle of an arc, counter-clockwise; zero for a line.
    std::size_t platesOf = 0; ///< The point whose plates it holds.
    double feed = 0;          ///< mm/s, or degrees a second for a turn on the spot.
    double duration = 0;      ///< From the switching of its outputs to that of the next move's, s.
    double pumpSpeed = 0;     ///< The speed that a following pump is set for, mm/s.
    bool pumps = true;        ///< False within the pump's stop lead.

    /// It lies on the way to the points from this one to lastPoint().
    std::size_t firstPoint() const { return static_cast<std::size_t>(from.place) + 1; }
    std::size_t lastPoint() const { return static_cast<std::size_t>(std::ceil(to.place)); }

    void climb(const Climb& by, int times);
};

using BeadMoves = Repeating<BeadMove>;

/// The end of a move at a point.
BeadMove::End endAt(const PathPoints& points, std::size_t point);

Vec3 positionOf(const PathPoints& points, const BeadMove::End& end);

/// Of an arc that is bent by an angle other than zero.
Vec2 arcCentre(Vec2 from, Vec2 to, double bend);

/// Of a line or an arc, mm.
double moveLength(Vec3 from, Vec3 to, double bend);

/// How much of the way to point `i` the move covers, mm.
double lengthCovered(const PathPoints& points, const BeadMove& move, std::size_t i);

/// The same for all of its points.
double lengthCovered(const PathPoints& points, const BeadMove& move);

/// The same way in two moves, which meet at a share of it between 0 and 1.
std::array<BeadMove, 2> splitMove(const PathPoints& points, const BeadMove& move, double share);

/// How many of a job's moves end before they are on the way to a point.
std::size_t movesBefore(const BeadMoves& moves, std::size_t point);

/// What is left of the moves from a place on, for a path whose first point is that place.
std::vector<BeadMove> movesFrom(const BeadMoves& moves, double place, const PathPoint& start);

} // namespace corbel
