#include "core/lab/closecheck/WedgeModel.h"

#include "core/foundation/base/DisjointSets.h"
#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/lab/closecheck/Footprint.h"
#include "core/plan/planner/Plan.h"
#include "core/plan/stability/Loading.h"
#include "core/plan/stability/SimplifiedLayer.h"
#include "core/plan/stability/Stability.h"

#include <map>

namespace corbel {
namespace {

/// The corners of a triangle, and then the middles of its sides.
using Facet = std::array<std::uint32_t, 6>;

/// Neighbouring layers that have all but the same footprint, and so one mesh in plan.
struct WedgeBand {
    PointRange layers;
    Polyline points;
    std::vector<Facet> facets = {};
};

WedgeBand bandOf(const Mesh& mesh, std::size_t layer)
{
    WedgeBand band{{layer, layer + 1}, {}};
    for (const Vec3 vertex : mesh.vertices)
        band.points.push_back(vertex.xy());
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> middles;
    for (const Triangle& triangle : mesh.triangles) {
        Facet& facet = band.facets.emplace_back();
        for (std::size_t k = 0; k < 3; ++k) {
            const std::uint32_t a = facet[k] = triangle[k];
            const std::uint32_t b = triangle[(k + 1) % 3];
            const auto [entry, isNew] = middles.emplace(std::minmax(a, b), band.points.size());
            if (isNew)
                band.points.push_back(mix(band.points[a], band.points[b], 0.5));
            facet[k + 3] = entry->second;
        }
    }
    return band;
}

/// By more than this share of its area, or by an opening or a rib.
bool differs(const Region& one, const Region& other, double share, double width)
{
    const Region change = united(difference(one, other), difference(other, one));
    return areaOf(change) > share * areaOf(one) ||
           areaOf(thickPartsOf(change, 0.8 * width)) > 2 * width * width;
}

/// Finds the place on the top of a band that lies under a point.
class BandTop {
public:
    explicit BandTop(const WedgeBand& band) : m_band(band)
    {
        for (const Facet& facet : band.facets)
            m_shapes.push_back(
                {band.points[facet[0]], band.points[facet[1]], band.points[facet[2]]});
        m_grid = Grid(m_shapes);
    }

    /// With the numbers of the band's points. A face that leans out is followed a little way.
    std::optional<WedgeModel::Tie> tieAt(Vec2 point, double reach) const
    {
        double best = -0.35; // Of a triangle's height.
        std::optional<WedgeModel::Tie> tie;
        m_grid.forEachNear(point - Vec2{reach, reach}, point + Vec2{reach, reach}, [&](auto i) {
            const auto [p, q, r] = m_shapes[i];
            const double area = cross(q - p, r - p);
            const double a = cross(q - point, r - point) / area;
            const double b = cross(r - point, p - point) / area;
            const double c = 1 - a - b;
            if (std::min({a, b, c}) <= best)
                return;
            best = std::min({a, b, c});
            tie = {0,
                   m_band.facets[i],
                   {a * (2 * a - 1), b * (2 * b - 1), c * (2 * c - 1), 4 * a * b, 4 * b * c,
                    4 * c * a}};
        });
        return tie;
    }

private:
    const WedgeBand& m_band;
    std::vector<Grid::Shape> m_shapes;
    Grid m_grid;
};

class ModelBuilder {
public:
    ModelBuilder(const Plan& plan, std::size_t top)
        : m_plan(plan), m_structure(*plan.stability->structure), m_mortar(plan.settings.material),
          m_starts(islandStartsOf(m_structure, plan.mortarTiming(), m_mortar)), m_top(top),
          m_now(m_starts[plan.stability->layers[top].island].time),
          m_width(m_structure.islands[plan.stability->layers[top].island].beadWidth())
    {
        m_model.poisson = m_mortar.poisson;
    }

    WedgeModel build(Task& task)
    {
        constexpr std::size_t quickWedges = 4000;
        std::vector<WedgeBand> bands = bandsOf(task);
        std::size_t whole = 0;
        for (const WedgeBand& band : bands)
            whole += band.facets.size() * (band.layers.last - band.layers.first);
        const auto highest = static_cast<std::size_t>(elementSize() / m_structure.layerHeight);
        const std::size_t perRow =
            std::max<std::size_t>(std::min(whole / quickWedges + 1, highest), 1);

        for (std::size_t k = 0; k < bands.size(); ++k) {
            beginBand(bands[k], k > 0 ? &bands[k - 1] : nullptr);
            const auto [first, last] = bands[k].layers;
            const std::size_t rows = (last - first + perRow - 1) / perRow;
            for (std::size_t row = 0; row < rows; ++row) {
                task.throwIfCancelled();
                addRow(bands[k], {first + (last - first) * row / rows,
                                  first + (last - first) * (row + 1) / rows});
                refuseBeyond(m_model.wedges.size());
            }
            for (const Facet& facet : bands[k].facets)
                m_model.skin.push_back({m_level[facet[0]], m_level[facet[1]], m_level[facet[2]]});
        }
        return std::move(m_model);
    }

private:
    double elementSize() const { return 2 * m_width; }

