#include "core/printing/session/HandSession.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Tr.h"
#include "core/printing/protocol/Ports.h"
#include "core/printing/session/MachineCheck.h"

#include <QThread>

namespace corbel {

HandSession::HandSession(const NamedLinks& links, const Settings& settings, Worksite site,
                         double pumpRate)
    : m_name(parseMotionLink(links.motion)), m_motionChannel(makeChannel(m_name)),
      m_motion(makeMotionLink(*m_motionChannel, m_name, settings)),
      m_hand(settings, std::move(site), pumpRate)
{
    if (!links.nozzle.isEmpty()) {
        const LinkName name = parseNozzleLink(links.nozzle);
        m_nozzleChannel = makeChannel(name);
        m_nozzle = std::make_unique<NozzleLink>(*m_nozzleChannel, name);
    }
    m_clock.start();
}

void HandSession::step()
{
    QThread::msleep(2);
    m_events.processEvents();
    const double time = now();
    m_motion->poll(time);
    if (m_nozzle)
        m_nozzle->poll(time);
    m_hand.observe(time, reading(), m_nozzle ? m_nozzle->reading().link : LinkStatus{true, {}});
    if (m_nozzle && m_nozzle->writeDue(time, false))
        m_nozzle->write(time, {.pumpPermitted = m_hand.permitsPump()});
    for (const HandOrder& order : m_hand.takeOrders())
        m_motion->act(order);
}

const MotionReading& HandSession::connect(bool mustBeRead)
{
    constexpr double longest = 6; // s, in which a controller can restart and be read
    const LinkStatus& link = reading().link;
    const auto plcIsKnown = [this] {
        return !m_nozzle || m_nozzle->reading().link.answers || m_nozzle->reading().link.fault;
    };
    while (now() < longest + m_name.timeout &&
           !(link.fault && link.fault->kind == Fault::Kind::Disconnected)) {
        step();
        if (link.answers &&
            (reading().mismatches || !streams(m_name) || (reading().ready && !mustBeRead)) &&
            plcIsKnown())
            return reading();
    }
    if (link.fault)
        throw Error(link.fault->message);
    throw Error(
        link.answers
            ? Tr::tr("The controller on %1 is moving or held, and cannot be read until it is idle.")
                  .arg(m_name.where())
            : Tr::tr("Nothing has come from %1. Check the name, the cable and the device's power.")
                  .arg(m_name.where()));
}

void HandSession::perform(const HandRequest& request, const std::function<bool()>& interrupted)
{
    m_hand.request(request);
    bool cancelled = false;
    for (step(); m_hand.busy(); step()) {
        if ((cancelled = interrupted()))
            m_hand.cancel();
    }
    constexpr double timeToRest = 3; // s
    for (const double end = now() + timeToRest;
         now() < end &&
         (reading().acting || m_motion->busy() || (m_nozzle && !m_nozzle->atRest()));)
        step();
    if (cancelled)
        throw Cancelled();
    if (const QString failure = m_hand.status().failure; !failure.isEmpty())
        throw Error(failure);
}

} // namespace corbel
