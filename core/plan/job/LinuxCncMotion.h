#pragma once

#include "core/foundation/base/Vector.h"
#include "core/foundation/settings/Settings.h"
#include "core/path/toolpath/Timing.h"

#include <array>
#include <span>

namespace corbel {

// How LinuxCNC 2.9 runs a row of moves, in closed form. It looks ahead only between two lines that
// leave the rotary axis alone. Any other move is planned from rest to rest at half the
// acceleration, and the next one sets off while it slows down.

/// A move as the program words it.
struct Block {
    Vec3 from;
    Vec3 to;
    double turn = 0;        ///< Of the rotary axis.
    double bend = 0;        ///< The angle of an arc, counter-clockwise; zero for a line.
    double feed = 0;        ///< mm/s, or degrees a second for a turn on the spot.
    bool thenRests = false; ///< A pause follows it.

    bool operator==(const Block&) const = default;
};

/// How the nozzle runs while a block's outputs hold. They switch when it becomes the faster of two
/// that overlap. Lengths are in degrees for a turn on the spot.
struct Passage {
    double length = 0;
    double feed = 0; ///< The block's, or as much of it as the controller would ever use.
    double acceleration = 0;
    double topSpeed = 0; ///< Its own, without what overlaps it.
    double early = 0;    ///< How far before its start the nozzle is when its outputs switch.
    double overlap = 0;  ///< For how long the next block runs at the same time, s.
    double strays = 0;   ///< How far that leads off an arc, which G64 P does not limit, mm.

    /// The arcs that round its corners leave nothing of it. LinuxCNC may then halt, if it has
    /// outputs to switch, and this passage does not show that.
    bool cutAway = false;

    /// From the switching of its outputs on. The speed changes evenly between them.
    std::array<Timing, 9> changes;

    bool operator==(const Passage&) const = default;

    double duration() const { return changes.back().time; }

    /// At a share of the way that the nozzle goes in that time.
    Timing at(double share) const;
};

/// From rest to rest, on a machine whose X, Y and Z all have the settings' speed and acceleration.
std::vector<Passage> runOnLinuxCnc(std::span<const Block> blocks, const Settings& settings);

/// The same, for blocks that were made by splitting or slowing some of an earlier row. Only the
/// stretches round those are worked out again.
std::vector<Passage> rerunOnLinuxCnc(std::span<const Block> blocks,
                                     std::span<const Block> earlierBlocks,
                                     std::span<const Passage> earlier, const Settings& settings);

} // namespace corbel
