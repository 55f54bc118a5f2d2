#include "tests/model/ModelFiles.h"

#include <QDataStream>
#include <QIODevice>
#include <QString>

#include <zlib.h>

namespace corbel::test {
namespace {

QByteArray text(double value)
{
    return QByteArray::number(value, 'g', 17);
}

QByteArray text(Vec3 point, const QByteArray& between = " ")
{
    return text(point.x) + between + text(point.y) + between + text(point.z);
}

/// Each value as wide as its type.
template <typename... Values>
QByteArray packed(QDataStream::ByteOrder order, Values... values)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(order);
    const auto put = [&](auto value) {
        stream.setFloatingPointPrecision(sizeof value == 4 ? QDataStream::SinglePrecision
                                                           : QDataStream::DoublePrecision);
        stream << value;
    };
    (put(values), ...);
    return bytes;
}

template <typename... Values>
QByteArray little(Values... values)
{
    return packed(QDataStream::LittleEndian, values...);
}

QByteArray floats(Vec3 point)
{
    return little(static_cast<float>(point.x), static_cast<float>(point.y),
                  static_cast<float>(point.z));
}

quint32 sizeOf(const auto& container)
{
    return static_cast<quint32>(container.size());
}

QByteArray exchangeFile(const QByteArray& schema, const QByteArray& data)
{
    return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
           "FILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('" +
           schema + "'));\nENDSEC;\nDATA;\n" + data + "\nENDSEC;\nEND-ISO-10303-21;\n";
}

} // namespace

QByteArray binaryStl(const Mesh& mesh, const QByteArray& title)
{
    QByteArray bytes = title.leftJustified(80) + little(sizeOf(mesh.triangles));
    for (const Triangle& triangle : mesh.triangles) {
        bytes += floats({});
        for (const std::uint32_t corner : triangle)
            bytes += floats(mesh.vertices[corner]);
        bytes += little(quint16{0});
    }
    return bytes;
}

QByteArray asciiStl(const Mesh& mesh, const QByteArray& name)
{
    QByteArray bytes = "solid " + name + '\n';
    for (const Triangle& triangle : mesh.triangles) {
        bytes += " facet normal 0 0 0\n  outer loop\n";
        for (const std::uint32_t corner : triangle)
            bytes += "   vertex " + text(mesh.vertices[corner]) + '\n';
        bytes += "  endloop\n endfacet\n";
    }
    return bytes + "endsolid " + name + '\n';
}

QByteArray objText(const Mesh& mesh)
{
    QByteArray bytes;
    for (const Vec3& vertex : mesh.vertices)
        bytes += "v " + text(vertex) + '\n';
    const double count = sizeOf(mesh.vertices);
    for (const auto& [a, b, c] : mesh.triangles)
        bytes += "f " + text({a - count, b - count, c - count}) + '\n';
    return bytes;
}

QByteArray ply(const Mesh& mesh, const QByteArray& format)
{
    const bool ascii = format == "ascii";
    const auto order = format.contains("big") ? QDataStream::BigEndian : QDataStream::LittleEndian;
    QByteArray bytes =
        "ply\nformat " + format + " 1.0\ncomment made for a test\nelement vertex " +
        text(sizeOf(mesh.vertices)) +
        "\nproperty float nx\nproperty double x\nproperty double y\n"
        "property float64 z\nelement face " +
        text(sizeOf(mesh.triangles)) +
        "\nproperty list uchar int vertex_indices\nproperty ushort red\nend_header\n";
    for (const Vec3& v : mesh.vertices)
        bytes += ascii ? "nan " + text(v) + '\n' : packed(order, std::nanf(""), v.x, v.y, v.z);
    for (const auto& [a, b, c] : mesh.triangles) {
        bytes += ascii ? "3 " + text(a) + ' ' + text(b) + ' ' + text(c) + " 255\n"
                       : packed(order, quint8{3}, a, b, c, quint16{255});
    }
    return bytes;
}

