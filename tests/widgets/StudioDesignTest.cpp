#include "core/foundation/base/Files.h"
#include "core/foundation/geometry/Shapes.h"
#include "core/foundation/geometry/StlWriter.h"
#include "core/foundation/settings/Setting.h"
#include "core/output/preview/Places.h"
#include "tests/support/Parts.h"
#include "tests/support/Walls.h"
#include "tests/widgets/Studio.h"
#include "widgets/controls/Theme.h"
#include "widgets/design/DesignWorkspace.h"

#include <QProcess>
#include <QPushButton>
#include <QSlider>
#include <QTabWidget>
#include <QTreeWidget>
#include <QUndoStack>

#include <set>

using namespace corbel;
using namespace corbel::studio;
using namespace corbel::test;

namespace {

QString saved(const Mesh& mesh, const QString& name)
{
    const QString path = scratchPath(name);
    writeStl(mesh, path);
    return path;
}

/// On the upright wall's front face, from its middle.
Vec3 onFront(const Plan& plan, double along, double height)
{
    return {plan.part->bounds.centre().x + along, plan.part->bounds.min.y, height};
}

/// A few pixels round where a place appears.
QRect around(const PartView& view, Vec3 place, int pane = 0)
{
    return {view.project(place, pane).value().toPoint() - QPoint(8, 8), QSize(17, 17)};
}

const PathCursor& cursorOf(Studio& studio)
{
    return studio.find<DesignWorkspace>()->pathCursor();
}

/// Opens the mesh to be printed as a house is.
bool openAsHouse(Studio& studio, const Mesh& mesh)
{
    studio.workpiece().setProfile(loadProfile(Profile::Kind::Printer, "site-gantry"));
    Settings settings = studio.workpiece().settings();
    settings.slicing.walls = 1;
    settings.slicing.infill = Infill::Zigzag;
    studio.workpiece().setSettings(settings);
    return studio.open(saved(mesh, "house.stl"));
}

/// Two doorways, 2 m apart.
Mesh twoDoorways()
{
    Mesh mesh = doorway();
    for (Vec3& vertex : mesh.vertices)
        vertex.y += 2000;
    mesh.append(doorway());
    return mesh;
}

bool isPinRed(QColor colour)
{
    return colour.red() > 150 && colour.green() < 70;
}

bool isPinGreen(QColor colour)
{
    return colour.green() > colour.red() + 60 && colour.green() > colour.blue() + 30;
}

} // namespace

class StudioDesignTest : public QObject {
    Q_OBJECT

private slots:
    void aSampleOpensFromTheStartPageAndShowsEachWay()
    {
        Studio studio;
        studio.screenshot("start");
        QVERIFY(studio.click("upright-wall") && studio.settle());
        VERIFY_CONTAINS(studio.textOf(), "800 × 133 × 210 mm");
        VERIFY_CONTAINS(studio.textOf(), "starter model");
        VERIFY_CONTAINS(studio.textOf(), "cosmetic");
        QCOMPARE(studio.window().size(), QSize(1366, 768));

        PartView& view = studio.view();
        const Vec3 face = onFront(studio.plan(), 100, 100);
        QVERIFY(shareOf(studio.picture(view), isConcrete, around(view, face)) > 0.9);
        for (const auto& [button, colour] :
             {std::pair{"modelShow", &isBlue}, {"layersShow", isWarm}, {"deviationShow", isBlue}}) {
            QVERIFY(studio.click(button) && studio.settle());
            QVERIFY2(shareOf(studio.picture(view), colour, around(view, face)) > 0.9, button);
        }
        VERIFY_CONTAINS(studio.textOf(), "Deviation from the design");

        // The fixed outlet's bead slumps by 0.8 mm rms, which is over the tolerance.
        QVERIFY(studio.click("compare") && studio.settle());
        const QImage both = studio.picture(view);
        QVERIFY(shareOf(both, isBlue, around(view, face, 0)) > 0.9);
        QVERIFY(shareOf(both, isWarm, around(view, face, 1)) > 0.9);
    }

