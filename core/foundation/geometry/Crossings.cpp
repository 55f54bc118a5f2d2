#include "core/foundation/geometry/Crossings.h"

#include "core/foundation/geometry/Grid.h"

#include <utility>

namespace corbel {
namespace {

/// Some edges of a polygon that all head into one quadrant. They cannot meet each other, and their
/// two ends tell their bounds.
struct Flight {
    const Polygon* polygon = nullptr;
    std::size_t first = 0;
    std::size_t last = 0; ///< The corner at which it ends. The polygon's size stands for 0.

    Vec2 from() const { return (*polygon)[first]; }
    Vec2 to() const { return (*polygon)[last < polygon->size() ? last : 0]; }
    std::size_t edges() const { return last - first; }
    bool leadsTo(const Flight& next) const
    {
        return polygon == next.polygon && last % polygon->size() == next.first;
    }
};

std::vector<Flight> flightsOf(const Region& region)
{
    constexpr std::size_t mostEdges = 32;
    constexpr double longest = 500; // mm. The bounds of longer ones would cover many others.
    const auto quadrantOf = [](const Flight& flight) {
        return std::pair(flight.to().x > flight.from().x, flight.to().y > flight.from().y);
    };
    std::vector<Flight> flights;
    for (const Polygon& polygon : region) {
        bool isOpen = false;
        for (std::size_t i = 0; i < polygon.size(); ++i) {
            const Flight edge{&polygon, i, i + 1};
            const bool hasLength = edge.from() != edge.to();
            const Vec2 way = isOpen ? edge.to() - flights.back().from() : Vec2();
            if (isOpen && hasLength && flights.back().edges() < mostEdges &&
                dot(way, way) < longest * longest && quadrantOf(edge) == quadrantOf(flights.back()))
                ++flights.back().last;
            else
                flights.push_back(edge);
            isOpen = hasLength;
        }
    }
    return flights;
}

bool rangesOverlap(double a1, double a2, double b1, double b2)
{
    return std::max(a1, a2) >= std::min(b1, b2) && std::max(b1, b2) >= std::min(a1, a2);
}

/// Whether `b` has an end on each side of the line through the ends of `a`, or on it.
bool straddles(const Flight& a, const Flight& b)
{
    const Vec2 way = a.to() - a.from();
    return cross(way, b.from() - a.from()) * cross(way, b.to() - a.from()) <= 0;
}

bool flightsMeet(const Flight& a, const Flight& b)
{
    if (!rangesOverlap(a.from().x, a.to().x, b.from().x, b.to().x) ||
        !rangesOverlap(a.from().y, a.to().y, b.from().y, b.to().y))
        return false;
    if (a.edges() < b.edges())
        return flightsMeet(b, a);
    if (a.edges() == 1)
        return !a.leadsTo(b) && !b.leadsTo(a) && straddles(a, b) && straddles(b, a);
    const std::size_t middle = (a.first + a.last) / 2;
    return flightsMeet({a.polygon, a.first, middle}, b) ||
           flightsMeet({a.polygon, middle, a.last}, b);
}

} // namespace

bool crossesItself(const Region& region)
{
    const std::vector<Flight> flights = flightsOf(region);
    std::vector<Grid::Shape> halves; // Of each one's bounds, or twice a single edge.
    halves.reserve(2 * flights.size());
    for (const Flight& flight : flights) {
        const Vec2 a = flight.from();
        const Vec2 b = flight.to();
        for (const Vec2 corner : {Vec2{a.x, b.y}, Vec2{b.x, a.y}})
            halves.push_back({a, b, flight.edges() > 1 ? corner : b});
    }
    const Grid grid(halves);
    std::vector<std::size_t> triedWith(flights.size(), flights.size());
    bool found = false;
    for (std::size_t i = 0; i < flights.size() && !found; ++i) {
        grid.forEachNear(flights[i].from(), flights[i].to(), [&](std::size_t half) {
            if (const std::size_t k = half / 2; k > i && std::exchange(triedWith[k], i) != i)
                found = found || flightsMeet(flights[i], flights[k]);
        });
    }
    return found;
}

} // namespace corbel
