#pragma once

#include "core/foundation/geometry/Shapes.h"
#include "core/model/import/Model.h"
#include "core/plan/planner/Plan.h"

#include <QStringList>

namespace corbel::test {

/// The defaults, changed by each entry: a printer's name, or KEY=VALUE.
Settings settingsOf(const QStringList& changes);

/// A model from a mesh in mm with Z up, mended and split into bodies as a file would be.
Model modelOf(const QString& name, Mesh mesh);

/// Of a mesh in mm.
std::shared_ptr<const Plan> planOf(const Mesh& mesh, const QStringList& changes = {},
                                   unsigned threads = 0);

std::shared_ptr<const Plan> planOfFile(const QString& path, const QStringList& changes = {});

enum class Closure {
    Solid, ///< Closed round and capped at both ends.
    Tube,  ///< Closed round.
    Sheet, ///< Open all round.
};

using corbel::loft;
Mesh loft(const ShapeFunction& shape, int columns, int rows, Closure closure);

/// Round the Z axis. `radius` takes the angle in degrees and the height.
Mesh revolved(const std::function<double(double angle, double z)>& radius, double height,
              int columns, int rows, Closure closure = Closure::Solid);

/// `lean` is in degrees, and above zero for an overhang.
Mesh cone(double radius, double lean, double height, Closure closure = Closure::Solid);

/// A closed wall round the Z axis. `face` gives a point of its outer face (side 1) or its inner
/// (side -1), from the shares of the way round and up.
Mesh closedWall(const std::function<Vec3(double round, double up, int side)>& face, int columns,
                int rows);

/// A wall 250 mm thick round 10 x 8 m, in waves that wander as they rise, of 4 x columns x rows
/// triangles.
Mesh wavyHouse(int columns, int rows, double height = 3000);

/// Round columns 150 mm thick and 300 mm apart, in a square. `lean` is as a cone's.
Mesh colonnade(int count, double height, double lean = 0);

/// In one mesh, as bodies of their own.
Mesh together(const std::vector<Mesh>& bodies);

/// For each layer, how long the job waits before it, s.
std::vector<double> waitsOf(const Job& job);

/// Nothing if the plan has no such warning.
std::optional<Warning> warningOf(const Plan& plan, const QString& code);

} // namespace corbel::test
