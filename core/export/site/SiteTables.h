#pragma once

#include "core/foundation/tables/Workbook.h"

namespace corbel {

struct Plan;

/// What the site's PDF and its workbook both hold. In `stops` and `batches`, the first column is
/// the day.
struct SiteTables {
    Worksheet days;
    Worksheet stops; ///< With the ties that are laid without one.
    Worksheet batches;
    Worksheet lintels;
    Worksheet openings;
    Worksheet ties;
    Worksheet bill;
    Worksheet joints; ///< Between zones.

    std::vector<Worksheet> all() const
    {
        return {bill, days, stops, batches, lintels, openings, ties, joints};
    }
};

SiteTables siteTablesOf(const Plan& plan);

} // namespace corbel
