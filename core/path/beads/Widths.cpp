#include "core/path/beads/Widths.h"

namespace corbel {
namespace {

/// A stretch of the ring, no longer than a bead is wide.
struct Piece {
    Node start;
    Vec2 inwards;
    double length = 0;
    double extra = 0; ///< What its width changes by.
};

/// Takes the peaks off, so that no width grows faster than `slope` along the ring.
void flatten(std::vector<Piece>& pieces, double slope)
{
    const auto limit = [&](Piece& piece, const Piece& other) {
        const double way = (piece.length + other.length) / 2;
        piece.extra = std::min(piece.extra, other.extra + slope * way);
    };
    const std::size_t count = pieces.size();
    for (std::size_t i = 1; i < 2 * count; ++i)
        limit(pieces[i % count], pieces[(i - 1) % count]);
    for (std::size_t i = 2 * count; i-- > 1;)
        limit(pieces[(i - 1) % count], pieces[i % count]);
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

WidthFitter::WidthFitter(std::vector<Strand> strands, std::vector<Course> courses,
                         const PathRules& rules)
    : m_strands(std::move(strands)), m_courses(std::move(courses)), m_rules(rules),
      m_index(indexOf(m_strands))
{
}

/// What a bead would have to gain to reach its neighbour.
double WidthFitter::gapAt(Vec2 point, Vec2 inwards, int depth) const
{
    const double width = m_rules.width;
    const auto hit = m_index.cast(point, inwards, 4.5 * width);
    if (!hit)
        return 0;
    const double cosine = std::abs(cross(inwards, hit->direction()));
    const Course& other = m_courses[hit->segment.line];
    if (!other.ring) {
        const Node there = m_strands[hit->segment.line].nodeAt(hit->segment.start + hit->share);
        return cosine > 0.85 ? std::min(hit->distance - (width + there.width) / 2, 0.0) : 0;
    }
    if (other.depth != depth || cosine < 0.3)
        return 0;

    // Two sides share the room between them by the circle that touches both, if it is empty.
    const double radius = hit->distance * cosine / (1 + cosine);
    if (radius < width / 2)
        return cosine > 0.85 ? radius - width / 2 : 0;
    const Vec2 centre = point + inwards * radius;
    const bool taken = radius > 1.5 * width || m_index.anyNear(centre, radius, [&](const auto& s) {
        return m_courses[s.line].depth > depth && distanceToSegment(s.from, s.to, centre) < radius;
    });
    return taken ? 0 : radius - width / 2;
}

Strand WidthFitter::fitted(std::size_t number, bool fillGaps, double leastWidth) const
{
    Strand ring = m_strands[number];
    const int depth = m_courses[number].depth;
    const double width = m_rules.width;

    // A seen bead takes no more than the thinnest centre line would, and changes gently.
    const double mostExtra = !fillGaps ? 0 : depth == 0 ? m_rules.widest() - width : width;
    const auto extraAt = [&](Vec2 point, Vec2 inwards) {
        const double gap = gapAt(point, inwards, depth);
        return std::abs(gap) < 0.005 * width
                   ? 0
                   : std::clamp(gap, leastWidth - width, std::max(mostExtra, 0.0));
    };

    std::vector<Piece> pieces;
    for (std::size_t i = 0; i < ring.nodes.size(); ++i) {
        const Node& from = ring.nodes[i];
        const Vec2 step = ring.after(i).at - from.at;
        const Vec2 inwards = leftOf(normalized(step));
        const int count = static_cast<int>(length(step) / width) + 1;
        for (int k = 0; k < count; ++k) {
            pieces.push_back({between(from, ring.after(i), 1.0 * k / count), inwards,
                              length(step) / count,
                              extraAt(from.at + step * ((k + 0.5) / count), inwards)});
        }
    }
    if (std::ranges::all_of(pieces, [](const Piece& piece) { return piece.extra == 0; }))
        return ring;

    flatten(pieces, depth == 0 ? 0.3 : 0.6);
    for (std::size_t i = 0, before = pieces.size() - 1; i < pieces.size(); before = i++) {
        Node& node = pieces[i].start;
        node.at = node.at + shiftBetween(pieces[before], pieces[i]);
        // With their mean, the corner of a narrowed bead would stand out of the face.
        const auto [less, more] = std::minmax(pieces[before].extra, pieces[i].extra);
        const bool isCorner = dot(pieces[before].inwards, pieces[i].inwards) < 0.85;
        node.width +=
            static_cast<float>(depth == 0 && isCorner && less < 0 ? less : (less + more) / 2);
    }
    dropReversed(pieces);
    ring.nodes.clear();
    for (const Piece& piece : pieces)
        ring.nodes.push_back(piece.start);
    return ring;
}

void balanceWidths(std::vector<Strand>& strands, double area, double leastArea,
                   const PathRules& rules)
{
    constexpr double tolerance = 0.01;
    constexpr double mostWidening = 1.08;
    constexpr double shortfall = 0.01; // Seen beads are left as they are for less.
    const auto hasOneFace = [](const Node& node) {
        return node.faces == Faces::Left || node.faces == Faces::Right;
    };
    double laid = rules.width * rules.slicing.layerHeight; // The climb to the next layer.
    double hidden = 0;
    double faces = 0;
    for (const Strand& strand : strands) {
        for (std::size_t i = 0; i < strand.segmentCount(); ++i) {
            const double half = distance(strand.nodes[i].at, strand.after(i).at) / 2;
            for (const Node* node : {&strand.nodes[i], &strand.after(i)}) {
                laid += half * node->width;
                hidden += node->isSeen() ? 0 : half * node->width;
                faces += hasOneFace(*node) ? half * node->width : 0;
            }
        }
    }
    const double wanted = std::max(std::min(laid, (1 + tolerance) * area), leastArea);
    if (wanted == laid)
        return;
    const double factor = hidden > 0 ? std::min(1 + (wanted - laid) / hidden, mostWidening) : 1;
    const double lacking = (1 - shortfall) * leastArea - laid - (factor - 1) * hidden;
    const double gain = faces > 0 ? std::clamp(lacking / faces, 0.0, mostWidening - 1) : 0;
    for (Strand& strand : strands) {
        for (Node& node : strand.nodes) {
            const double least = std::min<double>(node.width, 0.7 * rules.leastWidth);
            if (!node.isSeen()) {
                node.width = static_cast<float>(std::max(node.width * factor, least));
            } else if (gain > 0 && hasOneFace(node)) {
                const double inwards = gain * node.width / (node.faces == Faces::Right ? 2 : -2);
                node.at = node.at + leftOf(directionOf(node.yaw)) * inwards;
                node.width = static_cast<float>(node.width * (1 + gain));
            }
        }
    }
}

} // namespace corbel
