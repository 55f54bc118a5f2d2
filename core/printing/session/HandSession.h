#pragma once

#include "core/printing/control/HandWork.h"
#include "core/printing/links/NozzleLink.h"
#include "core/printing/session/PrintSession.h"

#include <QElapsedTimer>
#include <QEventLoop>

#include <functional>

namespace corbel {

/// A connection with no job, for one thing after another by hand. Each call waits until it is done.
class HandSession {
public:
    /// Throws InputError if a link's name is wrong.
    HandSession(const NamedLinks& links, const Settings& settings, Worksite site,
                double pumpRate = 0);

    /// Waits until the machine has answered and been read. One that is held cannot be read, and
    /// will do unless it `mustBeRead`. Throws Error.
    const MotionReading& connect(bool mustBeRead = true);

    /// Throws Error if it fails, and Cancelled, once the machine has been halted, if `interrupted`
    /// says so.
    void perform(const HandRequest& request, const std::function<bool()>& interrupted);

    /// What the pump was told to give since the last call, litres.
    double takePumped() { return m_hand.takePumped(); }

    const MotionReading& reading() const { return m_motion->reading(); }

private:
    void step();
    double now() const { return static_cast<double>(m_clock.nsecsElapsed()) / 1e9; }

    QEventLoop m_events; ///< Ports need their thread to have one.
    QElapsedTimer m_clock;
    LinkName m_name;
    std::unique_ptr<Channel> m_motionChannel;
    std::unique_ptr<Channel> m_nozzleChannel;
    std::unique_ptr<MotionLink> m_motion;
    std::unique_ptr<NozzleLink> m_nozzle;
    HandWork m_hand;
};

} // namespace corbel
