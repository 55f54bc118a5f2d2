#pragma once

#include "core/foundation/geometry/Part.h"
#include "core/foundation/settings/Settings.h"
#include "core/model/import/Model.h"

namespace corbel {

// The profiles that the preset "house" takes where the user has chosen none.
constexpr const char* housePrinter = "site-round";
constexpr const char* houseMaterial = "accelerated-mix";

/// The preset's settings as KEY=VALUE, for the printer that `settings` has. With a drawing as the
/// model, they also make walls of it.
QStringList housePreset(const Settings& settings, const Model* model = nullptr);

/// Whether the settings ask for anything that only a building has.
bool plansBuilding(const Settings& settings);

/// By its size and its walls. `part` is null if the model has not been placed.
bool looksLikeBuilding(const Model& model, const Part* part);

} // namespace corbel
