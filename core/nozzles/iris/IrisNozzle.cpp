#include "core/nozzles/iris/IrisNozzle.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/nozzles/common/OutletChecks.h"
#include "core/nozzles/iris/IrisTables.h"
#include "core/nozzles/iris/StripePaths.h"

namespace corbel {
namespace {

using Level = Warning::Level;

/// How long before the nozzle leaves a corner the flow starts again, s (Xu and Ding, section 4.2).
constexpr double cornerLead = 0.1;

double openingOf(const ShapedPath& path, std::size_t i)
{
    return openingAt(path.plates[i][0]);
}

ScrewRates::Reading screwReadingAt(const IrisTables& tables, const ShapedPath& path, std::size_t i)
{
    return tables.screwRates.at(openingOf(path, i), path.points()[i].height, path.timing[i].speed);
}

/// Of the path round point `i`, over a length on which a bead can twist.
double bendRadiusAt(const Toolpath& toolpath, std::size_t i)
{
    constexpr double reach = 8; // mm
    const PathPoints& points = toolpath.points;
    double way = 0;
    double turn = 0;
    const auto add = [&](std::size_t to) {
        way += toolpath.stepTo(to);
        turn += std::abs(points[to].yaw - points[to - 1].yaw);
    };
    for (std::size_t k = i; way < reach && toolpath.laysTo(k); --k)
        add(k);
    const double behind = way;
    for (std::size_t k = i + 1; way < behind + reach && k < points.size() && toolpath.laysTo(k);
         ++k)
        add(k);
    return turn > 0 ? way / radians(turn) : infinity;
}

class IrisBeads final : public BeadPredictor {
public:
    explicit IrisBeads(IrisTables tables) : m_tables(std::move(tables)) {}

    double flowRatio(BeadSize size, const Plates& plates) const override
    {
        return size.height / openingAt(plates[0]);
    }

    Section bead(BeadSize, const Plates& plates, double trim) const override
    {
        return rectangle(openingAt(plates[0]) * trim);
    }

    QString evidence() const override
    {
        return Tr::tr("A bead is taken to be as wide as the iris and as high as the layer. Screw "
                      "rates are from %1, and speeds in bends from %2. They hold only for the "
                      "machine and the mix on which they were measured.")
            .arg(m_tables.screwRates.source, m_tables.bendSpeeds.source);
    }

private:
    IrisTables m_tables;
};

/// A screw, whose rate is read from a table.
class IrisPump final : public PumpControl {
public:
    IrisPump(const Settings& settings, IrisTables tables)
        : PumpControl(settings.process.speed * widestOpening * settings.slicing.layerHeight),
          m_settings(settings), m_tables(std::move(tables))
    {
    }

    double topSpeed(const Toolpath& toolpath, std::size_t point) const override
    {
        const PathPoints& points = toolpath.points;
        const auto limitTo = [&](std::size_t i) {
            if (i == points.size() || !toolpath.laysTo(i))
                return infinity;
            const PathPoint& from = points[i - 1];
            const PathPoint& to = points[i];
            const int steps = std::abs(stepsFor(to.width) - stepsFor(from.width));
            double limit = plannedStepsPerSecond(m_settings.nozzle) *
                           distance(from.position, to.position) / std::max<double>(steps, 1e-9);
            // A closing iris would allow more speed, and drag the stripe's tail.
            const double least =
                to.faces == Faces::None ? m_tables.screwRates.sizes.front().opening : 0;
            for (const double opening : {from.width, (from.width + to.width) / 2, to.width}) {
                limit = std::min(limit,
                                 m_tables.screwRates.topSpeed(std::max(opening, least), to.height,
                                                              m_settings.program.screwFullRate));
            }
            return limit;
        };
        return std::min({m_settings.process.speed, limitTo(point), limitTo(point + 1),
                         m_tables.bendSpeeds.at(bendRadiusAt(toolpath, point))});
    }

    /// The flow whose signal turns the screw at its rate.
    double flowTo(const Toolpath& toolpath, const Repeating<Plates>& plates, std::size_t i,
                  double speed) const override
    {
        const ProgramSettings& program = m_settings.program;
        const double opening = (openingAt(plates[i - 1][0]) + openingAt(plates[i][0])) / 2;
        const double rate = m_tables.screwRates.at(opening, toolpath.points[i].height, speed).rate;
        return rate / program.screwFullRate * program.pumpFullRate * litrePerMinute;
    }

