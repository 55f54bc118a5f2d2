#include "core/printing/links/MoveQueue.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/geometry/Polygon.h"

#include <QList>
#include <QString>

#include <cctype>
#include <charconv>

namespace corbel {
namespace {

constexpr double longestPiece = 0.1;   // s
constexpr double lookAhead = 0.25;     // s
constexpr std::size_t mostPieces = 12; // Marlin's planner usually holds 16

/// "G1" from "g01 X5".
QByteArray commandOf(const QByteArray& line)
{
    const QByteArray upper = line.toUpper();
    int number = -1;
    if (upper.size() > 1)
        std::from_chars(upper.begin() + 1, upper.end(), number);
    return upper.left(1) + QByteArray::number(number);
}

Vec3 positionOf(GCodeWords words)
{
    return {words['X'], words['Y'], words['Z']};
}

} // namespace

GCodeWords wordsOf(const QByteArray& line)
{
    GCodeWords words;
    const QByteArray text = line.toUpper().replace(':', "").replace(' ', "");
    for (const char* next = text.begin(); next != text.end();) {
        const char letter = *next++;
        double value = 0;
        const auto [end, error] =
            std::from_chars(next, text.end(), value, std::chars_format::fixed);
        if (std::isupper(static_cast<unsigned char>(letter)) && error == std::errc() &&
            std::isfinite(value)) {
            words.emplace(letter, value);
            next = end;
        }
    }
    return words;
}

QByteArray moveWords(Vec3 place, double speed)
{
    return QString(" X%1 Y%2 Z%3 F%4")
        .arg(place.x, 0, 'f', 3)
        .arg(place.y, 0, 'f', 3)
        .arg(place.z, 0, 'f', 3)
        .arg(60 * speed, 0, 'f', 1)
        .toLatin1();
}

QByteArray zeroWords(const QByteArray& axes)
{
    QByteArray words;
    for (const char axis : axes)
        words.append(' ').append(axis).append('0');
    return words;
}

bool MoveQueue::blocks(const QByteArray& line)
{
    static const QList<QByteArray> commands{"G4", "G28", "G29", "G92",  "M0",   "M1",
                                            "M3", "M4",  "M5",  "M109", "M190", "M400"};
    return commands.contains(commandOf(line)) && line != "G92 E0";
}

bool MoveQueue::takes(const QByteArray& line) const
{
    return m_axesKnown && (blocks(line) ? drained() : m_unsent.empty());
}

bool MoveQueue::extrudes() const
{
    return std::ranges::any_of(m_sent, [](const Piece& piece) { return piece.line.contains('E'); });
}

void MoveQueue::cancel()
{
    m_unsent.clear();
    m_axesKnown = false;
}

void MoveQueue::add(const QByteArray& line)
{
    const QByteArray command = commandOf(line);
    if (command == "G90" || command == "G91")
        m_relative = m_relativeExtruder = command == "G91";
    if (command == "M82" || command == "M83")
        m_relativeExtruder = command == "M83";
    if (command == "G0" || command == "G1")
        addMove(command == "G1", wordsOf(line));
    else if (const double seconds = wordsOf(line)['S']; command == "G4" && seconds > 1)
        addWait(seconds);
    else
        m_unsent.push_back({line});
}

/// Marlin answers nothing else while it waits, so a long wait goes second by second.
void MoveQueue::addWait(double seconds)
{
    const int pieces = static_cast<int>(std::min(std::ceil(seconds), 1e5));
    const QByteArray piece = "G4 P" + QByteArray::number(std::llround(1000 * seconds / pieces));
    m_unsent.insert(m_unsent.end(), pieces, {piece});
}

void MoveQueue::addMove(int code, const GCodeWords& words)
{
    const auto isRelative = [this](char axis) {
        return axis == 'E' ? m_relativeExtruder : m_relative;
    };
    if (words.contains('F') && words.at('F') > 0)
        m_feed = words.at('F');
    const GCodeWords from = m_axes;
    GCodeWords moved = words;
    std::erase_if(moved, [](const auto& word) { return word.first == 'G' || word.first == 'F'; });
    double turn = 0;
    for (const auto& [axis, value] : moved) {
        const double before = m_axes[axis];
        m_axes[axis] = isRelative(axis) ? before + value : value;
        turn = std::max(turn, std::abs(m_axes[axis] - before));
    }

    // The feed is along X, Y and Z, and along the other axes only if those three stand still.
    const Vec3 start = positionOf(from);
    const Vec3 end = positionOf(m_axes);
    const double duration = (start == end ? turn : distance(start, end)) / (m_feed / 60);
    const int count =
        start == end ? 1
                     : static_cast<int>(std::clamp(std::ceil(duration / longestPiece), 1.0, 1e5));
    for (int piece = 1; piece <= count; ++piece) {
        const double share = static_cast<double>(piece) / count;
        std::string line = code == 1 ? "G1" : "G0";
        for (const auto& [axis, value] : moved) {
            const double absolute = from.contains(axis) ? mix(from.at(axis), value, share) : value;
            appendNumber((line += ' ') += axis, isRelative(axis) ? value / count : absolute,
                         axis == 'E' ? 5 : 3);
        }
        if (piece == 1 && words.contains('F'))
            appendNumber(line += " F", m_feed, 3);
        m_unsent.push_back({QByteArray::fromStdString(line), mix(start, end, share - 1.0 / count),
                            mix(start, end, share), duration / count});
    }
}

QByteArray MoveQueue::take()
{
    // A turn on the spot cannot be seen to pass, so it does not count.
    double ahead = 0;
    for (const Piece& piece : m_sent) {
        if (piece.from != piece.to)
            ahead += piece.duration * (&piece == &m_sent.front() ? 1 - m_share : 1);
    }
    if (m_unsent.empty() || ahead >= lookAhead || m_sent.size() >= mostPieces)
        return {};
    const Piece piece = std::move(m_unsent.front());
    m_unsent.pop_front();
    if (piece.duration > 0)
        m_sent.push_back(piece);
    return piece.line;
}

void MoveQueue::observe(const GCodeWords& position, double now)
{
    if (position != m_position || m_sent.empty())
        m_movedAt = now;
    m_position = position;

    const Vec3 here = positionOf(position);
    constexpr double resolution = 0.02; // mm; positions come with two decimals
    double nearest = infinity;
    double queued = 0;
    std::ptrdiff_t passed = 0;
    for (auto piece = m_sent.begin(); piece != m_sent.end(); ++piece) {
        const double share = nearestShare(piece->from, piece->to, here);
        const double away = distance(mix(piece->from, piece->to, share), here);
        if (away < nearest - resolution) {
            nearest = away;
            passed = piece - m_sent.begin();
            m_share = share;
        }
        queued += piece->duration;
    }
    m_sent.erase(m_sent.begin(), m_sent.begin() + passed);

    // Steps may not divide the target, and a script may have shifted the coordinates.
    const bool arrived = m_sent.size() == 1 && m_sent.front().from != m_sent.front().to &&
                         distance(here, m_sent.front().to) <= resolution;
    if (arrived || now - m_movedAt > queued + lookAhead) {
        m_sent.clear();
        m_share = 0;
    }
    if (drained()) {
        for (const auto& [axis, value] : position)
            m_axes[axis] = value;
        m_axesKnown = true;
    }
}

} // namespace corbel
