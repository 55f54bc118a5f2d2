#pragma once

#include "core/path/toolpath/LayerOrder.h"
#include "core/path/toolpath/Timing.h"
#include "core/path/toolpath/Toolpath.h"
#include "core/plan/stability/PanelMode.h"

#include <functional>
#include <span>

namespace corbel {

class Task;

/// Second moments of an area, mm4.
struct Inertia {
    double xx = 0;
    double xy = 0;
    double yy = 0;

    /// Of `area` that lies at `arm`.
    void add(Vec2 arm, double area)
    {
        add({area * arm.x * arm.x, area * arm.x * arm.y, area * arm.y * arm.y});
    }
    void add(const Inertia& other) { *this = {xx + other.xx, xy + other.xy, yy + other.yy}; }

    /// About the weakest axis.
    double least() const { return (xx + yy) / 2 - length(Vec2{(xx - yy) / 2, xy}); }
    double most() const { return xx + yy - least(); }
};

/// The convex outline of some beads' centre lines: the furthest point in each of 16 directions,
/// counter-clockwise.
struct ConvexOutline {
    static constexpr int directions = 16;

    explicit ConvexOutline(Vec2 first = {}) { points.fill(first); }

    void add(Vec2 point);

    /// The greatest product of a point, as seen from `origin`, with `direction`.
    double reach(Vec2 origin, Vec2 direction) const;

    std::array<Vec2, directions> points;
};

/// An upright strip of wall, 1 mm long.
struct Panel {
    /// What holds it at its sides: nothing or one edge, corners or webs at both, or its own curve.
    enum class Hold { Little, BothSides, Curve };

    double area = 1;        ///< That bears its weight, mm2.
    double inertia = 1;     ///< On the contact width, mm4.
    double thickness = 1;   ///< From face to face, mm.
    double span = infinity; ///< Of a flat plate, held at both its sides, that is as stiff, mm.
    double slope = 0;       ///< How far it leans away from its island's middle, mm for each mm.
    PanelMode mode = {};
    Hold hold = Hold::Little;
    double radius = 0; ///< Of the curve that holds it, mm.
    int leaves = 1;    ///< Or 2, for a whole wall with a cavity.
};

/// Two places on the toolpath, one above the other. 7.5 lies halfway from point 7 to point 8.
struct Joint {
    double lower = 0;
    double upper = 0;

    /// When the nozzle passes each, s.
    std::pair<double, double> times(const Timings& timing) const;
};

/// The beads of one layer that touch each other.
struct Island {
    int layer = 0;
    std::size_t firstPoint = 0; ///< Of the toolpath: the first that a bead of it leads to.
    std::size_t lastPoint = 0;
    double length = 0;   ///< Of its beads, mm.
    double area = 0;     ///< In plan, mm2.
    double volume = 0;   ///< mm3
    double carried = 0;  ///< The mortar that weighs as much as the lintels on it, mm3,
    int carriesFrom = 0; ///< once this layer is laid.
    Vec2 centre;
    Inertia inertia; ///< About the centre.
    ConvexOutline outline;
    double contactWidth = 0;

    std::array<Panel, 2> slender; ///< The first to buckle in a low wall, and in a tall one.
    std::array<Panel, 2> leaning; ///< The most bent by leaning out, and by leaning in.
    bool hollow = false;          ///< Somewhere a wall has two leaves with a cavity between them.

    std::vector<std::size_t> below;  ///< The islands that it rests on.
    bool grounded = false;           ///< It stands on the bed, or on an island that does.
    std::optional<std::size_t> stem; ///< The largest of the grounded ones below it.

    std::optional<Joint> joint; ///< That between whose places the most bead is laid.

    double beadWidth() const { return area / length; }
};

/// What a toolpath builds, as far as its standing depends on it.
struct Structure {
    /// The points from `firstPoint` up to that of the next run.
    struct Run {
        std::size_t firstPoint = 0;
        std::size_t island = 0;
    };

    double layerHeight = 0;
    std::vector<Island> islands;
    std::vector<PointRange> layers; ///< Of islands.
    std::vector<Run> runs;
    std::vector<int> mornings = {}; ///< The layers that are laid after a night, on a planned joint.
    LayerOrder order = {};

    std::span<const Island> islandsIn(std::size_t layer) const
    {
        return std::span(islands).subspan(layers[layer].first,
                                          layers[layer].last - layers[layer].first);
    }

    /// How high a layer's top is, mm.
    double topOf(std::size_t layer) const { return (order.of(layer).level + 1) * layerHeight; }

    /// Of the highest layer.
    double height() const;

    /// There must be one.
    std::size_t islandAt(std::size_t point) const;
};

/// How the beads bear on each other, which the paths alone do not tell.
struct BeadContact {
    double layerHeight = 0;
    bool solid = false; ///< The part is filled, so that a narrow void does not divide a wall.
    std::function<double(std::size_t point)> contactWidth; ///< With the layers above and below, mm.
    bool spiral = false;
};

Structure measureStructure(const Toolpath& toolpath, const BeadContact& beads, Task& task);

} // namespace corbel
