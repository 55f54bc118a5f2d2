#include "core/model/cad/ifc/IfcReader.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/model/cad/ifc/Placements.h"
#include "core/model/cad/ifc/Products.h"
#include "core/model/cad/ifc/Relations.h"
#include "core/model/cad/ifc/Solids.h"
#include "core/model/import/Limits.h"
#include "core/model/import/readers/Zip.h"
#include "core/model/import/solids/Booleans.h"

#include <QBuffer>
#include <QStringList>

namespace corbel {
namespace ifc {
namespace {

/// The one IFC file in an archive.
QByteArray unzipped(QByteArray archive, Task& task)
{
    QBuffer file(&archive);
    file.open(QIODevice::ReadOnly);
    ZipReader zip(file);
    std::vector<ZipReader::Entry> models = zip.entries();
    std::erase_if(models, [](const ZipReader::Entry& entry) {
        return !entry.path.endsWith(".ifc", Qt::CaseInsensitive) ||
               entry.path.startsWith("__MACOSX/");
    });
    if (zip.isOpen() && models.size() != 1) {
        throw InputError(
            Tr::tr("the archive holds %1 files that end in .ifc, and must hold one. "
                   "Unpack it and open the model inside. If that is ifcXML, export plain IFC.")
                .arg(models.size()));
    }
    QByteArray text;
    if (zip.isOpen())
        checkUnpackedSize(models[0].size, archive.size());
    if (!zip.isOpen() || !zip.unpack(models[0], task, [&](QByteArrayView block) { text += block; }))
        throw InputError(
            Tr::tr("the archive is truncated, damaged or encrypted. Copy or export it again."));
    return text;
}

class IfcReader {
public:
    IfcReader(QByteArray bytes, Task& task) : m_file(std::move(bytes)), m_task(task) {}

    Model read(StepMesher meshStep)
    {
        for (const ExchangeFile::Record& record : m_file.records()) {
            m_task.throwIfCancelled();
            try {
                survey(record);
            } catch (const Unreadable& fault) {
                throw InputError(Tr::tr("entity #%1 cannot be read, because of %2. Export the "
                                        "model again.")
                                     .arg(record.id)
                                     .arg(fault.cause));
            }
        }
        m_model.up = UpAxis::Z;
        if (m_units.statesLength)
            m_model.unit = m_units.length;
        const std::size_t plain = putLaterKindsLast(m_elements, m_file);
        ShapeReader shapes(m_units, meshStep);
        for (std::size_t i = 0; i < m_elements.size(); ++i) {
            m_task.report(static_cast<double>(i) / static_cast<double>(m_elements.size()));
            // Thousands of bars or railings must not cost the file its walls.
            readElement(m_elements[i], shapes,
                        i >= plain && shapes.triangles() > mostTriangles / 4);
        }
        reportLeftOut();
        return std::move(m_model);
    }

private:
    /// Without the schema, a product is known by its global id and its shape.
    void survey(const ExchangeFile::Record& record)
    {
        if (record.type.starts_with("IFCREL")) {
            m_relations.add(record);
        } else if (record.type == "IFCPROJECT") {
            m_units = unitsOf(m_file.entity(record)[8]);
        } else if (!record.type.starts_with("IFCPROPERTY") && m_file.startsWithText(record)) {
            Entity product = m_file.entity(record);
            if (isBuiltElement(product) || isWall(product))
                m_elements.push_back(std::move(product));
            checkObjectCount(m_elements.size());
        }
    }

    static Shape shapeOf(const Entity& product, ShapeReader& shapes)
    {
        const std::optional<Entity> body = bodyOf(product);
        return body ? shapes.shapeOf(*body, transformOf(product[placementAt])) : Shape();
    }

    /// A wall that is exported layer by layer has no shape of its own, and its layers stand for it.
    /// So does a pilaster, beside it.
    Body namedBodyOf(const Entity& element) const
    {
        Body body{element[nameAt].string(), classNameOf(element), {}};
        if (body.name.isEmpty())
            body.name = QString("#%1").arg(element.id);
        const std::optional<Entity> whole = m_relations.wholeOf(element.id);
        if (whole && isWall(*whole) &&
            (element.is("IFCPROJECTIONELEMENT") || orElse([&] { return !bodyOf(*whole); }, true))) {
            body.name = ((*whole)[nameAt].string() + u' ' + body.name).trimmed();
            body.ifcClass = classNameOf(*whole);
        }
        return body;
    }