    void roughnessIsMappedAndGivenForAPoint()
    {
        Studio studio;
        QVERIFY(studio.open(wall));
        PartView& view = studio.view();
        const Vec3 face = onFront(studio.plan(), 100, 100);
        studio.clickAt(view, *view.project(face, 0));
        QVERIFY(waitUntil([&] { return studio.textOf().contains("1.8 to "); }));

        // Rt is 1.8 mm from the plates and 2.7 mm without, and the scale is yellow at 2.5 mm.
        QVERIFY(studio.click("groovesShow") && studio.click("compare") && studio.settle());
        VERIFY_CONTAINS(studio.textOf(), "Expected Rt");
        const Vec3 aside = onFront(studio.plan(), -150, 100);
        const QImage both = studio.picture(view);
        studio.screenshot("roughness");
        VERIFY_AT_MOST(shareOf(both, isConcrete, around(view, aside, 0)), 0.1);
        VERIFY_AT_MOST(shareOf(both, isWarm, around(view, aside, 0)), 0.1);
        QVERIFY(shareOf(both, isWarm, around(view, aside, 1)) > 0.9);
        QCOMPARE(studio.window().size(), QSize(1366, 768));
    }

    void theArchLooksRightInBothThemes()
    {
        Studio studio;
        QVERIFY(studio.open(arch));
        for (const Theme theme : {Theme::Light, Theme::Dark}) {
            applyTheme(theme);
            const QString suffix = theme == Theme::Dark ? "-dark" : "";
            for (const QString button : {"modelShow", "layersShow", "deviationShow", "compare",
                                         "groovesShow", "beadsShow", "compare"}) {
                QVERIFY(studio.click(button) && studio.settle());
                studio.screenshot(button + (studio.textOf().contains("Shaped") ? "-both" : "") +
                                  suffix);
            }
            const QImage picture = studio.picture(studio.view());
            QVERIFY(shareOf(picture, isConcrete) > 0.15);
            QCOMPARE(picture.pixelColor(3, 3).lightness() < 128, theme == Theme::Dark);
        }
    }

    void theLayerSliderCutsThePartAndShowsItsInside()
    {
        Studio studio;
        QVERIFY(studio.open(wall));
        PartView& view = studio.view();
        auto* slider = studio.find<QSlider>("layerSlider");
        QCOMPARE(slider->maximum(), 13);
        studio.clickAt(*slider, {slider->width() / 2.0, slider->height() * (1 - 4.0 / 13)});
        QVERIFY(studio.click("layersShow") && studio.settle());
        QCOMPARE(cursorOf(studio).topLayer(), 4);
        studio.screenshot("cut");

        // The middle of a wall lies on hidden beads, which the whole part's mesh leaves out.
        const Vec3 middle = atHeight(studio.plan().part->bounds.centre().xy() + Vec2{0, 16}, 75);
        const std::optional<Vec3> hit = view.surfaceAt(*view.project(middle));
        QVERIFY(hit);
        VERIFY_AT_MOST(distance(*hit, middle), 4);

        QTest::keyClick(&view, Qt::Key_PageUp);
        QCOMPARE(cursorOf(studio).topLayer(), 5);

        auto* along = studio.find<QSlider>("pathSlider");
        studio.clickAt(*along, {along->width() * 0.4, along->height() / 2.0});
        QVERIFY(studio.settle());
        const PointRange layer = studio.plan().toolpath->layers[5];
        const std::size_t point = cursorOf(studio).point().value();
        VERIFY_NEAR(double(point - layer.first) / double(layer.last - layer.first), 0.4, 0.03);
        QCOMPARE(cursorOf(studio).end(), point + 1);
        studio.screenshot("scrubbed");
    }

    void draggingTurnsTheViewAndPicksNothing()
    {
        Studio studio;
        QVERIFY(studio.open(wall));
        PartView& view = studio.view();
        const double before = view.camera().azimuth;
        const QPointF start = *view.project(onFront(studio.plan(), 0, 100));
        studio.drag(view, start, start + QPointF(100, 0));
        QVERIFY(view.camera().azimuth < before - 20);
        QVERIFY(!cursorOf(studio).point());
    }

