#include "core/foundation/base/Text.h"
#include "core/printing/links/Comparison.h"

namespace corbel {

using namespace survey;
using enum Warning::Level;

namespace {

/// NaN if it is not there.
double iniFigure(const QByteArrayList& answers, const QByteArray& key)
{
    for (const QByteArray& line : answers) {
        bool isNumber = false;
        const double value = line.mid(key.size() + 1).toDouble(&isNumber);
        if (line.startsWith(key + '=') && isNumber)
            return value;
    }
    return notANumber;
}

/// What is left to programs, beside the share that is kept for a change of height.
AxisFigures iniAxis(const QByteArrayList& answers, char letter)
{
    const auto figure = [&](const char* key) {
        return iniFigure(answers, QByteArray("AXIS_") + letter + '.' + key);
    };
    const double left = figure("OFFSET_AV_RATIO") > 0 ? 1 - figure("OFFSET_AV_RATIO") : 1;
    return {figure("MAX_VELOCITY") * left, figure("MAX_ACCELERATION") * left,
            figure("MAX_LIMIT") - figure("MIN_LIMIT")};
}

/// The pump's rates are planned for just these figures, so more is as wrong as less.
void compareIni(const QString& what, double found, double wanted, Mismatches& mismatches)
{
    if (const double ratio = found / wanted; std::abs(ratio - 1) > 0.02) {
        mismatches.push_back(
            {"other_motion",
             Tr::tr(
                 "LinuxCNC's %1 comes to %2, and the profile has %3, so beads would get the wrong "
                 "amount of mortar. Change the one or the other.")
                 .arg(what, displayNumber(found), displayNumber(wanted)),
             ratio < 0.5 || ratio > 2 ? Problem : Caution});
    }
}

} // namespace

Mismatches checkLinuxCnc(const QByteArrayList& answers, const Settings& settings)
{
    Comparison compare{settings};
    Mismatches& found = compare.found;
    if (iniFigure(answers, "STATE.INTERLOCK") != 1) {
        found.push_back(
            {"no_interlock",
             Tr::tr("LinuxCNC has not loaded this version's linuxcnc-pump.hal, so the pump would "
                    "run on through a pause. Install it as the manual says."),
             Problem});
    }
    if (iniFigure(answers, "STATE.UNITS") != 1)
        found.push_back({"inches",
                         Tr::tr("LinuxCNC is set up in inches. Corbel needs it in millimetres."),
                         Problem});
    if (iniFigure(answers, "STATE.HOMED") != 1) {
        found.push_back({"not_homed", Tr::tr("The machine is not homed."),
                         iniFigure(answers, "TRAJ.NO_FORCE_HOMING") == 1 ? Note : Problem});
    }
    if (!(iniFigure(answers, "AXIS_Z.OFFSET_AV_RATIO") > 0)) {
        found.push_back({"no_live_height",
                         Tr::tr("To change the nozzle's height while it prints, give [AXIS_Z] an "
                                "OFFSET_AV_RATIO."),
                         Note});
    }
    const MachineSettings& machine = settings.machine;
    std::vector<char> letters{'X', 'Y', 'Z'};
    if (traitsOf(settings.nozzle.kind).turns)
        letters.push_back(letterOf(settings.program.rotaryAxis, 'C'));
    for (const char letter : letters) {
        const AxisFigures axis = iniAxis(answers, letter);
        const QString section = QString("[AXIS_%1] ").arg(letter);
        const bool turns = letter < 'X';
        if (turns && std::isnan(axis.speed))
            compare.missing({letter});
        if (letter != 'Z')
            compareIni(section + "MAX_VELOCITY", axis.speed,
                       turns ? machine.yawRate : machine.maxSpeed, found);
        compareIni(section + "MAX_ACCELERATION", axis.acceleration,
                   turns ? machine.yawAcceleration : machine.acceleration, found);
    }
    return found;
}

QStringList figuresOfLinuxCnc(const QByteArrayList& answers)
{
    char rotary = 'C';
    while (rotary > 'A' && std::isnan(iniAxis(answers, rotary).speed))
        --rotary;
    if (iniFigure(answers, "STATE.UNITS") != 1)
        return {"machine.dialect=linuxcnc"};
    return settingsFrom("linuxcnc",
                        {iniAxis(answers, 'X'), iniAxis(answers, 'Y'), iniAxis(answers, 'Z'),
                         iniAxis(answers, rotary)},
                        QChar::fromLatin1(rotary));
}

} // namespace corbel
