#include "core/path/beads/Grooves.h"

#include "core/path/beads/Seams.h"

namespace corbel {
namespace {

/// A seam that moves further than this from one layer to the next has jumped, mm.
constexpr double longestStep = 20;

Strand outlineOf(const Region& island)
{
    Strand outline{{}, true};
    outline.nodes.reserve(island.front().size());
    for (const Vec2 point : island.front())
        outline.nodes.push_back({point});
    return outline;
}

bool alignedSeamJumps(const Layers& layers, Vec2 centre)
{
    Polyline below;
    for (const Layer& layer : layers) {
        if (layer.repeats)
            continue;
        Polyline seams;
        bool jumped = false;
        for (const Region& island : layer.islands) {
            const Strand outline = outlineOf(island);
            const Vec2 seam = outline.nodeAt(alignedSeam(outline, centre)).at;
            if (below.size() == layer.islands.size()) {
                const Vec2 last = below[seams.size()];
                jumped = jumped || (distance(last, seam) > longestStep &&
                                    nearestSpot(outline, last).distance < longestStep / 2);
            }
            seams.push_back(seam);
        }
        if (jumped && !layer.upright) // An upright house has jumps at its sills.
            return true;
        below = std::move(seams);
    }
    return false;
}

/// The place within `reach` of `along` that lies deepest behind its neighbours if `sign` is 1, or
/// furthest before them if it is -1; and how far, mm.
std::pair<Vec2, double> extremeNear(const Ruler& ruler, double along, double reach, double sign)
{
    constexpr double span = 40; // mm, to each side
    constexpr double step = 2;
    std::pair best(ruler.nodeAt(along).at, -infinity);
    for (int i = 0; i * step <= 2 * reach; ++i) {
        const double at = along + (i % 2 == 0 ? i : -i - 1) * step / 2;
        const Vec2 before = ruler.nodeAt(at - span).at;
        const Vec2 here = ruler.nodeAt(at).at;
        const double depth =
            sign * cross(normalized(ruler.nodeAt(at + span).at - before), here - before);
        if (depth > best.second + 0.02)
            best = {here, depth};
    }
    return best;
}

/// Whether the part changes as it rises, and has flutes on the side of the seam.
bool isFluted(const Layers& layers, Vec2 centre)
{
    constexpr double leastFlute = 3; // mm
    const Layer& layer = layers[layers.size() / 2];
    return !layer.upright && std::ranges::any_of(layer.islands, [&](const Region& island) {
        const Strand outline = outlineOf(island);
        const Ruler ruler(outline);
        const double seam = ruler.lengthTo(alignedSeam(outline, centre));
        return extremeNear(ruler, seam, std::min(ruler.length() / 6, 500.0), 1).second > leastFlute;
    });
}

Vec2 grooveIn(const Region& island, const Polyline& below, const PathRules& rules)
{
    const Strand outline = outlineOf(island);
    const Ruler ruler(outline);
    const Box bounds = boundsOf(island);
    Nearest carried{alignedSeam(outline, rules.centre), rules.width};
    for (const Vec2 last : below) {
        const Vec2 inBounds{std::clamp(last.x, bounds.min.x, bounds.max.x),
                            std::clamp(last.y, bounds.min.y, bounds.max.y)};
        if (distance(last, inBounds) < carried.distance)
            carried =
                std::ranges::min({carried, nearestSpot(outline, last)}, {}, &Nearest::distance);
    }
    const double along = ruler.lengthTo(carried.spot);
    const double reach =
        carried.distance < rules.width ? longestStep : std::min(ruler.length() / 6, 500.0);
    constexpr double leastGroove = 1; // mm
    constexpr double leastCorner = 12;
    if (const auto [place, depth] = extremeNear(ruler, along, reach, 1); depth > leastGroove)
        return place;
    const auto [place, height] = extremeNear(ruler, along, reach, -1);
    return height > leastCorner ? place : ruler.nodeAt(along).at;
}

} // namespace

std::vector<Polyline> groovesOf(const Layers& layers, const PathRules& rules)
{
    // A wrist that has no hidden bead to turn back on must begin its loop on the part's +X side.
    const SlicingSettings& slicing = rules.slicing;
    const bool isTied = rules.yawLimit < 360 && slicing.walls == 1 &&
                        (slicing.infill == Infill::None || slicing.infill == Infill::Ties);
    if (slicing.seam != Seam::Aligned || slicing.spiral || isTied ||
        !(isFluted(layers, rules.centre) || alignedSeamJumps(layers, rules.centre)))
        return {};
    std::vector<Polyline> grooves;
    Polyline below;
    for (const Layer& layer : layers) {
        Polyline places;
        for (std::size_t i = 0; i < layer.islands.size(); ++i)
            places.push_back(layer.repeats ? below[i] : grooveIn(layer.islands[i], below, rules));
        grooves.push_back(below = places);
    }
    return grooves;
}

} // namespace corbel
