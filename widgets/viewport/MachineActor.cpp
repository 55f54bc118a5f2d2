#include "widgets/viewport/MachineActor.h"

#include "core/foundation/geometry/Shapes.h"
#include "core/output/preview/MachineMesh.h"

namespace corbel::studio {

namespace {

void showMesh(MeshActor& actor, const Mesh& mesh, Colour colour)
{
    if (mesh.empty())
        actor.clear();
    else
        actor.show(surfaceOf(mesh), colour);
}

} // namespace

MachineActor::MachineActor(vtkRenderer* renderer)
    : m_links(renderer), m_stand(renderer), m_culprit(renderer), m_obstacles(renderer)
{
}

Box MachineActor::show(const Job& job, Vec3 tip, double heading, int culprit, bool withNozzle)
{
    const std::vector<MachinePiece> pieces = piecesToShow(job, tip, heading);
    Mesh links;
    Mesh marked;
    Mesh stand = standMeshOf(job, pieces);
    for (MachinePiece piece : pieces) {
        const bool isTool =
            piece.kind == MachinePiece::Kind::Nozzle || piece.kind == MachinePiece::Kind::Head;
        if (piece.kind == MachinePiece::Kind::Nozzle &&
            !withNozzle) // Only the pipe to one that is drawn.
            piece.shape = {mix(piece.shape.from, piece.shape.to, 0.3), piece.shape.to,
                           piece.shape.radius / 2};
        (static_cast<int>(piece.kind) == culprit ? marked
         : isTool                                ? stand
                                                 : links)
            .append(meshOf(piece.shape));
    }
    showMesh(m_links, links, {236, 176, 84});
    showMesh(m_stand, stand, {96, 106, 120});
    showMesh(m_culprit, marked, {206, 44, 50});
    links.append(stand);
    links.append(marked);
    return boundsOf(links);
}

void MachineActor::hide()
{
    for (MeshActor* actor : {&m_links, &m_stand, &m_culprit})
        actor->clear();
}

void MachineActor::showObstacles(const Job* job)
{
    Mesh mesh;
    for (const Box& box :
         job ? parseObstacles(job->settings.machine.obstacles) : std::vector<Box>())
        mesh.append(cuboid(box.min, box.max));
    showMesh(m_obstacles, mesh, {150, 140, 170});
}

} // namespace corbel::studio
