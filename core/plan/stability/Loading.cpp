#include "core/plan/stability/Loading.h"

#include "core/foundation/base/DisjointSets.h"
#include "core/plan/stability/Panels.h"
#include "core/plan/stability/Stack.h"

#include <ranges>

namespace corbel {

std::vector<IslandStart> islandStartsOf(const Structure& structure, const Timings& timing,
                                        const Mortar& mortar)
{
    std::vector<IslandStart> starts;
    for (const Island& island : structure.islands) {
        const double start = timing[island.firstPoint - 1].time;
        const double speed = island.length / (timing[island.lastPoint].time - start);
        starts.push_back(
            {start, mortar.nozzlePressure(speed, island.beadWidth(), structure.layerHeight)});
    }
    return starts;
}

std::size_t lowestFreshLayer(const Structure& structure, const Mortar& mortar,
                             const std::vector<IslandStart>& starts, std::size_t layer)
{
    const std::vector<PointRange>& layers = structure.layers;
    const double now = starts[layers[layer].first].time;
    for (int under = structure.order.of(layer).under;
         under >= 0 && !layers[under].empty() &&
         now - starts[layers[under].last - 1].time < mortar.setTime;
         under = structure.order.of(layer).under)
        layer = under;
    return layer;
}

/// Goes down through the layers, and joins the islands that are one body from there up.
class Loading::Bodies {
public:
    Bodies(const Structure& structure, std::size_t first, std::size_t top)
        : m_structure(structure), m_first(first), m_top(top),
          m_sets(structure.layers[top].last - first), m_bodies(structure.layers[top].last - first)
    {
    }

    void descendTo(std::size_t layer)
    {
        const std::vector<Island>& islands = m_structure.islands;
        const auto [first, last] = m_structure.layers[layer];
        for (std::size_t i = first; i < last; ++i) {
            const double volume =
                islands[i].volume +
                (std::cmp_less(m_top, islands[i].carriesFrom) ? 0 : islands[i].carried);
            bodyOf(i).weight = {volume, layer == m_top ? volume : 0, islands[i].centre * volume};
        }
        for (std::size_t i = m_above.first; i < m_above.last; ++i) {
            for (const std::size_t below : islands[i].below)
                join(i, below);
        }
        for (std::size_t i = first; i < last; ++i)
            bodyOf(i).support = {.origin = islands[i].centre};
        for (std::size_t i = first; i < last; ++i) {
            if (islands[i].grounded)
                bodyOf(i).support.add(islands[i]);
        }
        m_above = {first, last};
    }

    /// On a grounded island of the layer last gone down to. Plane sections stay plane.
    Load loadOn(std::size_t number, double unitWeight)
    {
        const Island& island = m_structure.islands[number];
        const auto& [weight, support] = bodyOf(number);
        const Vec2 shift = support.moment * (1 / support.area);
        const Vec2 centre = support.origin + shift;
        Inertia inertia = support.spread;
        inertia.add(support.own);
        inertia.add(shift, -support.area);

        const Vec2 moment = (weight.moment - centre * weight.volume) * unitWeight;
        const Vec2 gradient = Vec2{inertia.yy * moment.x - inertia.xy * moment.y,
                                   inertia.xx * moment.y - inertia.xy * moment.x} *
                              (1 / (inertia.xx * inertia.yy - inertia.xy * inertia.xy));
        const double edge = length(gradient) * island.beadWidth() / 2;
        return {unitWeight * weight.volume / support.area,
                unitWeight * weight.top / support.area,
                island.outline.reach(centre, gradient) + edge,
                island.outline.reach(centre, -gradient) + edge,
                support.area,
                support.own};
    }

private:
    struct Weight {
        double volume = 0;
        double top = 0; ///< The top layer's part of it.
        Vec2 moment;
    };

    struct Support {
        Vec2 origin;
        double area = 0;
        Vec2 moment = {};
        Inertia own = {};
        Inertia spread = {};

        void add(const Island& island)
        {
            area += island.area;
            moment = moment + (island.centre - origin) * island.area;
            own.add(island.inertia);
            spread.add(island.centre - origin, island.area);
        }
    };

    struct Body {
        Weight weight;
        Support support;
    };

    Body& bodyOf(std::size_t island) { return m_bodies[m_sets.rootOf(island - m_first)]; }

    void join(std::size_t a, std::size_t b)
    {
        if (&bodyOf(a) == &bodyOf(b))
            return;
        const Weight one = bodyOf(a).weight;
        const Weight other = bodyOf(b).weight;
        m_sets.join(a - m_first, b - m_first);
        bodyOf(a).weight = {one.volume + other.volume, one.top + other.top,
                            one.moment + other.moment};
    }

