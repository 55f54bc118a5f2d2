#include "core/plan/building/Ties.h"

#include "core/foundation/geometry/Clipping.h"
#include "core/foundation/geometry/LineIndex.h"

namespace corbel {
namespace {

using Ties = std::vector<std::array<Vec2, 2>>;

/// Goes along the cavity's edge, and sets a tie straight across wherever no other is near.
void addTiesIn(const Region& cavity, const PathRules& rules, Ties& ties)
{
    constexpr double widestCavity = 600; // mm
    constexpr double step = 25;
    constexpr double leastCosine = 0.9;
    const LineIndex faces(cavity);
    const double bedded = 0.75 * rules.slicing.walls * rules.width;
    const auto first = std::ssize(ties);
    const auto isNear = [&](Vec2 middle) {
        return std::any_of(ties.begin() + first, ties.end(), [&](const auto& tie) {
            return distance(mix(tie[0], tie[1], 0.5), middle) < rules.slicing.tieSpacing - step;
        });
    };
    for (const Polygon& edge : cavity) {
        double along = 0;
        for (std::size_t i = 0; i < edge.size(); ++i) {
            const Vec2 side = edge[(i + 1) % edge.size()] - edge[i];
            const Vec2 way = normalized(side);
            for (along += i == 0 ? step : 0; along < length(side); along += step) {
                const Vec2 from = edge[i] + way * along;
                const auto across = faces.cast(from, leftOf(way), widestCavity);
                // A tie beside a rib would add nothing.
                if (!across || std::abs(dot(across->direction(), way)) < leastCosine ||
                    faces.nearest(mix(from, across->point(), 0.5), 0.45 * across->distance) ||
                    isNear(mix(from, across->point(), 0.5)))
                    continue;
                ties.push_back(
                    {from - leftOf(way) * bedded, across->point() + leftOf(way) * bedded});
            }
            along -= length(side);
        }
    }
}

} // namespace

Fittings fittingsOf(const std::vector<Hollows>& hollows, const PathRules& rules)
{
    Fittings fittings{.tiesAll = !rules.uses(Infill::None)};
    const SlicingSettings& slicing = rules.slicing;
    for (std::size_t k = 0; k < hollows.size(); ++k) {
        const Hollows& some = hollows[k];
        const double litres = static_cast<double>(some.layers) * slicing.layerHeight / 1e6;
        fittings.grout += areaOf(some.cells) * litres;
        fittings.insulation += areaOf(some.tied) * litres;
        for (std::size_t layer = some.firstLayer; layer < some.firstLayer + some.layers; ++layer) {
            if (layer == 0 || layer % slicing.tieLayers != 0)
                continue;
            // A tie needs a leaf under it and over it.
            const Region cavities =
                layer > some.firstLayer ? some.tied : intersection(some.tied, hollows[k - 1].tied);
            Ties ties;
            for (const Region& cavity : islandsOf(cavities)) {
                if (length(boundsOf(cavity).size()) > slicing.tieSpacing)
                    addTiesIn(cavity, rules, ties);
            }
            if (!ties.empty())
                fittings.tieCourses.push_back({static_cast<int>(layer), std::move(ties)});
        }
    }
    return fittings;
}

} // namespace corbel
