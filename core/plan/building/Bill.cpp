#include "core/plan/building/Bill.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"

namespace corbel {

std::optional<double> Bill::cost() const
{
    std::optional<double> sum;
    for (const Item& item : items) {
        if (item.price > 0)
            sum = sum.value_or(0) + item.amount * item.price;
    }
    return sum;
}

std::pair<double, double> dryAndWater(double litres, const Settings& settings)
{
    const double fresh = litres * settings.material.density / 1000;
    const double dry = fresh / (1 + settings.site.water / 100);
    return {dry, fresh - dry};
}

Bill billOf(const Job& job, const std::vector<Day>& days, double laid)
{
    const Settings& settings = job.settings;
    const SiteSettings& site = settings.site;
    const auto starts = static_cast<double>(std::max<std::size_t>(days.size(), 1));
    const double priming = starts * settings.job.primeVolume;
    const double waste = laid * site.waste / 100;
    Bill bill{laid + priming + waste};
    const auto [dry, water] = dryAndWater(bill.mixed, settings);
    double lintels = 0;
    for (const Lintel& lintel : job.fittings.lintels)
        lintels += lintel.length;
    double ties = 0;
    for (const TieCourse& course : job.fittings.tieCourses)
        ties += static_cast<double>(course.ties.size());

    const QString cubic = Tr::tr("m³");
    bill.items = {
        {Tr::tr("Mortar laid"), laid / 1000, cubic, 2},
        {Tr::tr("Mortar to prime"), priming / 1000, cubic, 2},
        {Tr::tr("Waste of %1%").arg(displayNumber(site.waste, 1)), waste / 1000, cubic, 2},
        {Tr::tr("Mortar in all"), bill.mixed / 1000, cubic, 2},
        {Tr::tr("Mortar in all, fresh"), (dry + water) / 1000, Tr::tr("t"), 2},
        {Tr::tr("Dry mix"), dry / 1000, Tr::tr("t"), 2, site.mortarPrice},
        {Tr::tr("Bags of %1 kg")
             .arg(displayNumber(site.bag, site.bag == std::floor(site.bag) ? 0 : 1)),
         std::ceil(dry / site.bag)},
        {Tr::tr("Mixing water, at %1%").arg(displayNumber(site.water, 1)), water, Tr::tr("L")},
        {Tr::tr("Lintels"), lintels / 1000, Tr::tr("m"), 2, site.lintelPrice},
        {Tr::tr("Ties"), ties, {}, 0, site.tiePrice},
        {Tr::tr("Grout in the cells"), job.fittings.grout / 1000, cubic, 2, site.groutPrice},
        {Tr::tr("Insulation in the cavities"), job.fittings.insulation / 1000, cubic, 2,
         site.insulationPrice},
        {Tr::tr("Days of printing"), static_cast<double>(days.size()), {}, 0, site.dayPrice},
    };
    std::erase_if(bill.items, [](const Bill::Item& item) { return item.amount == 0; });
    return bill;
}

QString displayCost(double cost, const SiteSettings& site)
{
    return (displayNumber(cost) + u' ' + site.currency.simplified().left(12)).trimmed();
}

} // namespace corbel
