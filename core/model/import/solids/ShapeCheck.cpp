#include "core/model/import/solids/ShapeCheck.h"

#include <random>

namespace corbel {
namespace {

std::vector<Vec3> samplesOf(const Mesh& result, const Shape& shape, double offset)
{
    constexpr int inBox = 200;
    constexpr std::size_t facesOfMesh = 100;
    std::minstd_rand random;
    const auto share = [&] { return static_cast<double>(random()) / std::minstd_rand::max(); };

    std::vector<Vec3> samples;
    const Box box = boundsOf(shape);
    for (int i = 0; i < inBox; ++i) {
        samples.push_back(
            box.min + Vec3{share() * box.size().x, share() * box.size().y, share() * box.size().z});
    }
    const auto addFaces = [&](const Mesh& mesh, bool) {
        const std::size_t count = mesh.triangles.size();
        for (std::size_t i = 0; i < count; i += 1 + count / facesOfMesh) {
            const auto& [a, b, c] = mesh.triangles[i];
            const Vec3 onSide = mix(mesh.vertices[b], mesh.vertices[c], share());
            const Vec3 point = mix(mesh.vertices[a], onSide, std::sqrt(share()));
            const Vec3 out = normalized(areaVectorOf(mesh, mesh.triangles[i])) * offset;
            samples.insert(samples.end(), {point + out, point - out});
        }
    };
    addFaces(result, false);
    Shape::forEachMesh(shape, addFaces);
    return samples;
}

} // namespace

bool matchesShape(const Mesh& mesh, const Shape& shape, double margin)
{
    const ShapeInterior defined(shape);
    const Interior made(mesh);
    return std::ranges::all_of(samplesOf(mesh, shape, 3 * margin), [&](Vec3 point) {
        const bool inside = made.contains(point);
        const std::array<Vec3, 7> nearby{
            {{}, {1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}}};
        return std::ranges::any_of(
            nearby, [&](Vec3 step) { return defined.contains(point + step * margin) == inside; });
    });
}

} // namespace corbel
