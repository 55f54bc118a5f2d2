#include "core/plan/job/LinuxCncTiming.h"

#include "core/foundation/base/Memory.h"
#include "core/foundation/base/Task.h"
#include "core/plan/job/Grouping.h"
#include "core/plan/job/Job.h"
#include "core/plan/job/LinuxCncMotion.h"

#include <ranges>

namespace corbel {
namespace {

/// No move is cut into a shorter piece, mm.
constexpr double shortestPiece = 0.5;

/// Times one path, with the travel that leaves it, or a stretch of a long path.
class PathTimer {
public:
    PathTimer(const Job& job, std::span<const BeadMove> moves, std::span<const Operation> after,
              const Task& task)
        : m_job(job), m_task(task), m_points(job.points()), m_moves(moves.begin(), moves.end()),
          m_after(after)
    {
        run();
    }

    /// The pump has one rate for a move. So where a long one is slow at an end, that end gets a
    /// move of its own, just long enough to reach full speed.
    void splitOffRamps()
    {
        constexpr double mostLost = 1; // mm of bead that a slow end may heap up.
        std::vector<BeadMove> moves = roomForSplits();
        for (std::size_t k = 0; k < m_moves.size(); ++k) {
            const Passage& passage = m_passages[k];
            const double top = passage.topSpeed;
            const double ramp = std::max(top * top / passage.acceleration, shortestPiece);
            const double slow = top - std::sqrt(2 * passage.acceleration * mostLost);
            BeadMove move = m_moves[k];
            double length = lengthCovered(m_points, move);
            const auto splitAt = [&](double way) {
                const auto [first, second] = splitMove(m_points, move, way / length);
                moves.push_back(first);
                move = second;
                length -= way;
            };
            if (passage.changes.front().speed < slow && length > 2 * ramp)
                splitAt(ramp);
            if (passage.changes.back().speed < slow && length > 2 * ramp)
                splitAt(length - ramp);
            moves.push_back(move);
        }
        runAs(std::move(moves));
    }

    /// Where an overlap would lead further off an arc than the blending allows, a short move comes
    /// between. No overlap lasts longer than that does.
    void shortenOverlaps()
    {
        const double allowed = m_job.settings.program.blend;
        std::vector<BeadMove> moves = roomForSplits();
        for (std::size_t k = 0; k < m_moves.size(); ++k) {
            const Passage& passage = m_passages[k];
            if (passage.strays <= allowed || passage.length < 2 * shortestPiece) {
                moves.push_back(m_moves[k]);
                continue;
            }
            // It strays by the product of two ways, each of which grows as the time squared.
            const double time = passage.overlap * std::pow(allowed / passage.strays, 0.25);
            const double piece = time * std::min(passage.acceleration * time, passage.feed);
            const double share =
                std::clamp(piece, shortestPiece, passage.length / 2) / passage.length;
            std::ranges::copy(splitMove(m_points, m_moves[k], 1 - share),
                              std::back_inserter(moves));
        }
        runAs(std::move(moves));
    }

    /// Two halves meet at no corner, so LinuxCNC cannot round either away.
    void halveCutAwayLines()
    {
        std::vector<BeadMove> moves = roomForSplits();
        for (std::size_t k = 0; k < m_moves.size(); ++k) {
            if (m_passages[k].cutAway && m_passages[k].length >= 2 * shortestPiece)
                std::ranges::copy(splitMove(m_points, m_moves[k], 0.5), std::back_inserter(moves));
            else
                moves.push_back(m_moves[k]);
        }
        runAs(std::move(moves));
    }

    /// Makes each move take as much longer as its layer's share of the speed asks for.
    void slowDown(const std::vector<double>& speeds)
    {
        for (std::size_t k = 0; k < m_moves.size(); ++k) {
            const Passage& passage = m_passages[k];
            const double share = speeds[m_points[m_moves[k].lastPoint()].layer];
            if (share < 1)
                m_moves[k].feed = share * std::min(wayDuring(k) / passage.duration(), passage.feed);
        }
        run();
    }

