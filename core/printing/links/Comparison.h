#pragma once

#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Tr.h"
#include "core/nozzles/kinds/NozzleKinds.h"
#include "core/output/programs/Dialects.h"
#include "core/printing/links/ControllerChecks.h"

/// What the checks of all controllers have in common.
namespace corbel::survey {

/// As it is typed at a controller.
inline QString typed(double value)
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

inline std::vector<Axis> axesOf(const Settings& settings)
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
             bars ? Warning::Level::Problem : Warning::Level::Caution});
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
             Warning::Level::Problem});
    }
};

/// What a controller says of one axis. NaN is what it does not say.
struct AxisFigures {
    double speed = notANumber;
    double acceleration = notANumber;
    double size = notANumber;
};

/// As settings, from X, Y and Z and any rotary axis, which has this letter.
inline QStringList settingsFrom(const char* dialect, const std::array<AxisFigures, 4>& axes,
                                QChar rotary)
{
    QStringList figures{QString("machine.dialect=") + dialect};
    const auto add = [&](const char* key, double value) {
        if (value > 0 && std::isfinite(value))
            figures << QString("%1=%2").arg(key).arg(std::floor(value), 0, 'f', 0);
    };
    const auto& [x, y, z, turn] = axes;
    add("machine.size_x", x.size);
    add("machine.size_y", y.size);
    add("machine.size_z", z.size);
    add("machine.max_speed", std::min(x.speed, y.speed));
    add("machine.travel_speed", std::min({x.speed, y.speed, z.speed}));
    add("machine.acceleration", std::min({x.acceleration, y.acceleration, z.acceleration}));
    add("machine.yaw_rate", turn.speed);
    add("machine.yaw_acceleration", turn.acceleration);
    if (turn.speed > 0)
        figures << "program.rotary_axis=" + QString(rotary.toLower());
    return figures;
}

} // namespace corbel::survey
