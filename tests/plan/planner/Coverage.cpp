#include "tests/plan/planner/Coverage.h"

#include "core/foundation/geometry/Clipping.h"
#include "core/foundation/geometry/LineIndex.h"

namespace corbel::test {
namespace {

constexpr double sampleStep = 4; // mm

/// The beads of one layer, as round-ended strokes.
class Mortar {
public:
    Mortar(const Plan& plan, std::size_t layer) : m_plan(plan), m_index(segmentsOf(plan, layer)) {}

    bool isWithin(Vec2 point, double reach) const
    {
        constexpr double widestHalf = 40;
        return m_index.anyNear(point, reach + widestHalf, [&](const LineIndex::Segment& segment) {
            const double share = nearestShare(segment.from, segment.to, point);
            const double width = mix<double>(m_plan.points()[segment.start].width,
                                             m_plan.points()[segment.start + 1].width, share);
            return distance(mix(segment.from, segment.to, share), point) <= width / 2 + reach;
        });
    }

private:
    static std::vector<LineIndex::Segment> segmentsOf(const Plan& plan, std::size_t layer)
    {
        std::vector<LineIndex::Segment> segments;
        const auto [first, last] = plan.toolpath->layers[layer];
        for (std::size_t i = first + 1; i < last; ++i) {
            if (plan.toolpath->laysTo(i)) {
                segments.push_back({plan.points()[i - 1].position.xy(),
                                    plan.points()[i].position.xy(), 0,
                                    static_cast<std::uint32_t>(i - 1)});
            }
        }
        return segments;
    }

    const Plan& m_plan;
    LineIndex m_index;
};

/// Gives `visit` places along a line, and the length that each stands for.
void walk(Vec2 from, Vec2 to, const auto& visit)
{
    const int count = static_cast<int>(distance(from, to) / sampleStep) + 1;
    for (int k = 0; k < count; ++k)
        visit(mix(from, to, (k + 0.5) / count), distance(from, to) / count);
}

double longestBare(const Region& island, const Mortar& mortar)
{
    double longest = 0;
    for (const Polygon& face : island) {
        double bare = 0;
        for (std::size_t i = 0; i < face.size(); ++i) {
            walk(face[i], face[(i + 1) % face.size()], [&](Vec2 place, double length) {
                bare = mortar.isWithin(place, 15) ? 0 : bare + length;
                longest = std::max(longest, bare);
            });
        }
    }
    return longest;
}

void addAir(Coverage& coverage, const Plan& plan, std::size_t layer)
{
    const Mortar below(plan, layer - 1);
    Region solid;
    for (const Region& island : (*plan.layers)[layer - 1].islands)
        solid.insert(solid.end(), island.begin(), island.end());
    const LineIndex design(solid);

    double stretch = 0;
    bool overSolid = true;
    const auto land = [&](double width) {
        coverage.onAir += stretch > width ? stretch : 0;
        coverage.overSolid = std::max(coverage.overSolid, overSolid ? stretch : 0);
        stretch = 0;
        overSolid = true;
    };
    const auto [first, last] = plan.toolpath->layers[layer];
    for (std::size_t i = first + 1; i < last; ++i) {
        const PathPoint to = plan.points()[i];
        const Vec2 from = plan.points()[i - 1].position.xy();
        if (!plan.toolpath->laysTo(i)) {
            land(to.width);
            continue;
        }
        const Vec2 aside = leftOf(directionOf(to.yaw)) * (to.width / 2);
        walk(from, to.position.xy(), [&](Vec2 place, double length) {
            if (below.isWithin(place, 1) ||
                (below.isWithin(place + aside, 1) && below.isWithin(place - aside, 1))) {
                land(to.width);
                return;
            }
            stretch += length;
            overSolid = overSolid && design.contains(place);
        });
    }
    land(plan.points()[last - 1].width);
}

} // namespace

Coverage coverageOf(const Plan& plan)
{
    Coverage coverage;
    for (std::size_t number = 0; number < plan.layers->size(); ++number) {
        const Layer& layer = (*plan.layers)[number];
        const auto [first, last] = plan.toolpath->layers[number];
        coverage.runs += plan.points()[last - 1].path - plan.points()[first].path + 1;
        const Mortar mortar(plan, number);
        for (const Region& island : layer.islands) {
            ++coverage.islands;
            coverage.litres += areaOf(island) * (layer.top - layer.bottom) / 1e6;
            coverage.bare = std::max(coverage.bare, longestBare(island, mortar));
        }
        if (number > 0)
            addAir(coverage, plan, number);
    }
    return coverage;
}

} // namespace corbel::test
