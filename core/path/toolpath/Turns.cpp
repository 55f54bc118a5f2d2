#include "core/path/toolpath/Turns.h"

#include <algorithm>
#include <cmath>

namespace corbel {

namespace {

LayerOrder orderOf(const std::vector<Toolpath>& zones, int lift)
{
    constexpr int finished = 1 << 29;
    std::vector<int> heights(zones.size());
    std::vector<int> lastLaid(zones.size(), -1);
    LayerOrder order;
    for (;;) {
        const auto lowest = std::ranges::min_element(heights);
        if (*lowest == finished)
            return order;
        const auto zone = static_cast<int>(lowest - heights.begin());
        int level = std::exchange(*lowest, finished);
        const int top = zones[zone].points.back().layer + 1;
        for (const int end = std::min(std::ranges::min(heights) + lift, top); level < end;
             ++level) {
            order.places.push_back({zone, level, lastLaid[zone]});
            lastLaid[zone] = static_cast<int>(order.places.size()) - 1;
        }
        *lowest = level < top ? level : finished;
    }
}

} // namespace

Toolpath brokenBefore(const std::vector<int>& layers, const Toolpath& whole)
{
    Toolpath broken{{},         {}, {}, whole.warnings, whole.repeats, whole.thinned, whole.hollows,
                    whole.order};
    std::vector<PathPoint>& points = broken.points.edit();
    points.reserve(whole.points.size() + layers.size());
    broken.targets.edit().reserve(whole.points.size() + layers.size());
    int breaks = 0;
    const auto keep = [&](std::size_t i) -> PathPoint& {
        broken.targets.append(whole.targets[i]);
        points.push_back(whole.points[i]);
        points.back().path += breaks;
        return points.back();
    };
    for (std::size_t layer = 0; layer < whole.layers.size(); ++layer) {
        auto [first, last] = whole.layers[layer];
        const bool paused = std::ranges::binary_search(layers, static_cast<int>(layer));
        if (paused && whole.laysTo(first)) {
            const bool spirals = whole.points[first].role != Role::Link && whole.beadTo(first);
            if (spirals) // The turn below ends where this one starts.
                keep(first).layer = whole.points[first - 1].layer;
            while (first + 1 < last && whole.points[first].role == Role::Link &&
                   whole.laysTo(first + 1))
                ++first;
            ++breaks;
        }
        for (std::size_t i = first; i < last; ++i)
            keep(i);
    }
    broken.layers = layerRanges(broken.points, whole.layers.size());
    return broken;
}

Toolpath takenInTurns(const std::vector<Toolpath>& zones, int lift, bool endlessYaw)
{
    Toolpath all;
    all.order = orderOf(zones, lift);
    const std::vector<LayerOrder::Place>& places = all.order.places;
    std::vector<std::vector<int>> breaks(zones.size());
    for (std::size_t layer = 0; layer < places.size(); ++layer) {
        if (all.order.takesUpZone(layer))
            breaks[places[layer].zone].push_back(places[layer].level);
    }
    std::vector<Toolpath> broken;
    for (std::size_t zone = 0; zone < zones.size(); ++zone) {
        broken.push_back(brokenBefore(breaks[zone], zones[zone]));
        all.thinned = all.thinned || zones[zone].thinned;
    }

    std::vector<PathPoint>& points = all.points.edit();
    double turned = 0; // The whole turns that spare an endless axis a long way back.
    for (int layer = 0; layer < std::ssize(places); ++layer) {
        const Toolpath& zone = broken[places[layer].zone];
        const bool goesOn = places[layer].under == layer - 1;
        const auto [first, last] = zone.layers[places[layer].level];
        all.repeats.push_back(goesOn && zone.repeatsBelow(places[layer].level));
        for (std::size_t i = first; i < last; ++i) {
            PathPoint point = zone.points[i];
            point.layer = layer;
            if (!points.empty()) {
                const PathPoint& before = points.back();
                if (endlessYaw && places[before.layer].zone != places[layer].zone)
                    turned = 360 * std::round((before.yaw - point.yaw) / 360);
                point.path = before.path + (zone.laysTo(i) ? 0 : 1);
            }
            point.yaw += turned;
            points.push_back(point);
            all.targets.append(zone.targets[i]);
        }
    }
    all.layers = layerRanges(all.points, places.size());
    return all;
}

} // namespace corbel
