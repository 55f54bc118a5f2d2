#include "core/path/slicing/Lintels.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/geometry/Bands.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/foundation/geometry/LineIndex.h"
#include "core/path/slicing/Gaps.h"

namespace corbel {
namespace {

/// A seat is cut so much larger, or a film of wall could be left beside it, mm.
constexpr double seatSlack = 0.2;

/// On the gap, even if that is bent.
Vec2 middleOf(const Gap& gap)
{
    const Box bounds = boundsOf(gap.area);
    Vec2 middle = bounds.centre().xy();
    if (holdsPoint(gap.area, middle))
        return middle;
    if (const auto face = LineIndex(gap.area).nearest(middle, length(bounds.size())))
        middle = face->point() + normalized(face->point() - middle) * (gap.width / 2);
    return holdsPoint(gap.area, middle) ? middle : gap.inside;
}

/// A gap, and the layers in which the wall closes over it.
struct Head {
    Gap gap;
    int first = 0; ///< Under an arch, the first that would overhang too far.
    int closing = 0;
};

void cutOut(const Region& outline, Layer& layer)
{
    const Region room = inset(outline, -seatSlack);
    std::vector<Region> islands;
    for (const Region& island : layer.islands)
        std::ranges::move(islandsOf(difference(island, room)), std::back_inserter(islands));
    layer.islands = std::move(islands);
    if (layer.traces.empty())
        return;
    constexpr double far = clippingRange;
    const LineIndex outside(
        difference({{{-far, -far}, {far, -far}, {far, far}, {-far, far}}}, room));
    for (const Trace& trace : std::exchange(layer.traces, {})) {
        for (Polyline& stretch : stretchesWithin(trace.points, trace.closed, outside)) {
            const bool closed = stretch.front() == stretch.back();
            stretch.resize(stretch.size() - (closed ? 1 : 0));
            layer.traces.push_back({std::move(stretch), closed});
        }
    }
}

class LintelSeater {
public:
    LintelSeater(const Layers& design, const Part& part, const LintelRules& rules)
        : m_design(design), m_part(part), m_rules(rules),
          m_height(design.front().top), m_seated{design}
    {
    }

    SeatedLayers seat(Task& task)
    {
        std::vector<std::vector<Head>> byLayer(m_design.size());
        task.forEach(m_design.size(), [&](std::size_t layer) {
            if (layer > 0 && !m_design[layer].repeats)
                byLayer[layer] = headsIn(static_cast<int>(layer));
        });
        for (const std::vector<Head>& heads : byLayer) {
            std::vector<Lintel> lintels;
            for (const Head& head : heads) {
                task.throwIfCancelled();
                lintels.push_back(lintelOver(head, heads));
            }
            fitDepths(lintels);
            std::ranges::move(lintels, std::back_inserter(m_seated.lintels));
        }
        cutSeats(task);
        std::ranges::stable_sort(m_seated.lintels, {}, &Lintel::layer);
        return std::move(m_seated);
    }

private:
    Region footprint(int layer) const { return footprintOf(m_design[layer], m_rules.beadWidth); }
    double narrowestPier() const { return 2.2 * m_rules.beadWidth; }

    std::vector<Head> headsIn(int layer) const
    {
        const Region upper = footprint(layer);
        std::vector<Head> heads;
        for (Gap& gap : gapsUnder(upper, footprint(layer - 1), m_rules.beadWidth)) {
            Head head{std::move(gap), layer, layer};
            while (head.first > 1 && widensBelow(head, upper))
                --head.first;
            if (head.gap.span() > m_rules.beadWidth) // A bead spans less by itself.
                heads.push_back(std::move(head));
        }
        return heads;
    }

    /// Takes the gap of the next layer down, if the sides of the opening overhang there by over 40
    /// degrees.
    bool widensBelow(Head& head, const Region& upper) const
    {
        constexpr double steepest = 0.84;
        if (m_design[head.first - 1].repeats)
            return false;
        for (Gap& gap : gapsUnder(upper, footprint(head.first - 2), m_rules.beadWidth)) {
            if (holdsPoint(gap.area, head.gap.inside) &&
                gap.span() - head.gap.span() > 2 * steepest * m_height) {
                gap.inside = head.gap.inside;
                head.gap = std::move(gap);
                return true;
            }
        }
        return false;
    }

    /// How far the lintel rests on the wall beyond a jamb. Two share a narrow pier between them.
    double bearingAt(const Gap::Jamb& jamb, const LineIndex& wall,
                     const std::vector<Head>& heads) const
    {
        const double enough = 2 * m_rules.bearing + narrowestPier();
        const auto end = wall.cast(jamb.middle() + jamb.inwards(), jamb.inwards(), enough);
        if (!end)
            return m_rules.bearing;
        const double pier = end->distance + 1;
        const Vec2 beyond = end->point() + jamb.inwards() * 5;
        if (std::ranges::any_of(
                heads, [&](const Head& other) { return holdsPoint(other.gap.area, beyond); }))
            return pier / 2;
        return pier < m_rules.bearing + narrowestPier() ? pier : m_rules.bearing;
    }

    /// A seat that ended within the leaf of a cross wall would push that leaf half over its cavity,
    /// where no rib fits under it. So it goes right through the leaf.
    double pastCrossWall(const Gap::Jamb& jamb, const LineIndex& wall, double bearing) const
    {
        const Vec2 aside = normalized(jamb.to - jamb.from) * m_rules.beadWidth;
        for (const Vec2 beside : {jamb.from - aside, jamb.to + aside}) {
            const auto face = wall.cast(beside, jamb.inwards(), bearing - 1);
            const double through = face ? face->distance + 1.5 * m_rules.beadWidth : 0;
            if (through > bearing && !wall.cast(jamb.middle() + jamb.inwards(), jamb.inwards(),
                                                through + narrowestPier()))
                bearing = through;
        }
        return bearing;
    }

