#include "core/export/site/SitePapers.h"

#include "core/export/site/SiteDrawings.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/base/Version.h"
#include "core/output/programs/Program.h"
#include "core/plan/building/Bill.h"
#include "core/plan/job/Fingerprint.h"
#include "core/plan/planner/Plan.h"
#include "core/plan/stability/StabilityChecks.h"

#include <set>

namespace corbel {
namespace {

using Blocks = std::vector<Document::Block>;

/// With a `day`, only its rows, and without the column that names it.
Document::Table tableOf(const Worksheet& sheet, std::vector<double> widths = {},
                        std::optional<double> day = {})
{
    const int skipped = day ? 1 : 0;
    Document::Table table{sheet.header.mid(skipped), {}, std::move(widths)};
    for (const std::vector<Worksheet::Cell>& row : sheet.rows) {
        if (day && row.front().number != day)
            continue;
        QStringList cells;
        for (const Worksheet::Cell& cell : std::span(row).subspan(skipped))
            cells << cell.shown();
        table.rows.push_back({cells});
    }
    return table;
}

Document::Facts headlineOf(const Plan& plan)
{
    const Bill bill = billOf(plan, plan.days, plan.totals.volume);
    const std::optional<double> cost = bill.cost();
    return {
        plan.days.empty() ? Document::Fact{Tr::tr("Print time"), displayDuration(plan.totals.time)}
                          : Document::Fact{Tr::tr("Days"), QString::number(plan.days.size())},
        {Tr::tr("Mortar to mix"), displayNumber(bill.mixed / 1000, 2) + u' ' + Tr::tr("m³")},
        {Tr::tr("Cost"), cost ? displayCost(*cost, plan.settings.site) : Tr::tr("No prices given")},
        {Tr::tr("Stability"), stabilityVerdict(*plan.stability)}};
}

void addSchedules(Blocks& blocks, const Plan& plan, const SiteTables& tables)
{
    if (plan.toolpath->order.hasZones()) {
        blocks.insert(
            blocks.end(),
            {Document::Heading{Tr::tr("Zones"), true},
             Document::Paragraph{
                 Tr::tr("The zones rise in turn, and layers are counted in the order in which they "
                        "are laid. Each upright joint is left %1 wide, so that the nozzle passes. "
                        "An engineer has to specify how it is tied and filled.")
                     .arg(displayLength(plan.fittings.zones.gap, 0)),
                 true},
             Document::Figures{zonePlan(plan)}, tableOf(tables.joints)});
    }
    if (!tables.lintels.rows.empty()) {
        blocks.insert(
            blocks.end(),
            {Document::Heading{Tr::tr("Lintels"), true},
             Document::Paragraph{
                 Tr::tr("Each lies in a seat that the print leaves free, level with the top of the "
                        "wall. The sizes are those of the seat; an engineer has to specify the "
                        "lintel that goes into it."),
                 true},
             tableOf(tables.lintels), Document::Heading{Tr::tr("Openings")},
             Document::Paragraph{
                 Tr::tr("X and Y are the middle of each. Sills and heads lie on whole layers, "
                        "before any sag; \"moved\" is how far that is above the design."),
                 true},
             tableOf(tables.openings)});
    }
    if (!tables.ties.rows.empty()) {
        std::set<int> drawn;
        std::vector<Document::Block> figures;
        for (const TieCourse& course : plan.fittings.tieCourses) {
            if (drawn.insert(plan.toolpath->order.of(course.layer - 1).zone).second)
                figures.emplace_back(Document::Figures{tiePlan(plan, course)});
        }
        blocks.insert(
            blocks.end(),
            {Document::Heading{Tr::tr("Ties"), true},
             Document::Paragraph{Tr::tr("Lay them straight across the cavity, at most %1 apart, "
                                        "and press them into the fresh beads until they are flush.")
                                     .arg(displayLength(plan.settings.slicing.tieSpacing, 0)),
                                 true}});
        blocks.insert(blocks.end(), figures.begin(), figures.end());
        blocks.emplace_back(tableOf(tables.ties));
    }
}

QString routineOf(const Plan& plan, std::size_t index)
{
    const JobSettings& job = plan.settings.job;
    QStringList steps;
    if (const LayerOrder& order = plan.toolpath->order; order.hasZones() && !plan.days.empty()) {
        const int first = plan.days[index].firstLayer;
        steps << Tr::tr("The day begins in zone %1, at a height of %2.")
                     .arg(QString::number(order.of(first).zone + 1),
                          displayLength(plan.sliceOf(first).bottom, 0));
    }
    if (index > 0 && plan.toolpath->order.of(plan.days[index].firstLayer).under >= 0)
        steps << Tr::tr("Layer %1 has set overnight. This is a planned joint: treat it as the "
                        "mix's maker says.")
                     .arg(plan.toolpath->order.of(plan.days[index].firstLayer).under + 1);
    steps << (job.primeVolume > 0 && job.primeTime > 0
                  ? Tr::tr("Prime the hose with %1 L, in the first %2.")
                        .arg(displayNumber(job.primeVolume), displayDuration(job.primeTime))
                  : Tr::tr("Prime the hose."));
    steps << Tr::tr("Run %1.").arg(programFileName(plan.settings.machine.dialect,
                                                   plan.days.empty() ? "program" : dayName(index)));
    steps << (job.washTime > 0
                  ? Tr::tr("Then wash the mixer, the hose and the nozzle; %1 are allowed for that.")
                        .arg(displayDuration(job.washTime))
                  : Tr::tr("Then wash the mixer, the hose and the nozzle."));
    return steps.join(u' ');
}

void addDay(Blocks& blocks, const Plan& plan, const SiteTables& tables, std::size_t index)
{
    const std::vector<Worksheet::Cell>& row = tables.days.rows[index];
    Document::Facts facts{
        {Tr::tr("Layers"), Tr::tr("%1 to %2").arg(row[1].shown(), row[2].shown())}};
    for (int column = 3; column < tables.days.header.size(); ++column)
        facts.push_back({tables.days.header[column], row[column].shown()});
    blocks.insert(blocks.end(),
                  {Document::Heading{
                       Tr::tr("Day %1 of %2").arg(index + 1).arg(tables.days.rows.size()), true},
                   facts, Document::Paragraph{routineOf(plan, index)}});
    for (const Document::Table& table : {tableOf(tables.stops, {24, 12, 64}, row[0].number),
                                         tableOf(tables.batches, {}, row[0].number)}) {
        if (!table.rows.empty())
            blocks.emplace_back(table);
    }
}

} // namespace

Document sitePapersOf(const Plan& plan, const SiteTables& tables, std::vector<Warning> warnings)
{
    Document papers{plan.part->name,
                    Tr::tr("Site papers for %1 and %2, made by Corbel %3, with the fingerprint %4")
                        .arg(plan.settings.machine.name, plan.settings.material.name, version(),
                             fingerprintOf(plan)),
                    {headlineOf(plan), Document::Figures{settingOutPlan(plan)}}};
    Blocks& blocks = papers.blocks;
    std::erase_if(warnings,
                  [](const Warning& warning) { return warning.level == Warning::Level::Note; });
    if (!warnings.empty())
        blocks.insert(blocks.end(), {Document::Heading{Tr::tr("Before you print")}, warnings});
    blocks.insert(
        blocks.end(),
        {Document::Heading{Tr::tr("Quantities"), warnings.empty()},
         Document::Paragraph{Tr::tr("All are planned, and none is measured. Waste, water and the "
                                    "bag's mass are settings: check them against your mix."),
                             true},
         tableOf(tables.bill, {40, 15, 11, 16, 18}), Document::Heading{Tr::tr("Days")},
         Document::Paragraph{
             Tr::tr("A shift has the priming, the stops and the washing too. A day's bags include "
                    "its priming and waste; its batches do not."),
             true},
         tableOf(tables.days)});
    addSchedules(blocks, plan, tables);
    for (std::size_t day = 0; day < tables.days.rows.size(); ++day)
        addDay(blocks, plan, tables, day);
    return papers;
}

} // namespace corbel
