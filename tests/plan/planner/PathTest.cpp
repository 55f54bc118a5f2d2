#include "tests/plan/planner/Soundness.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

#include <QDir>

#include <set>

namespace corbel::test {
namespace {

constexpr double bead = 100.0 / 3;

Mesh block(double x, double y, double z)
{
    return cuboid({}, {x, y, z});
}

Mesh tube(const std::function<double(double angle, double z)>& thickness, double radius,
          double height)
{
    return closedWall(
        [&](double round, double up, int side) {
            const double half = thickness(360 * round, height * up) * side / 2;
            return atHeight(directionOf(360 * round) * (radius + half), height * up);
        },
        120, 16);
}

Mesh tube(double thickness, double radius, double height)
{
    return tube([=](double, double) { return thickness; }, radius, height);
}

/// In the model's own coordinates.
std::vector<PathPoint> pointsOf(const Plan& plan, Role role, int layer = -1)
{
    std::vector<PathPoint> points;
    for (PathPoint point : plan.points()) {
        point.position = point.position - plan.part->offset;
        if (point.role == role && (layer < 0 || point.layer == layer))
            points.push_back(point);
    }
    return points;
}

} // namespace

class PathTest : public QObject {
    Q_OBJECT

private slots:
    void aLongWallIsFilledByOnePath()
    {
        const auto plan = planOf(block(6000, 200, 90), {"site-gantry"});
        VERIFY_SOUND(*plan);
        QCOMPARE(plan->totals.pumpStarts, 1);
        VERIFY_NEAR(laidVolume(*plan), 108, 1);
        for (const PathPoint& point : pointsOf(*plan, Role::Outer)) {
            if (point.position.x > 30 && point.position.x < 5970)
                VERIFY_NEAR(std::abs(point.position.y - 100), 100 - bead / 2, 0.01);
        }
    }

    void aSlabTakesItsOwnVolume()
    {
        const auto plan = planOf(block(2000, 1000, 45));
        VERIFY_SOUND(*plan);
        QCOMPARE(plan->totals.pumpStarts, 1);
        VERIFY_NEAR(laidVolume(*plan), 90, 0.03 * 90);
        QVERIFY(!warningOf(*plan, "on_air"));
    }

    void wallsOfEveryThicknessTakeTheirVolume()
    {
        for (double beads = 0.9; beads < 7; beads += 0.1) {
            for (const bool closed : {false, true}) {
                const double thickness = beads * bead;
                const auto plan =
                    planOf(closed ? tube(thickness, 400, 45) : block(2513, thickness, 45));
                VERIFY_SOUND(*plan);
                VERIFY_NEAR(laidVolume(*plan) / (2513 * thickness * 45e-6), 1, 0.03);
                QVERIFY2(plan->totals.pumpStarts == 1, qPrintable(QString::number(beads)));
                QVERIFY(!warningOf(*plan, "too_small") && !warningOf(*plan, "on_air"));
            }
        }
    }

    void aTaperingWallIsLaidToItsTip()
    {
        const auto plan =
            planOf(prism({{0, -4 * bead}, {3000, -0.75 * bead}, {3000, 0.75 * bead}, {0, 4 * bead}},
                         {0, 0, 60}));
        VERIFY_SOUND(*plan);
        VERIFY_NEAR(laidVolume(*plan) / (3000 * 4.75 * bead * 60e-6), 1, 0.03);
        const auto tip = pointsOf(*plan, Role::Single);
        QVERIFY(std::ranges::any_of(tip, [](const PathPoint& p) { return p.position.x > 2990; }));
        VERIFY_AT_MOST(plan->totals.pumpStarts, 5);
    }

    void aWiderBeadIsLaidMoreSlowly()
    {
        const auto plan = planOf(block(1000, 1.5 * bead, 30));
        const std::size_t middle = plan->toolpath->layers[0].last / 2;
        VERIFY_NEAR(plan->points()[middle].position.y - plan->part->offset.y, 25, 0.01);
        VERIFY_NEAR(meanWidth(plan->bead(middle)), 50, 0.01);
        VERIFY_NEAR(plan->timing[middle].speed, 4000.0 / 60 / 1.5, 0.01);
        QVERIFY(warningOf(*plan, "high_flow"));
    }

