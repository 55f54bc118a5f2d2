#pragma once

#include "core/path/toolpath/Timing.h"
#include "core/plan/stability/Margins.h"
#include "core/plan/stability/Structure.h"
#include "core/process/material/Mortar.h"

namespace corbel {

/// When an island is begun, s, and how hard the nozzle presses while it lays it, Pa.
struct IslandStart {
    double time = 0;
    double pressure = 0;
};

/// For each island.
std::vector<IslandStart> islandStartsOf(const Structure& structure, const Timings& timing,
                                        const Mortar& mortar);

/// Of those that a layer with beads stands on and that have not set as it is begun.
std::size_t lowestFreshLayer(const Structure& structure, const Mortar& mortar,
                             const std::vector<IslandStart>& starts, std::size_t layer);

/// The stresses in the layers that have not set, at the moment that one layer is laid on them. They
/// follow from the shape alone; what the layers bear follows from their ages.
class Loading {
public:
    /// The arguments must outlive it. `starts` has one for each island, and its times may be drawn
    /// apart afterwards.
    Loading(const Structure& structure, const Mortar& mortar,
            const std::vector<IslandStart>& starts, std::size_t layer);

    /// Of all that an island of that layer stands on, but for toppling.
    Margins marginsOf(std::size_t top) const;

    /// How far that layer's weight presses the top of the island down, mm.
    double sinkingOf(std::size_t top) const;

    /// The same, as the share by which each layer under it is shortened, by level.
    void addStrains(std::size_t top, std::vector<double>& byLayer) const;

private:
    /// On an island, and on those of its layer that carry the same body.
    struct Load {
        double stress = 0;   ///< The mean, at the layer's bottom.
        double added = 0;    ///< What the top layer adds to that.
        double pressed = 0;  ///< What bending adds at this island's worst edge,
        double relieved = 0; ///< and takes away.
        double area = 0;
        Inertia inertia; ///< The sum of each island's own.
    };

    /// An island under the top one.
    struct Course {
        std::size_t number = 0;
        const Island* island = nullptr;
        const Load* load = nullptr;
        double strength = 0; ///< In compression.
        double modulus = 0;
    };

    class Bodies;

    std::vector<Course> coursesUnder(std::size_t top) const;
    std::vector<double> wallBending(const std::vector<Course>& courses) const;
    static double strainOf(const Course& course, std::size_t top);
    double meanStress(const Course& course) const;

    /// Returns the least margin under the mean stresses alone.
    double addYielding(const std::vector<Course>& courses, Margins& margins) const;
    void addBuckling(const std::vector<Course>& courses, double yielding, Margins& margins) const;

    const Structure& m_structure;
    const Mortar& m_mortar;
    const std::vector<IslandStart>& m_starts;
    std::size_t m_first = 0; ///< The first island that has a load.
    std::vector<Load> m_loads;
};

} // namespace corbel
