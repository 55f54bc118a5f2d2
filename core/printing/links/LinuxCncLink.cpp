#include "core/printing/links/LinuxCncLink.h"

#include "core/foundation/base/Tr.h"
#include "core/printing/links/ControllerChecks.h"
#include "core/printing/links/MoveQueue.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace corbel {

namespace {

constexpr double reportPeriod = 0.02; // s

/// A report that says so may be older than a move that has just been ordered.
constexpr int reportsToRest = 5;

Vec3 tripleOf(const QJsonValue& array)
{
    return {array[0].toDouble(), array[1].toDouble(), array[2].toDouble()};
}

} // namespace

LinuxCncLink::LinuxCncLink(Channel& channel, const LinkName& name, const Settings& settings)
    : GantryLink(channel, name, settings)
{
    m_reading.period = reportPeriod;
}

void LinuxCncLink::order(const char* what, QJsonObject more)
{
    more["do"] = what;
    channel().send(QJsonDocument(more).toJson(QJsonDocument::Compact) + '\n');
    ++m_sent;
    m_restingReports = 0;
}

void LinuxCncLink::start(const StartOrder& order)
{
    StartOrder lifted = order;
    lifted.lift -= m_offset; // That much of the height is there already.
    GantryLink::start(lifted);
    m_adjustments = {.height = lifted.lift};
    m_workOrigin = order.workOrigin;
    m_phase = Phase::Loading;
    m_holding = m_releasing = false;
    m_leaves.reset();
    this->order("abort");
}

void LinuxCncLink::follow(double planTime, const Adjustments& adjustments)
{
    m_wanted = adjustments;
    // The bridge aborts the program as soon as Corbel is gone.
    if (m_phase == Phase::Running)
        m_reading.sentUntil = planTime + 1;
}

void LinuxCncLink::hold()
{
    m_holding = m_reading.stream == Stream::Running;
    m_releasing = false;
    if (m_phase == Phase::Starting || m_phase == Phase::Running)
        order("pause");
}

void LinuxCncLink::release()
{
    m_releasing = std::exchange(m_holding, false) && m_phase != Phase::Loading;
}

void LinuxCncLink::halt()
{
    m_pumpsUntil = 0;
    order("abort");
}

void LinuxCncLink::loseProgram()
{
    if (std::exchange(m_phase, Phase::None) != Phase::None)
        order("abort");
    m_holding = m_releasing = false;
    GantryLink::loseProgram();
}

void LinuxCncLink::forget()
{
    GantryLink::forget();
    m_sent = m_taken = m_restingReports = 0;
    m_asked = m_surveying = false;
    m_adjusted = {};
    m_alarm.reset();
    m_reading.pumped.reset();
}

void LinuxCncLink::take(const QByteArray& line)
{
    const QJsonObject answer = QJsonDocument::fromJson(line).object();
    if (answer.contains("position")) {
        takeStatus(answer);
    } else if (answer.contains("survey")) {
        const QByteArrayList answers = answer["survey"].toString().toUtf8().split('\n');
        const Mismatches found = checkLinuxCnc(answers, m_settings);
        m_reading.figures = figuresOfLinuxCnc(answers);
        m_reading.liftsLive =
            m_homed && std::ranges::count(found, "no_live_height", &Warning::code) == 0;
        m_surveying = false;
        endSurvey(found);
    }
}

void LinuxCncLink::takeMessages(const QJsonObject& status)
{
    for (const auto& message : status["messages"].toArray())
        log(message.toString().toUtf8());
    for (const auto& error : status["errors"].toArray()) {
        const QString words = Tr::tr("LinuxCNC reports: %1").arg(error.toString().simplified());
        log(error.toString().toUtf8());
        if (m_reading.acting)
            refuse(words);
        else if (m_phase >= Phase::Starting)
            report(Fault::Kind::MachineAlarm, words);
    }
}

void LinuxCncLink::takeStatus(const QJsonObject& status)
{
    const Vec3 position = tripleOf(status["position"]);
    m_taken = status["taken"].toInt();
    const bool rests = m_taken == m_sent && status["idle"].toBool() &&
                       distance(position, m_reading.position) < 0.01;
    m_restingReports = rests ? std::min(m_restingReports + 1, reportsToRest) : 0;
    takePosition(position, (m_askedAt + m_now) / 2);
    m_asked = false;
    m_reading.angles = tripleOf(status["angles"]);
    m_reading.override = status["override"].toDouble();
    m_reading.pumps = status["pumps"].toBool();
    m_reading.pumped = status["pumped"].toDouble() * m_settings.program.pumpFullRate / 60;
    m_reading.workOrigin = status["origin"].toString();
    m_offset = status["offset"].toDouble();
    m_surveyDue = m_surveyDue || std::exchange(m_homed, status["homed"].toBool()) != m_homed;
    takeMessages(status);
    m_alarm.reset();
    if (!status["on"].toBool()) {
        m_alarm = Fault{Fault::Kind::MachineAlarm,
                        Tr::tr("LinuxCNC is switched off or in its emergency stop. Make sure that "
                               "all is clear, and then unlock it.")};
        loseProgram();
    }
    if (m_taken == m_sent && m_phase >= Phase::Starting)
        followProgram(status);
}