QByteArray zip(const QList<std::pair<QByteArray, QByteArray>>& parts, bool zip64)
{
    QByteArray bytes;
    QByteArray directory;
    for (const auto& [name, content] : parts) {
        // Qt puts six bytes before the deflated data and four after.
        const QByteArray data = content.isEmpty() ? content : qCompress(content).mid(6).chopped(4);
        const auto crc = static_cast<quint32>(
            crc32(0, reinterpret_cast<const Bytef*>(content.data()), sizeOf(content)));
        const QByteArray extra =
            zip64 ? little(quint16{1}, quint16{16}, quint64{sizeOf(content)}, quint64{sizeOf(data)})
                  : QByteArray();
        const QByteArray entry = little(quint16{20}, quint16{0}, quint16{Z_DEFLATED}, 0U, crc,
                                        zip64 ? ~0U : sizeOf(data), zip64 ? ~0U : sizeOf(content),
                                        sizeOf(name) | sizeOf(extra) << 16);
        directory += "PK\1\2" + little(quint16{20}) + entry + QByteArray(10, 0) +
                     little(sizeOf(bytes)) + name + extra;
        bytes += "PK\3\4" + entry + name + extra + data;
    }
    const auto count = static_cast<quint16>(parts.size());
    return bytes + directory + "PK\5\6" +
           little(0U, count, count, sizeOf(directory), sizeOf(bytes), quint16{0});
}

QByteArray meshObjectXml(const Mesh& mesh, const QByteArray& attributes)
{
    QByteArray xml = "<object " + attributes + "><mesh><vertices>\n";
    for (const Vec3& v : mesh.vertices)
        xml += "<vertex x='" + text(v.x) + "' y='" + text(v.y) + "' z='" + text(v.z) + "'/>\n";
    xml += "</vertices><triangles>\n";
    for (const auto& [a, b, c] : mesh.triangles)
        xml += "<triangle v1='" + text(a) + "' v2='" + text(b) + "' v3='" + text(c) + "'/>\n";
    return xml + "</triangles></mesh></object>\n";
}

QByteArray modelXml(const QByteArray& resources, const QByteArray& build, const QByteArray& unit)
{
    return "<?xml version='1.0'?>\n<model unit='" + unit +
           "' xmlns='http://schemas.microsoft.com/3dmanufacturing/core/2015/02' "
           "xmlns:p='http://schemas.microsoft.com/3dmanufacturing/production/2015/"
           "06'>\n<resources>" +
           resources + "</resources><build>" + build + "</build></model>\n";
}

QByteArray threeMf(const QByteArray& model, QList<std::pair<QByteArray, QByteArray>> more)
{
    more.prepend({"3D/my part.model", model});
    more.prepend({"_rels/.rels",
                  "<Relationships><Relationship Target='/3D/My%20Part.model' Type='http://"
                  "schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel'/></Relationships>"});
    return zip(more);
}

QByteArray gltfBuffer(const Mesh& mesh)
{
    QByteArray bytes;
    for (const Vec3& vertex : mesh.vertices)
        bytes += floats(vertex);
    for (const auto& [a, b, c] : mesh.triangles)
        bytes += little(a, b, c);
    return bytes;
}

QByteArray gltfText(const Mesh& mesh, const QByteArray& rest, const QByteArray& uri)
{
    const std::size_t vertices = mesh.vertices.size();
    const std::size_t triangles = mesh.triangles.size();
    return QString(R"({"asset": {"version": "2.0"}, "scene": 0, %1,
        "meshes": [{"name": "Block", "primitives": [{"attributes": {"POSITION": 0}, "indices": 1}]}],
        "accessors": [{"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": %2},
                      {"bufferView": 1, "componentType": 5125, "type": "SCALAR", "count": %3}],
        "bufferViews": [{"buffer": 0, "byteLength": %4},
                        {"buffer": 0, "byteOffset": %4, "byteLength": %5}],
        "buffers": [{"byteLength": %6 %7}]})")
        .arg(rest)
        .arg(vertices)
        .arg(3 * triangles)
        .arg(12 * vertices)
        .arg(12 * triangles)
        .arg(12 * (vertices + triangles))
        .arg(uri.isEmpty() ? uri : R"(, "uri": ")" + uri + '"')
        .toUtf8();
}

