#pragma once

#include "core/geometry/Mesh.h"

#include <QString>

namespace corbel {

/// A model of Corbel's own that ships inside the programs.
struct Sample {
    QString key;
    QString title;
    QString description;
    Mesh (*make)() = nullptr; ///< Generates what the shipped file holds, in mm.

    /// The resource, for importModel.
    QString path() const { return ":/samples/" + key + ".stl"; }
};

/// The arch first.
std::vector<Sample> samples();

} // namespace corbel