    /// The plates were set for another timing, which may have left them more time at a corner.
    void waitForPlates()
    {
        // A quick neighbour's overlap hurries a short move on, so one round may not be enough.
        constexpr int rounds = 3;
        constexpr double spare = 1.25; // The plates' full speed over the planned one.
        std::vector<double> limits(m_moves.size());
        std::ranges::transform(m_moves, limits.begin(),
                               [&](const BeadMove& move) { return speedForPlates(move); });
        for (int round = 0; round < rounds; ++round) {
            bool slowed = false;
            for (std::size_t k = 0; k < m_moves.size(); ++k) {
                double most = limits[k];
                if (round > 0 && most < infinity) {
                    const double speed =
                        m_passages[k].length / (passing(k, 1).time - passing(k, 0).time);
                    most = speed > spare * most ? m_moves[k].feed * most / speed : most;
                }
                slowed |= most < m_moves[k].feed;
                m_moves[k].feed = std::min(m_moves[k].feed, most);
            }
            if (slowed)
                run();
            else if (round > 0)
                break;
        }
    }

    /// Ends a move about `lead` seconds before the path ends, and runs the others dry.
    void stopPumpEarly(double lead)
    {
        std::size_t dry = m_moves.size();
        for (; dry > 0 && lead >= m_passages[dry - 1].duration(); --dry)
            lead -= m_passages[dry - 1].duration();
        if (dry > 0) {
            const Passage& passage = m_passages[dry - 1];
            const double gone = wayDuring(dry - 1) * shareAfter(passage, passage.duration() - lead);
            const double share = (gone - passage.early) / passage.length;
            if (std::min(share, 1 - share) * passage.length >= shortestPiece) {
                const auto [wet, rest] = splitMove(m_points, m_moves[dry - 1], share);
                m_moves[dry - 1] = wet;
                m_moves.insert(m_moves.begin() + static_cast<std::ptrdiff_t>(dry), rest);
                run();
            } else if (share < 0.5) {
                --dry;
            }
        }
        for (BeadMove& move : std::span(m_moves).subspan(dry))
            move.pumps = false;
    }

    /// Hands over the moves between `points`, and times those from zero on. Returns when the last
    /// ends, or the travel after it.
    double finish(PointRange points, std::vector<BeadMove>& moves, std::vector<Timing>& timing)
    {
        const auto movesTo = [&](std::size_t point) {
            return std::ranges::upper_bound(m_moves, point, {}, &BeadMove::lastPoint);
        };
        const auto first = movesTo(points.first);
        const auto last = movesTo(points.last - 1);
        double time = 0;
        for (std::size_t k = first - m_moves.begin(); std::cmp_less(k, last - m_moves.begin());
             ++k) {
            m_task.throwIfCancelled();
            BeadMove& move = m_moves[k];
            const double whole = lengthCovered(m_points, move);
            move.feed = m_passages[k].feed;
            move.duration = m_passages[k].duration();
            const double laid = whole * wayDuring(k) / m_passages[k].length;
            move.pumpSpeed = laid / move.duration;
            timePoints(k, whole, time, timing);
            time += move.duration;

            // The start lead pumps at the first move's mean rate. To hold back as much, the pump
            // ends on the mean of the last move before it was split.
            if (k > 0 && !move.pumps && m_moves[k - 1].pumps) {
                BeadMove& wet = m_moves[k - 1];
                wet.pumpSpeed = std::min(wet.pumpSpeed, (wet.pumpSpeed * wet.duration + laid) /
                                                            (wet.duration + move.duration));
            }
        }
        for (const Passage& passage : std::span(m_passages).subspan(m_moves.size()))
            time += passage.duration();
        moves.assign(first, last);
        return time;
    }

private:
    static double shareAfter(const Passage& passage, double time)
    {
        double share = 0;
        for (int halving = 1; halving <= 24; ++halving) {
            const double further = share + std::ldexp(1.0, -halving);
            share = passage.at(further).time <= time ? further : share;
        }
        return share;
    }

    /// The most at which the plates keep up along a move, mm/s.
    double speedForPlates(const BeadMove& move) const
    {
        const double stepsPerSecond = plannedStepsPerSecond(m_job.settings.nozzle);
        double most = infinity;
        for (std::size_t i = move.firstPoint(); i <= move.lastPoint(); ++i) {
            if (m_job.plates[i - 1] == m_job.plates[i])
                continue;
            const double way = distance(m_points[i - 1].position, m_points[i].position);
            const int steps = stepsBetween(m_job.plates[i - 1], m_job.plates[i]);
            most = way > 0 ? std::min(most, stepsPerSecond * way / steps) : most;
        }
        return most;
    }

