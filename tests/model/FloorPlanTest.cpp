#include "core/model/placement/FloorPlan.h"

#include "core/foundation/base/Task.h"
#include "core/model/import/Import.h"
#include "core/model/placement/Placement.h"
#include "core/path/slicing/Slicer.h"
#include "tests/support/Houses.h"
#include "tests/support/Parts.h"
#include "tests/support/Walls.h"

using namespace corbel;
using namespace corbel::test;

namespace {

Part wallsIn(const QString& path, const QStringList& changes = {})
{
    Task task;
    const Settings settings =
        settingsOf(QStringList{"model.lines=walls", "model.thickness=2700"} + changes);
    return placeModel(importModel(path, task), settings.model, {7500, 7500});
}

double areaAt(const Part& part, double z)
{
    Task task;
    double area = 0;
    const Layers layers = sliceLayers(IndexedPart(part, 20), task);
    for (const Region& island : layers.at(static_cast<std::size_t>(z / 20)).islands)
        area += areaOf(island);
    return area;
}

} // namespace

class FloorPlanTest : public QObject {
    Q_OBJECT

private slots:
    void wallsHaveTheirLayersSizesAndADoorOverTheGap()
    {
        const Part part =
            wallsIn(twoRoomPlan(),
                    {"model.wall_layers=walls: 300; Partitions: 120 2400", "model.door_head=2100"});
        QCOMPARE(part.bounds.size(), (Vec3{6300, 4300, 2700}));
        const double ring = 6300.0 * 4300 - 5700.0 * 3700;
        VERIFY_NEAR(areaAt(part, 1000), ring - 1000 * 300 + 3700 * 120, 200);
        VERIFY_NEAR(areaAt(part, 2200), ring + 3700 * 120, 200);
        VERIFY_NEAR(areaAt(part, 2500), ring, 200);
    }

    void layersThatAreNotNamedAsWallsAreLeftOutAndListed()
    {
        const Part part = wallsIn(twoRoomPlan());
        VERIFY_NEAR(areaAt(part, 2600), (19000.0 + 3750) * 250, 200);
        VERIFY_CONTAINS(part.warnings.at(0).message, "Left out: FURNITURE");
    }

    void dimensionsAreNoWallsAndAnOuterLayerIs()
    {
        const Part part = wallsIn(drawingOf({{"Outer", {{0, 0}, {6000, 0}}},
                                             {"Partitions", {{0, 4000}, {3000, 4000}}},
                                             {"A-WALL-DIMS", {{0, -900}, {6000, -900}}}}));
        VERIFY_NEAR(areaAt(part, 100), 9000.0 * 250, 200);
    }

    void wallsThatAreDrawnByTheirFacesCloseOverTheirDoors()
    {
        const auto block = [](double from, double to) {
            return std::pair<QString, Polyline>{
                "0", {{from, 0}, {to, 0}, {to, 300}, {from, 300}, {from, 0}}};
        };
        const Part part = wallsIn(drawingOf({block(0, 1000), block(1900, 3000), block(7000, 8000)}),
                                  {"model.lines=outlines", "model.door_head=2100"});
        VERIFY_NEAR(areaAt(part, 2000), 3100.0 * 300, 1);
        VERIFY_NEAR(areaAt(part, 2200), 4000.0 * 300, 1);
    }

