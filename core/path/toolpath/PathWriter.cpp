#include "core/path/toolpath/PathWriter.h"

#include "core/path/toolpath/Winding.h"

namespace corbel {
namespace {

/// Controllers take the short way to a new heading, so no step may come near half a turn.
constexpr double mostTurn = 60;
constexpr double mostTurnInOneStep = 90;

} // namespace

std::optional<Vec3> PathWriter::position() const
{
    if (m_toolpath.points.empty())
        return {};
    return m_toolpath.points.back().position;
}

std::span<const PathPoint> PathWriter::topLayer() const
{
    const std::vector<PathPoint>& points = m_toolpath.points.stored();
    if (points.empty())
        return {};
    return std::ranges::equal_range(points, points.back().layer, {}, &PathPoint::layer);
}

bool PathWriter::repeatTop(int layers, int times)
{
    const std::vector<PathPoint>& points = m_toolpath.points.stored();
    const auto startOf = [&](int layer) {
        return std::ranges::lower_bound(points, layer, {}, &PathPoint::layer);
    };
    const int next = points.back().layer + 1;
    const std::span model(startOf(next - layers), points.end());
    const std::span before(startOf(next - 2 * layers), model.size());
    if (startOf(next - layers) - startOf(next - 2 * layers) != std::ssize(model))
        return false;

    const Climb climb{std::ssize(model), layers, model[0].path - before[0].path,
                      layers * m_rules.slicing.layerHeight,
                      360 * std::rint((model[0].yaw - before[0].yaw) / 360)};
    const auto climbsTo = [&](PathPoint a, const PathPoint& b) {
        a.climb(climb, 1);
        return distance(a.position, b.position) < 1e-6 && std::abs(a.yaw - b.yaw) < 1e-6 &&
               std::abs(a.height - b.height) < 1e-4 &&
               std::tie(a.width, a.layer, a.path, a.role, a.faces, a.corner) ==
                   std::tie(b.width, b.layer, b.path, b.role, b.faces, b.corner);
    };
    const bool winds = climb.yaw != 0 && m_rules.yawLimit < infinity;
    if (winds || !std::ranges::equal(before, model, climbsTo))
        return false;

    const auto unwinds = [](const PathPoint& a, const PathPoint& b) {
        return a.position == b.position && a.path != b.path;
    };
    for (std::size_t i = 1; i < model.size(); ++i)
        m_unwindings += unwinds(model[i - 1], model[i]) ? times : 0;
    m_path += climb.paths * times;
    m_toolpath.points.repeat(model.size(), times, climb);
    return true;
}

Winding PathWriter::wind(const std::vector<Node>& nodes, Approach approach) const
{
    // A travel has time to bring a limited axis back to the middle of its range.
    const bool centred = approach == Approach::Travel && m_rules.yawLimit < infinity;
    if (centred || m_toolpath.points.empty())
        return windAlong(nodes, {}, m_rules.yawLimit);
    return windAlong(nodes, m_toolpath.points.back().yaw, m_rules.yawLimit);
}

void PathWriter::lay(const std::vector<Node>& nodes, Approach approach, int layer,
                     const Levels& levels)
{
    write(nodes, wind(nodes, approach), approach, layer, levels);
}

void PathWriter::layLoop(std::vector<Node> nodes, Approach approach, int layer,
                         const Levels& levels, bool alternates)
{
    if (alternates && m_rules.reversible && m_rules.yawLimit < infinity && layer % 2 == 1)
        turnRound(nodes);
    Winding winding = wind(nodes, approach);
    if (m_rules.reversible && !winding.stops.empty()) {
        std::vector<Node> backwards = nodes;
        turnRound(backwards);
        if (Winding other = wind(backwards, approach); other.stops.size() < winding.stops.size()) {
            nodes = std::move(backwards);
            winding = std::move(other);
        }
    }
    write(nodes, winding, approach, layer, levels);
}

bool PathWriter::turnTowards(const PathPoint& point, int leastSteps)
{
    const PathPoint from = m_toolpath.points.back();
    const double turn = m_rules.turns ? std::abs(point.yaw - from.yaw) : 0;
    const int steps = std::max(leastSteps, static_cast<int>(turn / mostTurn - 0.05) + 1);
    if (distance(from.position, point.position) < steps * 0.6 * shortestSegment)
        return false;
    for (int i = 1; i < steps; ++i) {
        const double share = 1.0 * i / steps;
        m_toolpath.points.append(
            {mix(from.position, point.position, share), mix(from.yaw, point.yaw, share),
             static_cast<float>(m_rules.width), static_cast<float>(m_rules.slicing.layerHeight),
             point.layer, m_path, Role::Link});
    }
    return true;
}

void PathWriter::write(const std::vector<Node>& nodes, const Winding& winding, Approach approach,
                       int layer, const Levels& levels)
{
    PathPoints& points = m_toolpath.points;
    const auto pointAt = [&](std::size_t i) {
        const Node& node = nodes[i];
        const Level level = levels(i);
        return PathPoint{atHeight(node.at, level.z),
                         winding.yaws[i],
                         node.width,
                         static_cast<float>(level.height),
                         layer,
                         m_path,
                         node.role,
                         node.faces,
                         node.corner};
    };
    const auto countUnwindingAt = [&](Vec3 place) {
        if (m_unwindings++ == 0)
            m_firstUnwinding = place;
    };
    const auto unwindAt = [&](PathPoint point, double yaw) {
        countUnwindingAt(point.position);
        point.yaw = yaw;
        point.layer = layer;
        point.path = ++m_path;
        points.append(point);
    };

    const PathPoint first = pointAt(0);
    if (approach == Approach::Carry) {
        const double yaw = first.yaw - turnBetween(points.back().yaw, first.yaw);
        if (std::abs(yaw - points.back().yaw) > 180)
            unwindAt(points.back(), std::clamp(yaw, -m_rules.yawLimit, m_rules.yawLimit));
    } else if (approach == Approach::Travel) {
        ++m_path;
    } else {
        // Only a climb that is nearly upright needs no point of its own.
        const Vec3 step = first.position - points.back().position;
        m_path += turnTowards(first, length(step.xy()) < step.z ? 1 : 2) ? 0 : 1;
    }

    auto stop = winding.stops.begin();
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        PathPoint point = pointAt(i);
        const auto spinsHere = [i](const auto& spin) { return spin.first < i && i < spin.second; };
        if (std::ranges::any_of(winding.spins, spinsHere))
            point.role = Role::Link;
        // A step that is too short to be divided is better taken whole than with a stop.
        const double turn = i > 0 && m_rules.turns ? std::abs(point.yaw - points.back().yaw) : 0;
        if (turn > mostTurn && !turnTowards(point, 1) && turn > mostTurnInOneStep) {
            countUnwindingAt(point.position);
            point.path = ++m_path;
        }
        points.append(point);
        if (stop != winding.stops.end() && stop->first == i)
            unwindAt(point, stop++->second);
    }
}

} // namespace corbel
