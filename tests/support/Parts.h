#pragma once

#include "core/geometry/Shapes.h"
#include "core/planning/Plan.h"

#include <QStringList>

namespace corbel::test {

/// The defaults, changed by each entry: a printer's name, or KEY=VALUE.
Settings settingsOf(const QStringList& changes);

/// Of a mesh in mm.
std::shared_ptr<const Plan> planOf(const Mesh& mesh, const QStringList& changes = {},
                                   unsigned threads = 0);

std::shared_ptr<const Plan> planOfFile(const QString& path, const QStringList& changes = {});

/// Round the Z axis. `radius` takes the angle in degrees and the height.
Mesh revolved(const std::function<double(double angle, double z)>& radius, double height,
              int columns, int rows, Closure closure = Closure::Solid);

/// `lean` is in degrees, and above zero for an overhang.
Mesh cone(double radius, double lean, double height, Closure closure = Closure::Solid);

/// Nothing if the plan has no such warning.
std::optional<Warning> warningOf(const Plan& plan, const QString& code);

} // namespace corbel::test
