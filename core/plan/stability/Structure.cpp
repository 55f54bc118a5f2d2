#include "core/plan/stability/Structure.h"

#include "core/foundation/base/Task.h"
#include "core/plan/stability/Panels.h"
#include "core/plan/stability/Repeats.h"
#include "core/plan/stability/SimplifiedLayer.h"

namespace corbel {
namespace {

/// Counted within their layer, as are the islands below them.
struct LayerIslands {
    std::vector<Island> islands;
    std::vector<Structure::Run> runs;
};

LayerIslands islandsOf(const SimplifiedLayer& simplified, std::size_t firstPoint,
                       const BeadContact& beads)
{
    LayerIslands found{std::vector<Island>(simplified.islandCount()), {}};
    for (const SimplifiedLayer::Run& run : simplified.runs()) {
        const BeadStroke& first = simplified.strokes()[run.first];
        found.runs.push_back({found.runs.empty() ? firstPoint : first.pointAt(0), run.island});
        if (Island& island = found.islands[run.island]; island.firstPoint == 0) {
            island.firstPoint = first.pointAt(0) + 1;
            island.outline = ConvexOutline(first.from);
            island.contactWidth =
                beads.contactWidth(simplified.strokes()[(run.first + run.last) / 2].pointAt(0.5));
        }
    }
    for (const BeadStroke& stroke : simplified.strokes()) {
        Island& island = found.islands[simplified.islandOf(stroke)];
        const double area = stroke.length * stroke.width;
        island.lastPoint = stroke.pointAt(1);
        island.length += stroke.length;
        island.area += area;
        island.volume += stroke.volume;
        island.centre = island.centre + stroke.middle() * area;
        if (!stroke.infill)
            island.outline.add(stroke.to);
    }
    for (Island& island : found.islands)
        island.centre = island.centre * (1 / island.area);
    for (const SimplifiedLayer::Run& run : simplified.runs())
        found.islands[run.island].outline.add(simplified.strokes()[run.first].from);
    for (const BeadStroke& stroke : simplified.strokes()) {
        Island& island = found.islands[simplified.islandOf(stroke)];
        const double area = stroke.length * stroke.width;
        const Vec2 chord = stroke.to - stroke.from;
        island.inertia.add(stroke.middle() - island.centre, area);
        island.inertia.add(chord, area / 12);
        island.inertia.add(leftOf(chord) * (stroke.width / stroke.length), area / 12);
    }
    return found;
}

/// The bead of `other` that lies over or under the middle of a stroke.
std::optional<LineIndex::Hit> overlapOf(const BeadStroke& stroke, const SimplifiedLayer& other)
{
    const auto hit = other.index().nearest(stroke.middle(), (stroke.width + other.widest()) / 2);
    constexpr double leastOverlap = 0.05;
    const bool overlaps =
        hit && hit->distance < (1 - leastOverlap) * (stroke.width + other.strokeOf(*hit).width) / 2;
    return overlaps ? hit : std::nullopt;
}

void restOn(const SimplifiedLayer& lower, const SimplifiedLayer& upper,
            std::vector<Island>& islands)
{
    std::vector<double> leads(islands.size(), -infinity);
    const auto rest = [&](const BeadStroke& under, double underShare, const BeadStroke& over,
                          double overShare) {
        const std::size_t number = upper.islandOf(over);
        Island& island = islands[number];
        if (std::ranges::find(island.below, lower.islandOf(under)) == island.below.end())
            island.below.push_back(lower.islandOf(under));
        const double lead = over.laidAt(overShare) - under.laidAt(underShare);
        if (!under.link && !over.link && lead > leads[number]) {
            leads[number] = lead;
            island.joint = {under.placeAt(underShare), over.placeAt(overShare)};
        }
    };
    for (const BeadStroke* over : upper.probes()) {
        if (const auto hit = overlapOf(*over, lower))
            rest(lower.strokeOf(*hit), hit->share, *over, 0.5);
    }
    for (const BeadStroke* under : lower.probes()) {
        if (const auto hit = overlapOf(*under, upper))
            rest(*under, 0.5, upper.strokeOf(*hit), hit->share);
    }
}

/// False unless each island only goes on from one below, of about its size and no further aside
/// than `shift`.
bool inheritPanels(const std::vector<Island>& lower, std::vector<Island>& upper, double shift)
{
    const auto goesOn = [&](const Island& island) {
        return island.below.size() == 1 &&
               std::abs(island.area / lower[island.below[0]].area - 1) < 0.02 &&
               distance(island.centre, lower[island.below[0]].centre) < shift;
    };
    if (lower.size() != upper.size() || !std::ranges::all_of(upper, goesOn))
        return false;
    for (Island& island : upper) {
        island.slender = lower[island.below[0]].slender;
        island.leaning = lower[island.below[0]].leaning;
        island.hollow = lower[island.below[0]].hollow;
    }
    return true;
}

/// Adds the next layer, from what was measured of it or of the `original` that it copies.
void append(const LayerIslands& measured, std::size_t original, const Toolpath& toolpath,
            Structure& structure)
{
    const std::size_t layer = structure.layers.size();
    const auto shiftOf = [&](std::size_t down) {
        return original == layer
                   ? 0
                   : toolpath.layers[layer - down].first - toolpath.layers[original - down].first;
    };
    const std::size_t first = structure.islands.size();
    const LayerOrder::Place place = toolpath.order.of(layer);
    for (Island island : measured.islands) {
        island.layer = static_cast<int>(layer);
        island.firstPoint += shiftOf(0);
        island.lastPoint += shiftOf(0);
        if (island.joint) {
            island.joint->lower += static_cast<double>(shiftOf(1));
            island.joint->upper += static_cast<double>(shiftOf(0));
        }
        for (std::size_t& below : island.below) {
            below += structure.layers[place.under].first;
            const Island& under = structure.islands[below];
            if (under.grounded &&
                (!island.stem || under.area > structure.islands[*island.stem].area))
                island.stem = below;
        }
        island.grounded = first == 0 || place.level == 0 || island.stem;
        structure.islands.push_back(std::move(island));
    }
    for (const Structure::Run& run : measured.runs)
        structure.runs.push_back({run.firstPoint + shiftOf(0), first + run.island});
    structure.layers.push_back({first, structure.islands.size()});
}

/// The layers that are their own originals, in runs of neighbours.
std::vector<PointRange> bandsOf(const std::vector<std::size_t>& originals, const LayerOrder& order)
{
    constexpr std::size_t highestBand = 10;
    std::vector<PointRange> bands;
    for (std::size_t layer = 0; layer < originals.size(); ++layer) {
        if (originals[layer] != layer)
            continue;
        if (layer % highestBand == 0 || bands.back().last != layer ||
            order.of(layer).zone != order.of(layer - 1).zone)
            bands.push_back({layer});
        bands.back().last = layer + 1;
    }
    return bands;
}

} // namespace

void ConvexOutline::add(Vec2 point)
{
    constexpr int half = directions / 2;
    constexpr double a = 0.41421356; // tan 22.5 degrees
    constexpr std::array<Vec2, half> ways{
        {{1, 0}, {1, a}, {1, 1}, {a, 1}, {0, 1}, {-a, 1}, {-1, 1}, {-1, a}}};
    for (int k = 0; k < half; ++k) {
        if (dot(point - points[k], ways[k]) > 0)
            points[k] = point;
        if (dot(point - points[k + half], ways[k]) < 0)
            points[k + half] = point;
    }
}

double ConvexOutline::reach(Vec2 origin, Vec2 direction) const
{
    double most = -infinity;
    for (const Vec2 point : points)
        most = std::max(most, dot(point, direction));
    return most - dot(origin, direction);
}

std::pair<double, double> Joint::times(const Timings& timing) const
{
    const auto timeAt = [&](double place) {
        const auto next = static_cast<std::size_t>(std::max(std::ceil(place), 1.0));
        return mix(timing[next].time, timing[next - 1].time, static_cast<double>(next) - place);
    };
    return {timeAt(lower), timeAt(upper)};
}

double Structure::height() const
{
    double top = 0;
    for (std::size_t layer = 0; layer < layers.size(); ++layer)
        top = std::max(top, topOf(layer));
    return top;
}

std::size_t Structure::islandAt(std::size_t point) const
{
    const auto next = std::ranges::upper_bound(runs, point, {}, &Run::firstPoint);
    return (next == runs.begin() ? *next : *std::prev(next)).island;
}

Structure measureStructure(const Toolpath& toolpath, const BeadContact& beads, Task& task)
{
    // A large part's walls are surveyed once in each band of layers, where its islands change, and
    // where its layers begin to repeat. A small one's also in every fifth layer, and wherever it
    // leans or spirals.
    const bool large = toolpath.thinned || toolpath.points.size() > 50'000;
    const std::vector<std::size_t> originals = originalsOf(toolpath);
    const std::vector<PointRange> bands = bandsOf(originals, toolpath.order);
    std::vector<LayerIslands> layers(originals.size());
    task.forEach(bands.size(), [&](std::size_t number) {
        const auto [first, last] = bands[number];
        std::optional<SimplifiedLayer> lower;
        if (const int under = toolpath.order.of(first).under; under >= 0)
            lower.emplace(toolpath, under);
        for (std::size_t layer = first; layer < last; ++layer) {
            task.throwIfCancelled();
            SimplifiedLayer simplified(toolpath, layer);
            layers[layer] = islandsOf(simplified, toolpath.layers[layer].first, beads);
            std::vector<Island>& islands = layers[layer].islands;
            task.throwIfCancelled();
            if (lower)
                restOn(*lower, simplified, islands);
            const bool beginsRepeats =
                !toolpath.repeatsBelow(layer) && toolpath.repeatsBelow(layer + 1);
            const bool isDue = !large && (beads.spiral || (layer - first) % 5 == 0);
            if (layer == first || isDue || beginsRepeats ||
                !inheritPanels(layers[layer - 1].islands, islands, large ? infinity : 0.5))
                surveyPanels(toolpath, simplified, beads, islands, task);
            lower = std::move(simplified);
        }
    });

    Structure structure{beads.layerHeight, {}, {}, {}, {}, toolpath.order};
    std::size_t islandCount = 0;
    for (const std::size_t original : originals)
        islandCount += layers[original].islands.size();
    structure.islands.reserve(islandCount);
    for (const std::size_t original : originals) {
        task.throwIfCancelled();
        append(layers[original], original, toolpath, structure);
    }
    return structure;
}

} // namespace corbel