    void refuseBeyond(std::size_t wedges) const
    {
        if (wedges > mostWedges) {
            throw InputError(
                Tr::tr("At layer %1 the fresh mortar would take over %2 elements. Check a "
                       "lower layer, or one body of the model.")
                    .arg(m_top + 1)
                    .arg(mostWedges));
        }
    }

    std::vector<WedgeBand> bandsOf(Task& task) const
    {
        std::vector<WedgeBand> bands;
        Region meshed;
        std::size_t facets = 0;
        const std::size_t lowest = lowestFreshLayer(m_structure, m_mortar, m_starts, m_top);
        std::vector<double> notches;
        for (std::size_t layer = lowest; layer <= m_top; ++layer) {
            const Island& island =
                std::ranges::max(m_structure.islandsIn(layer), {}, &Island::area);
            notches.push_back(std::max(island.beadWidth() - island.contactWidth, 0.0) / 2);
        }
        const double notch = quantileOf(notches, 0.5);
        bool isUpright = true; // Since the last mesh. Then only seams and strokes differ.
        for (std::size_t layer = lowest; layer <= m_top; ++layer) {
            task.throwIfCancelled();
            Region region = footprintOf(SimplifiedLayer(*m_plan.toolpath, layer), notch);
            isUpright = isUpright && (*m_plan.layers)[layer].upright;
            if (!bands.empty() && !differs(meshed, region, isUpright ? 0.15 : 0.06, m_width)) {
                ++bands.back().layers.last;
                continue;
            }
            meshed = std::move(region);
            isUpright = true;
            bands.push_back(bandOf(meshOfRegion(meshed, elementSize()), layer));
            refuseBeyond(facets += bands.back().facets.size());
        }
        return bands;
    }

    /// Nodes for those of the band's points that its facets use: all, or the corners.
    std::vector<std::uint32_t> addLevel(const WedgeBand& band, double z, std::size_t perFacet)
    {
        std::vector<std::uint32_t> nodes(band.points.size(), noNode);
        for (const Facet& facet : band.facets) {
            for (const std::uint32_t point : std::span(facet).first(perFacet)) {
                if (nodes[point] == noNode) {
                    nodes[point] = static_cast<std::uint32_t>(m_model.nodes.size());
                    m_model.nodes.push_back(atHeight(band.points[point], z));
                }
            }
        }
        return nodes;
    }

    /// Drops its pieces that rest on nothing, and stands the others on the band below.
    void beginBand(WedgeBand& band, const WedgeBand* below)
    {
        constexpr int fewestTies = 6;
        std::vector<std::optional<WedgeModel::Tie>> ties(band.points.size());
        if (below) {
            DisjointSets pieces(band.points.size());
            for (const Facet& facet : band.facets) {
                pieces.join(facet[3], facet[4]);
                pieces.join(facet[3], facet[5]);
            }
            const BandTop top(*below);
            std::vector<int> held(band.points.size());
            for (std::size_t i = 0; i < ties.size(); ++i) {
                ties[i] = top.tieAt(band.points[i], m_width / 2);
                held[pieces.rootOf(i)] += ties[i] ? 1 : 0;
            }
            std::erase_if(band.facets, [&](const Facet& facet) {
                return held[pieces.rootOf(facet[3])] < fewestTies;
            });
        }
        std::vector<std::uint32_t> level = addLevel(band, heightOf(band.layers.first), 6);
        for (std::size_t i = 0; i < level.size(); ++i) {
            if (level[i] != noNode && !below)
                m_model.fixed.push_back(level[i]);
            if (level[i] == noNode || !ties[i])
                continue;
            WedgeModel::Tie& tie = m_model.ties.emplace_back(*ties[i]);
            tie.node = level[i];
            for (std::uint32_t& point : tie.on)
                point = m_level[point];
        }
        m_level = std::move(level);
    }

