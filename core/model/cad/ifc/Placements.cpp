#include "core/model/cad/ifc/Placements.h"

#include "core/foundation/base/Tr.h"
#include "core/model/import/Limits.h"

namespace corbel::ifc {
namespace {

/// X is as near to `towardsX` as it can be at right angles to Z.
Transform frameOf(Vec3 origin, Vec3 z, Vec3 towardsX)
{
    Vec3 x = towardsX - z * dot(towardsX, z);
    if (length(x) < 1e-9)
        x = {0, 1, 0};
    x = normalized(x - z * dot(x, z));
    return {x, cross(z, x), z, origin};
}

/// Unlike a placement, an operator may mirror and scale.
Transform operatorOf(const Entity& entity)
{
    const bool spatial = entity.text.find("3D") != std::string_view::npos;
    const Vec3 z = spatial ? directionOf(entity[4], {0, 0, 1}) : Vec3{0, 0, 1};
    Transform frame = frameOf(pointOf(entity[2]), z, directionOf(entity[0], {1, 0, 0}));
    if (dot(directionOf(entity[1], frame.y), frame.y) < 0)
        frame.y = -frame.y;
    const double scale = entity[3].numberOr(1);
    return frame * scaling({scale, entity[spatial ? 5 : 4].numberOr(scale),
                            spatial ? entity[6].numberOr(scale) : 1});
}

Transform transformOf(const Value& reference, int depth);

/// Where two axes of a grid cross, and the direction of the first. Only straight axes are read.
Transform crossingOf(const Entity& intersection)
{
    std::array<Vec2, 2> points;
    std::array<Vec2, 2> directions;
    for (std::size_t i = 0; i < 2; ++i) {
        const Entity axis = intersection[0][i].entity();
        const Entity curve = axis[1].entity();
        if (!curve.is("IFCPOLYLINE") || curve[0].items.size() != 2)
            curve.reject();
        const Vec2 start = pointOf(curve[0][0]).xy();
        directions[i] =
            normalized(pointOf(curve[0][1]).xy() - start) * (axis[2].is(".F.") ? -1 : 1);
        points[i] = start + leftOf(directions[i]) * intersection[1][i].numberOr(0);
    }
    const double slant = cross(directions[0], directions[1]);
    if (std::abs(slant) < 1e-9)
        intersection.reject();
    const Vec2 place =
        points[0] + directions[0] * (cross(points[1] - points[0], directions[1]) / slant);
    return frameOf(atHeight(place, intersection[1][2].numberOr(0)), {0, 0, 1},
                   atHeight(directions[0], 0));
}

/// The placement of the grid that has this axis.
Transform gridOf(const Value& axis, int depth)
{
    const ExchangeFile& file = *axis.file;
    constexpr std::size_t firstAxesAt = 7;
    for (const ExchangeFile::Record& record : file.records()) {
        if (record.type != "IFCGRID")
            continue;
        const Entity grid = file.entity(record);
        for (std::size_t list = firstAxesAt; list < firstAxesAt + 3; ++list) {
            if (std::ranges::count(grid[list].items, axis.text, &Value::text) > 0)
                return transformOf(grid[5], depth + 1);
        }
    }
    return {};
}

Transform gridPlacementOf(const Entity& placement, int depth)
{
    const std::size_t first = placement.items.size() > 2 ? 1 : 0; // IFC4X3 has one more before it.
    const Entity location = placement[first].entity();
    Transform frame = crossingOf(location);
    if (const Value& towards = placement[first + 1]) {
        const Entity target = towards.entity();
        frame = frameOf(frame.origin, {0, 0, 1},
                        target.is("IFCDIRECTION") ? pointOf(towards)
                                                  : crossingOf(target).origin - frame.origin);
    }
    return gridOf(location[0][0], depth) * frame;
}

Transform transformOf(const Value& reference, int depth)
{
    constexpr int deepest = 100;
    if (!reference)
        return {};
    const Entity entity = reference.entity();
    if (entity.is("IFCLOCALPLACEMENT") && depth < deepest)
        return transformOf(entity[0], depth + 1) * transformOf(entity[1], deepest);
    if (entity.is("IFCGRIDPLACEMENT") && depth < deepest)
        return gridPlacementOf(entity, depth);
    // One along an alignment is read where it also gives its place as coordinates.
    if (entity.is("IFCLINEARPLACEMENT") && entity[2] && depth < deepest)
        return transformOf(entity[0], depth + 1) * transformOf(entity[2], deepest);
    if (entity.is("IFCAXIS2PLACEMENT3D")) {
        return frameOf(pointOf(entity[0]), directionOf(entity[1], {0, 0, 1}),
                       directionOf(entity[2], {1, 0, 0}));
    }
    if (entity.is("IFCAXIS2PLACEMENT2D"))
        return frameOf(pointOf(entity[0]), {0, 0, 1}, directionOf(entity[1], {1, 0, 0}));
    if (entity.text.starts_with("IFCCARTESIANTRANSFORMATIONOPERATOR"))
        return operatorOf(entity);
    entity.reject();
}

} // namespace

Vec3 coordinatesOf(const Value& list)
{
    const Vec3 point{list[0].number(), list[1].number(), list[2].numberOr(0)};
    checkCoordinates({&point, 1});
    return point;
}

Vec3 pointOf(const Value& reference)
{
    return coordinatesOf(reference.entity()[0]);
}

Vec3 directionOf(const Value& reference, Vec3 fallback)
{
    const Vec3 direction = reference ? pointOf(reference) : fallback;
    return length(direction) > 0 ? normalized(direction) : fallback;
}

Transform transformOf(const Value& reference)
{
    return transformOf(reference, 0);
}

std::uint32_t indexOf(const Value& number, std::size_t count)
{
    const double value = number.number();
    if (value < 1 || value > static_cast<double>(count))
        throw Unreadable{Tr::tr("a point number that is out of range")};
    return static_cast<std::uint32_t>(value) - 1;
}

} // namespace corbel::ifc
