#pragma once

#include "core/model/cad/ifc/ExchangeFile.h"

#include <optional>

namespace corbel::ifc {

/// Files hold class names in capitals. This gives "IfcWallStandardCase" for display.
QString classNameOf(const Entity& product);

bool isWall(const Entity& product);

/// Whether an entity is a product with a shape, and is something built, as opposed to a room, a
/// void or the ground.
bool isBuiltElement(const Entity& entity);

/// The representation that is the product's body, and not its axis, outline or bounds.
std::optional<Entity> bodyOf(const Entity& product);

/// Moves the elements whose shapes version 0.1.0 did not read to the end, and gives how many are
/// before them. Projects and scripts choose bodies by number, and so keep their choice.
std::size_t putLaterKindsLast(std::vector<Entity>& elements, const ExchangeFile& file);

} // namespace corbel::ifc
