#include "core/printing/links/MarlinLink.h"

#include "core/foundation/base/Tr.h"
#include "core/printing/links/ControllerChecks.h"

#include <utility>

namespace corbel {
namespace {

constexpr double askPeriod = 0.04;
constexpr int mostResends = 3;

/// Marlin says "busy" every two seconds while a command blocks.
constexpr double busyPatience = 5;

constexpr const char* setCount = "M110 N0";
constexpr const char* askPosition = "M114 R";

std::optional<Vec3> rotaryAxesOf(GCodeWords words)
{
    if (!words.contains('A') && !words.contains('B') && !words.contains('C'))
        return {};
    return Vec3{words['A'], words['B'], words['C']};
}

} // namespace

MarlinLink::MarlinLink(Channel& channel, const LinkName& name, const Settings& settings)
    : GantryLink(channel, name, settings)
{
    m_reading.period = askPeriod;
}

void MarlinLink::start(const StartOrder& order)
{
    GantryLink::start(order);
    m_reading.held = false;
}

void MarlinLink::loseProgram()
{
    m_moves.cancel();
    GantryLink::loseProgram();
}

void MarlinLink::forget()
{
    GantryLink::forget();
    m_line.clear();
    m_handLines.clear();
    m_number = -1;
    m_answers.reset();
}

void MarlinLink::take(const QByteArray& line)
{
    if (!m_answers && !line.startsWith("X:") && !line.contains("busy:") &&
        (!line.startsWith("ok") || (m_handOrder == HandOrder::Kind::Line && m_line != askPosition)))
        log(line);
    if (line.startsWith("X:")) {
        takeReport(line);
    } else if (line.startsWith("ok")) {
        takeOk();
    } else if (line.startsWith("Resend:")) {
        const int wanted = line.mid(7).trimmed().toInt();
        // One further on means that the line arrived after all.
        m_mustResend = wanted != m_number + 1 || m_line == setCount;
    } else if (line.contains("busy:")) {
        m_heardAt = m_now;
    } else if (line.startsWith("echo:Unknown command")) {
        // A build with no heater has no use for M302, and one that saves memory may lack a
        // question.
        if (m_handOrder && !m_answers && !m_line.startsWith("M302"))
            refuse(Tr::tr("The controller answered %1 to \"%2\".")
                       .arg(QString::fromLatin1(line), QString::fromLatin1(m_line)));
        if (m_reading.stream != Stream::Running || m_answers || m_line.startsWith("M302"))
            return;
        report(Fault::Kind::Refused,
               Tr::tr("The gantry's controller does not know the line \"%1\". Check the printer "
                      "profile's scripts against its firmware.")
                   .arg(QString::fromLatin1(m_line)));
    } else if (line.startsWith("Error:")) {
        takeError(line);
    } else if (line == "start") {
        if (m_reading.stream == Stream::Running) {
            report(Fault::Kind::MachineAlarm,
                   Tr::tr("The gantry's controller has restarted. Home it, and resume from the "
                          "journal."));
        }
        m_line.clear();
        m_number = -1;
        m_restarted = m_surveyDue = true;
        m_restartedAt.reset();
        m_answers.reset();
    } else if (m_answers) {
        *m_answers << line;
        m_heardAt = m_now;
    }
}

void MarlinLink::takeReport(const QByteArray& line)
{
    // G92 reports where the queued moves will end, and not where the nozzle is.
    const GCodeWords words =
        wordsOf(line.left(line.indexOf("Count") < 0 ? line.size() : line.indexOf("Count")));
    if (!words.contains('X') || !words.contains('Y') || !words.contains('Z') ||
        m_line.startsWith("G92 E"))
        return;
    const Vec3 position{words.at('X'), words.at('Y'), words.at('Z')};
    takePosition(position, m_line == askPosition ? (m_sentAt + m_now) / 2 : m_now);
    m_reading.angles = rotaryAxesOf(words);
    m_moves.observe(words, m_now);
    m_reading.pumps = m_moves.extrudes() || m_now < m_pumpsUntil;
    m_reading.override = m_adjustments.speed;
    if (m_handOrders.empty() && m_handLines.isEmpty() && m_moves.drained() &&
        m_line == askPosition && m_now > m_pumpsUntil)
        m_handOrder.reset();
    m_alarm.reset();
    if (m_restarted && (!m_restartedAt || m_reading.acting)) { // A jog is no homing.
        m_restartedAt = position;
    } else if (m_restarted && position != m_restartedAt) {
        m_restarted = false;
        m_surveyDue = m_surveyDue || m_reading.stream != Stream::Running;
    }
}

void MarlinLink::survey()
{
    if (!m_answers) {
        m_questions = {"M503", "M211", "M221"};
        if (m_order)
            m_questions.prepend("M400"); // It may still have moves of a Corbel that crashed.
        m_answers.emplace();
        m_surveyDue = false;
    }
    if (!m_questions.isEmpty()) {
        send(m_questions.takeFirst());
        return;
    }
    m_reading.figures = figuresOfMarlin(*m_answers);
    Mismatches found = checkMarlin(*std::exchange(m_answers, {}), m_settings);
    if (m_restarted)
        found.insert(found.begin(), lostPosition(m_settings, m_order && m_order->from > 0));
    endSurvey(std::move(found));
}

void MarlinLink::takeError(const QByteArray& line)
{
    // Those about a line's number or checksum end with "Last Line: N", and a Resend follows.
    if (line.contains("Last Line") || line.toLower().contains("checksum"))
        return;
    if (!m_alarm) {
        m_alarm = Fault{Fault::Kind::MachineAlarm,
                        Tr::tr("The gantry's controller reports \"%1\". Cure the cause, reset and "
                               "home it, and resume from the journal.")
                            .arg(QString::fromLatin1(line))};
    }
    loseProgram();
}

void MarlinLink::takeOk()
{
    if (m_line.isEmpty())
        return;
    if (!std::exchange(m_mustResend, false)) {
        // The position may have changed by other means than a move.
        if (MoveQueue::blocks(m_line))
            m_askedAt = -infinity;
        m_line.clear();
    } else if (++m_resends <= mostResends) {
        transmit();
    } else {
        report(Fault::Kind::BadChecksum,
               Tr::tr("Lines reach the gantry's controller on %1 garbled. Check the cable, and "
                      "keep it away from motor leads.")
                   .arg(name().where()));
        m_line.clear();
        m_number = -1;
    }
}

double MarlinLink::patience() const
{
    if (!MoveQueue::blocks(m_line))
        return name().timeout;
    GCodeWords words = wordsOf(m_line);
    if (words['G'] == 4)
        return name().timeout + words['S'] + words['P'] / 1000;
    return std::max(busyPatience, name().timeout);
}

void MarlinLink::speak()
{
    showHandWork();
    if (!m_line.isEmpty()) {
        if (m_now - m_heardAt <= patience())
            return;
        fallSilent();
        m_number = -1;
    }
    if (m_number < 0) {
        send(setCount);
    } else if (m_now - m_askedAt >= askPeriod) {
        m_askedAt = m_now;
        send(askPosition);
    } else if (m_answers ||
               (m_surveyDue && m_reading.link.answers && m_moves.drained() && !m_handOrder)) {
        survey();
    } else if (m_reading.stream == Stream::Running && !m_reading.held) {
        if (const QByteArray line = nextProgramLine(); !line.isEmpty())
            send(line);
    } else if (m_reading.stream != Stream::Running) {
        if (const QByteArray line = nextHandLine(); !line.isEmpty())
            send(line);
    }
}

void MarlinLink::takeUp(const HandOrder& order)
{
    using enum HandOrder::Kind;
    m_handOrder = order.kind;
    if (order.kind == Step || order.kind == GoTo) {
        m_handLines = {order.kind == Step ? "G91" : "G90",
                       "G1" + moveWords(order.place, order.rate), "G90"};
    } else if (order.kind == Pump) {
        // A move of E alone cannot be seen to pass, so it is timed.
        m_handLines = {"M83", "G92 E0",
                       "G1 E" + QByteArray::number(order.rate * order.seconds, 'f', 4) + " F" +
                           QByteArray::number(60 * order.rate, 'f', 1)};
        if (m_now > m_pumpsUntil)
            m_handLines.prepend("M302 P1");
        m_pumpsUntil = std::max(m_pumpsUntil, m_now) + order.seconds;
    } else {
        // Marlin homes Z downwards, which would be into a part.
        m_handLines = {order.kind == Home     ? QByteArray(order.text.isEmpty() ? "G28" : "G28 X Y")
                       : order.kind == Unlock ? QByteArray("M999")
                       : order.kind == Origin ? "G92" + zeroWords(order.text)
                                              : order.text};
        log("> " + m_handLines.front());
        m_restarted =
            m_restarted && order.kind != Origin && !m_handLines.front().toUpper().startsWith("G28");
        m_surveyDue = true;
    }
}

QByteArray MarlinLink::nextHandLine()
{
    if (m_handLines.isEmpty() && !m_handOrders.empty()) {
        takeUp(m_handOrders.front());
        m_handOrders.pop_front();
    }
    if (!m_handLines.isEmpty() && m_handOrder == HandOrder::Kind::Pump)
        return m_handLines.takeFirst();
    if (!m_handLines.isEmpty() && m_moves.takes(m_handLines.front()))
        m_moves.add(m_handLines.takeFirst());
    return m_moves.take();
}

void MarlinLink::showHandWork()
{
    m_reading.ordersLeft =
        static_cast<int>(m_handOrders.size()) + piecesOfPumping(m_pumpsUntil - m_now);
    m_reading.acting = m_handOrder || !m_handOrders.empty();
    m_reading.ready = m_reading.stream != Stream::Running && !m_reading.acting &&
                      m_moves.drained() && !m_answers && !m_surveyDue;
}

void MarlinLink::halt()
{
    m_handLines = {"G90"}; // A step may be cut short between its G91 and its G90.
    m_moves.cancel();
}

QByteArray MarlinLink::nextProgramLine()
{
    if (programEnded() && m_moves.drained()) {
        m_reading.stream = Stream::Ended;
    } else if (!nextLine().isEmpty() && m_moves.takes(nextLine())) {
        m_moves.add(nextLine());
        popLine();
    }
    return m_moves.take();
}

void MarlinLink::send(const QByteArray& line)
{
    m_line = line;
    ++m_number;
    m_resends = 0;
    m_mustResend = false;
    transmit();
}

void MarlinLink::transmit()
{
    const QByteArray numbered = 'N' + QByteArray::number(m_number) + ' ' + m_line;
    int checksum = 0;
    for (const char byte : numbered)
        checksum ^= static_cast<unsigned char>(byte);
    channel().send(numbered + '*' + QByteArray::number(checksum) + '\n');
    m_sentAt = m_heardAt = m_now;
}

} // namespace corbel
