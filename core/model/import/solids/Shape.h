#pragma once

#include "core/foundation/geometry/Interior.h"
#include "core/model/import/Transform.h"

#include <optional>

namespace corbel {

/// A solid as a file defines it: a mesh, or a boolean operation on other shapes.
struct Shape {
    enum class Kind {
        Solid,
        Union,
        Difference, ///< The first operand without all the others.
        Intersection,
    };

    Kind kind = Kind::Union;
    std::vector<Shape> operands = {};
    Mesh mesh = {}; ///< Of a Solid.

    static Shape of(Mesh mesh) { return {Kind::Solid, {}, std::move(mesh)}; }
    static Shape of(Kind kind, Shape first, Shape second);

    /// Calls `visit(mesh, subtracted)` for each Solid.
    template <typename Self, typename Visit>
    static void forEachMesh(Self& shape, const Visit& visit, bool subtracted = false)
    {
        if (shape.kind == Kind::Solid)
            visit(shape.mesh, subtracted);
        for (auto& operand : shape.operands) {
            const bool isTool = shape.kind == Kind::Difference && &operand != shape.operands.data();
            forEachMesh(operand, visit, subtracted != isTool);
        }
    }
};

/// Holds all of the shape, and may hold more.
Box boundsOf(const Shape& shape);

/// Throws InputError if that takes it out of the range of coordinates.
Shape transformed(Shape shape, const Transform& transform);

/// Tells which points a shape of closed meshes holds, straight from its definition.
class ShapeInterior {
public:
    /// The shape must outlive it.
    explicit ShapeInterior(const Shape& shape);

    bool contains(Vec3 point) const;

private:
    Shape::Kind m_kind;
    std::optional<Interior> m_solid;
    std::vector<ShapeInterior> m_operands;
};

} // namespace corbel
