#include "core/model/placement/WallNetwork.h"

#include "core/foundation/geometry/Clipping.h"
#include "core/foundation/geometry/LineIndex.h"

#include <map>

namespace corbel {
namespace {

constexpr double draughtsmansSlip = 25; // mm. Ends that are nearer to each other are meant to meet.

Polygon stripAlong(Vec2 from, Vec2 to, double thickness)
{
    const Vec2 side = leftOf(normalized(to - from)) * (thickness / 2);
    return {from - side, to - side, to + side, from + side};
}

class WallNetwork {
public:
    WallNetwork(std::vector<WallLine> lines, std::size_t kinds)
        : m_lines(std::move(lines)), m_areas(kinds)
    {
        for (WallLine& line : m_lines) {
            line.from = jointAt(line.from);
            line.to = jointAt(line.to);
        }
        std::erase_if(m_lines, [](const WallLine& line) { return line.from == line.to; });
        std::vector<LineIndex::Segment> segments;
        for (const WallLine& line : m_lines) {
            addArm(line);
            addArm({line.to, line.from, line.thickness, line.kind});
            segments.push_back({line.from, line.to, static_cast<std::uint32_t>(segments.size())});
            m_areas[line.kind].walls.push_back(stripAlong(line.from, line.to, line.thickness));
            m_thickest = std::max(m_thickest, line.thickness);
        }
        const LineIndex index(std::move(segments));
        for (auto& [place, arms] : m_arms)
            arms.size() == 1 ? closeEnd(arms.front(), index) : addCorner(arms);
    }

    std::vector<WallAreas> take()
    {
        for (WallAreas& areas : m_areas)
            areas = {filled(areas.walls, FillRule::NonZero),
                     filled(areas.doors, FillRule::NonZero)};
        return std::move(m_areas);
    }

private:
    /// The first end that was seen near there.
    Vec2 jointAt(Vec2 point)
    {
        const long x = std::lround(point.x / draughtsmansSlip);
        const long y = std::lround(point.y / draughtsmansSlip);
        for (int k = 0; k < 9; ++k) {
            const auto [first, last] = m_joints.equal_range({x + k % 3 - 1, y + k / 3 - 1});
            for (auto joint = first; joint != last; ++joint) {
                if (distance(joint->second, point) < draughtsmansSlip)
                    return joint->second;
            }
        }
        return m_joints.emplace(std::pair(x, y), point)->second;
    }

    /// A line that is drawn twice counts once.
    void addArm(const WallLine& arm)
    {
        std::vector<WallLine>& arms = m_arms[{arm.from.x, arm.from.y}];
        if (std::ranges::count(arms, arm.to, &WallLine::to) == 0)
            arms.push_back(arm);
    }

    /// Fills the notch outside the corner, if the arms leave more than half a turn free.
    void addCorner(std::vector<WallLine>& arms)
    {
        constexpr double longestMitre = 2; // Thicknesses.
        std::ranges::sort(arms, {}, [](const WallLine& arm) {
            return std::atan2(arm.to.y - arm.from.y, arm.to.x - arm.from.x);
        });
        for (std::size_t i = 0; i < arms.size(); ++i) {
            const WallLine& a = arms[i];
            const WallLine& b = arms[(i + 1) % arms.size()];
            const Vec2 alongA = normalized(a.to - a.from);
            const Vec2 alongB = normalized(b.to - b.from);
            if (cross(alongA, alongB) > -1e-6)
                continue;
            const Vec2 edgeA = a.from + leftOf(alongA) * (a.thickness / 2);
            const Vec2 edgeB = a.from - leftOf(alongB) * (b.thickness / 2);
            const Vec2 tip =
                edgeA + alongA * (cross(edgeB - edgeA, alongB) / cross(alongA, alongB));
            const bool isBlunted =
                distance(tip, a.from) > longestMitre * std::max(a.thickness, b.thickness);
            // It reaches a little into the arms, so that rounding leaves no slit.
            const Polygon patch{a.from + alongA + alongB,
                                edgeA + alongA,
                                edgeA,
                                isBlunted ? mix(edgeA, edgeB, 0.5) : tip,
                                edgeB,
                                edgeB + alongB};
            std::ranges::copy(filled({patch}, FillRule::NonZero),
                              std::back_inserter(m_areas[std::min(a.kind, b.kind)].walls));
        }
    }

    /// To the nearest end of a line that goes on in the same direction beyond a gap.
    std::optional<double> gapInLine(const WallLine& arm, Vec2 ahead, const LineIndex& index) const
    {
        constexpr double leastCosine =
            0.94; // A door in a curved wall turns it by up to 20 degrees.
        std::optional<double> gap;
        index.anyNear(arm.from, widestDoor, [&](const LineIndex::Segment& other) {
            const double way =
                std::min(dot(other.from - arm.from, ahead), dot(other.to - arm.from, ahead));
            const double aside = std::min(std::abs(cross(other.from - arm.from, ahead)),
                                          std::abs(cross(other.to - arm.from, ahead)));
            if (way > 0 && way < gap.value_or(widestDoor) && aside < arm.thickness / 2 &&
                std::abs(dot(normalized(other.to - other.from), ahead)) > leastCosine)
                gap = way;
            return false;
        });
        return gap;
    }

    void closeEnd(const WallLine& arm, const LineIndex& index)
    {
        const Vec2 ahead = normalized(arm.from - arm.to);
        const bool endsInWall =
            index.anyNear(arm.from, m_thickest, [&](const LineIndex::Segment& other) {
                const Vec2 along = normalized(other.to - other.from);
                return std::abs(cross(along, ahead)) > 0.3 &&
                       distanceToSegment(other.from, other.to, arm.from) < draughtsmansSlip;
            });
        if (endsInWall)
            return;
        std::optional<double> reach = gapInLine(arm, ahead, index);
        double clear = reach.value_or(infinity);
        if (const auto hit = index.cast(arm.from, ahead, widestDoorBeforeWall + m_thickest / 2)) {
            const double before = hit->distance - m_lines[hit->segment.line].thickness / 2;
            if (before < std::min(clear, widestDoorBeforeWall)) {
                reach = hit->distance;
                clear = before;
            }
        }
        if (!reach || (clear > 2 * draughtsmansSlip && clear < narrowestDoor))
            return;
        WallAreas& areas = m_areas[arm.kind];
        (clear < narrowestDoor ? areas.walls : areas.doors)
            .push_back(
                stripAlong(arm.from - ahead, arm.from + ahead * (*reach + 1), arm.thickness));
    }

    std::vector<WallLine> m_lines;
    std::vector<WallAreas> m_areas;
    std::multimap<std::pair<long, long>, Vec2> m_joints;               ///< By their cells.
    std::map<std::pair<double, double>, std::vector<WallLine>> m_arms; ///< That leave each joint.
    double m_thickest = 0;
};

} // namespace

std::vector<WallAreas> wallAreasOf(std::vector<WallLine> lines, std::size_t kinds)
{
    return WallNetwork(std::move(lines), kinds).take();
}

} // namespace corbel
