#include "core/foundation/geometry/CentreLines.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/foundation/geometry/Crossings.h"
#include "core/foundation/geometry/LineIndex.h"
#include "core/foundation/geometry/Shapes.h"
#include "core/path/slicing/Contours.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

#include <random>

namespace corbel::test {
namespace {

Polygon box(Vec2 min, Vec2 max)
{
    return {min, {max.x, min.y}, max, {min.x, max.y}};
}

Polygon hole(Polygon polygon)
{
    std::ranges::reverse(polygon);
    return polygon;
}

Polygon circle(double radius, int corners = 200)
{
    Polygon polygon(corners);
    for (int i = 0; i < corners; ++i)
        polygon[i] = directionOf(360.0 * i / corners) * radius;
    return polygon;
}

constexpr CentreLines::Rules rules{14, 5, 7.5};

} // namespace

class GeometryTest : public QObject {
    Q_OBJECT

private slots:
    void simplifyingKeepsCornersAndTheTolerance()
    {
        QCOMPARE(
            simplified({{5, 0}, {10, 0}, {10, 10}, {4, 10}, {0, 10}, {0, 0}}, 0.01, true).size(),
            4U);
        const Polygon coarse = simplified(circle(100, 2000), 0.1, true);
        QVERIFY(coarse.size() < 150);
        for (const Vec2 point : circle(100, 2000))
            VERIFY_AT_MOST(distance(point, nearestPoint(coarse, point)), 0.1);
    }

    void aCrossingIsFoundAtAnyCorner()
    {
        const Region ring{circle(100, 500), hole(circle(99, 300))};
        QVERIFY(!crossesItself(ring));
        for (std::size_t i = 0; i < ring[1].size(); ++i) {
            Region dented = ring;
            dented[1][i] = dented[1][i] * 1.02;
            QVERIFY(crossesItself(dented));
            Polygon looped = ring[1];
            std::swap(looped[i], looped[(i + 1) % looped.size()]);
            QVERIFY(crossesItself({looped}));
        }
    }

    void theIndexAgreesWithLookingAtEverySegment()
    {
        std::mt19937 random(3);
        std::uniform_real_distribution<double> within(-500, 500);
        Polygon tangle(40);
        for (Vec2& point : tangle)
            point = {within(random), within(random)};
        const LineIndex index(Region{tangle});
        for (int i = 0; i < 2000; ++i) {
            const Vec2 point{1.2 * within(random), 1.2 * within(random)};
            QCOMPARE(index.winding(point), windingOf(tangle, point));
            const double way = distance(point, nearestPoint(tangle, point));
            QCOMPARE(index.nearest(point, 30).has_value(), way < 30);
            VERIFY_NEAR(index.nearest(point, way + 1)->distance, way, 1e-9);
            VERIFY_NEAR(index.cast(point, normalized(nearestPoint(tangle, point) - point), way + 1)
                            .value_or(LineIndex::Hit{{}, 0, way})
                            .distance,
                        way, 1e-6);
        }
    }

    void overlapsAreUnitedAndHolesFindTheirIsland()
    {
        const auto cross = islandsOf({box({0, 40}, {100, 60}), box({40, 0}, {60, 100})});
        QCOMPARE(cross.size(), 1U);
        VERIFY_NEAR(areaOf(cross.front()), 3600, 1e-6);
        VERIFY_NEAR(areaOf(islandsOf({box({0, 0}, {9, 9}), box({3, 3}, {6, 6})}).at(0)), 81, 1e-6);

        const auto nested = islandsOf({hole(box({4, 4}, {5, 5})), box({0, 0}, {9, 9}),
                                       hole(box({1, 1}, {8, 8})), box({3, 3}, {6, 6})});
        QCOMPARE(nested.size(), 2U);
        VERIFY_NEAR(areaOf(nested[0]), 9 - 1, 1e-9);
        VERIFY_NEAR(areaOf(nested[1]), 81 - 49, 1e-9);
    }

