#include "widgets/design/TotalsPanel.h"

#include "core/foundation/base/Text.h"
#include "core/nozzles/common/Nozzle.h"
#include "core/plan/building/Bill.h"
#include "core/plan/building/Preset.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Quantities.h"
#include "widgets/document/Workpiece.h"

namespace corbel::studio {

namespace {

struct Total {
    QString caption;
    QString tip;
    QString (*value)(const Plan&);
};

std::vector<Total> partTotals()
{
    const QString deviation = TotalsPanel::tr(
        "How far the predicted beads lie from the design, rounded corners aside. This is "
        "geometry alone: it knows the groove between layers only for round beads, and never "
        "the pump's wander.");
    return {
        {TotalsPanel::tr("Print time"),
         TotalsPanel::tr("With travels, and with slowing for bends."),
         [](const Plan& plan) { return displayDuration(plan.totals.time); }},
        {TotalsPanel::tr("Mortar"),
         TotalsPanel::tr("The volume laid, without what stays in the pump and the hose."),
         [](const Plan& plan) { return displayLitres(plan.totals.volume); }},
        {TotalsPanel::tr("Mass"), TotalsPanel::tr("Of the fresh mortar."),
         [](const Plan& plan) { return displayMass(plan.totals.mass); }},
        {TotalsPanel::tr("Layers"), TotalsPanel::tr("The number of layers."),
         [](const Plan& plan) { return displayNumber(double(plan.toolpath->layers.size())); }},
        {TotalsPanel::tr("Path"), TotalsPanel::tr("The length laid with the pump running."),
         [](const Plan& plan) { return displayDistance(plan.totals.pathLength); }},
        {TotalsPanel::tr("Pump starts"),
         TotalsPanel::tr("Each stop and start leaves a scar, so fewer is better."),
         [](const Plan& plan) { return displayNumber(plan.totals.pumpStarts); }},
        {TotalsPanel::tr("Deviation, rms"), deviation,
         [](const Plan& plan) { return displayLength(plan.totals.shaped.rms, 2); }},
        {TotalsPanel::tr("In tolerance"),
         TotalsPanel::tr("The share of the seen surface that is within the tolerance."),
         [](const Plan& plan) {
             return displayPercent(std::floor(100 * plan.totals.withinTolerance + 1e-6) / 100);
         }},
        {TotalsPanel::tr("Fixed nozzle"),
         TotalsPanel::tr("The same deviation for a fixed 30 × 15 mm outlet on this path."),
         [](const Plan& plan) {
             return plan.nozzle->traits.shapes ? displayLength(plan.totals.fixed.rms, 2)
                                               : QString();
         }},
    };
}

/// The first three are the headline.
std::vector<Total> buildingTotals()
{
    const std::vector<Total> usual = partTotals();
    return {
        {TotalsPanel::tr("Days"), TotalsPanel::tr("Shifts of printing, each with its own program."),
         [](const Plan& plan) {
             return plan.days.empty() ? QString(u'–') : QString::number(plan.days.size());
         }},
        {TotalsPanel::tr("Mortar"), TotalsPanel::tr("All that is mixed, with priming and waste."),
         [](const Plan& plan) {
             return TotalsPanel::tr("%1 m³").arg(
                 displayNumber(billOf(plan, plan.days, plan.totals.volume).mixed / 1000, 1));
         }},
        {TotalsPanel::tr("Cost"),
         TotalsPanel::tr("From the prices that you enter under More settings."),
         [](const Plan& plan) {
             const std::optional<double> cost = billOf(plan, plan.days, plan.totals.volume).cost();
             return cost ? displayCost(*cost, plan.settings.site) : QString(u'–');
         }},
        usual[0],
        usual[3],
        {TotalsPanel::tr("Lintels"), TotalsPanel::tr("The print stops for them to be set."),
         [](const Plan& plan) { return QString::number(plan.fittings.lintels.size()); }},
    };
}

QWidget* makeFigures(const Workpiece& workpiece, bool ofBuilding)
{
    constexpr int columns = 3;
    auto* page = new QWidget;
    page->setObjectName(ofBuilding ? "buildingTotals" : "partTotals");
    page->setHidden(ofBuilding);
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins({});
    grid->setSpacing(8);
    for (const Total& total : ofBuilding ? buildingTotals() : partTotals()) {
        const bool isHeadline = ofBuilding && grid->count() < columns;
        auto* figure = new Figure(total.caption, total.tip,
                                  isHeadline ? TextStyle::Figure : TextStyle::Strong);
        grid->setColumnStretch(grid->count() % columns, 1);
        grid->addWidget(figure, grid->count() / columns, grid->count() % columns);
        QObject::connect(&workpiece, &Workpiece::sceneChanged, figure, [&workpiece, figure, total] {
            const Plan* plan = workpiece.scene().plan.get();
            figure->setValue(plan ? total.value(*plan) : QString());
            figure->setHidden(plan && total.value(*plan).isEmpty());
        });
    }
    QObject::connect(&workpiece, &Workpiece::sceneChanged, page, [&workpiece, page, ofBuilding] {
        page->setVisible(ofBuilding ==
                         (workpiece.isBuilding() && plansBuilding(workpiece.settings())));
    });
    return page;
}

} // namespace

TotalsPanel::TotalsPanel(const Workpiece& workpiece)
{
    makeColumn(this, 0, 0, {makeFigures(workpiece, false), makeFigures(workpiece, true)});
    connect(&workpiece, &Workpiece::stateChanged, this,
            [this, &workpiece] { setEnabled(workpiece.readyPlan() != nullptr); });
}

} // namespace corbel::studio
