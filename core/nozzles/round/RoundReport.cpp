#include "core/nozzles/round/RoundReport.h"

#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/nozzles/round/ProcessWindow.h"

namespace corbel {
namespace {

using Ink = Chart::Ink;

constexpr Vec2 lineBreak{notANumber, 0};
constexpr Vec2 usualWindow{2.2, 1.8}; // A little beyond Alhussain's range.
constexpr int curveSteps = 600;

/// A dash if there is no value.
QString displayOrDash(std::optional<double> value, int decimals, const QString& unit = {},
                      double scale = 1)
{
    if (!value)
        return QStringLiteral("–");
    return QString(displayNumber(*value * scale, decimals) + u' ' + unit).trimmed();
}

QString displayMember(const auto& owner, auto member, int decimals, const QString& unit = {})
{
    return displayOrDash(owner ? std::optional(std::invoke(member, *owner)) : std::nullopt,
                         decimals, unit);
}

Ink inkOf(BeadQuality quality)
{
    return std::array{Ink::Purple, Ink::Green, Ink::Red}.at(static_cast<std::size_t>(quality));
}

/// From `from` to `to`, with gaps where `valueAt` gives nothing.
Polyline curveOf(double from, double to,
                 const std::function<std::optional<double>(double)>& valueAt)
{
    Polyline curve;
    for (int step = 0; step <= curveSteps; ++step) {
        const double x = mix(from, to, 1.0 * step / curveSteps);
        const std::optional<double> y = valueAt(x);
        curve.push_back(y ? Vec2{x, *y} : lineBreak);
    }
    return curve;
}

/// A stretch of one quality along a row of the window.
struct Run {
    BeadQuality quality;
    RatioRange speedRatios;
};

std::vector<Run> runsAt(const RoundModel& model, double h, double end)
{
    // Only Zhang's model has qualities where it has no width.
    const auto qualityAt = [&](double v) {
        const RoundBead bead = model.predict({1, h, v, 1});
        const bool known = bead.width || model.kind() == WidthModel::Zhang;
        return known ? std::optional(bead.quality) : std::nullopt;
    };
    constexpr int columns = 100;
    std::vector<Run> runs;
    double start = end / 1000;
    std::optional<BeadQuality> quality = qualityAt(start);
    for (int column = 1; column <= columns; ++column) {
        double outside = end * column / columns;
        if (qualityAt(outside) == quality)
            continue;
        double inside = std::max(start, outside - end / columns);
        for (int i = 0; i < 8; ++i) {
            const double middle = (inside + outside) / 2;
            (qualityAt(middle) == quality ? inside : outside) = middle;
        }
        if (quality)
            runs.push_back({*quality, {start, outside}});
        start = outside;
        quality = qualityAt(start);
    }
    if (quality)
        runs.push_back({*quality, {start, end}});
    return runs;
}

/// Stacks the rows' runs into outlines. A refit's regions may have any shape.
std::vector<Chart::Area> regionsOf(const RoundModel& model, Vec2 end)
{
    struct Stack {
        Run top;
        int row = 0;
        Polygon left = {};
        Polygon right = {};
    };
    constexpr int rows = 360;
    std::vector<Stack> stacks;
    for (int row = 0; row < rows; ++row) {
        const double h = end.y * (row + 0.5) / rows;
        for (const Run& run : runsAt(model, h, end.x)) {
            auto stack = std::ranges::find_if(stacks, [&](const Stack& below) {
                return below.row == row - 1 && below.top.quality == run.quality &&
                       below.top.speedRatios.min < run.speedRatios.max &&
                       below.top.speedRatios.max > run.speedRatios.min;
            });
            if (stack == stacks.end())
                stack = stacks.insert(stack, {run});
            stack->top = run;
            stack->row = row;
            for (const double edge : {end.y * row / rows, end.y * (row + 1) / rows}) {
                stack->left.push_back({run.speedRatios.min, edge});
                stack->right.push_back({run.speedRatios.max, edge});
            }
        }
    }
    std::ranges::stable_sort(stacks, {}, [](const Stack& stack) { return stack.top.quality; });
    std::vector<Chart::Area> areas;
    for (Stack& stack : stacks) {
        stack.right.insert(stack.right.end(), stack.left.rbegin(), stack.left.rend());
        areas.push_back({stack.right, inkOf(stack.top.quality), qualityName(stack.top.quality)});
    }
    return areas;
}

/// Reaches at least to `farthest`, but for a rounding error, so that a drag to the edge does not
/// move the edge.
Chart emptyWindow(const RoundModel& model, Vec2 farthest)
{
    const auto endOf = [](double usual, double wanted) {
        return wanted <= 1.02 * usual ? usual : std::ceil(wanted / 1.02);
    };
    const Vec2 end{endOf(usualWindow.x, farthest.x), endOf(usualWindow.y, farthest.y)};
    return {.x = {Tr::tr("Speed ratio: travel over extrusion"), {}, 0, end.x},
            .y = {Tr::tr("Height ratio: layer over diameter"), {}, 0, end.y},
            .areas = regionsOf(model, end)};
}

void addWidthLines(Chart& chart, const RoundModel& model, double diameter)
{
    const double step = diameter < 8 ? 1 : diameter < 20 ? 2 : 5;
    double last = 0;
    for (const double ratio : {0.85, 1.25, 1.7, 2.5, 4.1}) {
        const double width = step * std::round(ratio * diameter / step);
        if (std::exchange(last, width) == width)
            continue;
        Polyline line = curveOf(*chart.y.max / curveSteps, *chart.y.max, [&](double h) {
            return model.speedRatioFor(diameter, h * diameter, width);
        });
        std::erase_if(line, [](Vec2 point) { return std::isnan(point.x); });
        if (line.size() < 2)
            continue;
        for (Vec2& point : line)
            std::swap(point.x, point.y);
        // Along this ray from the origin the lines lie well apart, and clear of the usual setting.
        const Vec2 place = std::ranges::min(
            line, {}, [](Vec2 point) { return std::abs(point.y - 0.3 * point.x); });
        chart.labels.push_back(
            {place + Vec2{0.02 * *chart.x.max, 0.02 * *chart.y.max}, displayNumber(width)});
        chart.lines.push_back({line, Ink::Quiet, Tr::tr("Width, mm"), 1});
    }
}

/// A pressure against a cone's angle or its length, in the two ways in which either can change.
struct ConePlotter {
    Cone cone;
    Chart::Axis pressure;
    std::function<std::optional<double>(const Cone&)> pressureOf;

