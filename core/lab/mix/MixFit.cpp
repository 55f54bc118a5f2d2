#include "core/lab/mix/MixFit.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/process/material/Mortar.h"
#include "core/process/material/OwnMix.h"

namespace corbel {
namespace {

using Property = MixFit::Property;

double meanRatio(const std::vector<Growth::Point>& points, const Growth& growth)
{
    double sum = 0;
    for (const auto [age, value] : points)
        sum += value / growth.at(age);
    return sum / static_cast<double>(points.size());
}

/// `known` is the material's own growth.
void fitProperty(Property& property, const Growth& known, std::optional<Growth::Law> law,
                 double leastSpan = leastAgeSpan)
{
    const std::vector<Growth::Point> points = property.points();
    property.fit = {known};
    if (points.empty())
        return;
    const auto [youngest, oldest] = std::ranges::minmax(points, {}, &Growth::Point::age);
    property.showsRate = oldest.age - youngest.age >= leastSpan;
    property.showsFresh = property.showsRate || oldest.age < leastAgeSpan;
    if (property.showsRate) {
        property.fit = fitGrowth(points, law);
        // A curve that starts from nothing says that the mortar grew faster later on.
        const Growth::Point first = meansByAge(points).front();
        if (first.age >= leastAgeSpan && property.fit.growth.fresh < first.value / 20) {
            property.showsFresh = false;
            property.fit = fitGrowth(points, Growth::Law::Table);
            Growth& growth = property.fit.growth;
            growth.table.resize(std::max<std::size_t>(growth.table.size(), 1));
            growth.table.front().value = growth.fresh = std::min(known.fresh, first.value);
        }
        return;
    }
    Growth& growth = property.fit.growth;
    if (property.showsFresh && known.law != Growth::Law::Table)
        growth.fresh = meanRatio(points, {1, 0});
    else
        growth = known.scaled(meanRatio(points, known));
}

void noteDoubts(const Property& property, const QString& name, std::optional<Growth::Law> law,
                QStringList& notes)
{
    const std::vector<Growth::Point> points = property.points();
    const Growth& growth = property.fit.growth;
    const auto note = [&](const QString& text) { notes << Tr::tr("%1: %2").arg(name, text); };
    if (property.raised)
        note(Tr::tr("no test shows it, but it is raised so that it would have borne the wall. It "
                    "still counts as assumed."));
    if (points.empty())
        return;
    if (!property.showsRate) {
        note(property.showsFresh ? Tr::tr("all readings are fresh, so its growth stays assumed. "
                                          "Test again after 15, 30 and 60 minutes.")
                                 : Tr::tr("one age does not tell the fresh value from the growth. "
                                          "Both are scaled to fit, and the growth stays assumed."));
        return;
    }
    const auto [youngest, oldest] = std::ranges::minmax(points, {}, &Growth::Point::age);
    if (growth.rate == 0)
        note(Tr::tr("the readings do not rise with age. Test undisturbed mortar each time."));
    if (!property.showsFresh)
        note(Tr::tr("the readings cannot be traced back to the fresh mortar, whose value stays "
                    "assumed. Add a fresh reading."));
    else if (growth.at(youngest.age) > 2 * growth.fresh)
        note(Tr::tr("the fresh value is traced far back, from an age of %1. Add a fresh reading.")
                 .arg(displayDuration(youngest.age)));
    if (law && growth.law == Growth::Law::Linear && law != growth.law)
        note(Tr::tr("there are too few ages for that law, so it is a line."));
    if (property.fit.scatter > 0.3)
        note(Tr::tr("the readings scatter by %1% about the curve. Check their units and ages.")
                 .arg(displayNumber(100 * property.fit.scatter)));
    for (const Property::Series& series : property.series) {
        if (const double ratio = meanRatio(series.points, growth);
            std::abs(std::log(ratio)) > 0.15 && property.series.size() > 1) {
            note(Tr::tr("%1 gives %2 times the common curve. Kinds of test often disagree: keep "
                        "the one that you trust.")
                     .arg(series.source, displayNumber(ratio, 2)));
        }
    }
}

MaterialSettings withGrowths(MaterialSettings material, const Growth& strength,
                             const Growth& stiffness)
{
    material.staticYield = strength.fresh;
    material.structuration = strength.rate;
    material.modulus = stiffness.fresh;
    material.stiffening = stiffness.rate;
    // A table's text is rounded, and must not come to lie under its fresh value.
    const auto textOf = [](Growth growth) {
        for (Growth::Point& point : growth.table)
            point.value = std::max(point.value, growth.fresh * 1.001);
        return growth.text();
    };
    material.strengthGrowth = textOf(strength);
    material.stiffnessGrowth = textOf(stiffness);
    return material;
}

/// Works back from the walls that fell.
class WallFitter {
public:
    WallFitter(MixFit& fit, const MaterialSettings& material, Task& task)
        : m_fit(fit), m_material(material), m_measured{!fit.strength.series.empty(),
                                                       !fit.stiffness.series.empty()}
    {
        for (const MixTest& test : fit.tests) {
            for (const FallenWall& wall : test.walls)
                m_walls.push_back(
                    {wall, WallReplay(wall, task), describeWall(wall) + " (" + test.name + u')'});
        }
    }

