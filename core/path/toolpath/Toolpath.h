#pragma once

#include "core/foundation/base/Warning.h"
#include "core/foundation/geometry/Polygon.h"
#include "core/path/toolpath/LayerOrder.h"
#include "core/path/toolpath/Repeating.h"
#include "core/process/bead/Section.h"

#include <cstdint>
#include <vector>

namespace corbel {

enum class Role : std::uint8_t {
    Outer, ///< A wall along the surface.
    Inner, ///< A wall behind another.
    Infill,
    Link,   ///< Joins two beads, or climbs to the next layer, with the pump running.
    Single, ///< A one-bead wall.
};

/// "outer", "inner" and so on, as files have it.
const char* roleKey(Role role);

/// For people to read.
QString roleLabel(Role role);

/// The sides of a bead that are seen, and so follow the design.
enum class Faces : std::uint8_t { None, Left, Right, Both };

constexpr bool shows(Faces faces, Side side)
{
    return faces == Faces::Both || faces == (side == Side::Left ? Faces::Left : Faces::Right);
}

/// Of the same bead, laid or looked at from its other end.
constexpr Faces mirrored(Faces faces)
{
    return faces == Faces::Left ? Faces::Right : faces == Faces::Right ? Faces::Left : faces;
}

/// The cross-section that is pumped, mm.
struct BeadSize {
    float width = 0; ///< The mean.
    float height = 0;

    double area() const { return width * height; }
};

struct PathPoint {
    Vec3 position;    ///< The nozzle's tip: the top of the bead.
    double yaw = 0;   ///< The heading from +X, counter-clockwise, not wrapped.
    float width = 0;  ///< The bead's mean width.
    float height = 0; ///< From the tip down to what the bead lies on.
    int layer = 0;    ///< From 0.
    int path = 0;     ///< From 0; a new number at each pump start.
    Role role = Role::Outer;
    Faces faces = Faces::None;
    bool corner = false; ///< The path cuts a corner of the design here to keep its least radius.
    std::array<float, 3> axis{0, 0, 1}; ///< The unit vector up the nozzle.

    BeadSize size() const { return {width, height}; }

    void climb(const Climb& by, int times)
    {
        position.z += by.z * times;
        yaw += by.yaw * times;
        layer += by.layers * times;
        path += by.paths * times;
    }
};

/// Whether the way between two neighbours is a bead lying on its layer: neither travel nor a climb.
inline bool isBeadBetween(const PathPoint& from, const PathPoint& to)
{
    constexpr double steepest = 0.25;
    const Vec3 step = to.position - from.position;
    return from.path == to.path &&
           step.z * step.z <= steepest * steepest * dot(step.xy(), step.xy());
}

using PathPoints = Repeating<PathPoint>;

// Segments are split to about these lengths, and unless they are thinned none is over half as long
// again, mm. The plates are set at each point, so a side that is seen gets more.
constexpr double seenSpacing = 25;
constexpr double hiddenSpacing = 50;

/// The points from `first` up to but not including `last`.
struct PointRange {
    std::size_t first = 0;
    std::size_t last = 0;

    bool empty() const { return first == last; }
};

/// What some equal layers leave empty within their walls, in plan.
struct Hollows {
    std::size_t firstLayer = 0;
    std::size_t layers = 0;
    Region tied;  ///< The cavities that steel ties cross.
    Region cells; ///< To be grouted.
};

/// Every point laid, in print order. A bead runs between neighbours of the same path; between
/// paths the nozzle travels. Where a path climbs to the next layer it may turn on the spot.
struct Toolpath {
    PathPoints points;
    Repeating<Section> targets;     ///< For each point, the section that would follow the design.
    std::vector<PointRange> layers; ///< A layer with nothing to lay has an empty range.
    std::vector<Warning> warnings;

    /// For each layer, whether it has just the beads of the one below. Empty if that is not known.
    std::vector<bool> repeats = {};

    /// Straight beads have only the points that they need, and so may have long segments.
    bool thinned = false;
    /// From the bottom up, as it was first laid. Empty with no ties and no cells.
    std::vector<Hollows> hollows = {};
    LayerOrder order = {};

    bool repeatsBelow(std::size_t layer) const { return layer < repeats.size() && repeats[layer]; }

    /// Those of its zone that lie at most `reach` layers over or under it, and itself, in order.
    std::vector<std::size_t> layersAround(std::size_t layer, int reach) const;

    /// The lowest layer of which this one is a copy in all but its height, or else this one. In a
    /// job, its speeds and plates are copies too, and so are the points next to it.
    std::size_t modelOf(std::size_t layer) const;

    /// Into how many pieces the way to point `i` must be cut to be as dense as one not thinned.
    int piecesTo(std::size_t i) const;

    /// Whether the pump runs on the way to point `i`.
    bool laysTo(std::size_t i) const { return i > 0 && points[i].path == points[i - 1].path; }

    bool beadTo(std::size_t i) const { return i > 0 && isBeadBetween(points[i - 1], points[i]); }

    /// The straight way to point `i` from the one before, mm.
    double stepTo(std::size_t i) const
    {
        return distance(points[i - 1].position, points[i].position);
    }

    /// What is pumped on the way to point `i`, litres.
    double volumeTo(std::size_t i) const;

    /// The same for the whole path.
    double volume() const;
};

/// For a message: "layer 3 at X 1200, Y 850".
QString describePlace(Vec3 place, int layer);

/// The points of the path that point `i` belongs to.
PointRange pathAround(const PathPoints& points, std::size_t i);

/// Of points that are in the order of their layers.
std::vector<PointRange> layerRanges(const auto& points, std::size_t layers)
{
    std::vector<PointRange> ranges;
    std::size_t first = 0;
    for (int layer = 0; std::cmp_less(layer, layers); ++layer) {
        const auto end = std::ranges::upper_bound(points, layer, {}, &PathPoint::layer);
        ranges.push_back({first, static_cast<std::size_t>(end - points.begin())});
        first = ranges.back().last;
    }
    return ranges;
}

} // namespace corbel
