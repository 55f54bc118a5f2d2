#include "core/path/toolpath/Toolpath.h"

#include "core/foundation/base/Tr.h"

#include <numeric>

namespace corbel {

const char* roleKey(Role role)
{
    constexpr std::array keys{"outer", "inner", "infill", "link", "single"};
    return keys.at(static_cast<std::size_t>(role));
}

QString roleLabel(Role role)
{
    const std::array labels{Tr::tr("Outer wall"), Tr::tr("Inner wall"), Tr::tr("Infill"),
                            Tr::tr("Link"), Tr::tr("One-bead wall")};
    return labels.at(static_cast<std::size_t>(role));
}

std::size_t Toolpath::modelOf(std::size_t layer) const
{
    return layers[layer].empty() ? layer : points[points.modelOf(layers[layer].first)].layer;
}

std::vector<std::size_t> Toolpath::layersAround(std::size_t layer, int reach) const
{
    const LayerOrder::Place own = order.of(layer);
    std::vector<std::size_t> near;
    for (std::size_t other = 0; other < layers.size(); ++other) {
        const LayerOrder::Place place = order.of(other);
        if (place.zone == own.zone && std::abs(place.level - own.level) <= reach)
            near.push_back(other);
    }
    return near;
}

int Toolpath::piecesTo(std::size_t i) const
{
    if (!thinned || !laysTo(i))
        return 1;
    const bool seen = points[i - 1].faces != Faces::None || points[i].faces != Faces::None;
    const double pieces = stepTo(i) / (seen ? seenSpacing : hiddenSpacing);
    return pieces <= 1.5 ? 1 : static_cast<int>(std::lround(pieces));
}

double Toolpath::volumeTo(std::size_t i) const
{
    if (!laysTo(i))
        return 0;
    const double area = (points[i - 1].size().area() + points[i].size().area()) / 2;
    return 1e-6 * area * stepTo(i);
}

double Toolpath::volume() const
{
    std::vector<double> litres(layers.size());
    for (std::size_t layer = 0; layer < layers.size(); ++layer) {
        if (modelOf(layer) != layer) {
            litres[layer] = litres[modelOf(layer)];
            continue;
        }
        for (std::size_t i = layers[layer].first; i < layers[layer].last; ++i)
            litres[layer] += volumeTo(i);
    }
    return std::accumulate(litres.begin(), litres.end(), 0.0);
}

PointRange pathAround(const PathPoints& points, std::size_t i)
{
    const auto same = std::ranges::equal_range(points, points[i].path, {}, &PathPoint::path);
    return {static_cast<std::size_t>(same.begin() - points.begin()),
            static_cast<std::size_t>(same.end() - points.begin())};
}

QString describePlace(Vec3 place, int layer)
{
    return Tr::tr("layer %1 at X %2, Y %3")
        .arg(layer + 1)
        .arg(std::lround(place.x))
        .arg(std::lround(place.y));
}

} // namespace corbel