    void aColumnOfAboutOneBeadMissesNoLayer()
    {
        const auto swing = [](double, double z) { return bead * (1 + 0.1 * std::sin(z / 20)); };
        const Mesh solid =
            revolved([&](double a, double z) { return swing(a, z) / 2; }, 240, 48, 48);
        const Mesh square =
            revolved([&](double a, double z) { return swing(a, z) / std::sqrt(2); }, 240, 4, 48);
        for (const Mesh& column : {solid, square, tube(swing, 200, 240)}) {
            const auto plan = planOf(column);
            VERIFY_SOUND(*plan);
            QVERIFY(std::ranges::none_of(plan->toolpath->layers, &PointRange::empty));
            QCOMPARE(plan->totals.pumpStarts, 1);
            QVERIFY(!warningOf(*plan, "too_small"));
        }
    }

    void facesAndVerticesInASlicePlaneAreCutCleanly()
    {
        // The step's tread and the octahedron's waist lie in the plane of the third layer.
        Mesh steps = block(400, 400, 37.5);
        steps.append(cuboid({100, 100, 37.5}, {300, 300, 75}));
        const Mesh octahedron =
            revolved([](double, double z) { return 300 - 4 * std::abs(z - 37.5); }, 75, 4, 2);
        for (const auto& [mesh, areas] :
             {std::pair(steps, std::array{160000, 160000, 160000, 40000, 40000}),
              std::pair(octahedron, std::array{64800, 115200, 180000, 115200, 64800})}) {
            const auto plan = planOf(mesh);
            VERIFY_SOUND(*plan);
            QCOMPARE(plan->layers->size(), 5U);
            for (int i = 0; i < 5; ++i) {
                QCOMPARE(plan->layers->at(i).islands.size(), 1U);
                VERIFY_NEAR(areaOf(plan->layers->at(i).islands.front()), areas[i], 1);
            }
        }
    }

    void aPyramidOnItsTipIsReported()
    {
        const auto plan = planOf(revolved([](double, double z) { return z / 2; }, 300, 4, 1));
        VERIFY_SOUND(*plan);
        QVERIFY(plan->toolpath->layers.front().empty());
        QVERIFY(warningOf(*plan, "too_small") && warningOf(*plan, "on_air"));
        QCOMPARE(plan->warnings.front().level, Warning::Level::Problem);
    }

    void halfACylinderHasNoChord()
    {
        const auto plan =
            planOf(loft([](double round,
                           double up) { return atHeight(directionOf(180 * round) * 400, 90 * up); },
                        90, 1, Closure::Sheet));
        VERIFY_SOUND(*plan);
        QCOMPARE(plan->totals.pumpStarts, 1);
        VERIFY_NEAR(plan->totals.pathLength, 6 * 400 * std::numbers::pi + 5 * 15, 5);
        for (const PathPoint& point : plan->points())
            VERIFY_NEAR(length((point.position - plan->part->offset).xy()), 400, 0.2);
        for (int layer = 1; layer < 6; ++layer) {
            QVERIFY(pointsOf(*plan, Role::Single, layer).front().position.x *
                        pointsOf(*plan, Role::Single, layer - 1).front().position.x <
                    0);
        }
    }

    void squaresThatTouchAtACornerStayApart()
    {
        Mesh mesh = block(200, 200, 30);
        mesh.append(cuboid({200, 200, 0}, {400, 400, 30}));
        const auto plan = planOf(mesh);
        VERIFY_SOUND(*plan);
        QCOMPARE(plan->layers->front().islands.size(), 2U);
        QCOMPARE(plan->totals.pumpStarts, 2 * 2);
        VERIFY_NEAR(laidVolume(*plan), 2.4, 0.03 * 2.4);
    }

    void layersAreCountedToTheNearest()
    {
        const auto plan = planOf(block(120, 120, 120), {"slicing.layer_height=10"});
        VERIFY_SOUND(*plan);
        QCOMPARE(plan->layers->size(), 12U);
        QCOMPARE(plan->points().back().position.z, 120.0);
        QVERIFY(warningOf(*plan, "layer_height"));
        QCOMPARE(planOf(block(200, 200, 37))->layers->size(), 2U);
        QCOMPARE(planOf(block(200, 200, 38))->layers->size(), 3U);
    }

    void aHollowWallIsOnePathWithOrWithoutATruss()
    {
        for (const QString infill : {"none", "zigzag"}) {
            for (const Mesh& mesh : {tube(300, 700, 60), block(2400, 300, 60)}) {
                const auto plan = planOf(mesh, {"slicing.walls=1", "slicing.infill=" + infill});
                VERIFY_SOUND(*plan);
                QCOMPARE(plan->totals.pumpStarts, 1);
                QVERIFY(!warningOf(*plan, "on_air"));
            }
        }
    }

