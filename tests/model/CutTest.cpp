#include "core/foundation/geometry/Shapes.h"
#include "core/model/import/repair/Edges.h"
#include "core/model/import/solids/Booleans.h"
#include "core/model/import/solids/ShapeCheck.h"
#include "tests/model/Importing.h"
#include "tests/model/ModelFiles.h"

#include <random>

namespace corbel::test {
namespace {

/// Writes IFC entities as a CAD program does: each number is rounded by itself, so faces that were
/// flush no longer quite are.
class RoundedEntities {
public:
    QByteArray text;
    int decimals = 2;

    /// Gives the reference to it.
    QByteArray add(const QByteArray& entity)
    {
        QByteArray reference = '#' + QByteArray::number(++m_last);
        text += reference + '=' + entity + ";\n";
        return reference;
    }

    QByteArray addProduct(const QByteArray& type, const QByteArray& items)
    {
        m_last += 3;
        text += ifcProduct(m_last - 2, type, items);
        return '#' + QByteArray::number(m_last - 2);
    }

    QByteArray point(Vec3 place)
    {
        return add("IFCCARTESIANPOINT(" + triple(place, decimals) + ')');
    }
    QByteArray direction(Vec3 way)
    {
        return add("IFCDIRECTION(" + triple(way, decimals + 4) + ')');
    }

    QByteArray placement(Vec3 origin, Vec3 z, Vec3 x)
    {
        return add("IFCAXIS2PLACEMENT3D(" + point(origin) + ',' + direction(z) + ',' +
                   direction(x) + ')');
    }

    QByteArray outline(const std::vector<Vec2>& corners)
    {
        QByteArrayList points;
        for (const Vec2 corner : corners)
            points << point(atHeight(corner, 0));
        return add("IFCPOLYLINE((" + points.join(',') + ',' + points.front() + "))");
    }

    QByteArray extrusion(const std::vector<Vec2>& corners, const QByteArray& position, double depth)
    {
        const QByteArray profile =
            add("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$," + outline(corners) + ')');
        return add("IFCEXTRUDEDAREASOLID(" + profile + ',' + position + ",#2," +
                   QByteArray::number(depth, 'f', decimals) + ')');
    }

private:
    static QByteArray triple(Vec3 v, int places)
    {
        return '(' + QByteArray::number(v.x, 'f', places) + ',' +
               QByteArray::number(v.y, 'f', places) + ',' + QByteArray::number(v.z, 'f', places) +
               ')';
    }

    int m_last = 100;
};

/// A straight wall under a gable, with a door. What cuts it is flush with its faces.
struct GableWall {
    enum Tool { HalfSpace, BoundedHalfSpace, RoofSolid, ToolCount };

    Vec2 origin;
    Vec2 along;
    double length = 0;
    double thickness = 0;
    double height = 0;           ///< Before it is cut.
    std::array<Vec2, 3> gable{}; ///< Along and up: an eave, the ridge and the other eave.
    double doorAt = 0;
    Tool tool = HalfSpace;

    static constexpr Vec2 door{600, 900};

    /// Of one long face.
    double faceArea() const
    {
        const auto under = [](Vec2 a, Vec2 b) { return (b.x - a.x) * (a.y + b.y) / 2; };
        return under(gable[0], gable[1]) + under(gable[1], gable[2]) - door.x * door.y;
    }

    double surfaceArea() const
    {
        const double rim = length + 2 * door.y + gable[0].y + distance(gable[0], gable[1]) +
                           distance(gable[1], gable[2]) + gable[2].y;
        return 2 * faceArea() + rim * thickness;
    }

    std::vector<Vec2> footprint(double from, double to) const
    {
        const Vec2 across = leftOf(along) * thickness;
        return {origin + along * from, origin + along * to, origin + along * to + across,
                origin + along * from + across};
    }

    /// All that lies above one slope.
    QByteArray writeTool(RoundedEntities& file, Vec2 from, Vec2 to) const
    {
        const auto inSpace = [&](Vec2 v) { return atHeight(along * v.x, v.y); };
        const Vec3 base = atHeight(origin, 0);
        if (tool == RoofSolid) {
            const Vec3 back = base + atHeight(leftOf(along) * thickness, 0);
            return file.extrusion(
                {from, to, {to.x, height + 1}, {from.x, height + 1}},
                file.placement(back, atHeight(-leftOf(along), 0), atHeight(along, 0)), thickness);
        }
        const Vec2 slope = normalized(to - from);
        const QByteArray plane = file.add(
            "IFCPLANE(" +
            file.placement(base + inSpace(from), inSpace(leftOf(slope)), inSpace(slope)) + ')');
        return file.add(tool == HalfSpace ? "IFCHALFSPACESOLID(" + plane + ",.F.)"
                                          : "IFCPOLYGONALBOUNDEDHALFSPACE(" + plane + ",.F.,#3," +
                                                file.outline(footprint(from.x, to.x)) + ')');
    }

