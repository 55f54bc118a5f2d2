#include "tests/printing/MockGantry.h"

#include <utility>

namespace corbel::test {
namespace {

QByteArray decimals(double value, int count)
{
    return QByteArray::number(value, 'f', count);
}

QByteArray axes(Vec3 at, double yaw = 0)
{
    return decimals(at.x, 3) + ',' + decimals(at.y, 3) + ',' + decimals(at.z, 3) + ',' +
           decimals(yaw, 3);
}

} // namespace

void MockGantry::advance(double now)
{
    double time = now - std::exchange(m_now, now);
    while (moves() && time > 0) {
        Move& move = m_moves.front();
        const double used = std::min(time * override, move.timeLeft);
        position = mix(position, move.to, used / move.timeLeft);
        yaw = mix(yaw, move.yaw, used / move.timeLeft);
        extruded += move.extrusion * used;
        spun += spindle() * used / override;
        time = used < move.timeLeft ? 0 : time - used / override;
        m_movedAt = now;
        if ((move.timeLeft -= used) <= 0)
            m_moves.pop_front();
    }
    spun += spindle() * time;
    listen();
}

bool MockGantry::execute(const QByteArray& line)
{
    const QList<QByteArray> words = line.split(' ');
    const bool isMove = words.contains("G1") || words.contains("G0");
    const bool setsSpindle = QList<QByteArray>{"M3", "M4", "M5"}.contains(words[0]);
    const bool waits = setsSpindle || QList<QByteArray>{"G4", "M400", "M2"}.contains(words[0]);
    if ((isMove && m_moves.size() >= m_plannerSize) || (waits && !m_moves.empty()))
        return false;
    if (words[0] == "G4") {
        if (m_dwellUntil < 0)
            m_dwellUntil =
                m_now + words[1].mid(1).toDouble() * (words[1][0] == 'P' ? dwellUnit() : 1);
        if (m_now < m_dwellUntil)
            return false;
        m_dwellUntil = -1;
    }
    m_inverseTime = words.contains("G93") || (m_inverseTime && !words.contains("G94"));
    executed << line;
    if (setsSpindle)
        m_spindleMode = words[0];
    if (setsSpindle && words.size() > 1)
        m_words['S'] = words[1].mid(1).toDouble();
    if (line == "G92 E0")
        m_sumOfE = 0;
    m_relative = words.contains("G91") || (m_relative && !words.contains("G90"));
    if (words[0] == "G92" || words.contains("L20")) {
        m_shift = {words.contains("X0") ? position.x : m_shift.x,
                   words.contains("Y0") ? position.y : m_shift.y,
                   words.contains("Z0") ? position.z : m_shift.z};
    }
    if (isMove)
        queueMove(words);
    return true;
}

void MockGantry::queueMove(const QList<QByteArray>& words)
{
    const Vec3 from = m_moves.empty() ? position : m_moves.back().to;
    const Vec3 known = from - m_shift;
    const double yawBefore = m_words['A'];
    m_words['X'] = known.x, m_words['Y'] = known.y, m_words['Z'] = known.z, m_words['E'] = 0;
    for (const QByteArray& word : words)
        m_words[word[0]] = word.mid(1).toDouble();
    const Vec3 to = Vec3{m_words['X'], m_words['Y'], m_words['Z']} + (m_relative ? from : m_shift);
    const double way =
        distance(from, to) > 1e-6 ? distance(from, to) : std::abs(m_words['A'] - yawBefore);

    // Marlin keeps E in a float, and moves by the difference.
    const float sumBefore = std::exchange(m_sumOfE, m_sumOfE + static_cast<float>(m_words['E']));
    const double extrusion = m_sumOfE - sumBefore;
    if (way == 0) {
        extruded += extrusion;
        return;
    }
    const double time = (m_inverseTime ? 60 : 60 * way) / m_words['F'];
    m_moves.push_back(
        {to, m_words['A'], time, m_spindleMode == "M5" ? 0 : m_words['S'], extrusion / time});
}

MockGrbl::MockGrbl(Channel& channel)
    : MockGantry(channel, 100), settings{{9, 3},     {10, 511}, {13, 0}, {20, 0},
                                         {30, 1000}, {31, 0},   {32, 1}, {63, 3}}
{
    for (int axis = 0; axis < 4; ++axis) {
        settings[110 + axis] = 60000;
        settings[120 + axis] = 5000;
    }
}

double MockGrbl::spindle() const
{
    const bool laser = settings[32] == 1;
    if (m_spindleMode == "M5" || (laser && m_held))
        return 0;
    const double programmed = m_moves.empty() ? m_words.at('S') : m_moves.front().spindle;
    return laser && m_spindleMode == "M4" ? programmed * (moves() ? override : 0) : programmed;
}

void MockGrbl::workInG55()
{
    m_origin = m_partOrigin = "G55";
}

void MockGrbl::selectOrigin(const QByteArray& origin)
{
    m_origin = origin;
    m_shift = {origin == m_partOrigin ? 0.0 : 1600.0, 0, 0};
    m_reports = -1; // A new offset is reported at once.
}

void MockGrbl::raiseAlarm()
{
    m_alarm = true;
    m_spindleMode = "M5";
    m_moves.clear();
    say("ALARM:1");
}

void MockGrbl::restart()
{
    m_moves.clear();
    m_buffer.clear();
    m_held = m_relative = false;
    m_dwellUntil = -1;
    m_spindleMode = "M5";
    selectOrigin("G54");
    say("\r\nGrblHAL 1.1f ['$' or '$HELP' for help]");
}

void MockGrbl::report(bool full)
{
    const char* state = m_alarm    ? "Alarm"
                        : m_held   ? "Hold:0"
                        : !moves() ? "Idle"
                        : m_jogs   ? "Jog"
                                   : "Run";
    m_jogs = m_jogs && moves();
    const Vec3 partOffset{-300, -200, -100};
    const double unit = settings[13] == 1 ? 25.4 : 1;
    QByteArray line = QByteArray("<") + state +
                      "|MPos:" + axes((position + partOffset) * (1 / unit), yaw) + "|FS:0," +
                      decimals(spindle(), 0);
    if (++m_reports % 10 == 0 || full)
        line += "|WCO:" + axes((partOffset + m_shift) * (1 / unit)) +
                "|Ov:" + decimals(100 * override, 0) + ",100,100";
    say(line + (full ? "|WCS:" + m_origin : "") + '>');
}

void MockGrbl::listen()
{
    for (QByteArray bytes; !(bytes = m_channel.receive()).isEmpty();) {
        for (const char byte : bytes) {
            if (byte == '?' || byte == '\x87') {
                if (!std::exchange(losesNextQuestion, false))
                    report(byte != '?');
            } else if (byte == '!' || byte == '~') {
                if (byte == '!' && std::exchange(owesIdleReport, false))
                    say("<Idle|WPos:0.000,0.000,0.000|FS:0,0>");
                else
                    m_held = byte == '!';
            } else if (byte == '\x85') {
                m_buffer.clear();
                if (m_jogs)
                    m_moves.clear();
            } else if (byte == '\x18') {
                abuses += moves();
                restart();
            } else {
                m_buffer += byte;
                abuses += m_buffer.size() > 128 || byte == '\r';
            }
        }
    }
    for (qsizetype end = 0; (end = m_buffer.indexOf('\n')) >= 0; m_buffer.remove(0, end + 1)) {
        if (!answer(m_buffer.first(end)))
            break;
    }
}

bool MockGrbl::answer(const QByteArray& line)
{
    if (line.startsWith("$J=") && !m_alarm && (refused.isEmpty() || !line.contains(refused))) {
        const bool wasRelative = m_relative;
        if (!execute("G94 G1 " + line.mid(3)))
            return false;
        m_relative = wasRelative;
        m_jogs = true;
    } else if (line.startsWith("$J=")) {
        say(m_alarm ? "error:9" : "error:15");
        return true;
    } else if (line.isEmpty() || line.startsWith('$')) {
        m_alarm = m_alarm && line != "$X" && line != "$H";
        errorLeft = false;
        if (line == "$I")
            say("[VER:1.1f.20250101:]\r\n[FIRMWARE:grblHAL]\r\n[AXS:4:XYZA]");
        if (line == "$G")
            say("[GC:G0 " + m_origin + " G17 G21 G90 G94 M5 M9 T0 F0 S0.]");
        for (auto at = settings.begin(); line == "$$" && at != settings.end(); ++at)
            say('$' + QByteArray::number(at.key()) + '=' + QByteArray::number(*at));
    } else if (m_alarm || errorLeft || (!refused.isEmpty() && line.startsWith(refused))) {
        say(m_alarm ? "error:9" : "error:20");
        return true;
    } else if (line == "G54" || line == "G55") {
        selectOrigin(line);
    } else if (!execute(line)) {
        return false;
    }
    say("ok");
    return true;
}

void MockMarlin::kill()
{
    m_killed = true;
    m_moves.clear();
    say("Error:Printer halted. kill() called!");
}

void MockMarlin::restart()
{
    m_shift = position;
    m_moves.clear();
    m_line.clear();
    m_lastNumber = 0;
    say("start");
}

void MockMarlin::listen()
{
    droppedMotors |= !m_keepsMotors && m_now > m_movedAt + 120;
    m_buffer += m_channel.receive();
    if (const qsizetype end = m_buffer.indexOf('\n'); end >= 0 && m_line.isEmpty() && !m_killed) {
        const QList<QByteArray> parts = m_buffer.first(end).split('*');
        m_buffer.remove(0, end + 1);
        abuses += end > 95;
        int checksum = garbleEvery > 0 && ++m_count % garbleEvery == 0;
        for (const char byte : parts[0])
            checksum ^= byte;
        const qsizetype space = parts[0].indexOf(' ');
        const int number = parts[0].mid(1, space - 1).toInt();
        const bool inTurn = number == m_lastNumber + 1 || parts[0].contains("M110");
        if (checksum != parts.value(1).toInt() || !inTurn) {
            say("Error:checksum mismatch, Last Line: " + QByteArray::number(m_lastNumber) +
                "\nResend: " + QByteArray::number(m_lastNumber + 1) + "\nok");
            return;
        }
        m_lastNumber = number;
        m_line = parts[0].mid(space + 1);
    }
    if (!m_line.isEmpty() && answer()) {
        say("ok");
        m_line.clear();
    }
}

bool MockMarlin::answer()
{
    const auto report = [this](Vec3 place) {
        const Vec3 known = place - m_shift;
        say("X:" + decimals(known.x, 2) + " Y:" + decimals(known.y, 2) +
            " Z:" + decimals(known.z, 2) + " A:" + decimals(yaw, 2) + " E:0.00 Count X:1 Y:2 Z:3");
    };
    if (!refused.isEmpty() && m_line.startsWith(refused))
        say("echo:Unknown command: \"" + m_line + '"');
    else if (m_line == "M114 R")
        report(position);
    else if (m_line == "M503")
        say("echo:  M200 S0 D1.75\r\necho:  M203 " + speeds + "\r\necho:  M204 P3000.00 R3000.00");
    else if (m_line == "M221")
        say("echo:E0 Flow: 100%");
    else if (!m_line.startsWith("M110") && m_line != "M211" && !execute(m_line))
        return false;
    if (m_line == "G92 E0")
        report(m_moves.empty() ? position : m_moves.back().to);
    m_keepsMotors |= m_line == "M84 S0";
    return true;
}

} // namespace corbel::test