    void aTrussTouchesEachFaceAtItsPitch()
    {
        const auto plan = planOf(block(2400, 300, 30), {"slicing.walls=1", "slicing.infill=zigzag",
                                                        "slicing.truss_pitch=400"});
        for (const double side : {-1, 1}) {
            std::set<double> touches;
            for (const Role role : {Role::Infill, Role::Link}) { // One touch is the seam.
                for (const PathPoint& point : pointsOf(*plan, role)) {
                    if (side * (point.position.y - 150) > 150 - 1.5 * bead - 0.5)
                        touches.insert(point.position.x);
                }
            }
            touches.insert({0, 2400});
            int bays = 0;
            for (auto touch = std::next(touches.begin()); touch != touches.end(); ++touch) {
                const double gap = *touch - *std::prev(touch);
                VERIFY_AT_MOST(gap, 1.1 * 400);
                bays += gap > 0.8 * 400 ? 1 : 0;
            }
            VERIFY_NEAR(bays, 2400.0 / 400, 1);
        }
    }

    void aWristAlternatesAndAnEndlessAxisDoesNot()
    {
        const QStringList wall{"slicing.walls=1", "slicing.infill=none"};
        const auto wrist = planOf(cone(300, 0, 90), wall);
        const auto endless = planOf(cone(300, 0, 90), QStringList{"site-gantry"} + wall);
        VERIFY_SOUND(*wrist);
        QCOMPARE(wrist->totals.pumpStarts, 1);
        for (int layer = 0; layer < 6; ++layer) {
            const auto turns = pointsOf(*wrist, Role::Outer, layer);
            VERIFY_NEAR(turns.back().yaw - turns.front().yaw, layer % 2 == 0 ? 360 : -360, 1e-6);
        }
        VERIFY_NEAR(endless->points().back().yaw - endless->points().front().yaw, 6 * 360, 1e-6);
    }

    void aSpiralSaysWhatStopsIt()
    {
        const auto wrist = planOf(cone(300, 0, 90), {"slicing.spiral=true"});
        VERIFY_SOUND(*wrist);
        QVERIFY(warningOf(*wrist, "unwinding"));

        Mesh pair = block(200, 200, 90);
        pair.append(cuboid({400, 0, 0}, {600, 200, 30}));
        const auto broken = planOf(pair, {"site-gantry", "slicing.spiral=true"});
        VERIFY_SOUND(*broken);
        QVERIFY(warningOf(*broken, "spiral_broken"));
        VERIFY_CONTAINS(warningOf(*broken, "spiral_broken")->message, "2 layer");
    }

    void seamsGoWhereTheyAreAskedTo()
    {
        // The seam is where the outer wall starts, whether or not an inner one joins it there.
        for (const QString walls : {"1", "2"}) {
            const auto seams = [&](const QStringList& changes) {
                const auto plan =
                    planOf(cone(300, 0, 90),
                           changes + QStringList{"slicing.walls=" + walls, "slicing.infill=none"});
                std::vector<Vec2> places(6);
                for (int layer = 0; layer < 6; ++layer)
                    places[layer] = pointsOf(*plan, Role::Outer, layer).front().position.xy();
                return places;
            };
            for (const Vec2 seam : seams({}))
                VERIFY_AT_MOST(distance(seam, {283, 0}), 20);
            for (const Vec2 seam :
                 seams({"slicing.seam=placed", "slicing.seam_x=-250", "slicing.seam_y=250"}))
                VERIFY_AT_MOST(distance(seam, {-200, 200}), 20);
            const std::vector<Vec2> scattered = seams({"slicing.seam=scattered"});
            for (int i = 0; i < 6; ++i) {
                for (int k = 0; k < i; ++k)
                    QVERIFY(distance(scattered[i], scattered[k]) > 100);
            }
        }
    }

    void anAlignedSeamStaysOnOneFace()
    {
        const auto plan = planOfFile(":/samples/leaning-wall.stl");
        VERIFY_SOUND(*plan);
        for (int layer = 0; layer < 14; ++layer)
            VERIFY_NEAR(pointsOf(*plan, Role::Outer, layer).front().position.x, 800 - bead / 2, 3);
    }

