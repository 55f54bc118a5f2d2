#include "core/path/beads/ThinWalls.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/geometry/Bands.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/process/bead/Section.h"

namespace corbel {
namespace {

/// Where a one-bead wall swells for a short way, as at a corner or a junction, a wider bead is
/// better than a ring. Drops the short pieces of a core that vanish when inset by `depth`; false if
/// there are none.
bool dropSwellings(Region& core, double depth, double width)
{
    const auto isIn = [](const Polygon& hole, const Polygon& polygon) {
        return areaOf(hole) < 0 && windingOf(polygon, hole.front()) > 0;
    };
    const Region all = core;
    return std::erase_if(core, [&](const Polygon& polygon) {
               return lengthOf(polygon, true) < 8 * width && areaOf(polygon) > 0 &&
                      std::ranges::none_of(all,
                                           [&](const Polygon& p) { return isIn(p, polygon); }) &&
                      inset({polygon}, depth).empty();
           }) > 0;
}

/// The middle of each stretch of places, and one in every few beads of a long one.
void addSparsely(Polyline& places, const Polyline& more, double apart)
{
    for (std::size_t i = 0; i < more.size(); ++i) {
        const Vec2 place = more[(i + more.size() / 2) % more.size()];
        if (places.empty() || distance(place, places.back()) > apart)
            places.push_back(place);
    }
}

} // namespace

ThinWalls::ThinWalls(const Region& room, bool seen, double pairWidth, const PathRules& rules,
                     const Task& task)
{
    constexpr double overlap = 0.02; // keeps the clipping off edges that coincide
    const double width = rules.width;
    Region core = inset(room, pairWidth - overlap);
    task.throwIfCancelled();
    covered = inset(core, -pairWidth);
    const double left = areaOf(room) - (core.empty() ? 0 : areaOf(intersection(room, covered)));
    const double swelling = pairWidth < rules.leastWidth
                                ? 0
                                : std::min(1.2 * width - pairWidth, seen ? width : width / 3);
    if (left > width * width / 2 && swelling > 0 && dropSwellings(core, swelling, width))
        covered = inset(core, -pairWidth);
    task.throwIfCancelled();
    if (!core.empty())
        rings = intersection(inset(room, width / 2), inset(core, width / 2 - pairWidth));

    // The cover of a duct may be so short that the rings on its two sides all but meet.
    const bool pinched = seen && !std::ranges::is_permutation(
                                     core, room, {}, [](const Polygon& p) { return areaOf(p) > 0; },
                                     [](const Polygon& p) { return areaOf(p) > 0; });
    if (!core.empty() && left <= width * width / 10 && !pinched)
        return;

    // A seen wall is laid even a little under a flow ratio of 1, rather than left out. A hidden
    // line needs what the rings beside it cannot spare.
    const double leastWidth =
        seen ? rules.thinnest() : std::max(3 * rules.leastWidth - 2 * width, width / 2);
    const CentreLines::Rules lineRules{leastWidth / 2, seen ? 12.5 : 25, nominalHeight / 2};
    const double leastLength = !seen ? 2 * width : covered.empty() ? 0 : width;
    const LineIndex cover(covered);
    for (const Region& piece : islandsOf(room)) {
        task.throwIfCancelled();
        CentreLines found = centreLinesOf(piece, seen ? core : covered, lineRules);
        for (CentreLine& line : found.lines) {
            const bool isNeck = seen && line.attached[0] && line.attached[1];
            const double length = uncovered(line, cover).length;
            // A hidden blob gets a bead if the ring round it could not be widened to fill it.
            const auto isFree = [&](int end) { return !line.attached[end] && !line.forks[end]; };
            const bool isBlob = !seen && (isFree(0) || isFree(1)) &&
                                line.points[line.points.size() / 2].radius >
                                    std::min(rules.widest() - 0.8 * width, 0.75 * width);
            const bool isStub =
                (line.forks[0] || line.forks[1]) && (isFree(0) || isFree(1)) && length < width / 2;
            if (isNeck || isBlob || (length >= leastLength && !isStub))
                lines.push_back(std::move(line));
            else if (seen && length > width / 2)
                omitted.push_back(line.points[line.points.size() / 2].at);
        }
        if (seen && found.thinLength > width / 2)
            addSparsely(omitted, found.thinPlaces, 3 * width);
    }
}

std::size_t ThinWalls::openLines() const
{
    return static_cast<std::size_t>(std::ranges::count(lines, false, &CentreLine::closed));
}

CentreLine uncovered(CentreLine line, const LineIndex& covered)
{
    std::size_t first = 0;
    std::size_t last = line.points.size() - 1;
    for (bool trimmed = true; trimmed;) {
        trimmed = false;
        for (const int end : {0, 1}) {
            if (last - first > 1 && line.attached[end] &&
                covered.contains(line.points[end == 0 ? first : last].at)) {
                end == 0 ? ++first : --last;
                trimmed = true;
            }
        }
    }
    if (last - first + 1 < line.points.size()) {
        line.points.resize(last + 1);
        line.points.erase(line.points.begin(), line.points.begin() + static_cast<long>(first));
        line.length = lengthsAlong(line.points).back();
    }
    return line;
}

Vec2 outwardsOf(const CentreLine& line, int end)
{
    const std::size_t last = line.points.size() - 1;
    const std::size_t back = std::min<std::size_t>(2, last);
    return normalized(end == 0 ? line.points[0].at - line.points[back].at
                               : line.points[last].at - line.points[last - back].at);
}

Region footprintOf(const CentreLine& line, double leastRadius, std::array<double, 2> beyond)
{
    Polyline middle = placesOf(line.points);
    middle.front() = middle.front() + outwardsOf(line, 0) * beyond[0];
    middle.back() = middle.back() + outwardsOf(line, 1) * beyond[1];
    const auto radius = [&](std::size_t i) { return std::max(line.points[i].radius, leastRadius); };
    return bandAlong(middle, line.closed, radius, [&](std::size_t i) { return -radius(i); });
}

} // namespace corbel