    void thePlanFollowsASettingAndCanBeCancelled()
    {
        Studio studio;
        QVERIFY(studio.open(wall));
        QVERIFY(studio.type("slicing.layer_height", "10"));
        QVERIFY(!studio.find("designPrint")->isEnabled());
        QVERIFY(studio.settle());
        QCOMPARE(studio.plan().toolpath->layers.size(), 21U);
        QVERIFY(studio.find("designPrint")->isEnabled());

        QVERIFY(studio.type("process.flow_ratio", "1.2"));
        studio.find<QPushButton>("cancel")->click();
        QVERIFY(studio.settle());
        QVERIFY(!studio.workpiece().scene().plan);
        studio.screenshot("cancelled");
        QVERIFY(studio.click("planAgain") && studio.settle());
        QCOMPARE(studio.plan().settings.process.flowRatio, 1.2);
    }

    void everySettingHasAnEditorAndAssumedOnesAreMarked()
    {
        Studio studio;
        QVERIFY(studio.open(wall));
        studio.workpiece().setProfile(defaultProfile(Profile::Kind::Material));
        studio.workpiece().resetSettings();
        QVERIFY(!studio.find("nozzle.plate_speed"));
        QVERIFY(studio.click("moreSettings") && studio.settle());
        std::set<QString> shown; // Those for drawings and buildings are hidden for this part.
        for (const Setting& setting : allSettings()) {
            if (setting.flags & (Setting::NeedsFlatModel | Setting::NeedsBuilding)) {
                QVERIFY2(!studio.find(setting.key), qPrintable(setting.key));
                shown.insert(setting.key);
            }
        }
        for (const char* kind : {"fixed", "round", "iris", "plates"}) {
            studio.workpiece().set(findSetting("nozzle.kind"), kind);
            for (const Setting& setting : allSettings()) {
                if (const QWidget* editor = studio.find(setting.key);
                    editor && !editor->toolTip().isEmpty())
                    shown.insert(setting.key);
            }
        }
        QCOMPARE(shown.size(), allSettings().size());
        QVERIFY(studio.settle() && !studio.find("process.bead_width"));
        QVERIFY(studio.workpiece().settings() == defaultSettings());
        QVERIFY(studio.find("nozzle.plate_speed.assumed"));
        QVERIFY(!studio.find("material.density.assumed"));
        QVERIFY(studio.click("nozzle.plate_delay"));
        studio.screenshot("settings");
        QVERIFY(studio.type("nozzle.plate_speed", "33"));
        QVERIFY(!studio.find("nozzle.plate_speed.assumed"));

        QTest::keyClicks(studio.find("printer"), "lab");
        QVERIFY(studio.settle());
        QCOMPARE(studio.plan().settings.machine.name, "lab-gantry");
        VERIFY_NEAR(studio.plan().part->bounds.centre().x, 600, 1e-6);
    }

    void badInputIsExplainedAndNothingIsLost()
    {
        Studio studio;
        QVERIFY(!studio.open(scratchPath("<b>missing.stl")));
        VERIFY_CONTAINS(studio.textOf("error"), "<b>missing.stl");
        studio.screenshot("start-error");

        QVERIFY(studio.open(wall));
        QVERIFY(!studio.find("error"));
        for (const QByteArray& bytes : {QByteArray(), QByteArray(300, 'x')}) {
            const QString path = scratchPath("broken.stl");
            writeFile(path, bytes);
            QVERIFY(!studio.open(path));
            VERIFY_CONTAINS(studio.textOf("error"), "broken.stl");
            QCOMPARE(studio.workpiece().path(), wall);
            QVERIFY(studio.workpiece().readyPlan());
        }

        studio.workpiece().set(findSetting("slicing.walls"), "many");
        VERIFY_CONTAINS(studio.textOf("error"), "slicing.walls");
        QVERIFY(studio.workpiece().readyPlan());

        QVERIFY(studio.type("model.scale", "0.01") && studio.settle());
        QVERIFY(!studio.textOf("planFailure").isEmpty());
        QVERIFY(!studio.find("designPrint")->isEnabled());
        studio.screenshot("errors");
        QVERIFY(studio.type("model.scale", "1") && studio.settle());
        QVERIFY(!studio.find("planFailure") && studio.workpiece().readyPlan());
    }

    void aDroppedFileOpensAndOneClickMendsItsUnits()
    {
        Studio studio;
        studio.drop({saved(cuboid({}, {2, 0.3, 0.6}), "Wand ü.STL")});
        QVERIFY(studio.settle() && studio.workpiece().readyPlan());
        VERIFY_NEAR(studio.plan().part->bounds.size().x, 2000, 0.01);
        studio.screenshot("units");
        QVERIFY(studio.click("units.ft") && studio.settle());
        VERIFY_NEAR(studio.plan().part->bounds.size().x, 609.6, 0.01);
        QVERIFY(!studio.find("unitsGuess"));
    }

