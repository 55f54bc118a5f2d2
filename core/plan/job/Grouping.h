#pragma once

#include "core/plan/job/BeadMove.h"

namespace corbel {

struct Job;
class Task;

/// How closely a move that passes several points follows them.
namespace moveTolerance {
constexpr double path = 0.25; ///< mm. The path's own chords cut its bends by up to 0.2.
constexpr double infill = 1;  ///< mm, of the same chords where they lie within the walls.
constexpr double heading = 3; ///< Degrees.
constexpr int plates = 3;     ///< Steps.
constexpr double area = 0.04; ///< By which the largest of its beads may exceed the smallest.
constexpr double speed = 0.1; ///< The same for the top speeds, of which it gets the lowest.
} // namespace moveTolerance

/// Joins the points of a job, whose plates are set, into long lines and arcs. None reaches into
/// another layer. The feeds are the most that the beads allow, and nothing is timed yet.
/// Throws Cancelled.
std::vector<BeadMove> groupIntoMoves(const Job& job, Task& task);

} // namespace corbel
