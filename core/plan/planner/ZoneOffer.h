#pragma once

#include "core/plan/planner/Plan.h"

#include <functional>

namespace corbel {

/// Adds zones to the advice on a building's cold joints. Where no speed is enough, they become its
/// remedy, but only once `planWith` has shown that they cure it and that the walls still stand.
void offerZones(Plan& plan,
                const std::function<std::shared_ptr<const Plan>(const Settings&)>& planWith);

} // namespace corbel
