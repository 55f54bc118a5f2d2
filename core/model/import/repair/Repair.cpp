#include "core/model/import/repair/Repair.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Interior.h"
#include "core/model/import/Limits.h"
#include "core/model/import/Transform.h"
#include "core/model/import/repair/Cavities.h"
#include "core/model/import/repair/Cracks.h"
#include "core/model/import/repair/Holes.h"
#include "core/model/import/repair/InnerFaces.h"
#include "core/model/import/repair/Welder.h"

namespace corbel {
namespace {

/// The shells of one object of the file.
struct Object {
    std::vector<Mesh> closed;
    std::vector<Shell> open;
    std::size_t holesClosed = 0;
    bool hadInnerFaces = false;

    void add(Shell shell)
    {
        holesClosed += closeSmallHoles(shell);
        if (shell.closed())
            closed.push_back(std::move(shell.mesh));
        else
            open.push_back(std::move(shell));
    }
};

Object objectOf(Mesh mesh, bool welded, Task& task)
{
    checkCoordinates(mesh.vertices);
    std::vector<Shell> shells = weldedShellsOf(std::move(mesh), task, welded);
    Object object;
    if (!std::ranges::all_of(shells, &Shell::closed)) {
        Mesh whole;
        for (const Shell& shell : shells)
            whole.append(shell.mesh);
        weld(whole);
        object.hadInnerFaces = dropInnerFaces(whole);
        if (object.hadInnerFaces)
            shells = weldedShellsOf(std::move(whole), task, true);
    }
    for (Shell& shell : shells)
        object.add(std::move(shell));
    return object;
}

/// An inner face need not share an edge with the outer ones. Tells whether it dropped any.
bool dropSheetsWithin(const std::vector<Mesh>& solids, std::vector<Shell>& sheets, Task& task)
{
    constexpr std::size_t probesInSheet = 200;
    const std::size_t count = sheets.size();
    for (const Mesh& solid : solids) {
        if (sheets.empty())
            break;
        task.throwIfCancelled();
        const Interior interior(solid);
        std::erase_if(sheets, [&](const Shell& sheet) {
            const Mesh& mesh = sheet.mesh;
            for (std::size_t i = 0; i < mesh.triangles.size();
                 i += 1 + mesh.triangles.size() / probesInSheet) {
                const auto& [a, b, c] = mesh.triangles[i];
                const Vec3 middle =
                    (mesh.vertices[a] + mesh.vertices[b] + mesh.vertices[c]) * (1.0 / 3);
                for (const std::uint32_t corner : mesh.triangles[i]) {
                    if (!interior.contains(mix(mesh.vertices[corner], middle, 0.02)))
                        return false;
                }
            }
            return true;
        });
    }
    return sheets.size() < count;
}

/// CAD programs mesh each face of a solid by itself, and some store each as an object. Sews the
/// open shells together across wider cracks, but only if that closes something.
void sewFaces(std::span<Object> objects, Task& task)
{
    constexpr double widestCrack = 2e-3; // Of the diagonal: a coarse mesh's error on a curved edge.
    Mesh faces;
    std::vector<HalfEdge> rim;
    std::vector<std::size_t> vertexEnds;
    for (const Object& object : objects) {
        for (const Shell& shell : object.open) {
            for (const HalfEdge edge : shell.rim)
                rim.push_back(static_cast<HalfEdge>(3 * faces.triangles.size()) + edge);
            appendTransformed(faces, shell.mesh, {});
        }
        vertexEnds.push_back(faces.vertices.size());
    }
    const double width = widestCrack * length(boundsOf(faces).size());
    if (!joinNearVertices(faces, rim, width, task) && !splitAtTJunctions(faces, rim, width, task))
        return;

    std::vector<Object> sewn(objects.size());
    for (Shell& shell : shellsOf(std::move(faces), width, task)) {
        const auto owner = std::ranges::upper_bound(vertexEnds, shell.firstVertex);
        sewn[static_cast<std::size_t>(owner - vertexEnds.begin())].add(std::move(shell));
    }
    if (std::ranges::all_of(sewn, [](const Object& object) { return object.closed.empty(); }))
        return;
    for (std::size_t i = 0; i < objects.size(); ++i) {
        std::ranges::move(sewn[i].closed, std::back_inserter(objects[i].closed));
        objects[i].open = std::move(sewn[i].open);
        objects[i].holesClosed += sewn[i].holesClosed;
    }
}

void addBodies(std::vector<Body>& bodies, const Body& source, std::vector<Mesh> meshes, bool closed)
{
    constexpr std::size_t mostToList = 1000;
    const bool together = !source.ifcClass.isEmpty() || meshes.size() > mostToList;
    for (std::size_t i = 0; i < meshes.size(); ++i) {
        if (together && i > 0)
            bodies.back().mesh.append(meshes[i]);
        else
            bodies.push_back(
                {source.name, source.ifcClass, std::move(meshes[i]), closed, source.element});
    }
}

/// Leaves out the needles that have no area.
std::vector<Mesh> surfacesOf(std::vector<Shell> shells)
{
    std::vector<Mesh> surfaces;
    for (Shell& shell : shells) {
        const Vec3 size = boundsOf(shell.mesh).size();
        if (areaOf(shell.mesh) > 1e-6 * dot(size, size))
            surfaces.push_back(std::move(shell.mesh));
    }
    return surfaces;
}

} // namespace

void repair(Model& model, Task& task, bool welded)
{
    std::vector<Body> sources = std::exchange(model.bodies, {});
    std::vector<Object> objects(sources.size());
    task.forEach(sources.size(), [&](std::size_t i) {
        objects[i] = objectOf(std::move(sources[i].mesh), welded, task);
    });
    if (std::ranges::all_of(sources, &QString::isEmpty, &Body::ifcClass)) {
        sewFaces(objects, task);
    } else {
        for (Object& object : objects)
            sewFaces({&object, 1}, task);
    }

    const bool hasWalls = std::ranges::any_of(sources, &Body::isWall);
    std::size_t holes = 0;
    bool innerFaces = false;
    for (std::size_t i = 0; i < objects.size(); ++i) {
        std::vector<Mesh> solids = solidsOf(std::move(objects[i].closed), task);
        objects[i].hadInnerFaces |= dropSheetsWithin(solids, objects[i].open, task);
        addBodies(model.bodies, sources[i], std::move(solids), true);
        addBodies(model.bodies, sources[i], surfacesOf(std::move(objects[i].open)), false);
        // What is mended in a house's windows and doors is of no interest.
        if (!hasWalls || sources[i].isWall()) {
            innerFaces |= objects[i].hadInnerFaces;
            holes += objects[i].holesClosed;
        }
    }
    for (std::size_t i = 0; i < model.bodies.size(); ++i) {
        if (model.bodies[i].name.isEmpty())
            model.bodies[i].name = QString("Body %1").arg(i + 1); // Settings may name it.
    }
    if (innerFaces) {
        model.warnings.push_back(
            {"inner_faces_dropped",
             Tr::tr("Faces that lie within a solid were dropped, so that it prints as one piece."),
             Warning::Level::Note});
    }
    if (holes > 0) {
        model.warnings.push_back(
            {"holes_closed",
             Tr::tr(
                 "Small holes in the mesh were closed (%1 in all), so that it prints as a solid.")
                 .arg(holes),
             Warning::Level::Note});
    }
}

} // namespace corbel
