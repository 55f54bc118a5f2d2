#include "core/path/slicing/Zones.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/path/slicing/JointSites.h"

#include <algorithm>
#include <numeric>

namespace corbel {

namespace {

/// The walls as they would be with every possible joint.
struct Pieces {
    std::vector<Region> regions;
    std::vector<double> work;                     ///< Each one's share of the whole.
    std::vector<std::vector<std::size_t>> joined; ///< For each joint, those that it touches.
};

Region gapsOf(const std::vector<ZoneJoint>& joints)
{
    Region gaps;
    for (const ZoneJoint& joint : joints)
        gaps.push_back(joint.gap);
    return filled(gaps, FillRule::NonZero);
}

Pieces piecesOf(const Region& walls, const std::vector<ZoneJoint>& joints, bool solid)
{
    Pieces pieces{islandsOf(difference(walls, gapsOf(joints))), {}, {}};
    std::vector<Box> bounds;
    for (const Region& region : pieces.regions) {
        double faces = 0;
        for (const Polygon& polygon : region)
            faces += lengthOf(polygon, true);
        pieces.work.push_back(solid ? areaOf(region) : faces);
        bounds.push_back(boundsOf(region));
    }
    const double whole = std::reduce(pieces.work.begin(), pieces.work.end());
    for (double& work : pieces.work)
        work /= whole;
    for (const ZoneJoint& joint : joints) {
        const Region around = inset({joint.gap}, -1);
        const Box reach = boundsOf(around);
        std::vector<std::size_t>& touched = pieces.joined.emplace_back();
        for (std::size_t k = 0; k < bounds.size(); ++k) {
            if (bounds[k].min.x < reach.max.x && reach.min.x < bounds[k].max.x &&
                !intersection(pieces.regions[k], around).empty())
                touched.push_back(k);
        }
    }
    return pieces;
}

/// Gives each piece a zone.
class ZoneSorter {
public:
    using Sorting = std::vector<int>;

    ZoneSorter(const Pieces& pieces, const std::vector<ZoneJoint>& joints, int count)
        : m_pieces(pieces), m_joints(joints), m_count(count)
    {
    }

    /// Sweeps across the plan and round it from several directions, and takes the best.
    Sorting best(Task& task) const
    {
        std::vector<std::pair<double, Sorting>> tried(2 * directions);
        Box plan;
        for (const Region& region : m_pieces.regions)
            plan.add(boundsOf(region).centre());
        task.forEach(tried.size(), [&](std::size_t k) {
            const Vec2 direction = directionOf(360.0 * static_cast<double>(k) / directions);
            const auto progressAt = [&](Vec2 place) {
                const Vec2 arm = place - plan.centre().xy();
                return k < directions ? dot(arm, direction)
                                      : std::atan2(cross(direction, arm), dot(direction, arm));
            };
            const Sorting zones = bettered(swept(progressAt), task);
            tried[k] = {costOf(zones), zones};
        });
        return std::ranges::min(tried).second;
    }

    bool parts(std::size_t joint, const Sorting& zones) const
    {
        const std::vector<std::size_t>& touched = m_pieces.joined[joint];
        return std::ranges::any_of(
            touched, [&](std::size_t piece) { return zones[piece] != zones[touched.front()]; });
    }

private:
    static constexpr std::size_t directions = 24;

    Sorting swept(const std::function<double(Vec2)>& progressAt) const
    {
        std::vector<std::pair<double, std::size_t>> along;
        for (const Region& region : m_pieces.regions)
            along.emplace_back(progressAt(boundsOf(region).centre().xy()), along.size());
        std::ranges::sort(along);
        Sorting zones(along.size());
        double done = 0;
        for (const auto& [place, piece] : along) {
            zones[piece] = static_cast<int>((done + m_pieces.work[piece] / 2) * m_count);
            done += m_pieces.work[piece];
        }
        return zones;
    }

    /// A joint is as bad as one zone's having 3% more than its share of the work, and three times
    /// that in a plain wall.
    double costOf(const Sorting& zones) const
    {
        constexpr double forJoint = 0.03;
        std::vector<double> shares(m_count);
        for (std::size_t piece = 0; piece < zones.size(); ++piece)
            shares[zones[piece]] += m_pieces.work[piece] * m_count;
        double cost = std::ranges::max(shares) + static_cast<double>(std::ranges::count(shares, 0));
        for (std::size_t k = 0; k < m_joints.size(); ++k) {
            if (parts(k, zones))
                cost += (m_joints[k].site == ZoneJoint::Site::Wall ? 3 : 1) * forJoint;
        }
        return cost;
    }

