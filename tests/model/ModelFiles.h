#pragma once

#include "core/foundation/geometry/Mesh.h"

#include <QByteArray>
#include <QList>

namespace corbel::test {

// The bytes of model files, written with none of the code that reads them.

QByteArray binaryStl(const Mesh& mesh, const QByteArray& title = "made for a test");
QByteArray asciiStl(const Mesh& mesh, const QByteArray& name = "block");
QByteArray objText(const Mesh& mesh);

/// `format` is as the header names it. Vertices have a NaN normal and faces a colour.
QByteArray ply(const Mesh& mesh, const QByteArray& format);

/// Each part is a name and its content. In the ZIP64 form every size stands in an extra field.
QByteArray zip(const QList<std::pair<QByteArray, QByteArray>>& parts, bool zip64 = false);
QByteArray meshObjectXml(const Mesh& mesh, const QByteArray& attributes);
QByteArray modelXml(const QByteArray& resources, const QByteArray& build,
                    const QByteArray& unit = "millimeter");
QByteArray threeMf(const QByteArray& model, QList<std::pair<QByteArray, QByteArray>> more = {});

/// `rest` is the JSON of the scene and its nodes. The buffer is at `uri`, or else in the file.
QByteArray gltfBuffer(const Mesh& mesh);
QByteArray gltfText(const Mesh& mesh, const QByteArray& rest, const QByteArray& uri = {});
QByteArray glb(const Mesh& mesh, const QByteArray& rest, bool padded = true);

/// A faceted solid named "Block", in a unit of so many mm with this name.
QByteArray stepText(const Mesh& mesh, const QByteArray& unitName, double unit);

/// An IFC project in mm and degrees that holds `entities`, to be numbered from #100. They may use
/// #1 (the origin), #2 (up), #3 (an axis placement at the origin) and #4 (a local one there).
QByteArray ifcText(const QByteArray& entities);

/// A product #`id`, and after it the two entities that give it a body of `items`.
QByteArray ifcProduct(int id, const QByteArray& type, const QByteArray& items,
                      const QByteArray& placement = "#4", const QByteArray& name = "Wall");

/// IFC entities of which #100 is a shape, with its size and volume from closed forms.
struct IfcShape {
    const char* name;
    QByteArray entities;
    Vec3 size;
    double volume;
};

/// One for each kind of geometry that is read.
QList<IfcShape> ifcShapes();

} // namespace corbel::test
