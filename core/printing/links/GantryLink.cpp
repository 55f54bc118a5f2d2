#include "core/printing/links/GantryLink.h"

#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Tr.h"
#include "core/output/programs/Program.h"
#include "core/plan/job/Job.h"
#include "core/plan/job/Route.h"

namespace corbel {

GantryLink::GantryLink(Channel& channel, const LinkName& name, Settings settings)
    : MotionLink(channel, name), m_settings(std::move(settings))
{
    m_reading.stream = Stream::Idle;
    m_reading.takesOrders = m_reading.liftsLive = true;
}

GantryLink::~GantryLink() = default;

void GantryLink::start(const StartOrder& order)
{
    m_line.clear();
    m_program.reset();
    m_passesStop = false;
    m_reading.starting = true;
    m_reading.ready = false;
    m_order = order;
    m_surveyDue = true;
    m_reading.sentUntil = m_reached = m_from = order.from;
    m_reading.stream = Stream::Running;
}

void GantryLink::endSurvey(Mismatches mismatches)
{
    std::ranges::stable_sort(mismatches, std::greater(), &Warning::level);
    m_reading.mismatches = std::make_shared<const Mismatches>(mismatches);
    if (!m_order || m_surveyDue)
        return;
    if (!mismatches.empty() && mismatches.front().level == Warning::Level::Problem)
        report(Fault::Kind::Unsuited, mismatches.front().message);
    else
        openProgram(*std::exchange(m_order, {}));
}

void GantryLink::openProgram(const StartOrder& order)
{
    // Over the part the nozzle may be in wet mortar, and leaves it. Elsewhere it only keeps its
    // height.
    const Vec3 nozzle = m_reading.position;
    Box near;
    for (const PathPoint& point : order.job->points()) {
        for (const double side : {-point.width, point.width})
            near.add(point.position + Vec3{side, side, 0});
    }
    const bool overPart = std::min({nozzle.x - near.min.x, near.max.x - nozzle.x,
                                    nozzle.y - near.min.y, near.max.y - nozzle.y}) > 0;
    const double height = nozzle.z - order.lift - (overPart ? 0 : m_settings.machine.clearance);
    m_remainder =
        std::make_unique<Job>(remainderOf(*order.job, order.from, {height, order.standing}));
    m_program = std::make_unique<ProgramStream>(
        *m_remainder, ProgramOptions{.dryRun = order.dryRun,
                                     .risesFirst = overPart || order.from > 0,
                                     .lift = order.lift});
}

void GantryLink::follow(double planTime, const Adjustments& adjustments)
{
    m_reached = std::max(m_reached, planTime);
    m_adjustments = adjustments;
}

void GantryLink::adopt(const Settings& settings)
{
    m_settings = settings;
    m_program.reset();
    m_remainder.reset();
    m_surveyDue = true;
}

void GantryLink::act(const HandOrder& order)
{
    if (order.kind == HandOrder::Kind::Halt) {
        m_handOrders.clear();
        halt();
        return;
    }
    m_handOrders.push_back(order);
    m_reading.refusal.clear();
    m_reading.acting = true;
    m_reading.ready = false;
    ++m_reading.ordersLeft;
}

void GantryLink::refuse(const QString& why)
{
    m_handOrders.clear();
    m_reading.refusal = why;
}

void GantryLink::log(const QByteArray& line)
{
    constexpr qsizetype mostLines = 400;
    auto console = std::make_shared<Console>(m_reading.console ? *m_reading.console : Console());
    console->lines << QString::fromUtf8(line.left(200)).simplified();
    if (console->lines.size() > mostLines)
        console->lines.removeFirst();
    ++console->count;
    m_reading.console = std::move(console);
}

double GantryLink::pumpSignalFor(double rate) const
{
    return std::min(1.0, 1000 * rate / litrePerMinute / m_settings.program.pumpFullRate);
}

bool GantryLink::isAtStop() const
{
    return m_line == ProgramLine::stop.data();
}

double GantryLink::nextMoveTime() const
{
    return m_from + m_program->nextTime();
}

void GantryLink::skipAhead()
{
    if (m_program)
        m_reached = std::max(m_reached, nextMoveTime());
}

QByteArray GantryLink::nextLine()
{
    if (isAtStop() && std::exchange(m_passesStop, false))
        popLine();
    if (m_line.isEmpty() && m_program &&
        nextMoveTime() <= m_reached + m_lookAhead * m_adjustments.speed) {
        m_program->setPumpFactor(m_adjustments.pump);
        m_program->setSpeedFactor(m_adjustments.speed);
        m_program->setLift(m_adjustments.height);
        if (const std::optional<ProgramLine> line = m_program->next()) {
            m_line = QByteArray::fromStdString(line->text);
            m_reading.starting = m_reading.starting && !m_line.startsWith("G1 ");
            m_reading.sentUntil = m_from + line->planTime;
        }
    }
    return isAtStop() ? QByteArray() : m_line;
}

bool GantryLink::programEnded() const
{
    return m_program && m_line.isEmpty() && m_program->ended();
}

void GantryLink::loseProgram()
{
    m_order.reset();
    if (m_reading.stream == Stream::Running)
        m_reading.stream = Stream::Lost;
}

void GantryLink::forget()
{
    m_received.clear();
    m_handOrders.clear();
    m_reading.canHold = m_reading.ready = m_reading.acting = false;
    m_reading.mismatches.reset();
    m_surveyDue = true;
    loseProgram();
}

void GantryLink::report(Fault::Kind kind, const QString& message)
{
    m_incident = Fault{kind, message};
    m_incidentAt = m_now;
    loseProgram();
}

void GantryLink::fallSilent()
{
    m_silent = true;
    m_handOrders.clear();
    m_reading.link.answers = false;
    loseProgram();
}

void GantryLink::takePosition(Vec3 position, double at)
{
    m_silent = false;
    m_reading.position = position;
    m_reading.at = at;
    m_reading.link.answers = true;
}

void GantryLink::poll(double now)
{
    m_now = now;
    if (!keepOpen(now, m_reading.link))
        return;
    for (QByteArray bytes; !(bytes = channel().receive()).isEmpty();)
        m_received += bytes;
    for (qsizetype end = 0; (end = m_received.indexOf('\n')) >= 0; m_received.remove(0, end + 1)) {
        const QByteArray line = m_received.first(end).trimmed();
        if (!line.isEmpty())
            take(line);
    }
    constexpr qsizetype longestLine = 4096; // At the wrong baud rate no line may ever end.
    if (m_received.size() > longestLine)
        m_received.clear();
    speak();

    if (now - m_incidentAt > name().timeout)
        m_incident.reset();
    m_reading.link.fault = m_alarm ? m_alarm : m_incident;
    if (m_silent && !m_reading.link.fault) {
        m_reading.link.fault =
            Fault{Fault::Kind::Silent,
                  name().baud == 0 ? Tr::tr("LinuxCNC does not answer in time. Close heavy "
                                            "programs, or give the link a longer timeout.")
                                   : Tr::tr("The gantry's controller on %1 does not answer. Check "
                                            "its power and cable, and that it runs at %2 baud.")
                                         .arg(name().where(), QString::number(name().baud))};
    }
    m_reading.canHold = m_reading.link.answers;
}

} // namespace corbel
