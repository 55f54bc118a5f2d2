#include "core/foundation/geometry/Samples.h"
#include "core/foundation/geometry/Shapes.h"
#include "tests/model/Importing.h"
#include "tests/model/ModelFiles.h"

#include <QStringEncoder>

#include <fstream>

namespace corbel::test {
namespace {

constexpr Vec3 blockSize{300.5, 200, 100};
constexpr double blockVolume = 300.5 * 200 * 100;

Mesh block(Vec3 corner = {})
{
    return cuboid(corner, corner + blockSize);
}

QByteArray encoded(const QByteArray& text, QStringConverter::Encoding encoding)
{
    return QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(QString::fromUtf8(text));
}

QStringList namesOf(const Model& model)
{
    QStringList names;
    for (const Body& body : model.bodies)
        names << body.name;
    return names;
}

/// What index.tsv leaves to its remarks.
struct SharedFacts {
    double unit = 1;
    Units setting = Units::Auto;
    std::size_t moreBodies = 0;
};

SharedFacts factsOf(const QString& file)
{
    if (file.startsWith("plate_metres") || file.startsWith("halfdonut") || file.endsWith("glb"))
        return {1000};
    if (file.contains("inch"))
        return {25.4};
    if (file.startsWith("cubes")) // The index counts two cubes that touch as one.
        return {1, Units::Millimetres, 1};
    return {};
}

} // namespace

/// Files of each format, as exporters write them.
class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void sharedMeshesHaveTheirIndexedSize_data()
    {
        SKIP_WITHOUT_SHARED();
        QTest::addColumn<QStringList>("row");
        const QString index = readFile(sharedPath("data/meshes/index.tsv"), 1 << 20);
        for (const QString& line : index.split(u'\n', Qt::SkipEmptyParts).mid(1)) {
            const QStringList row = line.split(u'\t');
            if (row[1] != "IFC" && row[1] != "STEP") // Their rows are not the true shape's.
                QTest::newRow(qPrintable(row[0])) << row;
        }
    }
    void sharedMeshesHaveTheirIndexedSize()
    {
        QFETCH(QStringList, row);
        const SharedFacts facts = factsOf(row[0]);
        const Model model = importFile(sharedPath("data/meshes/" + row[0]));
        ModelSettings settings;
        settings.units = facts.setting;
        const Part part = placed(model, settings);
        const QStringList sides = row[3].split(u' ');
        Vec3 size =
            Vec3{sides[0].toDouble(), sides[1].toDouble(), sides[2].toDouble()} * facts.unit;
        if (row[0].endsWith("glb"))
            std::swap(size.y, size.z);

        QCOMPARE(model.bodies.size(), row[5].toUInt() + facts.moreBodies);
        VERIFY_AT_MOST(distance(part.bounds.size(), size), 1e-5 * length(size));
        QCOMPARE(part.solids.empty(), row[0].contains("_open"));
        QVERIFY(isWatertight(part.solids));
        if (row[6] == "NA")
            return;
        QCOMPARE(part.solids.triangles.size(), row[2].toUInt());
        double volume = row[6].toDouble() * std::pow(facts.unit, 3);
        if (row[0].contains("inverted")) { // The index has the middle body's volume as negative.
            std::vector<Body> bodies = model.bodies;
            std::ranges::sort(bodies, {},
                              [](const Body& b) { return boundsOf(b.mesh).centre().z; });
            volume += 2 * volumeOf(bodies[1].mesh);
        }
        VERIFY_SOLID(part, size, volume, 1e-5);
    }

    void sharedStepPartMatchesItsMesh()
    {
        SKIP_WITHOUT_SHARED();
        const Part mesh = placed(importFile(sharedPath("data/meshes/part_inch.3MF")));
        const Model step = importFile(sharedPath("data/meshes/part.STEP"));
        VERIFY_SOLID(placed(step), (Vec3{127, 63.5, 34.925}), volumeOf(mesh.solids), 2e-3);
        QCOMPARE(namesOf(step), {"Cut-Extrude6"});
        QCOMPARE(codesOf(step.warnings), {});
    }

