#include "core/model/cad/ifc/StepShell.h"

#include "core/model/cad/ifc/Placements.h"
#include "core/model/cad/ifc/Tracks.h"

#include <QByteArrayList>

#include <map>

namespace corbel::ifc {
namespace {

using Text = QByteArray;

Text real(double number)
{
    return Text::number(number, 'E', 16);
}

Text listOf(const QByteArrayList& items)
{
    return '(' + items.join(',') + ')';
}

Text listOf(const auto& items, const auto& textOf)
{
    QByteArrayList texts;
    for (const auto& item : items)
        texts << textOf(item);
    return listOf(texts);
}

Text countOf(const Value& number)
{
    return Text::number(static_cast<int>(std::clamp(number.number(), 0.0, 100.0)));
}

Text countsOf(const Value& list)
{
    return listOf(list.items, countOf);
}

Text realsOf(const Value& list)
{
    return listOf(list.items, [](const Value& number) { return real(number.number()); });
}

Text truth(bool value)
{
    return value ? ".T." : ".F.";
}

/// Each function adds entities, and gives the reference to the last. A `frame` places the geometry,
/// in the file's unit.
class StepWriter {
public:
    explicit StepWriter(const FileUnits& units) : m_units(units) {}

    Text fileOf(const Entity& shell)
    {
        const Text faces =
            listOf(shell[0].items, [this](const Value& f) { return face(f.entity()); });
        const Text solid = add("MANIFOLD_SOLID_BREP", {add("CLOSED_SHELL", {faces})});
        return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
               "FILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\n"
               "ENDSEC;\nDATA;\n"
               "#1=APPLICATION_CONTEXT('');\n#2=PRODUCT_CONTEXT('',#1,'');\n"
               "#3=PRODUCT('','','',(#2));\n#4=PRODUCT_DEFINITION_FORMATION('','',#3);\n"
               "#5=PRODUCT_DEFINITION_CONTEXT('',#1,'design');\n"
               "#6=PRODUCT_DEFINITION('','',#4,#5);\n#7=PRODUCT_DEFINITION_SHAPE('','',#6);\n"
               "#8=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));\n"
               "#9=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));\n"
               "#10=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-3),#8,'','');\n"
               "#11=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#10))"
               "GLOBAL_UNIT_ASSIGNED_CONTEXT((#8,#9))REPRESENTATION_CONTEXT('',''));\n"
               "#12=ADVANCED_BREP_SHAPE_REPRESENTATION('',(" +
               solid +
               "),#11);\n"
               "#13=SHAPE_DEFINITION_REPRESENTATION(#7,#12);\n" +
               m_data + "ENDSEC;\nEND-ISO-10303-21;\n";
    }

private:
    Text add(const Text& entity)
    {
        const Text reference = '#' + Text::number(m_next++);
        m_data += reference + '=' + entity + ";\n";
        return reference;
    }

    /// STEP gives each entity a name first, which IFC does not.
    Text add(const Text& type, const QByteArrayList& attributes)
    {
        return add(type + listOf(QByteArrayList{"''"} + attributes));
    }

    /// Faces share their edges and vertices.
    Text once(const Entity& entity, const auto& write)
    {
        Text& known = m_written[entity.id];
        if (known.isEmpty())
            known = write();
        return known;
    }

    Text size(const Value& length) const { return real(length.number() * m_units.length); }
    Text triple(const Text& type, Vec3 v)
    {
        return add(type, {listOf({real(v.x), real(v.y), real(v.z)})});
    }
    Text point(Vec3 place) { return triple("CARTESIAN_POINT", place * m_units.length); }
    Text direction(Vec3 along) { return triple("DIRECTION", along); }
    Text vector(Vec3 along) { return add("VECTOR", {direction(along), "1."}); }

    Text placement(const Transform& frame)
    {
        return add("AXIS2_PLACEMENT_3D",
                   {point(frame.origin), direction(frame.z), direction(frame.x)});
    }