    double longestLead(const Toolpath& toolpath, std::size_t i) const override
    {
        const bool turned = i > 0 && toolpath.points[i].position == toolpath.points[i - 1].position;
        return turned ? cornerLead : infinity;
    }

private:
    Settings m_settings;
    IrisTables m_tables;
};

class IrisPlates final : public PlateControl {
public:
    /// The timing leaves the plates time along a stripe. If a travel is too short for them, the
    /// stripe before it closes less, so that the next one starts at its full width.
    std::vector<Plates> schedule(const Toolpath& toolpath, const std::vector<Timing>& timing,
                                 double stepsPerSecond, Task&) const override
    {
        std::vector<Plates> plates(toolpath.points.size());
        for (std::size_t i = plates.size(); i-- > 0;) {
            int steps = stepsFor(toolpath.points[i].width);
            if (i + 1 < plates.size()) {
                // They get their new setting once the nozzle has risen.
                const double share = toolpath.laysTo(i + 1) ? 1 : 0.5;
                const double time = share * (timing[i + 1].time - timing[i].time);
                const auto most =
                    static_cast<int>(std::min<double>(time * stepsPerSecond + 1e-6, irisStroke));
                steps = std::clamp(steps, plates[i + 1][0] - most, plates[i + 1][0] + most);
            }
            plates[i][0] = static_cast<std::uint8_t>(steps);
        }
        return plates;
    }
};

OutletShape irisOutlet(const Plates& plates)
{
    constexpr double half = widestOpening / 2;
    const double opening = openingAt(plates[0]);
    OutletShape shape{{{-half, -half}, {half, -half}, {half, half}, {-half, half}}};
    for (const Vec2 back : {Vec2{0, 1}, Vec2{0, -1}, Vec2{1, 0}, Vec2{-1, 0}})
        shape.plates.push_back({0, back * (opening / 2), back, back.x == 0 ? opening : 2 * half});
    shape.label = Tr::tr("%1 × %1 mm").arg(displayNumber(opening, 1));
    return shape;
}

/// Layers are so high that a part may end well off its height.
Toolpath layAndCheckHeight(const IndexedPart& part, const Layers& layers, const PathRules& rules,
                           Task& task)
{
    Toolpath toolpath = layStripes(part, layers, rules, task);
    const double wanted = part.part.bounds.size().z;
    const double laid = layers.back().top;
    if (std::abs(laid - wanted) < 1)
        return toolpath;
    const double count = std::max<double>(layers.size(), std::ceil(wanted / widestOpening));
    toolpath.warnings.push_back(
        {"layer_height",
         Tr::tr("The part is %1 mm high, and its layers come to %2 mm. For the right height, "
                "make them %3 mm high (slicing.layer_height).")
             .arg(displayNumber(wanted, 1), displayNumber(laid, 1),
                  displayNumber(wanted / count, 2))});
    if (wanted / count >= leastOpening)
        toolpath.warnings.back().remedy = layersOf(wanted / count);
    return toolpath;
}

void checkOpenings(PathWarnings& report, Task& task)
{
    const ShapedPath& path = report.path;
    if (const PathFinding late = findAlongPath(path, task, [&](std::size_t i) {
            return std::abs(openingOf(path, i) - path.points()[i].width) - 1;
        })) {
        report.add("iris_too_slow", Level::Caution, late,
                   Tr::tr("The iris cannot move far enough between two stripes, so it ends %2 "
                          "mm off its opening, as in %1. Raise the clearance or lower the "
                          "travel speed, to give it time."),
                   displayNumber(late.worst + 1, 1));
    }
}

/// The closing at a stripe's end lies outside every table, and has no side that is seen.
void checkScrewRates(const IrisTables& tables, PathWarnings& report, Task& task)
{
    const ShapedPath& path = report.path;
    const std::vector<ScrewRates::Size>& sizes = tables.screwRates.sizes;
    const auto isSeen = [&](std::size_t i) { return path.points()[i].faces != Faces::None; };
    if (const PathFinding other = findAlongPath(path, task, [&](std::size_t i) {
            const double opening = openingOf(path, i);
            const double off =
                std::max(sizes.front().opening - opening, opening - sizes.back().opening);
            return isSeen(i) && screwReadingAt(tables, path, i).otherSize ? off : 0;
        })) {
        report.add("size_not_calibrated", other.worst > 2 ? Level::Caution : Level::Note, other,
                   Tr::tr("%2 m of stripe is outside the %3 to %4 mm of the screw's table, as "
                          "far as %5 mm in %1. Its rate is read at the nearest size, for the "
                          "same volume; that is assumed. Try that size, and add it in the Lab."),
                   other.metres(), displayNumber(sizes.front().opening),
                   displayNumber(sizes.back().opening),
                   displayNumber(openingOf(path, other.point), 1));
    }
    if (const PathFinding slow = findAlongPath(path, task, [&](std::size_t i) {
            return isSeen(i) && screwReadingAt(tables, path, i).tooSlow ? 1 / path.timing[i].speed
                                                                        : 0;
        })) {
        report.add("flow_not_calibrated", Level::Note, slow,
                   Tr::tr("%2 m of stripe needs less flow than the screw's table holds, as at "
                          "%3 mm/s in %1. Its rate is taken in proportion to the least that "
                          "was tried; that is assumed."),
                   slow.metres(), displayNumber(1 / slow.worst, 1));
    }
}

void checkBends(const IrisTables& tables, PathWarnings& report, Task& task)
{
    const ShapedPath& path = report.path;
    const double least = tables.bendSpeeds.entries.front().radius;
    if (const PathFinding tight = findAlongPath(path, task, [&](std::size_t i) {
            return 0.98 * least - bendRadiusAt(*path.toolpath, i);
        })) {
        report.add("bend_not_calibrated", Level::Note, tight,
                   Tr::tr("%2 m of stripe bends more tightly than the %3 mm that were tried, "
                          "down to a radius of %4 mm in %1. It is laid more slowly, and may "
                          "still twist."),
                   tight.metres(), displayNumber(least),
                   displayNumber(bendRadiusAt(*path.toolpath, tight.point)));
    }
}

} // namespace

Nozzle makeIrisNozzle(const Settings& settings)
{
    const IrisTables tables = IrisTables::of(settings.nozzle.records);
    const double height = settings.slicing.layerHeight;
    if (height < leastOpening || height > widestOpening) {
        throw InputError(Tr::tr("The iris lays layers from 3 to 24 mm high, and not %1 mm. "
                                "Change the layer height (slicing.layer_height).")
                             .arg(displayNumber(height, 1)));
    }
    if (settings.machine.pump == Pump::Constant) {
        throw InputError(Tr::tr("The iris needs a screw whose rate follows the opening and the "
                                "speed. Set the pump to follow the speed (machine.pump)."));
    }

    PathRules rules(settings);
    rules.slicing = {.layerHeight = height};
    rules.width = height;
    rules.leastWidth = leastOpening;

    const auto check = [=](const ShapedPath& path, const Totals& totals, Task& task) {
        PathWarnings report{path};
        checkOpenings(report, task);
        // Every joint has a few millimetres that a square outlet cannot follow.
        if (totals.withinTolerance < 0.9)
            checkTolerance(totals, settings.process.tolerance,
                           Tr::tr("The iris lays upright sides, 3 to 24 mm apart."), report, task);
        checkScrewRates(tables, report, task);
        checkBends(tables, report, task);
        return report.warnings;
    };
    const auto screwRate = [=](const ShapedPath& path, std::size_t i) {
        return screwReadingAt(tables, path, i).rate;
    };
    return {.traits = irisTraits,
            .flowRatio = height / widestOpening,
            .outlet = irisOutlet,
            .predictor = std::make_shared<IrisBeads>(tables),
            .pump = std::make_shared<IrisPump>(settings, tables),
            .check = check,
            .pathRules = rules,
            .lay = layAndCheckHeight,
            .columns = {{"opening", Tr::tr("Opening"), Tr::tr("mm"), 1, openingOf},
                        {"screw_rate", Tr::tr("Screw rate"), Tr::tr("r/s"), 2, screwRate}}};
}

std::shared_ptr<const PlateControl> openIrisPlates(const Settings&, const QString&, Task&)
{
    return std::make_shared<const IrisPlates>();
}

} // namespace corbel
