// The libFuzzer target of "./dev fuzz": Corbel's own readers, then repair and placement.

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Task.h"
#include "core/geometry/Shapes.h"
#include "core/import/Placement.h"
#include "core/import/ifc/IfcReader.h"
#include "core/import/readers/Readers.h"
#include "core/import/repair/Repair.h"
#include "tests/import/ModelFiles.h"

#include <QBuffer>

namespace corbel::test {
namespace {

/// The first byte of an input. The second holds settings, and the rest is the file.
enum Target : char { Stl, Obj, Ply, Package, ModelXml, Ifc, Lattice, TargetCount };

/// A corner for each byte, on so coarse a lattice that triangles touch in every possible way.
Model latticeOf(const QByteArray& bytes)
{
    Model model;
    Mesh& mesh = model.bodies.emplace_back().mesh;
    for (const char byte : bytes) {
        const std::array steps{byte & 3, byte >> 2 & 3, byte >> 4 & 3, byte >> 6 & 1};
        mesh.vertices.push_back({steps[0] + 0.002 * steps[3], 1.0 * steps[1], 1.0 * steps[2]});
    }
    for (std::uint32_t i = 2; i < mesh.vertices.size(); i += 3)
        mesh.triangles.push_back({i - 2, i - 1, i});
    return model;
}

Model read(int target, QByteArray bytes, Task& task)
{
    if (target == Lattice)
        return latticeOf(bytes);
    // Open CASCADE is not under test, so nothing is cut.
    if (target == Ifc)
        return readIfc(
            bytes, [](const Mesh& solid, const std::vector<Mesh>&) { return std::optional(solid); },
            task);
    // A changed archive fails its checksum, so the XML is also fuzzed by itself.
    if (target == ModelXml)
        bytes = threeMf(bytes, {{"Metadata/Slic3r_PE_model.config", bytes}});
    QBuffer file(&bytes);
    file.open(QIODevice::ReadOnly);
    return std::array{readStl, readObj, readPly, read3mf, read3mf}.at(target)(file, task);
}

void check(const Mesh& mesh)
{
    for (const Triangle& triangle : mesh.triangles) {
        for (const std::uint32_t corner : triangle) {
            if (!std::isfinite(length(mesh.vertices.at(corner))))
                qFatal("A vertex is not finite.");
        }
    }
}

void writeSeeds(const QString& folder)
{
    int count = 0;
    const auto write = [&](Target target, const QByteArray& bytes) {
        writeFile(folder + "/seed" + QString::number(++count),
                  QByteArray(1, target) + '\1' + bytes);
    };
    Mesh mesh = cuboid({}, {3, 3, 3});
    write(Stl, asciiStl(mesh));
    write(Obj, "# units = m\no a\ng b\n" + objText(mesh) + "f 1/1/1 2 \\\n3 7 6 5\n");
    for (const char* format : {"ascii", "binary_little_endian", "binary_big_endian"})
        write(Ply, ply(mesh, format));
    const QByteArray xml =
        modelXml(meshObjectXml(mesh, "id='1' name='a' type='model'") +
                     "<object id='2'><component objectid='1' transform='0 1 0 1 0 0 0 0 1 5 0 0'/>"
                     "<volume firstid='0' lastid='1'><metadata key='volume_type' "
                     "value='a'/></volume></object>",
                 "<item objectid='2' p:path='/3D/my part.model'/><item objectid='1'/>");
    write(Package, threeMf(xml));
    write(ModelXml, xml);
    for (const IfcShape& shape : ifcShapes()) {
        write(Ifc, ifcText(ifcProduct(20, "IFCWALL", "#100", "#4", R"(\X2\00FC\X0\\X\E4\S\_)") +
                           "#30=IFCRELVOIDSELEMENT('g',$,$,$,#20,#20);"
                           "#31=IFCRELAGGREGATES('g',$,$,$,#20,(#20));" +
                           shape.entities));
    }
    mesh.append(cuboid({1, 1, 1}, {2, 2, 2}));
    write(Stl, binaryStl(mesh));
    QByteArray corners;
    for (const Triangle& triangle : mesh.triangles) {
        for (const std::uint32_t corner : triangle)
            corners += static_cast<char>(dot(mesh.vertices[corner], {1, 4, 16}));
    }
    write(Lattice, corners);
}

} // namespace
} // namespace corbel::test

/// Seeds the corpus, which is the first argument.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    if (*argc > 1 && QString((*argv)[1]).endsWith("corpus"))
        corbel::test::writeSeeds((*argv)[1]);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    using namespace corbel;
    if (size < 3)
        return 0;
    ModelSettings settings;
    settings.layFlat = (data[1] & 1) != 0;
    settings.kind = static_cast<BodyKind>(data[1] / 2 % 3);
    try {
        Task task({}, 1);
        Model model = test::read(
            data[0] % test::TargetCount,
            QByteArrayView(data, static_cast<qsizetype>(size)).sliced(2).toByteArray(), task);
        // Mending a finely meshed curve would take the time of a hundred other inputs.
        if (std::ranges::any_of(model.bodies,
                                [](const Body& body) { return body.mesh.triangles.size() > 200; }))
            return 0;
        repair(model, task);
        const Part part = placeModel(model, settings, {});
        test::check(part.solids);
        test::check(part.surfaces);
    } catch (const InputError&) {
        // A refusal is a right answer.
    }
    return 0;
}