    /// How far the nozzle goes while a move's outputs hold. The last is given all of its way.
    double wayDuring(std::size_t k) const
    {
        const double handedOn = k + 1 < m_moves.size() ? m_passages[k + 1].early : 0;
        return m_passages[k].length + m_passages[k].early - handedOn;
    }

    /// At a share of a move, with the time since its outputs switched. Near its ends those of a
    /// neighbour may hold.
    Timing passing(std::size_t k, double share) const
    {
        double gone = share * m_passages[k].length + m_passages[k].early;
        double time = 0;
        if (gone < 0 && k > 0) {
            gone += wayDuring(--k);
            time -= m_passages[k].duration();
        } else if (gone > wayDuring(k) && k + 1 < m_moves.size()) {
            time += m_passages[k].duration();
            gone -= wayDuring(k++);
        }
        const Timing passed = m_passages[k].at(std::max(gone / wayDuring(k), 0.0));
        return {time + passed.time, passed.speed};
    }

    /// A program has a hundredth of a degree, and a move that turns by less gets look-ahead.
    double turnBetween(double from, double to) const
    {
        return m_job.nozzle->traits.turns ? (std::rint(to * 100) - std::rint(from * 100)) / 100 : 0;
    }

    std::vector<BeadMove> roomForSplits() const
    {
        std::vector<BeadMove> moves;
        moves.reserve(2 * m_moves.size());
        return moves;
    }

    void runAs(std::vector<BeadMove> split)
    {
        if (split.size() == m_moves.size())
            return;
        m_moves = std::move(split);
        run();
    }

    void run()
    {
        const MachineSettings& machine = m_job.settings.machine;
        std::vector<Block> blocks;
        blocks.reserve(m_moves.size() + 3);
        for (const BeadMove& move : m_moves) {
            blocks.push_back({positionOf(m_points, move.from), positionOf(m_points, move.to),
                              turnBetween(move.from.yaw, move.to.yaw), move.bend, move.feed});
        }
        for (const Operation& operation : m_after) {
            if (operation.isPause() && !blocks.empty())
                blocks.back().thenRests = true;
            for (std::size_t k = 1; k < operation.way.size(); ++k) {
                const Waypoint& from = operation.way[k - 1];
                const Waypoint& to = operation.way[k];
                const double turn = turnBetween(from.yaw, to.yaw);
                if (from.position != to.position) {
                    blocks.push_back({from.position, to.position, turn, 0,
                                      std::min(machine.travelSpeed, machine.maxSpeed)});
                } else if (turn != 0) {
                    blocks.push_back({from.position, to.position, turn, 0, machine.yawRate});
                }
            }
        }
        m_task.throwIfCancelled();
        m_passages = rerunOnLinuxCnc(blocks, m_blocks, m_passages, m_job.settings);
        m_blocks = std::move(blocks);
        m_task.throwIfCancelled();
    }

    void timePoints(std::size_t k, double whole, double start, std::vector<Timing>& timing) const
    {
        const BeadMove& move = m_moves[k];
        const double least = std::min(creepSpeed, move.feed);
        if (k == 0)
            timing[move.firstPoint() - 1].speed = least;
        double gone = 0;
        for (std::size_t i = move.firstPoint(); static_cast<double>(i) <= move.to.place; ++i) {
            gone += lengthCovered(m_points, move, i);
            const Timing passed = passing(k, whole > 0 ? gone / whole : 1);
            timing[i] = {start + passed.time, whole > 0 ? std::max(passed.speed, least) : least};
        }
    }

