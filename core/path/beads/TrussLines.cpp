#include "core/path/beads/TrussLines.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/path/beads/TrussNodes.h"

#include <utility>

namespace corbel {
namespace {

using Station = TrussLine::Station;

/// A face that moves by more than this in one layer has stepped. The truss is then cut by it, and
/// does not follow, as it would lose its footing. In bead widths.
constexpr double mostFollowed = 0.6;

/// Moves the tips of the arms with the faces. Returns how the middle moved.
Vec2 followFaces(Station& station, const LineIndex& faces, const PathRules& rules)
{
    std::array<std::optional<double>, 2> changes;
    for (const int side : {0, 1}) {
        const Station::Arm& arm = station.arms[side];
        const auto length =
            armTo(faces, station.middle, arm.direction, arm.length + 2 * rules.width, rules);
        if (length && std::abs(*length - arm.length) <= mostFollowed * rules.width)
            changes[side] = *length - arm.length;
    }
    Vec2 shift;
    for (const int side : {0, 1})
        shift = shift + station.arms[side].direction * (changes[side].value_or(0) / 2);
    station.middle = station.middle + shift;
    for (const int side : {0, 1}) {
        Station::Arm& arm = station.arms[side];
        if (changes[side])
            arm.length = std::max(arm.length + *changes[side] - dot(shift, arm.direction), 0.0);
    }
    return shift;
}

void followEndFace(Station& end, Vec2 neighbour, const LineIndex& faces, const PathRules& rules)
{
    const Vec2 outwards = normalized(end.middle - neighbour);
    const double gap = rules.width / 2 - 1;
    const auto face = faces.cast(end.middle, outwards, gap + mostFollowed * rules.width);
    if (face && distance(end.middle, neighbour) + face->distance - gap > rules.width)
        end.middle = end.middle + outwards * (face->distance - gap);
}

/// Where the wall twists, the arms stay square to it.
void turnArms(TrussLine& line, const std::vector<Vec2>& shifts)
{
    const std::size_t count = line.stations.size();
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t before = i > 0 || line.closed ? (i + count - 1) % count : i;
        const std::size_t after = i + 1 < count || line.closed ? (i + 1) % count : i;
        const Vec2 chord = line.stations[after].middle - line.stations[before].middle;
        const Vec2 now = normalized(chord);
        const Vec2 then = normalized(chord - shifts[after] + shifts[before]);
        for (Station::Arm& arm : line.stations[i].arms) {
            arm.direction = normalized(arm.direction * dot(then, now) +
                                       leftOf(arm.direction) * cross(then, now));
        }
    }
}

/// Tells whether a station left the cavity or came back into it.
bool followLine(TrussLine& line, const LineIndex& faces, const PathRules& rules)
{
    std::vector<Station>& stations = line.stations;
    std::vector<Vec2> shifts(stations.size());
    bool changed = false;
    Vec2 shift;
    for (std::size_t i = 0; i < stations.size(); ++i) {
        Station& station = stations[i];
        const bool wasInCavity = std::exchange(station.inCavity, faces.contains(station.middle));
        changed = changed || wasInCavity != station.inCavity;
        // Within an opening it moves as the wall before it does.
        if (station.inCavity)
            shift = followFaces(station, faces, rules);
        else
            station.middle = station.middle + shift;
        shifts[i] = shift;
    }
    turnArms(line, shifts);
    if (!line.closed && !line.butts[0])
        followEndFace(stations.front(), stations[1].middle, faces, rules);
    if (!line.closed && !line.butts[1])
        followEndFace(stations.back(), stations.rbegin()[1].middle, faces, rules);
    return changed;
}

Region coverOf(const std::vector<TrussLine>& lines, const PathRules& rules)
{
    Region pieces;
    for (const TrussLine& line : lines) {
        const std::size_t count = line.stations.size();
        for (std::size_t i = 0; i < (line.closed ? count : count - 1); ++i) {
            const auto tip = [&](std::size_t k, int side) {
                const Station& station = line.stations[k % count];
                return station.towards(side, station.arms[side].length);
            };
            pieces.push_back({tip(i, 1), tip(i + 1, 1), tip(i + 1, 0), tip(i, 0)});
        }
    }
    return inset(filled(pieces, FillRule::NonZero), -rules.width / 2);
}

/// Carries the lines from one cavity to the next.
class TrussFollower {
public:
    TrussFollower(const PathRules& rules, std::size_t& nextNumber, const Task& task)
        : m_rules(rules), m_task(task), m_nextNumber(&nextNumber)
    {
    }

    const std::vector<TrussLine>& moveTo(const Region& cavity)
    {
        const LineIndex faces(cavity);
        bool changed = m_lines.empty();
        for (TrussLine& line : m_lines)
            changed |= followLine(line, faces, m_rules);
        const double width = m_rules.width;
        const double area = areaOf(cavity);
        if (changed || std::abs(area - m_area) > std::max(8 * width * width, area / 200))
            cover(cavity, area);
        return m_lines;
    }

private:
    void cover(const Region& cavity, double area)
    {
        m_area = area;
        const Region bare = m_lines.empty()
                                ? cavity
                                : thickPartsOf(difference(cavity, coverOf(m_lines, m_rules)),
                                               2 * m_rules.width - 1);
        for (TrussLine& line : placeTrussLines(bare, m_rules, m_task)) {
            line.number = (*m_nextNumber)++;
            m_lines.push_back(std::move(line));
        }
    }

    const PathRules& m_rules;
    const Task& m_task;
    std::size_t* m_nextNumber;
    std::vector<TrussLine> m_lines;
    double m_area = 0; ///< Of the cavity that was last searched for bare parts.
};

} // namespace

std::vector<std::vector<TrussLine>> trussLinesOf(const std::vector<Region>& cavities,
                                                 const PathRules& rules, Task& task)
{
    std::size_t largest = 0;
    double most = 0;
    for (std::size_t i = 0; i < cavities.size(); ++i) {
        if (const double area = areaOf(cavities[i]); area > 1.001 * most)
            std::tie(largest, most) = std::pair(i, area);
    }
    std::vector<std::vector<TrussLine>> lines(cavities.size());
    std::size_t nextNumber = 0;
    TrussFollower upwards(rules, nextNumber, task);
    lines[largest] = upwards.moveTo(cavities[largest]);
    TrussFollower downwards = upwards;
    for (std::size_t i = largest + 1; i < cavities.size(); ++i) {
        task.throwIfCancelled();
        lines[i] = upwards.moveTo(cavities[i]);
    }
    for (std::size_t i = largest; i-- > 0;) {
        task.throwIfCancelled();
        lines[i] = downwards.moveTo(cavities[i]);
    }
    return lines;
}

} // namespace corbel
