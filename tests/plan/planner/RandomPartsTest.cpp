#include "core/foundation/geometry/Clipping.h"
#include "tests/plan/planner/Soundness.h"
#include "tests/support/Parts.h"
#include "tests/support/Testing.h"

namespace corbel::test {
namespace {

constexpr double height = 60;

/// Lobed, twisted and leaning.
Mesh blob(Dice& dice)
{
    const double size = dice(100, 350);
    const std::array waves{dice(0, 0.25), dice(0, 0.15), dice(0, 0.08)};
    const double twist = dice(-0.2, 0.2);
    const double lean = dice(-0.5, 0.3);
    return revolved(
        [&](double angle, double z) {
            const double a = radians(angle + twist * z);
            return size * (1 + waves[0] * std::cos(2 * a) + waves[1] * std::sin(3 * a + 1) +
                           waves[2] * std::cos(7 * a)) +
                   lean * z;
        },
        height, static_cast<int>(dice(24, 200)), 4);
}

/// With few, sharp corners.
Mesh star(Dice& dice)
{
    std::vector<double> radii(static_cast<std::size_t>(dice(4, 13)));
    for (double& radius : radii)
        radius = dice(150, 450);
    const auto corners = static_cast<double>(radii.size());
    return revolved([&](double angle, double) { return radii[std::lround(angle / 360 * corners)]; },
                    height, static_cast<int>(corners), 1);
}

/// A wavy wall from one to six beads thick.
Mesh wavyWall(Dice& dice)
{
    const double length = dice(600, 1500);
    const std::array ends{dice(32, 200), dice(32, 100)};
    const double wave = dice(0, 40);
    const double turn = dice(0, 360);
    std::vector<Vec2> outline;
    constexpr int stations = 40;
    for (int i = 0; i <= 2 * stations + 1; ++i) {
        const double share = (i <= stations ? i : 2 * stations + 1 - i) / double{stations};
        const double y = wave * std::sin(share * length / 130) +
                         mix(ends[0], ends[1], share) * (i <= stations ? -0.55 : 0.55);
        outline.push_back(directionOf(turn) * (share * length) + directionOf(turn + 90) * y);
    }
    return prism(outline, {dice(-10, 10), dice(-10, 10), height});
}

/// Overlapping bars, which form forks, crossings and holes.
Mesh bars(Dice& dice)
{
    Mesh mesh;
    for (int bar = static_cast<int>(dice(2, 7)); bar > 0; --bar) {
        const Vec2 middle{dice(-250, 250), dice(-250, 250)};
        const Vec2 direction = directionOf(dice(0, 1) < 0.5 ? dice(0, 180) : 90 * (bar % 2));
        const Vec2 along = direction * dice(200, 450);
        const Vec2 across = leftOf(direction) * dice(16, 70);
        mesh.append(prism({middle - along - across, middle + along - across,
                           middle + along + across, middle - along + across},
                          {0, 0, height}));
    }
    return mesh;
}

/// Litres.
double linkVolume(const Plan& plan)
{
    double volume = 0;
    for (std::size_t i = 1; i < plan.points().size(); ++i) {
        const PathPoint& from = plan.points()[i - 1];
        const PathPoint& to = plan.points()[i];
        if (from.path == to.path && (from.role == Role::Link || to.role == Role::Link))
            volume += distance(from.position, to.position) * to.width * to.height / 1e6;
    }
    return volume;
}

/// The litres that the thin walls take more if all are laid as two of the narrowest beads.
double mostWidening(const Plan& plan)
{
    constexpr double pair = 2 * 28;
    double volume = 0;
    for (const Layer& layer : warningOf(plan, "wall_widened") ? *plan.layers : Layers()) {
        for (const Region& island : layer.islands)
            volume +=
                (areaOf(island) - areaOf(thickPartsOf(island, pair))) * (layer.top - layer.bottom);
    }
    return volume / 1e6 * (pair / (pair - 2 * plan.settings.slicing.finAllowance) - 1);
}

} // namespace

class RandomPartsTest : public QObject {
    Q_OBJECT

private slots:
    void plansAreSound_data()
    {
        QTest::addColumn<int>("seed");
        bool given = false;
        const int wanted = qEnvironmentVariableIntValue("CORBEL_RANDOM_PARTS", &given);
        for (int seed = 0; seed < (given ? wanted : 200); ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void plansAreSound()
    {
        QFETCH(int, seed);
        Dice dice(seed);
        const Mesh mesh = std::array{blob, star, wavyWall, bars}[seed % 4](dice);
        const QStringList changes{
            dice.pick({"robot-cell", "site-gantry"}),
            "model.units=mm",
            "slicing.infill=" + dice.pick({"solid", "solid", "none", "zigzag"}),
            "slicing.walls=" + dice.pick({"1", "2", "3"}),
            "slicing.seam=" + dice.pick({"aligned", "aligned", "scattered", "placed"}),
            "slicing.corner_radius=" + dice.pick({"10", "10", "5", "25"}),
            "process.speed=" + dice.pick({"66.67", "200"}),
            "nozzle.plate_speed=" + dice.pick({"20", "2"})};
        const auto plan = planAndKeep(mesh, changes);
        VERIFY_SOUND(*plan);
        VERIFY_NEAR(laidVolume(*plan) / plan->totals.volume, 1, 1e-4);

        // Overlapping bars have no closed form; their layers are checked in GeometryTest.
        double solid = seed % 4 == 3 ? 0 : volumeOf(mesh) / 1e6;
        for (const Layer& layer : seed % 4 == 3 ? *plan->layers : Layers()) {
            for (const Region& island : layer.islands)
                solid += areaOf(island) * (layer.top - layer.bottom) / 1e6;
        }
        // Links cross beads, and so come on top, as do walls that are said to be widened.
        VERIFY_AT_MOST((plan->totals.volume - linkVolume(*plan) - mostWidening(*plan)) / solid,
                       1.05);
        // Wide rounding takes the points off a star.
        if (plan->settings.slicing.infill == Infill::Solid)
            VERIFY_AT_MOST(1 - plan->totals.volume / solid,
                           plan->settings.slicing.cornerRadius > 10 ? 0.12 : 0.07);
    }

    void beadsOfOtherSizesAreSound_data() { plansAreSound_data(); }

    void beadsOfOtherSizesAreSound()
    {
        QFETCH(int, seed);
        Dice dice(seed);
        const Mesh mesh = std::array{blob, star, wavyWall}[seed % 3](dice);
        const auto plan = planAndKeep(
            mesh, {"model.units=mm", "slicing.layer_height=" + dice.pick({"12", "20", "30"}),
                   "process.flow_ratio=" + dice.pick({"1", "1.2", "1.4"})});
        VERIFY_SOUND(*plan);
        const double solid = volumeOf(mesh) / 1e6;
        VERIFY_AT_MOST((plan->totals.volume - linkVolume(*plan)) / solid, 1.05);
        if (!warningOf(*plan, "too_small"))
            VERIFY_AT_MOST(1 - plan->totals.volume / solid, 0.1);
    }
};

CORBEL_TEST(RandomPartsTest)

} // namespace corbel::test

#include "RandomPartsTest.moc"
#include "tests/support/Dice.h"