    const Job& m_job;
    const Task& m_task;
    const PathPoints& m_points;
    std::vector<BeadMove> m_moves;
    std::span<const Operation> m_after;
    std::vector<Block> m_blocks;     ///< The moves, and then the travel, as they were last run.
    std::vector<Passage> m_passages; ///< Of those.
};

/// A path, or a stretch of a long one, on a clock of its own, which starts at its first point.
struct Stretch {
    PointRange points;               ///< Two that follow each other in a path share a point.
    std::span<const BeadMove> given; ///< Its own moves, and some of its neighbours'.
    bool startsPath = true;
    bool endsPath = true;
    std::vector<BeadMove> moves = {};
    double duration = 0; ///< With the travel that leaves it.
};

/// A house may be one path. In stretches it takes little memory, and all cores. Each is run with so
/// much of its neighbours that the start from rest and the stop have no bearing on it.
std::vector<Stretch> stretchesOf(const Job& job, std::span<const BeadMove> all)
{
    constexpr std::size_t mostMoves = 4000;
    constexpr int leastShared = 32;
    const MachineSettings& machine = job.settings.machine;
    const double waysToStop = 4 * machine.maxSpeed * machine.maxSpeed / machine.acceleration;
    const auto sharedOf = [&](const auto& moves) {
        double way = 0;
        std::size_t count = 0;
        for (; count < moves.size() && (count < leastShared || way < waysToStop); ++count)
            way += distance(moves[count].from.at, moves[count].to.at);
        return count;
    };

    std::vector<Stretch> stretches;
    for (PointRange path; path.last < job.points().size();) {
        path = pathAround(job.points(), path.last);
        const std::span moves(std::ranges::lower_bound(all, path.first, {}, &BeadMove::lastPoint),
                              std::ranges::lower_bound(all, path.last, {}, &BeadMove::lastPoint));
        const std::size_t count = moves.size() / mostMoves + 1;
        for (std::size_t k = 0; k < count; ++k) {
            const std::size_t first = moves.size() * k / count;
            const std::size_t last = moves.size() * (k + 1) / count;
            const std::size_t from = first - sharedOf(moves.first(first) | std::views::reverse);
            const std::size_t to = last + sharedOf(moves.subspan(last));
            stretches.push_back({{k == 0 ? path.first : moves[first - 1].lastPoint(),
                                  k + 1 == count ? path.last : moves[last - 1].lastPoint() + 1},
                                 moves.subspan(from, to - from),
                                 k == 0,
                                 k + 1 == count});
        }
    }
    return stretches;
}

} // namespace

void timeForLinuxCnc(Job& job, const Operations& operations, const std::vector<double>& speeds,
                     Task& task)
{
    std::vector<BeadMove> grouped = groupIntoMoves(job, task);
    std::vector<Stretch> stretches = stretchesOf(job, grouped);
    std::vector<Timing>& timing = job.timing.edit();
    task.forEach(stretches.size(), [&](std::size_t k) {
        Stretch& stretch = stretches[k];
        PathTimer timer(job, stretch.given,
                        stretch.endsPath ? operationsBefore(operations, stretch.points.last)
                                         : std::span<const Operation>(),
                        task);
        if (job.settings.program.blend > 0) { // With none, every further move is a further halt.
            timer.splitOffRamps();
            timer.shortenOverlaps();
            timer.shortenOverlaps(); // The new joints overlap too.
        }
        timer.halveCutAwayLines();
        if (!speeds.empty())
            timer.slowDown(speeds);
        timer.waitForPlates();
        if (stretch.endsPath)
            timer.stopPumpEarly(job.settings.program.pumpStopLead);
        if (stretch.startsPath)
            timing[stretch.points.first].time = 0;
        stretch.duration = timer.finish(stretch.points, stretch.moves, timing);
    });

    grouped.clear(); // Its pages are in memory already, and it has room to spare.
    std::size_t count = 0;
    for (const Stretch& stretch : stretches)
        count += stretch.moves.size();
    reserveLarge(grouped, count);
    double start = 0;
    for (Stretch& stretch : stretches) {
        const auto [first, last] = stretch.points;
        if (stretch.startsPath && first > 0 && !stretch.moves.empty())
            start += job.pumpLead(first);
        for (std::size_t i = stretch.startsPath ? first : first + 1; i < last; ++i)
            timing[i].time += start;
        start += stretch.duration;
        std::ranges::copy(std::exchange(stretch.moves, {}), std::back_inserter(grouped));
    }
    job.moves = std::move(grouped);
}

} // namespace corbel
