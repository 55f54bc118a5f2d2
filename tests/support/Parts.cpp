#include "tests/support/Parts.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/settings/Profile.h"
#include "core/foundation/settings/Setting.h"
#include "core/model/import/Import.h"
#include "core/model/import/repair/Repair.h"
#include "core/plan/planner/Planner.h"

namespace corbel::test {

Settings settingsOf(const QStringList& changes)
{
    Settings settings = defaultSettings();
    for (const QString& change : changes) {
        if (change.contains(u'='))
            assignSetting(settings, change);
        else
            loadProfile(Profile::Kind::Printer, change).applyTo(settings);
    }
    return settings;
}

Model modelOf(const QString& name, Mesh mesh)
{
    Model model;
    model.name = name;
    model.unit = 1;
    model.up = UpAxis::Z;
    model.bodies.push_back({name, {}, std::move(mesh)});
    Task task({}, 1);
    repair(model, task);
    return model;
}

std::shared_ptr<const Plan> planOf(const Mesh& mesh, const QStringList& changes, unsigned threads)
{
    Task task({}, threads);
    return Planner().plan(std::make_shared<Model>(modelOf("part", mesh)), settingsOf(changes),
                          task);
}

std::shared_ptr<const Plan> planOfFile(const QString& path, const QStringList& changes)
{
    Task task;
    return Planner().plan(std::make_shared<Model>(importModel(path, task)), settingsOf(changes),
                          task);
}

Mesh loft(const ShapeFunction& shape, int columns, int rows, Closure closure)
{
    if (closure == Closure::Solid)
        return loft(shape, columns, rows);

    // A sheet is a tube with one more column, less the cells that close it.
    const int all = columns + (closure == Closure::Sheet ? 1 : 0);
    const auto spread = [&](double round, double up) {
        return shape(std::round(round * all) / columns, up);
    };
    const Mesh solid = loft(spread, all, rows);
    Mesh mesh{solid.vertices, {}};
    for (int i = 0; i < 2 * all * rows; ++i) {
        if (i / 2 % all < columns)
            mesh.triangles.push_back(solid.triangles[i]);
    }
    return mesh;
}

Mesh revolved(const std::function<double(double angle, double z)>& radius, double height,
              int columns, int rows, Closure closure)
{
    return loft(
        [&](double round, double up) {
            return atHeight(directionOf(360 * round) * radius(360 * round, height * up),
                            height * up);
        },
        columns, rows, closure);
}

Mesh cone(double radius, double lean, double height, Closure closure)
{
    return revolved([=](double, double z) { return radius + z * std::tan(radians(lean)); }, height,
                    360, 1, closure);
}

Mesh closedWall(const std::function<Vec3(double round, double up, int side)>& face, int columns,
                int rows)
{
    // Up the outer face, down the inner, and back to the start.
    const int all = 2 * rows + 2;
    return loft(
        [&](double round, double up) {
            const auto row = static_cast<int>(std::lround(up * all)) % all;
            return row <= rows ? face(round, 1.0 * row / rows, 1)
                               : face(round, (all - 1.0 - row) / rows, -1);
        },
        columns, all, Closure::Tube);
}

Mesh wavyHouse(int columns, int rows, double height)
{
    return closedWall(
        [=](double round, double up, int side) {
            const Vec2 out = directionOf(360 * round);
            const double plan =
                std::pow(std::pow(out.x / 4800, 4) + std::pow(out.y / 3800, 4), -0.25);
            const double wave =
                75 * std::sin(radians(24 * 360 * round) + 1.5 * std::sin(up * height / 500));
            return atHeight(out * (plan + wave + 125 * side), up * height);
        },
        columns, rows);
}

Mesh together(const std::vector<Mesh>& bodies)
{
    Mesh all;
    for (const Mesh& body : bodies)
        all.append(body);
    return all;
}

Mesh colonnade(int count, double height, double lean)
{
    const int row = static_cast<int>(std::ceil(std::sqrt(count)));
    const Mesh column =
        revolved([=](double, double z) { return 75 + z * std::tan(radians(lean)); }, height, 32, 1);
    Mesh all;
    for (int i = 0; i < count; ++i) {
        const auto [y, x] = std::div(i, row);
        Mesh moved = column;
        for (Vec3& vertex : moved.vertices)
            vertex = vertex + Vec3{300.0 * x, 300.0 * y, 0};
        all.append(moved);
    }
    return all;
}

std::vector<double> waitsOf(const Job& job)
{
    std::vector<double> waits(job.toolpath->layers.size());
    for (const Operation& operation : job.operations)
        waits[operation.layer] +=
            operation.kind == Operation::Kind::Wait ? operation.duration() : 0;
    return waits;
}

std::optional<Warning> warningOf(const Plan& plan, const QString& code)
{
    const auto found = std::ranges::find(plan.warnings, code, &Warning::code);
    return found == plan.warnings.end() ? std::nullopt : std::optional(*found);
}

} // namespace corbel::test
