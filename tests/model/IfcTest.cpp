#include "core/model/import/repair/Edges.h"
#include "tests/model/Importing.h"
#include "tests/model/ModelFiles.h"

#include <random>

namespace corbel::test {
namespace {

constexpr Vec3 wallSize{3000, 200, 2000};

/// #100 is a block of that size.
Model importWith(const QByteArray& entities)
{
    return importBytes("a.ifc", ifcText("#100=IFCBLOCK(#3,3000.,200.,2000.);\n" + entities));
}

/// An opening of 1000 x 1000 in the element #20, exactly as deep as the wall.
QByteArray opening(int id, const QByteArray& corner, const QByteArray& within = "#4")
{
    const auto at = [&](int offset) { return '#' + QByteArray::number(id + offset); };
    return ifcProduct(id, "IFCOPENINGELEMENT", at(3), at(4)) + at(3) +
           "=IFCBLOCK(#3,1000.,200.,1000.);" + at(4) + "=IFCLOCALPLACEMENT(" + within + ',' +
           at(5) + ");" + at(5) + "=IFCAXIS2PLACEMENT3D(" + at(6) + ",$,$);" + at(6) +
           "=IFCCARTESIANPOINT((" + corner + "));" + at(7) + "=IFCRELVOIDSELEMENT('g',$,$,$,#20," +
           at(0) + ");\n";
}

} // namespace

class IfcTest : public QObject {
    Q_OBJECT

private slots:
    void sharedWallHasItsWindowCutOut()
    {
        SKIP_WITHOUT_SHARED();
        const Model model = importFile(sharedPath("data/meshes/wall_with_window.ifc"));
        QCOMPARE(model.bodies.size(), 2U);
        QCOMPARE(model.bodies[0].ifcClass, "IfcWallStandardCase");
        QCOMPARE(model.bodies[1].name, "Window for Test Example");
        VERIFY_SOLID(placed(model), (Vec3{3000, 300, 2000}), 1.5e9, 1e-9);
    }

    void shapesHaveTheirClosedFormVolume_data()
    {
        QTest::addColumn<IfcShape>("shape");
        for (const IfcShape& shape : ifcShapes())
            QTest::newRow(shape.name) << shape;
    }
    void shapesHaveTheirClosedFormVolume()
    {
        QFETCH(IfcShape, shape);
        const Model model =
            importBytes("a.ifc", ifcText(ifcProduct(20, "IFCWALL", "#100") + shape.entities));
        VERIFY_SOLID(placed(model), shape.size, shape.volume, 1e-3);
        QCOMPARE(codesOf(model.warnings), {});
    }

    void openingsMayOverlapAndReachTheEdge()
    {
        const Model model = importWith(ifcProduct(20, "IFCWALL", "#100") + opening(30, "0.,0.,0.") +
                                       opening(40, "500.,0.,500.") + opening(50, "9000.,0.,0."));
        QCOMPARE(model.bodies.size(), 1U);
        VERIFY_SOLID(placed(model), wallSize, (6 - 1.75) * 2e8, 1e-9);
    }

