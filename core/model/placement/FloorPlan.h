#pragma once

#include "core/model/import/Model.h"
#include "core/model/placement/Placement.h"

namespace corbel {

inline bool readsWalls(const Model& model, const ModelSettings& settings)
{
    return model.flat && settings.lines == LineUse::Walls;
}

/// Of the lines on the layers that hold walls, in the drawing's units. Throws InputError.
Box wallLineBounds(const Model& drawing, const ModelSettings& settings);

/// The walls round a drawing's centre lines, in mm, with a body for each of its layers. `scale`
/// brings the drawing to mm. Throws InputError.
Model wallsOf(const Model& drawing, const ModelSettings& settings, double scale);

/// Closes the walls over their doors from `head` up, in an upright part that was drawn by its
/// faces.
void addDoorHeads(Part& part, double head);

/// Whether a drawing's lines are more likely the middles of walls than their faces: they close
/// nothing, or whole rooms, or are mostly left over.
bool hasCentreLines(const Model& drawing);

} // namespace corbel
