#include "core/foundation/base/Task.h"
#include "core/output/preview/Clip.h"
#include "core/output/preview/Colours.h"
#include "core/output/preview/LayerMarks.h"
#include "core/output/preview/LayerRuns.h"
#include "core/output/preview/Pick.h"
#include "core/output/preview/Sweep.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"
#include "tests/support/Walls.h"

#include <random>
#include <set>

using namespace corbel;
using std::numbers::pi;

namespace {

constexpr double radius = 300;
constexpr double height = 240;

std::shared_ptr<const Plan> planCylinder(int walls, const QString& infill)
{
    return test::planOf(test::cone(radius, 0, height),
                        {QString("slicing.walls=%1").arg(walls), "slicing.infill=" + infill});
}

BeadMesh sweep(const Plan& plan, const SweepOptions& options)
{
    Task task;
    return sweepBeads(plan, options, task);
}

/// How far along a ray the first face that looks at its origin lies (Moeller and Trumbore).
double firstHit(const Mesh& mesh, Vec3 origin, Vec3 direction)
{
    double nearest = infinity;
    for (const auto& [a, b, c] : mesh.triangles) {
        const Vec3 ab = mesh.vertices[b] - mesh.vertices[a];
        const Vec3 ac = mesh.vertices[c] - mesh.vertices[a];
        const Vec3 p = cross(direction, ac);
        const double facing = dot(ab, p);
        const Vec3 from = origin - mesh.vertices[a];
        const Vec3 q = cross(from, ab);
        const double u = dot(from, p);
        const double v = dot(direction, q);
        if (facing > 1e-9 && u >= 0 && v >= 0 && u + v <= facing && dot(ac, q) > 0)
            nearest = std::min(nearest, dot(ac, q) / facing);
    }
    return nearest;
}

/// Of the triangles in the plane that face outward, less those that face in.
double areaIn(const ClipPlane& plane, const Mesh& mesh)
{
    double twice = 0;
    for (const auto& [a, b, c] : mesh.triangles) {
        const Vec3 corner = mesh.vertices[a];
        const Vec3 normal = cross(mesh.vertices[b] - corner, mesh.vertices[c] - corner);
        if (std::abs(plane.beyond(corner)) < 1)
            twice += dot(normal.xy(), plane.outward);
    }
    return twice / 2;
}

} // namespace

class PreviewTest : public QObject {
    Q_OBJECT

    std::shared_ptr<const Plan> m_tube;
    std::shared_ptr<const Plan> m_solid;
    std::shared_ptr<const Plan> m_doorway;

private slots:
    void initTestCase()
    {
        m_tube = planCylinder(1, "none");
        m_solid = planCylinder(2, "solid");
        m_doorway = test::planOf(test::doorway(),
                                 {"site-gantry", "slicing.walls=1", "slicing.infill=zigzag"});
    }

    void closedTubesHoldTheVolumeOfARing()
    {
        const double width = outletArea * m_tube->settings.process.flowRatio / nominalHeight;
        const double ring = 2 * pi * (radius - width / 2) * width * height;
        for (const Outlet outlet : {Outlet::Shaped, Outlet::Fixed}) {
            const Mesh mesh = meshOf(sweep(*m_tube, {.outlet = outlet, .skipHidden = false}));
            VERIFY_NEAR(volumeOf(mesh) / ring, 1, 0.02);
        }
    }

    void aClippingPlaneLaysBareTheSolidAndNotItsCavity()
    {
        Mesh block = cuboid({0, 0, 0}, {400, 300, 200});
        Mesh cavity = cuboid({100, 100, 50}, {300, 200, 150});
        for (Triangle& triangle : cavity.triangles)
            std::swap(triangle[0], triangle[1]);
        block.append(cavity);
        const auto area = [&](ClipPlane plane) { return areaIn(plane, cutFacesOf(block, plane)); };
        VERIFY_NEAR(area({{0, -1}, -150}), 400 * 200 - 200 * 100, 1);
        VERIFY_NEAR(area({{1, 0}, 50}), 300 * 200, 1);
        VERIFY_NEAR(area({{1, 0}, 0}), 300 * 200, 1);
        QCOMPARE(area({{1, 0}, 400}), 0.0);
    }

