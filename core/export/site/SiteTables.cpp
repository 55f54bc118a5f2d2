#include "core/export/site/SiteTables.h"

#include "core/foundation/base/Tr.h"
#include "core/plan/building/Bill.h"
#include "core/plan/job/Stops.h"
#include "core/plan/planner/Plan.h"
#include "core/plan/stability/Stability.h"

#include <map>
#include <ranges>

namespace corbel {
namespace {

using Cell = Worksheet::Cell;

/// "7:05".
QString hoursAndMinutes(double seconds)
{
    const long minutes = std::lround(seconds / 60);
    return QString("%1:%2").arg(minutes / 60).arg(minutes % 60, 2, 10, QChar(u'0'));
}

Cell numberFrom0(auto index)
{
    return static_cast<double>(index) + 1;
}

class SiteTabler {
public:
    explicit SiteTabler(const Plan& plan)
        : m_plan(plan), m_aged(plan.mortarTiming()), m_days(plan.days)
    {
        if (m_days.empty())
            m_days.push_back({0,
                              plan.points().back().layer,
                              {0, plan.points().size()},
                              0,
                              plan.duration(),
                              0,
                              plan.totals.volume});
    }

    Worksheet days() const
    {
        Worksheet sheet{Tr::tr("Days"),
                        {Tr::tr("Day"), Tr::tr("First layer"), Tr::tr("Last layer"),
                         Tr::tr("Height (mm)"), Tr::tr("Printing (h:min)"), Tr::tr("Shift (h:min)"),
                         Tr::tr("Mortar (L)"), Tr::tr("Bags")}};
        const Settings& settings = m_plan.settings;
        for (const Day& day : m_days) {
            const double mixed =
                day.volume * (1 + settings.site.waste / 100) + settings.job.primeVolume;
            sheet.rows.push_back(
                {numberFrom0(sheet.rows.size()), numberFrom0(day.firstLayer),
                 numberFrom0(day.lastLayer),
                 std::ranges::max(
                     std::views::iota(0, day.lastLayer + 1) |
                     std::views::transform([&](int layer) { return m_plan.sliceOf(layer).top; })),
                 hoursAndMinutes(day.duration()), hoursAndMinutes(day.shift(settings.job)),
                 day.volume, std::ceil(dryAndWater(mixed, settings).first / settings.site.bag)});
        }
        return sheet;
    }

    Worksheet stops() const
    {
        std::multimap<int, std::pair<double, QString>> byLayer;
        for (const TieCourse& course : m_plan.fittings.tieCourses) {
            const std::size_t first = m_plan.toolpath->layers[course.layer - 1].first;
            if (!m_plan.settings.job.tieStops)
                byLayer.insert(
                    {course.layer - 1, {m_aged[first].time, tiesDue(m_plan, course.layer - 1)}});
        }
        const Toolpath& toolpath = *m_plan.toolpath;
        for (int layer = 0; layer < std::ssize(toolpath.order.places); ++layer) {
            const LayerOrder::Place place = toolpath.order.of(layer);
            if (toolpath.layers[layer].empty() || (layer > 0 && place.under == layer - 1))
                continue;
            const QString step = place.level == 0
                                     ? Tr::tr("Zone %1 begins on the slab").arg(place.zone + 1)
                                     : Tr::tr("Zone %1 goes on from %2 mm, on a planned joint")
                                           .arg(QString::number(place.zone + 1),
                                                displayNumber(m_plan.sliceOf(layer).bottom));
            byLayer.insert({layer, {m_aged[toolpath.layers[layer].first].time, step}});
        }
        for (const Operation& stop : m_plan.operations) {
            if (stop.kind == Operation::Kind::Stop)
                byLayer.insert(
                    {stop.layer, {m_aged[stop.points.first].time - stop.rest, describeStop(stop)}});
        }
        Worksheet sheet{Tr::tr("Stops"),
                        {Tr::tr("Day"), Tr::tr("Into the shift (h:min)"), Tr::tr("Layer"),
                         Tr::tr("What to do")}};
        for (const auto& [layer, step] : byLayer)
            sheet.rows.push_back({numberFrom0(dayOf(layer)), intoShift(dayOf(layer), step.first),
                                  numberFrom0(layer), step.second});
        return sheet;
    }

    Worksheet batches() const
    {
        Worksheet sheet{Tr::tr("Batches"),
                        {Tr::tr("Day"), Tr::tr("Batch"), Tr::tr("Pumped from (h:min)"),
                         Tr::tr("Until (h:min)"), Tr::tr("Mortar (L)"), Tr::tr("Dry mix (kg)"),
                         Tr::tr("Water (L)")}};
        std::vector<int> counts(m_days.size());
        for (const Batch& batch : m_plan.stability->batches) {
            const auto [dry, water] = dryAndWater(batch.volume, m_plan.settings);
            sheet.rows.push_back({numberFrom0(batch.day),
                                  numberFrom0(counts[batch.day]++),
                                  intoShift(batch.day, batch.start),
                                  intoShift(batch.day, batch.end),
                                  batch.volume,
                                  dry,
                                  {water, 1}});
        }
        return sheet;
    }

