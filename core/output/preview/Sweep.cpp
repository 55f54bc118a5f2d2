#include "core/output/preview/Sweep.h"

#include "core/foundation/base/Task.h"
#include "core/output/preview/Exposure.h"

#include <algorithm>

namespace corbel {
namespace {

// Cosmetic: the tangents of the angles by which the normals at a face's edges lean outwards.
constexpr double sideRounding = 0.35;
constexpr double topRounding = 0.16;

constexpr std::size_t unlimited = SweepOptions().mostTriangles;

struct Detail {
    double tolerance = 0;
    bool flatSides = false;
    std::size_t layerStep = 1; ///< One layer in so many is swept, as high as all of them.
};

/// The bead's cross-section at one point, set in space.
struct Ring {
    std::size_t point = 0;
    Vec3 tip;
    Vec2 left;
    double height = 0;
    Section section{};
    float deviation = 0;
    double along = 0; ///< From the start of the run, mm.
    int layers = 1;   ///< That its height takes in.

    Vec3 at(Side side, int row) const
    {
        const double halfWidth = sideOf(section, side)[row];
        const Vec2 out = left * (side == Side::Left ? halfWidth : -halfWidth);
        return tip + atHeight(out, -height * row / (pointsPerSide - 1));
    }
};

/// What stays the same along a run of bead.
struct Look {
    Role role = Role::Outer;
    Faces seen = Faces::None;
    Faces open = Faces::Both;
    bool bulges = false;
    bool corner = false; ///< A rounded one, that is seen.

    bool operator==(const Look&) const = default;

    /// Whether the two are one tube, though their colours may differ.
    bool joins(Look other) const
    {
        other.corner = corner;
        return other == *this;
    }
};

/// Whether the point's deviation is in the plan's totals.
bool counts(const PathPoint& point)
{
    return point.faces != Faces::None && !point.corner;
}

/// Of the bead that leads to point `i`, open on both sides.
Look lookOf(const Plan& plan, std::size_t i)
{
    const PathPoint& to = plan.points()[i];
    return {to.role, to.faces, Faces::Both, plan.nozzle->traits.bulges,
            to.faces != Faces::None && to.corner && !counts(plan.points()[i - 1])};
}

/// A corner's deviation must not tint the plain face that leads up to it, which may be metres long.
/// Of two rings next to each other on such a face, at least one counts.
void keepCornersApart(std::vector<Ring>& rings, const Plan& plan, const Look& look)
{
    for (std::size_t k = 0; k < rings.size(); ++k) {
        if (look.seen == Faces::None || look.corner)
            rings[k].deviation = look.corner ? BeadMesh::corner : BeadMesh::unseen;
        else if (!counts(plan.points()[rings[k].point]))
            rings[k].deviation = rings[k > 0 ? k - 1 : 1].deviation;
    }
}

/// Makes a ring as high as `layers` layers, leaning as the design does.
void stretch(Ring& ring, const Plan& plan, int layers)
{
    const Faces faces = plan.points()[ring.point].faces;
    const Side side = shows(faces, Side::Left) ? Side::Left : Side::Right;
    const auto target = sideOf(plan.toolpath->targets[ring.point], side);
    const auto height = static_cast<float>(ring.height);
    const float lean = std::clamp(target.back() - target.front(), -height, height);
    const float shift = (side == Side::Left ? lean : -lean) * static_cast<float>(layers - 1);
    sideOf(ring.section, Side::Left).back() += shift;
    sideOf(ring.section, Side::Right).back() -= shift;
    ring.height = std::min(ring.height * layers, ring.tip.z);
    ring.layers = layers;
}

/// Raises a ring's top through `above` layers that are just like its own.
void stackUp(Ring& ring, const Plan& plan, int above)
{
    const double rise = double{plan.points()[ring.point].height} * above;
    ring.tip.z += rise;
    ring.height += rise;
    ring.layers += above;
}

/// A bead's sides lean a little, and a stack of such beads does not.
void makeUpright(Section& section)
{
    for (const Side side : bothSides)
        std::ranges::fill(sideOf(section, side), meanHalfWidth(sideOf(section, side)));
}

Ring ringAt(const Plan& plan, std::size_t i, Outlet outlet)
{
    const PathPoint& point = plan.points()[i];
    return {i,
            point.position,
            leftOf(directionOf(point.yaw)),
            point.height,
            plan.bead(i, outlet),
            static_cast<float>(plan.deviation(i, outlet).rms)};
}

/// How far `ring` lies from the straight sweep from `a` to `b`, in shape or in colour, mm. A
/// difference in deviation is multiplied by `colourWeight`.
double departure(const Ring& a, const Ring& b, double colourWeight, const Ring& ring)
{
    const double share = b.along > a.along ? (ring.along - a.along) / (b.along - a.along) : 0;
    double most = 0;
    for (const Side side : bothSides) {
        for (const int row : {0, 2, pointsPerSide - 1}) {
            const Vec3 off = ring.at(side, row) - mix(a.at(side, row), b.at(side, row), share);
            most = std::max(most, dot(off, off));
        }
    }
    return std::max(std::sqrt(most),
                    colourWeight * std::abs(ring.deviation - mix(a.deviation, b.deviation, share)));
}

/// An outlet that stops to turn on the spot stands over the outside of the corner, and fills it.
void fillCorner(std::vector<Ring>& rings, const Plan& plan)
{
    Ring ring = rings.back();
    const std::size_t next = ring.point + 1;
    if (next == plan.points().size() || plan.points()[next].position != ring.tip)
        return;
    const double sine = std::abs(cross(ring.left, leftOf(directionOf(plan.points()[next].yaw))));
    ring.tip = ring.tip - atHeight(leftOf(ring.left) * (sine * meanWidth(ring.section) / 2), 0);
    if (sine > 0.5)
        rings.push_back(ring);
}

/// Adds one run of bead to a mesh.
class Tube {
public:
    Tube(BeadMesh& mesh, const Look& look, bool flatSides)
        : m_mesh(mesh), m_look(look), m_flatSides(flatSides)
    {
    }