    const Structure& m_structure;
    std::size_t m_first;
    std::size_t m_top;
    PointRange m_above; ///< The islands last gone down to.
    DisjointSets m_sets;
    std::vector<Body> m_bodies;
};

Loading::Loading(const Structure& structure, const Mortar& mortar,
                 const std::vector<IslandStart>& starts, std::size_t layer)
    : m_structure(structure), m_mortar(mortar), m_starts(starts)
{
    const std::vector<PointRange>& layers = structure.layers;
    if (layers[layer].empty())
        return;
    const std::size_t lowest = lowestFreshLayer(structure, mortar, starts, layer);
    m_first = layers[lowest].first;
    m_loads.resize(layers[layer].last - m_first);
    Bodies bodies(structure, m_first, layer);
    for (auto under = static_cast<int>(layer); std::cmp_greater_equal(under, lowest);
         under = structure.order.of(under).under) {
        bodies.descendTo(under);
        for (std::size_t i = layers[under].first; i < layers[under].last; ++i) {
            if (structure.islands[i].grounded)
                m_loads[i - m_first] = bodies.loadOn(i, mortar.unitWeight());
        }
    }
}

/// From the top down, to the bed or to mortar that has set.
std::vector<Loading::Course> Loading::coursesUnder(std::size_t top) const
{
    std::vector<Course> courses;
    if (!m_structure.islands[top].grounded)
        return courses;
    for (std::optional i = top; i && *i >= m_first; i = m_structure.islands[*i].stem) {
        const double age = m_starts[top].time - m_starts[*i].time;
        if (age >= m_mortar.setTime)
            break;
        courses.push_back({*i, &m_structure.islands[*i], &m_loads[*i - m_first],
                           m_mortar.compressiveStrength(age), m_mortar.stiffness.at(age)});
    }
    return courses;
}

/// The stress at the faces of the walls that lean most, in each course. A course's lean gives an
/// arm to those above it. It bends a course below with as many of them as lie within the
/// cantilever's height of that one: at first all, then one less with each course.
std::vector<double> Loading::wallBending(const std::vector<Course>& courses) const
{
    const double height = m_structure.layerHeight;
    const std::size_t count = courses.size();
    std::vector<double> stresses(count);
    for (const std::size_t way : {0, 1}) {
        std::vector<double> fadings(2 * count + 1); // Changes in how fast the stress falls.
        double fading = 0;
        double stress = 0;
        for (std::size_t k = 0; k < count; ++k) {
            const Panel& panel = courses[k].island->leaning[way];
            const double moment =
                m_mortar.unitWeight() * height * panel.area * panel.slope * height;
            const double each = moment * panel.thickness / (2 * panel.inertia);
            const auto reach = static_cast<std::size_t>(
                std::min(cantileverHeight(panel) / height, static_cast<double>(count)));
            fadings[std::max(k, reach) + 1] += each;
            fadings[k + reach + 1] -= each;
            fading += fadings[k];
            stress += each * static_cast<double>(std::min(k, reach)) - fading;
            stresses[k] = std::max(stresses[k], std::abs(stress));
        }
    }
    return stresses;
}

/// Halfway up. A layer sticks to the one below, so it yields as a whole or not at all.
double Loading::meanStress(const Course& course) const
{
    return course.load->stress -
           m_mortar.unitWeight() * course.island->volume / course.island->area / 2;
}

double Loading::addYielding(const std::vector<Course>& courses, Margins& margins) const
{
    /// Less bending than this, over the mean stress, is counted with the plain collapse.
    constexpr double leastEccentric = 0.25;
    const std::vector<double> bending = wallBending(courses);
    const double width = courses.front().island->beadWidth();
    const double pressure = m_starts[courses.front().number].pressure;
    const double tensile = m_mortar.tensileShare();
    double least = infinity;
    double holding = 0; // The shear on the two ends of a block under the nozzle, over its area.
    for (std::size_t k = 0; k < courses.size(); ++k) {
        const Load& load = *courses[k].load;
        const double plain = meanStress(courses[k]);
        const double pressed = std::max(load.pressed, bending[k]);
        const double pulled = std::max(load.relieved, bending[k]) - plain;
        const double strength = courses[k].strength;
        const bool eccentric = pressed > leastEccentric * plain || pulled > 0;
        least = std::min(least, strength / plain);
        double margin = strength / (plain + (eccentric ? 0 : pressed));
        if (k > 0) {
            // The nozzle can push down either the whole section, or a block as long as a bead is
            // wide. That slides on a plane at 45 degrees, and has to shear off the wall beside it.
            const double shear = strength / std::numbers::sqrt3;
            const double covered = std::min(width * width / load.area, 1.0);
            margin = std::min({margin, strength / (plain + pressure * covered),
                               (strength + shear + holding) / (plain + pressure)});
            holding += 2 * shear * m_structure.layerHeight / width;
        }
        margins.lower(Failure::Collapse, {margin, courses[k].number});
        if (eccentric)
            margins.lower(
                Failure::Overload,
                {strength / std::max(plain + pressed, pulled / tensile), courses[k].number});
    }
    return least;
}

void Loading::addBuckling(const std::vector<Course>& courses, double yielding,
                          Margins& margins) const
{
    std::vector<StackLayer> stack;
    stack.reserve(courses.size());
    for (const Course& course : courses | std::views::reverse) {
        stack.push_back({course.island, meanStress(course), course.load->area, course.load->inertia,
                         course.modulus, course.strength});
    }
    const auto [elastic, real] =
        bucklingOf(stack, m_structure.layerHeight, m_mortar.poisson, yielding);
    margins.elastic = elastic;

    // Both ways to fall change by the same share, so that the nearer one names the cause.
    const double share = real / std::min(yielding, elastic);
    margins.lower(Failure::Collapse, {yielding * share, margins[Failure::Collapse].island});
    margins.lower(Failure::Buckling, {elastic * share, courses.back().number});
}

Margins Loading::marginsOf(std::size_t top) const
{
    Margins margins;
    if (const std::vector<Course> courses = coursesUnder(top); !courses.empty()) {
        addBuckling(courses, addYielding(courses, margins), margins);
    }
    return margins;
}

double Loading::strainOf(const Course& course, std::size_t top)
{
    return (course.number == top ? 0.5 : 1) * course.load->added / course.modulus;
}

double Loading::sinkingOf(std::size_t top) const
{
    double strain = 0;
    for (const Course& course : coursesUnder(top))
        strain += strainOf(course, top);
    return strain * m_structure.layerHeight;
}

void Loading::addStrains(std::size_t top, std::vector<double>& byLayer) const
{
    for (const Course& course : coursesUnder(top))
        byLayer[m_structure.order.of(course.island->layer).level] += strainOf(course, top);
}

} // namespace corbel
