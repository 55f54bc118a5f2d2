#pragma once

#include "core/foundation/base/Warning.h"
#include "core/foundation/geometry/Mesh.h"
#include "core/foundation/geometry/Polygon.h"
#include "core/foundation/settings/Settings.h"

#include <memory>

namespace corbel {

/// What an IFC file says of an element besides its shape, in the file's units and axes.
struct BuildingElement {
    struct Storey {
        QString name;
        double level = 0; ///< Of its floor.
    };

    struct Layer {
        QString material;     ///< Empty for an air gap.
        double thickness = 0; ///< Zero if the file gives none.
    };

    struct Opening {
        QString name;
        QString filling; ///< The class of what stands in it, such as "IfcDoor"; else empty.
        Mesh mesh;       ///< What was cut out, which may reach beyond the element.
    };

    QString globalId;
    QString type; ///< The name of its type, such as "Brick 240".
    std::optional<Storey> storey;
    std::vector<Layer> layers;
    std::vector<Opening> openings;
    std::optional<double> netVolume;
    std::optional<double> grossVolume; ///< With no openings cut.
};

/// One thing that the user can choose to print: an object, a shell or an IFC element.
struct Body {
    QString name;
    QString ifcClass; ///< Empty for other formats.
    Mesh mesh;        ///< Welded and oriented, in the file's units and axes.
    bool closed = true;
    std::shared_ptr<const BuildingElement> element = nullptr; ///< Null for other formats.

    bool isWall() const { return ifcClass.startsWith("IfcWall"); }
};

/// The thin lines on one layer of a drawing. A closed one ends on its first point.
struct DrawnLines {
    QString layer; ///< Empty for a format that has none.
    std::vector<Polyline> lines = {};
};

/// A model file as it was read.
struct Model {
    QString name;
    std::vector<Body> bodies;
    std::optional<double> unit; ///< mm for each unit of the file, if the file says.
    UpAxis up = UpAxis::Auto;   ///< Auto if the file does not say.
    std::vector<Warning> warnings;
    bool flat = false; ///< A drawing: Z runs from 0 to 1, which stands for its thickness.
    std::vector<DrawnLines> lines = {}; ///< Of a drawing.
    /// Why a drawing has no bodies, though it has lines that may be walls.
    QString noOutline = {};
};

} // namespace corbel
