#pragma once

#include "core/base/Vector.h"

#include <QString>

#include <optional>

namespace corbel {

/// Something the user should know before printing.
struct Warning {
    enum class Level {
        Note,    ///< How the result came about; nothing to mend.
        Caution, ///< The part will differ from the design.
        Problem, ///< The print is likely to fail.
    };

    QString code;    ///< Fixed, for scripts: lower case with underscores.
    QString message; ///< Translated: where, why and what to change.
    Level level = Level::Caution;
    std::optional<Vec3> place = {}; ///< The worst spot, on the bed.
};

} // namespace corbel
