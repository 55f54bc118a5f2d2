#pragma once

#include "core/model/import/Model.h"
#include "core/plan/job/Days.h"

namespace corbel {

/// Tells of a job's lintels, ties and days, and warns of short bearings and of days that are too
/// long.
std::vector<Warning> checkBuilding(const Job& job, const std::vector<Day>& days);

/// Warns if a job with lintels has the walls of several storeys, between which a floor belongs.
std::vector<Warning> checkStoreys(const Model& model, const Settings& settings);

} // namespace corbel
