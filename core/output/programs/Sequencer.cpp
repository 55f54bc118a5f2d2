#include "core/output/programs/Sequencer.h"

#include "core/foundation/base/Version.h"
#include "core/output/programs/PlateTable.h"
#include "core/plan/job/Days.h"

#include <ranges>
#include <span>

namespace corbel {
namespace {

Move pieceOf(const Move& whole, double start, double end)
{
    if (start == 0 && end == 1)
        return whole;
    Move piece = whole;
    piece.from = mix(whole.from, whole.to, start);
    piece.to = mix(whole.from, whole.to, end);
    piece.yaw -= whole.turn * (1 - end);
    piece.turn *= end - start;
    piece.length *= end - start;
    piece.duration *= end - start;
    piece.room = end < 1 ? piece.length : whole.room;
    piece.stopsPump = whole.stopsPump && start == 0;
    return piece;
}

} // namespace

Sequencer::Sequencer(const Job& job, const ProgramOptions& options, Use use, std::string& text)
    : m_job(job), m_settings(job.settings), m_points(job.points()), m_options(options), m_use(use),
      m_dialect(traitsOf(m_settings.machine.dialect)),
      m_carriesPlates(platesInProgram(m_settings) > 0), m_turns(job.nozzle->traits.turns),
      m_text(text), m_writer(m_dialect.makeWriter(m_settings, text))
{
    m_writer->setRobot(job.robot.get());
}

void Sequencer::goTo(std::size_t i, double from, double to)
{
    if (i == 0)
        head(i);
    else if (m_job.toolpath->laysTo(i))
        layTo(i, from, to);
    else
        travelTo(i);
    if (i + 1 == m_points.size() && to == 1)
        tail(i);
}

void Sequencer::repeat(const Loop& loop)
{
    const int first = m_points[loop.points.first].layer + 1;
    comment(QString("Layers %1 to %2").arg(first).arg(m_points[loop.end() - 1].layer + 1));
    m_inLoop = true;
    m_writer->beginLoop(first, loop.passes, loop.climb);
    for (std::size_t i = loop.points.first; i < loop.points.last; ++i)
        goTo(i);
    m_writer->endLoop(first);
}

// The comments are not translated: a controller shows only ASCII.
void Sequencer::head(std::size_t i)
{
    m_writer->open(m_options.name.toStdString());
    comment("Part: " + m_job.name);
    comment("Printer: " + m_settings.machine.name);
    comment(QString("Corbel %1: %2 layers, %3 L, %4 min")
                .arg(version())
                .arg(m_job.toolpath->layers.size())
                .arg(m_job.toolpath->volume(), 0, 'f', 1)
                .arg(m_job.duration() / 60, 0, 'f', 1));
    for (const QString& remark : m_options.remarks)
        comment(remark);
    if (m_options.dryRun)
        comment("Dry run: the pump stays off");
    m_writer->begin();

    const std::span<const Operation> arrival = operationsBefore(m_job.operations, i);
    const std::vector<Waypoint>& way = arrival.back().way;
    const Vec3 above = way.front().position;
    const QString& start = m_settings.program.startScript;
    script(m_dialect.scriptPlacesBed ? start : QString(), i);
    if (m_dialect.robot || (m_options.risesFirst && !start.isEmpty()))
        m_writer->rise(above.z + m_options.lift);
    if (const auto& robot = m_job.robot)
        m_writer->takeStartPose(robot->start(), robot->carriageFor(above));
    else if (const std::optional<Joints> joints = startJointsOf(m_settings.program))
        m_writer->takeStartPose(*joints, 0);
    script(m_dialect.scriptPlacesBed ? QString() : start, i);
    for (const Operation& operation : arrival.first(arrival.size() - 1)) {
        if (m_use == Use::File)
            pause(operation);
    }

    // A robot's start pose heads along +X, and it must wind its wrist from there in steps.
    const double turn = m_dialect.robot ? headingAt(i) : 0;
    m_writer->approach(above + Vec3{0, 0, m_options.lift}, yawAt(i) - turn);
    if (turn != 0)
        put(travel(above, above, yawAt(i), turn, i));
    beginLayer(i);
    put(travel(way.front(), way.back(), i));
    startPath(i);
}

void Sequencer::tail(std::size_t i)
{
    liftFrom(i, m_job.operations.back());
    script(m_settings.program.endScript, i);
    m_writer->end();
    if (m_options.forPendant)
        m_text += m_dialect.pendantCall;
}

void Sequencer::travelTo(std::size_t i)
{
    const std::span<const Operation> between = operationsBefore(m_job.operations, i);
    liftFrom(i - 1, between.front());
    for (const Operation& operation : between) {
        if (operation.isPause())
            pause(operation);
        else if (&operation == &between.back() && m_points[i].layer != m_points[i - 1].layer)
            beginLayer(i);
        for (std::size_t k = &operation == &between.front() ? 2 : 1; k < operation.way.size();
             ++k) {
            const Move move = travel(operation.way[k - 1], operation.way[k], i);
            if (move.length > 0 || move.turn != 0)
                put(move);
        }
    }
    startPath(i);
}

void Sequencer::pause(const Operation& operation)
{
    if (followsDayEnd(operation, m_job.operations))
        return;
    if (operation.awaitsOperator()) {
        m_writer->stopPump();
        if (m_use == Use::Stream) {
            (m_text += ProgramLine::stop) += '\n';
            return;
        }
        m_writer->stopFor(instructionOf(operation));
    } else if (operation.kind == Operation::Kind::Purge && !m_options.dryRun) {
        m_writer->setPumpLead(operation.duration());
        m_writer->startPump(1000 * operation.volume / operation.duration());
        m_writer->stopPump();
    } else {
        m_writer->wait(operation.duration());
    }
}

void Sequencer::startPath(std::size_t i)
{
    enterPath(i);
    if (m_options.dryRun || i + 1 == m_path.last)
        return;
    const double length = distance(m_points[i].position, m_points[i + 1].position);
    m_writer->setPumpLead(m_job.pumpLead(i));
    const auto first = std::ranges::upper_bound(m_job.moves, i, {}, &BeadMove::lastPoint);
    m_writer->startPump(first != m_job.moves.end()
                            ? pumpRateOf(*first)
                            : pumpRateTo(i + 1, length / durationTo(i + 1, length)));
}

void Sequencer::liftFrom(std::size_t i, const Operation& next)
{
    enterPath(i);
    m_writer->endPath();
    Move lift = travel(next.way[0], next.way[1], i);
    lift.stopsPump = m_stop.point > i || !m_job.moves.empty();
    put(lift);
}

void Sequencer::layTo(std::size_t i, double first, double last)
{
    enterPath(i);
    const PathPoint& from = m_points[i - 1];
    const PathPoint& to = m_points[i];
    if (to.layer != from.layer && first == 0)
        beginLayer(i);
    if (!m_job.moves.empty()) {
        const BeadMoves& moves = m_job.moves;
        if (m_nextMove == 0)
            m_nextMove = movesBefore(moves, i);
        for (; m_nextMove < moves.size() && moves[m_nextMove].lastPoint() == i; ++m_nextMove)
            lay(moves[m_nextMove]);
        return;
    }

    Move move{from.position, to.position, yawAt(i), turnTo(i),
              distance(from.position, to.position)};
    move.duration = durationTo(i, move.length);
    move.plates = platesOnTheWayTo(i);
    if (m_dialect.robot && i + 1 < m_path.last)
        move.room = std::min(shortestPieceTo(i), shortestPieceTo(i + 1));

    const double dryFrom = i < m_stop.point ? 1 : i == m_stop.point ? m_stop.share : 0;
    if (first < dryFrom) {
        Move pumped = pieceOf(move, first, std::min(last, dryFrom));
        pumped.pumpRate = m_options.dryRun ? 0 : pumpRateTo(i, move.length / move.duration);
        pumped.room = dryFrom < 1 ? shortestPieceTo(i) : pumped.room;
        put(pumped);
    }
    if (last > dryFrom) {
        Move dry = pieceOf(move, std::max(first, dryFrom), last);
        dry.stopsPump = i == m_stop.point && first <= dryFrom;
        put(dry);
    }
}

void Sequencer::lay(const BeadMove& planned)
{
    Move move{positionOf(m_points, planned.from), positionOf(m_points, planned.to)};
    move.yaw = (m_turns ? planned.to.yaw : 0) + m_settings.program.yawOffset;
    move.turn = m_turns ? planned.to.yaw - planned.from.yaw : 0;
    move.bend = planned.bend;
    move.length = moveLength(move.from, move.to, move.bend);
    move.duration =
        (move.length > 0 ? move.length : std::max(std::abs(move.turn), 1.0)) / planned.feed;
    move.pumpRate = planned.pumps && !m_options.dryRun ? pumpRateOf(planned) : 0;
    move.stopsPump = !planned.pumps;
    move.plates = platesOnTheWayTo(planned.platesOf);
    put(move);
}

void Sequencer::beginLayer(std::size_t i)
{
    if (!m_inLoop)
        comment("Layer " + QString::number(m_points[i].layer + 1));
    if (const TieCourse* course = m_job.fittings.tiesBefore(m_points[i].layer + 1))
        comment(QString("Lay %1 ties on this layer").arg(course->ties.size()));
    script(m_settings.program.layerScript, i);
}

void Sequencer::enterPath(std::size_t i)
{
    if (i >= m_path.first && i < m_path.last)
        return;
    m_path = pathAround(m_points, i);
    const std::ranges::subrange timing(
        m_job.timing.begin() + static_cast<std::ptrdiff_t>(m_path.first),
        m_job.timing.begin() + static_cast<std::ptrdiff_t>(m_path.last));
    const double time =
        std::max(timing.back().time - m_settings.program.pumpStopLead, timing.front().time);
    const std::size_t next =
        std::ranges::upper_bound(timing, time, {}, &Timing::time) - timing.begin();
    m_stop = {m_path.first + next, 0};
    if (next == timing.size())
        return;

    // The stop gets a point of its own, unless that would make a tiny move.
    constexpr double leastPiece = 1;
    const double share =
        (time - timing[next - 1].time) / (timing[next].time - timing[next - 1].time);
    const double length =
        distance(m_points[m_stop.point - 1].position, m_points[m_stop.point].position);
    if (std::min(share, 1 - share) * length >= leastPiece)
        m_stop.share = share;
    else if (share > 0.5)
        ++m_stop.point;
}

Move Sequencer::travel(const Waypoint& from, const Waypoint& to, std::size_t platesOf) const
{
    const auto yawOf = [&](const Waypoint& corner) {
        return m_job.headingAt(corner.position, corner.yaw) + m_settings.program.yawOffset;
    };
    return travel(from.position, to.position, yawOf(to), yawOf(to) - yawOf(from), platesOf);
}

Move Sequencer::travel(Vec3 from, Vec3 to, double yaw, double turn, std::size_t platesOf) const
{
    const MachineSettings& machine = m_settings.machine;
    Move move{from, to, yaw, turn, distance(from, to)};
    move.duration = std::max(move.length / std::min(machine.travelSpeed, machine.maxSpeed),
                             std::abs(turn) / machine.yawRate);
    move.plates = m_carriesPlates ? &m_job.plates[platesOf] : nullptr;
    return move;
}

void Sequencer::put(Move move)
{
    move.from.z += m_options.lift;
    move.to.z += m_options.lift;
    const int steps = turnSteps(move.turn);
    if (steps == 1) {
        m_writer->move(move);
        return;
    }
    for (int step = 0; step < steps; ++step)
        m_writer->move(pieceOf(move, static_cast<double>(step) / steps, (step + 1.0) / steps));
}

int Sequencer::turnSteps(double turn) const
{
    constexpr double mostTurn = 90.5;
    return m_dialect.robot ? 1 + static_cast<int>(std::abs(turn) / mostTurn) : 1;
}

double Sequencer::shortestPieceTo(std::size_t i) const
{
    const double share =
        i == m_stop.point && m_stop.share > 0 ? std::min(m_stop.share, 1 - m_stop.share) : 1;
    return distance(m_points[i - 1].position, m_points[i].position) * share / turnSteps(turnTo(i));
}

double Sequencer::durationTo(std::size_t i, double length) const
{
    constexpr double least = 1e-4;
    return std::max({(m_job.timing[i].time - m_job.timing[i - 1].time) / m_speedFactor,
                     length / m_settings.machine.maxSpeed, least});
}

double Sequencer::pumpRateTo(std::size_t i, double speed)
{
    const PumpControl& pump = *m_job.nozzle->pump;
    const double cubicMillimetres =
        m_settings.machine.pump == Pump::Following
            ? pump.flowTo(*m_job.toolpath, m_job.plates, i, speed)
            : pump.steadyFlow() *
                  std::min(1.0, m_settings.machine.maxSpeed / m_settings.process.speed);
    const double rate = m_pumpFactor * cubicMillimetres / 1000;
    m_highestRate = std::max(m_highestRate, rate);
    return rate;
}

/// The mean over the beads that it lays.
double Sequencer::pumpRateOf(const BeadMove& move)
{
    const double whole = lengthCovered(m_points, move);
    if (whole == 0)
        return pumpRateTo(move.lastPoint(), 0);
    double rate = 0;
    for (std::size_t i = move.firstPoint(); i <= move.lastPoint(); ++i)
        rate += pumpRateTo(i, move.pumpSpeed) * lengthCovered(m_points, move, i) / whole;
    return rate;
}

/// Those of the point that the nozzle is bound for when the plates begin to answer.
const Plates* Sequencer::platesOnTheWayTo(std::size_t i) const
{
    if (!m_carriesPlates)
        return nullptr;
    const double time = m_job.timing[i - 1].time + m_settings.nozzle.plateDelay;
    while (i + 1 < m_path.last && m_job.timing[i].time <= time)
        ++i;
    return &m_job.plates[i];
}

void Sequencer::comment(const QString& text)
{
    if (m_use == Use::File)
        m_writer->comment(text);
}

void Sequencer::script(QString text, std::size_t i)
{
    if (text.isEmpty())
        return;
    std::string height;
    appendNumber(height, m_points[i].position.z, 3);
    text.replace("{layer}", QString::number(m_points[i].layer + 1))
        .replace("{layers}", QString::number(m_job.toolpath->layers.size()))
        .replace("{z}", QString::fromStdString(height));
    m_writer->script(text);

    // The script may have changed anything that the writer remembers.
    m_writer = m_dialect.makeWriter(m_settings, m_text);
    m_writer->setRobot(m_job.robot.get());
    m_writer->setModes();
}

} // namespace corbel