    Chart byAngle() const
    {
        const auto sameOutlet = [this](double angle) {
            return Cone{cone.entryDiameter, cone.diameter, angle};
        };
        const double end = cone.angle < 55 ? 60 : 90;
        return plot({Tr::tr("Cone angle"), Tr::tr("°"), 0, end}, cone.angle, sameOutlet,
                    Tr::tr("Same length"), [&](double angle) {
                        return sameOutlet(angle).withLengthByOutlet(cone.length());
                    });
    }

    Chart byLength() const
    {
        const double end = std::max(3 * cone.length(), 2 * (cone.entryDiameter - cone.diameter));
        return plot(
            {Tr::tr("Length"), Tr::tr("mm"), 0, end}, cone.length(),
            [this](double length) { return cone.withLengthByAngle(length); }, Tr::tr("Same angle"),
            [this](double length) { return cone.withLengthByOutlet(length); });
    }

    Chart plot(const Chart::Axis& x, double present, const std::function<Cone(double)>& sameOutlet,
               const QString& otherName, const std::function<Cone(double)>& other) const
    {
        const auto curve = [&](const std::function<Cone(double)>& coneAt) {
            return curveOf(0, *x.max, [&](double value) { return pressureOf(coneAt(value)); });
        };
        Chart chart{.x = x,
                    .y = pressure,
                    .lines = {{curve(sameOutlet), Ink::Blue, Tr::tr("Same outlet")},
                              {curve(other), Ink::Purple, otherName, 1.6, true}}};
        if (const std::optional<double> value = pressureOf(cone))
            chart.dots = {{{{present, *value}}, Ink::Strong, {}, 4}};
        return chart;
    }
};

/// The pressures run to poles, so the axis ends at a few times a typical one.
Chart::Axis pressureAxis(const QString& title, const QString& unit, double typical)
{
    return {title, unit, 0, typical > 0 ? 3 * typical : 1};
}

template <typename Score, typename Display>
void addScore(Document::Table& table, const QString& label,
              const std::optional<RoundScores::Comparison<Score>>& part, const Display& display)
{
    if (part) {
        table.rows.push_back(
            {{label, displayNumber(part->beads), display(part->refit),
              part->published ? display(*part->published) : displayOrDash({}, 0)}});
    }
}

} // namespace

std::vector<RoundModel> roundModelsOf(const MaterialSettings& material)
{
    std::vector<RoundModel> models{RoundModel(WidthModel::Alhussain), RoundModel(WidthModel::Zhang),
                                   RoundModel(WidthModel::MassBalance)};
    Settings settings;
    settings.material = material;
    settings.nozzle.widthModel = WidthModel::Alhussain;
    if (const RoundModel own(settings); own.isRefitted())
        models.insert(models.begin(), own);
    return models;
}

Document::Facts displayBead(const RoundBead& bead)
{
    return {{Tr::tr("Width"), displayOrDash(bead.width, 2, Tr::tr("mm"))},
            {Tr::tr("Contact width"), displayOrDash(bead.contactWidth, 2, Tr::tr("mm"))},
            {Tr::tr("Notch depth"), displayOrDash(bead.notchDepth(), 2, Tr::tr("mm"))},
            {Tr::tr("Quality"), qualityName(bead.quality)}};
}

Document::Facts displayProcess(const std::optional<RoundProcess>& process)
{
    return {{Tr::tr("Extrusion speed"),
             displayMember(process, &RoundProcess::extrusionSpeed, 1, Tr::tr("mm/s"))},
            {Tr::tr("Flow"), displayMember(process, &RoundProcess::flow, 2, Tr::tr("L/min"))}};
}

Chart processWindowChart(const RoundModel& model, const Settings& settings,
                         const std::optional<RoundProcess>& present)
{
    const Vec2 place = present ? Vec2{present->speedRatio(), present->heightRatio()} : Vec2{};
    Chart chart = emptyWindow(model, place);
    addWidthLines(chart, model, settings.nozzle.diameter);
    const double pump = leastSpeedRatioOfPump(settings);
    chart.lines.push_back(
        {{{pump, 0}, {pump, *chart.y.max}}, Ink::Strong, Tr::tr("Pump's limit"), 1.2, true});
    if (present) {
        const Vec2 shown{std::min(place.x, *chart.x.max), std::min(place.y, *chart.y.max)};
        chart.dots = {{{shown}, Ink::Blue, {}, 8, true}, {{shown}, Ink::Blue, {}, 3}};
    }
    return chart;
}

Chart beadPlacesChart(const RoundModel& model, const std::vector<RoundSample>& samples)
{
    Box box;
    std::array<Chart::Dots, 4> dots;
    for (const RoundSample& sample : samples) {
        Chart::Dots& set = dots.at(sample.quality ? static_cast<std::size_t>(*sample.quality) : 3);
        set.points.push_back({sample.speedRatio, sample.heightRatio()});
        set.ink = sample.quality ? inkOf(*sample.quality) : Ink::Quiet;
        set.name = sample.quality ? qualityName(*sample.quality) : Tr::tr("Not graded");
        box.add(atHeight(set.points.back(), 0));
    }
    Chart chart = emptyWindow(model, box.max.xy() * 1.05);
    chart.dots.assign(dots.begin(), dots.end());
    return chart;
}

Chart widthFitChart(const RoundScores& scores)
{
    double widest = 0;
    for (const Vec2 pair : scores.heldOutWidths)
        widest = std::max({widest, pair.x, pair.y});
    return {.x = {Tr::tr("Width in the table"), Tr::tr("mm"), 0},
            .y = {Tr::tr("Predicted width"), Tr::tr("mm"), 0},
            .lines = {{{{0, 0}, {widest, widest}}, Ink::Quiet, {}, 1, true}},
            .dots = {{scores.publishedWidths, Ink::Quiet, Tr::tr("Published"), 3, true},
                     {scores.heldOutWidths, Ink::Blue, Tr::tr("Refit, held out")}}};
}

Document::Table scoreTable(const RoundScores& scores)
{
    Document::Table table{
        {Tr::tr("Score"), Tr::tr("Beads"), Tr::tr("Refit, cross-validated"), Tr::tr("Published")}};
    const auto rms = [](RoundScores::Error error) {
        return displayOrDash(error.rms, 2, Tr::tr("mm"));
    };
    const auto rSquared = [](RoundScores::Error error) { return displayNumber(error.rSquared, 3); };
    addScore(table, Tr::tr("Width, rms error"), scores.width, rms);
    addScore(table, Tr::tr("Width, R²"), scores.width, rSquared);
    addScore(table, Tr::tr("Contact width, rms error"), scores.contact, rms);
    addScore(table, Tr::tr("Contact width, R²"), scores.contact, rSquared);
    addScore(table, Tr::tr("Quality, classed rightly"), scores.quality,
             [](double share) { return Tr::tr("%1%").arg(displayNumber(100 * share)); });
    return table;
}

Document::Facts displayLaws(const RoundFit& fit)
{
    const auto formula = [](const WidthLaw& law) {
        return QStringLiteral("%1 + %2 / (v h) %3 %4 h")
            .arg(displayNumber(law.constant, 4), displayNumber(law.fill, 4),
                 law.height < 0 ? "-" : "+", displayNumber(std::abs(law.height), 4));
    };
    Document::Facts facts;
    if (fit.width)
        facts.push_back({Tr::tr("Width over diameter"), formula(*fit.width)});
    if (fit.contact)
        facts.push_back({Tr::tr("Contact width over diameter"), formula(*fit.contact)});
    return facts;
}

ConeCharts coneCharts(const Cone& cone, const MaterialSettings& material, double extrusionSpeed)
{
    const auto shapingOf = [&](const Cone& other) {
        return shapingPressure(other, material, extrusionSpeed);
    };
    const auto resistanceOf = [&](const Cone& other) {
        const std::optional<double> resistance = coneResistance(other, material);
        return resistance ? *resistance / 1000 : resistance;
    };
    const double present = shapingOf(cone).value_or(0);
    const double typical = resistanceOf(cone).value_or(
        resistanceOf(easiestCone(cone, material).value_or(cone)).value_or(0));
    const ConePlotter shaping{cone, pressureAxis(Tr::tr("Shaping pressure"), Tr::tr("Pa"), present),
                              shapingOf};
    const ConePlotter resistance{
        cone, pressureAxis(Tr::tr("Cone resistance"), Tr::tr("kPa"), typical), resistanceOf};

    const double fastest = std::max(300.0, 1.5 * extrusionSpeed);
    const Chart bySpeed{
        .x = {Tr::tr("Extrusion speed"), Tr::tr("mm/s"), 0, fastest},
        .y = shaping.pressure,
        .lines = {{curveOf(0, fastest,
                           [&](double speed) { return shapingPressure(cone, material, speed); }),
                   Ink::Blue, Tr::tr("This nozzle")}},
        .dots = {{{{extrusionSpeed, present}}, Ink::Strong, {}, 4}}};
    return {shaping.byAngle(), shaping.byLength(), bySpeed, resistance.byAngle(),
            resistance.byLength()};
}

Chart nozzleSectionChart(const NozzleBody& body)
{
    const double outlet = length(body.outlet.front());
    const double bore = body.entryDiameter / 2;
    const double top = body.taper + body.collar;
    Chart chart{.x = {Tr::tr("From the axis"), Tr::tr("mm")},
                .y = {Tr::tr("Section"), Tr::tr("mm")},
                .equalScales = true};
    for (const double side : {-1, 1}) {
        Polygon wall{{outlet, 0},
                     {outlet + body.wall, 0},
                     {bore + body.wall, body.taper},
                     {bore + body.wall, top},
                     {bore, top},
                     {bore, body.taper},
                     {outlet, 0}};
        for (Vec2& corner : wall)
            corner.x *= side;
        chart.areas.push_back({wall, Ink::Strong});
        chart.lines.push_back({wall, Ink::Strong, {}, 1.2});
    }
    return chart;
}

Document::Facts displayCone(const Cone& cone, const MaterialSettings& material,
                            double extrusionSpeed)
{
    const std::optional<double> shaping = shapingPressure(cone, material, extrusionSpeed);
    const std::optional<double> resistance = coneResistance(cone, material);
    const std::optional<Cone> easiest = easiestCone(cone, material);
    return {{Tr::tr("Shaping pressure"), displayOrDash(shaping, 0, Tr::tr("Pa"))},
            {Tr::tr("Cone resistance"), displayOrDash(resistance, 1, Tr::tr("kPa"), 1e-3)},
            {Tr::tr("Together"), displayOrDash(resistance ? *resistance + *shaping : resistance, 1,
                                               Tr::tr("kPa"), 1e-3)},
            {Tr::tr("Angle of least resistance"),
             easiest ? Tr::tr("%1°").arg(displayNumber(easiest->angle, 1)) : displayOrDash({}, 0)}};
}

Chart vaneChart(const VaneTest& test, const Rheology& rheology)
{
    const auto shown = [](std::vector<Vec2> readings) {
        for (Vec2& reading : readings)
            reading = {reading.x * 60, reading.y * 1000};
        return readings;
    };
    Chart chart{.x = {Tr::tr("Speed", "of rotation"), Tr::tr("rpm")},
                .y = {Tr::tr("Torque"), Tr::tr("N mm"), 0},
                .lines = {{shown(test.readings), Ink::Quiet, Tr::tr("Readings"), 1}}};
    if (const auto& flow = rheology.flow) {
        const double top = rheology.steps.front().x;
        chart.lines.push_back(
            {shown({{0, flow->intercept}, {top, flow->intercept + flow->slope * top}}), Ink::Blue,
             Tr::tr("Fitted line")});
        chart.dots.push_back({shown(rheology.steps), Ink::Blue, Tr::tr("Falling speeds"), 4});
    }
    std::vector<Vec2> peaks;
    for (const Rheology::Start& start : rheology.starts)
        peaks.push_back(start.peak);
    if (!peaks.empty())
        chart.dots.push_back({shown(peaks), Ink::Red, Tr::tr("Peak from rest"), 5});
    return chart;
}

Document::Facts displayRheology(const Rheology& rheology)
{
    using Flow = Rheology::Flow;
    const std::optional<Flow>& flow = rheology.flow;
    return {
        {Tr::tr("Static yield stress"), displayOrDash(rheology.staticYield, 0, Tr::tr("Pa"))},
        {Tr::tr("Structuration"), displayOrDash(rheology.structuration, 2, Tr::tr("Pa/s"))},
        {Tr::tr("Dynamic yield stress"), displayMember(flow, &Flow::dynamicYield, 0, Tr::tr("Pa"))},
        {Tr::tr("Plastic viscosity"), displayMember(flow, &Flow::viscosity, 1, Tr::tr("Pa s"))},
        {Tr::tr("R² of the line"), displayMember(flow, &Flow::rSquared, 3)}};
}

Document::Facts displayPump(const std::optional<PumpCalibration>& pump)
{
    using Pump = PumpCalibration;
    return {
        {Tr::tr("Extrusion speed"), displayMember(pump, &Pump::extrusionSpeed, 1, Tr::tr("mm/s"))},
        {Tr::tr("Flow"), displayMember(pump, &Pump::flow, 2, Tr::tr("L/min"))},
        {Tr::tr("Full pump rate"), displayMember(pump, &Pump::fullRate, 2, Tr::tr("L/min"))}};
}

} // namespace corbel
