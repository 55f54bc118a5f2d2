#include "core/printing/links/GrblLink.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/printing/links/ControllerChecks.h"
#include "core/printing/links/GrblMessages.h"

namespace corbel {
namespace {

constexpr double statusPeriod = 0.2; // s; Grbl's guide asks for no more than 5 Hz
constexpr qsizetype bufferSize = 127;

/// How long the moves last that it is given ahead, s. Its planner would take a hundred moves,
/// behind which a change of the pump would wait, and through which it would run on if Corbel
/// failed.
constexpr double queuedTime = 1;

/// An idle controller sends its work offset in every tenth report.
constexpr int reportsToOffset = 11;

/// "12.000,0.000,5.000", with any number of further axes.
std::optional<Vec3> parseAxes(const QByteArray& text)
{
    const QList<QByteArray> axes = text.split(',');
    std::array<double, 3> values{};
    for (int i = 0; i < 3; ++i) {
        bool ok = false;
        values[i] = axes.value(i).toDouble(&ok);
        if (!ok || !std::isfinite(values[i]))
            return {};
    }
    return Vec3{values[0], values[1], values[2]};
}

/// The axes after X, Y and Z, if there are any.
std::optional<Vec3> parseRotaryAxes(const QByteArray& text)
{
    const QList<QByteArray> rotary = text.split(',').mid(3);
    return rotary.isEmpty() ? std::nullopt : parseAxes(rotary.join(',') + ",0,0");
}

} // namespace

GrblLink::GrblLink(Channel& channel, const LinkName& name, const Settings& settings)
    : GantryLink(channel, name, settings)
{
    m_reading.period = statusPeriod;
    m_lookAhead = queuedTime;
}

void GrblLink::start(const StartOrder& order)
{
    GantryLink::start(order);
    m_holding = m_releasing = false;
    if (!order.workOrigin.isEmpty())
        m_wantedOrigin = order.workOrigin.toLatin1();
    // After a crash, it may still be held in the old program.
    m_mustReset = m_mustReset || (m_state != "Idle" && m_now >= m_bannerDueAt);
}

void GrblLink::hold()
{
    if (m_reading.stream != Stream::Running)
        return;
    m_holding = true;
    m_releasing = false;
    channel().send(feedHold);
}

void GrblLink::release()
{
    m_releasing = true;
    m_holding = false;
}

void GrblLink::abort()
{
    loseProgram();
}

void GrblLink::loseProgram()
{
    if (m_reading.stream != Stream::Running)
        return;
    // A reset in motion would cost the controller its position.
    channel().send(feedHold);
    m_mustReset = m_doubtsIdle = true;
    m_batch.clear();
    m_holding = m_releasing = false;
    GantryLink::loseProgram();
}

void GrblLink::forget()
{
    GantryLink::forget();
    m_asked = m_cancelsJog = false;
    m_handOrder.reset();
    m_unanswered.clear();
    m_answers.reset();
    m_offset.reset();
    m_reports = 0;
}

void GrblLink::take(const QByteArray& line)
{
    const bool isReport = line.startsWith('<') && line.endsWith('>');
    const bool isNews =
        line.startsWith("ALARM:") || line.startsWith("[MSG:") || line.startsWith("Grbl");
    if (isNews ||
        (!isReport && !m_answers && (line != "ok" || m_handOrder == HandOrder::Kind::Line)))
        log(line.startsWith("error:") || line.startsWith("ALARM:") ? explainGrbl(line).toUtf8()
                                                                   : line);
    if (isReport) {
        takeStatus(line.mid(1, line.size() - 2));
    } else if (line.startsWith("error:") && m_handOrder && !m_answers && !m_unanswered.empty()) {
        takeRefusal(line);
    } else if ((line == "ok" || (m_answers && line.startsWith("error:"))) &&
               !m_unanswered.empty()) {
        m_unanswered.pop_front();
        m_answeredAt = m_now;
    } else if (line.startsWith("[GC:")) {
        m_inStep = m_unanswered.size() == 1;
        for (const QByteArray& word : line.mid(4).split(' '))
            takeOrigin(word);
    } else if (m_answers && (line.startsWith('$') || line.startsWith('['))) {
        *m_answers << line;
    } else if (line.startsWith("error:") && !m_unanswered.empty() && !m_mustReset) {
        report(Fault::Kind::Refused,
               Tr::tr("The gantry's controller answered %1 to the line \"%2\". Check the "
                      "printer profile's scripts and rotary axis against its firmware.")
                   .arg(explainGrbl(line), QString::fromLatin1(m_unanswered.front())));
    } else if (line.startsWith("ALARM:")) {
        m_alarm.reset();
        raiseAlarm(line);
        if (m_handOrder)
            refuse(m_alarm->message);
    } else if (line.startsWith("Grbl")) {
        if (m_now >= m_bannerDueAt && m_reading.stream == Stream::Running) {
            report(Fault::Kind::MachineAlarm,
                   Tr::tr("The gantry's controller has restarted. Check that it still knows its "
                          "position before you resume."));
        }
        m_bannerDueAt = -infinity;
        startOver();
    }
}

void GrblLink::reset()
{
    channel().send(softReset);
    m_mustReset = m_doubtsIdle = false;
    startOver();
    m_bannerDueAt = m_now + 3 * name().timeout;
    m_nextAskAt = m_now + std::min(name().timeout, 1.0);
}

/// After a reset.
void GrblLink::startOver()
{
    m_unanswered.clear();
    m_answers.reset();
    m_surveyDue = true;
    if (m_wantedOrigin.isEmpty())
        m_wantedOrigin = m_reading.workOrigin.toLatin1();
}

void GrblLink::takeOrigin(const QByteArray& word)
{
    const double number = word.mid(1).toDouble();
    if (word.startsWith('G') && number >= 54 && number < 60 && m_wantedOrigin.isEmpty())
        m_reading.workOrigin = QString::fromLatin1(word);
}

void GrblLink::raiseAlarm(const QByteArray& what)
{
    if (!m_alarm) {
        m_alarm = Fault{Fault::Kind::MachineAlarm,
                        Tr::tr("The gantry's controller reports %1. Cure the cause, and then "
                               "unlock or home it.")
                            .arg(explainGrbl(what))};
    }
    loseProgram();
}

/// What a program has pumped is summed from the reports, which also show its leads and its braking.
void GrblLink::takeSpindle(double spindle)
{
    const double signal = m_handOrder ? 0 : spindle / fullSpindle;
    const double interval =
        std::min(m_now - std::exchange(m_signalAt, m_now), name().timeout + statusPeriod);
    addPumped((std::exchange(m_signal, signal) + signal) / 2 * interval);
    m_reading.pumps = spindle > 0;
}

void GrblLink::addPumped(double secondsAtFullRate)
{
    m_reading.pumped =
        m_reading.pumped.value_or(0) + secondsAtFullRate * m_settings.program.pumpFullRate / 60;
}

/// Of the feed, the rapids and the spindle, in percent.
void GrblLink::takeOverrides(const QByteArrayList& percents)
{
    if (percents.size() < 3 || percents[0].toInt() <= 0)
        return;
    m_feedOverride = percents[0].toInt() / 100.0;
    m_reading.pumpShare = percents[2].toInt() / 100.0;
    m_lookAhead = queuedTime * m_feedOverride;
}

void GrblLink::takeStatus(const QByteArray& report)
{
    const QList<QByteArray> fields = report.split('|');
    std::optional<Vec3> machine;
    std::optional<Vec3> work;
    for (const QByteArray& field : fields) {
        const QByteArray value = field.mid(field.indexOf(':') + 1);
        if (field.startsWith("MPos:") || field.startsWith("WPos:"))
            m_reading.angles = parseRotaryAxes(value);
        if (field.startsWith("MPos:"))
            machine = parseAxes(value);
        else if (field.startsWith("WPos:"))
            work = parseAxes(value);
        else if (field.startsWith("WCO:") && parseAxes(value))
            m_offset = parseAxes(value);
        else if (field.startsWith("WCS:"))
            takeOrigin(value);
        else if (field.startsWith("FS:"))
            takeSpindle(value.split(',').value(1).toDouble());
        else if (field.startsWith("Ov:"))
            takeOverrides(value.split(','));
    }
    if (!machine && !work)
        return;
    if (m_reports == 0)
        channel().send(askFullStatus); // For the offset and the coordinate system.
    m_reports = std::min(m_reports + 1, reportsToOffset);
    if (work || m_offset || m_reports == reportsToOffset) {
        takePosition(work ? *work : *machine - m_offset.value_or(Vec3{}),
                     m_asked ? (m_askedAt + m_now) / 2 : m_now);
    }
    const bool isFresh = m_asked && m_askedAt > m_answeredAt;
    m_asked = false;
    m_state = fields.front();
    m_reading.override = m_feedOverride * m_adjustments.speed;
    if (isFresh && m_unanswered.empty() && m_handOrders.empty() &&
        (m_state == "Idle" || m_state.startsWith("Alarm"))) {
        m_handOrder.reset();
        m_cancelsJog = false;
    }
    if (m_cancelsJog && m_state == "Jog" && m_unanswered.empty())
        channel().send(cancelJog);
    takeState();
}

void GrblLink::takeState()
{
    const bool stands = m_state == "Hold:0" || m_state == "Hold";
    const bool brakes = m_state == "Hold:1";
    const bool moves = m_state.startsWith("Run") || m_state == "Jog" || m_state == "Home";
    if (stands || brakes || moves || m_state == "Idle")
        m_alarm.reset();
    else
        raiseAlarm(m_state); // Alarm, Door, Check or Sleep: in none can it print.

    if (moves && (m_holding || m_mustReset)) {
        channel().send(feedHold);
    } else if (m_mustReset && m_state == "Idle" && std::exchange(m_doubtsIdle, false)) {
        m_nextAskAt = m_now;
    } else if (m_mustReset && !brakes) {
        reset();
    } else if (m_releasing && stands) {
        channel().send(cycleStart);
        m_nextAskAt = m_now + statusPeriod / 4; // The pump waits for word that it moves.
    } else if (!brakes) {
        m_releasing = false;
    }
    m_reading.halted = (stands || brakes) && !m_holding && !m_releasing;

    if (m_reading.stream != Stream::Running || m_state != "Idle" || !m_unanswered.empty() ||
        !m_batch.isEmpty())
        return;
    if (programEnded())
        m_reading.stream = Stream::Ended;
    else
        skipAhead();
}

/// Such a line, as $H in a start script, must go alone, and may stop the status reports.
bool GrblLink::awaitsSystemCommand() const
{
    return !m_unanswered.empty() && m_unanswered.front().startsWith('$');
}

void GrblLink::speak()
{
    constexpr double longestHoming = 120;
    constexpr double longestAnswer = 2;
    double patience = std::max(name().timeout - statusPeriod / 2, 0.1);
    if (m_answers || awaitsSystemCommand())
        patience = std::max(patience, m_answers ? longestAnswer : longestHoming);
    if (m_asked && m_now - m_askedAt > patience) {
        m_asked = false;
        if (m_answers)
            startOver();
        fallSilent();
    }
    if (m_asked && m_now - m_askedAt > patience / 2 && !std::exchange(m_askedTwice, true))
        channel().send(askStatus); // One byte is easily lost.
    if (!m_asked && m_now >= m_nextAskAt) {
        channel().send(askStatus);
        m_asked = true;
        m_askedTwice = false;
        m_askedAt = m_now;
        m_nextAskAt = m_now + statusPeriod;
    }
    m_reading.held = m_holding || m_releasing;
    // Neither a hold nor a grave alarm ends without a reset.
    if (!m_handOrders.empty() && !m_handOrder && !m_answers) {
        m_handOrder = m_handOrders.front().kind;
        m_mustReset = m_state != "Idle" && m_handOrder != HandOrder::Kind::Line && m_state != "Jog";
    }
    if (!m_mustReset && m_now >= m_bannerDueAt) {
        if (m_surveyDue || m_answers)
            survey();
        else if (m_reading.stream != Stream::Running)
            workByHand();
        else if (!m_holding)
            feed();
    }
    showHandWork();
}

/// Asks a line at a time. The controller answers only while it is idle or locked.
void GrblLink::survey()
{
    const bool listens =
        m_reading.link.answers && (m_state == "Idle" || m_state.startsWith("Alarm"));
    if (!m_unanswered.empty() || (!m_answers && !listens))
        return;
    if (!m_answers) {
        // An empty line clears an error that an earlier command has left.
        m_questions = {"", "$I", "$$", "$#", "$SPINDLESH", "$G"};
        if (!m_wantedOrigin.isEmpty())
            m_questions.insert(1, m_wantedOrigin);
        m_answers.emplace();
        m_surveyDue = m_inStep = false;
    }
    if (m_questions.isEmpty() && !m_inStep) {
        // The answers were to lines that a Corbel which crashed had sent.
        m_mustReset = m_order.has_value();
        m_surveyDue = true;
        m_answers.reset();
        return;
    }
    if (m_questions.isEmpty()) {
        m_reading.figures = figuresOfGrbl(*m_answers);
        Mismatches found = checkGrbl(*std::exchange(m_answers, {}), m_settings);
        if (m_reading.pumpShare != 1) {
            found.push_back({"pump_override", Tr::tr("The controller's spindle override stands at "
                                                     "%1%, and scales the pump. Set it to 100%.")
                                                  .arg(displayNumber(100 * m_reading.pumpShare))});
        }
        endSurvey(std::move(found));
        return;
    }
    if (m_questions.front() == "$G" && m_state == "Idle" && !m_surveyDue)
        m_wantedOrigin.clear();
    send({m_questions.takeFirst()});
}

void GrblLink::feed()
{
    // The M3 of a lead would pump without end if Corbel failed before the M4 that ends it.
    const auto isWhole = [this] {
        return !m_batch.isEmpty() && (!m_batch.front().startsWith("M3 ") || m_batch.size() == 3);
    };
    while (!awaitsSystemCommand()) {
        for (QByteArray line; !isWhole() && !(line = nextLine()).isEmpty(); popLine()) {
            if (line != "M2") // It would go back to G54, and reset the overrides.
                m_batch << line;
        }
        qsizetype size = m_batch.join('\n').size() + 1;
        for (const QByteArray& line : m_unanswered)
            size += line.size() + 1;
        if (m_batch.isEmpty() ||
            (!m_unanswered.empty() && (size > bufferSize || m_batch.front().startsWith('$'))))
            return;
        send(std::exchange(m_batch, {}));
    }
}

void GrblLink::send(const QByteArrayList& lines)
{
    channel().send(lines.join('\n') + '\n');
    m_unanswered.insert(m_unanswered.end(), lines.begin(), lines.end());
}

} // namespace corbel