    void sweep(const std::vector<Ring>& rings, bool capStart, bool capEnd)
    {
        if (capStart)
            addCap(rings.front(), false);
        for (const Ring& ring : rings) {
            const std::uint32_t first = next();
            addRing(ring);
            if (&ring == &rings.front())
                continue;
            const std::uint32_t size = next() - first;
            for (const std::uint32_t edge : m_edges)
                addQuad(edge - size, edge, edge + 1, edge + 1 - size);
        }
        if (capEnd)
            addCap(rings.back(), true);
    }

private:
    static constexpr int bottomRow = pointsPerSide - 1;

    std::uint32_t next() const { return static_cast<std::uint32_t>(m_mesh.positions.size()); }

    int rowStep(Side side) const
    {
        return !m_flatSides && (m_look.bulges || shows(m_look.seen, side)) ? 1 : bottomRow;
    }

    void addVertex(const Ring& ring, Side side, int row, Vec3 normal, double phase)
    {
        m_mesh.positions.push_back(BeadMesh::narrowed(ring.at(side, row)));
        m_mesh.normals.push_back(BeadMesh::narrowed(normal));
        m_mesh.points.push_back(static_cast<std::uint32_t>(ring.point));
        m_mesh.deviations.push_back(ring.deviation);
        m_mesh.phases.push_back(static_cast<float>(phase));
        m_mesh.roles.push_back(m_look.role);
    }

    void addQuad(std::uint32_t a, std::uint32_t b, std::uint32_t c, std::uint32_t d)
    {
        m_mesh.triangles.push_back({a, b, c});
        m_mesh.triangles.push_back({a, c, d});
    }

    static double phaseOf(const Ring& ring, int row)
    {
        return ring.layers * (1 - 1.0 * row / bottomRow);
    }

    Vec3 sideNormal(const Ring& ring, Side side, int row) const
    {
        const int step = rowStep(side);
        const int above = std::max(row - step, 0);
        const int below = std::min(row + step, bottomRow);
        const auto widths = sideOf(ring.section, side);
        const double drop = std::max(ring.height * (below - above) / bottomRow, 1e-3);
        double rise = (widths[below] - widths[above]) / drop;
        if (step == 1)
            rise += sideRounding * ((row == 0) - (row == bottomRow));
        return normalized(atHeight(side == Side::Left ? ring.left : -ring.left, rise));
    }

    /// Goes over the top to the left, down, under and up again. Each face has its own vertices.
    void addRing(const Ring& ring)
    {
        // Coarse layers step in and out by more than real ones. Lit as the side, those ledges pass
        // unnoticed.
        const bool ledge = m_flatSides && m_look.open != Faces::Both;
        const Side openSide = m_look.open == Faces::Left ? Side::Left : Side::Right;
        m_edges.clear();
        const auto addFlat = [&](Side from, Side to, int row, double up) {
            m_edges.push_back(next());
            for (const Side side : {from, to}) {
                const double lean = side == Side::Left ? topRounding : -topRounding;
                addVertex(ring, side, row,
                          ledge ? sideNormal(ring, openSide, row)
                                : normalized(atHeight(ring.left * lean, up)),
                          ledge                ? 0.5
                          : side == Side::Left ? 0
                                               : 1);
            }
        };
        const auto addSide = [&](Side side) {
            if (!shows(m_look.open, side))
                return;
            for (int k = 0; k <= bottomRow; k += rowStep(side)) {
                const int row = side == Side::Left ? k : bottomRow - k;
                if (k < bottomRow)
                    m_edges.push_back(next());
                addVertex(ring, side, row, sideNormal(ring, side, row), phaseOf(ring, row));
            }
        };
        addFlat(Side::Right, Side::Left, 0, 1);
        addSide(Side::Left);
        addFlat(Side::Left, Side::Right, bottomRow, -1);
        addSide(Side::Right);
    }

