#pragma once

#include "core/printing/control/PrintLoop.h"
#include "core/printing/links/GrblLink.h"
#include "core/printing/links/MarlinLink.h"
#include "core/printing/virtual/Cable.h"
#include "core/printing/virtual/VirtualNozzle.h"
#include "tests/printing/MockGantry.h"
#include "tests/printing/Plans.h"

namespace corbel::test {

/// A gantry and the virtual nozzle, on a clock that only the test moves.
template <typename Mock, typename Streamer>
struct Gantry {
    explicit Gantry(const Plan& plan, bool prints = true)
        : nozzle(nozzleCable.deviceEnd(), modbus::Framing::Rtu, plan.settings.nozzle),
          loop(plan,
               std::make_unique<NozzleLink>(nozzleCable.corbelEnd(),
                                            parseNozzleLink("modbus-rtu:a")),
               std::make_unique<Streamer>(cable.corbelEnd(), parseMotionLink("grbl:b"),
                                          plan.settings))
    {
        nozzleCable.condition = {.characterTime = 10.0 / 19200, .delay = 0.001};
        cable.condition = {.characterTime = 10.0 / 115200, .delay = 0.001, .jitter = 0.002};
        if (prints)
            corbel().print(0, false);
    }

    PrintController& corbel() { return loop.controller(); }

    void step()
    {
        now += PrintLoop::tick;
        nozzleCable.setTime(now);
        cable.setTime(now);
        const Vec3 before = mock.position;
        mock.advance(now);
        nozzle.advance(now);
        loop.step(now);
        if (!nozzle.pumpPermitted() && mock.lays())
            unpumped += distance(before, mock.position);
    }

    void run(double time)
    {
        for (const double end = now + time; now < end;)
            step();
    }

    /// Empty if it finishes.
    QString finish()
    {
        while (now < 2000 && isUnderWay(corbel().state()) && !loop.status().fault)
            step();
        const PrintStatus status = loop.status();
        if (status.state == PrintState::Finished)
            return {};
        return stateLabel(status.state) + ": " +
               (status.fault ? status.fault->message : status.notice);
    }

    double now = 0;
    double unpumped = 0; ///< mm that the program meant to lay with no permit.
    Cable nozzleCable{1};
    Cable cable{2};
    Mock mock{cable.deviceEnd()};
    VirtualNozzle nozzle;
    PrintLoop loop;
};

using Grbl = Gantry<MockGrbl, GrblLink>;
using Marlin = Gantry<MockMarlin, MarlinLink>;

/// With 1215 mm of bead.
inline Plan twoWalls(Dialect dialect)
{
    Plan plan = planThrough({{{100, 100, 15}, {900, 100, 15}},
                             {{900, 400, 15}, {700, 400, 15}, {700, 400, 30}, {900, 400, 30}}});
    plan.settings.machine.dialect = dialect;
    plan.settings.program.pumpStartLead = 0.8;
    return plan;
}

} // namespace corbel::test
