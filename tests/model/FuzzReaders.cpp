// The libFuzzer target of "./dev fuzz": Corbel's own readers, then repair and placement.

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/geometry/Shapes.h"
#include "core/model/cad/ifc/IfcReader.h"
#include "core/model/import/readers/Readers.h"
#include "core/model/import/repair/Repair.h"
#include "core/model/placement/Placement.h"
#include "tests/model/ModelFiles.h"

#include <QBuffer>

namespace corbel::test {
namespace {

/// The first byte of an input. The second holds settings, and the rest is the file.
enum Target : char { Stl, Obj, Ply, Package, ModelXml, Ifc, Lattice, Dxf, Svg, TargetCount };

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
    // Open CASCADE is not under test, so curved faces are written for it and not meshed.
    if (target == Ifc)
        return readIfc(
            bytes, [](const QByteArray&, double) { return std::optional<Mesh>(); }, task);
    // A changed archive fails its checksum, so the XML is also fuzzed by itself.
    if (target == ModelXml)
        bytes = threeMf(bytes, {{"Metadata/Slic3r_PE_model.config", bytes},
                                {"Metadata/model_settings.config", bytes}});
    QBuffer file(&bytes);
    file.open(QIODevice::ReadOnly);
    if (target == Dxf || target == Svg)
        return (target == Dxf ? readDxf : readSvg)(file, task);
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

/// One for each kind of entity, from groups written as "CODE VALUE CODE VALUE".
QByteArrayList dxfSeeds()
{
    QByteArrayList seeds{
        "LINE 10 0 20 0 11 9 21 0 0 LINE 10 9 20 0 11 9 21 9 0 LINE 10 9 20 9 11 0 21 0",
        "ARC 10 0 20 0 40 5 50 0 51 180 230 -1 0 LINE 10 -5 20 0 11 5 21 0",
        "CIRCLE 8 a 10 0 20 0 40 5 0 ELLIPSE 10 0 20 0 11 3 21 0 40 0.5 41 0 42 6.3 0 TEXT",
        "LWPOLYLINE 70 1 43 1 10 0 20 0 42 0.5 10 9 20 0 40 1 41 2 10 9 20 9",
        "POLYLINE 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 9 20 0 0 VERTEX 10 9 20 9 0 SEQEND",
        "SPLINE 71 2 40 0 40 0 40 0 40 1 40 2 40 2 40 2 10 0 20 0 10 9 20 0 10 9 20 9 10 0 20 0",
        "SPLINE 70 1 11 0 21 0 11 9 21 0 11 9 21 9",
        "HATCH 91 1 92 2 72 0 73 1 93 3 10 0 20 0 10 9 20 0 10 9 20 9 97 0 75 0",
        "HATCH 91 1 92 0 93 2 72 1 10 -5 20 0 11 5 21 0 72 2 10 0 20 0 40 5 50 0 51 180 73 1 75 0",
        "INSERT 2 b 10 1 20 1 41 -2 42 2 50 30 70 2 71 2 44 30 45 30"};
    for (QByteArray& seed : seeds) {
        seed = "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 b 0 "
               "SOLID 10 0 20 0 11 9 21 0 12 0 22 9 13 9 23 9 0 ENDBLK 0 ENDSEC 0 SECTION 2 "
               "ENTITIES 0 " +
               seed + " 0 ENDSEC 0 EOF ";
        seed.replace(' ', '\n');
    }
    return seeds;
}

QByteArrayList svgSeeds()
{
    QByteArrayList seeds{
        "<path fill-rule='evenodd' d='M0 0h9v9l-4 2C3 9 1 9 0 8zM2 2q3 0 3 3a2 2 0 0 1-3 0z'/>",
        "<style>.a{stroke:#000;stroke-width:4}</style><polyline class='a' points='0,0 9,0 9,9'/>",
        "<g transform='rotate(9) scale(2)'><rect width='9' height='5' rx='1'/><text>a</text></g>",
        "<symbol id='a' viewBox='0 0 9 9'><circle r='4'/></symbol><use href='#a' x='3' width='5'/>",
        "<style>g>.a,#b{fill:hsl(0 0% 100%/.5)!important;transform:rotate(9deg);transform-origin:"
        "center}</style><switch><g><rect class='a' fill='#0008' width='9' "
        "height='5'/></g></switch>",
        "<ellipse rx='9' ry='5' style='fill:url(#b)'/><polygon fill='white' points='0,0 3,0 "
        "0,3'/>"};
    for (QByteArray& seed : seeds)
        seed = "<svg xmlns='http://www.w3.org/2000/svg' width='4cm' viewBox='0 0 40 30'>" + seed +
               "</svg>";
    return seeds;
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
    const QByteArray xml = modelXml(
        meshObjectXml(mesh, "id='1' name='a' type='model'") +
            "<object id='2'><component objectid='1' transform='0 1 0 1 0 0 0 0 1 5 0 0'/>"
            "<volume firstid='0' lastid='1'><metadata key='volume_type' "
            "value='NegativeVolume'/></volume><part id='1' subtype='negative_part'/></object>",
        "<item objectid='2' p:path='/3D/my part.model'/><item objectid='1'/>");
    write(Package, threeMf(xml));
    write(Package, zip({{"3D/3dmodel.model", xml}}, true));
    write(Ifc, zip({{"a.ifc", ifcText({})}}));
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
    for (const QByteArray& seed : dxfSeeds())
        write(Dxf, seed);
    for (const QByteArray& seed : svgSeeds())
        write(Svg, seed);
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
    // The numbers of the targets to try, such as "34"; all if it is not set.
    static const QByteArray only = qgetenv("CORBEL_FUZZ_TARGETS");
    if (size < 3 || (!only.isEmpty() && !only.contains(char('0' + data[0] % test::TargetCount))))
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
        if (!model.flat)
            repair(model, task);
        const Part part = placeModel(model, settings, {});
        test::check(part.solids);
        test::check(part.surfaces);
    } catch (const InputError&) {
        // A refusal is a right answer.
    }
    return 0;
}
