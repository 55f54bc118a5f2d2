#pragma once

#include "core/foundation/geometry/LineIndex.h"
#include "core/path/slicing/Zones.h"

namespace corbel {

/// Finds the places where a joint between two zones could cross a wall.
class JointSites {
public:
    /// `walls` is all that is printed, seen from above. Both must outlive this.
    JointSites(const Region& walls, const std::vector<Lintel>& lintels, double gap);

    /// In line with the faces of each inner corner, and at the ends of each straight lintel.
    std::vector<ZoneJoint> atCornersAndOpenings() const;

    /// Adds some at even steps round a piece of wall.
    void addAlong(const Region& piece, std::vector<ZoneJoint>& joints) const;

private:
    /// From a point on a face straight through the wall. The gap lies to the side of `aside`.
    std::optional<ZoneJoint> across(Vec2 from, Vec2 way, Vec2 aside, ZoneJoint::Site site) const;

    const Region& m_walls;
    LineIndex m_faces;
    const std::vector<Lintel>& m_lintels;
    double m_gap;
};

} // namespace corbel
