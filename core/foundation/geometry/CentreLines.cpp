#include "core/foundation/geometry/CentreLines.h"

#include "core/foundation/geometry/Chains.h"
#include "core/foundation/geometry/LineIndex.h"

#include <map>
#include <ranges>
#include <utility>

namespace corbel {
namespace {

using Points = std::vector<AxisPoint>;

/// The medial axis, from which edges are taken away.
class Graph {
public:
    explicit Graph(const MedialAxis& axis) : m_axis(axis), m_edgesAt(axis.points.size())
    {
        for (std::uint32_t i = 0; i < axis.edges.size(); ++i) {
            m_edgesAt[axis.edges[i].from].push_back(i);
            m_edgesAt[axis.edges[i].to].push_back(i);
        }
    }

    const std::vector<std::uint32_t>& edgesAt(std::uint32_t point) const
    {
        return m_edgesAt[point];
    }

    /// Returns the edge's other end.
    std::uint32_t remove(std::uint32_t edge, std::uint32_t point)
    {
        const MedialAxis::Edge& ends = m_axis.edges[edge];
        std::erase(m_edgesAt[ends.from], edge);
        std::erase(m_edgesAt[ends.to], edge);
        return ends.from == point ? ends.to : ends.from;
    }

private:
    const MedialAxis& m_axis;
    std::vector<std::vector<std::uint32_t>> m_edgesAt;
};

/// Eats the spokes that run into corners, from their tips, then takes out what is thin or covered.
/// Edges that join two walls at a bend or fork stay, central or not.
void prune(Graph& graph, const MedialAxis& axis, const LineIndex& cover, double leastRadius)
{
    const auto isThin = [&](std::uint32_t i) { return axis.points[i].radius < leastRadius; };
    const auto isCovered = [&](std::uint32_t i) { return cover.contains(axis.points[i].at); };
    for (std::uint32_t start = 0; start < axis.points.size(); ++start) {
        for (std::uint32_t tip = start; graph.edgesAt(tip).size() == 1;) {
            const std::uint32_t edge = graph.edgesAt(tip).front();
            if (!isThin(tip) && (axis.edges[edge].central || isCovered(tip)))
                break;
            tip = graph.remove(edge, tip);
        }
    }
    for (std::uint32_t i = 0; i < axis.points.size(); ++i) {
        if (graph.edgesAt(i).empty() || (!isThin(i) && !isCovered(i)))
            continue;
        while (!graph.edgesAt(i).empty())
            graph.remove(graph.edgesAt(i).back(), i);
    }
}

/// Its ends are numbered 2 x branch and 2 x branch + 1.
using Branch = AxisBranch;

std::vector<Branch> branchesOf(Graph& graph, const MedialAxis& axis)
{
    std::vector<char> passes(axis.points.size());
    for (std::uint32_t i = 0; i < passes.size(); ++i)
        passes[i] = graph.edgesAt(i).size() == 2;

    std::vector<Branch> branches;
    for (const bool circles : {false, true}) {
        for (std::uint32_t start = 0; start < passes.size(); ++start) {
            while ((circles || !passes[start]) && !graph.edgesAt(start).empty()) {
                Branch& branch =
                    branches.emplace_back(Branch{{axis.points[start]}, {start, start}});
                std::uint32_t& end = branch.ends[1];
                do {
                    end = graph.remove(graph.edgesAt(end).back(), end);
                    branch.points.push_back(axis.points[end]);
                } while (passes[end] && end != start);
            }
        }
    }
    return branches;
}

/// Pointing out of the line's last point, judged over about its radius.
Vec2 directionAtEnd(const auto& points)
{
    const AxisPoint& end = points.back();
    auto from = std::prev(points.end());
    while (from != points.begin() && distance(from->at, end.at) < end.radius)
        --from;
    return normalized(end.at - from->at);
}

constexpr int freeEnd = -1;
constexpr int buttEnd = -2; ///< At a fork through which two other branches run.

/// For each end of a branch, the end that carries it on, or one of the two above.
std::vector<int> pairEnds(const std::vector<Branch>& branches)
{
    std::map<std::uint32_t, std::vector<std::pair<int, Vec2>>> forks;
    for (int i = 0; std::cmp_less(i, branches.size()); ++i) {
        const Branch& branch = branches[i];
        forks[branch.ends[0]].emplace_back(2 * i,
                                           directionAtEnd(std::views::reverse(branch.points)));
        forks[branch.ends[1]].emplace_back(2 * i + 1, directionAtEnd(branch.points));
    }
    // The axis runs a little way into a sharp corner, but the wall goes round it.
    const auto isSpur = [&](int end) {
        const Branch& branch = branches[end / 2];
        const AxisPoint& fork = end % 2 == 0 ? branch.points.front() : branch.points.back();
        return forks.at(branch.ends[1 - end % 2]).size() == 1 &&
               lengthsAlong(branch.points).back() < 1.5 * fork.radius;
    };
    std::vector<int> partners(2 * branches.size(), freeEnd);
    for (const auto& [point, ends] : forks) {
        if (ends.size() < 2)
            continue;
        std::tuple straightest(infinity, 0, 0);
        for (const auto& [a, outOfA] : ends) {
            partners[a] = buttEnd;
            for (const auto& [b, outOfB] : ends) {
                const double bend = dot(outOfA, outOfB) + (isSpur(a) || isSpur(b) ? 2 : 0);
                if (a < b)
                    straightest = std::min(straightest, std::tuple(bend, a, b));
            }
        }
        const auto [cosine, a, b] = straightest;
        partners[a] = b;
        partners[b] = a;
    }
    return partners;
}

void trimEnd(Points& points, double by)
{
    while (points.size() >= 2) {
        const AxisPoint end = points.back();
        points.pop_back();
        const double step = distance(end.at, points.back().at);
        if (step > by) {
            points.push_back(between(end, points.back(), by / step));
            return;
        }
        by -= step;
    }
}

/// The axis stops a radius short of an end face. The line goes on for as far as the region stays
/// about wide enough.
void extendEnd(Points& points, Vec2 direction, const LineIndex& outline,
               const CentreLines::Rules& rules)
{
    const AxisPoint end = points.back();
    const auto face = outline.cast(end.at, direction, 1.6 * end.radius);
    for (double way = face ? face->distance - rules.endGap : 0; way > 1; way *= 0.8) {
        AxisPoint point{end.at + direction * way, end.radius};
        for (const Vec2 across : {leftOf(direction), -leftOf(direction)}) {
            if (const auto side = outline.cast(point.at, across, point.radius))
                point.radius = side->distance;
        }
        if (point.radius > 0.9 * rules.leastRadius) {
            point.radius = std::max(point.radius, std::min(end.radius, 1.08 * rules.leastRadius));
            points.push_back(point);
            return;
        }
    }
}

std::vector<CentreLine> joinBranches(std::vector<Branch> branches, const LineIndex& outline,
                                     const LineIndex& cover, const CentreLines::Rules& rules)
{
    const std::vector<int> partners = pairEnds(branches);
    std::vector<CentreLine> lines;
    for (const Chain& chain : chainsOf(partners)) {
        Points points;
        for (const int end : chain.entries) {
            Points& piece = branches[end / 2].points;
            if (end % 2 == 1)
                std::ranges::reverse(piece);
            points.insert(points.end(), piece.begin(), piece.end());
        }
        std::array<std::optional<AxisPoint>, 2> forks;
        std::array<bool, 2> attached{};
        for (const int end : {chain.lastEnd(), chain.firstEnd()}) {
            if (points.size() < 2)
                break;
            if (partners[end] == buttEnd) {
                forks[end == chain.lastEnd() ? 1 : 0] = points.back();
                trimEnd(points, points.back().radius);
            } else if (partners[end] == freeEnd && cover.nearest(points.back().at, rules.spacing)) {
                attached[end == chain.lastEnd() ? 1 : 0] = true;
            } else if (partners[end] == freeEnd) {
                extendEnd(points, directionAtEnd(points), outline, rules);
            }
            std::ranges::reverse(points);
        }
        lines.push_back(resampled(points, chain.closed, rules.spacing));
        lines.back().forks = forks;
        lines.back().attached = attached;
    }
    std::erase_if(lines, [](const CentreLine& line) { return line.points.empty(); });
    return lines;
}

/// Through the deepest point, along the nearest face.
CentreLine strokeAcross(AxisPoint deepest, const LineIndex& outline,
                        const CentreLines::Rules& rules)
{
    const auto face = outline.nearest(deepest.at, deepest.radius + 1);
    const Vec2 along = face ? face->direction() : Vec2{1, 0};
    Points points{deepest};
    for (const Vec2 direction : {along, -along}) {
        extendEnd(points, direction, outline, rules);
        std::ranges::reverse(points);
    }
    return resampled(points, false, rules.spacing);
}

} // namespace

AxisPoint between(const AxisPoint& a, const AxisPoint& b, double share)
{
    return {mix(a.at, b.at, share), mix(a.radius, b.radius, share)};
}

CentreLine resampled(const Points& points, bool closed, double spacing)
{
    const std::vector<double> along = lengthsAlong(points);
    CentreLine line{{}, closed, along.back()};
    if (line.length <= 0)
        return line;

    const int pieces = std::max(closed ? 4 : 1, static_cast<int>(std::ceil(line.length / spacing)));
    std::size_t next = 1;
    for (int i = 0; i < pieces; ++i) {
        const double at = line.length * i / pieces;
        while (along[next] <= at)
            ++next;
        const double share = (at - along[next - 1]) / (along[next] - along[next - 1]);
        line.points.push_back(between(points[next - 1], points[next], share));
    }
    if (!closed)
        line.points.push_back(points.back());
    return line;
}

std::vector<AxisBranch> branchesOf(const MedialAxis& axis, double leastRadius)
{
    Graph graph(axis);
    prune(graph, axis, LineIndex(Region()), leastRadius);
    return branchesOf(graph, axis);
}

CentreLines centreLinesOf(const Region& region, const Region& covered,
                          const CentreLines::Rules& rules)
{
    const MedialAxis axis = medialAxisOf(region, rules.spacing / 2);
    CentreLines result;
    for (const MedialAxis::Edge& edge : axis.edges) {
        const AxisPoint middle = between(axis.points[edge.from], axis.points[edge.to], 0.5);
        if (edge.central && middle.radius < rules.leastRadius) {
            result.thinLength += distance(axis.points[edge.from].at, axis.points[edge.to].at);
            result.thinPlaces.push_back(middle.at);
        }
    }

    Graph graph(axis);
    const LineIndex cover(covered);
    prune(graph, axis, cover, rules.leastRadius);
    const LineIndex outline(region);
    result.lines = joinBranches(branchesOf(graph, axis), outline, cover, rules);

    if (result.lines.empty() && covered.empty() && !axis.points.empty()) {
        const AxisPoint deepest = std::ranges::max(axis.points, {}, &AxisPoint::radius);
        CentreLine stroke = strokeAcross(deepest, outline, rules);
        if (deepest.radius >= rules.leastRadius && !stroke.points.empty())
            result.lines.push_back(std::move(stroke));
    }
    return result;
}

} // namespace corbel