    void addCap(const Ring& ring, bool atEnd)
    {
        const Vec3 normal = atHeight(leftOf(atEnd ? -ring.left : ring.left), 0);
        const std::uint32_t first = next();
        for (int row = 0; row <= bottomRow; row += rowStep(Side::Left))
            addVertex(ring, Side::Left, row, normal, phaseOf(ring, row));
        const std::uint32_t turn = next();
        for (int row = bottomRow; row >= 0; row -= rowStep(Side::Right))
            addVertex(ring, Side::Right, row, normal, phaseOf(ring, row));

        // Fans from opposite corners, so that no triangle lies along one side.
        const auto addFan = [&](std::uint32_t apex, std::uint32_t from, std::uint32_t to) {
            for (std::uint32_t i = from; i + 1 < to; ++i)
                m_mesh.triangles.push_back(atEnd ? Triangle{apex, i + 1, i}
                                                 : Triangle{apex, i, i + 1});
        };
        addFan(turn, first, turn);
        addFan(first, turn, next());
    }

    BeadMesh& m_mesh;
    Look m_look;
    bool m_flatSides;
    std::vector<std::uint32_t> m_edges; ///< The last ring's vertices that are joined to the next.
};

/// Sweeps the tiers that one level of detail keeps.
class Sweeper {
public:
    Sweeper(const Plan& plan, const SweepOptions& options, const Detail& detail, Task& task)
        : m_plan(plan), m_outlet(options.outlet), m_made(detail),
          m_tiers(tiersOf(plan, options.points, detail.flatSides ? options.mostStacked : 1,
                          detail.layerStep))
    {
        if (options.skipHidden)
            m_open = findOpenSides(*plan.toolpath, m_tiers, task);
    }

    /// Whether it has the tiers for that detail.
    bool suits(const Detail& detail) const
    {
        return detail.flatSides == m_made.flatSides && detail.layerStep == m_made.layerStep;
    }

    /// Nothing if it would have more than about `mostTriangles`.
    std::optional<BeadMesh> sweepWithin(std::size_t mostTriangles, const Detail& detail,
                                        Task& task) const
    {
        // A sample of the tiers tells, and need not be swept again.
        std::vector<std::optional<BeadMesh>> sample(m_tiers.size());
        const std::size_t stride = std::clamp<std::size_t>(m_tiers.size() / 8, 1, 25);
        std::size_t count = 0;
        for (std::size_t i = stride / 2; mostTriangles != unlimited && i < m_tiers.size();
             i += stride) {
            count += sample[i].emplace(sweepTier(m_tiers[i], detail)).triangles.size() * stride;
            if (count > mostTriangles)
                return {};
        }
        std::vector<BeadMesh> tiers(m_tiers.size());
        task.forEach(tiers.size(), [&](std::size_t i) {
            tiers[i] = sample[i] ? std::move(*sample[i]) : sweepTier(m_tiers[i], detail);
        });
        return joined(std::move(tiers));
    }

private:
    /// Of the bead that leads to point `i`; nothing if there is none to draw.
    std::optional<Look> lookTo(std::size_t i, PointRange layer) const
    {
        if (i < layer.first || i >= layer.last || !m_plan.toolpath->beadTo(i))
            return {};
        const Faces open = m_open.empty() ? Faces::Both : m_open[i - m_tiers.front().points.first];
        if (open == Faces::None)
            return {};
        Look look = lookOf(m_plan, i);
        // The groove between two round beads shows from above.
        look.open = look.bulges ? Faces::Both : open;
        return look;
    }

    /// Whether a run needs a cap where `neighbour` is the bead beyond its end.
    bool needsCap(const Look& look, const std::optional<Look>& neighbour) const
    {
        return !neighbour || (m_open.empty() && !look.joins(*neighbour));
    }

