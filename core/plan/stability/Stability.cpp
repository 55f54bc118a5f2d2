#include "core/plan/stability/Stability.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/plan/stability/Loading.h"
#include "core/plan/stability/Toppling.h"

namespace corbel {
namespace {

Stability::State worstOf(std::span<const Stability::State> islands)
{
    Stability::State worst{{}, islands.empty() ? 0 : islands.front().island};
    for (const Stability::State& island : islands) {
        if (island.margins.least() < worst.margins.least())
            worst.island = island.island;
        worst.margins.lower(island.margins);
        worst.sag = std::max(worst.sag, island.sag);
        worst.jointTime = std::max(worst.jointTime, island.jointTime);
    }
    return worst;
}

} // namespace

const char* failureKey(Failure failure)
{
    constexpr std::array keys{"plastic_collapse", "buckling", "toppling", "eccentric_overload"};
    return keys.at(static_cast<std::size_t>(failure));
}

QString failureLabel(Failure failure)
{
    const std::array labels{Tr::tr("Plastic collapse"), Tr::tr("Buckling"), Tr::tr("Toppling"),
                            Tr::tr("Leaning weight")};
    return labels.at(static_cast<std::size_t>(failure));
}

std::optional<Failure> Stability::failure() const
{
    if (!firstFlagged)
        return {};
    return layers[firstFailing.value_or(*firstFlagged)].margins.nearest();
}

std::optional<double> Stability::sag() const
{
    if (firstFailing)
        return {};
    return std::ranges::max(layers, {}, &State::sag).sag;
}

double Stability::longestJoint() const
{
    return std::ranges::max(layers, {}, &State::jointTime).jointTime;
}

double Stability::marginAt(std::size_t point) const
{
    return islands.empty() ? infinity : islands[structure->islandAt(point)].margins.least();
}

Stability assessStability(std::shared_ptr<const Structure> structure, const Timings& timing,
                          const Settings& settings, Task& task)
{
    Stability found;
    found.structure = std::move(structure);
    const Structure& built = *found.structure;
    const std::vector<IslandStart> starts = islandStartsOf(built, timing, settings.material);
    const std::vector<double> toppling = topplingMargins(built);
    found.islands.resize(built.islands.size());
    task.forEach(built.layers.size(), [&](std::size_t layer) {
        const Loading loading(built, settings.material, starts, layer);
        for (std::size_t i = built.layers[layer].first; i < built.layers[layer].last; ++i) {
            Stability::State& state = found.islands[i];
            state = {loading.marginsOf(i), i, loading.sinkingOf(i)};
            state.margins.lower(Failure::Toppling, {toppling[i], i});
            if (const std::optional<Joint>& joint = built.islands[i].joint) {
                const auto [under, over] = joint->times(timing);
                state.jointTime = over - under;
            }
        }
    });
    for (std::size_t i = 0; i < built.islands.size(); ++i) {
        if (const std::optional<std::size_t> stem = built.islands[i].stem)
            found.islands[i].sag += found.islands[*stem].sag;
    }

    for (const auto [first, last] : built.layers) {
        const int layer = static_cast<int>(found.layers.size());
        found.layers.push_back(worstOf(std::span(found.islands).subspan(first, last - first)));
        const double margin = found.layers.back().margins.least();
        if (margin < 1 && !found.firstFailing)
            found.firstFailing = layer;
        if (margin < settings.stability.safetyFactor && !found.firstFlagged)
            found.firstFlagged = layer;
        if (margin < found.leastMargin())
            found.weakestLayer = layer;
    }
    return found;
}

} // namespace corbel
