#pragma once

#include "core/plan/job/Job.h"

namespace corbel {

/// A place and heading of the nozzle that the machine passes. Between two it goes straight.
struct Pose {
    Vec3 tip;
    double heading = 0;
    int layer = 0;
    float laidWidth = 0; ///< Of the bead on the way to it; zero with the pump off.
};

/// All of a job, in order, and for a robot from its start pose on. No two are far apart.
std::vector<Pose> posesOf(const Job& job);

/// Warns where a robot does not reach, is at a joint's limit or near a singularity, and where any
/// machine collides. Throws InputError if the obstacles cannot be read.
std::vector<Warning> checkMachineMoves(const Job& job, Task& task);

/// How far a pose is from the nearest limit of axes 1 to 5, and from being near a singularity,
/// degrees. Negative past one.
double marginOf(const Arm& arm, const Joints& joints);

} // namespace corbel
