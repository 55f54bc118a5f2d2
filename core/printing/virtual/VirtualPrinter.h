#pragma once

#include "core/printing/control/PrintLoop.h"
#include "core/printing/virtual/Cable.h"
#include "core/printing/virtual/VirtualNozzle.h"
#include "core/printing/virtual/VirtualRobot.h"

namespace corbel {

/// A nozzle on a line of 19200 baud and a robot on a network, with the print loop that drives them
/// through its ordinary links. All share one simulated clock, which moves only when told to.
class VirtualPrinter {
public:
    /// The plan and the nozzle's loopback, if there is one, must outlive it.
    explicit VirtualPrinter(const Job& job, Loopback* loopback = nullptr, unsigned seed = 1);

    /// Moves the clock on by PrintLoop::tick.
    void step();

    double now() const { return m_now; }

    /// What the robot has asked of the pump while the PLC permitted it, litres.
    double pumped() const { return m_pumped; }

    Cable nozzleCable;
    Cable robotCable;
    VirtualNozzle nozzle;
    VirtualRobot robot;
    PrintLoop loop;

private:
    double m_now = 0;
    double m_pumped = 0;
};

} // namespace corbel