    void aSloppyDrawingGivesTheSameWalls_data()
    {
        QTest::addColumn<double>("unit");
        QTest::addColumn<Vec2>("origin");
        QTest::addRow("mm") << 1.0 << Vec2();
        QTest::addRow("cm") << 10.0 << Vec2();
        QTest::addRow("m, on a national grid") << 1000.0 << Vec2{450'000e3, 5'400'000e3};
    }

    // Single lines in any direction: one twice, a corner that misses, a partition that stops at one
    // face and overshoots the other's middle.
    void aSloppyDrawingGivesTheSameWalls()
    {
        QFETCH(double, unit);
        QFETCH(Vec2, origin);
        std::vector<std::pair<QString, Polyline>> lines{
            {"0", {{0, 0}, {6000, 0}}},       {"0", {{6000, 4000}, {6004, 8}}},
            {"0", {{6000, 4000}, {0, 4000}}}, {"0", {{0, 0}, {0, 4000}}},
            {"0", {{0, 4000}, {0, 0}}},       {"0", {{3500, 140}, {3500, 4060}}}};
        for (auto& [layer, line] : lines) {
            for (Vec2& point : line)
                point = (point + origin) * (1 / unit);
        }
        VERIFY_NEAR(areaAt(wallsIn(drawingOf(lines, 0)), 100), (20000.0 + 3750) * 250, 500);
    }

    // With mitres, a closed wall covers its centre line's length times its thickness.
    void cornersOfAnyAngleAreMitred()
    {
        for (const int corners : {3, 5, 12, 90}) {
            Polyline line;
            for (int k = 0; k <= corners; ++k)
                line.push_back(directionOf(360.0 * (k % corners) / corners) * 3000);
            VERIFY_NEAR(areaAt(wallsIn(drawingOf({{"0", line}})), 100) /
                            (250 * lengthOf(line, false)),
                        1, 1e-4);
        }
    }

    void aDoorBesideACrossWallIsClosedAndAWideGapIsNot()
    {
        const auto headOver = [](double gap) {
            const Part part = wallsIn(
                drawingOf({{"0", {{0, -2000}, {0, 2000}}}, {"0", {{125 + gap, 0}, {6000, 0}}}}),
                {"model.door_head=2100"});
            return (areaAt(part, 2500) - areaAt(part, 100)) / 250;
        };
        VERIFY_NEAR(headOver(900), 900, 1);
        VERIFY_NEAR(headOver(2000), 0, 1);
    }

    void openingsAreCutWhereTheDrawingHasThemHoweverThePartIsTurned()
    {
        const Part whole = wallsIn(twoRoomPlan());
        const Part part =
            wallsIn(twoRoomPlan(),
                    {"model.rotate_z=30",
                     "model.openings=Window 6000 2000 1200 900 2100; door 3440 1000 800 2000"});
        const auto cutAt = [&](double z) { return (areaAt(whole, z) - areaAt(part, z)) / 250; };
        VERIFY_NEAR(cutAt(100), 800, 1);
        VERIFY_NEAR(cutAt(1000), 2000, 1);
        VERIFY_NEAR(cutAt(2050), 1200, 1);
        VERIFY_NEAR(cutAt(2200), 0, 1);
    }

    void anOpeningIsCutIntoAnyModel()
    {
        const Model model = modelOf("wall", wallWith({}, {3000, 200, 2400}));
        const Part part =
            placeModel(model, settingsOf({"model.openings=window 1500 0 1000 900 2100"}).model, {});
        VERIFY_NEAR(volumeOf(part.solids) / 200, 3000 * 2400 - 1000 * 1200, 10);
    }

    void centreLinesAreToldFromFaces()
    {
        const auto hasThem = [](const QString& path) {
            Task task;
            return hasCentreLines(importModel(path, task));
        };
        const Polyline outer{{0, 0}, {6000, 0}, {6000, 4000}, {0, 4000}, {0, 0}};
        QVERIFY(hasThem(twoRoomPlan()));
        QVERIFY(hasThem(drawingOf({{"0", outer}})));
        QVERIFY(!hasThem(
            drawingOf({{"0", outer},
                       {"0", {{300, 300}, {5700, 300}, {5700, 3700}, {300, 3700}, {300, 300}}}})));
    }

    void whatCannotBeBuiltIsRefused()
    {
        const auto errorOf = [](const QString& change) {
            return inputErrorOf([&] { wallsIn(twoRoomPlan(), {change}); });
        };
        VERIFY_CONTAINS(errorOf("model.lines=outlines"), "model.lines=walls");
        VERIFY_CONTAINS(errorOf("model.wall_layers=Roof: 300"), "FURNITURE, PARTITIONS, WALLS");
        VERIFY_CONTAINS(errorOf("model.wall_layers=Walls: 0.3"), "from 10 to 2000 mm");
        VERIFY_CONTAINS(errorOf("model.openings=window 0 2000 1200 2100"), "WIDTH SILL HEAD");
        VERIFY_CONTAINS(errorOf("model.openings=door 2000 2000 900 2100"),
                        "no solid wall stands there");
    }
};

CORBEL_TEST(FloorPlanTest)

#include "FloorPlanTest.moc"