    void aClippingPlaneCutsBeadsAcrossAndAlong()
    {
        const double width = outletArea * m_tube->settings.process.flowRatio / nominalHeight;
        const auto halfChord = [](double r, double off) {
            return std::sqrt(std::max(r * r - off * off, 0.0));
        };
        Task task;
        for (const double off : {0.0, 170.0, radius - width / 2}) {
            const Vec2 outward = directionOf(200);
            const ClipPlane plane{outward, dot(m_tube->part->bounds.centre().xy(), outward) + off};
            const BeadMesh faces = cutFacesOf(*m_tube, Outlet::Shaped, plane, task);
            const double ring = 2 * (halfChord(radius, off) - halfChord(radius - width, off));
            VERIFY_NEAR(areaIn(plane, meshOf(faces)) / (ring * height), 1, 0.03);
            QVERIFY(std::ranges::is_sorted(faces.points));
        }

        // The beads that no side shows are there too.
        const ClipPlane middle{{1, 0}, m_solid->part->bounds.centre().x + 40};
        const Mesh faces = meshOf(cutFacesOf(*m_solid, Outlet::Shaped, middle, task));
        VERIFY_NEAR(areaIn(middle, faces) / (2 * halfChord(radius, 40) * height), 1, 0.06);
    }

    void theShapedSideStandsOnTheDesignAndTheFixedOneDoesNot()
    {
        const Vec3 axis = atHeight(m_tube->part->bounds.centre().xy(), 0);
        const auto relief = [&](Outlet outlet) {
            const Mesh mesh = meshOf(sweep(*m_tube, {.outlet = outlet}));
            double most = 0;
            for (int z = 61; z < 90; ++z) {
                const Vec3 out = atHeight(directionOf(131), 0);
                const double hit = firstHit(mesh, axis + out * 1000 + Vec3{0, 0, z + 0.3}, -out);
                most = std::max(most, std::abs(1000 - hit - radius));
            }
            return most;
        };
        VERIFY_AT_MOST(relief(Outlet::Shaped), 0.6);
        VERIFY_NEAR(relief(Outlet::Fixed), 1.3, 0.5); // The slump's top is 1.4 mm short.
    }

    void normalsFaceTheWayTheTrianglesDo()
    {
        const BeadMesh beads = sweep(*m_tube, {.skipHidden = false});
        const Mesh mesh = meshOf(beads);
        double against = 0;
        double all = 0;
        for (const auto& [a, b, c] : mesh.triangles) {
            const Vec3 face =
                cross(mesh.vertices[b] - mesh.vertices[a], mesh.vertices[c] - mesh.vertices[a]);
            const auto [x, y, z] = beads.normals[a];
            VERIFY_NEAR(length(Vec3{x, y, z}), 1, 1e-5);
            all += length(face);
            against += dot(face, {x, y, z}) < 0 ? length(face) : 0;
        }
        VERIFY_AT_MOST(against / all, 0.005); // A bead folds over inside a tight bend.
    }

    void aRangeOfLayersIsARangeOfTriangles()
    {
        const BeadMesh beads = sweep(*m_solid, {});
        const std::size_t cut = beads.trianglesBefore(m_solid->toolpath->layers[4].first);
        for (std::size_t i = 0; i < beads.triangles.size(); ++i) {
            for (const std::uint32_t vertex : beads.triangles[i]) {
                const float z = beads.positions[vertex][2];
                QVERIFY(i < cut ? z < 60.01 : z > 59.99);
            }
        }
        QVERIFY(cut > 0);
        QCOMPARE(beads.trianglesBefore(0), 0U);
        QCOMPARE(beads.trianglesBefore(m_solid->points().size()), beads.triangles.size());
    }

    void leavingHiddenBeadsOutChangesNothingThatIsSeen()
    {
        for (const auto& plan : {m_solid, planCylinder(3, "none")}) {
            const Mesh all = meshOf(sweep(*plan, {.skipHidden = false}));
            const Mesh skin = meshOf(sweep(*plan, {}));
            QVERIFY(skin.triangles.size() < all.triangles.size());
            std::mt19937 random(1);
            std::uniform_real_distribution<double> share(-1, 1);
            int differing = 0;
            for (int i = 0; i < 200; ++i) {
                const Vec3 direction =
                    normalized(Vec3{share(random), share(random), share(random)});
                const Vec3 aim =
                    plan->part->bounds.centre() +
                    Vec3{200 * share(random), 200 * share(random), 100 * share(random)};
                const Vec3 origin = aim - direction * 2000;
                differing += std::abs(firstHit(all, origin, direction) -
                                      firstHit(skin, origin, direction)) > 1;
            }
            VERIFY_AT_MOST(differing, 4); // Some rays run down a chink between beads.
        }
    }

