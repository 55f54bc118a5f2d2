#include "core/foundation/geometry/Shapes.h"
#include "tests/model/Importing.h"
#include "tests/model/ModelFiles.h"
#include "tests/support/Parts.h"

#include <random>

namespace corbel::test {
namespace {

constexpr Vec3 cubeSize{100, 100, 100};
using std::numbers::pi;

Mesh cube(Vec3 corner = {}, double side = 100)
{
    return cuboid(corner, corner + Vec3{side, side, side});
}

Mesh inverted(Mesh mesh)
{
    for (Triangle& triangle : mesh.triangles)
        std::swap(triangle[0], triangle[1]);
    return mesh;
}

Mesh cylinder(double radius, double height, Closure closure, int columns = 60, double sweep = 360)
{
    return loft(
        [&](double u, double v) { return atHeight(directionOf(sweep * u) * radius, height * v); },
        columns, 20, closure);
}

Mesh sheet(Vec3 corner, Vec3 along, Vec3 up, int cells = 1)
{
    return loft([&](double u, double v) { return corner + along * u + up * v; }, cells, cells,
                Closure::Sheet);
}

Part repaired(const Mesh& mesh)
{
    return placed(modelOf("a", mesh));
}

} // namespace

/// What becomes a solid, a surface or a cavity.
class RepairTest : public QObject {
    Q_OBJECT

private slots:
    void flippedTrianglesAreTurned()
    {
        const Mesh whole = cylinder(100, 300, Closure::Solid);
        Mesh mesh = whole;
        std::mt19937 random(1);
        std::ranges::shuffle(mesh.triangles, random);
        for (std::size_t i = 0; i < mesh.triangles.size(); i += 2)
            std::swap(mesh.triangles[i][0], mesh.triangles[i][1]);
        VERIFY_SOLID(repaired(mesh), (Vec3{200, 200, 300}), volumeOf(whole), 1e-9);
        VERIFY_SOLID(repaired(inverted(cube())), cubeSize, 1e6, 1e-9);
    }

    void cavitiesStayAndOverlapsAreTurned()
    {
        const Mesh hollow = together({inverted(cube({20, 20, 20}, 50)), cube()});
        QCOMPARE(modelOf("a", hollow).bodies.size(), 1U);
        VERIFY_SOLID(repaired(hollow), cubeSize, 875e3, 1e-9);
        VERIFY_SOLID(repaired(inverted(hollow)), cubeSize, 875e3, 1e-9);
        VERIFY_SOLID(repaired(together({hollow, cube({30, 30, 30}, 10)})), cubeSize, 876e3, 1e-9);
        VERIFY_SOLID(repaired(together({cube(), cube({20, 20, 20}, 50)})), cubeSize, 1125e3, 1e-9);

        // Within the bounds of the cylinder, but through its side.
        const Mesh round = cylinder(100, 100, Closure::Solid);
        VERIFY_SOLID(repaired(together({round, inverted(cube({40, 40, 20}, 50))})),
                     (Vec3{200, 200, 100}), volumeOf(round) + 125e3, 1e-9);
    }

    void touchingBodiesStayApart()
    {
        for (const Vec3 corner :
             {Vec3{100, 100, 100}, {100, 100, 0}, {100, 0, 0}, {0, 0, 100}, {}}) {
            const Model model = modelOf("a", together({cube(), cube(corner)}));
            QCOMPARE(model.bodies.size(), 2U);
            VERIFY_SOLID(placed(model), cubeSize + corner, 2e6, 1e-9);
        }
        VERIFY_SOLID(repaired(together({cube(), inverted(cube({100, 100, 0}))})),
                     (Vec3{200, 200, 100}), 2e6, 1e-9);
    }

