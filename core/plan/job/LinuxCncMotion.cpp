#include "core/plan/job/LinuxCncMotion.h"

#include "core/plan/job/BeadMove.h"

namespace corbel {
namespace {

/// The share of the acceleration that may hold the nozzle on a curve: the root of 3/4. That leaves
/// a half for changing speed.
constexpr double sidewaysShare = std::numbers::sqrt3 / 2;

/// What follows at the end of a block.
enum class Joint { LookAhead, Overlap, Halt };

/// The arc by which looking ahead cuts a corner between two lines.
struct Corner {
    double cut = 0; ///< What it takes of either line.
    double length = 0;
    double topSpeed = infinity;
    double acceleration = 1;
    double exitSpeed = 0; ///< The most that the moves after it allow.
};

/// A block within the machine's limits.
struct Motion {
    double length = 0;
    double feed = 0;
    double acceleration = 0;
    double curvature = 0; ///< 1/mm, above zero to the left.
    bool onTheSpot = false;
    Vec3 in{1, 0, 0};   ///< The direction at its start.
    Vec3 out{1, 0, 0};  ///< At its end.
    Vec3 pull{1, 0, 0}; ///< The direction of its first acceleration, which an arc turns inwards.
    Joint joint = Joint::Overlap;
    Corner corner = {};   ///< At its end.
    double exitSpeed = 0; ///< The most with which it may reach that.

