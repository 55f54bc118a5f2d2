#include "core/export/report/PlanReport.h"

#include "core/export/report/Diagrams.h"
#include "core/export/report/Views.h"
#include "core/foundation/base/Language.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/base/Version.h"
#include "core/foundation/document/Chart.h"
#include "core/foundation/settings/Setting.h"
#include "core/lab/roughness/Prediction.h"
#include "core/nozzles/kinds/NozzleKinds.h"
#include "core/output/preview/Places.h"
#include "core/plan/building/Preset.h"
#include "core/plan/job/Fingerprint.h"
#include "core/plan/job/Stops.h"
#include "core/plan/stability/StabilityReport.h"

namespace corbel {
namespace {

using Blocks = std::vector<Document::Block>;
using Heading = Document::Heading;
using Paragraph = Document::Paragraph;

QString whereIs(const PathPoint& point)
{
    return Tr::tr("layer %1, %2").arg(point.layer + 1).arg(displayPlace(point.position));
}

/// The places of the warnings that have several, by the numbers of their pins.
Document::Table placeTable(const std::vector<Warning>& pinned)
{
    constexpr std::size_t perRow = 20; // A PDF's page can break only between rows.
    constexpr std::size_t mostListed = 2 * perRow;
    Document::Table table{
        {Tr::tr("Pin"), Tr::tr("Places, the worst first: X, Y and Z in mm")}, {}, {8, 92}};
    for (std::size_t pin = 0; pin < pinned.size(); ++pin) {
        const std::vector<Vec3> places = placesOf(pinned[pin]);
        if (places.size() == 1)
            continue;
        for (std::size_t i = 0; i < std::min(places.size(), mostListed); ++i) {
            if (i % perRow == 0)
                table.rows.push_back({{i == 0 ? QString::number(pin + 1) : QString(), {}}});
            table.rows.back().cells.back() += QString("(%1, %2, %3)")
                                                  .arg(std::lround(places[i].x))
                                                  .arg(std::lround(places[i].y))
                                                  .arg(std::lround(places[i].z))
                                                  .replace(u' ', QChar::Nbsp) +
                                              u' ';
        }
        if (places.size() > mostListed)
            table.rows.back().cells.back() +=
                Tr::tr("and %1 more, which summary.json lists.").arg(places.size() - mostListed);
    }
    return table;
}

void addWarnings(Blocks& blocks, const Plan& plan, std::vector<Warning> warnings)
{
    // The evidence has a section of its own.
    std::erase_if(warnings, [&](const Warning& warning) {
        return warning.message == plan.predictor->evidence();
    });
    std::vector<Warning> pinned;
    for (Warning& warning : warnings) {
        if (!warning.place)
            continue;
        pinned.push_back(warning);
        warning.message +=
            u' ' + (warning.otherPlaces.empty()
                        ? Tr::tr("Pin %1 marks the place, at a height of %2.")
                              .arg(pinned.size())
                              .arg(displayLength(warning.place->z, 0))
                        : Tr::tr("Pin %1 marks its %2 places, which are listed below.")
                              .arg(pinned.size())
                              .arg(warning.otherPlaces.size() + 1));
    }
    blocks.emplace_back(Heading{Tr::tr("Before you print")});
    if (warnings.empty())
        blocks.emplace_back(Paragraph{Tr::tr("Planning found nothing to warn of.")});
    else
        blocks.emplace_back(warnings);
    if (!pinned.empty())
        blocks.emplace_back(Document::Figures{placeMap(plan, pinned)});
    if (const Document::Table table = placeTable(pinned); !table.rows.empty())
        blocks.emplace_back(table);
}

void addComparison(Blocks& blocks, const Plan& plan, const Survey& survey, const Views& views)
{
    const Totals& totals = plan.totals;
    blocks.emplace_back(Heading{Tr::tr("Shaped beside fixed")});
    blocks.emplace_back(Paragraph{
        Tr::tr("With moving plates the predicted faces lie %1 rms from the design, and at most %2. "
               "With a fixed outlet on the same path they lie %3 rms from it, and at most %4. That "
               "is geometry alone: a printed face gains far less.")
            .arg(displayLength(totals.shaped.rms, 2), displayLength(totals.shaped.max, 2),
                 displayLength(totals.fixed.rms, 2), displayLength(totals.fixed.max, 2))});
    blocks.emplace_back(views.closeUps);
    blocks.emplace_back(
        Paragraph{Tr::tr("A simulated saw cut where the plates do much: %1. The grain and the "
                         "lines between layers are drawn to help the eye, and are not predicted.")
                      .arg(whereIs(plan.points()[survey.mostGain])),
                  true});
}

/// In place of the comparison and its pairs of pictures.
void addCloseUp(Blocks& blocks, const Plan& plan, const Survey& survey, const Views& views)
{
    blocks.emplace_back(Heading{Tr::tr("The beads")});
    blocks.emplace_back(Document::Figures{
        views.closeUps.front(), outletDiagram(*plan.nozzle, plan.plates[survey.mostGain])});
    blocks.emplace_back(
        Paragraph{Tr::tr("A simulated saw cut: %1. The grain is drawn to help the eye.")
                      .arg(whereIs(plan.points()[survey.mostGain])),
                  true});
}

void addDeviation(Blocks& blocks, const Plan& plan, const Survey& survey, const Views& views)
{
    const double tolerance = plan.settings.process.tolerance;
    // Rounded down, so that 100% means all.
    const double percent = std::floor(1000 * plan.totals.withinTolerance + 1e-6) / 10;
    QString text =
        Tr::tr("The predicted bead keeps within the tolerance of %1 along %2% of the faces "
               "that are seen.")
            .arg(displayLength(tolerance, 2), displayNumber(percent, 1));
    if (plan.totals.cornerGap >= 0.05) {
        text +=
            u' ' + Tr::tr("Rounded corners are dark grey in the maps and are counted apart: they "
                          "stand up to %1 off the design.")
                       .arg(displayLength(plan.totals.cornerGap, 1));
    }
    blocks.emplace_back(Heading{Tr::tr("Deviation from the design")});
    blocks.emplace_back(Paragraph{text});
    blocks.emplace_back(survey.compares ? views.frontMaps
                                        : Document::Figures{views.frontMaps[0], views.backMaps[0]});
    blocks.emplace_back(Document::Figures{deviationLegend(tolerance)});
    if (survey.compares)
        blocks.emplace_back(views.backMaps);
    blocks.emplace_back(Heading{Tr::tr("Deviation by layer")});
    blocks.emplace_back(Document::Figures{layerChart(survey, tolerance)});
}

void addCuts(Blocks& blocks, const Plan& plan, const Survey& survey)
{
    blocks.emplace_back(Heading{Tr::tr("Cross-sections")});
    std::vector<std::size_t> shown;
    Document::Figures row;
    for (const auto& [point, title] :
         {std::pair(survey.mostGain, Tr::tr("At the saw cut: %1.")),
          std::pair(survey.typical, Tr::tr("At the median deviation: %1.")),
          std::pair(survey.worst, Tr::tr("At the greatest deviation: %1."))}) {
        if (std::ranges::count(shown, point) > 0)
            continue;
        shown.push_back(point);
        const QString place = title.arg(whereIs(plan.points()[point]));
        if (!survey.compares) {
            row.push_back(cutDiagram(plan, point, Outlet::Shaped));
            row.back().caption.prepend(place + u' ');
            continue;
        }
        blocks.emplace_back(Paragraph{place});
        blocks.emplace_back(Document::Figures{cutDiagram(plan, point, Outlet::Shaped),
                                              cutDiagram(plan, point, Outlet::Fixed),
                                              outletDiagram(*plan.nozzle, plan.plates[point])});
    }
    if (!row.empty())
        blocks.emplace_back(row);
    blocks.emplace_back(Paragraph{
        Tr::tr("Each cut is upright, square to the path, and seen from behind the nozzle."), true});
}

Chart faceChart(const Plan& plan, const FaceCut& cut)
{
    Chart chart{.x = {Tr::tr("Height"), Tr::tr("mm")}, .y = {Tr::tr("Roughness"), Tr::tr("mm")}};
    for (const Outlet outlet : outletsOf(plan)) {
        const Roughness roughness =
            roughnessOf(predictedSpecimen(plan, cut, outlet, Effects::Grooves).value().profile,
                        predictionMethod(plan));
        chart.lines.push_back({{},
                               outlet == Outlet::Shaped ? Chart::Ink::Blue : Chart::Ink::Orange,
                               outletLabel(plan, outlet)});
        for (std::size_t i = roughness.first; i < roughness.last; ++i)
            chart.lines.back().points.push_back({roughness.primary.positionOf(i), roughness.at(i)});
    }
    return chart;
}

void addRoughness(Blocks& blocks, const Plan& plan, const Views& views)
{
    Document::Table table{{Tr::tr("Upright cut"), Tr::tr("Outlet"), Tr::tr("Rt, geometry"),
                           Tr::tr("Rt, expected"), Tr::tr("Rq, geometry"), Tr::tr("Rq, expected")},
                          {},
                          {29, 12, 14, 15, 14, 16}};
    std::optional<FaceCut> shown;
    for (const FaceCut& cut : spreadCuts(plan, 4)) {
        QString place = whereIs(plan.points()[cut.point]);
        for (const Outlet outlet : outletsOf(plan)) {
            const std::optional<PredictedRoughness> one = predictRoughness(plan, cut, outlet);
            if (!one)
                break;
            shown = shown.value_or(cut);
            table.rows.push_back(
                {{std::exchange(place, {}), outletLabel(plan, outlet),
                  displayLength(one->geometric.rt, 1), displayRange(one->low.rt, one->high.rt, 1),
                  displayLength(one->geometric.rq, 2),
                  displayRange(one->low.rq, one->high.rq, 2)}});
        }
    }
    if (!shown)
        return;
    blocks.emplace_back(Heading{Tr::tr("Predicted roughness")});
    blocks.emplace_back(Paragraph{roughnessEvidence(plan)});
    blocks.emplace_back(views.roughnessMaps);
    blocks.emplace_back(Document::Figures{roughnessLegend(plan.settings.slicing.layerHeight)});
    blocks.emplace_back(table);
    blocks.emplace_back(Document::Figures{
        figureOf(faceChart(plan, *shown), {1000, 240},
                 Tr::tr("The first cut as predicted, with grooves and a steady pump"))});
    blocks.emplace_back(Paragraph{
        Tr::tr(
            "A cut takes up to 15 layers, and the maps three at a time. Heights are square to the "
            "design, through a Gaussian filter with a cut-off of %1 and the ends kept. The "
            "parameters follow ISO 21920-2.")
            .arg(displayLength(*predictionMethod(plan).cutoff, 0)),
        true});
}

void addEvidence(Blocks& blocks, const Plan& plan)
{
    blocks.emplace_back(Heading{Tr::tr("What this rests on")});
    blocks.emplace_back(Paragraph{plan.predictor->evidence()});
    blocks.emplace_back(Paragraph{
        plan.nozzle->traits.bulges
            ? Tr::tr("Deviation is geometry alone: the level distance from the predicted bead's "
                     "side to the design. The notch between round beads is in it, but the pump's "
                     "wander is not, so a printed face will be rougher than these figures. Nothing "
                     "in this report was measured on this part.")
            : Tr::tr("Deviation is geometry alone: the level distance from the predicted bead's "
                     "side to the design. It knows neither the groove between layers nor the "
                     "pump's wander, so a printed face will be rougher than these figures. Nothing "
                     "in this report was measured on this part.")});
}

QString displayValue(const Setting& setting, const QVariant& value)
{
    switch (setting.type) {
    case Setting::Type::Number:
    case Setting::Type::Integer: {
        // As many decimals as the value has, up to one more than a form shows.
        int decimals = 0;
        const auto isWhole = [](double v) { return std::abs(v - std::round(v)) < 1e-6; };
        while (decimals <= setting.decimals && !isWhole(value.toDouble() * std::pow(10, decimals)))
            ++decimals;
        const bool spaced = !setting.unit.isEmpty() && !setting.unit.startsWith(u'°');
        return displayNumber(value.toDouble(), decimals) + (spaced ? " " : "") + setting.unit;
    }
    case Setting::Type::Switch:
        return value.toBool() ? Tr::tr("Yes") : Tr::tr("No");
    case Setting::Type::Choice:
        return std::ranges::find(setting.choices, value.toString(), &Setting::Choice::key)->label;
    case Setting::Type::Text:
        break;
    }
    constexpr int longest = 300;
    const QString text = value.toString().simplified();
    return text.size() > longest ? text.left(longest) + u'…' : text;
}

Document::Table::Row rowOf(const Setting& setting, const Settings& settings,
                           const std::vector<Profile>& profiles)
{
    const QVariant value = setting.get(settings);
    const auto row = [&](const QString& source, bool assumed) {
        return Document::Table::Row{{setting.label, displayValue(setting, value), source}, assumed};
    };
    for (const Profile& profile : profiles) {
        if (!profile.values.contains(setting.key))
            continue;
        if (profile.values[setting.key] != value)
            return row(Tr::tr("Set for this job"), false);
        return profile.isAssumed(setting.key)
                   ? row(Tr::tr("Assumed"), true)
                   : row(translatedProfileText(profile.sources[setting.key]), false);
    }
    if (value != setting.get({}))
        return row(Tr::tr("Set for this job"), false);
    // A figure for the machine or the mortar that nobody gave is a guess.
    const bool physical = QStringList{"material", "nozzle", "machine"}.contains(setting.group()) &&
                          !setting.unit.isEmpty();
    return physical ? row(Tr::tr("Assumed"), true) : row(Tr::tr("Default"), false);
}

void addStops(Blocks& blocks, const Plan& plan)
{
    Document::Table table{
        {Tr::tr("Before layer"), Tr::tr("Print time"), Tr::tr("What to do")}, {}, {20, 20, 60}};
    for (const Operation& stop : plan.operations) {
        if (stop.awaitsOperator())
            table.rows.push_back(
                {{QString::number(stop.layer + 1), displayDuration(stop.start), shownNote(stop)}});
    }
    if (!table.rows.empty())
        blocks.insert(blocks.end(), {Heading{Tr::tr("Stops")}, table});
}

void addSettings(Blocks& blocks, const Settings& settings, const std::vector<Profile>& profiles,
                 bool flatModel)
{
    blocks.emplace_back(Heading{Tr::tr("Settings")});
    blocks.emplace_back(Paragraph{
        Tr::tr("An assumed value has no source. Check it against your own machine and mortar."),
        true});
    QString group;
    for (const Setting& setting : allSettings()) {
        if (setting.get(settings).toString().isEmpty() ||
            !usesSetting(settings.nozzle.kind, setting) ||
            (!flatModel && setting.has(Setting::NeedsFlatModel)) ||
            (!plansBuilding(settings) && setting.has(Setting::NeedsBuilding)))
            continue;
        if (const QString own = setting.group(); own != std::exchange(group, own))
            blocks.emplace_back(
                Document::Table{{groupLabel(group), Tr::tr("Value"), Tr::tr("Source")}});
        std::get<Document::Table>(blocks.back()).rows.push_back(rowOf(setting, settings, profiles));
    }
}

} // namespace

Document::Facts displayTotals(const Plan& plan)
{
    const Totals& totals = plan.totals;
    const Vec3 size = plan.part->bounds.size();
    const auto amount = [](double value) { return displayNumber(value, value < 100 ? 1 : 0); };
    const auto deviation = [](Deviation d) {
        return Tr::tr("%1 mm rms").arg(displayNumber(d.rms, 2));
    };
    const bool large = std::max({size.x, size.y, size.z}) >= 5000;
    const auto side = [&](double value) {
        return large ? displayNumber(value / 1000, 2) : displayNumber(value);
    };
    Document::Facts facts{
        {large ? Tr::tr("Size in m") : Tr::tr("Size in mm"),
         Tr::tr("%1 × %2 × %3").arg(side(size.x), side(size.y), side(size.z))},
        {Tr::tr("Layers"), Tr::tr("%1 × %2")
                               .arg(plan.toolpath->layers.size())
                               .arg(displayLength(plan.settings.slicing.layerHeight, 1))},
        {Tr::tr("Print time"), displayDuration(totals.time)},
        {Tr::tr("Mortar"), Tr::tr("%1 L, %2 kg").arg(amount(totals.volume), amount(totals.mass))},
        {Tr::tr("Path"), Tr::tr("%1 m").arg(amount(totals.pathLength / 1000))},
        {Tr::tr("Pump starts"), displayNumber(totals.pumpStarts)},
    };
    if (const auto stops =
            std::ranges::count(plan.operations, Operation::Kind::Stop, &Operation::kind))
        facts.push_back({Tr::tr("Stops"), QString::number(stops)});
    if (!plan.days.empty())
        facts.push_back({Tr::tr("Days"), QString::number(plan.days.size())});
    if (plan.nozzle->traits.shapes) {
        facts.push_back({Tr::tr("Deviation, shaped"), deviation(totals.shaped)});
        facts.push_back({Tr::tr("Deviation, fixed"), deviation(totals.fixed)});
    } else {
        facts.push_back({Tr::tr("Deviation"), deviation(totals.shaped)});
        facts.push_back({plan.nozzle->traits.plates > 0 ? Tr::tr("Outlet, open") : Tr::tr("Outlet"),
                         plan.nozzle->outlet({}).label});
    }
    return facts;
}

Document reportOf(const Plan& plan, const std::vector<Warning>& warnings,
                  const std::vector<Profile>& profiles, Task& task, double until, bool flatModel)
{
    task.beginStage(Tr::tr("Drawing the report"), mix(task.stageEnd(), until, 0.1));
    const Survey survey = surveyOf(plan, task);
    const Views views = viewsOf(plan, survey.mostGain, task, until);

    Document report{plan.part->name,
                    Tr::tr("Print plan for %1 and %2, made by Corbel %3, with the fingerprint %4")
                        .arg(plan.settings.machine.name, plan.settings.material.name, version(),
                             fingerprintOf(plan)),
                    {Document::Figures{views.whole}, displayTotals(plan)}};
    addWarnings(report.blocks, plan, warnings);
    addStops(report.blocks, plan);
    std::ranges::move(stabilitySection(*plan.stability, plan.settings),
                      std::back_inserter(report.blocks));
    addEvidence(report.blocks, plan);
    (survey.compares ? addComparison : addCloseUp)(report.blocks, plan, survey, views);
    addDeviation(report.blocks, plan, survey, views);
    addRoughness(report.blocks, plan, views);
    addCuts(report.blocks, plan, survey);
    addSettings(report.blocks, plan.settings, profiles, flatModel);
    return report;
}

} // namespace corbel