    void randomStacksOfBlocksKeepTheirVolume()
    {
        for (unsigned seed = 0; seed < 50; ++seed) {
            std::mt19937 random(seed);
            Mesh mesh = cube();
            for (int cell = 1; cell < 27; ++cell) {
                const std::array place{cell % 3, cell / 3 % 3, cell / 9};
                if (random() % 3 > 0)
                    mesh.append(cube({100.0 * place[0], 100.0 * place[1], 100.0 * place[2]}));
            }
            std::ranges::shuffle(mesh.triangles, random);
            VERIFY_SOLID(repaired(mesh), boundsOf(mesh).size(), volumeOf(mesh), 1e-9);
        }
    }

    void strayAndEmptyTrianglesAreDropped()
    {
        Mesh mesh = cube();
        mesh.triangles.push_back(mesh.triangles[4]);
        mesh.triangles.push_back({1, 1, 2});
        mesh.append({{{0, 0, 200}, {0, 0, 250}, {0, 0, 300}, {900, 900, 900}}, {{0, 1, 2}}});
        VERIFY_SOLID(repaired(mesh), cubeSize, 1e6, 1e-9);
    }

    void smallHolesAreClosed()
    {
        Mesh box = cube();
        box.triangles.pop_back();
        VERIFY_SOLID(repaired(box), cubeSize, 1e6, 1e-9);
        QCOMPARE(codesOf(repaired(box).warnings), {"holes_closed"});

        const Mesh whole = cylinder(100, 300, Closure::Solid);
        Mesh holed = whole;
        holed.triangles.erase(holed.triangles.begin() + 500, holed.triangles.begin() + 504);
        VERIFY_SOLID(repaired(holed), (Vec3{200, 200, 300}), volumeOf(whole), 1e-4);
    }

    void roundingCracksAreClosed()
    {
        const Mesh whole = cylinder(100, 300, Closure::Solid);
        Mesh soup;
        std::mt19937 random(1);
        std::uniform_real_distribution noise(-1e-4, 1e-4);
        for (const Triangle& triangle : whole.triangles) {
            Mesh one{{}, {{0, 1, 2}}};
            for (const std::uint32_t corner : triangle)
                one.vertices.push_back(whole.vertices[corner] +
                                       Vec3{noise(random), noise(random), 0});
            soup.append(one);
        }
        VERIFY_SOLID(repaired(soup), (Vec3{200, 200, 300}), volumeOf(whole), 1e-5);
    }

    void facesMeshedApartAreSewn()
    {
        const Vec3 x{100, 0, 0};
        const Vec3 y{0, 100, 0};
        const Vec3 z{0, 0, 100};
        VERIFY_SOLID(repaired(together({sheet({}, x, y, 1), sheet(z, x, y, 2), sheet({}, x, z, 3),
                                        sheet(y, x, z, 4), sheet({}, y, z, 5), sheet(x, y, z, 7)})),
                     cubeSize, 1e6, 1e-9);

        // The ends have other corners than the side, which leaves slivers 0.2 wide.
        Mesh ends = cylinder(100, 300, Closure::Solid, 52);
        ends.triangles.erase(ends.triangles.begin(), ends.triangles.end() - 100);
        VERIFY_SOLID(repaired(together({ends, cylinder(100, 300, Closure::Tube)})),
                     (Vec3{200, 200, 300}), pi * 3e6, 3e-3);
    }

    void drawnOpeningsMakeASurface_data()
    {
        QTest::addColumn<Mesh>("mesh");
        Mesh lidless = cube();
        std::erase_if(lidless.triangles,
                      [](const Triangle& t) { return std::ranges::min(t) >= 4; });
        QTest::newRow("box with no lid") << lidless;
        QTest::newRow("tube") << cylinder(100, 300, Closure::Tube);
        QTest::newRow("slender tube") << cylinder(50, 5000, Closure::Tube);
        QTest::newRow("three-sided tube") << cylinder(100, 3000, Closure::Tube, 3);
        QTest::newRow("half a cylinder") << cylinder(100, 300, Closure::Sheet, 60, 180);
        QTest::newRow("slit tube") << cylinder(100, 300, Closure::Sheet, 60, 359.8);
        QTest::newRow("flat sheet") << sheet({}, {900, 0, 0}, {0, 0, 300}, 5);
        QTest::newRow("one triangle") << Mesh{{{}, {100, 0, 0}, {0, 0, 100}}, {{0, 1, 2}}};
    }
    void drawnOpeningsMakeASurface()
    {
        QFETCH(Mesh, mesh);
        for (const Mesh& stored :
             {mesh, together({mesh, inverted(mesh)}), together({mesh, mesh})}) {
            const Part part = repaired(stored);
            QVERIFY(part.solids.empty());
            QCOMPARE(part.surfaces.triangles.size(), mesh.triangles.size());
            QCOMPARE(part.surfaces.vertices.size(), mesh.vertices.size());
        }
    }