    /// The most that it reaches from rest to rest.
    double peak() const { return std::min(feed, std::sqrt(acceleration * length)); }
};

Joint jointBetween(const Block& block, const Block* next, double blend)
{
    if (next && block.turn == 0 && next->turn == 0 && block.bend == 0 && next->bend == 0)
        return Joint::LookAhead;
    return blend > 0 ? Joint::Overlap : Joint::Halt;
}

/// Takes the limits of an arc as LinuxCNC does: from the most that it could do, whatever its feed.
void limitArc(Motion& motion, const Block& block, double topSpeed, const MachineSettings& machine)
{
    const Vec2 chord = (block.to - block.from).xy();
    const Vec2 half = directionOf(block.bend / 2);
    const double radius = length(chord) / (2 * std::abs(half.y));
    const double stretch = motion.length / (radius * std::abs(radians(block.bend)));
    const double overall = motion.acceleration;
    topSpeed = std::min(
        topSpeed, stretch * std::min(machine.maxSpeed,
                                     std::sqrt(sidewaysShare * machine.acceleration * radius)));
    const double rise = block.to.z - block.from.z;
    const double helixRadius = radius + rise * rise / radius;
    topSpeed = std::min(topSpeed, std::sqrt(sidewaysShare * overall * helixRadius));
    const double sideways = topSpeed * topSpeed / helixRadius;
    motion.acceleration = std::sqrt(overall * overall - sideways * sideways);
    motion.feed = std::min(motion.feed, topSpeed);

    motion.curvature = std::copysign(1 / radius, block.bend);
    const Vec2 along = normalized(chord);
    const Vec2 in = along * half.x - leftOf(along) * half.y;
    motion.in = atHeight(in, 0);
    motion.out = atHeight(along * half.x + leftOf(along) * half.y, 0);
    const double speed = motion.peak() / 2;
    const double inwards = speed * speed * motion.curvature;
    motion.pull = atHeight(normalized(in * overall + leftOf(in) * inwards), 0);
}

Motion motionOf(const Block& block, Joint joint, const MachineSettings& machine)
{
    constexpr double least = 1e-3; // mm or degrees
    const Vec3 way = block.to - block.from;
    const double turn = std::abs(block.turn);
    Motion motion{.length = moveLength(block.from, block.to, block.bend), .joint = joint};
    double longestAxis = std::max({std::abs(way.x), std::abs(way.y), std::abs(way.z)});
    if (block.bend != 0) {
        const double round = moveLength(atHeight({}, 0), atHeight(way.xy(), 0), block.bend);
        longestAxis = std::max(longestAxis, round);
    }
    motion.onTheSpot = motion.length < least / 2;
    if (motion.onTheSpot) {
        motion.length = std::max(turn, least);
        longestAxis = turn > 0 ? 0 : least;
    } else {
        motion.in = motion.out = motion.pull = normalized(way);
    }

    // Each axis keeps to its own limits, so a slanting line may gain speed faster.
    const double topSpeed =
        motion.length / std::max(longestAxis / machine.maxSpeed, turn / machine.yawRate);
    motion.feed = std::min(block.feed, topSpeed);
    motion.acceleration =
        (joint == Joint::Overlap ? 0.5 : 1) * motion.length /
        std::max(longestAxis / machine.acceleration, turn / machine.yawAcceleration);
    if (block.bend != 0)
        limitArc(motion, block, topSpeed, machine);
    return motion;
}

/// The arc takes at most half of either line, and is no wider than the faster feed has use for.
Corner cornerBetween(const Motion& a, const Motion& b, const Settings& settings, double feedScale)
{
    const double acceleration = settings.machine.acceleration;
    const double sine = std::min(distance(a.out, b.in) / 2, 1 - 1e-12); // Of half its angle.
    constexpr double kinkTime = 1e-4; // s. A kink counts as none if it takes a tenth of a period.
    if (2 * sine * std::min(a.feed, b.feed) <= acceleration * kinkTime)
        return {};

    const double cosine = std::sqrt(1 - sine * sine);
    const double angle = 2 * std::asin(sine);
    const double shorter = std::min(a.length, b.length);
    const double blend = std::min(settings.program.blend, shorter / 4);
    const double mostCut = std::min(blend * (1 + cosine) / sine, shorter / 2);
    const double mostRadius = mostCut * cosine / sine;
    const double speed = std::min(feedScale * std::max(a.feed, b.feed),
                                  std::sqrt(sidewaysShare * acceleration * mostRadius));
    const double asOverlap = // The way that an overlap would take at that speed.
        2 * speed * std::min(speed, std::sqrt(acceleration * mostCut)) / acceleration;
    const double radius = std::max(speed * speed / (sidewaysShare * acceleration),
                                   std::min(asOverlap / angle, mostRadius));
    return {radius * sine / cosine, radius * angle, speed, acceleration / 2};
}

double speedAfter(double speed, double acceleration, double length)
{
    return std::sqrt(speed * speed + 2 * acceleration * std::max(length, 0.0));
}

/// As fast as can be over a length, from `start` to the speed `last`: when the top speed is
/// reached, when it is left, and the end.
std::array<Timing, 3> trapezoid(Timing start, double length, double feed, double a, double last)
{
    const double ends = (start.speed * start.speed + last * last) / 2;
    const double top =
        std::max({std::min(feed, std::sqrt(a * length + ends)), start.speed, last, 1e-9});
    const double reached = start.time + (top - start.speed) / a;
    const double slows = reached + std::max(length - (top * top - ends) / a, 0.0) / top;
    return {{{reached, top}, {slows, top}, {slows + (top - last) / a, last}}};
}

/// The speed down to which a block has slowed when the next sets off.
double overlapSpeed(const Motion& a, const Motion& b, double blend)
{
    const double time = std::min({a.length / a.peak(), b.length / b.peak(),
                                  std::max(a.peak() / a.acceleration, b.peak() / b.acceleration)});
    const double sine = std::max(distance(a.out, b.pull) / 2, 1e-9);
    const double withinBlend = 2 * std::sqrt(a.acceleration * blend / sine);
    return std::min({a.peak(), time * a.acceleration, withinBlend});
}

/// Two blocks that run at once, from when the second sets off until the first has stopped. Their
/// speeds add up, so a quick one after a sluggish one overshoots the feed.
struct Overlap {
    const Motion& first;
    const Motion& second;
    double startSpeed = 0;

    double end() const { return startSpeed / first.acceleration; }
    double levelsOff() const { return std::min(second.peak() / second.acceleration, end()); }
    double switches() const
    {
        return std::max(startSpeed / (first.acceleration + second.acceleration),
                        (startSpeed - second.peak()) / first.acceleration);
    }

    double firstSpeed(double time) const { return first.acceleration * (end() - time); }
    double firstLeft(double time) const { return firstSpeed(time) * (end() - time) / 2; }
    double secondSpeed(double time) const
    {
        return second.acceleration * std::min(time, levelsOff());
    }
    double secondGone(double time) const
    {
        return secondSpeed(time) * (time - std::min(time, levelsOff()) / 2);
    }

    /// Their ways add up too, which takes the nozzle off an arc, mm.
    double strays() const
    {
        double most = 0;
        for (const double share : {0.3, 0.4, 0.5, 0.6}) {
            const double left = firstLeft(share * end());
            const double gone = secondGone(share * end());
            const double onPath =
                (gone > left ? second : first).curvature * (gone - left) * (gone - left);
            const double aside = first.curvature * left * left + second.curvature * gone * gone;
            most = std::max(most, std::abs(aside - onPath) / 2);
        }
        return other() * most;
    }

