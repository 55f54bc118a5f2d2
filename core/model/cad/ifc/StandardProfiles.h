#pragma once

#include "core/model/cad/ifc/Profiles.h"

namespace corbel::ifc {

/// A profile that is given by its dimensions, about the middle of its bounds. Its outlines may run
/// either way. The slopes of rolled flanges are left out.
Profile standardProfileOf(const Entity& profile, const FileUnits& units);

} // namespace corbel::ifc
