#pragma once

#include "core/model/import/readers/Package.h"
#include "core/model/import/readers/ThreeMfObjects.h"

namespace corbel::threemf {

/// A range of an object's triangles, without those that the notes took out.
Mesh partOf(const Mesh& mesh, std::size_t first, std::size_t end);

/// Names the objects, and marks the pieces that are not printed, as the notes of PrusaSlicer, Bambu
/// Studio or Orca in the package say.
void applySlicerNotes(Package& package, ModelPart& root);

/// Whether the tag opens a setting of Cura's that, if true, makes a mesh a blocker, a modifier or a
/// support.
bool marksHelper(const XmlTag& tag);

} // namespace corbel::threemf
