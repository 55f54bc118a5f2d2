#include "core/printing/links/ControllerChecks.h"

#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/nozzles/kinds/NozzleKinds.h"
#include "core/output/programs/Dialects.h"
#include "core/printing/links/MoveQueue.h"

#include <QRegularExpression>

namespace corbel {
namespace {

using enum Warning::Level;

/// As it is typed at a controller.
QString typed(double value)
{
    return QString::number(std::ceil(value), 'f', 0);
}

/// One of the machine's axes, as the profile has it.
struct Axis {
    char letter = 'X';
    double speed = 0;      ///< The most that is planned, in mm or degrees a second.
    double leastSpeed = 0; ///< Below this every bead comes late, and the plan's times mean nothing.
    double acceleration = 0;
    double size = 0; ///< Zero for the rotary axis.

    QString name() const { return QChar::fromLatin1(letter); }
};

std::vector<Axis> axesOf(const Settings& settings)
{
    const MachineSettings& machine = settings.machine;
    const double printing = std::min(settings.process.speed, machine.maxSpeed);
    const double travelling = std::min(machine.travelSpeed, machine.maxSpeed);
    std::vector<Axis> axes{{'X', machine.maxSpeed, printing, machine.acceleration, machine.sizeX},
                           {'Y', machine.maxSpeed, printing, machine.acceleration, machine.sizeY},
                           {'Z', travelling, 0, machine.acceleration, machine.sizeZ}};
    if (traitsOf(settings.nozzle.kind).turns)
        axes.push_back({letterOf(settings.program.rotaryAxis, 'A'), machine.yawRate,
                        machine.yawRate / 2, machine.yawAcceleration});
    return axes;
}

/// Collects mismatches. `remedy` is always what to type.
struct Comparison {
    const Settings& settings;
    Mismatches found = {};

    void add(const char* code, Warning::Level level, const QString& cause, const QString& remedy)
    {
        found.push_back(
            {code, cause + u' ' + Tr::tr("Type %1 at the controller.").arg(remedy), level});
    }

    void addLimit(const char* code, bool bars, const QString& cause, const QString& remedy)
    {
        found.push_back(
            {code,
             cause + u' ' +
                 Tr::tr("If the machine can take it, type %1 at the controller; if not, "
                        "lower the profile's figure.")
                     .arg(remedy),
             bars ? Problem : Caution});
    }

    void speed(const Axis& axis, double limit, const QString& remedy)
    {
        if (limit < 0.99 * axis.speed) {
            addLimit("slow_axis", limit < 0.99 * axis.leastSpeed,
                     Tr::tr("Axis %1 is held to a speed of %2 mm or degrees a second, and the "
                            "profile has %3.")
                         .arg(axis.name(), displayNumber(limit, 1), displayNumber(axis.speed)),
                     remedy);
        }
    }

    void acceleration(const QString& axis, double limit, double wanted, const QString& remedy)
    {
        if (limit < 0.99 * wanted) {
            addLimit("slow_acceleration", limit < settings.machine.acceleration / 4 && axis != "Z",
                     Tr::tr("Axis %1 is held to an acceleration of %2 mm/s² or °/s², and the "
                            "profile has %3.")
                         .arg(axis, displayNumber(limit), displayNumber(wanted)),
                     remedy);
        }
    }

    void missing(const Axis& axis)
    {
        found.push_back(
            {"missing_axis",
             Tr::tr("The firmware has no axis %1 to turn the nozzle. Build it with one, or "
                    "name the right one in program.rotary_axis.")
                 .arg(axis.name()),
             Problem});
    }
};

/// By number. One that is not listed is NaN, and so fails every comparison.
class GrblSettings {
public:
    explicit GrblSettings(const QByteArrayList& answers)
    {
        for (const QByteArray& line : answers) {
            if (const qsizetype equals = line.indexOf('='); line.startsWith('$') && equals > 0)
                m_values[line.mid(1, equals - 1).toInt()] =
                    line.mid(equals + 1).split(' ').front().toDouble();
        }
    }

