#include "core/export/files/Export.h"
#include "core/export/report/PlanReport.h"
#include "core/export/report/Survey.h"
#include "core/export/report/Views.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/base/Task.h"
#include "core/lab/roughness/Prediction.h"
#include "core/model/import/Import.h"
#include "core/output/preview/AsPrintedMesh.h"
#include "core/output/preview/Colours.h"
#include "core/output/preview/Cut.h"
#include "core/output/preview/Picture.h"
#include "core/output/preview/Raster.h"
#include "core/plan/planner/Planner.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"
#include "tests/support/Walls.h"

#include <QDir>
#include <QImage>
#include <QXmlStreamReader>

using namespace corbel;
using namespace corbel::test;

namespace {

/// An upright square in the plane at `y`, that faces -Y.
void addSquare(BeadMesh& mesh, float x, float y, float size, float deviation)
{
    const auto first = static_cast<std::uint32_t>(mesh.positions.size());
    mesh.positions.insert(mesh.positions.end(),
                          {{x, y, 0}, {x + size, y, 0}, {x + size, y, size}, {x, y, size}});
    mesh.normals.insert(mesh.normals.end(), 4, {0, -1, 0});
    mesh.deviations.insert(mesh.deviations.end(), 4, deviation);
    mesh.triangles.push_back({first, first + 1, first + 2});
    mesh.triangles.push_back({first, first + 2, first + 3});
}

/// A cone that is set back by 1 in 5.
std::shared_ptr<const Plan> conePlan(const QStringList& changes = {})
{
    return planOf(cone(250, -degrees(std::atan(0.2)), 150), changes);
}

} // namespace

class ReportTest : public QObject {
    Q_OBJECT

private slots:
    void rasterKeepsTheNearestFrontFaceAndLeavesNoCrack()
    {
        BeadMesh mesh;
        addSquare(mesh, 10, 0, 20, 0);
        addSquare(mesh, 0, 5, 50, 0);
        addSquare(mesh, -20, -5, 200, 0);
        for (std::size_t i = 4; i < 6; ++i)
            std::swap(mesh.triangles[i][0], mesh.triangles[i][1]);

        const Raster raster(mesh, {{-5, 0, 60}, {1, 0, 0}, {0, 0, -1}, {0, 1, 0}, 2}, 140, 130);
        std::array<int, 3> covered{};
        for (std::size_t band = 0; band < raster.bandCount(); ++band) {
            for (const Raster::Sample& sample : raster.band(band)) {
                if (sample.triangle != Raster::noTriangle)
                    ++covered[sample.triangle / 2];
            }
        }
        QCOMPARE(covered, (std::array{40 * 40, 100 * 100 - 40 * 40, 0}));
    }

    void rasterKeepsSmallFacesBeforeAndBesideALargeOneAndHidesThoseBehind()
    {
        BeadMesh mesh;
        addSquare(mesh, 0, 0, 200, 0);
        addSquare(mesh, 50, -1, 8, 0);
        addSquare(mesh, 100, 1, 8, 0);
        addSquare(mesh, 197, 1, 8, 0);

        // From above, so that an upright face is seen at 0.8 of its height.
        const Raster raster(mesh, {{0, 0, 210}, {1, 0, 0}, {0, -0.6, -0.8}, {0, 0.8, -0.6}, 5},
                            1200, 900);
        std::array<int, 4> covered{};
        for (std::size_t band = 0; band < raster.bandCount(); ++band) {
            for (const Raster::Sample& sample : raster.band(band)) {
                if (sample.triangle != Raster::noTriangle)
                    ++covered[sample.triangle / 2];
            }
        }
        // The near square reaches 3 rows below the large one.
        QCOMPARE(covered, (std::array{1000 * 800 - 40 * 29, 40 * 32, 0, 25 * 32}));
    }

    void mapShowsTheLegendsColoursWhereTheyBelong()
    {
        BeadMesh mesh;
        addSquare(mesh, 0, 0, 100, 0);
        addSquare(mesh, 100, 0, 100, 9);
        Task task;
        const QImage map = drawMaps(mesh, fitted({}, mesh), 200, {{mesh.deviations, 0.5}}, task)[0];
        for (const auto& [x, deviation] : {std::pair(60, 0.0), std::pair(140, 9.0)}) {
            const Colour legend = deviationColour(deviation, 0.5);
            const QColor drawn = map.pixelColor(x, map.height() / 2);
            VERIFY_AT_MOST(
                distance(Vec3{1.0 * drawn.red(), 1.0 * drawn.green(), 1.0 * drawn.blue()},
                         Vec3{1.0 * legend[0], 1.0 * legend[1], 1.0 * legend[2]}),
                12);
        }
    }

