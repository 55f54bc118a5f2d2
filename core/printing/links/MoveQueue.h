#pragma once

#include "core/foundation/base/Vector.h"

#include <QByteArray>

#include <deque>
#include <map>

namespace corbel {

/// The numbers of a line of G-code or of a position report, by letter.
using GCodeWords = std::map<char, double>;

/// Reads "G1 X12 F600" and "X:12.00 Y:0.00" alike.
GCodeWords wordsOf(const QByteArray& line);

/// " X12.000 Y0.000 Z5.000 F600.0", for a speed in mm/s.
QByteArray moveWords(Vec3 place, double speed);

/// " X0 Y0" for "XY".
QByteArray zeroWords(const QByteArray& axes);

/// Marlin has no feed hold, and says nothing while its planner is full. So it is given its moves
/// in short pieces, only a quarter of a second ahead of where it is, and stops when they cease.
class MoveQueue {
public:
    /// Whether the next line of the program may be added.
    bool takes(const QByteArray& line) const;

    void add(const QByteArray& line);

    /// The next line to send; empty if there is none, or it is too early for it.
    QByteArray take();

    void observe(const GCodeWords& position, double now);

    /// Whether the machine has done all that was added.
    bool drained() const { return m_unsent.empty() && m_sent.empty(); }

    /// Whether a move that has been sent, and is not done, runs the pump.
    bool extrudes() const;

    /// Drops what has not been sent.
    void cancel();

    /// Whether Marlin answers the line only once it has stopped and done it.
    static bool blocks(const QByteArray& line);

private:
    struct Piece {
        QByteArray line;
        Vec3 from = {};
        Vec3 to = {};
        double duration = 0; ///< Zero for a line that is no move.
    };

    void addWait(double seconds);
    void addMove(int code, const GCodeWords& words);

    std::deque<Piece> m_unsent;
    std::deque<Piece> m_sent;
    double m_share = 0; ///< Of the first piece sent, that is done.
    GCodeWords m_axes;  ///< Where the last piece ends.
    bool m_axesKnown = false;
    double m_feed = 600;
    bool m_relative = false;
    bool m_relativeExtruder = false;
    GCodeWords m_position;
    double m_movedAt = 0;
};

} // namespace corbel
