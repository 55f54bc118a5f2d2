#include "core/printing/control/HandWork.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Tr.h"

#include <QRegularExpression>

namespace corbel {

namespace {

using Wish = HandRequest::Kind;

/// Throws InputError unless it is one plain line, which cannot start the pump.
QByteArray checkedLine(const QString& text)
{
    static const QRegularExpression plain(R"(^[ -~]{1,80}$)");
    static const QRegularExpression comments(R"(\([^)]*\)|;.*|\s)");
    static const QRegularExpression pumps(
        R"(M0*(3|4|62|64|67|68)(?![0-9])|M[#\[]|^(?!M|G92)(?=.*[0-9]E[-+.0-9])|^E[-+.0-9])");
    if (!plain.match(text.trimmed()).hasMatch())
        throw InputError(Tr::tr("Type one line of up to 80 plain ASCII characters."));
    if (text.toUpper().remove(comments).contains(pumps))
        throw InputError(Tr::tr("That line would start the pump with nothing to stop it. Hold the "
                                "pump's button, or state a volume."));
    return text.trimmed().toLatin1();
}

} // namespace

HandWork::HandWork(const Settings& settings, Worksite site, double pumpRate)
    : site(std::move(site)), m_machine(settings.machine),
      m_traceSpeed(std::min(settings.process.speed, settings.machine.maxSpeed)),
      m_pumpRate(std::min(pumpRate, settings.program.pumpFullRate * litrePerMinute / 1000))
{
}

void HandWork::request(const HandRequest& request)
{
    if (!m_request) {
        if (request.kind == Wish::Release)
            return;
        m_request = request;
        m_askedAt = m_now;
        m_begun = false;
        m_status.failure.clear();
    } else if (request.kind == Wish::Release && m_request->isHeld()) {
        m_askedAt = -infinity;
    } else if (request.isHeld() && request.kind == m_request->kind &&
               request.way == m_request->way) {
        m_askedAt = m_now;
    } else if (request.kind == Wish::Step && m_request->kind == Wish::Step && m_begun) {
        m_request = request;
        try {
            step(request.way, infinity);
        } catch (const InputError&) {
            // The steps before it go on, and the next one by itself is told why not.
        }
    }
}

void HandWork::cancel(const QString& cause)
{
    if (!m_request)
        return;
    if (m_begun)
        m_orders = {{HandOrder::Kind::Halt}};
    end(cause);
    m_status.done.reset();
}

void HandWork::end(const QString& failure)
{
    m_status.done = failure.isEmpty() ? std::optional(m_request->kind) : std::nullopt;
    m_status.failure = failure;
    ++m_status.count;
    m_request.reset();
}

void HandWork::observe(double now, const MotionReading& motion, const LinkStatus& plc)
{
    constexpr double timeToGetReady = 15; // s, in which a controller brakes, resets and is read
    m_now = now;
    m_motion = motion;
    if (!m_request)
        return;
    const Wish wish = m_request->kind;
    const std::optional<Fault>& fault = motion.link.fault;
    const bool curesAlarms = wish == Wish::Home || wish == Wish::Unlock || wish == Wish::Type;
    try {
        if (!motion.takesOrders && wish != Wish::HoldPump && motion.link.answers)
            end(atPendant(wish));
        else if (m_begun && !motion.refusal.isEmpty())
            cancel(motion.refusal);
        else if (fault && fault->kind != Fault::Kind::Refused &&
                 fault->kind != Fault::Kind::Unsuited &&
                 !(curesAlarms && fault->kind == Fault::Kind::MachineAlarm))
            cancel(fault->message);
        else if (m_request->pumps() && !plc.answers)
            cancel(plc.fault ? plc.fault->message
                             : Tr::tr("The nozzle's PLC has not answered yet."));
        else if (m_begun)
            goOn();
        else if (m_request->isHeld() && !isStillHeld())
            cancel();
        else if (motion.link.answers && (motion.ready || !motion.takesOrders))
            begin();
        else if (now - m_askedAt > timeToGetReady)
            end(Tr::tr("The machine is busy, held or silent. Stop it at its own controls."));
    } catch (const InputError& error) {
        // What a jog has been given so far ends at the limit.
        end(error.message());
    }
}

void HandWork::begin()
{
    using Order = HandOrder::Kind;
    const double travelling = std::min(m_machine.travelSpeed, m_machine.maxSpeed);
    const Vec3 here = m_motion.position;
    m_goal.reset();
    m_pumpTime = 0;
    switch (m_request->kind) {
    case Wish::Home:
        m_orders.push_back({.kind = Order::Home, .text = site.standing > 0 ? "XY" : ""});
        break;
    case Wish::Unlock:
        m_orders.push_back({Order::Unlock});
        break;
    case Wish::Origin:
        m_orders.push_back({.kind = Order::Origin, .text = m_request->text.toLatin1()});
        break;
    case Wish::Type:
        m_orders.push_back({.kind = Order::Line, .text = checkedLine(m_request->text)});
        break;
    case Wish::Step:
        step(m_request->way, infinity);
        break;
    case Wish::Trace:
        goAlong(site.wayRoundOutline(here), m_traceSpeed);
        break;
    case Wish::ToPurge:
        goAlong(site.wayToPurge(here), travelling);
        m_purge = m_goal;
        break;
    case Wish::Pump:
    case Wish::HoldPump:
        if (site.standing > 0 && site.isOverPart(here.xy()) && !status().atPurge)
            throw InputError(Tr::tr("The nozzle is over the part. Take it to the bucket first."));
        break;
    default:
        break;
    }
    m_begun = true;
    m_begunAt = m_now;
}

void HandWork::goAlong(const std::vector<Vec3>& way, double speed)
{
    for (const Vec3 corner : way)
        m_orders.push_back({HandOrder::Kind::GoTo, corner, speed});
    m_goal = way.back();
}

void HandWork::step(Vec3 way, double speed)
{
    const Vec3 from = m_goal.value_or(m_motion.position);
    const bool fine = m_request->kind == Wish::Step && length(way) <= 1;
    way = site.allowedStep(from, way, m_request->beyondBed, fine);
    m_orders.push_back(
        {HandOrder::Kind::Step, way, std::min({speed, m_machine.travelSpeed, m_machine.maxSpeed})});
    m_goal = from + way;
}

void HandWork::pumpOn()
{
    constexpr double timeToPermit = 0.15; // s, for the PLC to hear of it
    constexpr double shortest = 0.05;     // s, the step of Grbl's dwell
    const double left =
        m_request->isHeld()
            ? (isStillHeld() ? infinity : 0)
            : shortest *
                  std::round((1000 * m_request->litres / m_pumpRate - m_pumpTime) / shortest);
    if (left <= 0 && !m_motion.acting) {
        end();
    } else if (left > 0 && m_motion.takesOrders && m_motion.ordersLeft < 2 &&
               m_now - m_begunAt > timeToPermit) {
        const double time = std::min(left, pumpPiece);
        m_orders.push_back({.kind = HandOrder::Kind::Pump, .rate = m_pumpRate, .seconds = time});
        m_pumpTime += time;
        m_pumped += m_pumpRate * time / 1000;
    }
}

void HandWork::goOn()
{
    constexpr double jogPiece = 0.2;  // s
    constexpr double jogAhead = 0.55; // s of a jog that the machine has, should Corbel fail
    if (!m_orders.empty())
        return;
    if (m_request->pumps()) {
        pumpOn();
    } else if (m_request->kind == Wish::Jog) {
        const double speed =
            std::min({length(m_request->way), m_machine.travelSpeed, m_machine.maxSpeed});
        if (!isStillHeld())
            cancel();
        else if (!m_goal || distance(*m_goal, m_motion.position) < jogAhead * speed)
            step(m_request->way * (jogPiece * speed / length(m_request->way)), speed);
    } else if (!m_motion.acting && m_motion.link.fault && m_request->kind != Wish::Type) {
        end(m_motion.link.fault->message);
    } else if (!m_motion.acting) {
        const double missed = m_goal ? distance(*m_goal, m_motion.position) : 0;
        end(missed > 1
                ? Tr::tr("The nozzle has stopped %1 mm short. Look at the controller's limits.")
                      .arg(displayNumber(missed))
                : QString());
    }
}

HandStatus HandWork::status() const
{
    HandStatus status = m_status;
    status.possible = m_motion.takesOrders;
    status.doing = m_request ? std::optional(m_request->kind) : std::nullopt;
    status.standing = site.standing;
    status.atPurge = m_purge && distance(m_purge->xy(), m_motion.position.xy()) < 5;
    return status;
}

} // namespace corbel