    void insetsHaveTheirClosedForms()
    {
        VERIFY_NEAR(areaOf(inset({box({0, 0}, {100, 60})}, 10)), 80 * 40, 1e-6);
        VERIFY_NEAR(areaOf(inset({box({0, 0}, {100, 60})}, -10)), 120 * 80, 1e-6);
        QVERIFY(inset({box({0, 0}, {100, 60})}, 31).empty());
        QVERIFY(inset({box({0, 0}, {60, 60})}, 40).empty());
        QVERIFY(inset({circle(30)}, 40).empty());
        // The two faces of a thin ring would pass through each other without ever crossing.
        QVERIFY(inset({circle(100), hole(circle(80))}, 15).empty());

        // A chamfer vanishes, and a neck parts.
        const Region chamfered{{{0, 0}, {100, 0}, {100, 97}, {97, 100}, {0, 100}}};
        VERIFY_NEAR(areaOf(plainInset(chamfered, 20).value()), 3600, 1e-6);
        const Region bell =
            islandsOf({box({0, 0}, {50, 50}), box({0, 20}, {150, 30}), box({100, 0}, {150, 50})})
                .at(0);
        QVERIFY(!plainInset(bell, 10));
        QCOMPARE(inset(bell, 10).size(), 2U);
        VERIFY_NEAR(areaOf(inset(bell, 10)), 1800, 1e-6);
    }

    void aCentreLineRunsDownTheMiddle()
    {
        const auto bar = centreLinesOf({box({0, 0}, {500, 40})}, {}, rules).lines;
        QCOMPARE(bar.size(), 1U);
        VERIFY_NEAR(bar[0].length, 485, 0.01);
        const auto ring = centreLinesOf({circle(220), hole(circle(180))}, {}, rules).lines;
        QVERIFY(ring.size() == 1 && ring[0].closed);
        for (const AxisPoint& point : ring[0].points) {
            VERIFY_NEAR(length(point.at), 200, 0.05);
            VERIFY_NEAR(point.radius, 20, 0.05);
        }
    }

    void atAForkTheStraightPairRunsThrough()
    {
        auto lines =
            centreLinesOf(islandsOf({box({0, 0}, {500, 40}), box({230, 0}, {270, 200})}).at(0), {},
                          rules)
                .lines;
        QCOMPARE(lines.size(), 2U);
        std::ranges::sort(lines, {}, &CentreLine::length);
        VERIFY_NEAR(lines[0].length, 160 - 7.5, 11);
        VERIFY_NEAR(lines[1].length, 485, 2);
    }

    void thinAndCoveredPartsGetNoLine()
    {
        const CentreLines thin = centreLinesOf({box({0, 0}, {500, 20})}, {}, rules);
        QVERIFY(thin.lines.empty());
        VERIFY_NEAR(thin.thinLength, 480, 0.01);
        const auto half =
            centreLinesOf({box({0, 0}, {500, 40})}, {box({250, -1}, {501, 41})}, rules).lines;
        VERIFY_NEAR(half.at(0).length, 242.5, 2.5);
    }

    void aHoleInASolidIsClosedAndACrackInASurfaceJoined()
    {
        Mesh leaky = prism(circle(100), {0, 0, 30});
        leaky.triangles.erase(leaky.triangles.begin() + 150);
        leaky.triangles.erase(leaky.triangles.begin());
        const Region outlines = cutSolids(HeightIndex(leaky, 15), 10);
        QCOMPARE(outlines.size(), 1U);
        VERIFY_NEAR(areaOf(outlines), 100 * 100 * 100 * std::sin(radians(1.8)), 1e-6);

        // Two sheets that face opposite ways and share no vertex.
        Mesh sheets;
        for (const double end : {-200, 300}) {
            sheets.append(loft(
                [&](double round, double up) {
                    return Vec3{end * round, 0, 30 * up};
                },
                3, 1, Closure::Sheet));
        }
        const std::vector<Trace> traces = cutSurfaces(HeightIndex(sheets, 15), 10);
        QVERIFY(traces.size() == 1 && !traces[0].closed);
        VERIFY_NEAR(lengthOf(traces[0].points, false), 500, 1e-6);
    }

    void theHeightIndexMissesNoTriangle()
    {
        std::mt19937 random(4);
        std::uniform_real_distribution<double> unit(0, 1);
        Mesh mesh;
        for (std::uint32_t i = 0; i < 3000; i += 3) {
            const double low = 1000 * unit(random);
            const double high = low + std::pow(1000, unit(random)) - 0.9;
            mesh.vertices.insert(mesh.vertices.end(), {{0, 0, low}, {1, 0, high}, {0, 1, low}});
            mesh.triangles.push_back({i, i + 1, i + 2});
        }
        const HeightIndex index(mesh, 15);
        for (double z = -20; z < 2100; z += 7.3) {
            const auto expected = std::ranges::count_if(mesh.triangles, [&](const Triangle& t) {
                return mesh.vertices[t[0]].z <= z + 15 && mesh.vertices[t[1]].z >= z;
            });
            QCOMPARE(std::ssize(index.between(z, z + 15)), expected);
        }
    }
};

CORBEL_TEST(GeometryTest)

} // namespace corbel::test

#include "GeometryTest.moc"
