#pragma once

#include "core/foundation/geometry/LineIndex.h"
#include "core/path/toolpath/Toolpath.h"

namespace corbel {

/// No two neighbouring points of a strand are nearer than this, mm.
constexpr double shortestSegment = 2;

/// A point of a strand.
struct Node {
    Vec2 at;
    double yaw = 0; ///< Any turn of the heading; set by smoothStrand.
    float width = 0;
    Role role = Role::Outer;
    Faces faces = Faces::None;
    bool corner = false;

    bool isBead() const { return role != Role::Link; }
    bool isSeen() const { return faces != Faces::None; }
};

/// A line that the nozzle can lay without stopping, within one layer. A spot on it is the number of
/// a node plus the share of the way to the next.
struct Strand {
    static constexpr int onSurface = -1;

    std::vector<Node> nodes;
    bool closed = false;
    int island = onSurface; ///< Its number in the layer.
    int depth = 0;          ///< How many beads lie between it and the surface, until it is bridged.
    std::optional<Vec2> groove = {}; ///< Or a corner, which an aligned seam is to follow.

    std::size_t segmentCount() const { return nodes.size() - (closed ? 0 : 1); }
    const Node& after(std::size_t i) const { return nodes[i + 1 < nodes.size() ? i + 1 : 0]; }

    Node nodeAt(double spot) const;

    /// A closed strand as a line from `spot` round to it again.
    std::vector<Node> openedAt(double spot) const;
};

/// Measures along a strand, which must outlive it. Lengths run round a closed strand, and stop at
/// the ends of an open one.
class Ruler {
public:
    explicit Ruler(const Strand& strand);

    double length() const { return m_lengths.back(); }
    double lengthTo(double spot) const;
    double spotAt(double length) const;
    Node nodeAt(double length) const { return m_strand->nodeAt(spotAt(length)); }

    /// The nodes from one length on to another. Past the last node it goes on with the first.
    std::vector<Node> stretch(double from, double to) const;

private:
    const Strand* m_strand;
    std::vector<double> m_lengths;
};

/// The turn from one heading to another, between -180 and 180.
inline double turnBetween(double from, double to)
{
    return to - from - 360 * std::floor((to - from) / 360 + 0.5);
}

/// A node on the segment from `a` to `b`. It is a link if either is.
Node between(const Node& a, const Node& b, double share);

/// Makes the nodes those of the same bead laid from its other end.
void turnRound(std::vector<Node>& nodes);

/// Each segment's line is its strand's number.
LineIndex indexOf(std::span<const Strand> strands);

} // namespace corbel