    void aSurfaceIsToldAndOneClickMakesItASolid()
    {
        Mesh tube = cuboid({}, {400, 300, 60});
        std::erase_if(tube.triangles, [&](const Triangle& triangle) {
            return areaVectorOf(tube, triangle).z != 0;
        });
        Studio studio;
        QVERIFY(studio.open(saved(tube, "tube.stl")));
        QVERIFY(studio.plan().part->solids.empty());
        studio.find<QTabWidget>()->setCurrentIndex(2);
        QVERIFY(studio.click("taken_as_surface.remedy"));
        QVERIFY(waitUntil([&] {
            const auto plan = studio.workpiece().scene().plan; // Null while it is made anew.
            return plan && !plan->part->solids.empty();
        }));
        QVERIFY(studio.settle());
        QVERIFY(!studio.find("taken_as_surface.remedy"));

        studio.workpiece().history().undo();
        QVERIFY(studio.settle() && studio.plan().part->solids.empty());
        QVERIFY(studio.find("taken_as_surface.remedy"));
    }

    void bodiesAreChosenFromAList()
    {
        Mesh mesh = cuboid({}, {400, 200, 150});
        mesh.append(cuboid({600, 0, 0}, {1000, 200, 150}));
        const QString path = scratchPath("two.obj");
        QByteArray text;
        for (const Vec3& v : mesh.vertices)
            text += QString("v %1 %2 %3\n").arg(v.x).arg(v.y).arg(v.z).toUtf8();
        for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
            const auto [a, b, c] = mesh.triangles[i];
            text += i == 0 ? "o Bench\n" : i == mesh.triangles.size() / 2 ? "o Planter\n" : "";
            text += QString("f %1 %2 %3\n").arg(a + 1).arg(b + 1).arg(c + 1).toUtf8();
        }
        writeFile(path, text);