    std::vector<Ring> neededRings(const std::vector<Ring>& rings, const Detail& detail) const
    {
        // However coarse the shape, the colours must stay true, or a spot of red would smear along
        // a whole wall.
        const double colourSlack =
            m_plan.settings.process.tolerance / 4 * static_cast<double>(detail.layerStep);
        const double weight = std::max(1.0, detail.tolerance / colourSlack);
        return neededPoints(rings, detail.tolerance, [=](const Ring& a, const Ring& b) {
            return std::bind_front(departure, std::cref(a), std::cref(b), weight);
        });
    }

    void fitToTier(Ring& ring, const DrawnTier& tier, bool flattensBulge) const
    {
        if (flattensBulge)
            ring.section = rectangle(m_plan.points()[ring.point].width);
        if (m_made.flatSides && isInRun(tier))
            makeUpright(ring.section);
        if (tier.below > 0)
            stretch(ring, m_plan, tier.below + 1);
        if (tier.above > 0)
            stackUp(ring, m_plan, tier.above);
    }

    bool isInRun(const DrawnTier& tier) const
    {
        const std::size_t layer = m_plan.points()[tier.points.first].layer;
        return m_plan.toolpath->repeatsBelow(layer) || m_plan.toolpath->repeatsBelow(layer + 1);
    }

    BeadMesh sweepTier(const DrawnTier& tier, const Detail& detail) const
    {
        const PointRange layer = tier.points;
        BeadMesh mesh;
        mesh.stacked = tier.above > 0;
        std::vector<Ring> rings;
        for (std::size_t i = layer.first; i < layer.last;) {
            const std::optional<Look> look = lookTo(i, layer);
            if (!look) {
                ++i;
                continue;
            }
            const bool capStart = needsCap(*look, lookTo(i - 1, layer));
            rings = {ringAt(m_plan, i - 1, m_outlet)};
            for (; lookTo(i, layer) == look; ++i) {
                Ring ring = ringAt(m_plan, i, m_outlet);
                ring.along = rings.back().along + distance(rings.back().tip, ring.tip);
                rings.push_back(ring);
            }
            keepCornersApart(rings, m_plan, *look);
            if (detail.tolerance > 0)
                rings = neededRings(rings, detail);
            fillCorner(rings, m_plan);
            for (Ring& ring : rings)
                fitToTier(ring, tier, look->bulges && detail.flatSides);
            Tube(mesh, *look, detail.flatSides)
                .sweep(rings, capStart, needsCap(*look, lookTo(i, layer)));
        }
        return mesh;
    }

    const Plan& m_plan;
    Outlet m_outlet;
    Detail m_made; ///< What the tiers were chosen for.
    std::vector<DrawnTier> m_tiers;
    std::vector<Faces> m_open; ///< Empty if nothing is to be left out.
};

} // namespace

BeadMesh sweepBeads(const Plan& plan, const SweepOptions& options, Task& task)
{
    constexpr auto ladder = std::to_array<Detail>({{0},
                                                   {0.3},
                                                   {0.8},
                                                   {0.8, true},
                                                   {1.5, true},
                                                   {3, true},
                                                   {4, true, 2},
                                                   {5, true, 4},
                                                   {6, true, 6},
                                                   {8, true, 9},
                                                   {15, true, 14},
                                                   {30, true, 20}});
    std::optional<Sweeper> sweeper;
    for (std::size_t rung = 0;; ++rung) {
        task.throwIfCancelled();
        Detail detail = ladder.at(rung);
        if (options.flatSides && !detail.flatSides)
            continue;
        detail.tolerance = std::max(detail.tolerance, options.tolerance);
        if (!sweeper || !sweeper->suits(detail))
            sweeper.emplace(plan, options, detail, task);
        const std::size_t most = rung + 1 < ladder.size() ? options.mostTriangles : unlimited;
        if (std::optional<BeadMesh> mesh = sweeper->sweepWithin(most, detail, task))
            return std::move(*mesh);
    }
}

BeadMesh sweepPartOfBead(const Plan& plan, std::size_t point, double share)
{
    BeadMesh mesh;
    if (!plan.toolpath->beadTo(point))
        return mesh;
    const Look look = lookOf(plan, point);
    std::vector<Ring> rings{ringAt(plan, point - 1, Outlet::Shaped),
                            ringAt(plan, point, Outlet::Shaped)};
    keepCornersApart(rings, plan, look);
    const Ring& start = rings.front();
    Ring& end = rings.back();
    end.tip = mix(start.tip, end.tip, share);
    end.left = normalized(mix(start.left, end.left, share));
    end.height = mix(start.height, end.height, share);
    end.section = sectionBetween(start.section, end.section, share);
    Tube(mesh, look, false).sweep(rings, true, true);
    return mesh;
}

} // namespace corbel
