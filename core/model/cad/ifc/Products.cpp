#include "core/model/cad/ifc/Products.h"

#include "core/model/cad/ifc/Relations.h"

#include <QStringList>

#include <unordered_map>

namespace corbel::ifc {
namespace {

bool isLaterKind(std::string_view type)
{
    return std::ranges::any_of(
        std::array{"IFCPRODUCTREPRESENTATION",
                   "SPLINE",
                   "BEZIER",
                   "SWEPTAREASOLID",
                   "SWEPTDISK",
                   "TAPERED",
                   "SHAPEPROFILEDEF",
                   "CENTERLINE",
                   "TRAPEZIUM",
                   "IFCSPHER",
                   "RIGHTCIRCULAR",
                   "PYRAMID",
                   "CYLINDRICAL",
                   "TOROIDAL",
                   "IFCSURFACEOF",
                   "GRIDPLACEMENT",
                   "LINEARPLACEMENT",
                   "IFCCURVESEGMENT",
                   "OFFSETCURVE",
                   "IRREGULARNETWORK"},
        [&](std::string_view part) { return type.find(part) != std::string_view::npos; });
}

/// Follows references, and remembers what lies under each.
class LaterKindFinder {
public:
    bool finds(const Value& value, int depth = 0)
    {
        constexpr int deepest = 100;
        if (value.kind != Value::Kind::Reference)
            return std::ranges::any_of(value.items,
                                       [&](const Value& item) { return finds(item, depth); });
        if (depth > deepest || !m_found.emplace(value.text, false).second)
            return m_found[value.text];
        const Entity entity = orElse([&] { return value.entity(); }, Entity());
        const bool found =
            isLaterKind(entity.text) || (!entity.is("IFCFACETEDBREP") && finds(entity, depth + 1));
        return m_found[value.text] = found;
    }

private:
    std::unordered_map<std::string_view, bool> m_found;
};

} // namespace

QString classNameOf(const Entity& product)
{
    static const QStringList words{"Assembly",     "Beam",       "Building", "Case",    "Curtain",
                                   "Distribution", "Elemented",  "Element",  "Fitting", "Flight",
                                   "Flow",         "Furnishing", "Part",     "Proxy",   "Segment",
                                   "Standard",     "Terminal",   "Wall"};
    QString name = product.type().mid(3).toLower();
    for (const QString& word : words)
        name.replace(word.toLower(), word);
    return "Ifc" + name.left(1).toUpper() + name.mid(1);
}

bool isWall(const Entity& product)
{
    return product.is("IFCWALL") || product.is("IFCWALLSTANDARDCASE") ||
           product.is("IFCWALLELEMENTEDCASE");
}

bool isBuiltElement(const Entity& entity)
{
    if (entity[shapeAt].kind != Value::Kind::Reference)
        return false;
    const Entity shape = orElse([&] { return entity[shapeAt].entity(); }, Entity());
    // One whose shape is missing from the file is an element too, which cannot be read.
    if (shape && !shape.is("IFCPRODUCTDEFINITIONSHAPE") && !shape.is("IFCPRODUCTREPRESENTATION"))
        return false;
    return std::ranges::none_of(
               std::array{"IFCOPENING", "IFCVOIDINGFEATURE", "IFCSPATIALZONE", "IFCEXTERNALSPATIAL",
                          "IFCSITE", "IFCBUILDINGSTOREY", "IFCANNOTATION", "IFCGRID",
                          "IFCVIRTUALELEMENT", "IFCALIGNMENT", "IFCREFERENT", "IFCEARTHWORKSCUT",
                          "IFCFACILITY", "IFCROAD", "IFCRAILWAY", "IFCBRIDGE"},
               [&](const char* start) { return entity.text.starts_with(start); }) &&
           !entity.is("IFCSPACE") && !entity.is("IFCBUILDING");
}

std::optional<Entity> bodyOf(const Entity& product)
{
    if (!product[shapeAt])
        return {};
    const Entity shape = product[shapeAt].entity();
    static const QStringList solidKinds{"sweptsolid",
                                        "brep",
                                        "clipping",
                                        "csg",
                                        "tessellation",
                                        "surfacemodel",
                                        "mappedrepresentation",
                                        "advancedsweptsolid",
                                        "advancedbrep",
                                        "solidmodel"};
    std::optional<Entity> unnamed;
    for (const Value& reference : shape[2].items) {
        Entity representation = reference.entity();
        const QString name = representation[1].string().toLower();
        if (name == "body")
            return representation;
        if (name == "body-fallback" || name == "facetation" ||
            (name.isEmpty() && solidKinds.contains(representation[2].string().toLower())))
            unnamed = std::move(representation);
    }
    return unnamed;
}

std::size_t putLaterKindsLast(std::vector<Entity>& elements, const ExchangeFile& file)
{
    std::unordered_map<std::string_view, bool> types;
    for (const ExchangeFile::Record& record : file.records())
        types.emplace(record.type, false);
    if (std::ranges::none_of(types, [](const auto& type) { return isLaterKind(type.first); }))
        return elements.size();
    LaterKindFinder finder;
    const auto wasRead = [&](const Entity& element) {
        const auto usesNone = [&] {
            const std::optional<Entity> body = bodyOf(element);
            return !isLaterKind(element[shapeAt].entity().text) &&
                   !finder.finds(element[placementAt]) && !(body && finder.finds((*body)[3]));
        };
        return orElse(usesNone, true);
    };
    return static_cast<std::size_t>(
        std::stable_partition(elements.begin(), elements.end(), wasRead) - elements.begin());
}

} // namespace corbel::ifc
