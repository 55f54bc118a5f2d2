#pragma once

#include "core/model/import/Transform.h"

#include <QStringList>

#include <array>
#include <optional>

namespace corbel {

class Table;

/// As the maker's controller counts them, degrees.
using Joints = std::array<double, 6>;

/// A robot with six turning axes. Lengths are mm, and frames count from its base.
struct Arm {
    enum class Kind {
        OrthoParallel, ///< With a spherical wrist (Brandstötter, Angerer and Hofbaur, 2014).
        Universal,     ///< With axes 2, 3 and 4 parallel, as Universal Robots build them.
    };

    /// The same flange can be reached in up to eight ways. These bits tell them apart.
    enum Configuration { OtherShoulder = 1, OtherElbow = 2, OtherWrist = 4, Configurations = 8 };

    QString title;
    Kind kind = Kind::OrthoParallel;
    double a1 = 0, a2 = 0, b = 0, c1 = 0, c2 = 0, c3 = 0, c4 = 0; ///< Of an ortho-parallel one.
    Joints dhA{}, dhD{}; ///< Of the other kind, by Denavit and Hartenberg.
    Joints offsets{};    ///< The formulas' angle is sign * joint - offset.
    Joints signs{};
    Joints min{}, max{};
    Joints speed{}; ///< Degrees a second.
    Joints home{};  ///< A pose with the flange pointing down.

    Transform flangeAt(const Joints& joints) const;

    /// The corners of its links, from the base to the flange.
    std::array<Vec3, 7> skeletonAt(const Joints& joints) const;

    /// Each from -180 to 180, whatever its limits. Nothing if it does not reach that way.
    std::optional<Joints> jointsFor(const Transform& flange, int configuration) const;

    int configurationOf(const Joints& joints) const;

    /// How far it is from a pose in which some joint would have to turn infinitely fast, degrees:
    /// by the wrist, by the elbow, and by the shoulder.
    std::array<double, 3> fromSingularities(const Joints& joints) const;

    /// From the shoulder to the wrist, stretched out.
    double span() const;
};

/// Those that ship with Corbel.
QStringList armNames();

/// One of those, or the first row of a table with the same columns. Throws InputError.
Arm loadArm(const QString& nameOrPath);

/// The same from any row of such a table.
Arm armFrom(const Table& table, std::size_t row);

} // namespace corbel