void LinuxCncLink::followProgram(const QJsonObject& status)
{
    const bool paused = status["paused"].toBool();
    m_phase = Phase::Running;
    m_reading.starting = false;
    if (m_leaves && distance(*m_leaves, m_reading.position) > 2 * m_settings.machine.pathTolerance)
        m_leaves.reset();
    m_releasing = m_releasing && paused;
    constexpr double timeToResume = 0.3; // s
    if (paused && !m_holding && (m_releasing || m_leaves) && m_now - m_resumedAt > timeToResume) {
        order("resume");
        m_resumedAt = m_now;
    }
    m_reading.halted = (paused && !m_holding && !m_releasing && !m_leaves) || m_restingReports > 0;
    if (m_restingReports == reportsToRest) {
        m_phase = Phase::None;
        m_reading.stream = Stream::Ended;
    }
}

/// A piece at a time, so that the nozzle's link is served meanwhile.
void LinuxCncLink::load()
{
    constexpr qsizetype pieceSize = 30'000;
    QByteArray text;
    while (text.size() < pieceSize && !programEnded()) {
        const QByteArray line = nextLine();
        if (line != "M2") // It would go back to G54.
            text += (isAtStop() ? "M0" : line) + '\n';
        popLine();
    }
    m_reading.starting = true;
    m_reading.sentUntil = 0;
    order("add", {{"text", QString::fromLatin1(text)}});
    if (programEnded()) {
        m_phase = Phase::Starting;
        adjust();
        order("run", {{"head", m_workOrigin}});
    }
}

void LinuxCncLink::adjust()
{
    QJsonObject wanted;
    if (m_phase >= Phase::Starting) {
        wanted = {{"speed", m_wanted.speed},
                  {"pump", m_wanted.pump},
                  {"follows", m_settings.machine.pump == Pump::Following}};
        if (m_reading.liftsLive)
            wanted["offset"] = std::round(20 * (m_wanted.height - m_adjustments.height)) / 20;
    }
    if (std::exchange(m_adjusted, wanted) != wanted)
        order("adjust", wanted);
}

void LinuxCncLink::workByHand()
{
    using enum HandOrder::Kind;
    const HandOrder next = m_handOrders.front();
    QByteArray way = "G21 G90 G94 G61\n";
    do {
        way += "G1" +
               moveWords(m_handOrders.front().place - Vec3{0, 0, m_offset},
                         m_handOrders.front().rate) +
               '\n';
        m_handOrders.pop_front();
    } while (next.kind == GoTo && !m_handOrders.empty() && m_handOrders.front().kind == GoTo);

    if (next.kind == GoTo) {
        order("add", {{"text", QString::fromLatin1(way)}});
        order("run");
    } else if (next.kind == Step) {
        order("jog",
              {{"by", QJsonArray{next.place.x, next.place.y, next.place.z}}, {"speed", next.rate}});
    } else if (next.kind == Pump) {
        order("pump", {{"signal", pumpSignalFor(next.rate)}, {"seconds", next.seconds}});
        m_pumpsUntil = std::max(m_pumpsUntil, m_now) + next.seconds;
    } else if (next.kind == Home || next.kind == Unlock) {
        order(next.kind == Home ? "home" : "unlock");
    } else {
        const QByteArray line =
            next.kind == Line
                ? next.text
                : "G21 G10 L20 P0" + zeroWords(next.text).replace(
                                         "Z0", 'Z' + QByteArray::number(-m_offset, 'f', 3));
        log("> " + line);
        order("mdi", {{"text", QString::fromLatin1(line)}});
    }
}

void LinuxCncLink::speak()
{
    constexpr double longestOrder = 3; // s, as for a change of mode
    if (m_asked &&
        m_now - m_askedAt >
            std::max(name().timeout, busy() || !m_reading.link.answers ? longestOrder : 0))
        fallSilent();
    if (!m_asked && m_now - m_askedAt >= reportPeriod) {
        channel().send("{}\n");
        m_asked = true;
        m_askedAt = m_now;
    }
    m_reading.held = m_holding || m_releasing || m_reading.override == 0.0;
    const bool rests = m_restingReports == reportsToRest;
    if (m_reading.link.answers && m_surveyDue && !m_surveying && rests) {
        m_surveyDue = false;
        m_surveying = true;
        order("survey");
    } else if (m_phase == Phase::Loading && !m_order && !m_holding && !busy()) {
        load();
    } else if (m_phase == Phase::None && !m_handOrders.empty()) {
        workByHand();
    } else if (m_reading.link.answers) {
        adjust();
    }
    m_reading.ordersLeft =
        static_cast<int>(m_handOrders.size()) + piecesOfPumping(m_pumpsUntil - m_now);
    m_reading.acting =
        m_reading.acting && (m_reading.ordersLeft > 0 || m_restingReports < reportsToRest);
    m_reading.ready =
        m_phase == Phase::None && m_restingReports == reportsToRest && !m_reading.acting;
}

} // namespace corbel