    void cornersAreRoundedAndTakenSlowly()
    {
        const auto plan =
            planOf(block(600, 600, 15), {"slicing.walls=1", "slicing.infill=none",
                                         "slicing.corner_radius=40", "process.speed=200"});
        VERIFY_SOUND(*plan);
        const double side = 600 - bead;
        VERIFY_NEAR(plan->totals.pathLength, 4 * side - (8 - 2 * std::numbers::pi) * 40, 2);
        // On the diagonal, less the 2 mm or so by which the plates shift the bead into the corner.
        VERIFY_NEAR(plan->totals.cornerGap, (bead / 2 + 40) * (std::sqrt(2) - 1) - 2, 2);
        for (std::size_t i = 0; i < plan->points().size(); ++i) {
            if (plan->points()[i].corner)
                VERIFY_NEAR(plan->timing[i].speed, std::sqrt(500 * 40), 2);
        }
        QVERIFY(!warningOf(*plan, "tight_bend"));
        QVERIFY(warningOf(*planOf(block(600, 600, 15)), "tight_bend"));
    }

    void aConstantPumpIsReportedWhereTheMachineSlows()
    {
        QVERIFY(
            warningOf(*planOf(block(600, 600, 15), {"machine.pump=constant"}), "constant_pump"));
        QVERIFY(!warningOf(*planOf(block(600, 600, 15)), "constant_pump"));
    }

    void aLintelAndASteepOverhangAreOnAir()
    {
        Mesh frame = block(300, 100, 60);
        frame.append(cuboid({900, 0, 0}, {1200, 100, 60}));
        frame.append(cuboid({0, 0, 60}, {1200, 100, 90}));
        const auto plan = planOf(frame);
        VERIFY_SOUND(*plan);
        const auto warning = warningOf(*plan, "on_air");
        QVERIFY(warning && warning->place);
        VERIFY_NEAR(warning->place->x - plan->part->offset.x, 600, 30);
        QCOMPARE(warning->place->z, 75.0);
        QVERIFY(warningOf(*planOf(cone(200, 55, 60)), "on_air"));
        QVERIFY(!warningOf(*planOf(cone(200, 40, 60)), "on_air"));
    }

    void aThinFinIsNeverDroppedInSilence()
    {
        Mesh mesh = block(200, 200, 30);
        mesh.append(cuboid({100, 90, 0}, {500, 110, 30}));
        const auto plan = planOf(mesh);
        VERIFY_SOUND(*plan);
        const auto warning = warningOf(*plan, "too_small");
        QVERIFY(warning && warning->place);
        QVERIFY(warning->place->x - plan->part->offset.x > 200);
        VERIFY_CONTAINS(inputErrorOf([] { planOf(block(500, 20, 60)); }), "No bead fits");
    }

    void aPartOutOfReachIsReported()
    {
        const auto plan = planOf(block(1400, 100, 30), {"lab-gantry"});
        QVERIFY(warningOf(*plan, "outside_machine"));
        VERIFY_CONTAINS(warningOf(*plan, "outside_machine")->message, "84 mm");
        QVERIFY(!warningOf(*planOf(block(1200, 100, 30), {"lab-gantry"}), "outside_machine"));
    }

    void limitsAreRefusedByName()
    {
        const auto refusal = [](const Mesh& mesh) {
            return inputErrorOf([&] { planOf(mesh, {"model.units=mm"}); });
        };
        VERIFY_CONTAINS(refusal(block(500, 500, 5)), "too low");
        VERIFY_CONTAINS(refusal(block(500, 500, 400000)), "layers, and the limit");
        VERIFY_CONTAINS(refusal(block(50000, 50000, 50000)), "points");
        VERIFY_CONTAINS(refusal(block(3e6, 500, 500)), "limit");
    }

    void everySharedMeshPlans_data()
    {
        SKIP_WITHOUT_SHARED();
        QTest::addColumn<QString>("path");
        for (const QFileInfo& file : QDir(sharedPath("data/meshes")).entryInfoList(QDir::Files)) {
            if (!QStringList{"tsv", "md", "txt"}.contains(file.suffix()))
                QTest::newRow(qPrintable(file.fileName())) << file.filePath();
        }
    }

    // At its true size if a bead fits, and else scaled up until one does.
    void everySharedMeshPlans()
    {
        QFETCH(QString, path);
        std::shared_ptr<const Plan> plan;
        for (int scale = 1; !plan && scale <= 1000; scale *= 4) {
            const QString refusal = inputErrorOf([&] {
                plan = planOfFile(path, {"site-gantry", QString("model.scale=%1").arg(scale)});
            });
            QVERIFY2(plan || refusal.contains("No bead fits") || refusal.contains("too low"),
                     qPrintable(refusal));
        }
        QVERIFY(plan);
        VERIFY_SOUND(*plan);
    }
};

CORBEL_TEST(PathTest)

} // namespace corbel::test

#include "PathTest.moc"
