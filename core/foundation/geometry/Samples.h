#pragma once

#include "core/foundation/geometry/Mesh.h"

#include <QStringList>

namespace corbel {

/// A model of Corbel's own that ships inside the programs.
struct Sample {
    QString key;
    QString title;
    QString description;
    Mesh (*make)() = nullptr;  ///< Generates what the shipped file holds, in mm.
    QString printer = {};      ///< The profile that it is made for, if it needs one of its own.
    QStringList settings = {}; ///< With which it stands in sampleMaterial, each as KEY=VALUE.
    bool isHouse = false;      ///< It opens with the preset for houses.

    /// The resource, for importModel.
    QString path() const { return ":/samples/" + key + ".stl"; }
};

/// A measured mix, in which the studio opens the samples.
constexpr const char* sampleMaterial = "accelerated-mix";

/// The arch first.
std::vector<Sample> samples();

} // namespace corbel