    /// Degrees and millimetres do not add up.
    double other() const { return first.onTheSpot == second.onTheSpot ? 1 : 0; }
};

/// How a block begins: from the switching of its outputs until the one before it has ended.
struct Entry {
    std::array<Timing, 3> changes = {};
    double gone = 0; ///< By then.
    double early = 0;
};

/// Ends a passage, which has come as far as the overlap, and returns the next one's entry.
Entry handOver(const Overlap& overlap, Passage& passage)
{
    const double other = overlap.other();
    const double start = passage.changes.back().time;
    const double switches = overlap.switches();
    const auto before = [&](double time) {
        return Timing{start + time, overlap.firstSpeed(time) + other * overlap.secondSpeed(time)};
    };
    const auto after = [&](double time) {
        return Timing{time - switches,
                      other * overlap.firstSpeed(time) + overlap.secondSpeed(time)};
    };
    passage.changes.end()[-2] = before(std::min(overlap.levelsOff(), switches));
    passage.changes.back() = before(switches);
    passage.overlap = overlap.end();
    passage.strays = overlap.strays();
    return {{after(switches), after(std::max(overlap.levelsOff(), switches)), after(overlap.end())},
            overlap.secondGone(overlap.end()),
            other * (overlap.firstLeft(switches) - overlap.secondGone(switches))};
}

/// Ends a passage, which has come as far as its corner, and returns the next one's entry.
Entry rounding(const Corner& corner, Passage& passage)
{
    const Timing start = passage.changes.back();
    const double last =
        std::min(corner.exitSpeed, speedAfter(start.speed, corner.acceleration, corner.length));
    if (corner.length > 0) {
        std::ranges::copy(
            trapezoid(start, corner.length, corner.topSpeed, corner.acceleration, last),
            passage.changes.end() - 3);
    }
    const Timing carriesOn{0, last};
    return {{carriesOn, carriesOn, carriesOn}, corner.cut, -corner.cut};
}

/// Leaves the next block's entry in `entry`.
Passage pass(const Motion& motion, const Motion* next, double blend, Entry& entry)
{
    const double a = motion.acceleration;
    const double rest = std::max(motion.length - entry.gone - motion.corner.cut, 0.0);
    const Timing entered = entry.changes.back();
    const double last = std::min(motion.exitSpeed, speedAfter(entered.speed, a, rest));
    auto [reached, slows, leaves] = trapezoid(entered, rest, motion.feed, a, last);

    const bool overlaps = next && motion.joint == Joint::Overlap;
    if (overlaps) {
        leaves.speed = std::min(overlapSpeed(motion, *next, blend), slows.speed);
        leaves.time -= leaves.speed / a;
    }
    Passage passage{.length = motion.length,
                    .feed = motion.feed,
                    .acceleration = a,
                    .topSpeed = slows.speed,
                    .early = entry.early,
                    .changes = {entry.changes[0], entry.changes[1], entered, reached, slows, leaves,
                                leaves, leaves, leaves}};
    entry = overlaps ? handOver({motion, *next, leaves.speed}, passage)
                     : rounding(motion.corner, passage);
    return passage;
}

/// Gives each joint with look-ahead its corner, and the speeds from which the rest can stop.
void lookAhead(std::vector<Motion>& motions, const Settings& settings)
{
    for (std::size_t k = motions.size(); k-- > 0;) {
        Motion& motion = motions[k];
        if (motion.joint != Joint::LookAhead)
            continue;
        const Motion& next = motions[k + 1];
        Corner& corner = motion.corner = cornerBetween(motion, next, settings, 1);
        const double straight = next.length - corner.cut - next.corner.cut;
        corner.exitSpeed = std::min(
            {corner.topSpeed, next.feed, speedAfter(next.exitSpeed, next.acceleration, straight)});
        motion.exitSpeed =
            std::min({corner.topSpeed, motion.feed,
                      speedAfter(corner.exitSpeed, corner.acceleration, corner.length)});
    }
}

/// Whether the corners at both ends leave less of a line than two servo periods take. They are
/// cut for the highest feed override that the ini file allows.
bool isCutAway(const Motion& before, const Motion& line, const Motion& after,
               const Settings& settings)
{
    constexpr double highestOverride = 1.5;
    constexpr double leastTime = 0.002; // s
    return line.length - cornerBetween(before, line, settings, highestOverride).cut -
               cornerBetween(line, after, settings, highestOverride).cut <
           leastTime * line.feed;
}

} // namespace

Timing Passage::at(double share) const
{
    const auto wayTo = [&](std::size_t k) {
        return (changes[k].time - changes[k - 1].time) * (changes[k].speed + changes[k - 1].speed) /
               2;
    };
    double left = 0;
    for (std::size_t k = 1; k < changes.size(); ++k)
        left += share * wayTo(k);
    for (std::size_t k = 1; k < changes.size() && share < 1; ++k) {
        const Timing& from = changes[k - 1];
        const double way = wayTo(k);
        if (left < way) {
            const double speed = std::sqrt(
                mix(from.speed * from.speed, changes[k].speed * changes[k].speed, left / way));
            return {from.time + (left > 0 ? 2 * left / (from.speed + speed) : 0), speed};
        }
        left -= way;
    }
    return changes.back();
}

std::vector<Passage> runOnLinuxCnc(std::span<const Block> blocks, const Settings& settings)
{
    const double blend = settings.program.blend;
    const std::size_t count = blocks.size();
    const auto runsOn = [&](std::size_t k) { return k + 1 < count && !blocks[k].thenRests; };
    std::vector<Motion> motions;
    motions.reserve(count);
    for (std::size_t k = 0; k < count; ++k) {
        const Block* next = runsOn(k) ? &blocks[k + 1] : nullptr;
        motions.push_back(
            motionOf(blocks[k], jointBetween(blocks[k], next, blend), settings.machine));
    }
    lookAhead(motions, settings);

    std::vector<Passage> passages;
    passages.reserve(count);
    Entry entry;
    for (std::size_t k = 0; k < count; ++k) {
        const Motion& motion = motions[k];
        passages.push_back(pass(motion, runsOn(k) ? &motions[k + 1] : nullptr, blend, entry));
        const bool comesSeeing = k > 0 && motions[k - 1].joint == Joint::LookAhead;
        const bool leavesSeeing = motion.joint == Joint::LookAhead;
        if (comesSeeing && leavesSeeing)
            passages.back().cutAway = isCutAway(motions[k - 1], motion, motions[k + 1], settings);
        // With this as its feed, a quicker machine than the profile's keeps closer to the plan.
        if (!comesSeeing && !leavesSeeing)
            passages.back().feed = motion.peak();
    }
    return passages;
}

std::vector<Passage> rerunOnLinuxCnc(std::span<const Block> blocks,
                                     std::span<const Block> earlierBlocks,
                                     std::span<const Passage> earlier, const Settings& settings)
{
    const std::size_t count = blocks.size();
    std::vector<const Passage*> unchanged(count);
    for (std::size_t k = 0, old = 0; k < count && old < earlier.size(); ++k) {
        unchanged[k] = blocks[k] == earlierBlocks[old] ? &earlier[old] : nullptr;
        old += blocks[k].to == earlierBlocks[old].to ? 1 : 0;
    }

    // A change mostly dies away within a margin, and so does the error of starting or ending a
    // stretch at rest. Each stretch must show that: it has to agree with what is kept beside it.
    constexpr std::size_t margin = 6;
    std::vector<Passage> passages;
    passages.reserve(count);
    while (passages.size() < count) {
        const std::size_t changed = passages.size();
        if (unchanged[changed]) {
            passages.push_back(*unchanged[changed]);
            continue;
        }
        const std::size_t first = changed - std::min(changed, 2 * margin);
        std::size_t last = changed + 1;
        for (std::size_t k = changed; k < last; ++k)
            last = unchanged[k] ? last : std::min(k + 1 + 2 * margin, count);
        std::vector<Passage> stretch = runOnLinuxCnc(blocks.subspan(first, last - first), settings);
        if (stretch.size() == count)
            return stretch;
        const auto from = stretch.begin() + (first > 0 ? margin : 0);
        const auto to = stretch.end() - (last < count ? margin : 0);
        if ((first > 0 && *from != passages[first + margin]) ||
            (last < count && *to != *unchanged[last - margin]))
            return runOnLinuxCnc(blocks, settings);
        passages.resize(first > 0 ? first + margin : 0);
        passages.insert(passages.end(), from, to);
    }
    return passages;
}

} // namespace corbel