    Worksheet lintels() const
    {
        Worksheet sheet{Tr::tr("Lintels"),
                        {Tr::tr("Mark"), Tr::tr("Day"), Tr::tr("Before layer"), Tr::tr("Span (mm)"),
                         Tr::tr("Length (mm)"), Tr::tr("Width (mm)"), Tr::tr("Depth (mm)"),
                         Tr::tr("Bearing (mm)"), Tr::tr("Mass (kg)")}};
        for (const Lintel& lintel : m_plan.fittings.lintels) {
            QString mark = lintelMark(sheet.rows.size());
            if (lintel.bent)
                mark = Tr::tr("%1, bent").arg(mark);
            sheet.rows.push_back({lintel.arched ? Tr::tr("%1, arched").arg(mark) : mark,
                                  numberFrom0(dayOf(lintel.layer)), numberFrom0(lintel.layer),
                                  lintel.span, lintel.length, lintel.width, lintel.depth(),
                                  lintel.bearing,
                                  lintel.volume() * m_plan.settings.job.lintelDensity / 1e9});
        }
        return sheet;
    }

    Worksheet openings() const
    {
        Worksheet sheet{Tr::tr("Openings"),
                        {Tr::tr("Mark"), Tr::tr("X (mm)"), Tr::tr("Y (mm)"), Tr::tr("Sill (mm)"),
                         Tr::tr("Sill moved (mm)"), Tr::tr("Head (mm)"),
                         Tr::tr("Head moved (mm)")}};
        for (const Lintel& lintel : m_plan.fittings.lintels) {
            sheet.rows.push_back({lintelMark(sheet.rows.size()),
                                  lintel.middle.x,
                                  lintel.middle.y,
                                  lintel.sill,
                                  {lintel.sill - lintel.designedSill, 1},
                                  lintel.bottom,
                                  {lintel.bottom - lintel.designedHead, 1}});
        }
        return sheet;
    }

    Worksheet ties() const
    {
        Worksheet sheet{Tr::tr("Ties"),
                        {Tr::tr("Day"), Tr::tr("On layer"), Tr::tr("Height (mm)"),
                         Tr::tr("Length (mm)"), Tr::tr("Number")}};
        for (const TieCourse& course : m_plan.fittings.tieCourses) {
            std::map<double, double> byLength;
            for (const auto& [from, to] : course.ties)
                ++byLength[10 * std::floor(distance(from, to) / 10 + 0.01)];
            const int layer = course.layer - 1;
            for (const auto& [length, count] : byLength)
                sheet.rows.push_back(
                    {numberFrom0(dayOf(m_plan.settings.job.tieStops ? course.layer : layer)),
                     numberFrom0(layer), m_plan.sliceOf(layer).top, length, count});
        }
        return sheet;
    }

    Worksheet joints() const
    {
        Worksheet sheet{Tr::tr("Joints"),
                        {Tr::tr("Mark"), Tr::tr("X (mm)"), Tr::tr("Y (mm)"), Tr::tr("Lies")}};
        const std::array sites{Tr::tr("At a corner"), Tr::tr("At a lintel's end"),
                               Tr::tr("In a plain wall")};
        for (const ZoneJoint& joint : m_plan.fittings.zones.joints)
            sheet.rows.push_back({jointMark(sheet.rows.size()), joint.middle().x, joint.middle().y,
                                  sites.at(static_cast<std::size_t>(joint.site))});
        return sheet;
    }

    Worksheet bill() const
    {
        const Bill bill = billOf(m_plan, m_plan.days, m_plan.totals.volume);
        Worksheet sheet{Tr::tr("Quantities"), {Tr::tr("Item"), Tr::tr("Amount"), Tr::tr("Unit")}};
        const std::optional<double> cost = bill.cost();
        const QString currency = m_plan.settings.site.currency.simplified().left(12);
        if (cost)
            sheet.header << Tr::tr("Price")
                         << (currency.isEmpty() ? Tr::tr("Cost")
                                                : Tr::tr("Cost (%1)").arg(currency));
        for (const Bill::Item& item : bill.items) {
            sheet.rows.push_back({item.name, {item.amount, item.decimals}, item.unit});
            if (item.price > 0)
                sheet.rows.back().insert(sheet.rows.back().end(),
                                         {{item.price, 2}, {item.amount * item.price, 2}});
            sheet.rows.back().resize(sheet.header.size());
        }
        if (cost)
            sheet.rows.push_back({Tr::tr("All that has a price"), {}, {}, {}, {*cost, 2}});
        return sheet;
    }

private:
    std::size_t dayOf(int layer) const { return dayOfLayer(m_days, layer); }

    /// From a time by which the mortar ages. The shift begins with priming.
    QString intoShift(std::size_t day, double time) const
    {
        const std::size_t first = m_days[day].points.first;
        double start = m_aged[first].time - m_plan.settings.job.primeTime;
        for (const Operation& stop : operationsBefore(m_plan.operations, first))
            start -= stop.kind == Operation::Kind::Stop ? stop.rest : 0;
        return hoursAndMinutes(std::max(time - start, 0.0));
    }

    const Plan& m_plan;
    Timings m_aged;
    std::vector<Day> m_days; ///< One for a job with no shift.
};

} // namespace

SiteTables siteTablesOf(const Plan& plan)
{
    const SiteTabler tabler(plan);
    return {tabler.days(),     tabler.stops(), tabler.batches(), tabler.lintels(),
            tabler.openings(), tabler.ties(),  tabler.bill(),    tabler.joints()};
}

} // namespace corbel
