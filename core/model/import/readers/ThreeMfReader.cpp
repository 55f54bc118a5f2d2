#include "core/foundation/base/Error.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/tables/Table.h"
#include "core/model/import/readers/Readers.h"
#include "core/model/import/readers/SlicerNotes.h"
#include "core/model/import/readers/TextScanner.h"
#include "core/model/import/repair/Holes.h"
#include "core/model/import/solids/Booleans.h"

namespace corbel {
namespace threemf {
namespace {

Use useOf(const XmlTag& tag, const QString& part)
{
    Use use{tag["path"].empty() ? part : tag.text("path"), tag.count("objectid"), {}};
    if (tag["transform"].empty())
        return use;
    TextScanner scanner(tag["transform"]);
    for (Vec3* row :
         {&use.transform.x, &use.transform.y, &use.transform.z, &use.transform.origin}) {
        for (double* entry : {&row->x, &row->y, &row->z}) {
            *entry = numberIn(scanner.word()).value_or(infinity);
            if (!std::isfinite(*entry)) {
                throw InputError(Tr::tr("the transform of object %1 is not twelve finite numbers. "
                                        "Export the model again.")
                                     .arg(use.id));
            }
        }
    }
    return use;
}

double unitOf(const XmlTag& model)
{
    const auto unit = model["unit"].empty() ? 1 : millimetresIn(model.text("unit"));
    if (!unit) {
        throw InputError(Tr::tr("its unit \"%1\" is unknown. Export the model in millimetres.")
                             .arg(excerptOf(model["unit"])));
    }
    return *unit;
}

Triangle triangleOf(const XmlTag& tag, const Mesh& mesh)
{
    const Triangle triangle{tag.count("v1"), tag.count("v2"), tag.count("v3")};
    if (std::ranges::max(triangle) >= mesh.vertices.size()) {
        throw InputError(
            Tr::tr("a face uses vertex %1, which does not exist. Export the model again.")
                .arg(std::ranges::max(triangle)));
    }
    return triangle;
}

class ThreeMfReader {
public:
    ThreeMfReader(QIODevice& file, Task& task) : m_package(file, task), m_task(task) {}

    Model read()
    {
        ModelPart& root = part(rootName());
        applySlicerNotes(m_package, root);
        // Counted first: a few nested components can stand for more than any memory holds.
        Totals totals;
        for (const Use& item : root.build)
            totals.add(totalsOf(item, 0));
        m_model.unit = root.unit;
        m_model.up = UpAxis::Z;
        for (const Use& item : root.build) {
            Placed placed;
            place(item, {}, root.unit, {}, placed);
            addBodies(std::move(placed), root.unit);
        }
        if (!m_uncut.isEmpty()) {
            m_model.warnings.push_back(
                {"geometry_left_out",
                 Tr::tr("Negative parts are not cut out of what is not closed: %1. Close the mesh, "
                        "or cut it in the CAD program.")
                     .arg(displayFirstFew(m_uncut))});
        }
        return std::move(m_model);
    }

private:
    QString rootName()
    {
        QString name = "/3D/3dmodel.model";
        if (m_package.contains("_rels/.rels")) {
            m_package.readXml("_rels/.rels", [&](const XmlTag& tag) {
                if (tag.is("Relationship") && tag["Type"].ends_with("/3dmodel"))
                    name = tag.text("Target");
            });
        }
        return name;
    }

    ModelPart& part(const QString& name)
    {
        const auto [found, isNew] = m_parts.try_emplace(name);
        if (isNew)
            readPart(name, found->second);
        return found->second;
    }

    void readPart(const QString& name, ModelPart& part)
    {
        Object* object = nullptr;
        Mesh* mesh = nullptr;
        bool inHelperSetting = false;
        const auto readText = [&](std::string_view text) {
            const QByteArrayView value = QByteArrayView(text).trimmed();
            if (std::exchange(inHelperSetting, false) &&
                (value == "1" || value.compare("true", Qt::CaseInsensitive) == 0))
                object->printed = false;
        };
        const auto readTag = [&](const XmlTag& tag) {
            inHelperSetting = object && marksHelper(tag);
            if (mesh && tag.is("triangle")) {
                m_stored.add({.triangles = 1});
                mesh->triangles.push_back(triangleOf(tag, *mesh));
            } else if (mesh && tag.is("vertex")) {
                m_stored.add({.vertices = 1});
                mesh->vertices.push_back({tag.number("x"), tag.number("y"), tag.number("z")});
            } else if (tag.is("mesh") || tag.is("slicestack")) {
                mesh = object && tag.is("mesh") ? &object->mesh : nullptr;
            } else if (tag.is("build")) {
                object = nullptr;
            } else if (tag.is("model")) {
                part.unit = unitOf(tag);
            } else if (tag.is("object")) {
                m_stored.add({.objects = 1});
                object = &(part.objects[tag.count("id")] = {});
                object->name = tag.text("name");
                object->printed = !tag["type"].ends_with("support") && tag["type"] != "other";
            } else if (object && tag.is("component")) {
                checkObjectCount(++m_uses);
                object->components.push_back(useOf(tag, name));
            } else if (tag.is("item") && tag["printable"] != "0") {
                checkObjectCount(++m_uses);
                part.build.push_back(useOf(tag, name));
            } else if (tag.is("beamlattice") || tag.is("booleanshape") ||
                       tag.is("displacementmesh")) {
                throw InputError(Tr::tr("it uses a 3MF extension for lattices, booleans or "
                                        "displacement. Export it as a plain mesh."));
            }
        };
        m_package.readXml(name, readTag, readText);
    }