    void fit(Task& task)
    {
        std::vector<std::size_t> causes;
        for (const Wall& wall : m_walls)
            causes.push_back(causeOf(wall));
        // Each wall's reading depends a little on the law, and the law on the readings.
        for (int round = 0; round < 4; ++round) {
            for (const std::size_t which : {0, 1}) {
                task.throwIfCancelled();
                if (!m_measured[which] && std::ranges::count(causes, which) > 0)
                    fitTo(which, causes);
            }
        }
        for (const Wall& wall : m_walls)
            compare(wall);
    }

private:
    struct Wall {
        FallenWall wall;
        WallReplay replay;
        QString source;
    };

    /// On the strength and on the stiffness.
    using Scales = std::array<double, 2>;
    static constexpr double boundless = 1e4;

    Property& property(std::size_t which) const
    {
        return which == 0 ? m_fit.strength : m_fit.stiffness;
    }

    double marginOf(const Wall& wall, Scales scales) const
    {
        return wall.replay.marginWith(withGrowths(m_material,
                                                  m_fit.strength.fit.growth.scaled(scales[0]),
                                                  m_fit.stiffness.fit.growth.scaled(scales[1])));
    }

    /// A wall that fell where the tests say that it stands overrules them.
    void compare(const Wall& wall)
    {
        constexpr double mostMargin = 1.3; // Repeats of one wall scatter by about so much.
        const double margin = marginOf(wall, {1, 1});
        const QString shown = displayNumber(margin, 2);
        if (margin > mostMargin) {
            const std::size_t which = causeOf(wall);
            Growth& growth = property(which).fit.growth;
            const double scale = scaleFor(wall, which).value_or(1);
            growth = growth.scaled(scale);
            property(which).series.push_back({wall.source, {}});
            m_fit.notes.prepend(
                Tr::tr("%1: by the other tests it would have stood, with a margin of %2. To be "
                       "safe, \"%3\" is lowered to %4% of what they show. Check that all are of "
                       "one mix.")
                    .arg(wall.source, shown, which == 0 ? Tr::tr("Strength") : Tr::tr("Stiffness"),
                         displayNumber(100 * scale)));
        } else if (!scaleFor(wall, causeOf(wall))) {
            m_fit.notes << Tr::tr("%1: left out, as by the other tests it would have fallen "
                                  "sooner, and in another way. Its margin there is %2.")
                               .arg(wall.source, shown);
        } else if (std::abs(std::log(margin)) > 0.05 || (m_measured[0] && m_measured[1])) {
            m_fit.notes << Tr::tr("%1: the fitted mix gives it a margin of %2 there, where 1 "
                                  "would be exact.")
                               .arg(wall.source, shown);
        }
    }

    double marginAlone(const Wall& wall, std::size_t which) const
    {
        return marginOf(wall, which == 0 ? Scales{1, boundless} : Scales{boundless, 1});
    }

    /// As it was seen to fall. Or else by what is not measured, or by what is nearer.
    std::size_t causeOf(const Wall& wall) const
    {
        if (wall.wall.seen)
            return wall.wall.seen == Failure::Buckling ? 1 : 0;
        if (m_measured[0] != m_measured[1] && marginAlone(wall, m_measured[0] ? 0 : 1) > 1.1)
            return m_measured[0] ? 1 : 0;
        if (m_measured[0] != m_measured[1])
            return m_measured[0] ? 0 : 1;
        return marginAlone(wall, 0) < marginAlone(wall, 1) ? 0 : 1;
    }

    /// Nothing if the other property alone would have let it fall.
    std::optional<double> scaleFor(const Wall& wall, std::size_t which) const
    {
        double low = 1 / boundless;
        double high = boundless;
        while (high > 1.001 * low) {
            Scales scales{1, 1};
            const double middle = scales[which] = std::sqrt(low * high);
            (marginOf(wall, scales) < 1 ? low : high) = middle;
        }
        return high < boundless ? std::optional(high) : std::nullopt;
    }

    void fitTo(std::size_t which, const std::vector<std::size_t>& causes)
    {
        constexpr double clear = 1.5; // The margin that is given to what did not fail.
        Property& other = property(1 - which);
        const bool otherIsFree =
            !m_measured[1 - which] && std::ranges::count(causes, 1 - which) == 0;
        for (const Wall& wall : m_walls) {
            if (const double margin = marginAlone(wall, 1 - which);
                otherIsFree && margin < 0.99 * clear) {
                other.fit.growth = other.fit.growth.scaled(clear / margin);
                other.raised = true;
            }
        }
        Property& own = property(which);
        const Growth known = own.fit.growth;
        own.series.clear();
        for (std::size_t i = 0; i < m_walls.size(); ++i) {
            // A wall yields at its foot, and bends over its lower half.
            const FallenWall& wall = m_walls[i].wall;
            const double age = (which == 0 ? 1 : 0.75) * (wall.fellAt - 1.5) * wall.layerTime;
            if (const auto scale = causes[i] == which ? scaleFor(m_walls[i], which) : std::nullopt)
                own.series.push_back({m_walls[i].source, {{age, *scale * known.at(age)}}});
        }
        if (own.series.empty())
            return;
        // Repeats of one wall fall at different ages, but only by scatter.
        const double youngest = std::ranges::min(own.points(), {}, &Growth::Point::age).age;
        fitProperty(own, known, Growth::Law::Linear, std::max(youngest, leastAgeSpan));
    }