    void innerFacesAreDropped_data()
    {
        QTest::addColumn<Mesh>("inner");
        QTest::newRow("from edge to edge") << sheet({}, {100, 100, 0}, {0, 0, 100});
        QTest::newRow("from face to face") << sheet({30, 0, 0}, {0, 100, 0}, {0, 0, 100});
        QTest::newRow("floating") << sheet({30, 20, 20}, {0, 50, 0}, {0, 0, 50});
    }
    void innerFacesAreDropped()
    {
        QFETCH(Mesh, inner);
        const Part part = repaired(together({cube(), inner}));
        VERIFY_SOLID(part, cubeSize, 1e6, 1e-12);
        QCOMPARE(codesOf(part.warnings), {"inner_faces_dropped"});
    }

    void wallWithoutItsBottomIsASolidAndSaysSo()
    {
        Mesh wall = cuboid({}, {2000, 200, 600});
        std::erase_if(wall.triangles, [&](const Triangle& triangle) {
            return std::ranges::all_of(triangle, [&](auto i) { return wall.vertices[i].z == 0; });
        });
        const Part part = repaired(wall);
        VERIFY_SOLID(part, (Vec3{2000, 200, 600}), 24e7, 1e-12);
        QCOMPARE(codesOf(part.warnings), {"bottom_closed"});
        QCOMPARE(part.warnings[0].remedy.value().assignments, {"model.kind=surface"});
    }

    void speckBesideASolidIsIgnored()
    {
        const Part part =
            repaired(together({cube(), sheet({900, 0, -50}, {0.3, 0, 0}, {0, 0, 0.3})}));
        VERIFY_SOLID(part, cubeSize, 1e6, 1e-12);
    }

    void finOnASolidIsASurface()
    {
        const Part part = repaired(together({sheet({}, {-50, -50, 0}, {0, 0, 100}), cube()}));
        QCOMPARE(part.surfaces.triangles.size(), 2U);
        QVERIFY(isWatertight(part.solids));
        QCOMPARE(volumeOf(part.solids), 1e6);
    }

    void namedSurfacesAreChosenApartAndPrintedJoined()
    {
        const Model model =
            importBytes("a.obj", "o a\n" + objText(sheet({}, {100, 0, 0}, {0, 0, 100})) + "o b\n" +
                                     objText(sheet({}, {0, 100, 0}, {0, 0, 100})));
        QCOMPARE(model.bodies.size(), 2U);
        QCOMPARE(placed(model).surfaces.vertices.size(), 6U);
    }

    void threadsDoNotChangeTheResult()
    {
        QByteArray text;
        for (int i = 0; i < 20; ++i)
            text += asciiStl(cylinder(50 + i, 100, i % 2 ? Closure::Solid : Closure::Tube, 9));
        const QString path = scratchPath("a.stl");
        writeFile(path, text);
        Task one({}, 1);
        Task many({}, 5);
        const Part first = placed(importModel(path, one));
        const Part second = placed(importModel(path, many));
        QVERIFY(first.solids.vertices == second.solids.vertices);
        QVERIFY(first.solids.triangles == second.solids.triangles);
        QVERIFY(first.surfaces.vertices == second.surfaces.vertices);
    }
};

CORBEL_TEST(RepairTest)

} // namespace corbel::test

#include "RepairTest.moc"
