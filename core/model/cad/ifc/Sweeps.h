#pragma once

#include "core/model/cad/ifc/Profiles.h"

namespace corbel::ifc {

/// The solid that a profile passes through on its way from the first frame to the last. It turns
/// into `last` on the way, if that is given.
Mesh sweep(const Profile& profile, const std::vector<Transform>& frames, bool isRing,
           const Profile& last = {});

/// A mesh for each piece of an extrusion, a revolution, or a sweep along a curve. Empty for any
/// other item.
std::vector<Mesh> sweptMeshesOf(const Entity& item, const FileUnits& units);

} // namespace corbel::ifc
