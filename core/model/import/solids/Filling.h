#pragma once

#include "core/model/import/solids/ConvexCells.h"

namespace corbel {

class ShapeInterior;

/// For each cell, whether it belongs to the solid. That is so if the shape holds its centre, except
/// that fins thinner than `skin` are dropped and such cracks are filled.
std::vector<bool> filledCells(const ConvexCells& cells, const ShapeInterior& shape, double skin);

} // namespace corbel
