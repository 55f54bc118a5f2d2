#pragma once

#include "core/foundation/base/Vector.h"
#include "core/foundation/settings/Settings.h"
#include "core/nozzles/common/Plates.h"
#include "core/output/programs/Program.h"

#include <QStringList>

namespace corbel::test {

/// A move as a controller would make it.
struct Step {
    Vec3 to;
    double yaw = 0;      ///< Not wrapped. A robot starts from 0 and turns the shorter way.
    double duration = 0; ///< At the programmed feed; zero for a robot's turn on the spot.
    double blend = 0;    ///< mm at its end, where the dialect says.
    double pumpRate = 0; ///< mL/s
    double primed = 0;   ///< mL pumped at rest before it.
    Plates plates{};
    double waited = 0; ///< s at rest with the pump off before it.
    Vec2 centre = {};  ///< Of an arc.
    double sweep = 0;  ///< Radians counter-clockwise round it; zero for a line.

    /// At a share of its way.
    Vec3 along(Vec3 from, double share) const;
};

/// The program waits for the operator.
struct Halt {
    std::size_t steps = 0; ///< How many came before it.
    QString message;       ///< The last that was shown.
    bool pumps = false;
};

struct Run {
    std::vector<Halt> halts;
    std::vector<Step> steps;
    std::optional<Vec3>
        leftForStartPose; ///< Where a robot was when it began to move by its joints.
    bool pumpLeftOn = false;
    QStringList strangeLines; ///< Those that the dialect's reader does not know.
};

/// Runs a program by its dialect's rules, sharing no code with the writers. A robot's rise
/// depends on where the nozzle stands, so it is a step only if `start` says that.
Run readBack(const QString& program, const Settings& settings, std::optional<Vec3> start = {});

/// The text of the job's program.
QString programOf(const Job& job, const ProgramOptions& options = {}, unsigned threads = 0,
                  std::vector<Warning>* warnings = nullptr);

/// As readBack, from the calls that LinuxCNC's own interpreter prints. Throws Error if that fails.
Run runOnRs274(const Job& job);

/// Throws Error if it is missing where CORBEL_NEEDS_RS274 is set.
bool hasRs274();

} // namespace corbel::test

#define SKIP_WITHOUT_RS274()                                                                       \
    if (!corbel::test::hasRs274())                                                                 \
    QSKIP("Needs LinuxCNC's rs274. \"./dev rs274\" installs it.")
