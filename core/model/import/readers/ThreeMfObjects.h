#pragma once

#include "core/model/import/Limits.h"
#include "core/model/import/Transform.h"

#include <QString>

#include <map>
#include <optional>

namespace corbel::threemf {

/// What a slicer does with a piece of an object.
enum class Role { Printed, Negative, Helper };

/// A build item or a component.
struct Use {
    QString part; ///< The production extension keeps objects in other parts of the package.
    std::uint32_t id = 0;
    Transform transform;
    Role role = Role::Printed;
};

struct Totals {
    std::size_t objects = 0;
    std::size_t vertices = 0;
    std::size_t triangles = 0;

    void add(const Totals& other)
    {
        checkObjectCount(objects += other.objects);
        checkVertexCount(vertices += other.vertices);
        checkTriangleCount(triangles += other.triangles);
    }
};

/// Cuts only what is listed before it, as in the slicers.
struct Negative {
    Mesh mesh;
    std::size_t trianglesBefore = 0;
};

struct Object {
    QString name;
    bool printed = true;
    Mesh mesh;
    std::vector<Negative> negatives;
    std::vector<Use> components;
    std::optional<Totals> totals; ///< With all its components, once known.
};

struct ModelPart {
    double unit = 1;
    std::map<std::uint32_t, Object> objects;
    std::vector<Use> build;
};

} // namespace corbel::threemf
