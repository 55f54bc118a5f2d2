#include "core/output/programs/Writer.h"

#include "core/nozzles/kinds/NozzleKinds.h"
#include "core/output/programs/PlateTable.h"

#include <QRegularExpression>

namespace corbel {
namespace {

/// Accents are dropped. Any other character outside printable ASCII becomes an underscore.
QString inAscii(const QString& text)
{
    QString plain;
    for (const QChar letter : text.normalized(QString::NormalizationForm_KD)) {
        if (letter.isSpace())
            plain += u' ';
        else if (!letter.isMark())
            plain += letter > u' ' && letter <= u'~' ? letter : QChar(u'_');
    }
    return plain;
}

/// Fit for a comment or a message. Brackets and quotes would end it, and grblHAL acts on "!", "?"
/// and "~" even inside one.
QString harmless(const QString& text)
{
    static const QRegularExpression unsafe("[^A-Za-z0-9 .,:/=+-]");
    return inAscii(text).replace(unsafe, "_");
}

/// A pendant's line takes 80 characters, and Marlin's as many with its command.
constexpr int longestMessage = 64;

} // namespace

QString instructionOf(const Operation& stop)
{
    const QString layer = QString("Before layer %1").arg(stop.layer + 1);
    return stop.note.isEmpty() ? layer : layer + ": " + stop.note;
}

QString shownAtMachine(const QString& instruction)
{
    const QString whole = harmless(instruction);
    return whole.size() <= longestMessage ? whole : whole.left(longestMessage - 3) + "...";
}

Writer::Writer(const Settings& settings, std::string& text)
    : m_settings(settings), m_dialect(traitsOf(settings.machine.dialect)),
      m_lineEnd(m_dialect.lineEnd), m_text(text), m_carriedPlates(platesInProgram(settings)),
      m_nozzleTurns(traitsOf(settings.nozzle.kind).turns),
      m_pumpLead(settings.program.pumpStartLead)
{
    m_plates.fill(UINT8_MAX); // No plate can stand there.
}

void Writer::wait(double seconds)
{
    if (seconds > 0)
        line(m_dialect.indent, m_dialect.waitOpen, Number{seconds / m_dialect.waitUnit},
             m_dialect.waitClose);
}

void Writer::comment(const QString& text)
{
    constexpr int longest = 72;
    line(m_dialect.indent, m_dialect.commentOpen,
         harmless(text).left(longest).trimmed().toStdString(), m_dialect.commentClose);
}

void Writer::stopFor(const QString& instruction)
{
    static const QRegularExpression wrapped(
        QString(R"(\S.{0,%1}(?= |$)|\S{%1})").arg(longestMessage));
    if (const QString whole = harmless(instruction); whole.size() > longestMessage) {
        for (const QRegularExpressionMatch& words : wrapped.globalMatch(whole))
            comment("Stop: " + words.captured());
    }
    halt(shownAtMachine(instruction).toStdString());
}

void Writer::script(const QString& text)
{
    for (const QString& words : scriptLines(text, machine().dialect))
        line(m_dialect.indent, words.toStdString());
}

QStringList scriptLines(const QString& script, Dialect dialect)
{
    static const QRegularExpression lineEnd("[\r\n]");
    static const QRegularExpression anyComment(R"(\([^)]*\)|;.*)");
    static const QRegularExpression endComment(R"(^(?:[^";]|"[^"]*")*\K;.*)");
    QStringList lines;
    for (QString line : script.split(lineEnd)) {
        if (dialect == Dialect::GrblHal)
            line.remove(anyComment);
        else if (dialect == Dialect::Marlin || dialect == Dialect::RepRapFirmware)
            line.remove(endComment);
        line = inAscii(line);
        // RepRapFirmware reads indentation as blocks.
        while (line.endsWith(u' '))
            line.chop(1);
        if (!line.isEmpty())
            lines << line;
    }
    return lines;
}

std::array<double, 4> toolQuaternion(double yaw, ToolAxis axis)
{
    const auto [c, s] = directionOf(yaw / 2);
    if (axis == ToolAxis::Z)
        return {0, c, s, 0}; // Rz(yaw) Rx(180)
    const double k = std::sqrt(0.5);
    return {k * c, -k * s, k * c, k * s}; // Rz(yaw) Ry(90)
}

} // namespace corbel
