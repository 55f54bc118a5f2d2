#pragma once

#include "core/path/toolpath/PathRules.h"
#include "core/path/toolpath/Strand.h"

#include <functional>

namespace corbel {

struct Winding;

/// Appends lines of nodes to a toolpath, with the axis's angles and the links between them.
class PathWriter {
public:
    /// How the nozzle comes to a line.
    enum class Approach {
        Travel, ///< With the pump off.
        Link,   ///< With the pump running, turning on the way.
        Carry,  ///< Along the same bead, as a spiral does.
    };

    /// The tip's height above the bed, and the bead's height.
    struct Level {
        double z = 0;
        double height = 0;
    };
    using Levels = std::function<Level(std::size_t node)>;

    PathWriter(Toolpath& toolpath, const PathRules& rules) : m_toolpath(toolpath), m_rules(rules) {}

    /// Where the nozzle is; nothing before the first line.
    std::optional<Vec3> position() const;

    /// The points of the highest layer so far.
    std::span<const PathPoint> topLayer() const;

    /// How often the pump had to stop for the axis to unwind, and the first place.
    int unwindings() const { return m_unwindings; }
    Vec3 firstUnwinding() const { return m_firstUnwinding; }

    void lay(const std::vector<Node>& nodes, Approach approach, int layer, const Levels& levels);

    /// Lays a line that ends where it starts. Unless the axis is endless, a loop that `alternates`
    /// runs backwards in every second layer, and so does any that saves a stop by it.
    void layLoop(std::vector<Node> nodes, Approach approach, int layer, const Levels& levels,
                 bool alternates = true);

    /// Adds copies of the highest `layers`, if those are themselves a copy of the ones below.
    bool repeatTop(int layers, int times);

private:
    Winding wind(const std::vector<Node>& nodes, Approach approach) const;
    void write(const std::vector<Node>& nodes, const Winding& winding, Approach approach, int layer,
               const Levels& levels);

    /// Adds points of a link on the way to `point`, so that no step turns too far. False if the way
    /// is too short for that.
    bool turnTowards(const PathPoint& point, int leastSteps);

    Toolpath& m_toolpath;
    const PathRules& m_rules;
    int m_path = -1;
    int m_unwindings = 0;
    Vec3 m_firstUnwinding;
};

} // namespace corbel
