#pragma once

#include "core/model/import/Model.h"

namespace corbel {

/// A storey with its bodies, by their places in the model.
struct StoreyBodies {
    BuildingElement::Storey storey;
    std::vector<std::size_t> bodies = {};
};

/// Those that have bodies, from the lowest.
std::vector<StoreyBodies> storeysOf(const Model& model);

/// "Wall" for IfcWall and for its subtypes, such as IfcWallStandardCase. Empty for other formats.
QString generalClassOf(const Body& body);

/// Whether `name` is the body's own, or that of its IFC class or type, in any letter case.
bool goesBy(const Body& body, const QString& name);

/// For each body, whether `settings.bodies` selects it and it lies in `settings.storey`. Throws
/// InputError for an entry that matches no body.
std::vector<bool> chosenBodies(const Model& model, const ModelSettings& settings);

/// The shortest plain text for `ModelSettings::bodies` that selects exactly these bodies: empty for
/// the default, "all", "none", or numbers such as "1-3, 7".
QString bodiesSetting(const Model& model, const std::vector<bool>& chosen);

} // namespace corbel
