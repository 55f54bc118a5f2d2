#include "widgets/view/NozzleActor.h"

#include "core/geometry/Shapes.h"

#include <vtkPolyData.h>

namespace corbel::studio {
namespace {

/// Travel is along +X.
Mesh bodyMesh()
{
    struct Station {
        double height;
        Vec2 radii;
    };
    static constexpr std::array<Station, 8> stations{{{7, {11, 23}},
                                                      {22, {11, 23}},
                                                      {62, {24, 24}},
                                                      {80, {24, 24}},
                                                      {80, {31, 31}},
                                                      {100, {31, 31}},
                                                      {100, {20, 20}},
                                                      {170, {20, 20}}}};
    constexpr int rows = stations.size() - 1;
    return loft(
        [](double round, double up) {
            const Station& station = stations[std::lround(up * rows)];
            const Vec2 out = directionOf(360 * round);
            return Vec3{out.x * station.radii.x, out.y * station.radii.y, station.height};
        },
        40, rows);
}

Mesh platesMesh(const Plates& plates)
{
    constexpr double thickness = nominalHeight / platesPerSide;
    constexpr double plateLength = 30;
    constexpr double chink = 0.25;
    Mesh mesh;
    for (int i = 0; i < plateCount; ++i) {
        const double rear = (i % platesPerSide) * thickness - nominalHeight / 2;
        const double edge = openHalfWidth - plates[i] * plateStep;
        const double from = i < platesPerSide ? edge : -edge - plateLength;
        mesh.append(
            cuboid({rear + chink, from, 0.5}, {rear + thickness - chink, from + plateLength, 7}));
    }
    return mesh;
}

} // namespace

NozzleActor::NozzleActor(vtkRenderer* renderer)
    : m_bodySurface(surfaceOf(bodyMesh())), m_body(renderer), m_plates(renderer)
{
}

void NozzleActor::show(const NozzlePose& pose)
{
    m_body.show(m_bodySurface, {70, 128, 196});
    m_plates.show(surfaceOf(platesMesh(pose.plates)), {244, 168, 52});
    m_body.place(pose.tip, pose.yaw);
    m_plates.place(pose.tip, pose.yaw);
}

void NozzleActor::hide()
{
    m_body.hide();
    m_plates.hide();
}

} // namespace corbel::studio
