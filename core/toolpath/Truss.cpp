#include "core/toolpath/Truss.h"

#include "core/geometry/CentreLines.h"
#include "core/geometry/Clipping.h"
#include "core/toolpath/Seams.h"

namespace corbel {
namespace {

/// The cavity's middle line, as a strand whose width is the cavity's.
Strand spineOf(const CentreLine& line)
{
    Strand spine{{}, line.closed};
    Polyline points;
    for (const AxisPoint& point : line.points) {
        spine.nodes.push_back({point.at, 0, static_cast<float>(2 * point.radius)});
        points.push_back(point.at);
    }
    // Any direction will do that is the same in each layer.
    const Vec2 chord = points.back() - points.front();
    if (line.closed ? areaOf(points) < 0 : dot(chord, directionOf(37)) < 0)
        std::ranges::reverse(spine.nodes);
    return spine;
}

class Zigzag {
public:
    /// `track` is where the bead's centre lies when it touches a face.
    Zigzag(const CentreLine& line, const LineIndex& track, const PathRules& rules)
        : m_spine(spineOf(line)), m_ruler(m_spine), m_track(track),
          m_rules(rules), m_strand{{}, line.closed}
    {
    }

    Strand lay();

private:
    Vec2 directionAt(double along) const
    {
        const double half = m_rules.width;
        return normalized(m_ruler.nodeAt(along + half).at - m_ruler.nodeAt(along - half).at);
    }

    /// Side 1 is the left face, -1 the right, and 0 the middle.
    Vec2 pointAt(double along, double side) const;
    void goTo(double along, double side, int splits = 3);

    Strand m_spine;
    Ruler m_ruler;
    const LineIndex& m_track;
    const PathRules& m_rules;
    Strand m_strand;
    double m_along = 0;
    double m_side = 0;
};

Vec2 Zigzag::pointAt(double along, double side) const
{
    const Node middle = m_ruler.nodeAt(along);
    const Vec2 across = leftOf(directionAt(along)) * (side < 0 ? -1 : 1);
    const double sure = std::max((middle.width - m_rules.width) / 2, 0.0);
    const auto face = m_track.cast(middle.at, across, 1.5 * sure);
    return middle.at + across * (std::abs(side) * (face ? face->distance - 0.1 : sure));
}

/// Goes straight, unless that cuts through a face that curves.
void Zigzag::goTo(double along, double side, int splits)
{
    const Vec2 point = pointAt(along, side);
    if (splits > 0 && !m_strand.nodes.empty()) {
        const Vec2 from = m_strand.nodes.back().at;
        constexpr double graze = 2; // mm
        const double reach = distance(from, point) - 2 * graze;
        const Vec2 direction = normalized(point - from);
        if (side != m_side && m_track.cast(from + direction * graze, direction, reach)) {
            goTo((m_along + along) / 2, (m_side + side) / 2, splits - 1);
            goTo(along, side, splits - 1);
            return;
        }
    }
    m_strand.nodes.push_back({point, 0, static_cast<float>(m_rules.width), Role::Infill});
    m_along = along;
    m_side = side;
}

Strand Zigzag::lay()
{
    const double flat = m_rules.width;
    const double stride = std::max(m_rules.slicing.trussPitch / 2, 2 * flat);
    const auto touch = [&](double origin, int turn) {
        for (const double end : {-flat / 2, flat / 2})
            goTo(origin + turn * stride + end, turn % 2 == 0 ? 1 : -1);
    };

    if (m_spine.closed) {
        // What does not divide evenly is made up on the far side.
        const double origin = m_ruler.lengthTo(alignedSeam(m_spine, m_rules.centre));
        const int pairs = std::max(1, static_cast<int>(m_ruler.length() / (2 * stride)));
        for (int turn = -pairs; turn < pairs; ++turn)
            touch(origin, turn);
        goTo(origin + m_ruler.length() - pairs * stride - flat / 2, pairs % 2 == 0 ? 1 : -1);
        return m_strand;
    }

    const double nearest = m_ruler.lengthTo(nearestSpot(m_spine, m_rules.centre).spot);
    const double origin =
        nearest + dot(m_rules.centre - m_ruler.nodeAt(nearest).at, directionAt(nearest));
    const auto first = static_cast<int>(std::ceil((flat - origin) / stride));
    const auto last = static_cast<int>(std::floor((m_ruler.length() - flat - origin) / stride));

    // The ends lie on the legs that would come next, so that a shorter wall stands on a longer.
    const auto sideAt = [&](double along) {
        const double phase = std::abs(std::remainder((along - origin) / stride, 2));
        return std::clamp((1 - 2 * phase) * stride / (stride - flat), -1.0, 1.0);
    };
    goTo(0, sideAt(0));
    for (int turn = first; turn <= last; ++turn)
        touch(origin, turn);
    goTo(m_ruler.length(), sideAt(m_ruler.length()));
    return m_strand;
}

} // namespace

std::vector<Strand> layTruss(const Region& cavity, const PathRules& rules)
{
    constexpr double tolerance = 0.5; // mm
    const CentreLines::Rules lineRules{rules.leastWidth / 2, rules.width / 2, rules.width / 2 + 1};
    std::vector<Strand> strands;
    for (const Region& piece : islandsOf(simplified(cavity, tolerance))) {
        const LineIndex track(inset(piece, rules.width / 2));
        for (const CentreLine& line : centreLinesOf(piece, {}, lineRules).lines) {
            if (line.length >= 2 * rules.width)
                strands.push_back(Zigzag(line, track, rules).lay());
        }
    }
    return strands;
}

} // namespace corbel
