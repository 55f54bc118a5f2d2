#include "core/foundation/base/Text.h"
#include "core/printing/links/Comparison.h"

namespace corbel {

using namespace survey;
using enum Warning::Level;

namespace {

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

QStringList figuresOfGrbl(const QByteArrayList& answers)
{
    const GrblSettings grbl(answers);
    std::array<AxisFigures, 4> axes;
    for (int k = 0; k < std::ssize(axes); ++k)
        axes[k] = {grbl[110 + k] / 60, grbl[120 + k], grbl[130 + k]};
    const QByteArray letters = bracketed(answers, "AXS").split(':').back();
    return settingsFrom("grblhal", axes, QChar::fromLatin1(letters.size() > 3 ? letters[3] : 'A'));
}

} // namespace corbel
