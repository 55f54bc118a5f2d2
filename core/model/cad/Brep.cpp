#include "core/model/cad/Brep.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/tables/Table.h"
#include "core/model/cad/ifc/ExchangeFile.h"
#include "core/model/import/Limits.h"
#include "core/model/import/repair/Edges.h"

#include <BRepBndLib.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Tool.hxx>
#include <Interface_CheckIterator.hxx>
#include <Poly_Triangulation.hxx>
#include <STEPControl_Reader.hxx>
#include <StepRepr_RepresentationItem.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <sstream>

namespace corbel {
namespace {

/// The triangles of a shape that has been meshed, times `scale`. Counts the faces that have none.
Mesh trianglesOf(const TopoDS_Shape& shape, double scale, int& failures)
{
    Mesh mesh;
    for (TopExp_Explorer faces(shape, TopAbs_FACE); faces.More(); faces.Next()) {
        TopLoc_Location location;
        const auto grid = BRep_Tool::Triangulation(TopoDS::Face(faces.Current()), location);
        if (grid.IsNull()) {
            ++failures;
            continue;
        }
        Mesh face;
        for (int i = 1; i <= grid->NbNodes(); ++i) {
            const gp_Pnt node = grid->Node(i).Transformed(location.Transformation());
            face.vertices.push_back(Vec3{node.X(), node.Y(), node.Z()} * scale);
        }
        for (int i = 1; i <= grid->NbTriangles(); ++i) {
            const auto corner = [&](int k) {
                return static_cast<std::uint32_t>(grid->Triangle(i)(k) - 1);
            };
            face.triangles.push_back({corner(1), corner(2), corner(3)});
        }
        if (faces.Current().Orientation() == TopAbs_REVERSED)
            turnInsideOut(face);
        mesh.append(face);
    }
    return mesh;
}

QString nameOf(const TopoDS_Shape& shape, STEPControl_Reader& reader)
{
    constexpr int anyMapping = 1;
    const auto item = Handle(StepRepr_RepresentationItem)::DownCast(
        reader.WS()->TransferReader()->EntityFromShapeResult(shape.Located({}), anyMapping));
    if (item.IsNull() || item->Name().IsNull())
        return {};
    const QString name = decodeText(item->Name()->ToCString()).simplified();
    return name == "NONE" ? QString() : name;
}

/// The reader converts to mm. The model keeps the file's own unit, so that setting it changes
/// nothing.
double unitOf(STEPControl_Reader& reader)
{
    TColStd_SequenceOfAsciiString lengths;
    TColStd_SequenceOfAsciiString angles;
    TColStd_SequenceOfAsciiString solidAngles;
    reader.FileUnits(lengths, angles, solidAngles);
    return lengths.IsEmpty() ? 1 : millimetresIn(QString(lengths.First().ToCString())).value_or(1);
}

/// The default is well within what the plates can follow, without millions of triangles for a
/// house.
void mesh(const TopoDS_Shape& shape, double finestSag = 0.02)
{
    constexpr double sagForSize = 1e-5;
    constexpr double widestAngle = radians(10);
    Bnd_Box bounds;
    BRepBndLib::Add(shape, bounds);
    const double sag = std::max(finestSag, sagForSize * std::sqrt(bounds.SquareExtent()));
    const BRepMesh_IncrementalMesh mesher(shape, sag, false, widestAngle);
}

Model modelOfStep(const QByteArray& text, Task& task)
{
    ifc::checkSyntax(text); // Open CASCADE hangs on NaN, and crashes on stray brackets.
    STEPControl_Reader reader;
    std::istringstream stream(text.toStdString());
    if (reader.ReadStream("model", stream) != IFSelect_RetDone)
        throw InputError(Tr::tr("the file is damaged: it is not valid STEP. Export it again."));
    task.report(0.3);
    reader.TransferRoots();
    task.report(0.6);
    const TopoDS_Shape whole = reader.OneShape();
    Model model;
    model.unit = unitOf(reader);

    int failures = 0;
    std::size_t triangles = 0;
    for (const auto& [kind, notWithin] :
         {std::pair(TopAbs_SOLID, TopAbs_SHAPE), std::pair(TopAbs_SHELL, TopAbs_SOLID),
          std::pair(TopAbs_FACE, TopAbs_SHELL)}) {
        for (TopExp_Explorer each(whole, kind, notWithin); each.More(); each.Next()) {
            mesh(each.Current());
            model.bodies.push_back({nameOf(each.Current(), reader),
                                    {},
                                    trianglesOf(each.Current(), 1 / *model.unit, failures)});
            checkTriangleCount(triangles += model.bodies.back().mesh.triangles.size());
            checkObjectCount(model.bodies.size());
        }
    }
    if (failures > 0 || !reader.WS()->TransferReader()->LastCheckList().IsEmpty(true) ||
        !reader.WS()->ModelCheckList(false).IsEmpty(true)) {
        if (triangles == 0)
            throw InputError(
                Tr::tr("the file is damaged: entities are missing or faulty. Export it again."));
        model.warnings.push_back(
            {"geometry_left_out",
             Tr::tr("Some of the STEP file is faulty, so faces may be missing. "
                    "Look the part over, or export it again.")});
    }
    return model;
}

} // namespace

Model readStep(const QString& path, Task& task)
{
    try {
        return modelOfStep(ifc::exchangeText(readFile(path, mostModelBytes)), task);
    } catch (const Standard_Failure& failure) {
        throw InputError(
            Tr::tr("its geometry cannot be read (%1). Export it again, or as STL or 3MF.")
                .arg(failure.DynamicType()->Name()));
    }
}

std::optional<Mesh> meshOfStep(const QByteArray& text, double scale)
{
    try {
        STEPControl_Reader reader;
        std::istringstream stream(text.toStdString());
        if (reader.ReadStream("shell", stream) != IFSelect_RetDone || reader.TransferRoots() == 0)
            return {};
        const TopoDS_Shape shape = reader.OneShape();
        mesh(shape, 0.1); // As closely as IFC's other curves are followed.
        int failures = 0;
        Mesh triangles = trianglesOf(shape, scale, failures);
        qsizetype faces = 0;
        for (TopExp_Explorer each(shape, TopAbs_FACE); each.More(); each.Next())
            ++faces;
        if (failures == 0 && faces >= text.count("=ADVANCED_FACE("))
            return triangles;
    } catch (const Standard_Failure&) {
        // The caller names the element.
    }
    return {};
}

} // namespace corbel
