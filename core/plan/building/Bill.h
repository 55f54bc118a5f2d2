#pragma once

#include "core/plan/job/Days.h"

namespace corbel {

/// What a site has to order for a job, and what that costs.
struct Bill {
    struct Item {
        QString name;
        double amount = 0;
        QString unit = {};
        int decimals = 0;
        double price = 0; ///< For each unit. Zero if it has none.
    };

    double mixed = 0; ///< All the fresh mortar, litres.
    std::vector<Item> items = {};

    /// Of the items that have a price. Nothing if none has.
    std::optional<double> cost() const;
};

/// `laid` is in litres.
Bill billOf(const Job& job, const std::vector<Day>& days, double laid);

/// The dry mix and the water in some litres of fresh mortar, kg.
std::pair<double, double> dryAndWater(double litres, const Settings& settings);

/// In whole units, with the currency.
QString displayCost(double cost, const SiteSettings& site);

} // namespace corbel