        Studio studio;
        QVERIFY(studio.open(path));
        QVERIFY(studio.click("bodiesTool") && studio.settle());
        auto* list = studio.find<QTreeWidget>("bodyList");
        QCOMPARE(list->topLevelItemCount(), 2);
        VERIFY_CONTAINS(list->topLevelItem(1)->text(0), "Planter");
        QVERIFY(!studio.find("storey") && !studio.find("bodySearch"));
        const QRect row = list->visualItemRect(list->topLevelItem(1));
        studio.clickAt(*list->viewport(), QPointF(row.left() + 10, row.center().y()));
        QVERIFY(studio.settle());
        VERIFY_NEAR(studio.plan().part->bounds.size().x, 400, 1e-6);
        studio.screenshot("bodies");
    }

    void thePartIsDraggedAndTurnedAndItsSeamPlaced()
    {
        Studio studio;
        QVERIFY(studio.open(wall));
        PartView& view = studio.view();
        const Vec3 centre = studio.plan().part->bounds.centre();
        const Vec3 grip = onFront(studio.plan(), 0, 100);
        QVERIFY(studio.click("moveTool") && studio.settle());
        studio.drag(view, *view.project(grip), *view.project(grip + Vec3{120, -80, 0}));
        QVERIFY(studio.settle());
        VERIFY_AT_MOST(distance(studio.plan().part->bounds.centre(), centre + Vec3{120, -80, 0}),
                       6);

        const Vec3 seam = onFront(studio.plan(), 150, 100);
        QVERIFY(studio.click("seamTool") && studio.settle());
        studio.clickAt(view, *view.project(seam));
        QVERIFY(studio.settle());
        const SlicingSettings& slicing = studio.plan().settings.slicing;
        QCOMPARE(slicing.seam, Seam::Placed);
        VERIFY_AT_MOST(distance(Vec2{slicing.seamX, slicing.seamY}, {150, -200.0 / 3}), 5);
        studio.screenshot("seam");

        QVERIFY(studio.click("turnTool") && studio.settle());
        QVERIFY(studio.type("model.rotate_z", "90") && studio.settle());
        VERIFY_NEAR(studio.plan().part->bounds.size().y, 800, 0.01);
        studio.screenshot("turn");
    }

    void aClickOnAWarningFliesToItsPlace()
    {
        Studio studio;
        const Mesh leaning = prism({{0, 0}, {1500, 0}, {1500, 200}, {0, 200}}, {0, 300, 300});
        QVERIFY(studio.open(saved(leaning, "leaning.stl")));
        const auto& warnings = studio.plan().warnings;
        const auto warning =
            std::ranges::find_if(warnings, [](const Warning& w) { return w.place.has_value(); });
        QVERIFY(warning != warnings.end());
        const double before = studio.view().camera().distance;
        studio.find<QTabWidget>("panels")->setCurrentIndex(2);
        QVERIFY(studio.click(warning->code) && studio.settle());
        VERIFY_AT_MOST(distance(studio.view().camera().focus, *warning->place), 0.01);
        QVERIFY(studio.view().camera().distance < before / 2);
    }

    void everyPlaceOfAWarningIsPinnedAndSteppedThrough()
    {
        Studio studio;
        QVERIFY(openAsHouse(studio, twoDoorways()));
        PartView& view = studio.view();
        const std::vector<Vec3> places = placesOf(warningOf(studio.plan(), "on_air").value());
        QVERIFY(places.size() >= 2);
        studio.find<QTabWidget>("panels")->setCurrentIndex(2);
        QVERIFY(studio.click("on_air.show") && studio.settle());
        studio.screenshot("warning");
        const auto isPinned = [&](Vec3 place) {
            return shareOf(studio.picture(view), isPinRed, around(view, place)) > 0.3;
        };
        QVERIFY(std::ranges::all_of(places, isPinned));

        for (std::size_t i = 0; i <= places.size(); ++i) {
            QVERIFY(studio.click("on_air.next") && studio.settle());
            VERIFY_AT_MOST(distance(view.camera().focus, places[i % places.size()]), 0.01);
        }
        QVERIFY(studio.click("on_air.previous") && studio.settle());
        VERIFY_AT_MOST(distance(view.camera().focus, places.back()), 0.01);
        QVERIFY(isPinned(places.back()));
        QTest::keyClick(&view, Qt::Key_Escape);
        QVERIFY(studio.settle() && !isPinned(places.back()));
    }

    void aHouseShowsItsLayersCloseUpAndEndsAtTheSlider()
    {
        Mesh walls;
        for (int i = 0; i < 5; ++i)
            walls.append(cuboid({0, 1500.0 * i, 0}, {11'000, 1500.0 * i + 250, 2700}));
        Studio studio;
        QVERIFY(openAsHouse(studio, walls));
        studio.find("houseOffer")->hide();
        QVERIFY(studio.workpiece().scene().shaped.fine->mesh().stacked);
        PartView& view = studio.view();
        const Vec3 face = onFront(studio.plan(), 1234, 1500);
        view.flyTo(face, 150, Vec3{0, -1, 0});
        QVERIFY(studio.settle());
        studio.screenshot("layer-lines");
        const QImage picture = studio.picture(view);
        const auto lightAt = [&](double up) {
            const QPoint at = view.project(face + Vec3{0, 0, up}).value().toPoint();
            return std::min(picture.pixelColor(at).lightness(),
                            picture.pixelColor(at - QPoint(0, 1)).lightness());
        };
        for (int joint = -90; joint <= 90; joint += 15)
            QVERIFY(lightAt(joint) < 0.9 * lightAt(joint + 7.5));

        studio.find<QSlider>("layerSlider")->setValue(1545 / 15 - 1);
        QVERIFY(studio.settle());
        const auto isWallAt = [&](double up) {
            const std::optional<Vec3> hit = view.surfaceAt(*view.project(face + Vec3{0, 0, up}));
            return hit && std::abs(hit->y - face.y) < 5;
        };
        for (int up = -97; up < 100; up += 15)
            QCOMPARE(isWallAt(up), up < 45);
    }

    void aChangedSpeedShowsItsFiguresBeforeTheBeadsAreSweptAgain()
    {
        Studio studio;
        QVERIFY(openAsHouse(studio, doorway()));
        Workpiece& workpiece = studio.workpiece();
        const Scene before = workpiece.scene();
        std::vector<Scene> scenes;
        const QObject listener;
        connect(&workpiece, &Workpiece::sceneChanged, &listener,
                [&] { scenes.push_back(workpiece.scene()); });
        workpiece.set(findSetting("process.speed"), 20);
        QVERIFY(studio.settle());
        QVERIFY(scenes.front().plan->totals.time >= scenes.front().plan->totals.pathLength / 21);
        QVERIFY(scenes.front().shaped.fine == before.shaped.fine);
        QVERIFY(scenes.back().shaped.fine != before.shaped.fine);
        QVERIFY(scenes.back().fixed.fine != before.fixed.fine);

        scenes.clear();
        workpiece.set(findSetting("slicing.layer_height"), 12);
        QVERIFY(studio.settle());
        QCOMPARE(scenes.front().shaped.fine, scenes.back().shaped.fine);
    }

    void oneLayerIsSeenFromAboveWithItsStartsAndBeadsOnAir()
    {
        Studio studio;
        QVERIFY(openAsHouse(studio, twoDoorways()));
        PartView& view = studio.view();
        const double elevation = view.camera().elevation;
        auto* slider = studio.find<QSlider>("layerSlider");
        slider->setValue(10);
        QVERIFY(studio.click("planShow") && studio.settle());
        QVERIFY(view.camera().parallel && view.camera().elevation == 90);
        VERIFY_CONTAINS(studio.textOf(), "Pump starts: 4");
        VERIFY_CONTAINS(studio.textOf(), "On air: none");
        const Vec3 start =
            studio.plan().points()[studio.plan().toolpath->layers[10].first].position;
        QVERIFY(shareOf(studio.picture(view), isPinGreen, around(view, start)) > 0.3);

        // The front bead is 33 mm wide, and the door lies from 1000 to 2000 mm along the wall.
        const auto colourAt = [&](double x, double y) {
            const Vec3 place = studio.plan().part->bounds.min + Vec3{x, y, 0};
            return studio.picture(view).pixelColor(view.project(place).value().toPoint());
        };
        QVERIFY(isBlue(colourAt(500, 8)) && isBlue(colourAt(500, 25)) &&
                !isBlue(colourAt(500, -8)));
        QVERIFY(!isBlue(colourAt(1500, 16)) && !isWarm(colourAt(1500, 16)));
        slider->setValue(600 / 15);
        QVERIFY(studio.settle());
        QVERIFY(isBlue(colourAt(500, 16)) && isWarm(colourAt(1500, 16)));
        studio.screenshot("one-layer");
        QCOMPARE(studio.cutOffWords(), QStringList());

        const Vec3 focus = view.camera().focus;
        studio.drag(view, {400, 300}, {460, 340});
        QVERIFY(view.camera().elevation == 90 && view.camera().focus.x < focus.x);
        QVERIFY(studio.click("beadsShow") && studio.settle());
        QVERIFY(!view.camera().parallel && view.camera().elevation == elevation);
    }

    void withNoDisplayTheProgramSaysSo()
    {
        QProcessEnvironment environment;
        environment.insert("LC_ALL", "C.UTF-8");
        QProcess program;
        program.setProcessEnvironment(environment);
        program.start(QCoreApplication::applicationDirPath() + "/corbel-studio", {arch});
        QVERIFY(program.waitForFinished(120'000));
        QCOMPARE(program.exitStatus(), QProcess::NormalExit);
        QCOMPARE(program.exitCode(), 1);
        VERIFY_CONTAINS(QString(program.readAllStandardError()), "no display");
    }

    void exportWritesTheProgramAndTheReport()
    {
        Studio studio;
        QVERIFY(studio.open(wall));
        QVERIFY(studio.click("export") && waitUntil([&] { return studio.find("folder"); }));
        const QString file = scratchPath("file");
        writeFile(file, "not a folder");
        QVERIFY(studio.type("folder", file + "/plan"));
        QVERIFY(waitUntil([&] { return studio.textOf().contains(file); }));

        const QString folder = scratchPath("plan");
        QVERIFY(studio.type("folder", folder));
        QVERIFY(waitUntil([&] { return studio.textOf().contains("Written"); }));
        for (const char* name : {"/program.src", "/report.html", "/summary.json"})
            QVERIFY2(QFileInfo(folder + name).size() > 0, name);
        studio.screenshot("export");
    }
};

CORBEL_TEST(StudioDesignTest)
#include "StudioDesignTest.moc"