    void cutFollowsTheConeThroughTheLayersAround()
    {
        const auto plan = conePlan();
        Task task;
        const std::size_t point = surveyOf(*plan, task).mostGain;
        const PathPoint& own = plan->points()[point];
        const double radius = distance(own.position.xy(), plan->part->bounds.centre().xy());
        const double outward = shows(own.faces, Side::Right) ? 1 : -1;

        // Neighbouring layers run the other way round, yet their faces must lie on the same side.
        std::vector<Vec2> face;
        for (const CutBead& bead : cutThrough(*plan, point, Outlet::Shaped, 50, 1)) {
            const auto first = bead.target.begin() + (outward > 0 ? pointsPerSide : 0);
            if (bead.faces == own.faces)
                face.insert(face.end(), first, first + pointsPerSide);
        }
        QCOMPARE(face.size(), 3 * pointsPerSide);
        for (const Vec2 p : face)
            VERIFY_NEAR(radius + outward * p.x, 250 - (own.position.z + p.y) / 5, 0.2);
    }

    void surveyAgreesWithThePlansTotals()
    {
        const auto plan = conePlan();
        Task task;
        const Survey survey = surveyOf(*plan, task);
        QCOMPARE(survey.layers.size(), 10);
        double squares = 0;
        for (const Survey::Layer& layer : survey.layers)
            squares += layer.fixed * layer.fixed / 10;
        VERIFY_NEAR(std::sqrt(squares), plan->totals.fixed.rms, 0.02);
        QVERIFY(plan->deviation(survey.worst).rms >= plan->totals.shaped.rms);
    }

    void layersThatRepeatGiveWhatEachLayerWouldByItself()
    {
        const auto plan =
            planOf(doorway(), {"site-gantry", "slicing.walls=1", "slicing.infill=zigzag"});
        QVERIFY(plan->toolpath->repeatsBelow(20));
        Plan plain = *plan;
        const auto toolpath = std::make_shared<Toolpath>(*plan->toolpath);
        toolpath->repeats.clear();
        plain.toolpath = toolpath;

        Task task;
        const Survey quick = surveyOf(*plan, task);
        const Survey full = surveyOf(plain, task);
        QCOMPARE(quick.layers.size(), 900U / 15);
        for (std::size_t i = 0; i < quick.layers.size(); ++i) {
            QCOMPARE(quick.layers[i].number, static_cast<int>(i) + 1);
            VERIFY_NEAR(quick.layers[i].fixed, full.layers[i].fixed, 1e-3);
        }
        const std::vector<float> map = roughnessMap(*plan, Outlet::Shaped, task);
        const std::vector<float> fullMap = roughnessMap(plain, Outlet::Shaped, task);
        QVERIFY(std::ranges::max(map) > 1.71); // The groove's depth.
        for (std::size_t i = 0; i < map.size(); ++i)
            VERIFY_NEAR(map[i], fullMap[i], 0.05);
    }

    void theMapOfAStraightWallIsBlueFromEndToEnd()
    {
        const auto plan = planOf(cuboid({}, {9000, 250, 900}),
                                 {"site-gantry", "slicing.walls=1", "slicing.infill=zigzag"});
        VERIFY_AT_MOST(plan->totals.shaped.max, plan->settings.process.tolerance / 2);
        Task task;
        const Views views = viewsOf(*plan, surveyOf(*plan, task).mostGain, task, 1);
        for (const Document::Figure& figure : {views.frontMaps[0], views.backMaps[0]}) {
            const QImage map = QImage::fromData(figure.bytes);
            int blue = 0;
            int warm = 0;
            for (int i = 0; i < map.width() * map.height(); ++i) {
                const QColor colour = map.pixelColor(i % map.width(), i / map.width());
                blue += colour.blue() > colour.red() + 60;
                warm += colour.red() > colour.blue() + 40;
            }
            QVERIFY(blue > map.width() * map.height() / 20);
            QCOMPARE(warm, 0);
        }
    }

    void everyPlaceOfAWarningIsListed()
    {
        Warning few{"few", "Few.", Warning::Level::Caution, Vec3{10, 20, 30}};
        few.otherPlaces = {{400, 50.4, 60}, {-70, 800, 90}};
        Warning many{"many", "Many.", Warning::Level::Note, Vec3{}};
        for (int i = 1; i < 230; ++i)
            many.otherPlaces.push_back({1.0 * i, 7, 15});
        const Warning one{"one", "One.", Warning::Level::Problem, Vec3{5, 5, 45}};
        Task task;
        const QString html =
            QString(htmlOf(reportOf(*conePlan(), {one, {"none", "None."}, few, many}, {}, task, 1)))
                .replace(QChar::Nbsp, u' ');
        VERIFY_CONTAINS(html, "One. Pin 1 marks the place, at a height of 45 mm.");
        VERIFY_CONTAINS(html, "Few. Pin 2 marks its 3 places");
        VERIFY_CONTAINS(html, "<td>2</td><td>(10, 20, 30) (400, 50, 60) (-70, 800, 90) </td>");
        VERIFY_CONTAINS(html, "(39, 7, 15) and 190 more");
    }

