#pragma once

#include "core/foundation/base/Tr.h"
#include "core/foundation/base/Vector.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace corbel {

/// Something the user should know before printing.
struct Warning {
    enum class Level {
        Note,    ///< How the result came about; nothing to mend.
        Caution, ///< The part will differ from the design.
        Problem, ///< The print is likely to fail.
    };

    /// A change of settings that answers it.
    struct Remedy {
        QString label;           ///< For a button, translated.
        QStringList assignments; ///< Each KEY=VALUE.
    };

    /// How the machine stands at the place.
    struct Posture {
        double heading = 0;
        int culprit = 0; ///< A MachinePiece::Kind.
    };

    QString code;    ///< Fixed, for scripts: lower case with underscores.
    QString message; ///< Translated: where, why and what to change.
    Level level = Level::Caution;
    std::optional<Vec3> place = {}; ///< The worst spot, on the bed.
    std::optional<Remedy> remedy = {};
    std::vector<Vec3> otherPlaces = {}; ///< Spots above each other count as one.
    std::optional<Posture> posture = {};
};

/// Gives a warning its place and its other places, from spots that come worst first.
void setPlaces(Warning& warning, const std::vector<Vec3>& spots);

inline QString levelLabel(Warning::Level level)
{
    return QStringList{Tr::tr("Note"), Tr::tr("Caution"),
                       Tr::tr("Problem")}[static_cast<int>(level)];
}

} // namespace corbel
