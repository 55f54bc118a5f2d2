#include "core/foundation/base/Text.h"
#include "core/printing/links/Comparison.h"
#include "core/printing/links/MoveQueue.h"

#include <QRegularExpression>

namespace corbel {

using namespace survey;
using enum Warning::Level;

namespace {

/// The words after a command in any of the answers, the last of which counts: "echo:  M203 X300".
GCodeWords wordsAfter(const QByteArrayList& answers, const QByteArray& command)
{
    GCodeWords words;
    for (const QByteArray& line : answers) {
        if (const qsizetype at = line.indexOf(command);
            at >= 0 && !line.contains("Unknown command")) {
            for (const auto& [letter, value] :
                 wordsOf(line.mid(at + command.size()).split(';').front()))
                words[letter] = value;
        }
    }
    return words;
}

void checkMarlinPump(const QByteArrayList& answers, Comparison& compare)
{
    const Settings& settings = compare.settings;
    const double needed = makeNozzle(settings)->pump->steadyFlow() / 1000;
    if (const GCodeWords speeds = wordsAfter(answers, "M203 ");
        speeds.contains('E') && speeds.at('E') < needed) {
        compare.add(
            "slow_pump", Problem,
            Tr::tr(
                "The pump is held to %1 mL/s and the beads need %2, so every move would be slowed.")
                .arg(displayNumber(speeds.at('E'), 1), displayNumber(needed, 1)),
            "M203 E" +
                typed(std::max(needed, settings.program.pumpFullRate * litrePerMinute / 1000)));
    }
    if (wordsAfter(answers, "M200 ")['S'] == 1) {
        compare.add("volumetric", Problem,
                    Tr::tr("E is divided by a filament's section, so every rate would be wrong."),
                    "M200 S0");
    }
    static const QRegularExpression flow(R"(Flow: *(\d+))");
    if (const QString percent = flow.match(answers.join(' ')).captured(1);
        !percent.isEmpty() && percent != "100") {
        compare.add("flow_override", Problem,
                    Tr::tr("The controller's own flow override stands at %1%.").arg(percent),
                    "M221 S100");
    }
}

} // namespace

Mismatches checkMarlin(const QByteArrayList& answers, const Settings& settings)
{
    Comparison compare{settings};
    checkMarlinPump(answers, compare);
    const GCodeWords speeds = wordsAfter(answers, "M203 ");
    const GCodeWords accelerations = wordsAfter(answers, "M201 ");
    const GCodeWords ends = wordsAfter(answers, "Max:");
    static const QRegularExpression endsAreOn("M211 S1|endstops: *on",
                                              QRegularExpression::CaseInsensitiveOption);
    const bool clamps = QString(answers.join(' ')).contains(endsAreOn);
    const double wanted = settings.machine.acceleration;
    for (const Axis& axis : axesOf(settings)) {
        if (speeds.contains(axis.letter))
            compare.speed(axis, speeds.at(axis.letter), "M203 " + axis.name() + typed(axis.speed));
        else if (!speeds.empty())
            compare.missing(axis);
        if (accelerations.contains(axis.letter))
            compare.acceleration(axis.name(), accelerations.at(axis.letter), axis.acceleration,
                                 "M201 " + axis.name() + typed(axis.acceleration));
        if (clamps && ends.contains(axis.letter) && ends.at(axis.letter) < axis.size - 1) {
            compare.found.push_back(
                {"short_axis",
                 Tr::tr("The firmware cuts every move short at %1 %2 without a word, and the "
                        "profile has "
                        "%3 mm. Build it with the machine's size, or lower the profile's figure.")
                     .arg(axis.name(), displayNumber(ends.at(axis.letter)),
                          displayNumber(axis.size)),
                 Problem});
        }
    }
    if (const GCodeWords printing = wordsAfter(answers, "M204 "); printing.contains('P'))
        compare.acceleration("X, Y", printing.at('P'), wanted, "M204 P" + typed(wanted));
    return compare.found;
}

Warning lostPosition(const Settings& settings, bool resumes)
{
    static const QRegularExpression homes(R"(^\s*G28(?!\d))",
                                          QRegularExpression::CaseInsensitiveOption |
                                              QRegularExpression::MultilineOption);
    if (!resumes && settings.program.startScript.contains(homes))
        return {"position_lost", Tr::tr("Marlin has restarted, and the start script will home it."),
                Note};
    return {
        "position_lost",
        Tr::tr("Marlin has restarted, as many boards do when their port is opened, and no "
               "longer knows where it is. While Corbel stays connected, home it or set its origin. "
               "For a print from the start, G28 in the start script will do."),
        Problem};
}

QStringList figuresOfMarlin(const QByteArrayList& answers)
{
    const auto figure = [&](const char* command, char axis) {
        const GCodeWords words = wordsAfter(answers, command);
        return words.contains(axis) ? words.at(axis) : notANumber;
    };
    std::array<AxisFigures, 4> axes;
    for (std::size_t k = 0; k < axes.size(); ++k)
        axes[k] = {figure("M203 ", "XYZA"[k]), figure("M201 ", "XYZA"[k]),
                   figure("Max:", "XYZA"[k])};
    return settingsFrom("marlin", axes, u'A');
}

} // namespace corbel