QByteArray glb(const Mesh& mesh, const QByteArray& rest, bool padded)
{
    QByteArray json = gltfText(mesh, rest);
    json += QByteArray((-json.size() & 3) + (padded ? 0 : 1), ' ');
    const QByteArray buffer = gltfBuffer(mesh);
    return "glTF" + little(2U, 28 + sizeOf(json) + sizeOf(buffer), sizeOf(json)) + "JSON" + json +
           little(sizeOf(buffer)) + "BIN" + '\0' + buffer;
}

QByteArray stepText(const Mesh& mesh, const QByteArray& unitName, double unit)
{
    QByteArray data;
    int next = 100;
    const auto add = [&](const QByteArray& entity) {
        data += '#' + text(next) + '=' + entity + ";\n";
        return '#' + text(next++);
    };
    const auto real = [](double value) { return QByteArray::number(value, 'f', 9); };
    const auto triple = [&](const QByteArray& type, Vec3 v) {
        return add(type + "('',(" + real(v.x) + ',' + real(v.y) + ',' + real(v.z) + "))");
    };
    QByteArrayList points;
    for (const Vec3& vertex : mesh.vertices)
        points << triple("CARTESIAN_POINT", vertex);
    QByteArrayList faces;
    for (const auto& [a, b, c] : mesh.triangles) {
        const Vec3 side = normalized(mesh.vertices[b] - mesh.vertices[a]);
        const QByteArray x = triple("DIRECTION", side);
        const QByteArray z =
            triple("DIRECTION", normalized(cross(side, mesh.vertices[c] - mesh.vertices[a])));
        const QByteArray plane =
            add("PLANE(''," + add("AXIS2_PLACEMENT_3D(''," + points[a] + ',' + z + ',' + x + ')') +
                ')');
        const QByteArray loop =
            add("POLY_LOOP('',(" + points[a] + ',' + points[b] + ',' + points[c] + "))");
        faces << add("FACE_SURFACE('',(" + add("FACE_OUTER_BOUND(''," + loop + ",.T.)") + ")," +
                     plane + ",.T.)");
    }
    data += "#20=CLOSED_SHELL('',(" + faces.join(',') + "));\n" +
            "#21=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(" + real(unit) + "),#9);\n" +
            "#22=(CONVERSION_BASED_UNIT('" + unitName + "',#21)LENGTH_UNIT()NAMED_UNIT(#8));\n";
    return exchangeFile("AUTOMOTIVE_DESIGN", data + R"(#1=APPLICATION_CONTEXT('');
#2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT('part','part','',(#2));
#4=PRODUCT_DEFINITION_FORMATION('','',#3);
#5=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');
#6=PRODUCT_DEFINITION('design','',#4,#5);
#7=PRODUCT_DEFINITION_SHAPE('','',#6);
#8=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);
#9=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
#10=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
#11=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#22,#10))REPRESENTATION_CONTEXT('',''));
#12=FACETED_BREP('Block',#20);
#13=FACETED_BREP_SHAPE_REPRESENTATION('',(#12),#11);
#14=SHAPE_DEFINITION_REPRESENTATION(#7,#13);)");
}

QByteArray ifcText(const QByteArray& entities)
{
    return exchangeFile("IFC4", R"(#1=IFCCARTESIANPOINT((0.,0.,0.));
#2=IFCDIRECTION((0.,0.,1.));
#3=IFCAXIS2PLACEMENT3D(#1,$,$);
#4=IFCLOCALPLACEMENT($,#3);
#5=IFCPROJECT('p',$,'It''s; (a) test',$,$,$,$,$,#6); /* #5=IFCWALL('; */
#6=IFCUNITASSIGNMENT((#7,#8));
#7=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#8=IFCCONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'DEGREE',#9);
#9=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(1.745E-2),#10);
#10=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
)" + entities);
}

QByteArray ifcProduct(int id, const QByteArray& type, const QByteArray& items,
                      const QByteArray& placement, const QByteArray& name)
{
    return "\n#" + text(id) + '=' + type + "('g',$,'" + name + "',$,$," + placement + ",#" +
           text(id + 1) + ",$,$);\n#" + text(id + 1) + "=IFCPRODUCTDEFINITIONSHAPE($,$,(#" +
           text(id + 2) + "));\n#" + text(id + 2) + "=IFCSHAPEREPRESENTATION($,'Body','',(" +
           items + "));\n";
}

} // namespace corbel::test