    Text points(const Value& list, const Transform& frame)
    {
        return listOf(list.items, [&](const Value& each) { return point(frame(pointOf(each))); });
    }

    Text line(Vec3 from, Vec3 along)
    {
        return add("LINE", {point(from), vector(normalized(along))});
    }

    Text chords(const Points& corners, const Transform& frame)
    {
        if (corners.size() == 2)
            return line(frame(corners[0]), frame.direction(corners[1] - corners[0]));
        QByteArrayList counts(std::ssize(corners), "1");
        counts.front() = counts.back() = "2";
        double knot = 0;
        return add("B_SPLINE_CURVE_WITH_KNOTS",
                   {"1", listOf(corners, [&](Vec3 corner) { return point(frame(corner)); }),
                    ".UNSPECIFIED.,.F.,.F.", listOf(counts),
                    listOf(corners, [&](Vec3) { return real(knot++); }), ".UNSPECIFIED."});
    }

    Text splineCurve(const Entity& spline, const Transform& frame)
    {
        const Text shape =
            countOf(spline[0]) + ',' + points(spline[1], frame) + ",.UNSPECIFIED.,.F.,.F.";
        const Text knots = countsOf(spline[5]) + ',' + realsOf(spline[6]) + ",.UNSPECIFIED.";
        if (!spline[8])
            return add("B_SPLINE_CURVE_WITH_KNOTS", {shape, knots});
        return add("(BOUNDED_CURVE()B_SPLINE_CURVE(" + shape + ")B_SPLINE_CURVE_WITH_KNOTS(" +
                   knots + ")CURVE()GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_CURVE(" +
                   realsOf(spline[8]) + ")REPRESENTATION_ITEM(''))");
    }

    /// The whole of what a curve is cut from, since an edge's vertices say where it ends. Turns
    /// `forwards` if that runs the other way.
    Text curve(Value reference, const Transform& frame, bool& forwards)
    {
        constexpr int deepest = 4;
        Entity basis = reference.entity();
        for (int depth = 0; depth < deepest; ++depth) {
            if (basis.is("IFCTRIMMEDCURVE"))
                forwards = forwards != basis[3].is(".F.");
            else if (!basis.is("IFCSURFACECURVE") && !basis.is("IFCSEAMCURVE") &&
                     !basis.is("IFCINTERSECTIONCURVE"))
                break;
            reference = basis[0];
            basis = reference.entity();
        }
        if (basis.is("IFCLINE")) {
            return line(frame(pointOf(basis[0])),
                        frame.direction(directionOf(basis[1].entity()[0], {1, 0, 0})));
        }
        if (basis.is("IFCCIRCLE"))
            return add("CIRCLE", {placement(frame * transformOf(basis[0])), size(basis[1])});
        if (basis.is("IFCELLIPSE"))
            return add("ELLIPSE",
                       {placement(frame * transformOf(basis[0])), size(basis[1]), size(basis[2])});
        if (basis.text.ends_with("BSPLINECURVEWITHKNOTS"))
            return splineCurve(basis, frame);
        const Points corners = withoutRepeats(trackOf(reference, m_units).points, m_units);
        if (corners.size() < 2)
            basis.reject();
        return chords(corners, frame);
    }

    Text splineSurface(const Entity& spline)
    {
        const Text shape =
            countOf(spline[0]) + ',' + countOf(spline[1]) + ',' +
            listOf(spline[2].items, [&](const Value& row) { return points(row, {}); }) +
            ",.UNSPECIFIED.,.F.,.F.,.F.";
        const Text knots = countsOf(spline[7]) + ',' + countsOf(spline[8]) + ',' +
                           realsOf(spline[9]) + ',' + realsOf(spline[10]) + ",.UNSPECIFIED.";
        if (!spline[12])
            return add("B_SPLINE_SURFACE_WITH_KNOTS", {shape, knots});
        return add("(BOUNDED_SURFACE()B_SPLINE_SURFACE(" + shape + ")B_SPLINE_SURFACE_WITH_KNOTS(" +
                   knots + ")GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_SURFACE(" +
                   listOf(spline[12].items, realsOf) + ")REPRESENTATION_ITEM('')SURFACE())");
    }