    void aBudgetCostsDetailButNotSize()
    {
        const std::size_t fine = sweep(*m_tube, {}).triangles.size();
        for (const std::size_t budget : {fine / 3, fine / 20}) {
            const Mesh mesh = meshOf(sweep(*m_tube, {.mostTriangles = budget}));
            VERIFY_AT_MOST(double(mesh.triangles.size()), 1.25 * double(budget));
            VERIFY_NEAR(boundsOf(mesh).min.z, 0, 1e-3);
            VERIFY_NEAR(boundsOf(mesh).max.z, height, 1e-3);
            VERIFY_NEAR(boundsOf(mesh).size().x, 2 * radius, 25);
        }
    }

    void layersRunAlikeUpToTheLintelAndAgainAboveIt()
    {
        const std::vector<LayerRun> runs = layerRunsOf(*m_doorway);
        QCOMPARE(runs.size(), 2U);
        QCOMPARE(runs[0].count, 600U / 15);
        QCOMPARE(runs[1].first, 600U / 15);
        QCOMPARE(runs[1].count, 300U / 15);
        // One path is laid to and fro, so that the pump never stops.
        QCOMPARE(runs[0].period, 1U);
        QCOMPARE(runs[1].period, 2U);

        const Toolpath& toolpath = *m_doorway->toolpath;
        const std::size_t point = toolpath.layers[2].first + 20;
        const Vec3 above = toolpath.points[pointAbove(toolpath, point, 450)].position;
        VERIFY_AT_MOST(distance(above, atHeight(toolpath.points[point].position.xy(), 450)), 1e-6);
        QCOMPARE(pointAbove(toolpath, point, 30), point);
        const std::size_t onLintel = toolpath.layers[41].first + 20;
        for (const double z : {690, 705}) {
            const Vec3 over = toolpath.points[pointAbove(toolpath, onLintel, z)].position;
            VERIFY_AT_MOST(distance(over, toolpath.points[onLintel].position + Vec3{0, 0, 60}),
                           1e-6);
        }

        QCOMPARE(layerRunsOf(*test::planOf(test::cone(radius, 10, 60))).size(), 4U);
    }

    void layersThatAreAlikeAreSweptAsOneAndKeepTheirShape()
    {
        const BeadMesh beads = sweep(*m_doorway, {.flatSides = true});
        QVERIFY(beads.stacked);
        // Of the 60 layers, each run's lowest, its highest, and one for those between.
        std::set<int> layers;
        for (const std::uint32_t point : beads.points)
            layers.insert(m_doorway->points()[point].layer);
        QCOMPARE(layers, (std::set{0, 1, 39, 40, 41, 59}));

        const Mesh mesh = meshOf(beads);
        const Vec3 corner = m_doorway->part->bounds.min;
        for (int z = 4; z < 900; z += 15) {
            const auto depthAt = [&](double x) {
                return firstHit(mesh, corner + Vec3{x, -100, 1.0 * z}, {0, 1, 0}) - 100;
            };
            VERIFY_NEAR(depthAt(500), 0, 1);
            if (z < 600)
                QCOMPARE(depthAt(1500), infinity);
            else
                VERIFY_NEAR(depthAt(1500), 0, 1);
        }
    }

