#include "core/path/beads/Belt.h"

#include "core/path/beads/Spacer.h"

namespace corbel {
namespace {

struct Wheel {
    Vec2 centre;
    double radius = 0; ///< Above zero in a turn to the left.
};

Wheel wheelOf(Vec2 before, const Pulley& pulley, Vec2 after)
{
    const Vec2 in = normalized(pulley.corner - before);
    const Vec2 out = normalized(after - pulley.corner);
    if (dot(in, out) > std::cos(radians(5)))
        return {pulley.corner};
    const double room = std::min(distance(before, pulley.corner), distance(pulley.corner, after));
    const double cosine = std::sqrt(std::max((1 + dot(in, out)) / 2, 1e-6)); // Of half the turn.
    const double radius =
        std::min(pulley.radius,
                 pulley.touches ? room / 4 : 0.45 * room * cosine / std::sqrt(1 - cosine * cosine));
    return {pulley.corner + normalized(out - in) * (pulley.touches ? radius : radius / cosine),
            std::copysign(radius, cross(in, out))};
}

double headingOfTangent(const Wheel& from, const Wheel& to)
{
    const Vec2 way = to.centre - from.centre;
    const double sine = (to.radius - from.radius) / std::max(length(way), 1e-9);
    return degrees(std::atan2(way.y, way.x) - std::asin(std::clamp(sine, -1.0, 1.0)));
}

void addWrap(Spacer& spacer, const Wheel& wheel, double yawIn, double yawOut, Node node)
{
    constexpr double widestStep = 30; // degrees
    double turn = turnBetween(yawIn, yawOut);
    if (turn * wheel.radius < 0 && std::abs(turn) > 90)
        turn += std::copysign(360, wheel.radius);
    const int steps =
        turn * wheel.radius > 0 ? static_cast<int>(std::abs(turn) / widestStep) + 1 : 0;
    for (int i = 0; i <= steps; ++i) {
        node.yaw = yawIn + (steps > 0 ? turn * i / steps : turn / 2);
        node.at = wheel.centre - leftOf(directionOf(node.yaw)) * wheel.radius;
        spacer.add(node, i == 0 ? yawIn : node.yaw - turn / (2 * steps));
    }
}

} // namespace

Strand beltRound(const std::vector<Pulley>& pulleys, bool closed, Node model)
{
    const std::size_t count = pulleys.size();
    if (count < (closed ? 3 : 2))
        return {};
    std::vector<Wheel> wheels;
    for (std::size_t i = 0; i < count; ++i) {
        const bool isEnd = !closed && (i == 0 || i + 1 == count);
        wheels.push_back(isEnd ? Wheel{pulleys[i].corner}
                               : wheelOf(pulleys[(i + count - 1) % count].corner, pulleys[i],
                                         pulleys[(i + 1) % count].corner));
    }

    Spacer spacer(6 * count);
    double yawIn = closed ? headingOfTangent(wheels.back(), wheels.front())
                          : headingOfTangent(wheels[0], wheels[1]);
    for (std::size_t i = 0; i < (closed ? count : count - 1); ++i) {
        const double yawOut = headingOfTangent(wheels[i], wheels[(i + 1) % count]);
        addWrap(spacer, wheels[i], yawIn, yawOut, model);
        yawIn = yawOut;
    }
    model.at = closed ? spacer.first().at : pulleys.back().corner;
    model.yaw = yawIn;
    return {spacer.finish(model, yawIn, closed), closed};
}

} // namespace corbel