    void write(RoundedEntities& file) const
    {
        QByteArray solid = file.extrusion(footprint(0, length), "#3", height);
        for (const int side : {0, 1}) {
            solid = file.add("IFCBOOLEANRESULT(.DIFFERENCE.," + solid + ',' +
                             writeTool(file, gable[side], gable[side + 1]) + ')');
        }
        const QByteArray wall = file.addProduct("IFCWALL", solid);
        const QByteArray opening = file.addProduct(
            "IFCOPENINGELEMENT", file.extrusion(footprint(doorAt, doorAt + door.x), "#3", door.y));
        file.add("IFCRELVOIDSELEMENT('g',$,$,$," + wall + ',' + opening + ')');
    }
};

GableWall randomGableWall(std::mt19937& random)
{
    const auto between = [&](double a, double b) {
        return std::uniform_real_distribution(a, b)(random);
    };
    GableWall wall;
    wall.origin = {between(-2e4, 2e4), between(-2e4, 2e4)};
    wall.along = directionOf(random() % 4 == 0 ? 90 * std::floor(between(0, 4)) : between(0, 360));
    wall.length = between(1500, 9000);
    wall.thickness = between(80, 400);
    wall.height = between(2500, 4000);
    const double ridge = random() % 2 == 0 ? wall.height : between(2000, wall.height);
    wall.gable = {{{0, between(1000, ridge)},
                   {between(0.2, 0.8) * wall.length, ridge},
                   {wall.length, between(1000, ridge)}}};
    wall.doorAt = between(100, wall.length - GableWall::door.x - 100);
    wall.tool = static_cast<GableWall::Tool>(random() % GableWall::ToolCount);
    return wall;
}

Shape cutBlock()
{
    return Shape::of(Shape::Kind::Difference, Shape::of(cuboid({}, {3000, 200, 2000})),
                     Shape::of(cuboid({1000, 0, 500}, {1100, 200, 600})));
}

} // namespace

/// Booleans, as IFC files and the negative parts of 3MF files need them.
class CutTest : public QObject {
    Q_OBJECT

private slots:
    void thousandWallsWithFlushCutsHaveTheirClosedForm()
    {
        std::mt19937 random(16);
        RoundedEntities file;
        std::vector<GableWall> walls;
        for (int i = 0; i < 1000; ++i) {
            file.decimals = 2 + i % 2;
            walls.emplace_back(randomGableWall(random)).write(file);
        }
        const Model model = importBytes("a.ifc", ifcText(file.text));
        QCOMPARE(codesOf(model.warnings), {});
        QCOMPARE(model.bodies.size(), walls.size());
        double worst = 0;
        for (std::size_t i = 0; i < walls.size(); ++i) {
            const GableWall& wall = walls[i];
            const Mesh& mesh = model.bodies[i].mesh;
            QVERIFY2(model.bodies[i].closed && isWatertight(mesh), qPrintable(QString::number(i)));
            worst =
                std::max(worst, std::abs(volumeOf(mesh) / wall.faceArea() / wall.thickness - 1));
            // A fin has no volume, but shows in the area and the height.
            VERIFY_NEAR(areaOf(mesh) / wall.surfaceArea(), 1, 1e-3);
            VERIFY_NEAR(boundsOf(mesh).max.z, wall.gable[1].y, 1);
        }
        qInfo("The worst volume is off by %.4f%%.", 100 * worst);
        VERIFY_AT_MOST(worst, 5e-3);
    }

    void checkSeesALostCutAndALostSolid()
    {
        Task task;
        QVERIFY(matchesShape(surfaceOf(cutBlock(), 1, task), cutBlock(), 1));
        QVERIFY(!matchesShape(cuboid({}, {3000, 200, 2000}), cutBlock(), 1));
        QVERIFY(!matchesShape(cuboid({}, {1000, 200, 2000}), cutBlock(), 1));
    }

    void filmCutsNothing()
    {
        Task task;
        const Mesh whole =
            surfaceOf(Shape::of(Shape::Kind::Difference, Shape::of(cuboid({}, {3000, 200, 2000})),
                                Shape::of(cuboid({0, 0, 500}, {2000, 0.01, 1500}))),
                      1, task);
        VERIFY_NEAR(volumeOf(whole), 12e8, 1);
    }

    void thinWallThatWasDrawnStays()
    {
        Task task;
        const Mesh niche =
            surfaceOf(Shape::of(Shape::Kind::Difference, Shape::of(cuboid({}, {3000, 200, 2000})),
                                Shape::of(cuboid({1000, 2, 500}, {2000, 200, 1500}))),
                      1, task);
        VERIFY_NEAR(volumeOf(niche), 12e8 - 198e6, 1);
    }
};

CORBEL_TEST(CutTest)

} // namespace corbel::test

#include "CutTest.moc"
