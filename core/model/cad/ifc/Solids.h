#pragma once

#include "core/model/cad/ifc/FileUnits.h"
#include "core/model/cad/ifc/IfcReader.h"
#include "core/model/import/solids/Shape.h"

#include <map>

namespace corbel::ifc {

/// Reads the items of shape representations as boolean trees of meshes. Throws Unreadable.
class ShapeReader {
public:
    ShapeReader(FileUnits units, StepMesher meshStep) : m_units(units), m_meshStep(meshStep) {}

    /// The union of a representation's items.
    Shape shapeOf(const Entity& representation, const Transform& transform);

    /// Of all that has been read.
    std::size_t triangles() const { return m_triangles; }

private:
    Shape shapeOfItem(const Entity& item, int depth);
    Shape shapeOfItems(const Value& items, const Transform& transform, int depth);
    Shape resultOf(const Entity& boolean, int depth);
    Shape halfSpaceOf(const Entity& halfSpace, const Box& within) const;
    std::vector<Mesh> meshesOf(const Entity& item);
    Mesh shellOf(const Entity& shell);
    Mesh boundaryOf(const Entity& brep);

    FileUnits m_units;
    StepMesher m_meshStep;
    std::map<long long, std::optional<Mesh>> m_curvedShells; ///< They are slow, and often repeated.
    std::size_t m_items = 0;                                 ///< Of the present representation.
    std::size_t m_triangles = 0;
};

} // namespace corbel::ifc
