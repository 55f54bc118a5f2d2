#include "tests/printing/GrblFirmware.h"

#include "core/foundation/base/Files.h"
#include "core/printing/protocol/LinkName.h"
#include "core/printing/protocol/Ports.h"
#include "tests/support/Testing.h"

#include <sys/prctl.h>

#include <csignal>

namespace corbel::test {

GrblFirmware::GrblFirmware()
    : m_firmware(makeChannel(parseMotionLink("grbl:" + m_toFirmware.near))),
      m_corbel(makeChannel(parseMotionLink("grbl:" + m_toCorbel.far))),
      m_steps(scratchPath("steps"))
{
    m_firmware->open();
    m_corbel->open();
    m_process.setStandardInputFile(m_toFirmware.far);
    m_process.setStandardOutputFile(m_toFirmware.far);
    m_process.setProgram(program());
    m_process.setArguments(
        {"-n", "-e", scratchPath("eeprom"), "-r", "0.02", "-s", m_steps, "-b", "/dev/null"});
    // It takes a whole core, and so must not outlive a test that crashes.
    m_process.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
    QObject::connect(&m_relay, &QTimer::timeout, [this] { relay(); });
    QObject::connect(&m_asking, &QTimer::timeout, [this] { press("?"); });
    m_clock.start();
    m_relay.start(2);
    m_asking.start(20);
    restart();
}

void GrblFirmware::restart()
{
    m_process.kill();
    m_process.waitForFinished();
    m_process.start();
    settle();
}

GrblFirmware::~GrblFirmware()
{
    m_process.kill();
    m_process.waitForFinished();
}

void GrblFirmware::settle()
{
    const std::size_t enough = reports.size() + 20;
    if (!eventually([&] { return reports.size() >= enough; }))
        qFatal("grblHAL's simulator does not answer.");
}

QByteArray GrblFirmware::type(const QByteArrayList& lines)
{
    m_typing = true;
    for (const QByteArray& line : lines) {
        m_answer.clear();
        press(line + '\n');
        eventually([this] { return !m_answer.isEmpty(); });
    }
    m_typing = false;
    return m_answer;
}

void GrblFirmware::relay()
{
    const QByteArray bytes = m_corbel->receive();
    m_corbelAsks |= bytes.contains('?') || bytes.contains('\x87');
    if (!bytes.isEmpty())
        press(bytes);
    for (const char c : bytes) {
        if (c == '\x18')
            m_unanswered.clear();
        else if (c == '\n' || (c >= ' ' && c < '~' && c != '?' && c != '!'))
            m_unanswered += c;
    }
    m_received += m_firmware->receive();
    for (qsizetype end = 0; (end = m_received.indexOf('\n')) >= 0; m_received.remove(0, end + 1))
        take(m_received.first(end).trimmed());
}

/// In a dwell the simulator hardly reports, and then mostly at the instant between two of them. So
/// the pump's time there is taken from when it answers M3, to when it answers the next M5.
void GrblFirmware::takeAnswer()
{
    const QByteArray line = m_unanswered.first(m_unanswered.indexOf('\n') + 1);
    m_unanswered.remove(0, line.size());
    const double now = static_cast<double>(m_clock.nsecsElapsed()) / 1e9;
    if (line.startsWith("M3 S") && m_unanswered.startsWith("G4 P") &&
        m_unanswered.mid(m_unanswered.indexOf('\n') + 1).startsWith("M5")) {
        m_dwellSpindle = line.mid(4).trimmed().toDouble();
        m_dwellSince = now;
    } else if (line.startsWith("M5")) {
        m_dwellTime += std::exchange(m_dwellSpindle, 0) / 1000 * (now - m_dwellSince);
    }
}

void GrblFirmware::take(const QByteArray& line)
{
    if (!m_typing && (line == "ok" || line.startsWith("error")))
        takeAnswer();
    if (!line.startsWith('<')) {
        if (!m_typing)
            m_corbel->send(line + "\r\n");
        else if (line == "ok" || line.startsWith("error"))
            m_answer = line;
        return;
    }
    const QByteArrayList fields = line.mid(1).chopped(1).split('|');
    Report report{fields.front(), {}, static_cast<double>(m_clock.nsecsElapsed()) / 1e9};
    for (const QByteArray& field : fields) {
        const QByteArrayList values = field.mid(field.indexOf(':') + 1).split(',');
        const auto number = [&](int k) { return values.value(k).toDouble(); };
        if (field.startsWith("MPos:")) {
            report.position = {number(0), number(1), number(2)};
        } else if (field.startsWith("FS:")) {
            report.spindle = number(1);
        } else if (field.startsWith("WC") || field.startsWith("Ov:")) {
            m_rareFields.removeIf(
                [&](const QByteArray& old) { return old.startsWith(field.first(3)); });
            m_rareFields << field;
        }
    }
    report.inDwell = m_dwellSpindle > 0;
    reports.push_back(report);
    if (std::exchange(m_corbelAsks, false))
        m_corbel->send('<' + (fields + std::exchange(m_rareFields, {})).join('|') + ">\r\n");
}

double GrblFirmware::fullRateTime() const
{
    const auto spindleOf = [](const Report& report) { return report.inDwell ? 0 : report.spindle; };
    double time = m_dwellTime;
    for (std::size_t k = 1; k < reports.size(); ++k)
        time += (spindleOf(reports[k - 1]) + spindleOf(reports[k])) / 2000 *
                (reports[k].at - reports[k - 1].at);
    return time;
}

double GrblFirmware::meanSpindle() const
{
    const auto runs = [](const Report& report) { return report.spindle > 0; };
    const auto first = std::ranges::find_if(reports, runs);
    const auto end = std::find_if(reports.rbegin(), reports.rend(), runs).base();
    if (end <= first || end == reports.end())
        return 0;
    double sum = 0;
    for (auto report = first; report != end; ++report)
        sum += report->spindle * (std::next(report)->at - report->at);
    return sum / (end->at - first->at);
}

double GrblFirmware::timeFrom(Vec3 start, double height) const
{
    constexpr double stepsPerMm = 250;
    std::optional<double> arrived;
    for (QByteArray& line : readFile(m_steps, 1 << 28).split('\n')) {
        const QByteArrayList words = line.replace(',', ' ').simplified().split(' ');
        if (words.size() != 5 || words[0] == "#")
            continue;
        const Vec3 place =
            Vec3{words[1].toDouble(), words[2].toDouble(), words[3].toDouble()} * (1 / stepsPerMm);
        if (!arrived && distance(place, start) < 0.05)
            arrived = words[0].toDouble();
        if (arrived && place.z > height)
            return words[0].toDouble() - *arrived;
    }
    return infinity;
}

} // namespace corbel::test