    double heightOf(std::size_t layers) const
    {
        return static_cast<double>(layers) * m_structure.layerHeight;
    }

    /// Layers on each other are springs in series. `area` is that of the island's facets.
    WedgeModel::Material materialOf(std::size_t top, std::size_t layers, double area) const
    {
        double compliance = 0;
        double volume = 0;
        std::size_t count = 0;
        for (std::optional i = top; i && count < layers;
             i = m_structure.islands[*i].stem, ++count) {
            compliance += 1 / m_mortar.stiffness.at(std::max(m_now - m_starts[*i].time, 0.0));
            volume += m_structure.islands[*i].volume;
        }
        return {static_cast<double>(count) / compliance,
                m_mortar.unitWeight() * volume / (area * heightOf(count))};
    }

    /// For each facet, that of the island which lies there.
    std::vector<std::size_t> addMaterials(const WedgeBand& band, PointRange layers)
    {
        const SimplifiedLayer layer(*m_plan.toolpath, layers.last - 1);
        std::vector<double> areas(layer.islandCount());
        std::vector<std::size_t> materials;
        for (const Facet& facet : band.facets) {
            const Vec2 a = band.points[facet[0]];
            const auto hit = layer.index().nearest(band.points[facet[4]], 4 * m_width);
            const std::size_t island = hit ? layer.islandOf(layer.strokeOf(*hit)) : 0;
            areas[island] += cross(band.points[facet[1]] - a, band.points[facet[2]] - a) / 2;
            materials.push_back(m_model.materials.size() + island);
        }
        for (std::size_t k = 0; k < areas.size(); ++k) {
            m_model.materials.push_back(materialOf(m_structure.layers[layers.last - 1].first + k,
                                                   layers.last - layers.first,
                                                   std::max(areas[k], 1.0)));
        }
        return materials;
    }

    void addRow(const WedgeBand& band, PointRange layers)
    {
        const std::vector<std::size_t> materials = addMaterials(band, layers);
        const std::vector<std::uint32_t> middle =
            addLevel(band, heightOf(layers.first + layers.last) / 2, 3);
        std::vector<std::uint32_t> top = addLevel(band, heightOf(layers.last), 6);
        std::vector<int> uses(band.points.size());
        for (const Facet& facet : band.facets) {
            for (const std::uint32_t point : facet)
                ++uses[point];
        }
        for (std::size_t i = 0; i < band.facets.size(); ++i) {
            const Facet& facet = band.facets[i];
            WedgeModel::Wedge& wedge = m_model.wedges.emplace_back();
            wedge.material = materials[i];
            for (std::size_t k = 0; k < 3; ++k) {
                const std::uint32_t a = facet[k];
                const std::uint32_t b = facet[(k + 1) % 3];
                const std::uint32_t side = facet[k + 3];
                const std::array nodes{m_level[a], top[a], m_level[side], top[side], middle[a]};
                for (std::size_t n = 0; n < nodes.size(); ++n)
                    wedge.nodes[3 * n + k] = nodes[n];
                if (uses[side] == 1) {
                    m_model.skin.push_back({m_level[a], m_level[b], top[b]});
                    m_model.skin.push_back({m_level[a], top[b], top[a]});
                }
            }
        }
        m_level = std::move(top);
    }

    static constexpr std::uint32_t noNode = ~0U;

    const Plan& m_plan;
    const Structure& m_structure;
    Mortar m_mortar;
    std::vector<IslandStart> m_starts;
    std::size_t m_top;
    double m_now;
    double m_width; ///< Of a bead.
    WedgeModel m_model;
    std::vector<std::uint32_t> m_level; ///< The node of each point on top of the last row.
};

} // namespace

void requireBeads(const Plan& plan, int layer)
{
    if (plan.toolpath->order.hasZones())
        throw InputError(Tr::tr("The close check cannot model zones that rise in turn. Set "
                                "job.zones to 1 for it."));
    const std::vector<PointRange>& layers = plan.stability->structure->layers;
    if (layer < 0 || layer >= std::ssize(layers) || layers[layer].empty()) {
        throw InputError(Tr::tr("Layer %1 has no beads. Choose one from 1 to %2 that has.")
                             .arg(layer + 1)
                             .arg(layers.size()));
    }
}

WedgeModel wedgeModelOf(const Plan& plan, int layer, Task& task)
{
    requireBeads(plan, layer);
    return ModelBuilder(plan, static_cast<std::size_t>(layer)).build(task);
}

} // namespace corbel
