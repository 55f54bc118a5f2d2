#pragma once

#include "core/nozzles/common/Plates.h"
#include "core/path/toolpath/Toolpath.h"

#include <span>

namespace corbel {

/// Ties the pump's flow to the nozzle's speed. As it stands it suits a pump that gives the volume
/// that it is asked for. Flows are mm3/s.
class PumpControl {
public:
    explicit PumpControl(double steadyFlow) : m_steadyFlow(steadyFlow) {}
    virtual ~PumpControl() = default;

    /// For a bead of the planned size at the planned speed.
    double steadyFlow() const { return m_steadyFlow; }

    /// At point `i`. A wider bead is laid more slowly, so that the pump's rate stays the same.
    virtual double topSpeed(const Toolpath& toolpath, std::size_t i) const
    {
        return m_steadyFlow / toolpath.points[i].size().area();
    }

    /// What to ask of a pump that follows the speed, on the way to point `i`.
    virtual double flowTo(const Toolpath& toolpath, const Repeating<Plates>&, std::size_t i,
                          double speed) const
    {
        const auto areaAt = [&](std::size_t k) {
            return double{toolpath.points[k].width} * toolpath.points[k].height;
        };
        return (areaAt(i - 1) + areaAt(i)) / 2 * speed;
    }

    /// The longest that the pump may run before the path that starts at a point, s.
    virtual double longestLead(const Toolpath&, std::size_t /*point*/) const { return infinity; }

private:
    double m_steadyFlow;
};

} // namespace corbel
