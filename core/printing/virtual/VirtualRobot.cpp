#include "core/printing/virtual/VirtualRobot.h"

#include "core/foundation/base/Text.h"
#include "core/plan/job/Job.h"
#include "core/printing/protocol/Words.h"

#include <utility>

namespace corbel {
namespace {

constexpr double descentTime = 0.5;

double arrivalHeightOf(const Job& job)
{
    const std::vector<Waypoint>& way = operationsBefore(job.operations, 0).back().way;
    return way.front().position.z - way.back().position.z;
}

} // namespace

VirtualRobot::VirtualRobot(Channel& channel, const Job& job)
    : m_channel(channel), m_route(job), m_turns(job.nozzle->traits.turns),
      m_arrivalHeight(arrivalHeightOf(job)), m_approach(descentTime)
{
}

void VirtualRobot::run(double from, std::optional<double> standing)
{
    if (m_running)
        m_away = position() - condition.astray;
    m_running = true;
    m_cancelled = false;
    m_planTime = from;
    m_approach = descentTime;
    m_orders.clear();
    const double height = m_away ? m_away->z - adjustments.height : 0;
    m_arrivalHeight = arrivalHeightOf(remainderOf(m_route.job(), from, {height, standing}));
    if (m_away) {
        const Vec3 above =
            m_route.positionAt(from) + Vec3{0, 0, m_arrivalHeight + adjustments.height};
        const double speed = m_route.job().settings.machine.travelSpeed;
        m_orders = {{HandOrder::Kind::GoTo, atHeight(m_away->xy(), above.z), speed},
                    {HandOrder::Kind::GoTo, above, speed}};
    }
    m_stop = m_route.nextStop(std::nextafter(from, infinity));
    m_dwell = m_route.job().settings.program.pumpStartLead;
    if (condition.override == 0)
        condition.override = 100;
}

void VirtualRobot::act(const HandOrder& order)
{
    if (order.kind == HandOrder::Kind::Halt) {
        m_orders.clear();
        return;
    }
    m_away = position() - condition.astray;
    const MachineSettings& machine = m_route.job().settings.machine;
    if (order.kind != HandOrder::Kind::Home) {
        m_orders.push_back(order);
        return;
    }
    // Its home is at the top, over the bed's corner.
    const Vec3 home = Vec3{0, 0, machine.sizeZ} - m_origin;
    m_orders = {{HandOrder::Kind::GoTo, atHeight(m_away->xy(), home.z), machine.travelSpeed},
                {HandOrder::Kind::GoTo, home, machine.travelSpeed}};
}

void VirtualRobot::workByHand(double interval)
{
    using enum HandOrder::Kind;
    HandOrder& order = m_orders.front();
    Vec3& place = m_away.value();
    bool done = true;
    if (order.kind == Step)
        order = {GoTo, place + order.place, order.rate};
    if (order.kind == GoTo) {
        const double left = distance(place, order.place);
        done = left <= order.rate * interval;
        place = done ? order.place : mix(place, order.place, order.rate * interval / left);
    } else if (order.kind == Pump) {
        done = (order.seconds -= interval) < interval / 2;
    } else if (order.kind == Origin) {
        const Vec3 shift{order.text.contains('X') ? place.x : 0,
                         order.text.contains('Y') ? place.y : 0,
                         order.text.contains('Z') ? place.z : 0};
        m_origin = m_origin + shift;
        place = place - shift;
    }
    if (done)
        m_orders.pop_front();
    if (m_running && m_orders.empty())
        m_away.reset();
}

double VirtualRobot::pumpRate() const
{
    if (!m_orders.empty())
        return m_orders.front().kind == HandOrder::Kind::Pump ? m_orders.front().rate : 0;
    const Leg leg = m_route.legAt(m_planTime);
    if (!m_running || m_approach > 0 || m_dwell > 0 || leg.kind != Leg::Kind::Bead ||
        leg.end <= leg.start)
        return 0;
    const bool follows = m_route.job().settings.machine.pump == Pump::Following;
    return 1000 * m_route.job().toolpath->volumeTo(leg.point) / (leg.end - leg.start) *
           adjustments.pump * (follows ? m_pace : 1);
}

void VirtualRobot::passStop()
{
    if (m_stop && m_route.pointAt(m_planTime) + 1 == m_stop->points.first)
        m_stop = m_route.stopAfter(*m_stop);
}

bool VirtualRobot::halted() const
{
    return !m_running || condition.alarm || (m_stop && m_planTime >= m_stop->start);
}

Vec3 VirtualRobot::position() const
{
    if (m_away)
        return *m_away + condition.astray;
    const double height =
        m_arrivalHeight * std::max(0.0, m_approach) / descentTime + adjustments.height;
    return m_route.positionAt(m_planTime) + Vec3{0, 0, height} + condition.astray;
}

void VirtualRobot::advance(double now)
{
    const Settings& settings = m_route.job().settings;
    const double interval = now - std::exchange(m_now, now);
    const double wanted =
        halted() || m_cancelled ? 0 : adjustments.speed * condition.override / 100.0;
    const double change = interval * settings.machine.acceleration / settings.process.speed;
    m_pace += std::clamp(wanted - m_pace, -change, change);
    if (m_running && !m_away)
        move(interval);
    else if (!m_orders.empty() && !condition.alarm)
        workByHand(m_running ? interval * std::min(m_pace, 1.0) : interval);
    const bool ended = m_planTime >= m_route.end() && m_planTime >= m_route.legAt(m_planTime).end;
    if (m_running && (ended || (m_cancelled && m_pace == 0))) {
        m_away = position() - condition.astray;
        m_running = m_cancelled = false;
        m_orders.clear();
    }

    m_received += m_channel.receive();
    while (m_received.size() >= 4 && m_received.size() >= 4 + wordAt(m_received, 2))
        answer();
}

void VirtualRobot::move(double interval)
{
    if (m_approach > 0) {
        m_approach -= m_pace * interval;
    } else if (m_dwell > 0) {
        m_dwell -= interval;
    } else {
        const Leg leg = m_route.legAt(m_planTime);
        // A wait takes its time whatever the override.
        if (leg.kind == Leg::Kind::Pause)
            m_planTime = std::min(m_planTime + interval, leg.end);
        else
            m_planTime += m_pace * interval;
        if (m_stop)
            m_planTime = std::min(m_planTime, m_stop->start);
        if (leg.kind == Leg::Kind::Descent && m_planTime >= leg.end) {
            m_planTime = leg.end;
            m_dwell = m_route.job().pumpLead(leg.point);
        }
    }
}

void VirtualRobot::answer()
{
    const QByteArray request = m_received.first(4 + wordAt(m_received, 2));
    m_received.remove(0, request.size());
    if (request.size() < 7)
        return;
    const QByteArray variable = request.mid(7, wordAt(request, 5));
    const bool writes = request[4] != 0;
    if (writes && variable == "$OV_PRO")
        condition.override = request.mid(9 + variable.size()).toInt();
    const std::optional<QByteArray> value = read(variable);

    QByteArray reply = request.first(2);
    appendWord(reply, 6 + value.value_or("").size());
    reply += request[4];
    appendWord(reply, value.value_or("").size());
    reply += value.value_or("");
    appendWord(reply, 1);
    reply += static_cast<char>(value.has_value());
    m_channel.send(reply);
}

std::optional<QByteArray> VirtualRobot::read(const QByteArray& variable)
{
    if (variable == "$OV_PRO")
        return QByteArray::number(condition.override);
    if (variable == "$PRO_STATE")
        return halted() ? "#P_STOP" : "#P_ACTIVE";
    if (variable == "$STOPMESS")
        return condition.alarm ? "TRUE" : "FALSE";
    if (variable != "$POS_ACT")
        return {};

    if (!condition.frozen) {
        m_reported = position();
        m_reportedYaw = std::remainder(yaw(), 360);
    }
    std::string text = "{E6POS: X ";
    appendNumber(text, m_reported.x, 3);
    appendNumber(text += ", Y ", m_reported.y, 3);
    appendNumber(text += ", Z ", m_reported.z, 3);
    appendNumber(text += ", A ", m_reportedYaw, 3);
    return QByteArray::fromStdString(text + ", B 0, C 180}");
}

} // namespace corbel