    void readShape(const Entity& element, ShapeReader& shapes, Body& body)
    {
        if (!bodyOf(element)) {
            if (isWall(element) && !m_relations.hasParts(element.id))
                throw Unreadable{Tr::tr("no solid shape in the file")};
            return;
        }
        BuildingElement facts = m_relations.factsOf(element);
        Shape solid = shapeOf(element, shapes);
        const Box bounds = boundsOf(solid);
        Shape tools;
        for (const Entity& opening : m_relations.openingsOf(element.id)) {
            Shape tool = shapeOf(opening, shapes);
            if (!bounds.overlaps(boundsOf(tool)))
                continue;
            const std::optional<Entity> filling = m_relations.fillingOf(opening.id);
            facts.openings.push_back({(filling ? *filling : opening)[nameAt].string(),
                                      filling ? classNameOf(*filling) : QString(),
                                      surfaceOf(tool, m_units.length, m_task)});
            tools.operands.push_back(std::move(tool));
        }
        // Items may overlap, so each is cut by itself.
        for (Shape& item : solid.operands) {
            for (const Shape& tool : tools.operands)
                item = Shape::of(Shape::Kind::Difference, std::move(item), tool);
        }
        body.mesh = surfaceOf(std::move(solid), m_units.length, m_task);
        const auto [net, gross] = m_relations.volumeOf(element.id, m_units);
        facts.netVolume = net;
        facts.grossVolume = gross;
        body.element = std::make_shared<const BuildingElement>(std::move(facts));
        if (body.mesh.empty())
            throw Unreadable{Tr::tr("nothing that its cuts leave")};
    }

    void readElement(const Entity& element, ShapeReader& shapes, bool onlyIfWall)
    {
        Body body = namedBodyOf(element);
        const bool wall = body.isWall();
        const auto leaveOut = [&](const QString& cause) {
            m_leftOut.insert(wall ? m_wallsLeftOut++ : m_leftOut.size(),
                             QString("%1 \"%2\" (%3)").arg(body.ifcClass, body.name, cause));
        };
        try {
            if (onlyIfWall && !wall)
                throw Unreadable{Tr::tr("too many triangles in all")};
            readShape(element, shapes, body);
            m_hasWalls = m_hasWalls || (wall && !body.mesh.empty());
            if (!body.mesh.empty())
                m_model.bodies.push_back(std::move(body));
        } catch (const Unreadable& fault) {
            leaveOut(fault.cause);
        } catch (const Unsolvable& fault) {
            leaveOut(fault.cause);
        }
    }

    void reportLeftOut()
    {
        if (m_leftOut.isEmpty())
            return;
        const QString names = displayFirstFew(m_leftOut);
        // With its walls gone, the default choice would print a house's windows.
        if (m_model.bodies.empty() || (m_wallsLeftOut > 0 && !m_hasWalls)) {
            throw InputError(Tr::tr("these shapes cannot be read: %1. Export the model "
                                    "as IFC4 Reference View, or as STEP.")
                                 .arg(names));
        }
        m_model.warnings.push_back(
            {"geometry_left_out",
             Tr::tr("Left out, because the shape cannot be read: %1. To print these, export the "
                    "model as IFC4 Reference View, or as STEP.")
                 .arg(names),
             m_wallsLeftOut > 0 ? Warning::Level::Caution : Warning::Level::Note});
    }

    ExchangeFile m_file;
    Task& m_task;
    FileUnits m_units;
    Relations m_relations{m_file};
    std::vector<Entity> m_elements;
    QStringList m_leftOut; ///< The walls first.
    qsizetype m_wallsLeftOut = 0;
    bool m_hasWalls = false;
    Model m_model;
};

} // namespace
} // namespace ifc

Model readIfc(QByteArray bytes, StepMesher meshStep, Task& task)
{
    if (bytes.startsWith("PK\x03\x04")) {
        task.beginStage({}, 0.1);
        bytes = ifc::unzipped(std::move(bytes), task);
        task.beginStage({}, 1);
    }
    return ifc::IfcReader(std::move(bytes), task).read(meshStep);
}

} // namespace corbel