    Text sweptSurface(const Entity& swept, bool& sameSense)
    {
        const Transform frame = transformOf(swept[1]);
        const Text profile = curve(swept[0].entity()[2], frame, sameSense);
        if (swept.is("IFCSURFACEOFLINEAREXTRUSION")) {
            return add("SURFACE_OF_LINEAR_EXTRUSION",
                       {profile, vector(frame.direction(directionOf(swept[2], {0, 0, 1})))});
        }
        const Entity axis = swept[2].entity();
        return add("SURFACE_OF_REVOLUTION",
                   {profile, add("AXIS1_PLACEMENT",
                                 {point(frame(pointOf(axis[0]))),
                                  direction(frame.direction(directionOf(axis[1], {0, 0, 1})))})});
    }

    Text surface(Entity basis, bool& sameSense)
    {
        if (basis.is("IFCRECTANGULARTRIMMEDSURFACE") || basis.is("IFCCURVEBOUNDEDPLANE"))
            basis = basis[0].entity();
        const auto position = [&] { return placement(transformOf(basis[0])); };
        if (basis.is("IFCPLANE"))
            return add("PLANE", {position()});
        if (basis.is("IFCCYLINDRICALSURFACE"))
            return add("CYLINDRICAL_SURFACE", {position(), size(basis[1])});
        if (basis.is("IFCSPHERICALSURFACE"))
            return add("SPHERICAL_SURFACE", {position(), size(basis[1])});
        if (basis.is("IFCTOROIDALSURFACE"))
            return add("TOROIDAL_SURFACE", {position(), size(basis[1]), size(basis[2])});
        if (basis.text.starts_with("IFCSURFACEOF"))
            return sweptSurface(basis, sameSense);
        if (!basis.text.ends_with("BSPLINESURFACEWITHKNOTS"))
            basis.reject();
        return splineSurface(basis);
    }

    Text vertex(const Entity& entity)
    {
        return once(entity, [&] { return add("VERTEX_POINT", {point(pointOf(entity[0]))}); });
    }

    Text edge(const Entity& entity)
    {
        return once(entity, [&] {
            const Entity start = entity[0].entity();
            const Entity end = entity[1].entity();
            bool forwards = !entity[3].is(".F.");
            const Text geometry = entity[2] ? curve(entity[2], {}, forwards)
                                            : chords({pointOf(start[0]), pointOf(end[0])}, {});
            return add("EDGE_CURVE", {vertex(start), vertex(end), geometry, truth(forwards)});
        });
    }

    Text loop(const Entity& entity)
    {
        if (entity.is("IFCPOLYLOOP"))
            return add("POLY_LOOP", {points(entity[0], {})});
        if (entity.is("IFCVERTEXLOOP"))
            return add("VERTEX_LOOP", {vertex(entity[0].entity())});
        return add("EDGE_LOOP", {listOf(entity[0].items, [this](const Value& reference) {
                       const Entity use = reference.entity();
                       return add("ORIENTED_EDGE",
                                  {"*,*", edge(use[2].entity()), truth(!use[3].is(".F."))});
                   })});
    }

    Text face(const Entity& entity)
    {
        const Text bounds = listOf(entity[0].items, [this](const Value& reference) {
            const Entity bound = reference.entity();
            return add("FACE_BOUND", {loop(bound[0].entity()), truth(!bound[1].is(".F."))});
        });
        bool sameSense = !entity[2].is(".F.");
        const Text geometry = surface(entity[1].entity(), sameSense);
        return add("ADVANCED_FACE", {bounds, geometry, truth(sameSense)});
    }

    const FileUnits& m_units;
    Text m_data;
    int m_next = 100;
    std::map<long long, Text> m_written;
};

} // namespace

QByteArray stepTextOf(const Entity& shell, const FileUnits& units)
{
    return StepWriter(units).fileOf(shell);
}

} // namespace corbel::ifc
