#pragma once

#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Vector.h"
#include "core/nozzles/common/Plates.h"
#include "core/output/programs/Dialects.h"
#include "core/plan/job/Operation.h"
#include "core/plan/kinematics/RobotCell.h"

#include <utility>

namespace corbel {

/// A move of the nozzle's tip. Its outputs switch as it starts.
struct Move {
    Vec3 from;
    Vec3 to;
    double yaw = 0;      ///< At its end, with the machine's offset.
    double turn = 0;     ///< The change of heading, counter-clockwise.
    double length = 0;   ///< mm
    double duration = 0; ///< s, above zero.
    double room = 0;     ///< The shorter of this move and the next; zero to stop at its end.
    double pumpRate = 0; ///< mL/s; zero while the pump is off.
    bool stopsPump = false;
    const Plates* plates = nullptr; ///< Null if the program leaves them out.
    double bend = 0; ///< The angle of an arc, counter-clockwise. Only LinuxCNC is given any.
};

constexpr double litresPerMinute(double millilitresPerSecond)
{
    return millilitresPerSecond * (1000 / litrePerMinute);
}

/// A number in a program, with at most so many decimals.
struct Number {
    double value;
    int decimals = 3;
};

/// Remembers a word's last value as it was written, so that only changes need to be.
template <int Decimals>
class Modal {
public:
    bool changesTo(double value)
    {
        constexpr std::array<double, 5> scales{1, 1e1, 1e2, 1e3, 1e4};
        const long long written = std::llrint(value * scales[Decimals]);
        return std::exchange(m_written, written) != written;
    }

    Number number(double value) const { return {value, Decimals}; }

private:
    long long m_written = std::numeric_limits<long long>::min();
};

/// Words a program in one dialect. A new writer assumes nothing of what was written before it, so
/// that it can take over at any move.
class Writer {
public:
    Writer(const Settings& settings, std::string& text);
    virtual ~Writer() = default;

    /// What must stand before the first comment, in the file of this name.
    virtual void open(const std::string& /*name*/) {}

    /// Sets the machine up, with the pump off and without moving it.
    virtual void begin() = 0;

    /// Restates the modes that moves rely on, and that a script may have changed.
    virtual void setModes() {}

    /// Straight up from wherever the nozzle is. A robot that is higher already stays there.
    virtual void rise(double z) = 0;

    /// For a robot that has one.
    virtual void takeStartPose(const Joints&, double /*carriage*/) {}

    /// Lets a robot's moves say how the arm stands. It must outlive the writer.
    void setRobot(const RobotCell* robot) { m_robot = robot; }

    /// From wherever the nozzle is: first it rises to the point's height, then it goes to the
    /// point.
    virtual void approach(Vec3 to, double yaw) = 0;

    /// With the nozzle at rest. The rate is in mL/s.
    virtual void startPump(double rate) = 0;

    /// How long the pump runs before the nozzle sets off, from the next start on, s.
    void setPumpLead(double lead) { m_pumpLead = lead; }

    virtual void move(const Move& move) = 0;

    /// At a path's last point. The pump's stop comes with a move: an earlier one, or the next.
    virtual void endPath() {}

    /// At once, with the nozzle at rest.
    virtual void stopPump() = 0;

    virtual void end() = 0;

    /// What is written between these two runs `passes` times, each higher and further turned by
    /// the climb. Only for a dialect that has loops. No two have the same number.
    virtual void beginLoop(int /*number*/, int /*passes*/, const Climb&) {}
    virtual void endLoop(int /*number*/) {}

    /// Shows any text to the operator, and waits until the program is started again.
    void stopFor(const QString& instruction);

    /// With the nozzle at rest. Writes nothing for no time.
    void wait(double seconds);

    /// Takes any text, and leaves nothing in it that a controller would act on.
    void comment(const QString& text);

    void script(const QString& text);

protected:
    /// The dialect's own stop. The message is short, and holds no character that could end it.
    virtual void halt(const std::string& message) = 0;

    const ProgramSettings& program() const { return m_settings.program; }
    const MachineSettings& machine() const { return m_settings.machine; }
    const RobotCell* robot() const { return m_robot; }

    /// At a move's end, whose heading has the machine's offset. Nothing with no robot.
    std::optional<Joints> jointsAt(Vec3 to, double yaw) const
    {
        return m_robot ? m_robot->jointsAt(to, yaw - program().yawOffset) : std::nullopt;
    }

    bool hasTrack() const { return m_robot && m_robot->hasTrack(); }
    bool carriesPlates() const { return m_carriedPlates > 0; }
    int carriedPlates() const { return m_carriedPlates; }
    bool nozzleTurns() const { return m_nozzleTurns; }
    double pumpLead() const { return m_pumpLead; }
    double travelSpeed() const { return std::min(machine().travelSpeed, machine().maxSpeed); }

    /// The pump's signal for a rate in mL/s, from 0 to 1.
    double signalFor(double rate) const
    {
        return std::min(1.0, litresPerMinute(rate) / program().pumpFullRate);
    }

    /// Whether a plate from `first` up to `last` has changed since it was last asked about.
    bool platesChange(const Plates& plates, int first, int last)
    {
        bool any = false;
        for (int k = first; k < last; ++k)
            any |= std::exchange(m_plates[k], plates[k]) != plates[k];
        return any;
    }

    template <typename... Parts>
    void put(const Parts&... parts)
    {
        (append(parts), ...);
    }

    template <typename... Parts>
    void line(const Parts&... parts)
    {
        put(parts..., m_lineEnd);
    }

private:
    void append(char letter) { m_text += letter; }
    void append(std::string_view words) { m_text += words; }
    void append(int number) { appendNumber(m_text, number, 0); }
    void append(Number number) { appendNumber(m_text, number.value, number.decimals); }
    void append(double) = delete;

    const Settings& m_settings;
    const RobotCell* m_robot = nullptr;
    DialectTraits m_dialect;
    std::string_view m_lineEnd;
    std::string& m_text;
    int m_carriedPlates;
    bool m_nozzleTurns;
    double m_pumpLead;
    Plates m_plates;
};

/// The lines of a script as a controller takes them: ASCII, none empty, and for a firmware without
/// comments, since a sender may act on their characters.
QStringList scriptLines(const QString& script, Dialect dialect);

/// The unit quaternion (w, x, y, z) of a robot's tool that points down and heads along `yaw`.
std::array<double, 4> toolQuaternion(double yaw, ToolAxis axis);

/// "Before layer 3: Place the conduit".
QString instructionOf(const Operation& stop);

/// As much of it as a controller can show, in the letters that all of them take.
QString shownAtMachine(const QString& instruction);

} // namespace corbel