    void samplesMatchTheirGenerators()
    {
        for (const Sample& sample : samples()) {
            const Mesh made = sample.make();
            const Part part = placed(importFile(sample.path()));
            QCOMPARE(part.name, sample.key);
            QCOMPARE(codesOf(part.warnings), {});
            VERIFY_SOLID(part, boundsOf(made).size(), volumeOf(made), 1e-6);
            QCOMPARE(part.solids.triangles.size(), made.triangles.size());
            double farthest = 0;
            for (std::size_t i = 0; i < made.triangles.size(); ++i) {
                const Vec3 shipped =
                    part.solids.vertices[part.solids.triangles[i][0]] - part.offset;
                farthest =
                    std::max(farthest, distance(shipped, made.vertices[made.triangles[i][0]]));
            }
            VERIFY_AT_MOST(farthest, 1e-3);
        }
    }

    void everySpellingGivesTheSameBlock_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const auto stl = [] { return asciiStl(block()); };
        const auto obj = [] { return objText(block()); };
        const QByteArray binary = binaryStl(block());
        QTest::newRow("binary.STL") << binary;
        QTest::newRow("titled solid.stl") << binaryStl(block(), "solid block\nfacet normal 0 0 1");
        QTest::newRow("extra byte.stl") << binaryStl(block(), "solid block") + '\n';
        QTest::newRow("padded.stl") << binary.leftJustified(1024, 0);
        QTest::newRow("ascii.stl") << stl();
        QTest::newRow("upper case.stl") << stl().toUpper();
        QTest::newRow("mixed case.stl") << stl().replace("vertex 0", "VERTEX 0");
        QTest::newRow("windows.stl")
            << stl().replace("\n", "\r\n").replace("200", "+2.0e+002") + '\x1a';
        QTest::newRow("old mac.stl") << stl().replace('\n', '\r').replace(' ', '\t');
        QTest::newRow("one line.stl") << stl().replace('\n', ' ');
        QTest::newRow("decimal comma.stl") << stl().replace('.', ',');
        QTest::newRow("nan normals.stl") << stl().replace("normal 0 0", "normal nan -1.#IND");
        QTest::newRow("split keywords.stl") << stl().replace("end", "end ");
        QTest::newRow("bom.stl") << encoded(stl(), QStringConverter::Utf8);
        QTest::newRow("utf-16.stl") << encoded(stl(), QStringConverter::Utf16BE);
        QTest::newRow("plain.obj") << obj();
        QTest::newRow("textured.OBJ")
            << "mtllib none.mtl\nvn 0 0 1\n" + obj().replace(" -1", " -1/1/1");
        QTest::newRow("continued.obj") << obj().replace("f ", "f \\\n").replace("\n", "\r\n");
        QTest::newRow("remarks.obj") << obj().replace("\n", " # a remark\n");
        QTest::newRow("a group for each face.obj")
            << obj().replace("f -8", "g a\nf -8").replace("f -7", "g b\nf -7");
        QTest::newRow("utf-16.obj") << encoded(obj(), QStringConverter::Utf16LE);
        QTest::newRow("ascii.ply") << ply(block(), "ascii").replace("\n", "\r\n");
        QTest::newRow("little.ply") << ply(block(), "binary_little_endian");
        QTest::newRow("big.PLY") << ply(block(), "binary_big_endian");
        const QByteArray xml = modelXml(meshObjectXml(block(), "id='1'"), "<item objectid='1'/>");
        QTest::newRow("thumbnail.3mf") << threeMf(xml, {{"Metadata/thumbnail.png", "\x89PNG"}});
        QTest::newRow("zip64.3mf") << zip({{"3D/3dmodel.model", xml}}, true);
        QTest::newRow("utf-16.3mf") << threeMf(encoded(xml, QStringConverter::Utf16LE));
        QTest::newRow("plain.stp") << stepText(block(), "MILLIMETRE", 1);
        QTest::newRow("bom.STEP") << encoded(stepText(block(), "MILLIMETRE", 1),
                                             QStringConverter::Utf8);
    }
    void everySpellingGivesTheSameBlock()
    {
        QFETCH(QByteArray, bytes);
        const Model model = importBytes(QString("Mauerstück %1 ") + QTest::currentDataTag(), bytes);
        QCOMPARE(model.bodies.size(), 1U);
        QCOMPARE(model.bodies[0].mesh.vertices.size(), 8U);
        VERIFY_SOLID(placed(model), blockSize, blockVolume, 1e-12);
        QCOMPARE(codesOf(placed(model).warnings), {});
    }

    void farOffCoordinatesLoseNoPrecision()
    {
        // A site in UTM coordinates, in mm, where floats are half a metre apart.
        const Vec3 site{412'345'678.125, 5'712'345'678.25, 87'654.375};
        const Mesh far = block(site);
        const QList<std::pair<QString, QByteArray>> files{
            {"a.stl", asciiStl(far)},
            {"a.obj", objText(far)},
            {"a.ply", ply(far, "binary_big_endian")},
            {"a.3mf", threeMf(modelXml(meshObjectXml(far, "id='1'"), "<item objectid='1'/>"))},
            {"a.step", stepText(far, "MILLIMETRE", 1)}};
        for (const auto& [name, bytes] : files) {
            const Part part = placed(importBytes(name, bytes));
            VERIFY_SOLID(part, blockSize, blockVolume, 1e-8);
            VERIFY_AT_MOST(distance(part.bounds.min - part.offset, site), 1e-5);
        }
    }

    void objectsKeepTheirNames()
    {
        const Mesh other = block({400, 0, 0});
        QCOMPARE(namesOf(importBytes("a.stl", asciiStl(block(), "S\xFC"
                                                                "d") +
                                                  asciiStl(other, ""))),
                 (QStringList{"Süd", "Body 2"}));
        QCOMPARE(namesOf(importBytes("a.obj", "o Süd\n" + objText(block()) +
                                                  "o Bay\ng left side\n" + objText(other))),
                 (QStringList{"Süd", "Bay left side"}));
    }

    void concaveFacesAreNotBridged()
    {
        // A U of area 7, starting at a corner from which a fan would cover its mouth.
        const Model model =
            importBytes("a.obj", "# File units = meters\nv 0 0 3\nv 0 0 0\nv 3 0 0\n"
                                 "v 3 0 3\nv 2 0 3\nv 2 0 1\nv 1 0 1\nv 1 0 3\n"
                                 "f 1 2 3 4 5 6 7 8\n");
        QCOMPARE(model.unit, 1000);
        double area = 0;
        const std::vector<Vec3>& at = model.bodies.at(0).mesh.vertices;
        for (const auto& [a, b, c] : model.bodies[0].mesh.triangles)
            area += length(cross(at[b] - at[a], at[c] - at[a])) / 2;
        QCOMPARE(area, 7.0);
    }

    void inchBuildItemIsMovedInInches()
    {
        const Part part = placed(importBytes(
            "a.3mf", threeMf(modelXml(meshObjectXml(cuboid({}, {4, 2, 1}), "id='1'"),
                                      "<item objectid='1'/>"
                                      "<item objectid='1' transform='0 1 0 -1 0 0 0 0 1 10 0 3'/>",
                                      "inch"))));
        VERIFY_SOLID(part, (Vec3{10, 4, 4} * 25.4), 16 * std::pow(25.4, 3), 1e-12);
    }

    void componentsComeFromOtherParts()
    {
        const QByteArray root =
            modelXml(meshObjectXml(block(), "id='3' type='support'") +
                         "<object id='1' name='Pair'><components><component p:path='/3D/b.model' "
                         "objectid='1'/>"
                         "<component p:path='/3D/b.model' objectid='1' transform='-1 0 0 0 1 0 0 0 "
                         "1 500 0 0'/>"
                         "</components></object>",
                     "<item objectid='1' transform='1 0 0 0 1 0 0 0 2 0 0 0'/><item objectid='3'/>"
                     "<item objectid='1' printable='0'/>");
        const QByteArray other =
            modelXml(meshObjectXml(cuboid({}, {10, 20, 30}), "id='1'"), "", "centimeter");
        const Model model = importBytes("a.3mf", threeMf(root, {{"3D/b.model", other}}));
        QCOMPARE(namesOf(model), (QStringList{"Pair", "Pair"}));
        VERIFY_SOLID(placed(model), (Vec3{500, 200, 600}), 24e6, 1e-12);
    }

    void helpersOfSlicersArePassedOverAndNegativePartsCut_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<double>("cutOut");
        // The second mesh is flush with the block's top, and reaches out of its bottom.
        const Mesh second = cuboid({100, 50, -50}, {200, 150, 100});
        Mesh both = block();
        both.append(second);
        const auto prusa = [&](const QByteArray& type) {
            return threeMf(modelXml(meshObjectXml(both, "id='1'"), "<item objectid='1'/>"),
                           {{"Metadata/Slic3r_PE_model.config",
                             "<config><object id='1'><volume firstid='12' lastid='23'><metadata "
                             "key='volume_type' value='" +
                                 type + "'/></volume></object></config>"}});
        };
        const auto orca = [&](const QByteArray& type) {
            return threeMf(
                modelXml(meshObjectXml(block(), "id='1'") + meshObjectXml(second, "id='2'") +
                             "<object id='3'><components><component objectid='1'/>"
                             "<component objectid='2'/></components></object>",
                         "<item objectid='3'/>"),
                {{"Metadata/model_settings.config",
                  "<config><object id='3'><part id='1' subtype='normal_part'/><part id='2' "
                  "subtype='" +
                      type + "'/></object></config>"}});
        };
        const auto cura = [&](const QByteArray& setting) {
            return threeMf(modelXml(
                meshObjectXml(block(), "id='1'") +
                    meshObjectXml(second, "id='2'")
                        .replace("<mesh>", "<metadatagroup><metadata name='cura:" + setting +
                                               "'>True</metadata></metadatagroup><mesh>"),
                "<item objectid='1'/><item objectid='2'/>"));
        };
        QTest::newRow("PrusaSlicer, modifier") << prusa("ParameterModifier") << 0.0;
        QTest::newRow("PrusaSlicer, negative") << prusa("NegativeVolume") << 1e6;
        QTest::newRow("Orca, blocker") << orca("support_blocker") << 0.0;
        QTest::newRow("Orca, negative") << orca("negative_part") << 1e6;
        QTest::newRow("Cura, blocker") << cura("anti_overhang_mesh") << 0.0;
        QTest::newRow("Cura, modifier") << cura("cutting_mesh") << 0.0;
    }
    void helpersOfSlicersArePassedOverAndNegativePartsCut()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(double, cutOut);
        VERIFY_SOLID(placed(importBytes("a.3mf", bytes)), blockSize, blockVolume - cutOut, 1e-9);
    }

    void negativePartCutsOnlySolidsListedBeforeIt()
    {
        const auto file = [](std::initializer_list<Mesh> meshes, int first) {
            Mesh all;
            for (const Mesh& mesh : meshes)
                all.append(mesh);
            return importBytes(
                "a.3mf", threeMf(modelXml(meshObjectXml(all, "id='1'"), "<item objectid='1'/>"),
                                 {{"Metadata/Slic3r_PE_model.config",
                                   QString("<config><object id='1'><volume firstid='%1' "
                                           "lastid='%2'><metadata key='volume_type' "
                                           "value='NegativeVolume'/></volume></object></config>")
                                       .arg(first)
                                       .arg(first + 11)
                                       .toUtf8()}}));
        };
        const Mesh hole = cuboid({100, 50, -50}, {200, 150, 150});
        const Mesh core = cuboid({125, 75, 0}, {175, 125, 100});
        VERIFY_SOLID(placed(file({block(), hole, core}, 12)), blockSize, blockVolume - 1e6 + 25e4,
                     1e-9);

        Mesh tub = block();
        std::erase_if(tub.triangles, [&](const Triangle& triangle) {
            return std::ranges::all_of(triangle, [&](auto i) { return tub.vertices[i].z > 0; });
        });
        const Part part = placed(file({tub, hole}, 10));
        QVERIFY(part.solids.empty());
        QCOMPARE(codesOf(part.warnings), (QStringList{"geometry_left_out", "taken_as_surface"}));
    }

    void nameNeedNotBeUtf8()
    {
        for (const auto& [ending, bytes] :
             {std::pair{"stl", asciiStl(block())}, {"stp", stepText(block(), "MILLIMETRE", 1)}}) {
            const QByteArray path = QFile::encodeName(scratchPath("S")) +
                                    "\xFC"
                                    "d." +
                                    ending;
            std::ofstream(path.constData(), std::ios::binary) << bytes.toStdString();
            const Model model = importFile(QFile::decodeName(path));
            std::remove(path.constData());
            QVERIFY2(model.name.endsWith("Süd"), qPrintable(model.name));
            VERIFY_SOLID(placed(model), blockSize, blockVolume, 1e-12);
        }
    }

    void sharedFaultsGiveTheirRightValues_data()
    {
        SKIP_WITHOUT_SHARED();
        QTest::addColumn<Vec3>("size");
        QTest::addColumn<double>("litres");
        QTest::newRow("cut_dropped_roof.ifc") << Vec3{715.8, 2163.6, 1729.3} << 417.0;
        QTest::newRow("cut_leaves_fin.ifc") << Vec3{3500, 150, 1410} << 714.5;
        QTest::newRow("cut_refused_roof.ifc") << Vec3{1397.5, 1860.2, 1708.2} << 657.0;
        QTest::newRow("product_representation.ifc") << Vec3{2000, 200, 600} << 240.0;
        QTest::newRow("swept_wall.ifc") << Vec3{1500, 1500, 600} << 263.9;
        QTest::newRow("curved_brep_wall.ifc") << Vec3{1500, 1500, 600} << 263.9;
        QTest::newRow("inner_faces_room.obj") << Vec3{2000, 1500, 300} << 372.0;
        QTest::newRow("zip64.3mf") << Vec3{800, 200, 150} << 24.0;
        QTest::newRow("cura_blocker.3mf") << Vec3{900, 200, 300} << 54.0;
        QTest::newRow("orca_negative_part.3mf") << Vec3{600, 600, 150} << 30.0;
        QTest::newRow("unpadded_chunk.glb") << Vec3{800, 200, 300} << 48.0;
        QTest::newRow("illustrator_points.svg") << Vec3{800, 400, 1000} << 320.0;
        QTest::newRow("white_as_rgba.svg") << Vec3{400, 400, 1000} << 120.0;
        QTest::newRow("style_beats_attribute.svg") << Vec3{400, 400, 1000} << 120.0;
        QTest::newRow("clear_background.svg") << Vec3{400, 400, 1000} << 160.0;
        QTest::newRow("switch.svg") << Vec3{400, 400, 1000} << 160.0;
    }
    void sharedFaultsGiveTheirRightValues()
    {
        QFETCH(Vec3, size);
        QFETCH(double, litres);
        ModelSettings settings;
        settings.thickness = 1000;
        const QString path = sharedPath(QString("data/faults/models/") + QTest::currentDataTag());
        const Part part = placed(importFile(path), settings);
        QVERIFY(part.surfaces.empty());
        VERIFY_AT_MOST(distance(part.bounds.size(), size), 0.5);
        VERIFY_NEAR(volumeOf(part.solids) / 1e6, litres, 2e-3 * litres);
    }

    void gltfStandsUpInMetresAndKeepsFarOffNodes()
    {
        const Mesh mesh = cuboid({}, {1, 2, 0.25});
        const QByteArray scene = R"("scenes": [{"nodes": [0, 2]}], "nodes": [
            {"translation": [5000000.001, 0, 0], "children": [1]},
            {"mesh": 0, "name": "Turned", "rotation": [0, 0.70710678, 0, 0.70710678], "scale": [2, 1, 1]},
            {"mesh": 0, "matrix": [1,0,0,0, 0,1,0,0, 0,0,1,0, 5000003.004,0,0,1]}])";
        const QString beside = scratchPath("my wall.gltf");
        writeFile(beside, "\xEF\xBB\xBF" + gltfText(mesh, scene, "my%20wall.bin"));
        writeFile(QString(beside).replace(".gltf", ".bin"), gltfBuffer(mesh));
        const QByteArray data =
            "data:application/octet-stream;base64," + gltfBuffer(mesh).toBase64();
        for (const Model& model :
             {importBytes("a.GLB", glb(mesh, scene)), importBytes("a.glb", glb(mesh, scene, false)),
              importFile(beside), importBytes("a.gltf", gltfText(mesh, scene, data))}) {
            QCOMPARE(namesOf(model), (QStringList{"Turned", "Block"}));
            VERIFY_SOLID(placed(model), (Vec3{4003, 2250, 2000}), 1.5e9, 1e-8);
        }
    }

    void stepKeepsItsUnit()
    {
        const Model model = importBytes("a.step", stepText(cuboid({}, {4, 2, 1}), "INCH", 25.4));
        QCOMPARE(model.unit, 25.4);
        VERIFY_SOLID(placed(model), (Vec3{4, 2, 1} * 25.4), 8 * std::pow(25.4, 3), 1e-9);
    }
};

CORBEL_TEST(ImportTest)

} // namespace corbel::test

#include "ImportTest.moc"
