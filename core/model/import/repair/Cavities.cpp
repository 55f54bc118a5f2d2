#include "core/model/import/repair/Cavities.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/geometry/Interior.h"
#include "core/model/import/repair/Edges.h"

#include <numeric>
#include <optional>

namespace corbel {
namespace {

constexpr std::size_t nowhere = ~std::size_t{0};

bool encloses(const Box& outer, const Box& inner)
{
    const Vec3 below = inner.min - outer.min;
    const Vec3 above = outer.max - inner.max;
    return std::min({below.x, below.y, below.z, above.x, above.y, above.z}) > 0;
}

/// For each shell the smallest that holds it. `order` lists them from the largest down.
std::vector<std::size_t> parentsOf(const std::vector<Mesh>& shells,
                                   const std::vector<std::size_t>& order, Task& task)
{
    constexpr std::size_t probesInShell = 32;
    std::vector<Box> bounds;
    for (const std::size_t i : order)
        bounds.push_back(boundsOf(shells[i]));

    std::vector<std::size_t> parents(shells.size(), nowhere);
    for (std::size_t outer = 0; outer < order.size(); ++outer) {
        task.throwIfCancelled();
        std::optional<Interior> interior;
        for (std::size_t inner = outer + 1; inner < order.size(); ++inner) {
            if (!encloses(bounds[outer], bounds[inner]))
                continue;
            if (!interior)
                interior.emplace(shells[order[outer]]);
            const std::vector<Vec3>& vertices = shells[order[inner]].vertices;
            bool inside = true;
            for (std::size_t i = 0; i < vertices.size(); i += 1 + vertices.size() / probesInShell)
                inside = inside && interior->contains(vertices[i]);
            if (inside)
                parents[order[inner]] = order[outer];
        }
    }
    return parents;
}

} // namespace

std::vector<Mesh> solidsOf(std::vector<Mesh> shells, Task& task)
{
    std::vector<double> volumes(shells.size());
    std::ranges::transform(shells, volumes.begin(), volumeOf);
    const auto inverted = [&](std::size_t i) { return volumes[i] < 0; };
    std::vector<std::size_t> order(shells.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return -std::abs(volumes[i]); });

    const bool mixed =
        std::ranges::any_of(order, inverted) && !std::ranges::all_of(order, inverted);
    const std::vector<std::size_t> parents =
        mixed ? parentsOf(shells, order, task) : std::vector(shells.size(), nowhere);

    // A cavity is emptied into its parent, so what stands in a cavity is a solid again.
    for (const std::size_t i : order) {
        const std::size_t parent = parents[i];
        const bool isCavity =
            parent != nowhere && !shells[parent].empty() && inverted(i) != inverted(parent);
        if (inverted(i) != isCavity)
            turnInsideOut(shells[i]);
        if (isCavity)
            shells[parent].append(std::exchange(shells[i], {}));
    }
    std::erase_if(shells, [](const Mesh& shell) { return shell.empty(); });
    return shells;
}

} // namespace corbel
