#include "core/model/import/solids/Shape.h"

#include "core/model/import/Limits.h"

#include <span>
#include <utility>

namespace corbel {

Shape Shape::of(Kind kind, Shape first, Shape second)
{
    // A long chain of one operation stays flat.
    if (first.kind != kind || first.operands.empty()) {
        Shape outer{kind};
        outer.operands.push_back(std::move(first));
        first = std::move(outer);
    }
    first.operands.push_back(std::move(second));
    return first;
}

Box boundsOf(const Shape& shape)
{
    Box bounds = boundsOf(shape.mesh);
    for (const Shape& operand : shape.operands) {
        if (const Box part = boundsOf(operand); !part.empty()) {
            bounds.add(part.min);
            bounds.add(part.max);
        }
        if (shape.kind != Shape::Kind::Union)
            break;
    }
    return bounds;
}

Shape transformed(Shape shape, const Transform& transform)
{
    Shape::forEachMesh(shape, [&](Mesh& mesh, bool) {
        appendTransformed(mesh, std::exchange(mesh, {}), transform);
        checkCoordinates(mesh.vertices);
    });
    return shape;
}

ShapeInterior::ShapeInterior(const Shape& shape) : m_kind(shape.kind)
{
    if (!shape.mesh.empty())
        m_solid.emplace(shape.mesh);
    for (const Shape& operand : shape.operands)
        m_operands.emplace_back(operand);
}

bool ShapeInterior::contains(Vec3 point) const
{
    if (m_operands.empty())
        return m_solid && m_solid->contains(point);
    const auto holds = [point](const ShapeInterior& operand) { return operand.contains(point); };
    if (m_kind == Shape::Kind::Union)
        return std::ranges::any_of(m_operands, holds);
    if (m_kind == Shape::Kind::Intersection)
        return std::ranges::all_of(m_operands, holds);
    return holds(m_operands.front()) &&
           std::ranges::none_of(std::span(m_operands).subspan(1), holds);
}

} // namespace corbel
