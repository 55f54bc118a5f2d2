#pragma once

#include "core/output/preview/BeadMesh.h"

class QImage;

namespace corbel {

class Task;

/// A parallel view, and its light.
struct Camera {
    double azimuth = -90;  ///< Where the eye stands, counter-clockwise from +X.
    double elevation = 25; ///< Of the eye, above zero and below 90.
    Vec3 centre = {};
    double width = 1; ///< Of what is seen, mm.
    double height = 1;
    double sunAside = 46; ///< How far to the left of the eye the sun stands.
    double sunElevation = 56;
};

/// The camera turned the same way that shows all of the mesh, in a landscape frame.
Camera fitted(Camera camera, const BeadMesh& mesh);

/// Draws beads on the bed as concrete in sunlight. Needs no display.
QImage drawBeads(const BeadMesh& mesh, const Camera& camera, int pixelsWide, Task& task);

/// Something to show on beads in the colours of the deviation.
struct BeadMap {
    const std::vector<float>& values; ///< For each vertex, as BeadMesh::deviations.
    double step = 1;                  ///< The value that is yellow.
};

/// Draws the beads once for each map.
std::vector<QImage> drawMaps(const BeadMesh& mesh, const Camera& camera, int pixelsWide,
                             const std::vector<BeadMap>& maps, Task& task);

} // namespace corbel