    MixFit& m_fit;
    MaterialSettings m_material;
    std::array<bool, 2> m_measured;
    std::vector<Wall> m_walls;
};

const MixTest* firstWith(const std::vector<MixTest>& tests, auto member)
{
    const auto found = std::ranges::find_if(
        tests, [&](const MixTest& test) { return (test.*member).has_value(); });
    return found == tests.end() ? nullptr : &*found;
}

} // namespace

std::vector<Growth::Point> Property::points() const
{
    std::vector<Growth::Point> all;
    for (const Series& one : series)
        all.insert(all.end(), one.points.begin(), one.points.end());
    return all;
}

QString Property::source() const
{
    QStringList sources;
    for (const Series& one : series)
        sources << one.source;
    sources.removeDuplicates();
    return sources.join("; ");
}

const MixTest* MixFit::flowTest() const
{
    return firstWith(tests, &MixTest::flow);
}

const MixTest* MixFit::densityTest() const
{
    return firstWith(tests, &MixTest::density);
}

std::optional<double> MixFit::scatter() const
{
    constexpr int leastFreedom = 6;
    std::optional<double> most;
    for (const GrowthFit* fit : {&strength.fit, &stiffness.fit}) {
        if (fit->freedom >= leastFreedom)
            most = std::max(most.value_or(0), fit->scatter);
    }
    return most;
}

void MixFit::storeIn(Profile& material) const
{
    Profile changed = ownMixOf(material, tests.front().name);
    const MaterialSettings fitted = withGrowths({}, strength.fit.growth, stiffness.fit.growth);
    const auto store = [&](const Property& property, const std::array<const char*, 3>& keys,
                           const QString& law) {
        if (property.series.empty() && !property.raised)
            return;
        const QString source = property.source();
        const Growth& growth = property.fit.growth;
        const bool isScaled = !property.showsFresh && !property.showsRate && !source.isEmpty();
        storeMeasured(changed, keys[0], growth.fresh,
                      isScaled ? Tr::tr("%1, traced back by an assumed growth").arg(source)
                      : property.showsFresh ? source
                                            : QString());
        if (property.showsFresh && !property.showsRate && growth.law != Growth::Law::Table)
            return;
        storeMeasured(changed, keys[1], growth.rate, property.showsRate ? source : QString());
        if (growth.law != Growth::Law::Linear || changed.values.contains(keys[2]))
            changed.set(keys[2], law, property.showsRate ? source : QString());
    };
    store(strength, {"material.static_yield", "material.structuration", "material.strength_growth"},
          fitted.strengthGrowth);
    store(stiffness, {"material.modulus", "material.stiffening", "material.stiffness_growth"},
          fitted.stiffnessGrowth);
    if (const std::optional<double> share = scatter())
        storeMeasured(changed, "material.scatter", std::min(100 * *share, 50.0),
                      (strength.fit.scatter == share ? strength : stiffness).source());
    if (const MixTest* test = flowTest()) {
        storeMeasured(changed, "material.dynamic_yield", test->flow->dynamicYield, test->source());
        storeMeasured(changed, "material.viscosity", test->flow->viscosity, test->source());
    }
    if (const MixTest* test = densityTest())
        storeMeasured(changed, "material.density", *test->density, test->source());
    material = changed;
}

MixFit fitMix(std::vector<MixTest> tests, const MaterialSettings& material,
              std::optional<Growth::Law> law, Task& task)
{
    MixFit fit{std::move(tests)};
    for (const MixTest& test : fit.tests) {
        if (!test.strengths.empty())
            fit.strength.series.push_back({test.source(), test.strengths});
        if (!test.moduli.empty())
            fit.stiffness.series.push_back({test.source(), test.moduli});
        for (const QString& note : test.notes)
            fit.notes << Tr::tr("%1: %2").arg(test.name, note);
        if (test.flow && &test != fit.flowTest())
            fit.notes << Tr::tr("%1: only the first flow curve is used.").arg(test.name);
    }
    Mortar mortar(material);
    if (const MixTest* test = fit.densityTest())
        mortar.density = *test->density;
    fitProperty(fit.strength, mortar.yieldStress, law);
    fitProperty(fit.stiffness, mortar.stiffness, law);
    WallFitter(fit, mortar, task).fit(task);
    noteDoubts(fit.strength, Tr::tr("Strength"), law, fit.notes);
    noteDoubts(fit.stiffness, Tr::tr("Stiffness"), law, fit.notes);
    return fit;
}

} // namespace corbel
