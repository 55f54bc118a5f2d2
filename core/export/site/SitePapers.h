#pragma once

#include "core/export/site/SiteTables.h"
#include "core/foundation/document/Document.h"

namespace corbel {

/// For the crew: the plan, the quantities, the schedules, and a page for each day.
Document sitePapersOf(const Plan& plan, const SiteTables& tables, std::vector<Warning> warnings);

} // namespace corbel
