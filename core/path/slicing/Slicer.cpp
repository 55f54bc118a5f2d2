#include "core/path/slicing/Slicer.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/path/slicing/Contours.h"

namespace corbel {
namespace {

constexpr double outlineTolerance = 0.04; // mm; under half a step of the plates
constexpr double widestSlit = 0.1;        // mm; what that may open between two bodies
constexpr std::size_t mostOutlinePoints = 20'000'000;

int countLayers(const Part& part, double layerHeight)
{
    const Box& box = part.bounds;
    if (std::max({-box.min.x, -box.min.y, box.max.x, box.max.y}) > clippingRange / 2) {
        throw InputError(Tr::tr("%1 is %2 m by %3 m, and reaches further than the limit of %4 m "
                                "from the bed's corner. Check its units and scale.")
                             .arg(part.name, displayNumber(box.size().x / 1000),
                                  displayNumber(box.size().y / 1000),
                                  displayNumber(clippingRange / 2000)));
    }
    const double layers = std::floor(box.max.z / layerHeight + 0.5 - 1e-6);
    if (layers < 1) {
        throw InputError(
            Tr::tr("%1 is %2 mm high, too low for a layer of %3 mm. Check its units, "
                   "scale and up axis.")
                .arg(part.name, displayNumber(box.max.z, 2), displayNumber(layerHeight, 1)));
    }
    if (layers > mostLayers) {
        throw InputError(Tr::tr("%1 would take %2 layers, and the limit is %3. Check its units and "
                                "scale, or use higher layers.")
                             .arg(part.name, displayNumber(layers), displayNumber(mostLayers)));
    }
    return static_cast<int>(layers);
}

bool isUpright(const IndexedPart& part, double bottom, double top, double slack)
{
    return part.solids.isUpright(bottom, top, slack) && part.surfaces.isUpright(bottom, top, slack);
}

/// Whether they run through the same points, from whichever they start.
bool isSameOutline(const Polygon& a, const Polygon& b)
{
    const auto meet = [](Vec2 p, Vec2 q) { return dot(p - q, p - q) < 1e-6; };
    if (a.size() != b.size())
        return false;
    const auto start = std::ranges::find_if(b, [&](Vec2 point) { return meet(point, a.front()); });
    return start != b.end() && std::equal(start, b.end(), a.begin(), meet) &&
           std::equal(b.begin(), start, a.begin() + (b.end() - start), meet);
}

bool hasSameShape(const Layer& a, const Layer& b)
{
    const auto isSameIsland = [](const Region& one, const Region& other) {
        return std::ranges::is_permutation(one, other, isSameOutline);
    };
    return a.traces == b.traces && std::ranges::equal(a.islands, b.islands, isSameIsland);
}

void cutLayer(const IndexedPart& part, Layer& layer)
{
    const double z = (layer.bottom + layer.top) / 2;
    layer.islands =
        islandsOfBodies(simplified(cutSolids(part.solids, z), outlineTolerance), widestSlit);
    // From the lower left, which keeps the order of equal islands the same in every layer.
    std::vector<std::pair<double, Region>> placed;
    for (Region& island : layer.islands)
        placed.emplace_back(dot(boundsOf(island).min.xy(), {1, std::numbers::phi}),
                            std::move(island));
    std::ranges::stable_sort(placed, {}, &std::pair<double, Region>::first);
    for (std::size_t i = 0; i < placed.size(); ++i)
        layer.islands[i] = std::move(placed[i].second);
    layer.traces = cutSurfaces(part.surfaces, z);
    for (Trace& trace : layer.traces)
        trace.points = simplified(trace.points, outlineTolerance, trace.closed);
}

std::size_t pointsIn(const Layer& layer)
{
    std::size_t count = 0;
    for (const Region& island : layer.islands) {
        for (const Polygon& polygon : island)
            count += polygon.size();
    }
    for (const Trace& trace : layer.traces)
        count += trace.points.size();
    return count;
}

} // namespace

IndexedPart::IndexedPart(const Part& part, double layerHeight)
    : part(part), layerHeight(layerHeight), layerCount(countLayers(part, layerHeight)),
      solids(part.solids, layerHeight), surfaces(part.surfaces, layerHeight)
{
}

Layers sliceLayers(const IndexedPart& part, Task& task)
{
    Layers layers(part.layerCount);
    std::atomic<std::size_t> points = 0;
    const auto count = [&](const Layer& layer) {
        if ((points += pointsIn(layer)) > mostOutlinePoints) {
            throw InputError(Tr::tr("The outlines of %1 have more than the limit of %2 points. "
                                    "Check its units and scale, or print it in pieces.")
                                 .arg(part.part.name, displayNumber(mostOutlinePoints)));
        }
    };
    task.forEach(layers.size(), [&](std::size_t i) {
        constexpr double noLean = 1e-6; // mm in a layer. It adds up over all that are not cut.
        Layer& layer = layers[i];
        layer.bottom = static_cast<double>(i) * part.layerHeight;
        layer.top = static_cast<double>(i + 1) * part.layerHeight;
        layer.repeats =
            i > 0 && isUpright(part, layer.bottom - part.layerHeight, layer.top, noLean);
        if (!layer.repeats) {
            cutLayer(part, layer);
            count(layer);
        }
    });
    for (std::size_t i = 1; i < layers.size(); ++i) {
        Layer& layer = layers[i];
        if (layer.repeats) {
            layer.traces = layers[i - 1].traces;
            count(layers[i - 1]);
        }
        layer.repeats = layer.repeats || hasSameShape(layers[i - 1], layer);
        if (layer.repeats)
            layer.islands = layers[i - 1].islands;
    }
    task.forEach(layers.size(), [&](std::size_t i) {
        constexpr double slack = 1e-3; // mm
        Layer& layer = layers[i];
        const bool mayBe = layer.repeats || (i + 1 < layers.size() && layers[i + 1].repeats);
        layer.upright = mayBe && isUpright(part, layer.bottom, layer.top, slack);
    });
    return layers;
}

} // namespace corbel