    void settingsSayWhereTheyComeFromAndDiagramsAreWellFormed()
    {
        Task task;
        const Document report =
            reportOf(*conePlan({"nozzle.plate_speed=35"}), {},
                     {loadProfile(Profile::Kind::Printer, "robot-cell")}, task, 1);
        const QString html = htmlOf(report);
        VERIFY_CONTAINS(html, "<tr><td>Plate speed</td><td>35 mm/s</td><td>Set for this job</td>");
        VERIFY_CONTAINS(html, "marked\"><td>Plate delay</td><td>0.05 s</td><td>Assumed</td>");
        VERIFY_CONTAINS(html, "<td>350°</td><td>KR 120 R3900");

        for (const QString& rest : html.split("<svg").mid(1)) {
            QXmlStreamReader reader("<svg" + rest.section("</svg>", 0, 0) + "</svg>");
            while (!reader.atEnd())
                reader.readNext();
            QVERIFY2(!reader.hasError(), qPrintable(reader.errorString()));
        }
        QVERIFY_THROWS_EXCEPTION(Error, pdfOf(report));
    }

    void theReportSaysOnlyWhatHoldsForItsNozzleAndModel()
    {
        const auto reportFor = [](const QStringList& arguments) {
            const QString folder = scratchPath("plan");
            runCorbel(QStringList{"plan", "--out", folder, "--export", "html"} + arguments);
            return QString::fromUtf8(readFile(folder + "/report.html", 1 << 26));
        };
        const QString wall = sourcePath("resources/samples/upright-wall.stl");
        const QString round = reportFor({wall, "--printer", "round-gantry"});
        VERIFY_CONTAINS(round, "The notch between round beads is in it");
        QVERIFY(!round.contains("neither the groove"));
        QVERIFY(!round.contains("<td>Height</td><td>24 mm</td>")); // That of a drawing.

        const QString drawing = scratchPath("slab.svg");
        writeFile(drawing, "<svg xmlns='http://www.w3.org/2000/svg' width='300mm' height='200mm' "
                           "viewBox='0 0 300 200'><rect width='300' height='200'/></svg>");
        const QString plates = reportFor({drawing, "--set", "model.thickness=45"});
        VERIFY_CONTAINS(plates, "neither the groove");
        VERIFY_CONTAINS(plates, "<td>Height</td><td>45 mm</td>");
    }

    void theMeshForCadLiesOverTheModelInItsOwnFile()
    {
        // In metres, with Y up, far from the origin, and printed twice as large and askew.
        const Box design{{120, 7, -30}, {120.25, 7.09, -29.85}};
        const auto model =
            std::make_shared<const Model>(modelOf("block", cuboid(design.min, design.max)));
        Task task;
        const auto plan = Planner().plan(model,
                                         settingsOf({"model.units=m", "model.up=y", "model.scale=2",
                                                     "model.rotate_z=30", "model.move_x=250"}),
                                         task);
        for (const char* name : {"beads.obj", "beads.STL"}) {
            const QString path = scratchPath(name);
            VERIFY_NEAR(writeMeshOverModel(*plan, *model, path, task), 2000, 1e-9);
            Mesh beads;
            for (const Body& body : importModel(path, task).bodies)
                beads.append(body.mesh);
            // To a millimetre of the print.
            VERIFY_AT_MOST(distance(boundsOf(beads).min, design.min), 0.0005);
            VERIFY_AT_MOST(distance(boundsOf(beads).max, design.max), 0.0005);
            VERIFY_NEAR(volumeOf(beads) / (0.25 * 0.09 * 0.15), 1, 0.06);
        }
        const QString other = scratchPath("beads.dwg");
        VERIFY_CONTAINS(inputErrorOf([&] { writeMeshOverModel(*plan, *model, other, task); }),
                        ".obj or .stl");
        QVERIFY(!QFileInfo::exists(other));
    }

    void exportReportsProgressAndCancelsWithoutATrace()
    {
        const auto plan = conePlan();
        const ExportRequest request{scratchPath("out"),
                                    {Output::Program, Output::Csv, Output::Html, Output::Mesh}};
        std::vector<double> shares;
        Task task([&](const QString&, double done) {
            shares.push_back(done);
            if (done > 0.6)
                task.cancel();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, exportPlan(*plan, request, task));
        QVERIFY(shares.size() > 5 && std::ranges::is_sorted(shares));
        QVERIFY(QDir(request.folder).isEmpty(QDir::Files | QDir::Hidden));
    }
};

CORBEL_TEST(ReportTest)
#include "ReportTest.moc"
