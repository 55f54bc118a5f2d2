#include "core/toolpath/Widths.h"

namespace corbel {
namespace {

/// A stretch of the ring, no longer than a bead is wide.
struct Piece {
    Node start;
    Vec2 inwards;
    double extra = 0; ///< What its width changes by.
};

/// What the bead would have to gain to reach its neighbour.
double gapTo(const LineIndex::Hit& hit, const Neighbour& neighbour, Vec2 inwards, double width)
{
    const double cosine = std::abs(cross(inwards, hit.direction()));
    if (neighbour.kind == Neighbour::Line)
        return cosine > 0.85 ? hit.distance - (width + neighbour.width) / 2 : 0;
    // Two sides share the room between them by the circle that touches both.
    if (neighbour.kind == Neighbour::Opposite && cosine > 0.3)
        return hit.distance * cosine / (1 + cosine) - width / 2;
    return 0;
}

/// How the node between two pieces moves, for each to move in by half of what it gains.
Vec2 shiftBetween(const Piece& a, const Piece& b)
{
    const double sine = cross(a.inwards, b.inwards);
    if (std::abs(sine) > 0.5)
        return (leftOf(a.inwards) * b.extra - leftOf(b.inwards) * a.extra) * (0.5 / sine);
    const double cosine = std::max(dot(a.inwards, b.inwards), 0.0);
    return (a.inwards + b.inwards) * ((a.extra + b.extra) / (4 * (1 + cosine)));
}

/// A short segment beside a corner turns round as the corner moves in.
void dropReversed(std::vector<Piece>& pieces)
{
    for (bool dropped = true; dropped;) {
        dropped = false;
        for (std::size_t i = 0; i < pieces.size() && pieces.size() > 3; ++i) {
            const Vec2 step = pieces[(i + 1) % pieces.size()].start.at - pieces[i].start.at;
            if (cross(step, pieces[i].inwards) <= 0) {
                Node& next = pieces[(i + 1) % pieces.size()].start;
                next = between(pieces[i].start, next, 0.5);
                pieces.erase(pieces.begin() + static_cast<std::ptrdiff_t>(i));
                dropped = true;
            }
        }
    }
}

} // namespace

void fitWidth(Strand& ring, const LineIndex& beads,
              const std::function<Neighbour(const LineIndex::Hit&)>& neighbourAt,
              const PathRules& rules, bool fillGaps)
{
    const double width = rules.width;
    const double leastChange = 0.005 * width;
    const auto extraAt = [&](Vec2 point, Vec2 inwards) {
        const auto hit = beads.cast(point, inwards, 4.5 * width);
        const double gap = hit ? gapTo(*hit, neighbourAt(*hit), inwards, width) : 0;
        if (std::abs(gap) < leastChange || gap > (fillGaps ? width : 0))
            return 0.0;
        return std::max(gap, rules.leastWidth - width);
    };

    std::vector<Piece> pieces;
    for (std::size_t i = 0; i < ring.nodes.size(); ++i) {
        const Node& from = ring.nodes[i];
        const Vec2 step = ring.after(i).at - from.at;
        const Vec2 inwards = leftOf(normalized(step));
        const int count = static_cast<int>(length(step) / width) + 1;
        for (int k = 0; k < count; ++k) {
            pieces.push_back({between(from, ring.after(i), 1.0 * k / count), inwards,
                              extraAt(from.at + step * ((k + 0.5) / count), inwards)});
        }
    }
    if (std::ranges::all_of(pieces, [](const Piece& piece) { return piece.extra == 0; }))
        return;

    for (std::size_t i = 0, before = pieces.size() - 1; i < pieces.size(); before = i++) {
        Node& node = pieces[i].start;
        node.at = node.at + shiftBetween(pieces[before], pieces[i]);
        node.width += static_cast<float>((pieces[before].extra + pieces[i].extra) / 2);
    }
    dropReversed(pieces);
    ring.nodes.clear();
    for (const Piece& piece : pieces)
        ring.nodes.push_back(piece.start);
}

} // namespace corbel
