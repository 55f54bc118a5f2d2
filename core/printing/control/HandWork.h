#pragma once

#include "core/plan/job/Worksite.h"
#include "core/printing/protocol/Signals.h"

namespace corbel {

/// Turns an operator's requests into orders for the link, and watches over them. Like the print
/// controller, it has no clock and no port.
class HandWork {
public:
    /// `pumpRate` is the usual one of a print, mL/s.
    HandWork(const Settings& settings, Worksite site, double pumpRate);

    /// Is ignored while another is under way, unless it goes on with that.
    void request(const HandRequest& request);

    /// Ends what is under way, and halts the machine. With a `cause`, as a failure.
    void cancel(const QString& cause = {});

    /// With no PLC, `plc` counts as one that answers.
    void observe(double now, const MotionReading& motion, const LinkStatus& plc);

    std::vector<HandOrder> takeOrders() { return std::exchange(m_orders, {}); }

    /// What the pump has been told to give since the last call, litres.
    double takePumped() { return std::exchange(m_pumped, 0); }

    bool busy() const { return m_request.has_value(); }
    bool isHeld() const { return m_request && m_request->isHeld(); }
    bool permitsPump() const { return m_request && m_request->pumps() && m_begun; }
    HandStatus status() const;

    Worksite site;

private:
    void begin();
    void goAlong(const std::vector<Vec3>& way, double speed);
    void step(Vec3 way, double speed);
    void pumpOn();
    void goOn();
    void end(const QString& failure = {});
    bool isStillHeld() const { return m_now - m_askedAt < HandRequest::holdTime; }

    MachineSettings m_machine;
    double m_traceSpeed;
    double m_pumpRate;
    std::optional<HandRequest> m_request;
    bool m_begun = false;
    double m_now = 0;
    double m_askedAt = 0; ///< The last time, for one that is held.
    double m_begunAt = 0;
    MotionReading m_motion;
    std::optional<Vec3> m_goal;  ///< Where the orders so far end.
    std::optional<Vec3> m_purge; ///< Where it has last been sent to purge.
    double m_pumpTime = 0;       ///< That has been ordered for this request, s.
    double m_pumped = 0;
    std::vector<HandOrder> m_orders;
    HandStatus m_status;
};

} // namespace corbel
