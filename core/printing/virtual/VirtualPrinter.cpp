#include "core/printing/virtual/VirtualPrinter.h"

#include "core/foundation/base/Tr.h"
#include "core/plan/job/Job.h"
#include "core/printing/links/KvpLink.h"

namespace corbel {
namespace {

/// Has someone at the pendant, who starts the program when Corbel is ready, and again after a stop,
/// and does all that the operator asks for.
class AttendedLink : public KvpLink {
public:
    AttendedLink(Channel& channel, const LinkName& name, VirtualRobot& robot)
        : KvpLink(channel, name), m_robot(robot)
    {
    }

    void start(const StartOrder& order) override
    {
        release(); // A hold may still be on its way to the robot.
        KvpLink::start(order);
        m_robot.adjustments.height = order.lift;
        m_robot.run(order.from, order.standing);
    }

    void poll(double now) override
    {
        KvpLink::poll(now);
        if (m_reading.override)
            m_reading.override = m_robot.condition.override / 100.0 * m_robot.adjustments.speed;
        m_reading.takesOrders = m_reading.liftsLive = true;
        if (!m_robot.isReady())
            m_busyAt = now;
        m_reading.ordersLeft = static_cast<int>(m_robot.orders().size());
        m_reading.ready = m_reading.at > m_busyAt; // Its position is then the one at rest.
        m_reading.acting = m_reading.acting && !m_reading.ready;
    }

    void follow(double, const Adjustments& adjustments) override
    {
        if (!m_reading.ready && m_robot.pace() > 0)
            m_robot.adjustments.height = adjustments.height;
        m_robot.adjustments.speed = adjustments.speed;
        m_robot.adjustments.pump = adjustments.pump;
    }

    void act(const HandOrder& order) override
    {
        if (order.kind == HandOrder::Kind::Line)
            m_reading.refusal = Tr::tr("The virtual printer takes no typed lines.");
        else
            m_reading.refusal.clear();
        m_robot.act(order);
        m_reading.acting = true;
        m_reading.ready = false;
    }

    void abort() override
    {
        hold();
        m_robot.cancel();
    }

    void passStop() override { m_robot.passStop(); }

private:
    VirtualRobot& m_robot;
    double m_busyAt = -infinity;
};

LinkName virtualName(LinkName::Protocol protocol)
{
    LinkName name;
    name.protocol = protocol;
    name.address = Tr::tr("the virtual printer");
    name.parity = LinkName::Parity::Even;
    return name;
}

} // namespace

VirtualPrinter::VirtualPrinter(const Job& job, Loopback* loopback, unsigned seed)
    : nozzleCable(seed, loopback), robotCable(~seed),
      nozzle(nozzleCable.deviceEnd(), modbus::Framing::Rtu, job.settings.nozzle),
      robot(robotCable.deviceEnd(), job),
      loop(job,
           std::make_unique<NozzleLink>(nozzleCable.corbelEnd(),
                                        virtualName(LinkName::Protocol::ModbusRtu)),
           std::make_unique<AttendedLink>(robotCable.corbelEnd(),
                                          virtualName(LinkName::Protocol::Kvp), robot))
{
    // The wire time is calculated; the other delays are assumed.
    nozzleCable.condition.characterTime = modbus::characterTime(LinkName().baud, true);
    nozzleCable.condition.delay = 0.001;
    nozzleCable.condition.jitter = 0.002;
    robotCable.condition.delay = 0.002;
    robotCable.condition.jitter = 0.004;
}

void VirtualPrinter::step()
{
    m_now += PrintLoop::tick;
    nozzleCable.setTime(m_now);
    robotCable.setTime(m_now);
    robot.advance(m_now);
    nozzle.advance(m_now);
    m_pumped += nozzle.pumpPermitted() ? robot.pumpRate() * PrintLoop::tick / 1000 : 0;
    loop.step(m_now);
}

} // namespace corbel