    /// Moves the pieces at a joint into one zone, for as long as that helps.
    Sorting bettered(Sorting zones, Task& task) const
    {
        double cost = costOf(zones);
        for (double before = infinity; cost < before;) {
            before = cost;
            task.throwIfCancelled();
            for (std::size_t k = 0; k < m_joints.size(); ++k) {
                for (const std::size_t model : m_pieces.joined[k]) {
                    if (!parts(k, zones))
                        break;
                    Sorting tried = zones;
                    for (const std::size_t piece : m_pieces.joined[k])
                        tried[piece] = zones[model];
                    if (const double lower = costOf(tried); lower < cost - 1e-9) {
                        cost = lower;
                        zones = std::move(tried);
                    }
                }
            }
        }
        return zones;
    }

    const Pieces& m_pieces;
    const std::vector<ZoneJoint>& m_joints;
    int m_count;
};

Region wallsOf(const Layers& layers, const std::vector<Lintel>& lintels, Task& task)
{
    Region walls;
    for (const Layer& layer : layers) {
        task.throwIfCancelled();
        if (!layer.traces.empty())
            throw InputError(Tr::tr("A surface with no thickness cannot be divided into zones. "
                                    "Give its walls a thickness, or set job.zones to 1."));
        for (std::size_t k = 0; !layer.repeats && k < layer.islands.size(); ++k)
            std::ranges::copy(layer.islands[k], std::back_inserter(walls));
        walls = layer.repeats ? walls : simplified(filled(walls, FillRule::NonZero), 0.05);
    }
    for (const Lintel& lintel : lintels)
        walls = united(walls, lintel.outline);
    return simplified(walls, 0.3);
}

} // namespace

int Zones::zoneOf(const Region& region) const
{
    const auto most = std::ranges::max_element(
        areas, {}, [&](const Region& area) { return areaOf(intersection(area, region)); });
    return static_cast<int>(most - areas.begin());
}

Zones divideIntoZones(const Layers& layers, const std::vector<Lintel>& lintels,
                      const ZoneRules& rules, Task& task)
{
    const Region walls = wallsOf(layers, lintels, task);
    const JointSites sites(walls, lintels, rules.gap);
    std::vector<ZoneJoint> joints = sites.atCornersAndOpenings();
    Pieces pieces = piecesOf(walls, joints, rules.solid);
    const std::size_t natural = joints.size();
    for (std::size_t k = 0; k < pieces.regions.size(); ++k) {
        constexpr double largest = 0.6; // Of a zone's share.
        if (pieces.work[k] * rules.count > largest)
            sites.addAlong(pieces.regions[k], joints);
    }
    if (joints.size() > natural)
        pieces = piecesOf(walls, joints, rules.solid);

    const ZoneSorter sorter(pieces, joints, rules.count);
    const ZoneSorter::Sorting sorting = sorter.best(task);
    Zones zones{std::vector<Region>(rules.count), {}, rules.gap};
    for (std::size_t k = 0; k < joints.size(); ++k) {
        if (sorter.parts(k, sorting))
            zones.joints.push_back(joints[k]);
    }
    for (std::size_t k = 0; k < sorting.size(); ++k)
        std::ranges::copy(pieces.regions[k], std::back_inserter(zones.areas[sorting[k]]));
    if (std::ranges::any_of(zones.areas, &Region::empty)) {
        throw InputError(Tr::tr("These walls cannot be divided into %1 zones: a joint needs a wall "
                                "of up to 1 m thick, with no lintel in it. Lower job.zones.")
                             .arg(rules.count));
    }
    // The walls close again where a joint was not needed.
    std::vector<Region> whole(rules.count);
    for (const Region& island : islandsOf(difference(walls, gapsOf(zones.joints))))
        std::ranges::copy(island, std::back_inserter(whole[zones.zoneOf(island)]));
    zones.areas = std::move(whole);
    return zones;
}

Layers layersOfZone(const Layers& layers, const Zones& zones, int zone, Task& task)
{
    constexpr double slack = 1; // mm, for what simplifying took from the area.
    const Region room = difference(inset(zones.areas[zone], -slack), gapsOf(zones.joints));
    Layers own = layers;
    task.forEach(own.size(), [&](std::size_t i) {
        if (own[i].repeats)
            return;
        own[i].islands.clear();
        for (const Region& island : layers[i].islands) {
            for (Region& piece : islandsOf(intersection(island, room)))
                own[i].islands.push_back(std::move(piece));
        }
    });
    for (std::size_t i = 1; i < own.size(); ++i) {
        if (own[i].repeats)
            own[i].islands = own[i - 1].islands;
    }
    return own;
}

} // namespace corbel