    double operator[](int number) const
    {
        return m_values.contains(number) ? m_values.at(number) : notANumber;
    }
    bool differs(int number, double wanted) const
    {
        return std::abs((*this)[number] - wanted) > 1e-6;
    }
    int bits(int number) const
    {
        return m_values.contains(number) ? static_cast<int>((*this)[number]) : -1;
    }

private:
    std::map<int, double> m_values;
};

/// What follows the colon in "[AXS:4:XYZA]"; empty if there is no such line.
QByteArray bracketed(const QByteArrayList& answers, const QByteArray& name)
{
    for (const QByteArray& line : answers) {
        if (line.startsWith('[' + name + ':') && line.endsWith(']'))
            return line.mid(name.size() + 2).chopped(1);
    }
    return {};
}

/// Whether the spindle in use is listed with no L, as in "[SPINDLE:0|0|0|*DRV|PWM|0.0,1000.0]".
bool spindleIsNoLaser(const QByteArrayList& answers)
{
    return std::ranges::any_of(answers, [](const QByteArray& line) {
        const QByteArray abilities = line.split('|').value(3);
        return line.startsWith("[SPINDLE:") && abilities.contains('*') && !abilities.contains('L');
    });
}

void checkGrblPump(const GrblSettings& grbl, const QByteArrayList& answers, Comparison& compare)
{
    if (grbl.differs(32, 1)) {
        compare.add(
            "laser_mode_off", Problem,
            Tr::tr("Laser mode is off, so the pump would not follow the speed, and would run on "
                   "through a pause."),
            "$32=1");
    } else if (spindleIsNoLaser(answers)) {
        compare.found.push_back({"laser_mode_idle",
                                 Tr::tr("Laser mode is set but not in effect, so the pump would "
                                        "run on through a pause. Switch the controller off and on. "
                                        "If that does not help, choose a PWM spindle with $395."),
                                 Problem});
    }
    if (grbl.differs(30, 1000) || grbl.differs(31, 0)) {
        compare.add(
            "pump_scale", Problem,
            Tr::tr(
                "The pump's signal does not run from S0 to S1000, so every rate would be wrong."),
            Tr::tr("%1 and %2").arg(u"$30=1000", u"$31=0"));
    }
    if ((grbl.bits(63) & 1) == 0) {
        compare.add("pump_in_hold", Problem, Tr::tr("The pump is not switched off in a feed hold."),
                    "$63=" + typed(grbl.bits(63) | 1));
    }
    if (grbl.bits(9) == 1) {
        compare.add(
            "pump_enable", Note,
            Tr::tr("The pump's enable signal stays on while its rate is zero, which matters if the "
                   "pump then creeps."),
            "$9=3");
    }
    if (compare.settings.machine.pump == Pump::Constant) {
        compare.found.push_back({"constant_pump",
                                 Tr::tr("A constant pump runs on if this computer fails. Put a PLC "
                                        "with its watchdog before it."),
                                 Note});
    }
}

void checkGrblPosition(const GrblSettings& grbl, const QByteArrayList& answers, Comparison& compare)
{
    if (grbl.differs(13, 0)) {
        compare.add(
            "inches", Problem,
            Tr::tr("Positions are reported in inches, so the nozzle could not be followed."),
            "$13=0");
    }
    constexpr int machinePosition = 1;
    constexpr int workOffset = 32;
    const bool isHal = bracketed(answers, "FIRMWARE") == "grblHAL";
    if (isHal && (grbl.bits(10) & (machinePosition | workOffset)) == machinePosition) {
        compare.add("no_work_offset", Problem,
                    Tr::tr("The work offset is not reported, so the nozzle could not be followed."),
                    "$10=511");
    }
    const QByteArrayList shift = bracketed(answers, "G92").split(',');
    const bool shifted =
        std::ranges::any_of(shift, [](const QByteArray& axis) { return axis.toDouble() != 0; });
    if (shifted && (!isHal || grbl[384] == 1) &&
        !compare.settings.program.startScript.contains("G92", Qt::CaseInsensitive)) {
        compare.found.push_back({"passing_origin",
                                 Tr::tr("The origin is set with G92, which Stop would clear. Type "
                                        "G92.1 at the controller, "
                                        "and set the origin with G10 L20 P0."),
                                 Problem});
    }
}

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

Mismatches checkGrbl(const QByteArrayList& answers, const Settings& settings)
{
    const GrblSettings grbl(answers);
    Comparison compare{settings};
    checkGrblPump(grbl, answers, compare);
    checkGrblPosition(grbl, answers, compare);

    if (const double wanted = std::min(settings.program.blend, 1.0); grbl[11] < wanted / 2) {
        compare.addLimit(
            "slow_corners", false,
            Tr::tr("The junction deviation is far below program.blend, so the machine nearly stops "
                   "at every corner, and layers take longer than planned."),
            "$11=" + QString::number(wanted));
    }

    // The settings of each kind run from X on, in the order of the axes.
    QByteArray letters = bracketed(answers, "AXS").split(':').back();
    if (letters.isEmpty())
        letters = QByteArray("XYZABC").first(std::isnan(grbl[100]) || grbl[103] > 0 ? 6 : 3);
    for (const Axis& axis : axesOf(settings)) {
        const int k = static_cast<int>(letters.indexOf(axis.letter));
        if (k < 0) {
            compare.missing(axis);
            continue;
        }
        const auto setting = [k](int first, double value) {
            return QString("$%1=%2").arg(first + k).arg(typed(value));
        };
        compare.speed(axis, grbl[110 + k] / 60, setting(110, 60 * axis.speed));
        compare.acceleration(axis.name(), grbl[120 + k], axis.acceleration,
                             setting(120, axis.acceleration));
        if (grbl[20] == 1 && grbl[130 + k] < axis.size) {
            compare.addLimit(
                "short_axis", false,
                Tr::tr("The soft limits end axis %1 after %2 mm, and the profile has %3.")
                    .arg(axis.name(), displayNumber(grbl[130 + k]), displayNumber(axis.size)),
                setting(130, axis.size));
        }
    }
    return compare.found;
}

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
    return {"position_lost",
            Tr::tr("Marlin has restarted, as many boards do when their port is opened, and no "
                   "longer knows "
                   "where it is. While Corbel stays connected, home it and raise the nozzle at its "
                   "display. "
                   "For a print from the start, G28 in the start script will do."),
            Problem};
}

} // namespace corbel