    void jointsLieAtEveryLayerWhateverTheDetail()
    {
        for (const std::size_t budget : {10'000'000U, 30'000U, 1U}) {
            for (const auto& plan : {m_doorway, test::planOf(test::cone(radius, 10, height))}) {
                const BeadMesh beads = sweep(*plan, {.mostTriangles = budget});
                int upright = 0;
                for (const auto& [a, b, c] : beads.triangles) {
                    const double rise = beads.positions[b][2] - beads.positions[a][2];
                    if (std::abs(rise) < 1)
                        continue;
                    ++upright;
                    VERIFY_NEAR(beads.phases[b] - beads.phases[a], rise / 15, 1e-3);
                    VERIFY_NEAR(std::remainder(beads.phases[a] - beads.positions[a][2] / 15, 1), 0,
                                1e-3);
                }
                QVERIFY(upright > 0);
            }
        }
    }

    void theMapShowsNoMoreThanTheTotalsAndCornersApart()
    {
        // A corner that is rounded to the radius r stands off by r (sqrt 2 - 1), far over the
        // tolerance.
        QVERIFY(m_doorway->totals.cornerGap > 4 * m_doorway->settings.process.tolerance);
        const Box& bounds = m_doorway->part->bounds;
        for (const std::size_t budget : {10'000'000U, 30'000U, 1U}) {
            const BeadMesh beads = sweep(*m_doorway, {.mostTriangles = budget});
            VERIFY_AT_MOST(std::ranges::max(beads.deviations), m_doorway->totals.shaped.max);
            int corners = 0;
            for (const Triangle& triangle : beads.triangles) {
                const auto marked = std::ranges::count_if(triangle, [&](std::uint32_t i) {
                    return beads.deviations[i] == BeadMesh::corner;
                });
                QVERIFY(marked == 0 || marked == 3);
                if (marked == 0)
                    continue;
                ++corners;
                // The wall's ends and the jambs are a whole number of metres from its left end.
                const double x = beads.positions[triangle[0]][0] - bounds.min.x;
                VERIFY_AT_MOST(std::abs(std::remainder(x, 1000)), 60);
            }
            QVERIFY(corners > 0);
        }
    }

    void aLayerIsMarkedWithItsStartsTravelsAndBeadsOnAir()
    {
        const auto marksIn = [&](int layer) {
            return marksOf(*m_doorway, m_doorway->toolpath->layers[layer]);
        };
        const double left = m_doorway->part->bounds.min.x;
        const LayerMarks piers = marksIn(10);
        QCOMPARE(piers.starts.size(), 2U);
        QVERIFY((piers.starts[0].x < left + 1000) != (piers.starts[1].x < left + 1000));
        QCOMPARE(piers.travels.size(), 2U);
        for (const std::size_t i : {0U, 1U})
            VERIFY_AT_MOST(distance(piers.travels[i].back(), piers.starts[i]), 1e-6);
        QVERIFY(piers.onAir.empty() && marksIn(41).onAir.empty());

        // Both faces and the truss cross the door, and the strips are as wide as the bead.
        const LayerMarks lintel = marksIn(40);
        QVERIFY(lengthOf(lintel.onAir) > 3 * 950);
        const Mesh strips = stripsOver(*m_doorway, lintel.onAir);
        VERIFY_NEAR(boundsOf(strips).min.x - left, 1000, 40);
        VERIFY_NEAR(boundsOf(strips).max.x - left, 2000, 40);
        VERIFY_NEAR(boundsOf(strips).size().y, 250, 2);
    }

    void partOfABeadHoldsItsShare()
    {
        const PointRange layer = m_tube->toolpath->layers[3];
        const std::size_t i = (layer.first + layer.last) / 2;
        const PathPoint& to = m_tube->points()[i];
        const double whole =
            to.width * to.height * distance(m_tube->points()[i - 1].position, to.position);
        VERIFY_NEAR(volumeOf(meshOf(sweepPartOfBead(*m_tube, i, 0.25))) / whole, 0.25, 0.01);
    }

    void aPlaceOnTheFacePicksItsBead()
    {
        const Toolpath& toolpath = *m_solid->toolpath;
        const PointRange all{0, toolpath.points.size()};
        const Vec2 axis = m_solid->part->bounds.centre().xy();
        const Vec3 place = atHeight(axis + directionOf(200) * radius, 76);
        const std::optional<std::size_t> point = nearestPathPoint(toolpath, all, place);
        QVERIFY(point);
        QCOMPARE(toolpath.points[*point].layer, 5);
        QCOMPARE(toolpath.points[*point].role, Role::Outer);
        VERIFY_AT_MOST(distance(toolpath.points[*point].position, place), 35);
        QVERIFY(!nearestPathPoint(toolpath, all, place + Vec3{-200, 0, 0}, 50));
    }

    void theDeviationScaleFollowsTheTolerance()
    {
        QCOMPARE(deviationColour(1, 0.5), deviationColour(4, 2));
        QCOMPARE(deviationColour(1e9, 0.5), deviationColour(0.5 * deviationScaleSpan, 0.5));
        QCOMPARE(deviationColour(BeadMesh::unseen, 0.5), concreteColour);
        QVERIFY(deviationColour(0, 0.5)[2] > deviationColour(0, 0.5)[0]);
        QVERIFY(deviationColour(2, 0.5)[0] > deviationColour(2, 0.5)[2]);
    }
};

CORBEL_TEST(PreviewTest)
#include "PreviewTest.moc"