    Object& objectOf(const Use& use)
    {
        auto& objects = part(use.part).objects;
        const auto found = objects.find(use.id);
        if (found == objects.end()) {
            throw InputError(
                Tr::tr("it uses object %1, which does not exist. Export the model again.")
                    .arg(use.id));
        }
        return found->second;
    }

    Totals totalsOf(const Use& use, int depth)
    {
        constexpr int deepest = 50;
        if (depth > deepest) {
            throw InputError(
                Tr::tr("object %1 is a component of itself. Export the model again.").arg(use.id));
        }
        Object& object = objectOf(use);
        if (!object.totals) {
            Totals totals{1, object.mesh.vertices.size(), object.mesh.triangles.size()};
            for (const Use& component : object.components)
                totals.add(totalsOf(component, depth + 1));
            object.totals = totals;
        }
        return *object.totals;
    }

    /// What one build item holds, in the order of the file.
    struct Placed {
        struct Piece {
            Body body;
            std::size_t negativesBefore = 0;
        };

        std::vector<Piece> printed;
        std::vector<Mesh> negatives;
    };

    /// `outer` applies to the units of the part that holds `use`.
    void place(const Use& use, const Transform& outer, double outerUnit, const QString& outerName,
               Placed& placed)
    {
        const Object& object = objectOf(use);
        // Bambu Studio types every piece that it does not print as "other".
        if (use.role == Role::Helper || (!object.printed && use.role != Role::Negative))
            return;
        const double unit = part(use.part).unit;
        const Transform transform =
            outer * use.transform * scaling(Vec3{1, 1, 1} * (unit / outerUnit));
        const QString name = object.name.isEmpty() ? outerName : object.name;
        const auto add = [&](const Mesh& mesh, Role role) {
            Mesh moved;
            appendTransformed(moved, mesh, transform);
            checkCoordinates(moved.vertices);
            if (role == Role::Negative)
                placed.negatives.push_back(std::move(moved));
            else if (!moved.empty())
                placed.printed.push_back({{name, {}, std::move(moved)}, placed.negatives.size()});
        };
        std::size_t done = 0;
        for (const Negative& negative : object.negatives) {
            add(partOf(object.mesh, done, negative.trianglesBefore), use.role);
            add(negative.mesh, Role::Negative);
            done = std::max(done, negative.trianglesBefore);
        }
        add(object.negatives.empty() ? object.mesh
                                     : partOf(object.mesh, done, object.mesh.triangles.size()),
            use.role);
        for (Use component : object.components) {
            component.role = std::max(component.role, use.role);
            place(component, transform, unit, name, placed);
        }
    }

    bool isClosed(const Mesh& mesh)
    {
        return std::ranges::all_of(weldedShellsOf(mesh, m_task), [](Shell shell) {
            closeSmallHoles(shell);
            return shell.closed();
        });
    }

    void addBodies(Placed placed, double unit)
    {
        for (auto& [body, negativesBefore] : placed.printed) {
            const Box bounds = boundsOf(body.mesh);
            Shape tools;
            for (const Mesh& negative : std::span(placed.negatives).subspan(negativesBefore)) {
                if (bounds.overlaps(boundsOf(negative)))
                    tools.operands.push_back(Shape::of(negative));
            }
            if (!tools.operands.empty() && !isClosed(body.mesh)) {
                m_uncut << u'"' + body.name + u'"';
                tools = {};
            }
            Shape shape = Shape::of(std::move(body.mesh));
            for (Shape& tool : tools.operands)
                shape = Shape::of(Shape::Kind::Difference, std::move(shape), std::move(tool));
            try {
                body.mesh = surfaceOf(std::move(shape), unit, m_task);
            } catch (const Unsolvable& fault) {
                throw InputError(
                    Tr::tr("its negative parts cannot be cut out, because of %1. Export "
                           "it from the slicer as STL.")
                        .arg(fault.cause));
            }
            m_model.bodies.push_back(std::move(body));
        }
    }

    Package m_package;
    Task& m_task;
    std::map<QString, ModelPart> m_parts;
    Totals m_stored;
    std::size_t m_uses = 0;
    QStringList m_uncut;
    Model m_model;
};

} // namespace
} // namespace threemf

Model read3mf(QIODevice& file, Task& task)
{
    return threemf::ThreeMfReader(file, task).read();
}

} // namespace corbel
