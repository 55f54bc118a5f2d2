#pragma once

#include "core/foundation/settings/Settings.h"
#include "core/plan/kinematics/Arm.h"

#include <memory>

namespace corbel {

/// Nothing if the setting is empty. Throws InputError.
std::optional<Joints> startJointsOf(const ProgramSettings& settings);

/// An arm as it stands beside the bed, with the nozzle on it. Places are in the bed's frame.
///
/// In the start pose the nozzle heads along +X, and the arm keeps that pose's configuration. So the
/// joints follow from the nozzle's place and heading alone.
class RobotCell {
public:
    /// Null if the printer has no robot. Throws InputError.
    static std::shared_ptr<const RobotCell> of(const Settings& settings);

    RobotCell(Arm arm, const Settings& settings);

    const Arm& arm() const { return m_arm; }

    /// The printer's own, or else the arm's home.
    const Joints& start() const { return m_start; }

    /// Whether that holds the nozzle down, as it must.
    bool startsUpright() const { return m_start == m_model; }

    /// Where the nozzle's tip is in that pose, with the carriage there.
    Vec3 startTip(double carriage) const;

    /// With the nozzle upright. The heading is not wrapped, and neither is axis 6. Nothing if the
    /// arm does not reach; its limits are not looked at.
    std::optional<Joints> jointsAt(Vec3 tip, double heading) const;

    /// That at which axis 6 stays as in the start pose.
    double calmHeading(Vec3 tip) const;

    /// How far the heading may go to either side of +X within the range of axis 6, anywhere over a
    /// box.
    double headingLimitOver(const Box& box) const;

    bool hasTrack() const { return m_track > 0; }

    /// Along the track, mm: abreast of the tip, as far as that goes.
    double carriageFor(Vec3 tip) const;

    Transform baseAt(double carriage) const;

    /// How far the wrist would be from the shoulder, mm.
    double stretchFor(Vec3 tip, double heading) const;

    /// From the flange's frame to the tip, mm.
    Vec3 tool() const { return m_tool; }

private:
    /// In the base's frame.
    Transform flangeFor(Vec3 tip, double heading) const;

    Arm m_arm;
    Joints m_start;
    Joints m_model; ///< The start pose, or the home if that is not upright.
    int m_configuration = 0;
    Transform m_base;
    double m_track = 0;
    Vec3 m_tool;
    double m_mounting = 0; ///< Of the flange's X in the base's frame at a heading of zero, degrees.
    double m_bearing = 0;  ///< Of the tip from the base in the start pose, degrees.
    double m_firstSense = 1; ///< How the heading turns with axis 1,
    double m_sixthSense = 1; ///< and with axis 6.
};

} // namespace corbel