    void openingIsCutInACurvedWall()
    {
        // A quarter of the lower half of a tube.
        const Model model = importWith(ifcProduct(20, "IFCWALL", "#101") +
                                       ifcProduct(30, "IFCOPENINGELEMENT", "#103") + R"(
            #101=IFCEXTRUDEDAREASOLID(#102,#3,#2,2000.); #103=IFCBLOCK(#3,5000.,5000.,1000.);
            #102=IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,2000.,200.);
            #104=IFCRELVOIDSELEMENT('g',$,$,$,#20,#30);)");
        VERIFY_SOLID(placed(model), (Vec3{4000, 4000, 2000}), std::numbers::pi * 152e7 * 7 / 8,
                     1e-3);
    }

    void openingsAreCutInRandomWallsOfRoundedNumbers()
    {
        constexpr int count = 40;
        std::mt19937 random(1);
        const auto between = [&](double a, double b) {
            return std::uniform_real_distribution(a, b)(random);
        };
        QByteArray entities;
        std::vector<double> volumes;
        for (int id = 100; id <= 100 * count; id += 100) {
            // Outlines are turned and have points along their sides, as where other walls abut.
            const Vec2 along = directionOf(between(0, 360));
            const Vec2 across = leftOf(along) * between(100, 400);
            const auto extrusion = [&](int at, const std::vector<double>& stops, double height) {
                QStringList points;
                for (std::size_t i = 0; i < 2 * stops.size(); ++i) {
                    const Vec2 p = i < stops.size()
                                       ? along * stops[i]
                                       : along * stops[2 * stops.size() - 1 - i] + across;
                    points << QString("(%1,%2)")
                                  .arg(p.x, 0, 'f', 3 + id % 7)
                                  .arg(p.y, 0, 'f', 3 + id % 7);
                }
                return QString(
                           "#%1=IFCEXTRUDEDAREASOLID(#%2,#3,#2,%5);#%2="
                           "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#%3);"
                           "#%3=IFCINDEXEDPOLYCURVE(#%4,$,$);#%4=IFCCARTESIANPOINTLIST2D((%6));")
                    .arg(at)
                    .arg(at + 1)
                    .arg(at + 2)
                    .arg(at + 3)
                    .arg(height)
                    .arg(points.join(u','))
                    .toUtf8();
            };
            const double door = between(100, 2900);
            entities +=
                ifcProduct(id, "IFCWALL", '#' + QByteArray::number(id + 10)) +
                extrusion(id + 10, {0, between(100, 1900), between(2000, 3900), 4000}, 3000) +
                ifcProduct(id + 20, "IFCOPENINGELEMENT", '#' + QByteArray::number(id + 30)) +
                extrusion(id + 30, {door, door + 1000}, 2000) +
                QString("#%1=IFCRELVOIDSELEMENT('g',$,$,$,#%2,#%3);")
                    .arg(id + 40)
                    .arg(id)
                    .arg(id + 20)
                    .toUtf8();
            volumes.push_back(1e7 * length(across));
        }
        const Model model = importBytes("a.ifc", ifcText(entities));
        QCOMPARE(codesOf(model.warnings), {});
        QCOMPARE(model.bodies.size(), volumes.size());
        for (std::size_t i = 0; i < volumes.size(); ++i) {
            const Mesh& mesh = model.bodies[i].mesh;
            QVERIFY(isWatertight(mesh));
            VERIFY_NEAR(volumeOf(mesh), volumes[i], 1e-4 * volumes[i]);
            // A skin left across the door would hold no volume, but add 4 m2.
            const double thickness = volumes[i] / 1e7;
            VERIFY_NEAR(areaOf(mesh), 2e7 + 18000 * thickness, 1e4);
        }
    }

    void turnedWallOnAFarOffSiteKeepsItsShape()
    {
        const Model model = importWith(ifcProduct(20, "IFCWALL", "#100", "#101") +
                                       opening(30, "1000.,0.,500.", "#101") + R"(
            #101=IFCLOCALPLACEMENT(#4,#102); #102=IFCAXIS2PLACEMENT3D(#103,#2,#104);
            #103=IFCCARTESIANPOINT((412345678.1,5712345678.2,87654.3)); #104=IFCDIRECTION((4.,3.,0.));)");
        VERIFY_SOLID(placed(model), (Vec3{2520, 1960, 2000}), 1e9, 1e-7);
    }

    void feetAndLowerCaseAreRead()
    {
        const QByteArray text = ifcText(ifcProduct(20, "IFCWALL", "#100") + R"(
            #100=IFCBLOCK(#3,10.,1.,8.); #11=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',#12);
            #12=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(304.8),#7);)")
                                    .replace("((#7,#8))", "((#11,#8))");
        VERIFY_SOLID(placed(importBytes("a.ifc", text.toLower())), (Vec3{10, 1, 8} * 304.8),
                     80 * std::pow(304.8, 3), 1e-9);
    }

    void elementsHaveClassAndName()
    {
        const Model model = importWith(
            ifcProduct(20, "IFCWALL", "#100", "#4", R"(S\X2\00FC\X0\d \X\E4\S\_ ''A''; (1))") +
            ifcProduct(30, "IFCBUILDINGELEMENTPROXY", "#100") + ifcProduct(40, "IFCSPACE", "#100"));
        QCOMPARE(model.bodies.size(), 2U);
        QCOMPARE(model.bodies[0].name, "Süd äß 'A'; (1)");
        QCOMPARE(model.bodies[1].ifcClass, "IfcBuildingElementProxy");
        VERIFY_SOLID(placed(model), wallSize, 12e8, 1e-9);
    }

    void layersOfAWallAreWalls()
    {
        const Model model =
            importWith(ifcProduct(40, "IFCBUILDINGELEMENTPART", "#100", "#4", "core") +
                       opening(30, "1000.,0.,500.") + R"(
            #20=IFCWALL('g',$,'North',$,$,#4,$,$,$); #21=IFCRELAGGREGATES('g',$,$,$,#20,(#40));)");
        QCOMPARE(model.bodies.at(0).name, "North core");
        QCOMPARE(model.bodies[0].ifcClass, "IfcWall");
        VERIFY_SOLID(placed(model), wallSize, 1e9, 1e-9);
    }

    void otherSchemasAndArchivesGiveTheSameWall_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const QByteArray text =
            ifcText("#100=IFCBLOCK(#3,3000.,200.,2000.);" + ifcProduct(20, "IFCWALL", "#100"));
        QTest::newRow("4x3.ifc") << QByteArray(text).replace("'IFC4'", "'IFC4X3_ADD2'");
        QTest::newRow("AutoCAD.ifc")
            << QByteArray(text).replace("PRODUCTDEFINITIONSHAPE", "PRODUCTREPRESENTATION");
        QTest::newRow("a.ifcZIP") << zip({{"notes.txt", "notes"}, {"House/a.IFC", text}});
        QTest::newRow("zip64.ifczip") << zip({{"a.ifc", text}, {"__MACOSX/._a.ifc", "x"}}, true);
    }
    void otherSchemasAndArchivesGiveTheSameWall()
    {
        QFETCH(QByteArray, bytes);
        VERIFY_SOLID(placed(importBytes(QTest::currentDataTag(), bytes)), wallSize, 12e8, 1e-9);
    }

    void elementKeepsItsStoreyTypeLayersAndOpenings()
    {
        const Model model =
            importWith(ifcProduct(20, "IFCWALL", "#100") + opening(30, "1000.,0.,500.") + R"(
            #50=IFCBUILDINGSTOREY('g',$,'Upper',$,$,$,$,$,.ELEMENT.,2700.);
            #51=IFCRELCONTAINEDINSPATIALSTRUCTURE('g',$,$,$,(#20),#50);
            #52=IFCWALLTYPE('g',$,'Cavity 200',$,$,$,$,$,$,.STANDARD.);
            #53=IFCRELDEFINESBYTYPE('g',$,$,$,(#20),#52);
            #54=IFCRELASSOCIATESMATERIAL('g',$,$,$,(#52),#55); #55=IFCMATERIALLAYERSET((#56,#57),$);
            #56=IFCMATERIALLAYER(#58,150.,$); #57=IFCMATERIALLAYER($,50.,.T.); #58=IFCMATERIAL('Mortar');
            #59=IFCWINDOW('g',$,'East',$,$,#4,$,$,$); #60=IFCRELFILLSELEMENT('g',$,$,$,#30,#59);)");
        const BuildingElement& element = *model.bodies.at(0).element;
        QCOMPARE(element.storey.value().name, "Upper");
        QCOMPARE(element.storey.value().level, 2700.0);
        QCOMPARE(element.type, "Cavity 200");
        QCOMPARE(element.layers.size(), 2U);
        QCOMPARE(element.layers[0].material, "Mortar");
        QCOMPARE(element.layers[1].thickness, 50.0);
        QCOMPARE(element.openings.size(), 1U);
        QCOMPARE(element.openings[0].name, "East");
        QCOMPARE(element.openings[0].filling, "IfcWindow");
        QCOMPARE(boundsOf(element.openings[0].mesh).min, (Vec3{1000, 0, 500}));
    }

    void volumeIsCheckedAgainstTheFilesQuantities()
    {
        const auto warningsWith = [](const QByteArray& name, const QByteArray& cubicMetres) {
            return placed(importWith(ifcProduct(20, "IFCWALL", "#100") + R"(
                #50=IFCRELDEFINESBYPROPERTIES('g',$,$,$,(#20),#51);
                #51=IFCELEMENTQUANTITY('g',$,'Base',$,$,(#52)); #53=IFCSIUNIT(*,.VOLUMEUNIT.,$,.CUBIC_METRE.);
                #52=IFCQUANTITYVOLUME(')" +
                                     name + "',$,#53," + cubicMetres + ");"))
                .warnings;
        };
        QCOMPARE(codesOf(warningsWith("NetVolume", "1.2")), {});
        QCOMPARE(codesOf(warningsWith("GrossVolume", "1.5")), {});
        QCOMPARE(codesOf(warningsWith("NetVolume", "1.5")), {"volume_differs"});
        VERIFY_CONTAINS(warningsWith("GrossVolume", "0.6").at(0).message, "stated as 600");
    }

    void overlapOfAUnionCountsOnce()
    {
        const Model model = importWith(ifcProduct(20, "IFCWALL", "#101") + R"(
            #101=IFCBOOLEANRESULT(.UNION.,#102,#103);
            #102=IFCBLOCK(#3,2000.,500.,1000.); #103=IFCBLOCK(#3,500.,2000.,1000.);
            #50=IFCRELDEFINESBYPROPERTIES('g',$,$,$,(#20),#51);
            #51=IFCELEMENTQUANTITY('g',$,'Base',$,$,(#52)); #53=IFCSIUNIT(*,.VOLUMEUNIT.,$,.CUBIC_METRE.);
            #52=IFCQUANTITYVOLUME('NetVolume',$,#53,1.75);)");
        QCOMPARE(codesOf(placed(model).warnings), {});
    }

    void trapeziumIsCentredOnItsBounds()
    {
        const Model model = importWith(ifcProduct(20, "IFCWALL", "#101") + R"(
            #101=IFCEXTRUDEDAREASOLID(#102,#3,#2,1000.);
            #102=IFCTRAPEZIUMPROFILEDEF(.AREA.,$,$,600.,400.,400.,400.);)");
        QCOMPARE(boundsOf(model.bodies.at(0).mesh).min, (Vec3{-400, -200, 0}));
    }

    void revolutionAcrossItsAxisIsNamed()
    {
        const Model model =
            importWith(ifcProduct(20, "IFCWALL", "#100") + ifcProduct(30, "IFCWALL", "#101") + R"(
            #101=IFCREVOLVEDAREASOLID(#102,$,#104,360.); #102=IFCCIRCLEPROFILEDEF(.AREA.,$,$,500.);
            #104=IFCAXIS1PLACEMENT(#1,#105); #105=IFCDIRECTION((0.,1.,0.));)");
        VERIFY_CONTAINS(model.warnings.at(0).message, "crosses the axis");
    }

    // A stored choice of bodies by number must go on meaning the same elements.
    void shapesThatTheFirstReleaseLeftOutComeLast()
    {
        const Model model = importWith(ifcProduct(20, "IFCWALL", "#101", "#4", "Dome") +
                                       ifcProduct(30, "IFCWALL", "#100", "#4", "Plain") +
                                       "#101=IFCSPHERE(#3,500.);");
        QCOMPARE(model.bodies.at(0).name, "Plain");
        QCOMPARE(model.bodies.at(1).name, "Dome");
    }

    void unreadableElementIsNamed()
    {
        const Model model = importWith(ifcProduct(20, "IFCWALL", "#100") +
                                       ifcProduct(30, "IFCWALL", "#101", "#4", "Swoop") +
                                       "#101=IFCSECTIONEDSPINE($,$,$);");
        QCOMPARE(codesOf(model.warnings), {"geometry_left_out"});
        QCOMPARE(model.warnings[0].level, Warning::Level::Caution);
        VERIFY_CONTAINS(model.warnings[0].message, "IfcWall \"Swoop\" (IFCSECTIONEDSPINE)");
    }
};

CORBEL_TEST(IfcTest)

} // namespace corbel::test

#include "IfcTest.moc"