    Lintel lintelOver(const Head& head, const std::vector<Head>& heads) const
    {
        const Gap& gap = head.gap;
        const Region wall = footprint(head.first - 1);
        const LineIndex faces(wall);
        const int layers = std::max<int>(std::lround(m_rules.depth / m_height), 0);
        Lintel lintel{head.first, std::max(head.first + layers, head.closing),
                      {},         {},
                      gap.inside, gap.span(),
                      gap.span(), gap.width,
                      infinity};
        for (const Gap::Jamb& jamb : gap.jambs) {
            const double bearing = pastCrossWall(jamb, faces, bearingAt(jamb, faces, heads));
            const Vec2 in = jamb.inwards() * bearing;
            const Vec2 out = -jamb.inwards();
            lintel.seats.push_back({jamb.from + out, jamb.to + out, jamb.to + in, jamb.from + in});
            lintel.length += bearing;
            lintel.bearing = std::min(lintel.bearing, bearing);
        }
        lintel.outline = withSlivers(united(gap.area, lintel.seats), footprint(head.closing));
        lintel.seats = intersection(lintel.outline, wall);
        lintel.middle = middleOf(gap);
        lintel.bent = gap.bent;
        lintel.arched = head.closing > head.first;
        lintel.bottom = m_design[head.first].bottom;
        lintel.designedHead =
            lintel.arched ? lintel.bottom : designedLevel(lintel.bottom, gap.area);
        findSill(lintel, gap);
        return lintel;
    }

    /// Within the wall, and with what would be left beside it too thin for a bead, as in a curve.
    Region withSlivers(const Region& outline, const Region& wall) const
    {
        const Region near = inset(outline, -m_rules.beadWidth);
        const Region rest =
            difference(intersection(wall, inset(outline, -4 * m_rules.beadWidth)), outline);
        const Region slivers =
            difference(rest, inset(thickPartsOf(rest, 0.8 * m_rules.beadWidth), -0.01));
        return united(intersection(outline, wall), intersection(slivers, near));
    }

    void findSill(Lintel& lintel, const Gap& gap) const
    {
        for (int layer = lintel.seatLayer - 1; layer > 0; --layer) {
            if (!m_design[layer].repeats && holdsPoint(footprint(layer - 1), lintel.middle)) {
                lintel.sill = m_design[layer].bottom;
                lintel.designedSill = designedLevel(lintel.sill, gap.area);
                return;
            }
        }
    }

    /// The height of the opening's corner that was snapped to a joint between two layers.
    double designedLevel(double joint, const Region& opening) const
    {
        const Box bounds = boundsOf(inset(opening, -m_rules.beadWidth));
        for (const Mesh* mesh : {&m_part.solids, &m_part.surfaces}) {
            for (const Vec3 vertex : mesh->vertices) {
                if (std::abs(vertex.z - joint) <= m_height / 2 + 1e-6 && vertex.x > bounds.min.x &&
                    vertex.x < bounds.max.x && vertex.y > bounds.min.y && vertex.y < bounds.max.y)
                    return vertex.z;
            }
        }
        return joint;
    }

    /// A lintel leaves a layer of wall on top of it, and something of the wall beside it.
    void fitDepths(std::vector<Lintel>& lintels) const
    {
        Region all;
        for (const Lintel& lintel : lintels)
            all = united(all, inset(lintel.outline, -1));
        for (Lintel& lintel : lintels) {
            for (const Region& island : islandsOf(footprint(lintel.seatLayer))) {
                if (holdsPoint(island, lintel.middle) && difference(island, all).empty())
                    lintel.layer = lintel.seatLayer;
            }
            int covered = lintel.seatLayer;
            for (int layer = covered; layer <= lintel.layer && layer < std::ssize(m_design);
                 ++layer) {
                const bool isOver = m_design[layer].repeats && layer > lintel.seatLayer
                                        ? covered == layer - 1
                                        : holdsPoint(footprint(layer), lintel.middle);
                covered = isOver ? layer : covered;
            }
            lintel.layer = covered;
            lintel.top = m_design[lintel.layer].bottom;
        }
    }

    void cutSeats(Task& task)
    {
        Layers& layers = m_seated.layers;
        std::vector<Region> cuts(layers.size());
        for (const Lintel& lintel : m_seated.lintels) {
            for (int layer = lintel.seatLayer; layer < lintel.layer; ++layer)
                std::ranges::copy(lintel.outline, std::back_inserter(cuts[layer]));
            std::ranges::copy(inset(lintel.outline, -1),
                              std::back_inserter(layers[lintel.layer].lintels));
            layers[lintel.seatLayer].repeats = layers[lintel.layer].repeats = false;
        }
        task.forEach(layers.size(), [&](std::size_t layer) {
            layers[layer].hasSeats = !cuts[layer].empty();
            if (layers[layer].hasSeats)
                cutOut(filled(cuts[layer], FillRule::NonZero), layers[layer]);
        });
    }

    const Layers& m_design;
    const Part& m_part;
    const LintelRules& m_rules;
    double m_height; ///< Of a layer.
    SeatedLayers m_seated;
};

} // namespace

SeatedLayers seatLintels(const Layers& layers, const Part& part, const LintelRules& rules,
                         Task& task)
{
    return LintelSeater(layers, part, rules).seat(task);
}

} // namespace corbel
