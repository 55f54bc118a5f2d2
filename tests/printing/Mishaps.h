#pragma once

#include "tests/printing/Cell.h"

namespace corbel::test {

/// A frozen position is stale from the moment that the robot has measurably left it. The last half
/// layer down to a start does not count: there the robot is taken to be waiting for the pump.
inline void freezeUntilStale(Cell& cell)
{
    const Vec3 frozen = cell.robot.position();
    const double yaw = cell.robot.yaw();
    cell.robot.condition.frozen = true;
    const auto hasLeft = [&] {
        const Vec3 way = cell.robot.position() - frozen;
        return length(way.xy()) > 0.3 || way.z > 0.3 || way.z < -7.5 ||
               std::abs(cell.robot.yaw() - yaw) > 0.1;
    };
    cell.runUntil(hasLeft, 5);
}

struct Mishap {
    const char* name;
    Fault::Kind kind;
    bool canHold;
    void (*strike)(Cell&);
};

constexpr std::array mishaps{
    Mishap{"nozzle unplugged", Fault::Kind::Disconnected, true,
           [](Cell& cell) { cell.nozzleCable.condition.unplugged = true; }},
    Mishap{"nozzle cable cut", Fault::Kind::Silent, true,
           [](Cell& cell) { cell.nozzleCable.condition.cut = true; }},
    Mishap{"nozzle hears but is silent", Fault::Kind::Silent, true,
           [](Cell& cell) { cell.nozzleCable.condition.mute = true; }},
    Mishap{"nozzle slow", Fault::Kind::Slow, true,
           [](Cell& cell) { cell.nozzleCable.condition.delay = 0.08; }},
    Mishap{"nozzle busy", Fault::Kind::Slow, true,
           [](Cell& cell) { cell.nozzle.condition.exception = 6; }},
    Mishap{"bad checksums", Fault::Kind::BadChecksum, true,
           [](Cell& cell) { cell.nozzleCable.condition.garbled = 1; }},
    Mishap{"exception", Fault::Kind::Refused, true,
           [](Cell& cell) { cell.nozzle.condition.exception = 4; }},
    Mishap{"PLC alarm", Fault::Kind::NozzleAlarm, true,
           [](Cell& cell) { cell.nozzle.condition.alarm = 7; }},
    Mishap{"robot unplugged", Fault::Kind::Disconnected, false,
           [](Cell& cell) { cell.robotCable.condition.unplugged = true; }},
    Mishap{"robot silent", Fault::Kind::Silent, false,
           [](Cell& cell) { cell.robotCable.condition.cut = true; }},
    Mishap{"robot slow", Fault::Kind::Silent, false,
           [](Cell& cell) { cell.robotCable.condition.delay = 0.2; }},
    Mishap{"position frozen", Fault::Kind::StalePosition, true, freezeUntilStale},
    Mishap{"robot astray", Fault::Kind::OffPath, true,
           [](Cell& cell) {
               cell.robot.condition.astray = {0, 0, -60};
           }},
    Mishap{"robot alarm", Fault::Kind::MachineAlarm, true,
           [](Cell& cell) { cell.robot.condition.alarm = true; }},
};

/// Half a second, and the step in which the mishap struck.
constexpr double deadline = 0.5 + 2 * PrintLoop::tick;

inline void mend(Cell& cell, const Cell& sound)
{
    cell.nozzleCable.condition = sound.nozzleCable.condition;
    cell.robotCable.condition = sound.robotCable.condition;
    cell.nozzle.condition = {};
    cell.robot.condition = {.override = cell.robot.condition.override, .astray = {}};
}

} // namespace corbel::test
